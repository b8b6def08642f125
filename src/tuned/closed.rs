//! When a closed form can be trusted.
//!
//! The inverse is conj(U)·F/D, where F = 1 and D = J if J = U·conj(U) is a scalar, and otherwise F = J̄ and
//! D = J·J̄. Rounding leaves about ε·‖U‖² in J, and so ε·‖U‖³ in the numerator and ε·‖U‖²·‖F‖ in D, which sees only
//! the body of F. Both are within the contract as long as the numerator is not much smaller than ‖U‖ times that body.

use clifford_kit_core::matrix::NOISE;
use clifford_kit_core::{Real, Scalar};

use crate::shape::{Array, Member, Number};
use crate::simd::{Lanes, Native, Portable};

/// The denominator of a closed form, and the squared norms of what went into it.
#[derive(Clone, Copy)]
pub struct Sizes<T> {
    /// D.
    pub denominator: T,
    /// ‖U‖².
    pub input: T,
    /// ‖U‖², without the blades that have a null generator.
    pub input_body: T,
    /// ‖F‖².
    pub cofactor: T,
    /// ‖F‖², without the blades that have a null generator.
    pub cofactor_body: T,
    /// ‖conj(U)·F‖².
    pub numerator: T,
}

/// How much of ‖U‖²·‖F‖² may cancel in the numerator.
pub const CANCELLATION: i32 = 16;

impl<V: Lanes> Sizes<Batch<V>> {
    /// The lanes in which the denominator is more than noise, and nothing left the range.
    #[inline(always)]
    pub fn exceeds(&self, margin: f64) -> u32 {
        let (denominator, body) = (self.denominator.0, self.input_body.0);
        let cofactor = self.cofactor_body.0 * V::splat(Real::from_f64(margin * margin));
        V::splat(Native::SMALL).add_product(body * body, cofactor).less(denominator * denominator)
            & self.input.0.less(V::splat(Native::LARGE))
    }

    /// The lanes in which the input is not singular within rounding.
    #[inline(always)]
    pub fn are_regular(&self) -> u32 {
        self.exceeds(NOISE * V::Item::EPSILON)
    }

    /// The lanes in which the input is regular and the numerator not much smaller than ‖U‖ times a cofactor.
    #[inline(always)]
    fn keep<S: Member>(&self, cofactor: Batch<V>) -> u32 {
        let bound = self.numerator.0 * V::splat(Scalar::from_i32(CANCELLATION));
        self.are_regular()
            & if S::CLOSED_DEGREE == 2 { V::EVERY } else { (self.input.0 * cofactor.0).less(bound) }
    }

    /// The lanes in which the fraction meets the contract.
    #[inline(always)]
    pub fn are_sound<S: Member>(&self) -> u32 {
        self.keep::<S>(self.cofactor_body)
    }

    /// The lanes in which the numerator is accurate by itself. The contract of the inverse asks for less, since
    /// large terms with null generators raise its condition number.
    #[inline(always)]
    pub fn have_adjugate<S: Member>(&self) -> u32 {
        self.keep::<S>(self.cofactor)
    }

    /// The lanes in which the denominator is accurate to a few dozen roundings, whatever the numerator is.
    #[inline(always)]
    pub fn have_determinant<S: Member>(&self) -> u32 {
        self.exceeds(if S::CLOSED_DEGREE == 2 { 0.0 } else { 1.0 / 64.0 })
    }
}

impl<F: Native> Sizes<F> {
    /// The same, as vectors of one lane.
    #[inline(always)]
    pub fn as_lane(&self) -> Sizes<Batch<Portable<F, 1>>> {
        let lane = |value| Batch(Portable([value]));
        Sizes {
            denominator: lane(self.denominator),
            input: lane(self.input),
            input_body: lane(self.input_body),
            cofactor: lane(self.cofactor),
            cofactor_body: lane(self.cofactor_body),
            numerator: lane(self.numerator),
        }
    }
}

/// The quotient of the closed form, sound or not.
#[inline(always)]
pub fn quotient<S: Member, T: Number>(u: &Array<S, T>) -> (Array<S::Inverse, T>, Sizes<T>) {
    let (mut numerator, sizes) = S::fraction(u);
    let (values, reciprocal) = (numerator.as_mut(), T::constant(1) / sizes.denominator);
    each!(<S::Inverse as crate::shape::Shape>::LEN, |index| values[index] = values[index] * reciprocal);
    (numerator, sizes)
}

/// The determinant: the power of the denominator that has the algebra's degree.
#[inline(always)]
pub fn determinant<S: Member, T: Number>(sizes: &Sizes<T>) -> T {
    let mut power = sizes.denominator;
    let mut degree = S::CLOSED_DEGREE;
    while degree < crate::shape::signature::<S>().degree() {
        (power, degree) = (power * power, 2 * degree);
    }
    power
}

/// A vector with one element's number in each lane.
#[derive(Clone, Copy)]
pub struct Batch<V>(pub V);

macro_rules! operators {
    ($($Op:ident::$op:ident($($other:ident)?)),*) => {$(
        impl<V: Lanes> core::ops::$Op for Batch<V> {
            type Output = Self;

            #[inline(always)]
            fn $op(self $(, $other: Self)?) -> Self {
                Self(self.0.$op($($other.0)?))
            }
        }
    )*};
}

operators!(Add::add(other), Sub::sub(other), Mul::mul(other), Div::div(other), Neg::neg());

impl<V: Lanes> Number for Batch<V> {
    #[inline(always)]
    fn constant(value: i32) -> Self {
        Self(V::splat(Scalar::from_i32(value)))
    }

    #[inline(always)]
    fn plus(self, a: Self, b: Self) -> Self {
        Self(self.0.add_product(a.0, b.0))
    }

    #[inline(always)]
    fn minus(self, a: Self, b: Self) -> Self {
        Self(self.0.sub_product(a.0, b.0))
    }
}
