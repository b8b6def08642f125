//! Values as rows of numbers, and *tiles* of them: sixteen values, field by field.

use core::borrow::Borrow;

use clifford_kit_core::Scalar;

use crate::graded::Graded;
use crate::native::{same, same_mut, same_value};
use crate::numbers::{Coefficient, Len, Length};
use crate::simd::transpose::{from_lanes, to_lanes};
use crate::simd::{Lanes, MAX_WIDTH};

/// A value that is a fixed number of scalars: any type of a generated algebra, built in or declared.
///
/// Only `clifford!` implements the trait.
pub trait Record: Copy {
    /// The type of those scalars.
    type Number: Coefficient;
    #[doc(hidden)]
    type Count: Length;

    #[doc(hidden)]
    fn to_numbers(record: &Self) -> Numbers<Self>;
    #[doc(hidden)]
    fn from_numbers(numbers: Numbers<Self>) -> Self;
}

pub type Numbers<X> = <<X as Record>::Count as Length>::Array<<X as Record>::Number>;

impl<X: Graded> Record for X {
    type Number = X::Scalar;
    #[doc(hidden)]
    type Count = X::Length;

    #[doc(hidden)]
    #[inline(always)]
    fn to_numbers(record: &X) -> Numbers<X> {
        *record.parts().borrow()
    }

    #[doc(hidden)]
    #[inline(always)]
    fn from_numbers(numbers: Numbers<X>) -> X {
        X::from_parts(numbers)
    }
}

/// An array of scalars, as a record.
#[derive(Clone, Copy)]
pub struct Row<T, const LEN: usize>(pub [T; LEN]);

impl<T: Coefficient, const LEN: usize> Record for Row<T, LEN> {
    type Number = T;
    type Count = Len<LEN>;

    #[inline(always)]
    fn to_numbers(record: &Self) -> [T; LEN] {
        record.0
    }

    #[inline(always)]
    fn from_numbers(numbers: [T; LEN]) -> Self {
        Self(numbers)
    }
}

/// The value whose every number is the one given.
#[inline(always)]
pub fn filled<X: Record>(number: X::Number) -> X {
    X::from_numbers(X::Count::filled(number))
}

/// The values of a tile.
pub const TILE: usize = MAX_WIDTH;

/// One field of a tile. No vector of it straddles a cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Run<T>(pub [T; TILE]);

impl<T: Coefficient> Run<T> {
    #[inline(always)]
    pub fn zeros() -> Self {
        Self([Scalar::zero(); TILE])
    }
}

/// The value in a lane of a tile's runs.
#[inline(always)]
pub fn read<X: Record>(runs: &[Run<X::Number>], lane: usize) -> X {
    let mut numbers = X::Count::filled(X::Number::zero());
    each!(X::Count::LEN, |field| numbers.as_mut()[field] = runs[field].0[lane]);
    X::from_numbers(numbers)
}

#[inline(always)]
pub fn write<X: Record>(runs: &mut [Run<X::Number>], lane: usize, value: &X) {
    let numbers = X::to_numbers(value);
    each!(X::Count::LEN, |field| runs[field].0[lane] = numbers.as_ref()[field]);
}

/// A tile on the stack.
pub struct Tile<X: Record>(pub <X::Count as Length>::Array<Run<X::Number>>);

impl<X: Record> Default for Tile<X> {
    #[inline(always)]
    fn default() -> Self {
        Self(X::Count::filled(Run::zeros()))
    }
}

impl<X: Record> Tile<X> {
    /// Takes the results of a computation. Its loop touches only whole runs, so the compiler vectorises it.
    #[inline(always)]
    pub fn compute(&mut self, mut value: impl FnMut(usize) -> X) {
        for lane in 0..TILE {
            write(self.0.as_mut(), lane, &value(lane));
        }
    }

    /// Takes values that lie in memory as structs.
    #[inline(always)]
    pub fn load<V: Lanes>(&mut self, value: impl Fn(usize) -> X) {
        count!(TILE / V::WIDTH, |part| {
            let record = inlined!(|lane| same_value(X::to_numbers(&value(part * V::WIDTH + lane))));
            let fields = to_lanes::<V, X::Count>(record);
            each!(X::Count::LEN, |field| {
                fields.as_ref()[field]
                    .put(&mut same_mut::<Run<V::Item>>(&mut self.0.as_mut()[field]).0, part);
            });
        });
    }

    #[inline(always)]
    pub fn store<V: Lanes>(&self, values: &mut [X; TILE]) {
        count!(TILE / V::WIDTH, |part| {
            let mut fields = X::Count::filled(V::zero());
            each!(X::Count::LEN, |field| {
                fields.as_mut()[field] = V::at(&same::<Run<V::Item>>(&self.0.as_ref()[field]).0, part);
            });
            let record = inlined!(
                |lane, numbers| values[part * V::WIDTH + lane] = X::from_numbers(same_value(numbers))
            );
            from_lanes::<V, X::Count>(fields, record);
        });
    }

    #[inline(always)]
    pub fn at(&self, lane: usize) -> X {
        read(self.0.as_ref(), lane)
    }
}
