//! The exponential and the circular and hyperbolic functions, by scaling and squaring.

use super::series::{self, BLOCK};
use super::split::{self, Split};
use super::{body_exponent, body_norm, line, multiply, rescale, set_product, square};
use crate::element::support::Span;
use crate::element::{Arithmetic, SystemOf, expect_finite};
use crate::scalar::scale::{exponent, largest_exponent, two_to};
use crate::scalar::{Analytic, NumberSystem, RealOf, WorkOf, narrow, or_undefined, widen};
use crate::{Element, Elementary, Real, Scalar, Signature};

/// A function whose series is the exponential's, or half of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Entire {
    Exp,
    Cos,
    Sin,
    Cosh,
    Sinh,
}

impl Entire {
    fn is_hyperbolic(self) -> bool {
        !matches!(self, Self::Cos | Self::Sin)
    }

    fn is_odd(self) -> bool {
        matches!(self, Self::Sin | Self::Sinh)
    }

    /// Replaces `u` with the function's value. Input that is not finite gives NaN throughout.
    #[inline]
    pub fn apply<E: Element<Scalar: Analytic>>(self, u: &mut E) {
        // Up to n = 2 every element has a closed form.
        let may_be_short = self == Self::Exp && u.signature().dimension() > 2;
        if !(const { E::Scalar::FLOAT_BITS > 0 } && may_be_short && moderate_exp(u)) {
            self.apply_at_any_scale(u);
        }
    }

    #[inline(never)]
    fn apply_at_any_scale<E: Element<Scalar: Analytic>>(self, u: &mut E) {
        if let Err(error) = expect_finite(&[u]) {
            return or_undefined(Err(error), u.coefficients_mut());
        }
        let on_line = |line: &_, out: &mut line::Line<_>| {
            out.assign(line);
            self.apply(out);
            Ok(())
        };
        if line::apply_if_complex(u, on_line).is_some() {
            return;
        }
        let mut spare = u.zero_like();
        if let Some(split) = split::of(u, &mut spare)
            && (u.signature().r() < 2 || splits_when_balanced(u, &mut spare))
        {
            return match self {
                Self::Exp => closed_exp(u, split, &mut spare, 2),
                _ => split::assemble(
                    u,
                    split.cosine_and_sine(self.is_hyperbolic())[usize::from(self.is_odd())],
                ),
            };
        }
        let span = Span::of(u.coefficients());
        let balance = SystemOf::<E>::balance(u, 0);
        if !balance.is_neutral() {
            spare.assign(u);
            SystemOf::<E>::normalise(&spare, 0, u);
        }
        let twos = self.scale_and_square(u, &mut spare);
        if twos != 0 || !balance.is_neutral() {
            // An overflow shows in the coefficients.
            let _ = SystemOf::<E>::restore(u, twos, &balance);
        }
        span.confine(u.coefficients_mut());
    }

    /// Replaces `u` with the function's value over 2ᵏ, and returns k.
    fn scale_and_square<E: Element<Scalar: Analytic>>(self, u: &mut E, spare: &mut E) -> i32 {
        // No balance brings a value back from here.
        const FAR: i32 = -(1 << 20);
        // The scalar part is the mean eigenvalue, so the exponential's body is no smaller than its exponential.
        let may_vanish =
            widen(u.scalar()).re.to_f64() < -f64::from(largest_exponent(RealOf::<E::Scalar>::EPSILON) / 8);
        let mut even = u.zero_like();
        let (halvings, mut twos) = (self.series(u, &mut even, spare), 0);
        if self == Self::Exp {
            u.merge(&even, |odd, even| odd + even);
            for _ in 0..halvings {
                // Once out of range, a value stays there.
                if !SystemOf::<E>::are_finite(u.coefficients()) || twos < FAR {
                    break;
                }
                square(u, spare);
                if may_vanish {
                    // The other parts are multiples of the body, and may be in range where it is not.
                    let excess = body_exponent(u).min(-2 * twos);
                    rescale(u, -excess);
                    twos = 2 * twos + excess;
                }
            }
        } else {
            (0..halvings).for_each(|_| self.double(&mut even, u, spare));
            if !self.is_odd() {
                u.assign(&even);
            }
        }
        twos
    }

    /// Sums the even terms of the series of u/2ᵏ into `even` and the odd ones into `u`, and returns k.
    ///
    /// The square of `u` decides k, not `u`: that of a nearly null element is far smaller than its norm
    /// suggests, and each needless squaring doubles the error.
    fn series<E: Element<Scalar: Analytic>>(self, u: &mut E, even: &mut E, spare: &mut E) -> i32 {
        let guard = body_exponent(u).max(0);
        rescale(u, -guard);
        let mut square = u.zero_like();
        set_product(&mut square, u, u);
        let norm = body_norm(&square);
        let halvings = if norm == 0.0 { 0 } else { (guard + (exponent(norm) + 2).div_euclid(2)).max(0) };
        rescale(u, guard - halvings);
        rescale(&mut square, 2 * (guard - halvings));
        if !self.is_hyperbolic() {
            square.update(|_, value| -value);
        }

        // With ‖u²‖ ≤ 1, the terms fall below ε after these. Each null generator delays that by one power.
        let terms =
            if RealOf::<E::Scalar>::EPSILON > 1e-10 { 6 } else { 10 } + u.signature().r().div_ceil(2) as i32;
        let mut odd = u.zero_like();
        for (sum, parity) in [(&mut *even, 0), (&mut odd, 1)] {
            sum.set_scalar(Scalar::one());
            for k in (1..terms).rev() {
                multiply(sum, &square, spare);
                sum.scale(&(E::Scalar::one() / Scalar::from_i32((2 * k + parity) * (2 * k + parity - 1))));
                sum.add_scalar(Scalar::one());
            }
        }
        multiply(u, &odd, spare);
        halvings
    }

    /// The cosine and sine of twice the argument.
    fn double<E: Element<Scalar: Analytic>>(self, cosine: &mut E, sine: &mut E, spare: &mut E) {
        let mut sine_squared = sine.zero_like();
        set_product(&mut sine_squared, sine, sine);
        multiply(sine, cosine, spare);
        rescale(sine, 1);
        square(cosine, spare);
        cosine.merge(&sine_squared, |c, s| if self.is_hyperbolic() { c + s } else { c - s });
    }
}

/// 1/k!, for as many terms as a series needs with any number of null generators.
const RECIPROCAL_FACTORIALS: [f64; BLOCK * (6 + Signature::MAX_DIMENSION)] = {
    let (mut table, mut factorial, mut k) = ([1.0; BLOCK * (6 + Signature::MAX_DIMENSION)], 1.0, 1);
    while k < table.len() {
        factorial *= k as f64;
        table[k] = 1.0 / factorial;
        k += 1;
    }
    table
};

/// Replaces s + B with exp(s)·exp(B), unless it has a closed form or a step could come near an end of the range.
#[inline(never)]
fn moderate_exp<E: Element<Scalar: Analytic>>(u: &mut E) -> bool {
    const MOST_HALVINGS: i32 = 4;
    let (scalar, epsilon) = (widen(u.scalar()).re, RealOf::<E::Scalar>::EPSILON);
    let mut rest = u.clone();
    let mut square = u.zero_like();
    rest.add_scalar(-u.scalar());
    if !(scalar.to_f64().abs() <= f64::from(largest_exponent(epsilon) / 8)
        && split::is_ruled_out(&rest, &mut square)
        && SystemOf::<E>::is_balanced(u, 0))
    {
        return false;
    }
    // No block of the series raises its terms by more than this ratio, which the halvings bring below 4.
    let ratio = series::bound_squared(&square);
    let halvings = if ratio < 4.0 { 0 } else { (exponent(ratio) + 2) / 4 };
    if halvings > MOST_HALVINGS {
        return false;
    } else if halvings > 0 {
        rescale(&mut rest, -halvings);
        rescale(&mut square, -2 * halvings);
    }
    let growth = (scalar * Real::from_f64(two_to(-halvings))).exp();
    series::sum([&rest, &square], |k| narrow(growth * Real::from_f64(RECIPROCAL_FACTORIALS[k])), u);
    (0..halvings).for_each(|_| super::square(u, &mut rest));
    true
}

/// Replaces s + B with its exponential α + β·B; `spare` is overwritten.
///
/// β·B may be in range where β is not. Then exp(s + B) = exp(s + t + B)·exp(−t), for up to `shifts` steps t.
fn closed_exp<E: Element<Scalar: Analytic>>(
    u: &mut E,
    split: Split<WorkOf<E::Scalar>>,
    spare: &mut E,
    shifts: u32,
) {
    let (pair, limit) = (split.exp(), largest_exponent(WorkOf::<E::Scalar>::EPSILON));
    let (size, scalar) = (pair.1.to_f64().abs(), u.scalar());
    if shifts > 0 && (size < two_to(1 - limit) || size == f64::INFINITY) {
        let step = (limit + 1) / 2;
        u.add_scalar(Scalar::from_i32(if size < 1.0 { step } else { -step }));
        // The step as it was rounded.
        let factor = (widen(scalar).re - widen(u.scalar()).re).exp();
        if let Some(shifted) = split::of(u, spare).filter(|_| factor.is_finite()) {
            closed_exp(u, shifted, spare, shifts - 1);
            return u.update(|_, value| narrow(widen(value).re * factor));
        }
    }
    split::assemble(u, pair);
}

/// Whether B² is still a scalar once a product of two tiny null parts cannot underflow; `spare` is overwritten.
fn splits_when_balanced<E: Element<Scalar: Analytic>>(u: &E, spare: &mut E) -> bool {
    let mut balanced = u.zero_like();
    SystemOf::<E>::normalise(u, 0, &mut balanced).is_neutral() || split::of(&balanced, spare).is_some()
}
