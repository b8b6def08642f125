//! The storage of a `Soa`, as an operand and as an output.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut, Range};

use clifford_kit_core::Error;
use clifford_kit_core::error::expect_length;

use super::column::Column;
use super::record::{Record, Run, TILE, Tile, read, write};
use super::sink::Sink;
use super::storage::{Items, ItemsMut};
use crate::dense::algebra::{Algebra, Array};
use crate::dense::closed::Batch;
use crate::native::{same, same_mut};
use crate::numbers::{Coefficient, Length};
use crate::simd::Lanes;

/// `len` values of the type `X`, as one tile after another.
#[derive(Clone, Copy)]
pub struct Tiles<S, X> {
    pub runs: S,
    pub len: usize,
    pub of: PhantomData<fn() -> X>,
}

/// The runs that hold a range of values, which starts with a tile.
#[inline(always)]
pub fn runs_of<X: Record>(values: Range<usize>) -> Range<usize> {
    values.start / TILE * X::Count::LEN..values.end.div_ceil(TILE).saturating_mul(X::Count::LEN)
}

impl<X: Record, S: Deref<Target = [Run<X::Number>]>> Tiles<S, X> {
    #[inline(always)]
    pub fn new(runs: S, len: usize) -> Self {
        Self { runs, len, of: PhantomData }
    }

    /// The runs of the tile that holds an index.
    #[inline(always)]
    pub fn around(&self, index: usize) -> &[Run<X::Number>] {
        &self.runs[index / TILE * X::Count::LEN..][..X::Count::LEN]
    }

    #[inline(always)]
    pub fn value(&self, index: usize) -> X {
        read(self.around(index), index % TILE)
    }
}

impl<X: Record, S: DerefMut<Target = [Run<X::Number>]>> Tiles<S, X> {
    #[inline(always)]
    pub fn around_mut(&mut self, index: usize) -> &mut [Run<X::Number>] {
        &mut self.runs[index / TILE * X::Count::LEN..][..X::Count::LEN]
    }

    #[inline(always)]
    pub fn set_value(&mut self, index: usize, value: &X) {
        write(self.around_mut(index), index % TILE, value);
    }
}

impl<X: Record> Column for Tiles<&[Run<X::Number>], X> {
    type Item = X;
    type Stage = ();
    const IS_TILED: bool = true;

    fn expect_length(self, len: usize) -> Result<(), Error> {
        expect_length(len, self.len)
    }

    #[inline(always)]
    fn part(self, range: Range<usize>) -> Self {
        Self::new(&self.runs[runs_of::<X>(range.clone())], range.len())
    }

    #[inline(always)]
    fn at(self, index: usize) -> X {
        self.value(index)
    }

    #[inline(always)]
    fn tile<V: Lanes>(self, start: usize, (): &mut ()) -> impl Fn(usize) -> X {
        let runs = self.runs.part(runs_of::<X>(start..start + 1)).part(runs_of::<X>(0..1));
        inlined!(move |lane| read(runs, lane))
    }
}

impl<X: Record> Sink for Tiles<&mut [Run<X::Number>], X> {
    type Item = X;
    type Stage = Tile<X>;
    const IS_TILED: bool = true;

    #[inline(always)]
    fn count(&self) -> usize {
        self.len
    }

    #[inline(always)]
    fn set(&mut self, index: usize, value: X) {
        self.set_value(index, &value);
    }

    #[inline(always)]
    fn set_tile<V: Lanes>(&mut self, start: usize, tile: &mut Tile<X>, value: impl FnMut(usize) -> X) {
        tile.compute(value);
        let runs = self.around_mut(start);
        each!(X::Count::LEN, |field| runs[field] = tile.0.as_ref()[field]);
    }
}

impl<A: Algebra, T: Coefficient, S: Deref<Target = [Run<T>]>> Items<A, T> for Tiles<S, A::Element<T>>
where
    A::Element<T>: Record<Number = T>,
{
    const IS_LANEWISE: bool = true;

    #[inline(always)]
    fn len(&self) -> usize {
        self.len
    }

    fn get(&self, index: usize) -> impl Borrow<A::Element<T>> {
        self.value(index)
    }

    #[inline(always)]
    fn load<V: Lanes>(&self, start: usize) -> Array<A, Batch<V>> {
        let (runs, part) = (self.around(start), start % TILE / V::WIDTH);
        let mut lanes = A::Length::filled(Batch(V::zero()));
        each!(A::LEN, |mask| lanes.as_mut()[mask] = Batch(V::at(&same::<Run<V::Item>>(&runs[mask]).0, part)));
        lanes
    }
}

impl<A: Algebra, T: Coefficient, S: DerefMut<Target = [Run<T>]>> ItemsMut<A, T> for Tiles<S, A::Element<T>>
where
    A::Element<T>: Record<Number = T>,
{
    fn set(&mut self, index: usize, write: impl FnOnce(&mut A::Element<T>)) {
        let mut element = crate::dense::element::zero::<A, T>();
        write(&mut element);
        self.set_value(index, &element);
    }

    #[inline(always)]
    fn store<V: Lanes>(&mut self, start: usize, lanes: &Array<A, Batch<V>>) {
        let (runs, part) = (self.around_mut(start), start % TILE / V::WIDTH);
        each!(A::LEN, |mask| lanes.as_ref()[mask]
            .0
            .put(&mut same_mut::<Run<V::Item>>(&mut runs[mask]).0, part));
    }
}
