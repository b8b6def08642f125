use std::cell::Cell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use clifford_kit::{Exact, Scalar};

use crate::pga3::{Even, Motor, Point};

thread_local! {
    /// Multiplications, additions and divisions so far.
    static COUNTS: Cell<[usize; 3]> = const { Cell::new([0; 3]) };
}

fn count(kind: usize) {
    let mut counts = COUNTS.get();
    counts[kind] += 1;
    COUNTS.set(counts);
}

/// A scalar that only counts what is done to it.
#[derive(Clone, Copy, PartialEq)]
struct Counter;

macro_rules! counted {
    ($($Op:ident::$op:ident = $index:literal),*) => {$(
        impl $Op for Counter {
            type Output = Self;

            fn $op(self, _: Self) -> Self {
                count($index);
                self
            }
        }
    )*};
}

counted!(Mul::mul = 0, Add::add = 1, Sub::sub = 1, Div::div = 2);

impl Neg for Counter {
    type Output = Self;

    fn neg(self) -> Self {
        self
    }
}

impl Scalar for Counter {
    type Kind = Exact;

    fn from_i32(_: i32) -> Self {
        Self
    }
}

#[test]
fn a_motor_moves_a_point_in_21_multiplications_and_18_additions() {
    let motor = Motor::from_even_unchecked(Even::from_array([Counter; 8]));
    COUNTS.take();
    let _ = motor.transform(Point::from_array([Counter; 3]));
    assert_eq!(COUNTS.take(), [21, 18, 0]);
}
