//! The direct sum of the product's terms, with the low bits of the right operand's mask across the lanes.
//!
//! A left coefficient is broadcast, and the high bits of both masks pick a fused add or subtract. Coefficients
//! with the same low bits give their terms the same signs and the same lanes, so they are summed first, and
//! signed and permuted once.
//!
//! One sign is left: odd high bits on the left pass the odd lanes on the right. That parity is the sum of those
//! of the right and the resulting vector, so it too is applied outside the sums, once to each.

use core::hint::black_box;

use clifford_kit_core::grades::Grades;
use clifford_kit_core::signature::is_odd;

use super::Buffer;
use crate::shape::{Algebra, Array, zeros};
use crate::simd::{Kernel, Lanes, Native};
use crate::unroll::min;

/// Enough independent sums to keep two pipelines of depth 4 busy, in half of the registers.
const ACCUMULATORS: usize = 8;

/// The product of two multivectors, for n ≤ 6.
pub struct Product<'a, A: Algebra, F: Native>(pub &'a Array<A, F>, pub &'a Array<A, F>);

/// The vectors of the result in one tile of sums.
const fn width<A: Algebra, V: Lanes>() -> usize {
    min(A::LEN.div_ceil(V::WIDTH), 4)
}

/// The values of the low bits in one tile of sums.
const fn height<A: Algebra, V: Lanes>() -> usize {
    min(V::WIDTH, ACCUMULATORS / width::<A, V>())
}

impl<A: Algebra, F: Native> Kernel<F> for Product<'_, A, F> {
    const MAX_LANES: usize = A::LEN;
    const IS_LONG: bool = A::LEN * size_of::<F>() >= 512;
    type Output = Array<A, F>;

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> Array<A, F> {
        product::<A, V, { !0 }>(self.0, self.1)
    }
}

/// The product of the grades `LEFT` of `a`, which include the scalar, and `right`.
#[inline(always)]
pub fn product<A: Algebra, V: Lanes, const LEFT: u32>(
    a: &Array<A, V::Item>,
    right: &Array<A, V::Item>,
) -> Array<A, V::Item> {
    let signature = A::SIGNATURE;
    let passing = |index: usize| if is_odd(index) { V::WIDTH - 1 } else { 0 };
    let mut b = Buffer::<A, V::Item>::new();
    repeat!(A::LEN / V::WIDTH, |index| V::at(right.as_ref(), index)
        .negate_odd(passing(index))
        .put(b.0.as_mut(), index));

    let mut out = zeros::<A, V::Item>();
    // Unrolling pays while the whole kernel is a few hundred instructions.
    repeat!(V::WIDTH / height::<A, V>(), if A::LEN * A::LEN <= 256 * V::WIDTH { 16 } else { 0 }, |top| {
        repeat!(A::LEN / V::WIDTH / width::<A, V>(), 4, |group| {
            let (top, first) = (top * height::<A, V>() % V::WIDTH, group * width::<A, V>());
            // Left to itself, the compiler keeps every load for the later tiles, and spills most of them.
            let (a, b) = if A::LEN > 4 * V::WIDTH { black_box((a, &b.0)) } else { (a, &b.0) };
            let sums = tile::<A, V, LEFT>(a.as_ref(), b.as_ref(), top, first);
            repeat!(width::<A, V>(), |column| {
                let (index, mut total) = (first + column, V::zero());
                repeat!(height::<A, V>(), |row| {
                    let sum = sums[row * width::<A, V>() + column]
                        .negate_odd(signature.flips(top + row) ^ passing(index))
                        .keep_disjoint((top + row) & signature.null_mask())
                        .xor_lanes(row);
                    total = if row == 0 { sum } else { total + sum };
                });
                let total = if top == 0 { total } else { total.xor_lanes(top) + V::at(out.as_ref(), index) };
                total.put(out.as_mut(), index);
            });
        });
    });
    out
}

/// The terms of the left blades whose low bits are `top` and on, for the result's vectors from `first` on.
#[inline(always)]
fn tile<A: Algebra, V: Lanes, const LEFT: u32>(
    a: &[V::Item],
    b: &[V::Item],
    top: usize,
    first: usize,
) -> [V; ACCUMULATORS] {
    // Adding to −0 changes nothing, so the compiler drops what the other grades would have begun.
    let mut sums = [-V::zero(); ACCUMULATORS];
    repeat!(A::LEN / V::WIDTH, |high| {
        repeat!(height::<A, V>(), |row| {
            let factor = V::splat(a[high * V::WIDTH + top + row]);
            repeat!(width::<A, V>(), |column| {
                let right = high ^ (first + column);
                let (sum, other) = (&mut sums[row * width::<A, V>() + column], V::at(b, right));
                *sum = match A::SIGNATURE.product_sign(high * V::WIDTH, right * V::WIDTH) {
                    _ if LEFT != !0 && !Grades(LEFT).has_blade(high * V::WIDTH + top + row) => *sum,
                    _ if high == 0 => factor * other,
                    0 => *sum,
                    1 => sum.add_product(factor, other),
                    _ => sum.sub_product(factor, other),
                };
            });
        });
    });
    sums
}
