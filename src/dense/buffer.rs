//! Working memory for matrices.

use super::algebra::Algebra;
use crate::numbers::Length;
use crate::simd::{Lanes, MAX_ROW, Native};

/// Working memory whose vectors never straddle a cache line.
#[repr(align(64))]
pub struct Aligned<L: Length, F: Native>(pub L::Array<F>);

impl<L: Length, F: Native> Aligned<L, F> {
    #[inline(always)]
    pub fn new() -> Self {
        Self(L::filled(F::ZERO))
    }
}

/// Room for all planes of a matrix.
pub type Buffer<A, F> = Aligned<<A as Algebra>::Length, F>;

/// The vector at `index`, with the index visibly in range.
#[inline(always)]
pub fn read<A: Algebra, V: Lanes>(matrix: &[V::Item], index: usize) -> V {
    V::at(&matrix[..A::LEN], index % (A::LEN / V::WIDTH))
}

/// Overwrites the vector at `index`, with the index visibly in range.
#[inline(always)]
pub fn write<A: Algebra, V: Lanes>(matrix: &mut [V::Item], index: usize, vector: V) {
    vector.put(&mut matrix[..A::LEN], index % (A::LEN / V::WIDTH));
}

/// The first vector of an element, with zero in the lane of the scalar.
#[inline(always)]
pub fn without_scalar<V: Lanes>(first: V) -> V {
    first.and(V::constant(&V::Item::HOLES[0][MAX_ROW..], 0))
}
