//! The direct sum of the product's terms, with the low bits of the right operand's mask across the lanes.
//!
//! A left coefficient is broadcast, and the high bits of both masks pick a fused add or subtract. Coefficients
//! with the same low bits give their terms the same signs and the same lanes, so they are summed first, and
//! signed and permuted once. The next such coefficients go on adding to the same sums, as in Horner's scheme.
//!
//! One sign is left: odd high bits on the left pass the odd lanes on the right. That parity is the sum of those
//! of the right and the resulting vector, so it too is applied outside the sums, once to each.

use core::hint::black_box;

use clifford_kit_core::blade::{Grades, is_odd};
use clifford_kit_core::element::products;

use super::algebra::{Algebra, Array, zeros};
use super::buffer::Buffer;
use super::closed::Batch;
use crate::numbers::Length;
use crate::simd::{Kernel, Lanes, MAX_WIDTH, Native};
use crate::unroll::min;

/// Enough independent sums to keep two pipelines of depth 4 busy, in half of the registers.
const ACCUMULATORS: usize = 8;

/// A tile of sums, by rows. Only a short product has more than [`ACCUMULATORS`].
type Sums<V> = [V; 2 * ACCUMULATORS];

/// The geometric product, as the parameter `KIND`.
pub const GEOMETRIC: usize = products::Product::Geometric as usize;

/// The product of two multivectors for n ≤ 6, or another `KIND` that has some of its terms.
pub struct Product<'a, A: Algebra, F: Native, const KIND: usize = GEOMETRIC>(
    pub &'a Array<A, F>,
    pub &'a Array<A, F>,
);

impl<A: Algebra, F: Native, const KIND: usize> Product<'_, A, F, KIND> {
    /// For each left blade, a bit for each right blade with which it has a term.
    const TERMS: &'static [u64; 64] = &{
        let (mut terms, mut left) = ([0; 64], 0);
        while KIND != GEOMETRIC && left < A::LEN {
            terms[left] = products::Product::ALL[KIND].partners(A::SIGNATURE, left);
            left += 1;
        }
        terms
    };
}

/// Whether the product waits on its chains more than on the pipelines. It then takes all its sums at once, in
/// whatever order the compiler likes, unless a long operand beside them would make them spill.
const fn is_short<A: Algebra, V: Lanes>() -> bool {
    A::LEN <= if V::IS_CRAMPED { 2 * V::WIDTH } else { 2 * ACCUMULATORS }
}

/// The vectors of the result in one tile of sums.
const fn width<A: Algebra, V: Lanes>() -> usize {
    // Without a fused add or a broadcast load, each term takes a register more.
    min(A::LEN.div_ceil(V::WIDTH), if size_of::<V>() > 16 { ACCUMULATORS } else { ACCUMULATORS / 2 })
}

/// The values of the low bits in one tile of sums.
const fn height<A: Algebra, V: Lanes>() -> usize {
    if is_short::<A, V>() { V::WIDTH } else { min(V::WIDTH, ACCUMULATORS / width::<A, V>()) }
}

/// The tiles that cover all values of the low bits.
const fn tiles<A: Algebra, V: Lanes>() -> usize {
    V::WIDTH / height::<A, V>()
}

impl<A: Algebra, F: Native, const KIND: usize> Kernel<F> for Product<'_, A, F, KIND> {
    const MAX_LANES: usize = A::LEN;
    const IS_LONG: bool = A::LEN * size_of::<F>() >= 256;
    type Output = Array<A, F>;

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> Array<A, F> {
        product::<A, V, KIND, { !0 }, 0>(self.0, &operand::<A, V>(self.1))
    }
}

/// A copy of the caller's numbers that whole vectors can be loaded from without a wait.
#[inline(always)]
pub fn operand<A: Algebra, V: Lanes>(values: &Array<A, V::Item>) -> Array<A, V::Item> {
    let mut copy = zeros::<A, V::Item>();
    count!(A::LEN / V::WIDTH, |index| V::operand(values.as_ref(), index).put(copy.as_mut(), index));
    copy
}

/// The product `KIND` of the grades `LEFT` of `a`, of which `NEGATED` change sign, and `right`.
#[inline(always)]
pub fn product<A: Algebra, V: Lanes, const KIND: usize, const LEFT: u32, const NEGATED: u32>(
    a: &Array<A, V::Item>,
    right: &Array<A, V::Item>,
) -> Array<A, V::Item> {
    let mut b = Buffer::<A, V::Item>::new();
    count!(A::LEN / V::WIDTH, |index| V::at(right.as_ref(), index)
        .negate_odd(passing::<V>(index))
        .put(b.0.as_mut(), index));

    let mut out = zeros::<A, V::Item>();
    // Unrolling pays while the whole kernel is a few hundred instructions.
    repeat!(A::LEN / V::WIDTH / width::<A, V>(), if A::LEN <= 32 { 4 } else { 0 }, |group| {
        let (first, mut sums) = (group * width::<A, V>(), [V::zero(); 2 * ACCUMULATORS]);
        // Adding to −0 changes nothing, so the compiler turns the first terms into plain products.
        count!(2 * ACCUMULATORS, |at| sums[at] = -V::zero());
        repeat!(tiles::<A, V>(), if A::LEN * A::LEN <= 256 * V::WIDTH { 16 } else { 0 }, |step| {
            // A Gray code, counted down: each move is one exchange of lanes, and the last tile needs none.
            let left = tiles::<A, V>() - 1 - step;
            let top = (left ^ left >> 1) * height::<A, V>() % V::WIDTH;
            // Left to itself, the compiler loads every later factor at once, and spills most of them.
            let (a, before) = (if is_short::<A, V>() { a } else { black_box(a) }, sums);
            add_tile::<A, V, KIND, LEFT, NEGATED>(&mut sums, a.as_ref(), b.0.as_ref(), top, first);
            if const { A::SIGNATURE.null_mask() % V::WIDTH >= height::<A, V>() } {
                let kept = V::constant(&V::Item::DISJOINT[top & A::SIGNATURE.null_mask()], 0);
                count!(ACCUMULATORS, |at| sums[at] = kept.select(sums[at], before[at]));
            }
            carry::<A, V>(&mut sums, top, left & left.wrapping_neg(), first);
        });
        count!(width::<A, V>(), |column| total::<A, V>(&sums, first, column)
            .put(out.as_mut(), first + column));
    });
    out
}

/// The lanes to negate in the sum at `at` of the tile whose low bits are `top` and on.
#[inline(always)]
fn signs<A: Algebra, V: Lanes>(top: usize, first: usize, at: usize) -> usize {
    A::SIGNATURE.flips(top + at / width::<A, V>()) ^ passing::<V>(first + at % width::<A, V>())
}

/// Gives the sums the lanes and signs of the next tile, whose number differs in the one bit of `change`, if any.
#[inline(always)]
fn carry<A: Algebra, V: Lanes>(sums: &mut Sums<V>, top: usize, change: usize, first: usize) {
    repeat!(tiles::<A, V>().ilog2() as usize, 4, |bit| {
        let moves = height::<A, V>() << bit;
        if change == 1 << bit {
            count!(ACCUMULATORS, |at| {
                let moved = sums[at].swap(moves.ilog2() as usize).negate_odd(A::SIGNATURE.flips(moves));
                sums[at] = moved.negate_if(signs::<A, V>(top, first, at) & moves != 0);
            });
        }
    });
}

/// Adds up a column of the last tile, in pairs, so that most moves are between neighbouring lanes.
#[inline(always)]
fn total<A: Algebra, V: Lanes>(sums: &Sums<V>, first: usize, column: usize) -> V {
    let mut rows = [V::zero(); MAX_WIDTH];
    repeat!(height::<A, V>(), |row| {
        let at = row * width::<A, V>() + column;
        rows[row] =
            sums[at].negate_odd(signs::<A, V>(0, first, at)).keep_disjoint(row & A::SIGNATURE.null_mask());
    });
    repeat!(height::<A, V>() - 1, |pair| fold_row(&mut rows, height::<A, V>() - 1 - pair));
    rows[0]
}

/// Adds a row to that without its lowest bit. From the last row down, each lane of row k so reaches its index XOR k.
#[inline(always)]
pub fn fold_row<V: Lanes>(rows: &mut [V], row: usize) {
    rows[row & (row - 1)] = rows[row & (row - 1)] + rows[row].swap(row.trailing_zeros() as usize);
}

/// The lanes of a vector whose sign depends on the parity of its index.
#[inline(always)]
pub fn passing<V: Lanes>(index: usize) -> usize {
    if is_odd(index) { V::WIDTH - 1 } else { 0 }
}

/// Adds the terms of the left blades whose low bits are `top` and on, for the result's vectors from `first` on.
#[inline(always)]
fn add_tile<A: Algebra, V: Lanes, const KIND: usize, const LEFT: u32, const NEGATED: u32>(
    sums: &mut Sums<V>,
    a: &[V::Item],
    b: &[V::Item],
    top: usize,
    first: usize,
) {
    each!(A::LEN / V::WIDTH, |high| {
        let (signature, left) = (A::SIGNATURE, high * V::WIDTH);
        // What `first` adds to the signs goes into the factor, so that all groups of columns share their code.
        let flips = signature.flips(left) / V::WIDTH;
        let (start, len) = ((high ^ first) / width::<A, V>(), width::<A, V>() * V::WIDTH);
        let b = &b[start * len % A::LEN..][..len];
        count!(height::<A, V>(), |row| {
            if LEFT == !0 || Grades(LEFT).has_blade(left + top + row) {
                let factor = V::splat(a[left + (top + row) % V::WIDTH]).negate_if(is_odd(flips & first));
                let is_negated = NEGATED != 0 && Grades(NEGATED).has_blade(left + top + row);
                count!(width::<A, V>(), |column| {
                    let right = high ^ (first + column);
                    let (sum, other) = (
                        &mut sums[row * width::<A, V>() + column],
                        V::at(b, (high ^ column) % width::<A, V>()),
                    );
                    if left & (right * V::WIDTH) & signature.null_mask() == 0 {
                        let is_negative = is_odd(flips & (high ^ column)) != is_negated;
                        *sum = if const { KIND != GEOMETRIC } {
                            let terms = Product::<A, V::Item, KIND>::TERMS[(left + top + row) % A::LEN];
                            add_lanes(*sum, factor * other, terms >> (right * V::WIDTH), is_negative)
                        } else if is_negative {
                            sum.sub_product(factor, other)
                        } else {
                            sum.add_product(factor, other)
                        };
                    }
                });
            }
        });
        if const { !is_short::<A, V>() } {
            count!(ACCUMULATORS, |at| sums[at] = sums[at].pinned());
        }
    });
}

/// Adds or subtracts the lanes of a term that have a bit in `lanes`. It is not fused, so opposite terms cancel.
#[inline(always)]
fn add_lanes<V: Lanes>(sum: V, term: V, lanes: u64, is_negative: bool) -> V {
    let kept = inlined!(|lane: usize| V::Item::with_bits((lanes >> lane & 1).wrapping_neg()));
    match (lanes as u32 & V::EVERY, term.and(V::from_fn(kept))) {
        (0, _) => sum,
        (_, term) if is_negative => sum - term,
        (_, term) => sum + term,
    }
}

/// The products of a vector of elements, one in each lane, for 4 ≤ n ≤ 6.
///
/// The three lowest generators multiply in registers, where an unrolled table would spill most of its terms.
#[inline(always)]
pub fn lanewise<A: Algebra, V: Lanes>(a: &Array<A, Batch<V>>, b: &Array<A, Batch<V>>) -> Array<A, Batch<V>> {
    const SIDE: usize = ACCUMULATORS;
    let (signature, mut out) = (A::SIGNATURE, A::Length::filled(Batch(V::zero())));
    count!(A::LEN / SIDE, |group| {
        let mut sums = [-V::zero(); SIDE];
        count!(A::LEN / SIDE, |high| {
            let (left, right) = (high * SIDE, (high ^ group) * SIDE);
            if left & right & signature.null_mask() == 0 {
                let mut others = [V::zero(); SIDE];
                count!(SIDE, |low| {
                    let is_negative = is_odd(signature.flips(left) & (right + low));
                    others[low] = b.as_ref()[right + low].0.negate_if(is_negative);
                });
                repeat!(SIDE, |own| {
                    let factor = a.as_ref()[left + own].0;
                    count!(SIDE, |low| {
                        sums[low] = match signature.product_sign(own, own ^ low) {
                            0 => sums[low],
                            1 => sums[low].add_product(factor, others[own ^ low]),
                            _ => sums[low].sub_product(factor, others[own ^ low]),
                        };
                    });
                });
            }
        });
        count!(SIDE, |low| out.as_mut()[group * SIDE + low] = Batch(sums[low]));
    });
    out
}
