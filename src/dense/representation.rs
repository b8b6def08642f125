//! The smallest real representation of an algebra, as the generator derived it.
//!
//! The algebra is one or two *blocks* of `side` × `side` matrices, whose entries are real, complex or
//! quaternions: 1, 2 or 4 *units*. With null generators there is one such *plane* for each subset of them.
//! The numbers lie by plane, block, row, column and unit. Each blade is ± the matrix Zᶻ·Xˣ times one unit,
//! and has the *slot* in row z and column x; a Walsh–Hadamard transform over z then gives the entries.
//!
//! Within a run of 16 slots z also varies, by a linear function of the position: the *twist*. It brings
//! neighbouring coefficients into one vector, and after the transform it is only a sign.

use clifford_kit_core::Signature;
use clifford_kit_core::blade::is_odd;

use crate::simd::{Lanes, MAX_WIDTH, Native};

/// The size of the matrices, and where each blade goes.
#[derive(Clone, Copy)]
pub struct Representation {
    pub(super) side: usize,
    pub(super) units: usize,
    pub(super) blocks: usize,
    /// The mask in each slot.
    pub(super) blades: &'static [u16],
    /// The slot of each mask.
    pub(super) slots: &'static [u16],
    /// The few patterns of signs that a run of slots can have, in both float types.
    pub(super) signs: (&'static [f32], &'static [f64]),
    /// The pattern of each run.
    pub(super) runs: &'static [u8],
    /// For each row of a plane, the bits of a position that the twist makes negate it.
    pub(super) twists: &'static [u8],
}

impl Representation {
    /// That of an algebra too small to use one.
    pub const NONE: Self = Self {
        side: 1,
        units: 1,
        blocks: 1,
        blades: &[],
        slots: &[],
        signs: (&[], &[]),
        runs: &[],
        twists: &[],
    };

    /// The numbers in a row.
    #[inline(always)]
    pub(super) const fn row(self) -> usize {
        self.side * self.units
    }

    /// Whether a row is long enough for the widest vectors.
    pub(super) const fn is_long<F>(self) -> bool {
        self.row() * size_of::<F>() >= 128
    }

    /// The numbers in a block.
    #[inline(always)]
    pub(super) const fn block(self) -> usize {
        self.side * self.row()
    }

    /// The rows in a plane.
    #[inline(always)]
    pub(super) const fn rows(self) -> usize {
        self.blocks * self.side
    }

    /// The numbers in a plane.
    #[inline(always)]
    pub(super) const fn plane(self) -> usize {
        self.blocks * self.block()
    }

    /// The signs of the run that holds a slot.
    #[inline(always)]
    pub(super) fn signs<F: Native>(self, slot: usize) -> &'static [F] {
        let pattern = usize::from(self.runs[slot / MAX_WIDTH]) % PATTERNS;
        &F::pick(self.signs.0, self.signs.1)[pattern * MAX_WIDTH..][..MAX_WIDTH]
    }

    /// The mask and the sign of a slot.
    #[inline(always)]
    pub(super) fn blade<F: Native>(self, slot: usize) -> (usize, F) {
        (usize::from(self.blades[slot]) % self.blades.len(), self.signs(slot)[slot % MAX_WIDTH])
    }

    /// The number of planes.
    #[inline(always)]
    pub(super) const fn planes(self) -> usize {
        self.blades.len() / self.plane()
    }
}

/// The most patterns of signs. A sign is quadratic in the bits of its slot, so two runs differ by an affine function.
const PATTERNS: usize = 2 * MAX_WIDTH;

/// The tables of a [`Representation`] with `LEN` slots in `RUNS` runs. No vector of signs straddles a cache line.
#[repr(C, align(64))]
pub struct SlotTables<const LEN: usize, const RUNS: usize> {
    signs: ([f32; PATTERNS * MAX_WIDTH], [f64; PATTERNS * MAX_WIDTH]),
    blades: [u16; LEN],
    slots: [u16; LEN],
    runs: [u8; RUNS],
}

impl<const LEN: usize, const RUNS: usize> SlotTables<LEN, RUNS> {
    /// The tables for the mask of each bit of a slot, and for each run a bit for each blade that is negated.
    pub const fn new(masks: &[u16], negated: [u16; RUNS]) -> Self {
        let signs = ([1.0; PATTERNS * MAX_WIDTH], [1.0; PATTERNS * MAX_WIDTH]);
        let mut tables = Self { blades: [0; LEN], slots: [0; LEN], signs, runs: [0; RUNS] };
        let mut slot = 1;
        while slot < LEN {
            let mask = tables.blades[slot & (slot - 1)] ^ masks[slot.trailing_zeros() as usize];
            (tables.blades[slot], tables.slots[mask as usize]) = (mask, slot as u16);
            slot += 1;
        }
        let mut run = 0;
        while run < RUNS {
            // An affine function is known by its values at lanes 0, 1, 2, 4 and 8.
            let bits = negated[run] as usize;
            let pattern = bits & 0b111 | bits >> 1 & 0b1000 | bits >> 4 & 0b1_0000;
            tables.runs[run] = pattern as u8;
            let mut lane = 0;
            while lane < MAX_WIDTH {
                if bits >> lane & 1 == 1 {
                    let at = pattern * MAX_WIDTH + lane;
                    (tables.signs.0[at], tables.signs.1[at]) = (-1.0, -1.0);
                }
                lane += 1;
            }
            run += 1;
        }
        tables
    }

    /// The representation with these tables.
    pub const fn representation(
        &'static self,
        side: usize,
        units: usize,
        blocks: usize,
        twists: &'static [u8],
    ) -> Representation {
        Representation {
            side,
            units,
            blocks,
            blades: &self.blades,
            slots: &self.slots,
            signs: (&self.signs.0, &self.signs.1),
            runs: &self.runs,
            twists,
        }
    }
}

/// The quaternions, whose first two units are the complex numbers.
pub(super) const QUATERNIONS: Signature = Signature::from_masks(2, 0b11, 0, 1);

/// Multiplies the vector at `index` of a row by a unit, from the left. Returns where the product belongs.
#[inline(always)]
pub(super) fn times_unit<V: Lanes>(unit: usize, vector: V, index: usize) -> (V, usize) {
    let flips = QUATERNIONS.flips(unit);
    let signed = vector.negate_odd(flips).xor_lanes(unit);
    (if is_odd((flips / V::WIDTH) & index) { -signed } else { signed }, index ^ (unit / V::WIDTH))
}
