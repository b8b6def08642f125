//! What a coefficient must be able to do.
//!
//! These traits define each other: a scalar names its number system, whose cases are told apart by what more
//! their scalars can do.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::domain::{Complex, Domain};
use crate::Error;

/// The type of a multivector's coefficients: a commutative ring, with division where it is exact.
///
/// Implement it to bring your own type. Generated types need `Copy` too, and [`ConstScalar`] for their constants;
/// `inverse` needs [`Field`]. The guide has a worked example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the scalar of a multivector",
    label = "use `f32`, `f64`, `i32`, `i64`, `i128`, or a type that implements `clifford_kit::Scalar`",
    note = "scalars from other crates need the clifford-kit feature of that crate's name"
)]
pub trait Scalar:
    Clone
    + PartialEq
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + 'static
{
    /// Which algorithms suit the type: [`Exact`](crate::Exact), or for a [`Real`], [`Rounded`](crate::Rounded).
    type Kind: NumberSystem<Self>;

    /// 32 for `f32` and 64 for `f64`, so that a build compiles only the kernels that its scalar can use.
    #[doc(hidden)]
    const FLOAT_BITS: u32 = 0;

    /// The image of an integer.
    fn from_i32(value: i32) -> Self;

    /// The additive identity.
    #[inline]
    fn zero() -> Self {
        Self::from_i32(0)
    }

    /// The multiplicative identity.
    #[inline]
    fn one() -> Self {
        Self::from_i32(1)
    }

    /// Whether every product with this value is zero, so that it may be skipped.
    #[inline]
    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }

    /// The complex conjugate; a real scalar is its own.
    #[inline]
    #[must_use]
    fn conjugate(self) -> Self {
        self
    }
}

/// A scalar with compile-time constants, from which generated types make `ZERO`, `ONE`, `E1`, ….
pub trait ConstScalar: Scalar + Copy {
    /// The additive identity.
    const ZERO: Self;
    /// The multiplicative identity.
    const ONE: Self;
}

/// A scalar in which every value but zero has a reciprocal.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no reciprocals, so multivectors over it have no `inverse`",
    label = "use a float or rational scalar, or `adjugate` and `determinant`"
)]
pub trait Field: Scalar {}

/// A real scalar that rounds: a float, or a type built on one, such as a dual number.
///
/// Its range must be within that of `f64`.
pub trait Real: Field + Copy {
    /// The distance from 1 to the next larger value.
    const EPSILON: f64;

    /// The value nearest to `value`.
    fn from_f64(value: f64) -> Self;

    /// The value, rounded. It steers comparisons and scaling, and never enters a result.
    fn to_f64(self) -> f64;

    /// Whether no part of the value is NaN or infinite.
    #[inline]
    fn is_finite(self) -> bool {
        self.to_f64().is_finite()
    }

    /// The square root of a positive value, without a maths library.
    #[doc(hidden)]
    fn root(self) -> Self {
        // Each of Newton's steps doubles the digits.
        let newton = |value: Self| {
            let guess = Self::from_f64(root_guess(value.to_f64()));
            (0..6).fold(guess, |root, _| (root + value / root) * Self::from_f64(0.5))
        };
        if self.to_f64() < f64::MIN_POSITIVE {
            const LIFT: f64 = (1_u128 << 64) as f64;
            return newton(self * Self::from_f64(LIFT) * Self::from_f64(LIFT)) * Self::from_f64(1.0 / LIFT);
        }
        newton(self)
    }
}

/// The square root of a normal number to within 7%, by halving its exponent.
#[inline(always)]
pub fn root_guess(value: f64) -> f64 {
    f64::from_bits((value.to_bits() >> 1) + (1023 << 51))
}

/// How a rounding scalar maps to the complex numbers that the matrix routines work in.
#[doc(hidden)]
pub trait Precision<T>: 'static {
    /// The real type of magnitudes.
    type Real: Real;
    /// The real type that the matrix routines run in.
    type Work: Real;
    /// Whether the scalar is real or complex.
    type Domain: Domain<T>;
    /// Whether the scalar has an imaginary part.
    const IS_COMPLEX: bool;

    fn widen(value: T) -> Complex<Self::Work>;
    fn narrow(value: Complex<Self::Work>) -> T;
    fn narrow_real(value: Self::Work) -> Self::Real;
}

/// Integers that either cannot overflow or remember that they did.
pub trait Ring: Scalar {
    /// Runs the case for fractions of these integers.
    fn select<T: Fractional<Ring = Self>, C: Cases<T>>(cases: C) -> C::Output;
    /// Reports an overflow on the way to this value.
    fn check(&self) -> Result<(), Error>;
    /// The greatest common divisor.
    #[must_use]
    fn common_divisor(self, other: Self) -> Self;
}

/// A scalar that is a fraction of integers.
pub trait Fractional: Scalar {
    /// The integers that formulas run in.
    type Ring: Ring;

    /// The numerator.
    fn numerator(&self) -> Self::Ring;
    /// The denominator.
    fn denominator(&self) -> Self::Ring;
    /// The fraction, whose denominator is not zero, or why the type cannot hold it.
    fn from_fraction(numerator: Self::Ring, denominator: &Self::Ring) -> Result<Self, Error>;
}

/// A vector of `LANES` floats of the type `F`.
#[cfg(feature = "wide")]
pub trait Packed<F, const LANES: usize>: Scalar + Copy + From<[F; LANES]> + Into<[F; LANES]> {}

/// A computation with one case for each number system. Only the case that a scalar selects is compiled for it.
pub trait Cases<T> {
    /// What the computation gives.
    type Output;

    /// The scalar's operators are exact.
    fn exact(self) -> Self::Output;
    /// It is a fraction of integers of a fixed width.
    fn fixed_width(self) -> Self::Output
    where
        T: Fractional<Ring: Copy>;
    /// It is a fraction of integers of any size.
    #[cfg(feature = "alloc")]
    fn unbounded(self) -> Self::Output
    where
        T: Fractional;
    /// It rounds, with the precision `P`.
    fn floating<P: Precision<T>>(self) -> Self::Output
    where
        T: Copy;
    /// It is a vector of floats of the type `F` and the precision `P`.
    #[cfg(feature = "wide")]
    fn lanes<F: Real, P: Precision<F>, const LANES: usize>(self) -> Self::Output
    where
        T: Packed<F, LANES>;
}

/// How scalars of type `T` round or overflow. The defaults are for arithmetic that does neither.
pub trait NumberSystem<T: Scalar>: 'static {
    /// Whether the scalars are real or complex.
    type Domain: Domain<T>;
    /// Whether arithmetic rounds.
    const ROUNDS: bool = false;

    /// Runs this system's case.
    fn select<C: Cases<T>>(cases: C) -> C::Output;

    /// The negation, with an error where the scalar's operator would wrap.
    fn negate(value: &T) -> Result<T, Error> {
        Ok(-value.clone())
    }

    /// The sum, with an error where the scalar's operator would wrap.
    #[inline]
    fn sum(a: T, b: T) -> Result<T, Error> {
        Ok(a + b)
    }

    /// The difference, with an error where the scalar's operator would wrap.
    #[inline]
    fn difference(a: T, b: T) -> Result<T, Error> {
        Ok(a - b)
    }

    /// The product, with an error where the scalar's operator would wrap.
    #[inline]
    fn product(a: T, b: T) -> Result<T, Error> {
        Ok(a * b)
    }

    /// Half the sum, which may be in range where the sum is not.
    fn mean(a: T, b: T) -> Result<T, Error> {
        expect_divisors::<T>(2).map(|()| (a + b) / T::from_i32(2))
    }

    /// Divides by a determinant.
    fn divide(values: &mut [T], divisor: &T) -> Result<(), Error> {
        if divisor.is_zero() {
            return Err(Error::Singular);
        }
        values.iter_mut().for_each(|value| *value = value.clone() / divisor.clone());
        Ok(())
    }

    /// Whether no value is NaN or infinite.
    fn are_finite(_: &[T]) -> bool {
        true
    }

    /// Whether all values are so small that underflow may have cost the largest some digits.
    fn have_underflowed(_: impl Iterator<Item = T>) -> bool {
        false
    }

    /// Whether `error` is no more than rounding, beside the values `scale`.
    fn is_negligible(error: &T, _scale: f64) -> bool {
        error.is_zero()
    }

    /// The magnitude that [`Self::is_negligible`] takes.
    fn magnitude(_: &T) -> f64 {
        0.0
    }

    /// What the scalar's own `/` does without an answer: NaN or a panic.
    #[track_caller]
    fn undefined(error: Error) -> T {
        fail(error)
    }
}

/// The type of an entry of the matrix that represents a multivector over `T`.
///
/// It is [`Complex<T>`] for a real scalar, and `T` itself for a complex one.
pub type Entry<T> = <<<T as Scalar>::Kind as NumberSystem<T>>::Domain as Domain<T>>::Entry;

/// Checks that the scalars can divide by every integer up to `largest`.
pub(crate) fn expect_divisors<T: Scalar>(largest: usize) -> Result<(), Error> {
    let vanishes = (2..=largest).any(|k| T::from_i32(k as i32).is_zero());
    if vanishes { Err(Error::SmallCharacteristic) } else { Ok(()) }
}

/// Stops with the cause, for the methods whose signature has no room for an error.
#[cold]
#[track_caller]
pub fn fail(error: Error) -> ! {
    panic!("{error}")
}

/// Checks the result of an operation whose inputs were finite.
pub fn expect_in_range<T: Scalar>(result: &[T]) -> Result<(), Error> {
    if T::Kind::are_finite(result) { Ok(()) } else { Err(Error::Overflow) }
}

/// After an error, fills `values` with NaN, or panics with the cause if the scalar has none.
#[inline]
#[track_caller]
pub fn or_undefined<T: Scalar>(outcome: Result<(), Error>, values: &mut [T]) {
    if let Err(error) = outcome {
        values.fill(T::Kind::undefined(error));
    }
}
