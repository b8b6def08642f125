//! The products whose terms are pairs of disjoint or nested blades: 3ⁿ of the geometric product's 4ⁿ.
//!
//! Their rules hold generator by generator, so a block of coefficients sums over the pairs of blocks that the rule
//! admits. Within those, lanes and signs are as in [`super::direct`]. No term is fused, so that v ∧ v is exactly zero.

use core::hint::black_box;

use clifford_kit_core::blade::is_odd;
use clifford_kit_core::element::products::Product;

use super::algebra::{Algebra, Array};
use super::buffer::{Buffer, read, write};
use super::direct::{fold_row, passing};
use crate::simd::{Kernel, Lanes, Native};
use crate::unroll::min;

/// The coefficients of three generators. Their sums fill half of the registers.
const BLOCK: usize = 8;

/// Adds the outer or the regressive product, or a contraction, to `out`.
pub struct Nested<'a, const KIND: usize, A: Algebra, F: Native> {
    pub a: &'a Array<A, F>,
    pub b: &'a Array<A, F>,
    pub out: &'a mut Array<A, F>,
}

impl<const KIND: usize, A: Algebra, F: Native> Nested<'_, KIND, A, F> {
    /// The coefficients whose terms are unrolled, so that their signs fold.
    const TILE: usize = min(A::LEN, 64);
    /// The regressive product is the outer one of the swapped operands, with this XORed into every mask.
    const COMPLEMENT: usize = if KIND == Product::Regressive as usize { A::LEN - 1 } else { 0 };
    const RULE: Product = if Self::COMPLEMENT > 0 { Product::Outer } else { Product::ALL[KIND] };

    /// The factor 1, −1 or 0 of each term within a block.
    const FACTORS: &'static [[i8; BLOCK]; BLOCK] = &{
        let (mut factors, mut pair) = ([[0; BLOCK]; BLOCK], 0);
        while pair < BLOCK * BLOCK {
            factors[pair / BLOCK][pair % BLOCK] = Self::RULE.term(A::SIGNATURE, pair / BLOCK, pair % BLOCK).1;
            pair += 1;
        }
        factors
    };

    /// The generators that the left blade may have for a result with those of `target`, or in a right contraction
    /// the right blade.
    #[inline(always)]
    fn free(target: usize) -> usize {
        if matches!(Self::RULE, Product::Outer) { target } else { !(target | A::SIGNATURE.null_mask()) }
    }

    /// The left and the right generators that give those of `target`, with this part of the free ones.
    #[inline(always)]
    fn pair(target: usize, part: usize) -> (usize, usize) {
        if matches!(Self::RULE, Product::RightContraction) {
            (target ^ part, part)
        } else {
            (part, target ^ part)
        }
    }

    /// Adds the terms that the tiles at the masks `left` and `right` give to the block at `target` in a tile.
    #[inline(always)]
    fn add_tiles<V: Lanes<Item = F>>(
        sums: &mut [V; BLOCK],
        (a, b): (&[F], &[F]),
        (left, right): (usize, usize),
        target: usize,
    ) {
        let a = &a[((left ^ Self::COMPLEMENT) % A::LEN) & !(Self::TILE - 1)..][..Self::TILE];
        let b = &b[(right % A::LEN) & !(Self::TILE - 1)..][..Self::TILE];
        // The left tile's generators pass the right tile's, and then those within it: an even or an odd number.
        let is_negative = is_odd(A::SIGNATURE.flips(left) & right);
        let signs = [V::zero().negate_if(is_negative), V::zero().negate_if(is_negative != is_odd(left))];
        repeat!(Self::TILE / BLOCK, |block| {
            if (block * BLOCK) & !Self::free(target) == 0 {
                let (left, right) = Self::pair(target, block * BLOCK);
                count!(BLOCK / V::WIDTH, |column| {
                    let right = right + column * V::WIDTH;
                    let other = V::at(b, right / V::WIDTH).xor(signs[usize::from(is_odd(right))]);
                    let sign = if is_odd(A::SIGNATURE.flips(left) & right) { -1 } else { 1 };
                    count!(BLOCK, |own| {
                        let (high, row) = (own / V::WIDTH, own % V::WIDTH);
                        let term = V::splat(a[((left + own) ^ Self::COMPLEMENT) % Self::TILE]) * other;
                        let sum = &mut sums[(high ^ column) * V::WIDTH + row];
                        match sign * Self::FACTORS[high * V::WIDTH][column * V::WIDTH] {
                            0 => {}
                            1 => *sum = *sum + term,
                            _ => *sum = *sum - term,
                        }
                    });
                });
                count!(BLOCK, |at| sums[at] = sums[at].pinned());
            }
        });
    }

    /// The vector of the result at `index`, from one sum for each value of the left blade's low bits.
    #[inline(always)]
    fn total<V: Lanes<Item = F>>(rows: &mut [V], index: usize) -> V {
        repeat!(V::WIDTH, |row| {
            let kept = inlined!(|lane: usize| if Self::FACTORS[row][lane] == 0 { F::ZERO } else { F::ALL });
            rows[row] =
                rows[row].negate_odd(A::SIGNATURE.flips(row) ^ passing::<V>(index)).and(V::from_fn(kept));
        });
        repeat!(V::WIDTH - 1, |pair| fold_row(rows, V::WIDTH - 1 - pair));
        rows[0]
    }
}

impl<const KIND: usize, A: Algebra, F: Native> Kernel<F> for Nested<'_, KIND, A, F> {
    /// Each bit in the lanes idles a quarter of them and doubles the sums to fold, which only a long product repays.
    const MAX_LANES: usize = if A::DIMENSION < 6 { 4 } else { BLOCK };
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) {
        let (a, b) = if Self::COMPLEMENT > 0 { (self.b, self.a) } else { (self.a, self.b) };
        let mut signed = Buffer::<A, F>::new();
        count!(A::LEN / V::WIDTH, |index| {
            let vector = V::operand(b.as_ref(), index ^ (Self::COMPLEMENT / V::WIDTH));
            vector
                .xor_lanes(Self::COMPLEMENT)
                .negate_odd(passing::<V>(index))
                .pinned()
                .put(signed.0.as_mut(), index);
        });
        for tile in (0..A::LEN / Self::TILE).map(|tile| tile * Self::TILE) {
            repeat!(Self::TILE / BLOCK, |block| {
                let (free, target) = (Self::free(tile) & (A::LEN - Self::TILE), block * BLOCK);
                // Left to itself, the compiler keeps every factor that it has loaded, and spills most of them.
                let a = if A::LEN > 16 { black_box(a) } else { a };
                let (mut sums, mut part) = ([-V::zero(); BLOCK], free);
                loop {
                    Self::add_tiles::<V>(
                        &mut sums,
                        (a.as_ref(), signed.0.as_ref()),
                        Self::pair(tile, part),
                        target,
                    );
                    if part == 0 {
                        break;
                    }
                    part = (part - 1) & free;
                }
                count!(BLOCK / V::WIDTH, |column| {
                    let index = (tile + target) / V::WIDTH + column;
                    let vector =
                        Self::total::<V>(&mut sums[column * V::WIDTH..], index).xor_lanes(Self::COMPLEMENT);
                    let (out, index) = (self.out.as_mut(), index ^ (Self::COMPLEMENT / V::WIDTH));
                    write::<A, V>(out, index, read::<A, V>(out, index) + vector);
                });
            });
        }
    }
}
