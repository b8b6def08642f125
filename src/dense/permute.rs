//! Moves numbers between the order of masks and the order of slots, a vector at a time.
//!
//! Either order is a linear function of the other, over the bits of the index. So every vector draws on the same
//! few vectors, relative to where its first lane lies, and the generator picks a representation in which that is one or two.

use super::algebra::Algebra;
use super::buffer::{read, write};
use crate::simd::{Lanes, MAX_WIDTH, Native, Order};

/// Where the lanes of a vector come from. No order straddles a cache line.
#[repr(C, align(64))]
struct Permutation {
    /// The order of the lanes, for each lane that the first may come from.
    orders: [Order; MAX_WIDTH],
    /// The number of vectors that it draws on.
    sources: usize,
    /// The index of each, XOR that of the first.
    offsets: [usize; MAX_WIDTH],
    /// For each lane, which of them has it.
    owners: [usize; MAX_WIDTH],
}

impl Permutation {
    const fn new<V: Lanes>(table: &[u16]) -> Self {
        let words = size_of::<V::Item>() / 4;
        let mut lanes = Self {
            sources: 0,
            offsets: [0; MAX_WIDTH],
            owners: [0; MAX_WIDTH],
            orders: [[0; MAX_WIDTH]; MAX_WIDTH],
        };
        let mut lane = 0;
        while lane < V::WIDTH && lane < table.len() {
            let (offset, from) = (table[lane] as usize / V::WIDTH, table[lane] as usize % V::WIDTH);
            let mut owner = 0;
            while owner < lanes.sources && lanes.offsets[owner] != offset {
                owner += 1;
            }
            lanes.sources += (owner == lanes.sources) as usize;
            (lanes.offsets[owner], lanes.owners[lane]) = (offset, owner);
            let mut at = 0;
            while at < V::WIDTH * words {
                lanes.orders[at / words][lane * words + at % words] = (at ^ (from * words)) as u32;
                at += 1;
            }
            lane += 1;
        }
        lanes
    }
}

/// The permutations of one algebra and one type of vector.
struct Permutations<A, V, const TO_SLOTS: bool>(A, V);

impl<A: Algebra, V: Lanes, const TO_SLOTS: bool> Permutations<A, V, TO_SLOTS> {
    /// For each number of the result, its index in the source.
    const TABLE: &[u16] = if TO_SLOTS { A::MATRICES.blades } else { A::MATRICES.slots };
    const LANES: &Permutation = &Permutation::new::<V>(Self::TABLE);
    /// Whether permuting whole vectors beats loading each lane.
    const PERMUTES: bool = size_of::<V>() >= 32 && 2 * Self::LANES.sources <= V::WIDTH;
}

/// Whether each vector of slots is one vector of coefficients.
pub const fn is_one_to_one<A: Algebra, V: Lanes>() -> bool {
    Permutations::<A, V, false>::PERMUTES && Permutations::<A, V, false>::LANES.sources == 1
}

/// The vector at `index` in the other order.
#[inline(always)]
pub fn gather<A: Algebra, V: Lanes, const TO_SLOTS: bool>(values: &[V::Item], index: usize) -> V {
    let table = &Permutations::<A, V, TO_SLOTS>::TABLE[index % (A::LEN / V::WIDTH) * V::WIDTH..][..V::WIDTH];
    if const { !Permutations::<A, V, TO_SLOTS>::PERMUTES } {
        return V::from_fn(
            #[inline(always)]
            |lane| values[usize::from(table[lane]) % A::LEN],
        );
    }
    let (lanes, first) = (Permutations::<A, V, TO_SLOTS>::LANES, usize::from(table[0]));
    let order = &lanes.orders[first % V::WIDTH];
    if const { Permutations::<A, V, TO_SLOTS>::LANES.sources == 1 } {
        return read::<A, V>(values, first / V::WIDTH).permute(order);
    }
    let mut vector = V::zero();
    count!(Permutations::<A, V, TO_SLOTS>::LANES.sources, |source| {
        let owned = V::from_fn(
            #[inline(always)]
            |lane| if lanes.owners[lane] == source { V::Item::ALL } else { V::Item::with_bits(0) },
        );
        let part = read::<A, V>(values, (first / V::WIDTH) ^ lanes.offsets[source]);
        vector = owned.select(part.permute(order), vector);
    });
    vector
}

/// Writes the vector of slots at `index` to the coefficients, if the two are [one to one](is_one_to_one).
#[inline(always)]
pub fn scatter<A: Algebra, V: Lanes>(out: &mut [V::Item], index: usize, vector: V) {
    let mask = usize::from(A::MATRICES.blades[index % (A::LEN / V::WIDTH) * V::WIDTH]);
    let first = usize::from(A::MATRICES.slots[mask % V::WIDTH]);
    write::<A, V>(
        out,
        mask / V::WIDTH,
        vector.permute(&Permutations::<A, V, false>::LANES.orders[first % V::WIDTH]),
    );
}
