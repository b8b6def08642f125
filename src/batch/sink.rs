//! The output of a `_slice` form.

#[cfg(feature = "rayon")]
use rayon::prelude::*;

use super::column::ByField;
use super::record::{Record, TILE, Tile};
use crate::simd::Lanes;

/// The output of a `_slice` form: a slice, an array, a `Vec` or a `Soa` of `X`, whose every item is overwritten.
///
/// The trait is not for other crates to implement.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no slice of `{X}`",
    label = "pass `&mut` of a slice, an array, a `Vec` or a `Soa`; of anything else, `&mut out[..]`"
)]
pub trait SliceMut<X> {
    #[doc(hidden)]
    fn sink(&mut self) -> impl Sink<Item = X>;

    /// The same, for a function that is long enough to repay a transposition.
    #[doc(hidden)]
    fn sink_by_field(&mut self) -> impl Sink<Item = X>
    where
        X: Record;

    /// Pieces of `len` items, a multiple of a tile.
    #[doc(hidden)]
    #[cfg(feature = "rayon")]
    fn pieces(&mut self, len: usize) -> impl IndexedParallelIterator<Item: SliceMut<X>>
    where
        X: Send;
}

macro_rules! slices {
    ($($(#[$condition:meta])? [$($generics:tt)*] $Slice:ty;)*) => {$(
        $(#[$condition])?
        impl<X, $($generics)*> SliceMut<X> for $Slice {
            #[inline]
            fn sink(&mut self) -> impl Sink<Item = X> {
                &mut self[..]
            }

            #[inline]
            fn sink_by_field(&mut self) -> impl Sink<Item = X>
            where
                X: Record,
            {
                ByField(&mut self[..])
            }

            #[cfg(feature = "rayon")]
            fn pieces(&mut self, len: usize) -> impl IndexedParallelIterator<Item: SliceMut<X>>
            where
                X: Send,
            {
                self.par_chunks_mut(len)
            }
        }
    )*};
}

slices! {
    [] [X];
    [] &mut [X];
    [const LEN: usize] [X; LEN];
    #[cfg(feature = "alloc")] [] alloc::vec::Vec<X>;
    #[cfg(feature = "alloc")] [] alloc::boxed::Box<[X]>;
}

/// Where results go.
pub trait Sink {
    /// The result at one index.
    type Item;
    /// The room that it gathers a tile in.
    type Stage: Default;
    /// Whether it is best written tile by tile.
    const IS_TILED: bool = false;

    /// How many results it takes.
    fn count(&self) -> usize;
    /// Overwrites the result at an index.
    fn set(&mut self, index: usize, value: Self::Item);
    /// Overwrites each lane of the tile from `start`.
    fn set_tile<V: Lanes>(
        &mut self,
        start: usize,
        stage: &mut Self::Stage,
        value: impl FnMut(usize) -> Self::Item,
    );
}

impl<X> Sink for &mut [X] {
    type Item = X;
    type Stage = ();

    #[inline(always)]
    fn count(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn set(&mut self, index: usize, value: X) {
        self[index] = value;
    }

    #[inline(always)]
    fn set_tile<V: Lanes>(&mut self, start: usize, (): &mut (), mut value: impl FnMut(usize) -> X) {
        let tile = &mut self[start..][..TILE];
        for (lane, slot) in tile.iter_mut().enumerate() {
            *slot = value(lane);
        }
    }
}

impl<X: Record> Sink for ByField<&mut [X]> {
    type Item = X;
    type Stage = Tile<X>;
    const IS_TILED: bool = true;

    #[inline(always)]
    fn count(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn set(&mut self, index: usize, value: X) {
        self.0[index] = value;
    }

    #[inline(always)]
    fn set_tile<V: Lanes>(&mut self, start: usize, tile: &mut Tile<X>, value: impl FnMut(usize) -> X) {
        tile.compute(value);
        tile.store::<V>(self.0[start..].first_chunk_mut().expect("a whole tile"));
    }
}
