//! The `f32` product of two even elements at n = 3 and 4, such as rotors and motors, in the vectors that every CPU has.
//!
//! It is too short to repay a choice of instruction set, and in `f64` two lanes do not repay their shuffles. Each sum
//! has the order of the listed product, and so its bits.

use crate::blades::Blades;
use crate::dense::algebra::Algebra;
use crate::native::same_value;
use crate::numbers::Coefficient;
use crate::simd::{Lanes, Registers};

type Baseline = <f32 as Registers>::Baseline;

/// Whether all three types are the even one, and a null generator, if there is one, leaves whole vectors to skip.
pub const fn applies<G: Algebra, A: Blades<T>, B: Blades<T>, C: Blades<T>, T: Coefficient>() -> bool {
    const fn is_even(blades: &[u16], len: usize) -> bool {
        let mut index = 0;
        while index < blades.len() && blades[index].count_ones().is_multiple_of(2) {
            index += 1;
        }
        2 * index == len && index == blades.len()
    }
    matches!((T::FLOAT_BITS, G::DIMENSION, G::SIGNATURE.null_mask()), (32, 3, 0) | (32, 4, 0 | 1))
        && is_even(A::BLADES, G::LEN)
        && is_even(B::BLADES, G::LEN)
        && is_even(C::BLADES, G::LEN)
}

/// Where the coefficients lie among the lanes of two vectors. Places multiply by XOR, as masks do, and the blades with
/// the null generator come last.
struct Layout {
    /// For each index in mask order.
    places: [usize; 8],
    /// For each place.
    indices: [usize; 8],
    /// For each index of the left factor, the sign of its term at each place of the product.
    signs: [[i8; 8]; 8],
}

impl Layout {
    const fn of<G: Algebra>() -> Self {
        const fn mask(index: usize) -> usize {
            index << 1 | index.count_ones() as usize & 1
        }
        let (mut this, mut pair) = (Self { places: [0; 8], indices: [0; 8], signs: [[0; 8]; 8] }, 0);
        while pair < 64 {
            let (left, index) = (pair / 8, pair % 8);
            let place = if G::SIGNATURE.r() == 0 { index } else { index >> 1 | (mask(index) & 1) << 2 };
            (this.places[index], this.indices[place]) = (place, index);
            this.signs[left][place] = G::SIGNATURE.product_sign(mask(left), mask(left ^ index));
            pair += 1;
        }
        this
    }
}

#[inline(always)]
pub fn product<G: Algebra, T: Coefficient>(a: &[T], b: &[T], out: &mut [T]) {
    let Layout { places, indices, signs } = const { &Layout::of::<G>() };
    let (mut ordered, mut right, mut sums) = ([0.0; 8], [Baseline::zero(); 2], [Baseline::zero(); 2]);
    // Whole vectors come first. The compiler would otherwise gather the lanes by loads that span two stores.
    count!(G::LEN / 8, |part| {
        Baseline::from_fn(inlined!(|lane: usize| same_value(b[4 * part + lane])))
            .pinned()
            .put(&mut ordered, part);
    });
    count!(G::LEN / 8, |part| {
        right[part] = Baseline::from_fn(inlined!(|lane: usize| ordered[indices[4 * part + lane]])).pinned();
    });
    repeat!(G::LEN / 2, 8, |left| {
        let (factor, shift) = (Baseline::splat(same_value(a[left])), places[left]);
        repeat!(G::LEN / 8, 2, |part| {
            let signs = &signs[left][4 * part..];
            if signs[0] != 0 {
                let flips = Baseline::from_fn(inlined!(|lane: usize| if signs[lane] == signs[0] {
                    0.0
                } else {
                    -0.0
                }));
                let term = factor * right[part ^ (shift / 4)].xor_lanes(shift % 4).xor(flips);
                sums[part] = match (left, signs[0]) {
                    (0, _) => term,
                    (_, 1) => sums[part] + term,
                    _ => sums[part] - term,
                };
            }
        });
    });
    count!(G::LEN / 8, |part| {
        let numbers = sums[part].pinned().numbers();
        count!(4, |lane| out[indices[4 * part + lane]] = same_value(numbers[lane]));
    });
}
