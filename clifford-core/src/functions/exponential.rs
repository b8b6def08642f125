//! The exponential and the circular and hyperbolic functions, by scaling and squaring.

use super::{body_exponent, body_norm, multiply, rescale, set_product, split, square};
use crate::element::{Arithmetic, KindOf};
use crate::equations::or_undefined;
use crate::kind::Kind;
use crate::kind::floating::expect_finite;
use crate::scalar::{Analytic, RealOf};
use crate::scale::exponent;
use crate::support::Span;
use crate::{Element, Real, Scalar};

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
    pub fn apply<E: Element<Scalar: Analytic>>(self, u: &mut E) {
        if let Err(error) = expect_finite(&[u]) {
            return or_undefined(Err(error), u.coefficients_mut());
        }
        let mut spare = u.zero_like();
        if let Some(split) = split::of(u, &mut spare) {
            let pair = match self {
                Self::Exp => split.exp(),
                _ => split.cosine_and_sine(self.is_hyperbolic())[usize::from(self.is_odd())],
            };
            return split::assemble(u, pair);
        }
        let span = Span::of(u.coefficients());
        let mut even = u.zero_like();
        let halvings = self.series(u, &mut even, &mut spare);
        if self == Self::Exp {
            u.merge(&even, |odd, even| odd + even);
            // Once out of range, a value stays there.
            for _ in 0..halvings {
                if KindOf::<E>::are_finite(u.coefficients()) {
                    square(u, &mut spare);
                }
            }
        } else {
            (0..halvings).for_each(|_| self.double(&mut even, u, &mut spare));
            if !self.is_odd() {
                u.assign(&even);
            }
        }
        span.confine(u.coefficients_mut());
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
