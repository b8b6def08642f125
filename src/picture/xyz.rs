//! Plain coordinates.

use core::ops::{Add, Div, Mul, Neg, Sub};

/// A position or a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Xyz(pub [f64; 3]);

impl Xyz {
    pub const ZERO: Self = Self([0.0; 3]);
    pub const AXES: [Self; 3] = [Self([1.0, 0.0, 0.0]), Self([0.0, 1.0, 0.0]), Self([0.0, 0.0, 1.0])];
    pub const NAMES: [&str; 3] = ["x", "y", "z"];

    pub fn map(self, f: impl Fn(f64) -> f64) -> Self {
        Self(self.0.map(f))
    }

    pub fn zip(self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        Self([0, 1, 2].map(|axis| f(self.0[axis], other.0[axis])))
    }

    pub fn is_finite(self) -> bool {
        self.0.iter().all(|value| value.is_finite())
    }

    /// The axis along which it is longest.
    pub fn main_axis(self) -> usize {
        (1..3).fold(0, |best, axis| if self.0[axis].abs() > self.0[best].abs() { axis } else { best })
    }

    pub fn largest(self) -> f64 {
        self.0[self.main_axis()].abs()
    }

    pub fn length(self) -> f64 {
        self.0.into_iter().fold(0.0, f64::hypot)
    }

    /// The same direction at length 1, unless it has none.
    pub fn unit(self) -> Option<Self> {
        let scaled = self / self.largest();
        scaled.is_finite().then(|| scaled / scaled.length())
    }

    pub fn dot(self, other: Self) -> f64 {
        self.zip(other, f64::mul).0.iter().sum()
    }

    pub fn cross(self, other: Self) -> Self {
        Self([(1, 2), (2, 0), (0, 1)].map(|(i, j)| self.0[i] * other.0[j] - self.0[j] * other.0[i]))
    }

    /// The part that is normal to a unit vector.
    pub fn across(self, unit: Self) -> Self {
        self - unit * self.dot(unit)
    }

    /// Two unit vectors whose cross product is this one. The first is as near to `preferred` as it can be.
    pub fn tangents(self, preferred: Self) -> [Self; 2] {
        let fallback = Self::AXES[(self.main_axis() + 1) % 3];
        let first = preferred.across(self);
        let first = if first.length() > 1e-6 { first } else { fallback.across(self) };
        let first = first / first.length();
        [first, self.cross(first)]
    }
}

impl Add for Xyz {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.zip(other, f64::add)
    }
}

impl Sub for Xyz {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.zip(other, f64::sub)
    }
}

impl Neg for Xyz {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(f64::neg)
    }
}

impl Mul<f64> for Xyz {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        self.map(|value| value * factor)
    }
}

impl Div<f64> for Xyz {
    type Output = Self;

    fn div(self, divisor: f64) -> Self {
        self.map(|value| value / divisor)
    }
}
