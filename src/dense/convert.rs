//! From coefficients to matrices and back: a signed permutation, butterflies, and a skew of each row.

use super::algebra::Algebra;
use super::buffer::{read, without_scalar, write};
use super::permute::{gather, is_one_to_one, scatter};
use crate::simd::{Lanes, MAX_WIDTH, Native};

/// The most rows that one pass holds in registers.
const RADIX: usize = 16;

/// The rows that the pass over the low bits combines.
const fn low_rows<A: Algebra>() -> usize {
    if A::MATRICES.rows() <= RADIX { A::MATRICES.rows() } else { 8 }
}

/// The vectors in a row.
pub const fn columns<A: Algebra, V: Lanes>() -> usize {
    A::MATRICES.row().div_ceil(V::WIDTH)
}

/// The limit up to which a conversion is unrolled: then its tables fold into the addresses.
const fn unrolled<A: Algebra, V: Lanes>() -> usize {
    if A::MATRICES.planes() == 1 && A::LEN <= 32 * V::WIDTH && size_of::<V>() >= 32 { 16 } else { 0 }
}

#[inline(always)]
fn signs<A: Algebra, V: Lanes>(index: usize) -> V {
    V::constant(A::MATRICES.signs(index * V::WIDTH % A::LEN), index % (MAX_WIDTH / V::WIDTH))
}

/// By how much, in numbers, a row's columns are XORed: its index within its block.
#[inline(always)]
fn skew<A: Algebra>(row: usize) -> usize {
    row % A::MATRICES.side * A::MATRICES.units
}

/// The place of a vector, in parts, so that the compiler sees which of them a pass holds fixed.
#[derive(Clone, Copy)]
struct Place {
    plane: usize,
    row: usize,
    column: usize,
}

impl Place {
    /// The index among the slots.
    #[inline(always)]
    fn index<A: Algebra, V: Lanes>(self) -> usize {
        (self.plane * A::MATRICES.rows() + self.row) * columns::<A, V>() + self.column
    }

    /// The index in the matrix.
    #[inline(always)]
    fn skewed<A: Algebra, V: Lanes>(self) -> usize {
        Self { column: self.column ^ (skew::<A>(self.row) / V::WIDTH), ..self }.index::<A, V>()
    }
}

/// Applies or removes the signs that the twist leaves in a row.
#[inline(always)]
fn twisted<A: Algebra, V: Lanes>(vector: V, place: Place) -> V {
    let signs =
        &V::Item::ODD_SIGNS[usize::from(A::MATRICES.twists[place.row % A::MATRICES.rows()]) % MAX_WIDTH];
    vector.xor(V::constant(signs, place.index::<A, V>() % (MAX_WIDTH / V::WIDTH)))
}

/// Replaces one pair of a stage of a Walsh–Hadamard transform with its sum and its difference.
#[inline(always)]
pub fn butterfly<V: Lanes>(vectors: &mut [V], stage: usize, pair: usize) {
    let low = pair + (pair >> stage << stage);
    let (a, b) = (vectors[low], vectors[low + (1 << stage)]);
    (vectors[low], vectors[low + (1 << stage)]) = (a + b, a - b);
}

/// Transforms one column over the low bits of the row, or over the others. `get` and `set` take a row.
#[inline(always)]
fn pass<A: Algebra, V: Lanes, const IS_LOW: bool>(get: impl Fn(usize) -> V, mut set: impl FnMut(usize, V)) {
    const fn radix<A: Algebra>(is_low: bool) -> usize {
        if is_low { low_rows::<A>() } else { A::MATRICES.rows() / low_rows::<A>() }
    }
    count!(radix::<A>(!IS_LOW), |group| {
        let (first, stride) = if IS_LOW { (group * low_rows::<A>(), 1) } else { (group, low_rows::<A>()) };
        let mut vectors = [V::zero(); RADIX];
        repeat!(radix::<A>(IS_LOW), |k| vectors[k] = get(first + k * stride));
        repeat!(radix::<A>(IS_LOW).ilog2() as usize, |stage| {
            count!(radix::<A>(IS_LOW) / 2, |pair| butterfly(&mut vectors, stage, pair));
        });
        repeat!(radix::<A>(IS_LOW), |k| set(first + k * stride, vectors[k]));
    });
}

/// Transforms the first `planes` planes, column by column.
///
/// The pass over the low bits is the one next to the matrix, since it knows the lanes of each row's skew.
#[inline(always)]
fn transform<A: Algebra, V: Lanes, const TO_MATRIX: bool, const FROM_MATRIX: bool>(
    planes: usize,
    spare: &mut [V::Item],
    get: impl Fn(Place) -> V,
    mut set: impl FnMut(Place, V),
) {
    for plane in 0..planes {
        repeat!(columns::<A, V>(), unrolled::<A, V>(), |column| {
            let get = inlined!(|row| get(Place { plane, row, column }));
            let set = inlined!(|row, vector| set(Place { plane, row, column }, vector));
            if const { A::MATRICES.rows() <= RADIX } {
                pass::<A, V, true>(get, set);
            } else {
                pass::<A, V, FROM_MATRIX>(
                    get,
                    inlined!(|row: usize, vector| write::<A, V>(spare, row, vector)),
                );
                pass::<A, V, TO_MATRIX>(inlined!(|row| read::<A, V>(spare, row)), set);
            }
        });
    }
}

/// Writes the first `planes` planes of the matrix of `values`, with or without its scalar. `spare` is overwritten.
#[inline(always)]
pub fn to_matrix<A: Algebra, V: Lanes, const HAS_SCALAR: bool>(
    values: &[V::Item],
    planes: usize,
    matrix: &mut [V::Item],
    spare: &mut [V::Item],
) {
    transform::<A, V, true, false>(
        planes,
        spare,
        inlined!(|place: Place| {
            let index = place.index::<A, V>();
            let vector = gather::<A, V, true>(values, index) * signs::<A, V>(index);
            if const { HAS_SCALAR } || index > 0 { vector } else { without_scalar(vector) }
        }),
        inlined!(|place: Place, vector| {
            let vector = twisted::<A, V>(vector, place).xor_lanes(skew::<A>(place.row));
            write::<A, V>(matrix, place.skewed::<A, V>(), vector);
        }),
    );
}

/// Writes the coefficients of `matrix`. `spare` may be overwritten.
#[inline(always)]
pub fn from_matrix<A: Algebra, V: Lanes>(matrix: &[V::Item], spare: &mut [V::Item], out: &mut [V::Item]) {
    let scale = V::splat(clifford_kit_core::Real::from_f64(1.0 / A::MATRICES.rows() as f64));
    // Slots that must be gathered wait in `spare`, which leaves `out` free until then.
    let (target, room) =
        if is_one_to_one::<A, V>() { (&mut *out, &mut *spare) } else { (&mut *spare, &mut *out) };
    transform::<A, V, false, true>(
        A::MATRICES.planes(),
        room,
        inlined!(|place: Place| {
            let vector = read::<A, V>(matrix, place.skewed::<A, V>());
            twisted::<A, V>(vector.xor_lanes(skew::<A>(place.row)), place)
        }),
        inlined!(|place: Place, vector: V| {
            let index = place.index::<A, V>();
            let vector = vector * (signs::<A, V>(index) * scale);
            if const { is_one_to_one::<A, V>() } {
                scatter::<A, V>(target, index, vector);
            } else {
                write::<A, V>(target, index, vector);
            }
        }),
    );
    if const { !is_one_to_one::<A, V>() } {
        repeat!(A::LEN / V::WIDTH, unrolled::<A, V>(), |index| {
            write::<A, V>(out, index, gather::<A, V, false>(spare, index));
        });
    }
}
