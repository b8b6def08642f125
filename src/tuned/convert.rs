//! From coefficients to matrices and back: a signed permutation, butterflies, and a skew of each row.

use crate::shape::Algebra;
use crate::simd::{Lanes, Native};

/// The most rows that one pass holds in registers.
const RADIX: usize = 16;

/// The rows that the pass over the low bits combines.
const fn low_rows<A: Algebra>() -> usize {
    if A::PLAN.rows() <= RADIX { A::PLAN.rows() } else { 8 }
}

/// The vectors in a row.
pub const fn columns<A: Algebra, V: Lanes>() -> usize {
    A::PLAN.row().div_ceil(V::WIDTH)
}

/// The limit up to which a conversion is unrolled: then its tables fold into the addresses.
const fn unrolled<A: Algebra, V: Lanes>() -> usize {
    if A::PLAN.planes() == 1 && A::LEN <= 64 * V::WIDTH { 16 } else { 0 }
}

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

#[inline(always)]
fn gather<A: Algebra, V: Lanes>(values: &[V::Item], table: &[u16], index: usize) -> V {
    let table = &table[index % (A::LEN / V::WIDTH) * V::WIDTH..][..V::WIDTH];
    V::from_fn(
        #[inline(always)]
        |lane| values[usize::from(table[lane]) % A::LEN],
    )
}

#[inline(always)]
fn signs<A: Algebra, V: Lanes>(index: usize) -> V {
    read::<A, V>(V::Item::pick(A::PLAN.signs.0, A::PLAN.signs.1), index)
}

/// By how much, in numbers, a row's columns are XORed: its index within its block.
#[inline(always)]
fn skew<A: Algebra>(row: usize) -> usize {
    row % A::PLAN.side * A::PLAN.units
}

/// Transforms one plane over the low bits of the row, or over the others. `get` and `set` take the index of
/// a vector and its row.
#[inline(always)]
fn pass<A: Algebra, V: Lanes, const IS_LOW: bool>(
    plane: usize,
    get: impl Fn(usize, usize) -> V,
    mut set: impl FnMut(usize, usize, V),
) {
    const fn radix<A: Algebra>(is_low: bool) -> usize {
        if is_low { low_rows::<A>() } else { A::PLAN.rows() / low_rows::<A>() }
    }
    for group in 0..radix::<A>(!IS_LOW) {
        let (first, stride) = if IS_LOW { (group * low_rows::<A>(), 1) } else { (group, low_rows::<A>()) };
        let first = plane * A::PLAN.rows() + first;
        repeat!(columns::<A, V>(), unrolled::<A, V>(), |column| {
            let mut vectors = [V::zero(); RADIX];
            repeat!(radix::<A>(IS_LOW), |k| {
                let row = first + k * stride;
                vectors[k] = get(row * columns::<A, V>() + column, row);
            });
            repeat!(radix::<A>(IS_LOW).ilog2() as usize, |stage| {
                repeat!(radix::<A>(IS_LOW) / 2, |pair| {
                    let low = pair + (pair >> stage << stage);
                    let (a, b) = (vectors[low], vectors[low + (1 << stage)]);
                    (vectors[low], vectors[low + (1 << stage)]) = (a + b, a - b);
                });
            });
            repeat!(radix::<A>(IS_LOW), |k| {
                let row = first + k * stride;
                set(row * columns::<A, V>() + column, row, vectors[k]);
            });
        });
    }
}

/// Writes the first `planes` planes of the matrix of `values`. `spare` is overwritten.
#[inline(always)]
pub fn to_matrix<A: Algebra, V: Lanes>(
    values: &[V::Item],
    planes: usize,
    matrix: &mut [V::Item],
    spare: &mut [V::Item],
) {
    for plane in 0..planes {
        let placed = core::convert::identity(
            #[inline(always)]
            |index, _| gather::<A, V>(values, A::PLAN.blades, index) * signs::<A, V>(index),
        );
        let skewed = core::convert::identity(
            #[inline(always)]
            |index: usize, row, vector: V| {
                write::<A, V>(matrix, index ^ (skew::<A>(row) / V::WIDTH), vector.xor_lanes(skew::<A>(row)));
            },
        );
        if const { A::PLAN.rows() <= RADIX } {
            pass::<A, V, true>(plane, placed, skewed);
        } else {
            pass::<A, V, false>(
                plane,
                placed,
                #[inline(always)]
                |index, _, vector| write::<A, V>(spare, index, vector),
            );
            pass::<A, V, true>(
                plane,
                #[inline(always)]
                |index, _| read::<A, V>(spare, index),
                skewed,
            );
        }
    }
}

/// Writes the coefficients of `matrix`. Both it and `spare` are overwritten.
#[inline(always)]
pub fn from_matrix<A: Algebra, V: Lanes>(matrix: &mut [V::Item], spare: &mut [V::Item], out: &mut [V::Item]) {
    let scale = V::splat(clifford_kit_core::Real::from_f64(1.0 / A::PLAN.rows() as f64));
    for plane in 0..A::PLAN.planes() {
        pass::<A, V, true>(
            plane,
            #[inline(always)]
            |index, row| read::<A, V>(matrix, index ^ (skew::<A>(row) / V::WIDTH)).xor_lanes(skew::<A>(row)),
            #[inline(always)]
            |index, _, vector| {
                let is_last = A::PLAN.rows() <= RADIX;
                write::<A, V>(
                    spare,
                    index,
                    if is_last { vector * (signs::<A, V>(index) * scale) } else { vector },
                );
            },
        );
        if const { A::PLAN.rows() > RADIX } {
            pass::<A, V, false>(
                plane,
                #[inline(always)]
                |index, _| read::<A, V>(spare, index),
                #[inline(always)]
                |index, _, vector| write::<A, V>(matrix, index, vector * (signs::<A, V>(index) * scale)),
            );
        }
    }
    let slots = if A::PLAN.rows() <= RADIX { spare } else { matrix };
    repeat!((A::LEN / V::WIDTH).div_ceil(8), unrolled::<A, V>(), |group| {
        repeat!(crate::unroll::min(A::LEN / V::WIDTH, 8), |offset| {
            let index = 8 * group + offset;
            write::<A, V>(out, index, gather::<A, V>(slots, A::PLAN.slots, index));
        });
    });
}
