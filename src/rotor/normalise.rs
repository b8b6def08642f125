//! The rotor nearest to an even element, and the unit along a single grade.

use clifford_kit_core::Error;
use clifford_kit_core::blade::Grades;
use clifford_kit_core::scalar::scale::times_two_to;

use super::careful::{Normalise, evaluate};
use super::even::EvenAlgebra;
use super::measure::Measure;
use super::rigid::{self, short_or};
use super::study::{STUDY_UP_TO, StudyElement, as_simple};
use crate::graded::Linear;
use crate::numbers::RealFloat;

/// How many roundings a rotor may carry, as after a few products.
const SLACK: f64 = 16.0;

/// x/‖x‖, unless rounding cannot tell the norm from zero.
#[inline]
pub fn unit<X: Linear<Scalar = T>, T: RealFloat>(x: X) -> Result<X, Error> {
    let x = x.finite_or(Error::NotFinite)?;
    let x = if (1e-6..1e6).contains(&x.body()) { x } else { x.times_two_to(-x.body_exponent()) };
    let square = x.square(Grades::REVERSE);
    if square.to_f64().abs() <= 8.0 * T::EPSILON * x.magnitude() {
        return Err(Error::Singular);
    }
    (x / if square.to_f64() < 0.0 { -square } else { square }.sqrt()).finite_or(Error::Overflow)
}

/// X·(X̃·X)^(−1/2), which undoes also the part of grade 4 that X̃·X has from n = 4.
#[inline(always)]
pub fn normalise<E: EvenAlgebra<Scalar = T>, T: RealFloat>(x: E) -> Result<E, Error> {
    Ok(short_or!(E, rigid::normalise(x), any_normalise(x)?))
}

fn any_normalise<E: EvenAlgebra<Scalar = T>, T: RealFloat>(x: E) -> Result<E, Error> {
    by_study_number(x, 2.0).map_or_else(|| evaluate(Normalise, [x]), Ok)
}

/// The same for an element that was a rotor before some products rounded it, if the short formula is sound.
#[inline]
pub fn restored<E: EvenAlgebra<Scalar: RealFloat>>(rotor: E) -> Option<E> {
    by_study_number(rotor, SLACK)
}

/// Whether R̃·R is 1 to within rounding, where it is a Study number.
pub fn is_unit<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> bool {
    is_rounding(&StudyElement::norm_of(rotor), T::one(), rotor, SLACK)
}

/// Whether rounding explains how the norm of `x` differs from `unit`: `slack` times ε for each term that cancels.
#[inline]
fn is_rounding<E: EvenAlgebra<Scalar = T>, T: RealFloat>(
    norm: &StudyElement<E>,
    unit: T,
    x: E,
    slack: f64,
) -> bool {
    let (magnitude, rest) = (x.magnitude(), norm.quadvector);
    let noise = T::EPSILON * (2.0 * magnitude + (slack - 2.0) * (magnitude - norm.number.re.to_f64().abs()));
    (norm.number.re - unit).to_f64().abs() + rest.body() <= noise
        && rest.size() * x.body() <= noise * x.size()
        && x.size().is_finite()
        && magnitude > 0.0
}

#[inline]
fn by_study_number<E: EvenAlgebra<Scalar = T>, T: RealFloat>(element: E, slack: f64) -> Option<E> {
    if const { E::DIMENSION > STUDY_UP_TO } {
        as_simple(element)?;
    }
    let (mut x, mut unit) = (element, T::one());
    if !(1e-6..1e6).contains(&element.body()) {
        let scale = element.body_exponent();
        (x, unit) = (element.times_two_to(-scale), times_two_to(unit, -2 * scale));
    }
    // A large Q leaves rounding of its own size, which another pass removes.
    for pass in 0..3 {
        let norm = StudyElement::norm_of(x);
        // Dividing a large boost by the noise in its norm would only move it away.
        if pass == 0 && is_rounding(&norm, unit, x, slack) {
            return Some(element);
        }
        let (factor, least) = norm.number.inverse_root()?;
        let noise = 16.0 * T::EPSILON * x.magnitude();
        if !(noise..).contains(&(least * least)) || norm.number.size() > 16.0 * least * least {
            return None;
        }
        let is_last =
            4.0 * norm.quadvector.body() <= least * least && 4.0 * norm.quadvector.size() <= least * x.size();
        x = norm.applied(factor, x);
        if is_last {
            return x.size().is_finite().then_some(x);
        }
    }
    None
}
