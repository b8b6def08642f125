//! A scalar of the user's own: the integers modulo a prime.

use std::ops::{Add, Div, Mul, Neg, Sub};

use clifford_kit::{Exact, Field, Scalar};

/// A residue modulo the prime `P`, which is below 2³².
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modulo<const P: u64>(pub u64);

/// A field so large that a false identity holds at a random point about once in 10⁷ tries, or less.
pub type Large = Modulo<2_147_483_647>;

impl<const P: u64> Add for Modulo<P> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self((self.0 + other.0) % P)
    }
}

impl<const P: u64> Sub for Modulo<P> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self((self.0 + P - other.0) % P)
    }
}

impl<const P: u64> Mul for Modulo<P> {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0 % P)
    }
}

impl<const P: u64> Neg for Modulo<P> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(0) - self
    }
}

impl<const P: u64> Div for Modulo<P> {
    type Output = Self;
    /// By Fermat, the reciprocal is the power P − 2.
    fn div(self, other: Self) -> Self {
        assert_ne!(other.0, 0, "division by zero");
        let step =
            |power: Self, bit: u32| power * power * if (P - 2) >> bit & 1 == 1 { other } else { Self(1) };
        self * (0..32).rev().fold(Self(1), step)
    }
}

impl<const P: u64> Scalar for Modulo<P> {
    type Kind = Exact;

    fn from_i32(value: i32) -> Self {
        Self(i64::from(value).rem_euclid(P as i64) as u64)
    }

    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl<const P: u64> Field for Modulo<P> {}
