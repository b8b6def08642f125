//! The smallest real representation of an algebra, as the generator derived it.
//!
//! The algebra is one or two *blocks* of `side` × `side` matrices, whose entries are real, complex or
//! quaternions: 1, 2 or 4 *units*. With null generators there is one such *plane* for each subset of them.
//! The numbers lie by plane, block, row, column and unit. Each blade is ± the matrix Zᶻ·Xˣ times one unit,
//! and has the *slot* in row z and column x; a Walsh–Hadamard transform over z then gives the entries.

use clifford_kit_core::Signature;
use clifford_kit_core::signature::is_odd;

use crate::simd::Lanes;

/// The shape of the matrices, and where each blade goes.
#[derive(Clone, Copy)]
pub struct Plan {
    pub(super) side: usize,
    pub(super) units: usize,
    pub(super) blocks: usize,
    /// The mask in each slot.
    pub(super) blades: &'static [u16],
    /// The slot of each mask.
    pub(super) slots: &'static [u16],
    /// The sign of each slot, in both float types.
    pub(super) signs: (&'static [f32], &'static [f64]),
}

impl Plan {
    /// The plan of an algebra too small to use one.
    pub const NONE: Self = Self { side: 1, units: 1, blocks: 1, blades: &[], slots: &[], signs: (&[], &[]) };

    /// The numbers in a row.
    #[inline(always)]
    pub(super) const fn row(self) -> usize {
        self.side * self.units
    }

    /// Whether a row is long enough for the widest vectors.
    pub(super) const fn is_long<F>(self) -> bool {
        self.row() * size_of::<F>() >= 256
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

    /// The number of planes.
    #[inline(always)]
    pub(super) const fn planes(self) -> usize {
        self.blades.len() / self.plane()
    }
}

/// The tables of a [`Plan`].
pub struct Placement<const LEN: usize> {
    blades: [u16; LEN],
    slots: [u16; LEN],
    signs: ([f32; LEN], [f64; LEN]),
}

impl<const LEN: usize> Placement<LEN> {
    /// The tables for the mask in each slot, written `!mask` where the blade is negated.
    pub const fn new(signed: [i16; LEN]) -> Self {
        let mut tables = Self { blades: [0; LEN], slots: [0; LEN], signs: ([1.0; LEN], [1.0; LEN]) };
        let mut slot = 0;
        while slot < LEN {
            let mut mask = signed[slot];
            if mask < 0 {
                mask = !mask;
                (tables.signs.0[slot], tables.signs.1[slot]) = (-1.0, -1.0);
            }
            tables.blades[slot] = mask as u16;
            tables.slots[mask as usize] = slot as u16;
            slot += 1;
        }
        tables
    }

    /// The plan with these tables.
    pub const fn plan(&'static self, side: usize, units: usize, blocks: usize) -> Plan {
        Plan {
            side,
            units,
            blocks,
            blades: &self.blades,
            slots: &self.slots,
            signs: (&self.signs.0, &self.signs.1),
        }
    }
}

/// The quaternions, whose first two units are the complex numbers.
const QUATERNIONS: Signature = Signature::from_masks(2, 0b11, 0, 1);

/// Multiplies the vector at `index` of a row by a unit, from the left. Returns where the product belongs.
#[inline(always)]
pub(super) fn times_unit<V: Lanes>(unit: usize, vector: V, index: usize) -> (V, usize) {
    let flips = QUATERNIONS.flips(unit);
    let signed = vector.negate_odd(flips).xor_lanes(unit);
    (if is_odd((flips / V::WIDTH) & index) { -signed } else { signed }, index ^ (unit / V::WIDTH))
}
