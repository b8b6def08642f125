//! The operands of a `_slice` form.

use core::ops::Range;

use clifford_kit_core::Error;
use clifford_kit_core::error::expect_length;

use super::record::{Record, TILE, Tile};
use crate::simd::Lanes;

/// An operand of a `_slice` form: one `X` for every index, or an `X` for each.
///
/// The latter is a reference to a slice, an array, a `Vec` or a `Soa`. The trait is not for other crates to implement.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a `{X}` nor a slice of them",
    label = "pass one value, or a reference to a slice, an array, a `Vec` or a `Soa`"
)]
pub trait SliceOrValue<X> {
    #[doc(hidden)]
    fn column(&self) -> impl Column<Item = X>;

    /// The same, for a function that is long enough to repay a transposition.
    #[doc(hidden)]
    fn column_by_field(&self) -> impl Column<Item = X>
    where
        X: Record;
}

/// Implements the trait, given an operand's column, and what makes that go by field.
macro_rules! operands {
    ($($(#[$condition:meta])? [$($generics:tt)*] $Operand:ty = |$this:ident| $column:expr, $by_field:expr;)*) => {$(
        $(#[$condition])?
        impl<$($generics)*> $crate::batch::SliceOrValue<X> for $Operand {
            #[doc(hidden)]
            #[inline]
            fn column(&$this) -> impl $crate::batch::Column<Item = X> {
                $column
            }

            #[doc(hidden)]
            #[inline]
            fn column_by_field(&$this) -> impl $crate::batch::Column<Item = X>
            where
                X: Record,
            {
                $by_field($column)
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
pub(super) use operands;

operands! {
    [X: Copy] X = |self| Repeated(*self), core::convert::identity;
    [X: Copy] &X = |self| Repeated(**self), core::convert::identity;
    [X: Copy] &[X] = |self| &self[..], ByField;
    [X: Copy] &&[X] = |self| &self[..], ByField;
    [X: Copy] &mut [X] = |self| &self[..], ByField;
    [X: Copy, const LEN: usize] &[X; LEN] = |self| &self[..], ByField;
    #[cfg(feature = "alloc")] [X: Copy] &alloc::vec::Vec<X> = |self| &self[..], ByField;
    #[cfg(feature = "alloc")] [X: Copy] &alloc::boxed::Box<[X]> = |self| &self[..], ByField;
}

/// The values of an operand, or of several in nested pairs. Its type says which repeat, so a loop need not ask.
pub trait Column: Copy {
    /// The value at one index.
    type Item;
    /// The room that it reads a tile into. A loop makes that once, or the compiler would clear and copy each tile.
    type Stage: Default;
    /// Whether it is best read tile by tile.
    const IS_TILED: bool = false;

    /// Checks that it has `len` values.
    fn expect_length(self, len: usize) -> Result<(), Error>;
    /// Some of the values, from the start of a tile. Knowing their number, the compiler drops the checks of bounds.
    #[must_use]
    fn part(self, range: Range<usize>) -> Self;
    /// The value at an index.
    fn at(self, index: usize) -> Self::Item;

    /// The value in each lane of the tile from `start`.
    #[inline(always)]
    fn tile<V: Lanes>(self, start: usize, _: &mut Self::Stage) -> impl Fn(usize) -> Self::Item {
        let tile = self.part(start..start + TILE);
        inlined!(move |lane| tile.at(lane))
    }
}

#[derive(Clone, Copy)]
struct Repeated<X>(X);

impl<X: Copy> Column for Repeated<X> {
    type Item = X;
    type Stage = ();

    fn expect_length(self, _: usize) -> Result<(), Error> {
        Ok(())
    }

    #[inline(always)]
    fn part(self, _: Range<usize>) -> Self {
        self
    }

    #[inline(always)]
    fn at(self, _: usize) -> X {
        self.0
    }
}

impl<X: Copy> Column for &[X] {
    type Item = X;
    type Stage = ();

    fn expect_length(self, len: usize) -> Result<(), Error> {
        expect_length(len, self.len())
    }

    #[inline(always)]
    fn part(self, range: Range<usize>) -> Self {
        &self[range.start..][..range.end - range.start]
    }

    #[inline(always)]
    fn at(self, index: usize) -> X {
        self[index]
    }
}

/// A slice whose tiles are transposed on their way in or out.
#[derive(Clone, Copy)]
pub struct ByField<S>(pub S);

impl<X: Record> Column for ByField<&[X]> {
    type Item = X;
    type Stage = Tile<X>;
    const IS_TILED: bool = true;

    fn expect_length(self, len: usize) -> Result<(), Error> {
        self.0.expect_length(len)
    }

    #[inline(always)]
    fn part(self, range: Range<usize>) -> Self {
        Self(self.0.part(range))
    }

    #[inline(always)]
    fn at(self, index: usize) -> X {
        self.0[index]
    }

    #[inline(always)]
    fn tile<V: Lanes>(self, start: usize, tile: &mut Tile<X>) -> impl Fn(usize) -> X {
        tile.load::<V>(self.0.tile::<V>(start, &mut ()));
        inlined!(move |lane| tile.at(lane))
    }
}

impl<A: Column, B: Column> Column for (A, B) {
    type Item = (A::Item, B::Item);
    type Stage = (A::Stage, B::Stage);
    const IS_TILED: bool = A::IS_TILED || B::IS_TILED;

    fn expect_length(self, len: usize) -> Result<(), Error> {
        self.0.expect_length(len).and(self.1.expect_length(len))
    }

    #[inline(always)]
    fn part(self, range: Range<usize>) -> Self {
        (self.0.part(range.clone()), self.1.part(range))
    }

    #[inline(always)]
    fn at(self, index: usize) -> Self::Item {
        (self.0.at(index), self.1.at(index))
    }

    #[inline(always)]
    fn tile<V: Lanes>(self, start: usize, (a, b): &mut Self::Stage) -> impl Fn(usize) -> Self::Item {
        let (a, b) = (self.0.tile::<V>(start, a), self.1.tile::<V>(start, b));
        inlined!(move |lane| (a(lane), b(lane)))
    }
}
