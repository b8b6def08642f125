//! Batches spread over cores, in pieces of whole tiles.

use core::marker::PhantomData;
use core::ops::Range;

use clifford_kit_core::error::expect_length;
use clifford_kit_core::{Error, Field};
use rayon::prelude::*;

use super::column::{Column, SliceOrValue};
use super::error::BatchError;
use super::record::{Record, TILE};
use super::soa::Soa;
use super::storage::Structs;
use crate::graded::GeometricAlgebra;
use crate::simd::dispatch::Best;

/// The values of a piece: enough work to outweigh handing it to another thread.
pub const fn piece<X>() -> usize {
    (262_144 / (size_of::<X>() + 1) / TILE + 1) * TILE
}

/// How a batch fails.
pub trait Failure: Send + Sized {
    /// The outcome of two runs of elements, of which the second starts at `start`.
    fn join(first: Result<(), Self>, second: Result<(), Self>, start: usize) -> Result<(), Self>;
}

impl Failure for Error {
    fn join(first: Result<(), Self>, second: Result<(), Self>, _: usize) -> Result<(), Self> {
        first.and(second)
    }
}

impl Failure for BatchError {
    fn join(first: Result<(), Self>, mut second: Result<(), Self>, start: usize) -> Result<(), Self> {
        if let Err(Self::Elements { index, .. }) = &mut second {
            *index += start;
        }
        Self::join(first, second)
    }
}

/// Runs `task` on each piece of an output of `len` values of the type `X`, with the range that it stands for.
pub fn spread<X, P: IndexedParallelIterator, E: Failure>(
    len: usize,
    pieces: P,
    task: impl Fn(Range<usize>, P::Item) -> Result<(), E> + Sync,
) -> Result<(), E> {
    let outcomes = pieces.enumerate().map(|(number, out)| {
        let start = number * piece::<X>();
        E::join(Ok(()), task(start..len.min(start + piece::<X>()), out), start)
    });
    outcomes.reduce(|| Ok(()), |first, second| E::join(first, second, 0))
}

/// A range of an operand, as an operand.
pub struct Part<'a, X, S>(&'a S, Range<usize>, PhantomData<X>);

impl<'a, X, S: SliceOrValue<X>> Part<'a, X, S> {
    /// The range starts with a tile.
    pub fn new(operand: &'a S, range: Range<usize>) -> Self {
        Self(operand, range, PhantomData)
    }
}

impl<X, S: SliceOrValue<X>> SliceOrValue<X> for Part<'_, X, S> {
    fn column(&self) -> impl Column<Item = X> {
        self.0.column().part(self.1.clone())
    }

    fn column_by_field(&self) -> impl Column<Item = X>
    where
        X: Record,
    {
        self.0.column_by_field().part(self.1.clone())
    }
}

/// `out[i] = a[i] * b[i]`.
pub fn product<M: GeometricAlgebra + Send + Sync>(a: &[M], b: &[M], out: &mut [M]) -> Result<(), Error> {
    expect_length(a.len(), b.len())?;
    expect_length(a.len(), out.len())?;
    spread::<M, _, _>(a.len(), out.par_chunks_mut(piece::<M>()), |range, out| {
        super::product::<M::Dense, M::Scalar, _>(
            Best,
            Structs(&a[range.clone()]),
            Structs(&b[range]),
            Structs(out),
        )
    })
}

/// `out[i] = a[i].checked_determinant()`.
pub fn determinant<M: GeometricAlgebra<Scalar: Send> + Sync>(
    a: &[M],
    out: &mut [M::Scalar],
) -> Result<(), BatchError> {
    expect_length(a.len(), out.len())?;
    spread::<M, _, _>(a.len(), out.par_chunks_mut(piece::<M>()), |range, out| {
        super::determinant::<M::Dense, _>(Best, Structs(&a[range]), out)
    })
}

/// `out[i] = a[i].inverse()`.
pub fn inverse<M: GeometricAlgebra + Send + Sync>(a: &[M], out: &mut [M]) -> Result<(), BatchError> {
    expect_length(a.len(), out.len())?;
    spread::<M, _, _>(a.len(), out.par_chunks_mut(piece::<M>()), |range, out| {
        super::inverse::<M::Dense, M::Scalar>(Best, Structs(&a[range]), Structs(out))
    })
}

impl<M: GeometricAlgebra<Scalar: Send + Sync>> Soa<M> {
    /// As [`Self::product`], on all cores.
    ///
    /// # Errors
    /// [`Error::LengthMismatch`].
    pub fn par_product(&self, other: &Self, out: &mut Self) -> Result<(), Error> {
        expect_length(self.len(), other.len())?;
        expect_length(self.len(), out.len())?;
        spread::<M, _, _>(self.len(), out.tiles_mut().into_pieces(piece::<M>()), |range, out| {
            let (a, b) = (self.tiles(), other.tiles()).part(range);
            super::product::<M::Dense, _, _>(Best, a, b, out)
        })
    }

    /// As [`Self::determinant`], on all cores.
    ///
    /// # Errors
    /// If the lengths differ, or `checked_determinant` fails for some elements.
    pub fn par_determinant(&self, out: &mut [M::Scalar]) -> Result<(), BatchError> {
        expect_length(self.len(), out.len())?;
        spread::<M, _, _>(self.len(), out.par_chunks_mut(piece::<M>()), |range, out| {
            super::determinant::<M::Dense, _>(Best, self.tiles().part(range), out)
        })
    }

    /// As [`Self::inverse`], on all cores.
    ///
    /// # Errors
    /// If the lengths differ, or some elements have no inverse.
    pub fn par_inverse(&self, out: &mut Self) -> Result<(), BatchError>
    where
        M::Scalar: Field,
    {
        expect_length(self.len(), out.len())?;
        spread::<M, _, _>(self.len(), out.tiles_mut().into_pieces(piece::<M>()), |range, out| {
            super::inverse::<M::Dense, _>(Best, self.tiles().part(range), out)
        })
    }
}
