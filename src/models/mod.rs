//! Geometry in plain coordinates, for the algebras that model it.
//!
//! In each of them the axes x, y and z are the first generators that square to 1.

pub mod conformal;
pub mod flats;
pub mod motors;
mod part;
pub mod rotation;

use clifford_kit_core::Error;

pub use part::Part;

use crate::rotor::{RealFloat, expect_finite};
use crate::shape::{Algebra, Coefficient, Member};

/// An algebra with the types that complement its vectors and bivectors.
pub trait Model: Algebra {
    /// Grade n − 1.
    type Antivector: Member<Algebra = Self>;
    /// Grade n − 2.
    type Antibivector: Member<Algebra = Self>;
}

impl<A> Model for A
where
    A: Algebra<Vector: Member<Dual: Member<Algebra = A>>, Bivector: Member<Dual: Member<Algebra = A>>>,
{
    type Antivector = <A::Vector as Member>::Dual;
    type Antibivector = <A::Bivector as Member>::Dual;
}

type Vector<A, T> = Part<<A as Algebra>::Vector, T>;
type Bivector<A, T> = Part<<A as Algebra>::Bivector, T>;
type Even<A, T> = Part<<A as Algebra>::Even, T>;

/// The mask of an axis.
#[inline]
const fn axis<A: Algebra>(index: usize) -> usize {
    1 << (A::SIGNATURE.r() + index)
}

/// The Euclidean vector with these coordinates.
#[inline]
fn vector<A: Algebra, T: Coefficient, const D: usize>(coordinates: [T; D]) -> Vector<A, T> {
    (0..D).fold(Part::zero(), |vector, index| vector.with(axis::<A>(index), coordinates[index]))
}

/// The Euclidean part of a vector.
#[inline]
fn coordinates<A: Algebra, T: Coefficient, const D: usize>(vector: Vector<A, T>) -> [T; D] {
    core::array::from_fn(|index| vector.get(axis::<A>(index)))
}

/// 1 + ½·horizon∧offset, where the null vector `horizon` stands for infinity.
#[inline]
fn translator<A: Algebra, T: Coefficient, const D: usize>(
    horizon: Vector<A, T>,
    offset: [T; D],
) -> Even<A, T> {
    horizon.outer(vector::<A, T, D>(offset.map(|value| value / T::from_i32(2)))).with(0, T::one())
}

#[inline]
fn difference<T: Coefficient, const D: usize>(a: [T; D], b: [T; D]) -> [T; D] {
    core::array::from_fn(|index| a[index] - b[index])
}

/// `start` + `factor`·`step`.
#[inline]
fn along<T: Coefficient, const D: usize>(start: [T; D], factor: T, step: [T; D]) -> [T; D] {
    core::array::from_fn(|index| start[index] + factor * step[index])
}

/// The largest magnitude.
#[inline]
fn largest<T: RealFloat>(values: &[T]) -> f64 {
    values.iter().fold(0.0, |largest, value| value.to_f64().abs().max(largest))
}

/// The Euclidean length as two factors, so that no square leaves the scalar's range.
#[inline]
fn length_factors<T: RealFloat>(values: &[T]) -> (T, T) {
    let size = largest(values);
    let scale = if size > 0.0 && size.is_finite() { T::from_f64(size) } else { T::one() };
    let square = values.iter().map(|value| *value / scale).fold(T::zero(), |sum, value| sum + value * value);
    (scale, square.sqrt())
}

#[inline]
fn length<T: RealFloat>(values: &[T]) -> T {
    let (scale, rest) = length_factors(values);
    scale * rest
}

/// Divides `values` by the length of `measure`.
fn divided_by_length<T: RealFloat>(values: &mut [T], measure: &[T]) -> Result<(), Error> {
    expect_finite(values, Error::NotFinite)?;
    expect_finite(measure, Error::NotFinite)?;
    let (scale, rest) = length_factors(measure);
    if rest.to_f64() == 0.0 {
        return Err(Error::Singular);
    }
    values.iter_mut().for_each(|value| *value = *value / scale / rest);
    expect_finite(values, Error::Overflow)
}

fn unit<T: RealFloat, const D: usize>(values: [T; D]) -> Result<[T; D], Error> {
    let mut unit = values;
    divided_by_length(&mut unit, &values).map(|()| unit)
}

/// How much rounding a short computation on numbers of magnitude `size` can leave.
#[inline]
fn noise<T: RealFloat>(size: f64) -> f64 {
    16.0 * T::EPSILON * size
}

/// Refuses values that may be nothing but the rounding of numbers of magnitude `size`.
fn expect_significant<T: RealFloat>(values: &[T], size: f64) -> Result<(), Error> {
    expect_finite(values, Error::Overflow)?;
    if largest(values) > noise::<T>(size) { Ok(()) } else { Err(Error::Singular) }
}

/// A result of finite input, unless it overflowed.
fn in_range<T: RealFloat, const D: usize>(values: [T; D]) -> Result<[T; D], Error> {
    expect_finite(&values, Error::Overflow).map(|()| values)
}
