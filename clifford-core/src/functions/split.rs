//! Closed forms for s + B, where B² is a scalar. Every function of it is α + β·B.
//!
//! That covers scalars, vectors, blades, simple rotors, translators and null elements.

use super::{body_exponent, set_product};
use crate::element::products::{self, Product};
use crate::element::{Arithmetic, SystemOf, support};
use crate::numerical::simple;
use crate::scalar::scale::times_two_to;
use crate::scalar::{Analytic, Float, Precision, WorkOf, narrow, widen};
use crate::{Element, Elementary, Error, Scalar};

/// An element s + B with a real scalar s and a real square of B.
#[derive(Clone, Copy, Debug)]
pub struct Split<R> {
    scalar: R,
    /// B², which may have overflowed.
    square: R,
    /// √|B²|.
    length: R,
}

/// α and β.
pub type Pair<R> = (R, R);

/// The split of `u`, if it has one that is cheap to see. `spare` is overwritten.
pub fn of<E: Element<Scalar: Analytic>>(u: &E, spare: &mut E) -> Option<Split<WorkOf<E::Scalar>>> {
    if <E::Scalar as Float>::Precision::IS_COMPLEX {
        return None;
    }
    let (square, scale) = match exact_square(u, spare) {
        Some(found) => found,
        None if const { simple::applies::<E>() } => simple::square::<E, <E::Scalar as Float>::Precision>(u)
            .map(|found| (found.value.re, found.scale))?,
        None => return None,
    };
    let Split { scalar, square, length } = Split::new(widen(u.scalar()).re, square);
    Some(Split { scalar, square: times_two_to(square, 2 * scale), length: times_two_to(length, scale) })
}

/// Writes B², and says whether it is farther from a scalar than any rounding. For a dense B that is the fastest test.
#[inline]
pub(super) fn is_ruled_out<E: Element<Scalar: Analytic>>(rest: &E, square: &mut E) -> bool {
    set_product(square, rest, rest);
    let size = SystemOf::<E>::squares(rest.coefficients());
    let excess = SystemOf::<E>::squares(&square.coefficients()[1..]);
    excess > SystemOf::<E>::rounding::<E::Scalar>(64.0, size * size) && excess < f64::INFINITY
}

/// B² over 4ᵏ, and k, if B has few terms and all others of its square cancel exactly. `spare` is overwritten.
fn exact_square<E: Element<Scalar: Analytic>>(u: &E, spare: &mut E) -> Option<(WorkOf<E::Scalar>, i32)> {
    // A scalar and a whole bivector at n = 12.
    const MOST_TERMS: usize = 67;
    if support::count(u.coefficients()) > MOST_TERMS {
        return None;
    }
    let signature = u.signature();
    let mut rest = u.clone();
    rest.coefficients_mut()[0] = Scalar::zero();
    if is_ruled_out(&rest, spare) {
        return None;
    }
    // Anticommuting pairs have no term here, so they leave no rounding either.
    products::direct(
        Product::Anticommutator,
        signature,
        rest.coefficients(),
        rest.coefficients(),
        spare.coefficients_mut(),
    );
    if !spare.is_scalar() {
        return None;
    }
    let scale = body_exponent(&rest);
    let terms = rest.coefficients().iter().enumerate().filter(|(mask, _)| mask & signature.null_mask() == 0);
    let square = terms.fold(WorkOf::<E::Scalar>::zero(), |sum, (mask, value)| {
        let value = times_two_to(widen(*value).re, -scale);
        if signature.product_sign(mask, mask) > 0 { sum + value * value } else { sum - value * value }
    });
    Some((square, scale))
}

/// Replaces s + B with α + β·B. Zeros stay zero, even beside an infinite β.
pub fn assemble<E: Element<Scalar: Float>>(u: &mut E, (alpha, beta): Pair<WorkOf<E::Scalar>>) {
    u.update(|mask, value| match mask {
        0 => narrow(alpha),
        _ if value.is_zero() => value,
        _ => narrow(widen(value).re * beta),
    });
}

impl<R: Elementary> Split<R> {
    /// The element with the given scalar part, and the given square of the rest.
    #[inline]
    pub fn new(scalar: R, square: R) -> Self {
        let magnitude = if square.to_f64() < 0.0 { -square } else { square };
        Self { scalar, square, length: magnitude.sqrt() }
    }

    fn half(value: R) -> R {
        value * R::from_f64(0.5)
    }

    fn cosh_sinh(value: R) -> Pair<R> {
        if value.to_f64() < 0.0 {
            let (cosh, sinh) = Self::cosh_sinh(-value);
            return (cosh, -sinh);
        }
        if value.to_f64() > 40.0 {
            let root = Self::half(value).exp();
            return (Self::half(root) * root, Self::half(root) * root);
        }
        let excess = value.exp_m1();
        let decay = R::one() / (excess + R::one());
        (Self::half(excess + R::one() + decay), Self::half(excess + excess * decay))
    }

    /// The even and odd parts of exp(B), or with `sign` = -1 of cos(B) + sin(B).
    #[inline]
    fn parts(self, sign: f64) -> Pair<R> {
        let square = self.square * R::from_f64(sign);
        // The series has no 0/0, which matters to derivatives too.
        if square.to_f64().abs() < 1e-4 {
            let series = |odd: i32| {
                let divisor = |k: i32| R::from_i32((2 * k + odd) * (2 * k + odd - 1));
                (1..=4).rev().fold(R::one(), |sum, k| R::one() + sum * square / divisor(k))
            };
            return (series(0), series(1));
        }
        let (even, odd) = if square.to_f64() < 0.0 {
            let (sin, cos) = self.length.sin_cos();
            (cos, sin)
        } else {
            Self::cosh_sinh(self.length)
        };
        (even, odd / self.length)
    }

    /// The exponential.
    #[inline]
    pub fn exp(self) -> Pair<R> {
        if self.square.to_f64() > 1.0 {
            // exp(s)·cosh(t) could be 0·∞ where the result is ordinary.
            let (larger, smaller) = ((self.scalar + self.length).exp(), (self.scalar - self.length).exp());
            let (larger, smaller) = (Self::half(larger), Self::half(smaller));
            return (larger + smaller, (larger - smaller) / self.length);
        }
        let (even, odd) = self.parts(1.0);
        let growth = if self.scalar.is_zero() { R::one() } else { self.scalar.exp() };
        (even * growth, odd * growth)
    }

    /// The cosine and the sine, or the hyperbolic ones.
    pub fn cosine_and_sine(self, is_hyperbolic: bool) -> [Pair<R>; 2] {
        let sign = if is_hyperbolic { 1.0 } else { -1.0 };
        let (even, odd) = self.parts(sign);
        let (sin, cos) = self.scalar.sin_cos();
        let (cos, sin) = if is_hyperbolic { Self::cosh_sinh(self.scalar) } else { (cos, sin) };
        [(cos * even, sin * odd * R::from_f64(sign)), (sin * even, cos * odd)]
    }

    /// The product of the two eigenvalues s ± √B², if both are off the branch cut.
    fn determinant(self) -> Result<R, Error> {
        let (scalar, length) = (self.scalar.to_f64(), self.length.to_f64());
        // The sign survives where the square itself underflows.
        let are_real = self.square.to_f64().is_sign_positive() || length == 0.0;
        match (are_real, (self.scalar * self.scalar - self.square)) {
            (true, _) if scalar.abs() == length => Err(Error::Singular),
            (true, _) if scalar < length => Err(Error::NoPrincipalValue),
            (_, product) if product.to_f64() <= 0.0 => Err(Error::Singular),
            (_, product) => Ok(product),
        }
    }

    /// The principal square root. A multiple of a projector has one, although it is singular.
    pub fn sqrt(self) -> Result<Pair<R>, Error> {
        let determinant = match self.determinant() {
            Err(Error::Singular) if self.scalar.to_f64() > 0.0 => R::zero(),
            other => other?,
        };
        let modulus = determinant.sqrt();
        let alpha = if self.scalar.to_f64() >= 0.0 {
            Self::half(modulus + self.scalar).sqrt()
        } else {
            Self::half(self.length) / Self::half(modulus - self.scalar).sqrt()
        };
        Ok((alpha, R::from_f64(0.5) / alpha))
    }

    /// The principal logarithm.
    pub fn ln(self) -> Result<Pair<R>, Error> {
        let Self { scalar, square, length } = self;
        let determinant = self.determinant()?;
        let alpha = Self::half(if (0.5..2.0).contains(&determinant.to_f64()) {
            ((scalar - R::one()) * (scalar + R::one()) - square).ln_1p()
        } else {
            determinant.ln()
        });
        let beta = if length.to_f64() < 0.01 * scalar.to_f64() {
            let ratio = square / (scalar * scalar);
            (0..5).rev().fold(R::zero(), |sum, k| sum * ratio + R::one() / R::from_i32(2 * k + 1)) / scalar
        } else if square.to_f64().is_sign_negative() {
            length.atan2(scalar) / length
        } else {
            Self::half(((length + length) / (scalar - length)).ln_1p()) / length
        };
        Ok((alpha, beta))
    }
}
