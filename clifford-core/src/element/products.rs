//! The bilinear products, as rules on pairs of blades, and the direct sum that applies a rule.

use core::mem;

use crate::blade::{Grades, bits, is_odd, odd_above, reorders_oddly};
use crate::{Scalar, Signature, scratch};

/// A product that takes each pair of blades to a signed blade or to zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Product {
    /// The algebra's own product.
    Geometric,
    /// Grade j + k.
    Outer,
    /// The outer product of the complements, complemented back.
    Regressive,
    /// Grade |j − k|.
    Inner,
    /// Grade k − j.
    LeftContraction,
    /// Grade j − k.
    RightContraction,
    /// (ab − ba)/2.
    Commutator,
    /// (ab + ba)/2.
    Anticommutator,
}

/// The blades that have every `required` generator and no `forbidden` one.
#[derive(Clone, Copy)]
struct Pattern {
    required: usize,
    forbidden: usize,
}

/// How one left blade multiplies every right blade.
#[derive(Clone, Copy)]
struct Row {
    /// A right blade contributes if it matches either.
    patterns: [Pattern; 2],
    /// It must also share an odd number of generators with this mask exactly if the flag is set.
    parity: (usize, bool),
    /// The term is negative if it shares an odd number with this mask, the opposite if the flag is set.
    sign: (usize, bool),
    /// The term's blade is the right blade XOR this.
    offset: usize,
}

impl Product {
    /// Every product, each at the index of its discriminant.
    pub const ALL: [Self; 8] = [
        Self::Geometric,
        Self::Outer,
        Self::Regressive,
        Self::Inner,
        Self::LeftContraction,
        Self::RightContraction,
        Self::Commutator,
        Self::Anticommutator,
    ];

    #[inline]
    const fn row(self, signature: Signature, left: usize) -> Row {
        let absent = signature.full_mask() ^ left;
        let null = left & signature.null_mask();
        let any = Pattern { required: 0, forbidden: null };
        let above = Pattern { required: left, forbidden: null };
        let below = Pattern { required: 0, forbidden: null | absent };
        // A generator anticommutes with a blade when the blade has an odd number of others.
        let anticommuting = if is_odd(left) { absent } else { left };
        let mut row = Row {
            patterns: [any; 2],
            parity: (0, false),
            sign: (signature.flips(left), false),
            offset: left,
        };
        match self {
            Self::Geometric => {}
            Self::Outer => row.patterns = [Pattern { required: 0, forbidden: left }; 2],
            Self::Inner => row.patterns = [above, below],
            Self::LeftContraction => row.patterns = [above; 2],
            Self::RightContraction => row.patterns = [below; 2],
            Self::Commutator => row.parity = (anticommuting, true),
            Self::Anticommutator => row.parity = (anticommuting, false),
            Self::Regressive => {
                // The sign is that of sorting the complement of the right blade before that of the left.
                let flips = odd_above(absent) ^ if is_odd(absent) { left } else { absent };
                row.patterns = [Pattern { required: absent, forbidden: 0 }; 2];
                row.sign = (flips, is_odd(flips));
                row.offset = absent;
            }
        }
        row
    }

    /// A bit for each of the first 64 blades with which the blade `left` has a term.
    pub const fn partners(self, signature: Signature, left: usize) -> u64 {
        self.row(signature, left).admitted(0)
    }

    /// The blade that the blades `left` and `right` give, and its factor 1, -1 or 0.
    pub const fn term(self, signature: Signature, left: usize, right: usize) -> (usize, i8) {
        let row = self.row(signature, left);
        let (chunk, bit) = (right / 64, right % 64);
        let sign = 1 - 2 * (walsh(row.sign, chunk) >> bit & 1) as i8;
        (row.offset ^ right, sign * (row.admitted(chunk) >> bit & 1) as i8)
    }
}

/// The 64 blades of a chunk that have each of the first six generators.
const HAVING: [u64; 6] = [
    0xAAAA_AAAA_AAAA_AAAA,
    0xCCCC_CCCC_CCCC_CCCC,
    0xF0F0_F0F0_F0F0_F0F0,
    0xFF00_FF00_FF00_FF00,
    0xFFFF_0000_FFFF_0000,
    0xFFFF_FFFF_0000_0000,
];

/// For each mask of the first six generators, the blades that have an odd number of them, all, and none.
const TABLES: [[u64; 3]; 64] = {
    let mut tables = [[0, !0, !0]; 64];
    let mut mask = 1;
    while mask < 64 {
        let [odd, all, none] = tables[mask & (mask - 1)];
        let having = HAVING[mask.trailing_zeros() as usize];
        tables[mask] = [odd ^ having, all & having, none & !having];
        mask += 1;
    }
    tables
};

/// The blades of a chunk that share an odd number of generators with a mask, or with the flag the others.
#[inline]
const fn walsh((mask, flag): (usize, bool), chunk: usize) -> u64 {
    let odd = TABLES[mask % 64][0];
    if is_odd((mask / 64) & chunk) == flag { odd } else { !odd }
}

impl Pattern {
    #[inline]
    const fn matches(self, chunk: usize) -> u64 {
        if (self.required / 64) & !chunk != 0 || (self.forbidden / 64) & chunk != 0 {
            return 0;
        }
        TABLES[self.required % 64][1] & TABLES[self.forbidden % 64][2]
    }
}

impl Row {
    /// The blades of a chunk that contribute.
    #[inline]
    const fn admitted(self, chunk: usize) -> u64 {
        (self.patterns[0].matches(chunk) | self.patterns[1].matches(chunk)) & !walsh(self.parity, chunk)
    }
}

/// Overwrites `out` with the sum of the product's terms. Zeros cost nothing, and stay exact.
pub fn direct<T: Scalar>(product: Product, signature: Signature, a: &[T], b: &[T], out: &mut [T]) {
    out.fill(T::zero());
    let mut sum = |occupied: &mut [u64]| {
        for (mask, _) in b.iter().enumerate().filter(|(_, value)| !value.is_zero()) {
            occupied[mask / 64] |= 1 << (mask % 64);
        }
        for (left, value) in a.iter().enumerate().filter(|(_, value)| !value.is_zero()) {
            let row = product.row(signature, left);
            let signed = [value.clone(), -value.clone()];
            for (chunk, occupied) in occupied.iter().enumerate().filter(|(_, word)| **word != 0) {
                let signs = walsh(row.sign, chunk);
                for bit in bits(occupied & row.admitted(chunk)) {
                    let right = chunk * 64 + bit;
                    let term = signed[(signs >> bit & 1) as usize].clone() * b[right].clone();
                    let slot = &mut out[row.offset ^ right];
                    *slot = mem::replace(slot, T::zero()) + term;
                }
            }
        }
    };
    if b.len() <= 64 { sum(&mut [0]) } else { scratch::with(b.len() / 64, 0, sum) }
}

/// The factor of a blade's term in the scalar part of a product whose left operand has `negated` grades.
#[inline]
pub const fn scalar_sign(signature: Signature, mask: usize, negated: Grades) -> i8 {
    let square = signature.product_sign(mask, mask);
    if negated.has_blade(mask) { -square } else { square }
}

/// The scalar part of the product of `a`, with some grades negated, and `b`.
pub fn scalar<T: Scalar>(signature: Signature, a: &[T], b: &[T], negated: Grades) -> T {
    a.iter().zip(b).enumerate().fold(T::zero(), |sum, (mask, (a, b))| {
        match scalar_sign(signature, mask, negated) {
            0 => sum,
            1 => sum + a.clone() * b.clone(),
            _ => sum - a.clone() * b.clone(),
        }
    })
}

/// A map that takes each blade to the signed blade of the other generators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duality {
    /// b ∧ rc(b) = I.
    RightComplement,
    /// lc(b) ∧ b = I.
    LeftComplement,
    /// x·I⁻¹, or with null generators the right complement.
    Dual,
    /// The inverse of `Dual`.
    Undual,
}

impl Duality {
    /// Whether the image of the blade `mask` is negative.
    #[inline]
    pub const fn negates(self, signature: Signature, mask: usize) -> bool {
        let full = signature.full_mask();
        match (self, signature.null_mask()) {
            (Self::Dual, 0) => signature.product_sign(mask, full) != signature.product_sign(full, full),
            (Self::Undual, 0) => signature.product_sign(mask, full) < 0,
            (Self::RightComplement | Self::Dual, _) => reorders_oddly(mask, full ^ mask),
            (Self::LeftComplement | Self::Undual, _) => reorders_oddly(full ^ mask, mask),
        }
    }
}
