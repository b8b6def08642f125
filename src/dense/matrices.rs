//! The product through the real matrix representation, in O(2^1.5n) steps.

use clifford_kit_core::blade::{is_odd, reorders_oddly};

use super::algebra::{Algebra, Array};
use super::buffer::Buffer;
use super::buffer::{read, write};
use super::convert::{columns, from_matrix, to_matrix};
use super::representation::times_unit;
use crate::simd::{Kernel, Lanes, Native};
use crate::unroll::min;

/// The product for n ≥ 6. It declines operands that could overflow the transform.
///
/// Without null generators, a `SWAPPED` of 1 or −1 makes it the anticommutator or the commutator.
pub struct Product<'a, A: Algebra, F: Native, const SWAPPED: i8 = 0> {
    pub a: &'a Array<A, F>,
    pub b: &'a Array<A, F>,
    pub out: &'a mut Array<A, F>,
    /// Whether to take operands with zeros, for which the result may need its own restored.
    pub allows_zeros: bool,
}

impl<A: Algebra, F: Native, const SWAPPED: i8> Kernel<F> for Product<'_, A, F, SWAPPED> {
    const MAX_LANES: usize = A::MATRICES.row();
    const IS_LONG: bool = true;
    type Output = bool;

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> bool {
        let (mut smallest, mut largest) = ([V::splat(F::ONE); 4], [V::zero(); 4]);
        for group in 0..A::LEN / V::WIDTH / 4 {
            count!(4, |k| {
                let a = read::<A, V>(self.a.as_ref(), 4 * group + k).abs();
                let b = read::<A, V>(self.b.as_ref(), 4 * group + k).abs();
                (smallest[k], largest[k]) = (smallest[k].min(a.min(b)), largest[k].max(a.max(b)));
            });
        }
        let smallest = smallest[0].min(smallest[1]).min(smallest[2].min(smallest[3]));
        let largest = largest[0].max(largest[1]).max(largest[2].max(largest[3]));
        let in_range = largest.less(V::splat(F::LARGE * F::LARGE / F::from_i32(256))) == V::EVERY;
        if !(in_range && (self.allows_zeros || V::zero().less(smallest) == V::EVERY)) {
            return false;
        }

        // The left matrix is read number by number, so it needs no alignment, and borrows the result's room.
        let (mut b, mut c) = (Buffer::<A, F>::new(), Buffer::<A, F>::new());
        let (a, b, c) = (self.out.as_mut(), b.0.as_mut(), c.0.as_mut());
        repeat!(2, if A::LEN <= 64 { 2 } else { 0 }, |side| {
            let (values, matrix) = if side == 0 { (self.a, &mut *a) } else { (self.b, &mut *b) };
            if const { SWAPPED < 0 } {
                // A scalar commutes, and would only leave its rounding.
                to_matrix::<A, V, false>(values.as_ref(), 1, matrix, c);
            } else {
                to_matrix::<A, V, true>(values.as_ref(), A::MATRICES.planes(), matrix, c);
            }
        });
        for plane in 0..A::MATRICES.planes() {
            multiply_planes::<A, V>(c, a, b, plane, 0);
        }
        if const { SWAPPED != 0 } {
            multiply::<A, V>(c, b, a, Term { left: 0, right: 0, negates: SWAPPED < 0, adds: true });
            count!(A::LEN / V::WIDTH, |index| (V::at(c, index) * V::splat(F::from_f64(0.5))).put(c, index));
        }
        from_matrix::<A, V>(c, b, a);
        true
    }
}

/// Sets one plane of `out` to that of `a`·`b`, leaving out the planes of `a` below `first`: 0 or 1.
#[inline(always)]
pub fn multiply_planes<A: Algebra, V: Lanes>(
    out: &mut [V::Item],
    a: &[V::Item],
    b: &[V::Item],
    plane: usize,
    first: usize,
) {
    let mut left = plane;
    loop {
        let negates = reorders_oddly(left, plane ^ left);
        multiply::<A, V>(out, a, b, Term { left, right: plane ^ left, negates, adds: left != plane });
        let next = left.wrapping_sub(1) & plane;
        if left == 0 || next < first {
            break;
        }
        left = next;
    }
}

/// One product of planes.
#[derive(Clone, Copy)]
pub struct Term {
    pub left: usize,
    pub right: usize,
    pub negates: bool,
    /// Whether to add to the result's plane, or to overwrite it.
    pub adds: bool,
}

/// The most sums in a tile.
const MAX_SUMS: usize = 16;

/// The sums in a tile: half of the registers, of which there are 32 wherever a vector has 512 bits.
const fn tile_len<V: Lanes>() -> usize {
    if size_of::<V>() < 64 { MAX_SUMS / 2 } else { MAX_SUMS }
}

/// The vectors across a tile of sums.
const fn tile_width<A: Algebra, V: Lanes>() -> usize {
    // A tile holds whole entries, since a unit mixes their parts.
    let is_tall = A::MATRICES.side >= 4 && 2 * V::WIDTH >= A::MATRICES.units;
    min(columns::<A, V>(), if is_tall { tile_len::<V>() / 4 } else { 4 })
}

/// The rows of a tile.
const fn tile_height<A: Algebra, V: Lanes>() -> usize {
    min(A::MATRICES.side, tile_len::<V>() / tile_width::<A, V>())
}

/// Multiplies two planes. Each unit of `a`'s entries gives a real product, which is then multiplied by it.
///
/// The null generators of `right` pass `a` on their way to the front. An odd number of them swaps its blocks,
/// and negates its odd units.
#[inline(always)]
pub fn multiply<A: Algebra, V: Lanes>(out: &mut [V::Item], a: &[V::Item], b: &[V::Item], term: Term) {
    let (layout, columns) = (A::MATRICES, columns::<A, V>());
    let (height, width) = (tile_height::<A, V>(), tile_width::<A, V>());
    let passes = is_odd(term.right);
    for block in 0..layout.blocks {
        let first_row =
            |plane: usize, block: usize| plane % layout.planes() * layout.rows() + block * layout.side;
        let a = &a[first_row(term.left, (block ^ usize::from(passes)) % layout.blocks) * layout.row()..]
            [..layout.block()];
        let b = &b[first_row(term.right, block) * layout.row()..][..layout.block()];
        let target = first_row(term.left | term.right, block) * columns;
        for left in 0..columns / width {
            for top in 0..layout.side / height {
                let a = &a[top * height * layout.row()..][..height * layout.row()];
                count!(A::MATRICES.units, |unit| {
                    let mut sums = [V::zero(); MAX_SUMS];
                    for k in 0..layout.side {
                        count!(tile_height::<A, V>(), |row| {
                            let factor = V::splat(a[row * layout.row() + k * layout.units + unit]);
                            count!(tile_width::<A, V>(), |column| {
                                let other = V::at(b, k * columns + left * width + column);
                                sums[row * width + column] =
                                    sums[row * width + column].add_product(factor, other);
                            });
                        });
                    }
                    let negates = term.negates != (passes && is_odd(unit));
                    count!(tile_height::<A, V>() * tile_width::<A, V>(), |k| {
                        let index = target + (top * height + k / width) * columns + left * width + k % width;
                        let (sum, index) = times_unit(unit, if negates { -sums[k] } else { sums[k] }, index);
                        write::<A, V>(
                            out,
                            index,
                            if term.adds || unit > 0 { read::<A, V>(out, index) + sum } else { sum },
                        );
                    });
                });
            }
        }
    }
}
