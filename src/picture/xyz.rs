//! Plain coordinates.

use core::convert::identity;
use core::ops::{Add, Div, Mul, Neg, Sub};

/// A position or a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Xyz(pub [f64; 3]);

impl Xyz {
    pub const ZERO: Self = Self([0.0; 3]);
    pub const AXES: [Self; 3] = [Self([1.0, 0.0, 0.0]), Self([0.0, 1.0, 0.0]), Self([0.0, 0.0, 1.0])];
    pub const NAMES: [&str; 3] = ["x", "y", "z"];

    fn splat(value: f64) -> Self {
        Self([value; 3])
    }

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

macro_rules! operators {
    ($($Trait:ident $method:ident($Other:ty): $others:expr;)*) => {$(
        impl $Trait<$Other> for Xyz {
            type Output = Self;

            fn $method(self, other: $Other) -> Self {
                self.zip($others(other), f64::$method)
            }
        }
    )*};
}

operators! {
    Add add(Xyz): identity;
    Sub sub(Xyz): identity;
    Mul mul(f64): Xyz::splat;
    Div div(f64): Xyz::splat;
}

impl Neg for Xyz {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(f64::neg)
    }
}
