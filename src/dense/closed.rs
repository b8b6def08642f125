//! When a closed form can be trusted.
//!
//! The inverse is conj(U)·F/D, where F = 1 and D = J if J = U·conj(U) is a scalar, and otherwise F = J̄ and
//! D = J·J̄. Rounding leaves about ε·‖U‖² in J, and so ε·‖U‖³ in the numerator and ε·‖U‖²·‖F‖ in D, which sees only
//! the body of F. Both are within the contract as long as the numerator is not much smaller than ‖U‖ times that body.

use clifford_kit_core::matrix::NOISE;
use clifford_kit_core::{Real, Scalar, Signature};

use crate::native::same;
use crate::numbers::{Length, Number};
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

    /// The lanes in which the input is regular and the numerator not much smaller than terms of this squared norm.
    #[inline(always)]
    fn keep(&self, degree: usize, terms: Batch<V>) -> u32 {
        let bound = self.numerator.0 * V::splat(Scalar::from_i32(CANCELLATION));
        self.are_regular() & if degree == 2 { V::EVERY } else { terms.0.less(bound) }
    }

    /// The lanes in which the fraction meets the contract.
    #[inline(always)]
    pub fn are_sound(&self, degree: usize) -> u32 {
        self.keep(degree, self.input * self.cofactor_body)
    }

    /// The lanes in which the numerator is accurate by itself. The contract of the inverse asks for less, since
    /// large terms with null generators raise its condition number.
    #[inline(always)]
    pub fn have_adjugate(&self, degree: usize, signature: Signature) -> u32 {
        // A single null generator meets itself in every product of two such terms.
        let partners = if signature.r() == 1 { self.input_body } else { self.input };
        self.keep(degree, self.input * self.cofactor_body + partners * (self.cofactor - self.cofactor_body))
    }

    /// The lanes in which the denominator is accurate to a few dozen roundings, whatever the numerator is.
    #[inline(always)]
    pub fn have_determinant(&self, degree: usize) -> u32 {
        self.exceeds(if degree == 2 { 0.0 } else { 1.0 / 64.0 })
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

impl<T: Number> Sizes<T> {
    /// The determinant: the power of a denominator of this degree that has the algebra's.
    #[inline(always)]
    pub fn determinant(&self, mut degree: usize, signature: Signature) -> T {
        let mut power = self.denominator;
        while degree < signature.degree() {
            (power, degree) = (power * power, 2 * degree);
        }
        power
    }
}

/// The numerator of an inverse, with its sizes.
pub type Fraction<L, T> = (<L as Length>::Array<T>, Sizes<T>);

/// Divides the numerator, whether that is sound or not.
#[inline(always)]
pub fn quotient<L: Length, T: Number>((mut numerator, sizes): Fraction<L, T>) -> Fraction<L, T> {
    let (values, reciprocal) = (numerator.as_mut(), T::constant(1) / sizes.denominator);
    each!(L::LEN, |index| values[index] = values[index] * reciprocal);
    (numerator, sizes)
}

/// The inverse as numbers of the type `T`, which is `F`, if the closed form of this degree is sound.
#[inline(always)]
pub fn inverse<L: Length, F: Native, T: Number>(
    degree: usize,
    fraction: Fraction<L, F>,
) -> Option<L::Array<T>> {
    let (quotient, sizes) = quotient::<L, F>(fraction);
    (sizes.as_lane().are_sound(degree) == 1).then(|| *same(&quotient))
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
