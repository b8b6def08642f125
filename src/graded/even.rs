//! The product of two even elements at n = 3 and 4, such as rotors and motors, in the vectors that every CPU has.
//!
//! It is too short to repay a choice of instruction set. Each sum has the order of the listed product, and so its bits.

use clifford_kit_core::{ConstScalar, Signature};

use crate::blades::Blades;
use crate::dense::algebra::Algebra;
use crate::native::same_value;
use crate::numbers::Coefficient;
use crate::simd::{Lanes, Native};

/// Whether all three types are the even one, and a null generator, if there is one, leaves whole vectors to skip.
pub const fn applies<G: Algebra, A: Blades<T>, B: Blades<T>, C: Blades<T>, T: Coefficient>() -> bool {
    const fn is_even(blades: &[u16], len: usize) -> bool {
        2 * blades.len() == len && blades[0] == 0
    }
    matches!((G::DIMENSION, G::SIGNATURE.null_mask()), (3, 0) | (4, 0 | 1))
        && is_even(A::BLADES, G::LEN)
        && is_even(B::BLADES, G::LEN)
        && is_even(C::BLADES, G::LEN)
}

/// Where the blade with an index in mask order lies among the lanes. Places multiply by XOR, as masks do, and the blades
/// with the null generator come last.
const fn place(signature: Signature, index: usize) -> usize {
    if signature.r() == 0 { index } else { (index >> 1) | (mask(index) & 1) << 2 }
}

const fn mask(index: usize) -> usize {
    index << 1 | index.count_ones() as usize & 1
}

struct Signs<G>(G);

impl<G: Algebra> Signs<G> {
    /// The place of each index, and the index at each place.
    const ORDERS: [[usize; 8]; 2] = {
        let (mut places, mut indices, mut index) = ([0; 8], [0; 8], 0);
        while index < 8 {
            places[index] = place(G::SIGNATURE, index);
            indices[places[index]] = index;
            index += 1;
        }
        [places, indices]
    };
    const PLACES: [usize; 8] = Self::ORDERS[0];
    const INDICES: [usize; 8] = Self::ORDERS[1];

    /// For each index of the left factor, the sign of its term at each place of the product.
    const TABLE: [[i8; 8]; 8] = {
        let (mut table, mut pair) = ([[0; 8]; 8], 0);
        while pair < 64 {
            let (left, right) = (pair / 8, pair % 8);
            table[left][place(G::SIGNATURE, left ^ right)] =
                G::SIGNATURE.product_sign(mask(left), mask(right));
            pair += 1;
        }
        table
    };
}

#[inline(always)]
pub fn product<G: Algebra, T: Coefficient, V: Lanes>(a: &[T], b: &[T], out: &mut [T]) {
    let at = inlined!(|values: &[T], index: usize| same_value::<V::Item>(values[index]));
    let (mut ordered, mut right, mut sums) = ([ConstScalar::ZERO; 8], [V::zero(); 4], [V::zero(); 4]);
    // Whole vectors come first. The compiler would otherwise gather the lanes by loads that span two stores.
    count!(G::LEN / 2 / V::WIDTH, |part| {
        V::from_fn(inlined!(|lane| at(b, part * V::WIDTH + lane))).pinned().put(&mut ordered, part);
    });
    count!(G::LEN / 2 / V::WIDTH, |part| {
        right[part] =
            V::from_fn(inlined!(|lane| ordered[Signs::<G>::INDICES[part * V::WIDTH + lane]])).pinned();
    });
    repeat!(G::LEN / 2, 8, |left| {
        let (factor, shift) = (V::splat(at(a, left)), Signs::<G>::PLACES[left]);
        repeat!(G::LEN / 2 / V::WIDTH, 4, |part| {
            let signs = &Signs::<G>::TABLE[left][part * V::WIDTH..];
            if signs[0] != 0 {
                let flips = V::from_fn(inlined!(|lane: usize| {
                    V::Item::SIGNS[usize::from(signs[lane] != signs[0])][0]
                }));
                let term = factor * right[part ^ (shift / V::WIDTH)].xor_lanes(shift % V::WIDTH).xor(flips);
                sums[part] = match (left, signs[0]) {
                    (0, _) => term,
                    (_, 1) => sums[part] + term,
                    _ => sums[part] - term,
                };
            }
        });
    });
    repeat!(G::LEN / 2 / V::WIDTH, 4, |part| {
        let numbers = sums[part].pinned().numbers();
        count!(V::WIDTH, |lane| out[Signs::<G>::INDICES[part * V::WIDTH + lane]] = same_value(numbers[lane]));
    });
}
