//! The direct sum of the product's terms, with the low bits of the right operand's mask across the lanes.
//!
//! A left coefficient is broadcast and given the signs of the lanes; the sign from the high bits picks a fused
//! add or subtract. Coefficients with the same low bits move their terms to the same lanes, so they are summed
//! first and permuted once.

use super::Buffer;
use crate::shape::{Algebra, Array, zeros};
use crate::simd::{Kernel, Lanes, Native};
use crate::unroll::min;

/// Enough independent sums to keep two pipelines of depth 4 busy, in half of the registers.
const ACCUMULATORS: usize = 8;

/// The product of two multivectors, for n ≤ 6.
pub struct Product<'a, A: Algebra, F: Native>(pub &'a Array<A, F>, pub &'a Array<A, F>);

impl<A: Algebra, F: Native> Kernel<F> for Product<'_, A, F> {
    const MAX_LANES: usize = A::LEN;
    type Output = Array<A, F>;

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> Array<A, F> {
        let (a, mut b) = (self.0.as_ref(), Buffer::<A, F>::new());
        b.0 = *self.1;
        let mut out = zeros::<A, F>();
        // Unrolling pays while the whole kernel is a few hundred instructions.
        repeat!(V::WIDTH, if A::LEN * A::LEN <= 256 * V::WIDTH { 16 } else { 0 }, |low| {
            repeat!((A::LEN / V::WIDTH).div_ceil(ACCUMULATORS), 2, |group| {
                let first = group * ACCUMULATORS;
                let sums = partial_sums::<A, V>(a, b.0.as_ref(), low, first);
                repeat!(min(A::LEN / V::WIDTH, ACCUMULATORS), |index| {
                    let sum = sums[index].xor_lanes(low);
                    let sum = if low == 0 { sum } else { sum + V::at(out.as_ref(), first + index) };
                    sum.put(out.as_mut(), first + index);
                });
            });
        });
        out
    }
}

/// The terms of the left blades whose low bits are `low`, for the result's vectors from `first` on.
#[inline(always)]
fn partial_sums<A: Algebra, V: Lanes>(
    a: &[V::Item],
    b: &[V::Item],
    low: usize,
    first: usize,
) -> [V; ACCUMULATORS] {
    let signature = A::SIGNATURE;
    let mut sums = [V::zero(); ACCUMULATORS];
    repeat!(A::LEN / V::WIDTH, |high| {
        let left = high * V::WIDTH;
        let factor = V::splat(a[left + low])
            .negate_odd(signature.flips(left) ^ signature.flips(low))
            .keep_disjoint(low & signature.null_mask());
        repeat!(min(A::LEN / V::WIDTH, ACCUMULATORS), |index| {
            let right = high ^ (first + index);
            let (sum, other) = (sums[index], V::at(b, right));
            sums[index] = match signature.product_sign(left, right * V::WIDTH) {
                _ if high == 0 => factor * other,
                0 => sum,
                1 => sum.add_product(factor, other),
                _ => sum.sub_product(factor, other),
            };
        });
    });
    sums
}
