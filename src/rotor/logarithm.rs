//! Part of the way: the root and the logarithm of a rotor, and interpolation.

use clifford_kit_core::Error;
use clifford_kit_core::functions::split::Split;
use clifford_kit_core::scalar::scale::times_two_to;

use super::careful::{Interpolate, Ln, Sqrt, evaluate};
use super::even::EvenAlgebra;
use super::exponential::exp;
use super::measure::{Measure, expect_finite, starts_from_the_end};
use super::normalise::{is_unit, restored};
use super::rigid::{self, short_or};
use super::study::{STUDY_UP_TO, StudyElement, as_simple};
use crate::numbers::RealFloat;

/// The rotor that goes half as far.
#[inline(always)]
pub fn sqrt<E: EvenAlgebra<Scalar: RealFloat>>(rotor: E) -> Result<E, Error> {
    Ok(short_or!(E, rigid::sqrt(rotor), any_sqrt(rotor)?))
}

fn any_sqrt<E: EvenAlgebra<Scalar: RealFloat>>(rotor: E) -> Result<E, Error> {
    // Between two null generators rounding looks like drift, and a boost would magnify its removal.
    let is_plain = const { !E::HAS_BOOSTS || E::SIGNATURE.r() < 2 };
    let short = restored(rotor).and_then(|rotor| match simple(rotor) {
        Some((Err(error), _)) => Some(Err(error)),
        _ if !is_plain => None,
        Some((split, b)) => Some(split.and_then(Split::sqrt).map(|(alpha, beta)| E::simple(alpha, b * beta))),
        None => checked_root(rotor).map(Ok),
    });
    short.unwrap_or_else(|| evaluate(Sqrt, [rotor]))
}

/// The shortest bivector whose exponential is the rotor.
#[inline(always)]
pub fn ln<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Result<E::Bivector, Error> {
    Ok(short_or!(E, rigid::ln(rotor), any_ln(rotor)?))
}

fn any_ln<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Result<E::Bivector, Error> {
    match short_ln(rotor) {
        Some(Ok(b)) if survives_rounding(b, rotor, 16.0) => Ok(b),
        Some(Err(error)) => Err(error),
        _ => {
            let (_, b) = evaluate(Ln, [rotor])?.low_grades();
            if survives_rounding(b, rotor, 1.0 / (64.0 * T::EPSILON)) {
                Ok(b)
            } else {
                Err(Error::NoPrincipalValue)
            }
        }
    }
}

/// exp(t·ln R).
pub fn power<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E, t: T) -> Result<E, Error> {
    expect_finite(&[t], Error::NotFinite)?;
    exp::<E, T>(ln(rotor)? * t).finite_or(Error::Overflow)
}

/// Whether exp(B) is still the rotor, which goes without saying up to the magnitude `safe`.
///
/// The square of a long, nearly null B cancels, so its rounding changes the angles by ε·‖B‖².
#[inline]
fn survives_rounding<E: EvenAlgebra<Scalar = T>, T: RealFloat>(b: E::Bivector, rotor: E, safe: f64) -> bool {
    let tolerance = (4.0 * T::EPSILON * b.magnitude()).min(0.125);
    !E::HAS_BOOSTS || b.magnitude() <= safe || (exp::<E, T>(b) - rotor).body() <= tolerance * rotor.body()
}

/// The rotor a fraction `t` of the way from `from` to `to`, or to `-to` if that is nearer.
#[inline(always)]
pub fn interpolate<E: EvenAlgebra<Scalar = T>, T: RealFloat>(from: E, to: E, t: T) -> Result<E, Error> {
    Ok(short_or!(E, rigid::interpolate(from, to, t), any_interpolate(from, to, t)?))
}

fn any_interpolate<E: EvenAlgebra<Scalar = T>, T: RealFloat>(from: E, to: E, t: T) -> Result<E, Error> {
    let careful = || evaluate(Interpolate, [from, to, E::default() + t]);
    short_interpolate(from, to, t).map_or_else(careful, Ok)
}

#[inline]
fn short_interpolate<E: EvenAlgebra<Scalar = T>, T: RealFloat>(from: E, to: E, t: T) -> Option<E> {
    let (from, to) = (restored(from)?, restored(to)?);
    let (first, last) = if E::HAS_BOOSTS { (from.magnitude(), to.magnitude()) } else { (1.0, 1.0) };
    // Between two large boosts, the step is what is left when their product has cancelled.
    if first.min(last) > 4.0 && first * last * T::EPSILON > 1.0 {
        return None;
    }
    let step = from.reverse() * to;
    let (step, to) = if step.low_grades().0.to_f64() < 0.0 { (-step, -to) } else { (step, to) };
    let (start, t) =
        if starts_from_the_end(t.to_f64(), first, last) { (to, t - T::one()) } else { (from, t) };
    let rotor = start * exp::<E, T>(short_ln(step)?.ok()? * t);
    if E::HAS_BOOSTS { restored(rotor) } else { rotor.size().is_finite().then_some(rotor) }
}

fn short_ln<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Option<Result<E::Bivector, Error>> {
    // Each root halves the logarithm, and no finite rotor's exceeds 2¹⁰.
    const MOST_ROOTS: i32 = 16;
    let rotor = restored(rotor)?;
    if let Some((split, b)) = simple(rotor) {
        return Some(split.and_then(Split::ln).map(|(_, beta)| b * beta));
    }
    // The bivector part is sinh B. After one root, it is small only if B is.
    let mut root = checked_root(rotor)?;
    for roots in 1..=MOST_ROOTS {
        let (_, sinh) = root.low_grades();
        let square = StudyElement::<E>::square_of(sinh);
        if square.number.size() <= 0.125 {
            let ratio = square
                .number
                .series(17, |k| -(2.0 * k - 1.0) * (2.0 * k - 1.0) / (2.0 * k * (2.0 * k + 1.0)));
            let b = E::study_times(ratio.scaled(T::from_i32(1 << roots)).pair(), square.quadvector, sinh);
            return b.size().is_finite().then_some(Ok(b));
        }
        root = study_root(root)?;
    }
    None
}

/// A rotor s + B in one plane, which may be plainly on the cut, and its B.
type Simple<T, B> = (Result<Split<T>, Error>, B);

/// The rotor in that form, if the closed forms are sound for it.
#[inline]
fn simple<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Option<Simple<T, E::Bivector>> {
    let (scalar, b, square) = as_simple(rotor)?;
    if scalar.to_f64() < 0.0 && square.to_f64() >= 0.0 {
        return Some((Err(Error::NoPrincipalValue), b));
    }
    // They divide by the sine beside a full turn, and by the norm, which cancels in a boost. Nothing checks
    // the range of their result.
    let excess = (scalar * scalar - square).to_f64() - 1.0;
    let is_sound = (scalar.to_f64() > 0.0 || -square.to_f64() > T::EPSILON)
        && scalar.to_f64() < 2.0
        && excess * excess <= T::EPSILON
        && b.size() * T::EPSILON < 1.0 / T::EPSILON;
    is_sound.then(|| (Ok(Split::new(scalar, square)), b))
}

/// The root, if its square proves it.
#[inline]
fn checked_root<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Option<E> {
    let root = study_root(rotor).filter(|root| root.size().is_finite())?;
    if const { !E::HAS_BOOSTS } {
        return Some(root);
    }
    let excess = root * root - rotor;
    let relative = excess.body() / rotor.body();
    let is_proved = excess.body() <= 16.0 * T::EPSILON * root.magnitude()
        && relative * relative <= T::EPSILON
        && excess.size() <= 16.0 * T::EPSILON * root.squares()
        && (root.magnitude() <= 4.0 || is_unit(root));
    is_proved.then_some(root)
}

/// (1 + R)/√(2 + R + R̃), unless an eigenvalue of R is near −1, where the divisor is mostly rounding.
fn study_root<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Option<E> {
    if const { E::DIMENSION > STUDY_UP_TO } {
        as_simple(rotor)?;
    }
    let shifted = rotor + T::one();
    // The divisor's determinant must stay in range for the largest boost.
    let shrink = if E::HAS_BOOSTS { times_two_to(T::one(), -rotor.body_exponent() / 2) } else { T::one() };
    let doubled = shifted * (shrink * (shrink + shrink));
    let divisor = StudyElement::new(doubled.low_grades().0, doubled.quadvector());
    let (factor, least) = divisor.number.inverse_root()?;
    (least >= 0.5 * shrink.to_f64()).then(|| divisor.applied(factor.scaled(shrink), shifted))
}
