//! Sets of grades: what a projection keeps, and what a conjugation negates.

/// A set of grades.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Grades(pub u32);

impl Grades {
    /// No grade.
    pub const NONE: Self = Self(0);
    /// Grades 0, 2, 4, ….
    pub const EVEN: Self = Self(0x5555_5555);
    /// Grades 1, 3, 5, ….
    pub const ODD: Self = Self(!Self::EVEN.0);

    /// What the grade involution negates.
    pub const GRADE_INVOLUTION: Self = Self::special(1);
    /// What reversion negates.
    pub const REVERSE: Self = Self::special(2);
    /// What the Clifford conjugation negates.
    pub const CLIFFORD_CONJUGATE: Self = Self(Self::GRADE_INVOLUTION.0 ^ Self::REVERSE.0);
    /// What the paper's △ = △₃ negates.
    pub const TRIANGLE: Self = Self::special(3);
    /// What the paper's bar negates: all but the scalar.
    pub const BAR: Self = Self(!1);

    /// The conjugations that have a sign mask: their name, which their constants spell in capitals, what they negate,
    /// and their method.
    pub const CONJUGATIONS: [(&str, Self, &str); 5] = [
        ("grade involution", Self::GRADE_INVOLUTION, "grade_involution"),
        ("reverse", Self::REVERSE, "reverse"),
        ("Clifford conjugate", Self::CLIFFORD_CONJUGATE, "clifford_conjugate"),
        ("triangle", Self::TRIANGLE, "special_conjugation(3)"),
        ("bar", Self::BAR, "bar"),
    ];

    /// Grade `k` alone.
    #[inline]
    pub const fn only(k: usize) -> Self {
        Self(if k < 32 { 1 << k } else { 0 })
    }

    /// The grades that are `k` modulo 4.
    #[inline]
    pub const fn quaternion_type(k: usize) -> Self {
        Self(0x1111_1111 << (k % 4))
    }

    /// The grades of the centre: 0, and for odd `dimension` the top one.
    #[inline]
    pub const fn center(dimension: usize) -> Self {
        Self(1 | (dimension as u32 & 1) << dimension)
    }

    /// What △ⱼ negates: the grades k whose binomial coefficient C(k, 2^(j-1)) is odd.
    ///
    /// By Lucas's theorem those have bit j - 1 set.
    ///
    /// # Panics
    /// If `j` is 0.
    #[inline]
    #[track_caller]
    pub const fn special(j: usize) -> Self {
        const WITH_BIT: [u32; 5] = [0xAAAA_AAAA, 0xCCCC_CCCC, 0xF0F0_F0F0, 0xFF00_FF00, 0xFFFF_0000];
        assert!(j > 0, "special conjugations are numbered from 1");
        Self(if j <= WITH_BIT.len() { WITH_BIT[j - 1] } else { 0 })
    }

    /// Whether the grade of the blade `mask` is in the set.
    #[inline]
    pub const fn has_blade(self, mask: usize) -> bool {
        self.0 >> mask.count_ones() & 1 == 1
    }

    /// One bit for each of `blade_count` blades, set if its grade is in the set, in words of 64.
    pub fn blade_bits(self, blade_count: usize) -> impl Iterator<Item = u64> {
        let bit = move |mask: usize| u64::from(self.has_blade(mask)) << (mask % 64);
        (0..blade_count).step_by(64).map(move |first| (first..blade_count).take(64).map(bit).sum())
    }

    /// Whether every grade of `other` is in the set.
    pub const fn includes(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }

    /// The grades in either set.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The grades of the set that an algebra of `dimension` generators has.
    #[must_use]
    pub const fn within(self, dimension: usize) -> Self {
        Self(self.0 & ((2 << dimension) - 1))
    }
}
