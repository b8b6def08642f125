//! Many values as a struct of arrays.

use alloc::vec::Vec;
use core::convert::identity;
use core::fmt;

use clifford_kit_core::{Error, Field};
#[cfg(feature = "rayon")]
use rayon::prelude::*;

use super::column::operands;
use super::error::BatchError;
use super::record::{Record, Run};
use super::sink::{Sink, SliceMut};
use super::tiles::{Tiles, runs_of};
use crate::graded::GeometricAlgebra;
use crate::simd::dispatch::Best;

/// A growable sequence of multivectors, rotors, points or any other generated type, stored as a struct of arrays.
///
/// The same coefficient of 16 consecutive elements lies together, so batches load whole SIMD vectors. It can be an
/// operand or the output of the `_slice` forms of rotors and of fused functions. For multivectors it has methods.
///
/// ```
/// use clifford_kit::{Soa, clifford};
/// clifford!(3, 0);
///
/// let a: Soa<Cl3_0> = (1..=100).map(|k| f64::from(k) + Cl3_0::E12).collect();
/// let mut inverses = a.clone();
/// a.inverse(&mut inverses)?;
/// assert_eq!(inverses.get(0), Some((1.0 - Cl3_0::E12) / 2.0));
/// # Ok::<(), clifford_kit::BatchError>(())
/// ```
#[derive(Clone)]
pub struct Soa<M: Record> {
    runs: Vec<Run<M::Number>>,
    len: usize,
}

impl<M: Record> Soa<M> {
    /// An empty sequence.
    pub const fn new() -> Self {
        Self { runs: Vec::new(), len: 0 }
    }

    /// `len` values whose every number is zero, as room for an output. Such a value is no rotor.
    pub fn zeros(len: usize) -> Self {
        Self { runs: alloc::vec![Run::zeros(); runs_of::<M>(0..len).end], len }
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The element at `index`, if there is one.
    pub fn get(&self, index: usize) -> Option<M> {
        (index < self.len).then(|| self.tiles().value(index))
    }

    /// Overwrites the element at `index`.
    ///
    /// # Panics
    /// If there is none.
    #[track_caller]
    pub fn set(&mut self, index: usize, element: M) {
        assert!(index < self.len, "index {index} is beyond the {} elements", self.len);
        self.tiles_mut().set_value(index, &element);
    }

    /// Appends an element.
    pub fn push(&mut self, element: M) {
        self.len += 1;
        self.runs.resize(runs_of::<M>(0..self.len).end, Run::zeros());
        self.set(self.len - 1, element);
    }

    /// The elements, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = M> {
        (0..self.len).map(|index| self.tiles().value(index))
    }

    pub(super) fn tiles(&self) -> Tiles<&[Run<M::Number>], M> {
        Tiles::new(&self.runs, self.len)
    }

    pub(super) fn tiles_mut(&mut self) -> Tiles<&mut [Run<M::Number>], M> {
        Tiles::new(&mut self.runs, self.len)
    }
}

operands! {
    [X: Record] &Soa<X> = |self| self.tiles(), identity;
}

/// Implements the trait for what has `tiles_mut`.
macro_rules! outputs {
    ($($Output:ty),*) => {$(
        impl<X: Record<Number: Send>> SliceMut<X> for $Output {
            #[inline]
            fn sink(&mut self) -> impl Sink<Item = X> {
                self.tiles_mut()
            }

            #[inline]
            fn sink_by_field(&mut self) -> impl Sink<Item = X> {
                self.tiles_mut()
            }

            #[cfg(feature = "rayon")]
            fn pieces(&mut self, len: usize) -> impl IndexedParallelIterator<Item: SliceMut<X>> {
                self.tiles_mut().into_pieces(len)
            }
        }
    )*};
}

outputs!(Soa<X>, Tiles<&mut [Run<X::Number>], X>);

impl<X: Record> Tiles<&mut [Run<X::Number>], X> {
    fn tiles_mut(&mut self) -> Tiles<&mut [Run<X::Number>], X> {
        Tiles::new(self.runs, self.len)
    }

    /// Pieces of `len` values, a multiple of a tile.
    #[cfg(feature = "rayon")]
    pub(super) fn into_pieces(self, len: usize) -> impl IndexedParallelIterator<Item = Self>
    where
        X::Number: Send,
    {
        let (pieces, all) = (self.runs.par_chunks_mut(runs_of::<X>(0..len).end), self.len);
        pieces.enumerate().map(move |(number, runs)| Tiles::new(runs, len.min(all - number * len)))
    }
}

impl<M: GeometricAlgebra> Soa<M> {
    /// Writes the product of each element and that of `other` to `out`.
    ///
    /// # Errors
    /// [`Error::LengthMismatch`].
    pub fn product(&self, other: &Self, out: &mut Self) -> Result<(), Error> {
        super::product::<M::Dense, _, _>(Best, self.tiles(), other.tiles(), out.tiles_mut())
    }

    /// Writes the determinant of each element to `out`.
    ///
    /// # Errors
    /// If the lengths differ, or `checked_determinant` fails for some elements.
    pub fn determinant(&self, out: &mut [M::Scalar]) -> Result<(), BatchError> {
        super::determinant::<M::Dense, _>(Best, self.tiles(), out)
    }

    /// Writes the inverse of each element to `out`.
    ///
    /// # Errors
    /// If the lengths differ, or some elements have no inverse.
    pub fn inverse(&self, out: &mut Self) -> Result<(), BatchError>
    where
        M::Scalar: Field,
    {
        super::inverse::<M::Dense, _>(Best, self.tiles(), out.tiles_mut())
    }

    /// As [`Self::inverse`], but calls `report` with the index and the error of each element that has none.
    ///
    /// # Errors
    /// [`Error::LengthMismatch`].
    pub fn inverse_with(&self, out: &mut Self, mut report: impl FnMut(usize, Error)) -> Result<(), Error>
    where
        M::Scalar: Field,
    {
        super::inverse_with::<M::Dense, _>(Best, self.tiles(), out.tiles_mut(), &mut report)
    }
}

impl<M: Record> Default for Soa<M> {
    fn default() -> Self {
        Self::new()
    }
}

impl<M: Record> Extend<M> for Soa<M> {
    fn extend<I: IntoIterator<Item = M>>(&mut self, elements: I) {
        elements.into_iter().for_each(|element| self.push(element));
    }
}

impl<M: Record> FromIterator<M> for Soa<M> {
    fn from_iter<I: IntoIterator<Item = M>>(elements: I) -> Self {
        let mut all = Self::new();
        all.extend(elements);
        all
    }
}

impl<M: Record + PartialEq> PartialEq for Soa<M> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<M: Record + fmt::Debug> fmt::Debug for Soa<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
