//! A function at each index of some operands.
//!
//! The function is plain scalar code, so a batch gives the bits that single calls give. The compiler vectorises the
//! loop around it, once for each instruction set.

use core::ops::Range;

use clifford_kit_core::Error;

use super::column::Column;
use super::error::{BatchError, placeholder};
use super::record::{Record, TILE, Tile};
use super::sink::Sink;
use crate::native::if_native;
use crate::numbers::Coefficient;
use crate::simd::dispatch::{Best, Dispatch};
use crate::simd::{Kernel, Lanes, MAX_WIDTH, Native};

/// A loop over structs as they lie.
struct Loop<G>(G);

impl<G: FnMut(), F: Native> Kernel<F> for Loop<G> {
    const MAX_LANES: usize = MAX_WIDTH;
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(mut self) {
        self.0();
    }
}

#[inline(always)]
fn vectorised<T: Coefficient>(mut run: impl FnMut()) {
    if_native!(T as F {
        Best.run::<F, _>(Loop(run));
    } else {
        run();
    });
}

/// Replaces each item with `function` of it: a `_slice` form that works in place.
///
/// If `T` is a float, the loop is compiled for each instruction set, and chosen at run time. The function takes
/// part in that as far as it is inlined, as a fused one is.
///
/// ```
/// clifford_kit::clifford!(3, 0, {
///     #[fused]
///     pub fn flatten(v: Vector) -> Vector { (v | e12) / e12 }
/// });
/// let mut points = [cl3_0::Vector::new(1.0, 2.0, 3.0); 100];
/// clifford_kit::update_slice::<f64, _>(&mut points, cl3_0::flatten);
/// assert_eq!(points[99].to_array(), [1.0, 2.0, 0.0]);
/// ```
#[inline]
pub fn update_slice<T: Coefficient, X: Copy>(items: &mut [X], function: impl Fn(X) -> X) {
    vectorised::<T>(inlined!(move || update(items, &function)));
}

// Only as parameters are these known not to overlap.
#[inline(always)]
fn update<X: Copy>(items: &mut [X], function: &impl Fn(X) -> X) {
    for item in items {
        *item = function(*item);
    }
}

struct Updates<'a, X, G>(&'a mut [[X; TILE]], G);

impl<X: Record, G: Fn(X) -> X, F: Native> Kernel<F> for Updates<'_, X, G> {
    const MAX_LANES: usize = MAX_WIDTH;
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) {
        let Self(tiles, function) = self;
        let (mut before, mut after) = (Tile::<X>::default(), Tile::default());
        for items in tiles {
            before.load::<V>(inlined!(|lane: usize| items[lane]));
            after.compute(inlined!(|lane| function(before.at(lane))));
            after.store::<V>(items);
        }
    }
}

/// As [`update_slice`], for a function that repays a transposition.
#[inline]
pub fn update_by_field<X: Record>(items: &mut [X], function: impl Fn(X) -> X + Copy) {
    let rest = if_native!(X::Number as F {
        let (tiles, rest) = items.as_chunks_mut();
        Best.run::<F, _>(Updates(tiles, function));
        rest
    } else {
        items
    });
    update(rest, &function);
}

/// A loop over whole tiles. Where `short` declines a lane, `singly` does that tile again.
struct TileLoop<'a, C, S, G> {
    operands: C,
    out: &'a mut S,
    short: G,
    singly: &'a mut dyn FnMut(&mut S, Range<usize>),
}

impl<C: Column, S: Sink, G: Fn(C::Item) -> (S::Item, bool), F: Native> Kernel<F> for TileLoop<'_, C, S, G> {
    const MAX_LANES: usize = MAX_WIDTH;
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) {
        let Self { operands, out, short, singly } = self;
        let (mut before, mut after) = Default::default();
        for tile in 0..out.count() / TILE {
            // The vectoriser takes an integer for this, but no `bool`, and no check of overflow.
            let (start, mut declined) = (tile * TILE, 0_u32);
            let operand = operands.tile::<V>(start, &mut before);
            let result = inlined!(|lane| {
                let (value, is_sound) = short(operand(lane));
                declined = declined.wrapping_add(u32::from(!is_sound));
                value
            });
            out.set_tile::<V>(start, &mut after, result);
            if declined > 0 {
                singly(out, start..start + TILE);
            }
        }
    }
}

/// Has `short` write the tiles for which it is sound, and `singly` all else, in ascending order.
#[inline(always)]
fn by_tiles<T: Coefficient, C: Column, S: Sink>(
    operands: C,
    out: &mut S,
    short: impl Fn(C::Item) -> (S::Item, bool),
    singly: &mut dyn FnMut(&mut S, Range<usize>),
) {
    let len = out.count();
    let done = if_native!(T as F {
        Best.run::<F, _>(TileLoop { operands, out, short, singly });
        len - len % TILE
    } else {
        0
    });
    singly(out, done..len);
}

#[inline(always)]
fn fill<C: Column, S: Sink>(operands: C, out: &mut S, function: &impl Fn(C::Item) -> S::Item) {
    let len = out.count();
    let operands = operands.part(0..len);
    for index in 0..len {
        out.set(index, function(operands.at(index)));
    }
}

/// `out[i] = function(operands[i])`, over the scalar `T`.
#[inline]
pub fn each<T: Coefficient, C: Column, S: Sink>(
    operands: C,
    mut out: S,
    function: impl Fn(C::Item) -> S::Item,
) -> Result<(), Error> {
    operands.expect_length(out.count())?;
    if const { C::IS_TILED || S::IS_TILED } {
        let singly = &mut |out: &mut S, range: Range<usize>| {
            range.for_each(|index| out.set(index, function(operands.at(index))));
        };
        by_tiles::<T, _, _>(operands, &mut out, inlined!(|operand| (function(operand), true)), singly);
    } else {
        vectorised::<T>(inlined!(move || fill(operands, &mut out, &function)));
    }
    Ok(())
}

/// The same for a function that can fail. `filled` makes the output whose every number is the one given.
pub fn try_each<T: Coefficient, C: Column, S: Sink>(
    operands: C,
    out: S,
    function: impl Fn(C::Item) -> Result<S::Item, Error>,
    filled: impl Fn(T) -> S::Item,
) -> Result<(), BatchError> {
    reporting(operands, out, function, filled, |out, singly| singly(out, 0..out.count()))
}

/// The same, if `function` starts with a form without branches, which gives its value and whether that is sound.
#[inline]
pub fn try_each_short<C: Column, S: Sink<Item: Record>>(
    operands: C,
    out: S,
    short: impl Fn(C::Item) -> (S::Item, bool),
    function: impl Fn(C::Item) -> Result<S::Item, Error>,
) -> Result<(), BatchError> {
    reporting(operands, out, function, super::record::filled, |out, singly| {
        by_tiles::<<S::Item as Record>::Number, _, _>(operands, out, short, singly);
    })
}

/// Gives `run` a way to write a range of results one by one, and gathers the failures of that.
#[inline(always)]
fn reporting<T: Coefficient, C: Column, S: Sink>(
    operands: C,
    mut out: S,
    function: impl Fn(C::Item) -> Result<S::Item, Error>,
    filled: impl Fn(T) -> S::Item,
    run: impl FnOnce(&mut S, &mut dyn FnMut(&mut S, Range<usize>)),
) -> Result<(), BatchError> {
    BatchError::collect(|report| {
        operands.expect_length(out.count())?;
        run(&mut out, &mut |out, range| {
            for index in range {
                let value = function(operands.at(index)).unwrap_or_else(|error| {
                    report(index, error);
                    filled(placeholder(error))
                });
                out.set(index, value);
            }
        });
        Ok(())
    })
}
