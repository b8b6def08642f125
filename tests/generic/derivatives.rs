//! A rounding scalar of the user's own: dual numbers, whose derivatives survive a singular value.

use std::ops::{Add, Div, Mul, Neg, Sub};

use clifford_kit::{Field, Real, Rounded, Scalar};
use fastrand::Rng;
use num_rational::BigRational;

use crate::reference::{assert_near, body, cl, eighths, exact, involution, rounded};

/// A value and its derivative.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Dual(f64, f64);

macro_rules! operators {
    ($($Op:ident::$op:ident, |$a:ident, $b:ident| $derivative:expr;)*) => {$(
        impl $Op for Dual {
            type Output = Self;
            fn $op(self, $b: Self) -> Self {
                let $a = self;
                Self($a.0.$op($b.0), $derivative)
            }
        }
    )*};
}

operators! {
    Add::add, |a, b| a.1.add(b.1);
    Sub::sub, |a, b| a.1.sub(b.1);
    Mul::mul, |a, b| a.1 * b.0 + a.0 * b.1;
    Div::div, |a, b| (a.1 - a.0 / b.0 * b.1) / b.0;
}

impl Neg for Dual {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0, -self.1)
    }
}

impl Scalar for Dual {
    type Kind = Rounded;

    fn from_i32(value: i32) -> Self {
        Self(value.into(), 0.0)
    }
}

impl Field for Dual {}

impl Real for Dual {
    const EPSILON: f64 = f64::EPSILON;

    fn from_f64(value: f64) -> Self {
        Self(value, 0.0)
    }

    fn to_f64(self) -> f64 {
        self.0
    }
}

#[test]
fn the_adjugate_has_its_derivative_where_the_body_is_singular() {
    let mut rng = Rng::with_seed(1);
    let step = BigRational::from_float(2_f64.powi(-80)).unwrap();
    for algebra in [cl(1, 1, 0), cl(3, 0, 0), cl(2, 2, 0), cl(2, 0, 1), cl(3, 0, 1), cl(1, 1, 2)] {
        let (dense, direction) = (eighths(algebra, &mut rng), eighths(algebra, &mut rng));
        let projector = involution(algebra).unwrap() + 1.0;
        for u in [&dense * &projector, &dense - body(&dense) + projector, dense] {
            let found = algebra.from_fn(|mask| Dual(u[mask], direction[mask])).adjugate();
            let (here, there) =
                (exact(&u).adjugate(), (exact(&u) + exact(&direction) * step.clone()).adjugate());
            // The shift makes the comparison absolute where a derivative vanishes.
            assert_near(
                &(found.map(|dual| dual.1) + 1.0),
                &(((there - &here) / step.clone()).map(rounded) + 1.0),
                1e-10,
            );
            assert_near(&(found.map(|dual| dual.0) + 1.0), &(here.map(rounded) + 1.0), 1e-10);
        }
    }
}
