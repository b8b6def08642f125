//! The value of a polynomial at one fixed, patternless point, modulo the prime 2⁶¹ − 1.
//!
//! Different polynomials of degree d agree there with a chance of d in 2⁶¹, so equal values stand for equal
//! polynomials. That finds terms that vanish or repeat without expanding anything.

use std::ops::{Add, Mul, Neg};

const PRIME: u64 = (1 << 61) - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fingerprint(u64);

impl Fingerprint {
    pub const ZERO: Self = Self(0);

    pub fn of_integer(value: i64) -> Self {
        Self(value.rem_euclid(PRIME as i64) as u64)
    }

    /// The coordinate of the point for one input: its index, thoroughly mixed.
    pub fn of_input(index: usize) -> Self {
        let mix = |value: u64, _| (value ^ value >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_add(1);
        Self((0..4).fold(index as u64 + 1, mix) % PRIME)
    }

    /// By Fermat's little theorem.
    pub fn reciprocal(self) -> Self {
        (0..61).rev().fold(Self(1), |power, bit| {
            if (PRIME - 2) >> bit & 1 == 1 { power * power * self } else { power * power }
        })
    }

    /// What a value has in common with its negation.
    pub fn unsigned(self) -> Self {
        self.min(-self)
    }
}

impl Add for Fingerprint {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self((self.0 + other.0) % PRIME)
    }
}

impl Mul for Fingerprint {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self((u128::from(self.0) * u128::from(other.0) % u128::from(PRIME)) as u64)
    }
}

impl Neg for Fingerprint {
    type Output = Self;

    fn neg(self) -> Self {
        Self((PRIME - self.0) % PRIME)
    }
}
