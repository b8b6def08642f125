//! When a closed form can be trusted.
//!
//! The inverse is conj(U)·F/D, where F = 1 and D = J if J = U·conj(U) is a scalar, and otherwise F = J̄ and
//! D = J·J̄. Rounding leaves about ε·‖U‖² in J, and so ε·‖U‖²·‖F‖ in D. That is within the contract as long
//! as the numerator is not much smaller than ‖U‖·‖F‖.

use clifford_kit_core::grades::Grades;
use clifford_kit_core::products::scalar_sign;
use clifford_kit_core::{Real, Scalar};

use super::direct;
use crate::shape::{Algebra, Array, Member, Number, zeros};
use crate::simd::{Kernel, Lanes, Native, Portable};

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
const CANCELLATION: i32 = 16;

/// A quantity less than this many times its own rounding error is taken for noise.
pub const NOISE: f64 = 512.0;

impl<V: Lanes> Sizes<Batch<V>> {
    /// The lanes in which the denominator is more than noise, and nothing left the range.
    #[inline(always)]
    pub fn exceeds(&self, margin: f64) -> u32 {
        let (denominator, body) = (self.denominator.0, self.input_body.0);
        let error = body * body * (self.cofactor_body.0 * V::splat(Real::from_f64(margin * margin)));
        (error + V::splat(Native::SMALL)).less(denominator * denominator)
            & self.input.0.less(V::splat(Native::LARGE))
    }

    /// The lanes in which the input is not singular within rounding.
    #[inline(always)]
    pub fn are_regular(&self) -> u32 {
        self.exceeds(NOISE * V::Item::EPSILON)
    }

    /// The lanes in which the fraction meets the contract.
    #[inline(always)]
    pub fn are_sound<S: Member>(&self) -> u32 {
        let bound = self.numerator.0 * V::splat(Scalar::from_i32(CANCELLATION));
        self.are_regular()
            & if S::CLOSED_DEGREE == 2 { V::EVERY } else { (self.input.0 * self.cofactor.0).less(bound) }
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

/// The closed form of a full multivector by two SIMD products. Its result says whether it is sound.
///
/// It takes J = conj(U)·U, so that J̄ is the factor that is broadcast.
pub struct Quotient<'a, A: Algebra, F: Native>(pub &'a Array<A, F>, pub &'a mut Array<A, F>);

impl<A: Algebra, F: Native> Kernel<F> for Quotient<'_, A, F> {
    const MAX_LANES: usize = A::LEN / 4;
    const IS_LONG: bool = false;
    type Output = bool;

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> bool {
        let signature = A::SIGNATURE;
        let null = signature.null_mask();
        let mut conjugate = zeros::<A, F>();
        count!(A::LEN / V::WIDTH, |index| {
            let signs = V::from_fn(
                #[inline(always)]
                |lane| {
                    if Grades::CLIFFORD_CONJUGATE.has_blade(index * V::WIDTH + lane) {
                        -F::ZERO
                    } else {
                        F::ZERO
                    }
                },
            );
            V::at(self.0.as_ref(), index).xor(signs).put(conjugate.as_mut(), index);
        });
        let norm = direct::product::<A, V, { !0 }>(&conjugate, self.0);

        // J is its own conjugate, so whatever else the product left in it is rounding.
        let (mut cofactor, mut denominator, mut sizes) = (zeros::<A, F>(), -F::ZERO, [-F::ZERO; 2]);
        each!(A::LEN, |mask| {
            if !Grades::CLIFFORD_CONJUGATE.has_blade(mask) {
                let value = norm.as_ref()[mask];
                cofactor.as_mut()[mask] = if mask == 0 { value } else { -value };
                sizes[usize::from(mask & null != 0)] = sizes[usize::from(mask & null != 0)] + value * value;
                denominator = match scalar_sign(signature, mask, Grades::BAR) {
                    0 => denominator,
                    1 => denominator + value * value,
                    _ => denominator - value * value,
                };
            }
        });
        let numerator = direct::product::<A, V, { !Grades::CLIFFORD_CONJUGATE.0 }>(&cofactor, &conjugate);

        let reciprocal = V::splat(F::ONE / denominator);
        let (mut input, mut body, mut size) = (V::splat(-F::ZERO), V::splat(-F::ZERO), V::splat(-F::ZERO));
        count!(A::LEN / V::WIDTH, |index| {
            let (own, result) = (V::at(self.0.as_ref(), index), V::at(numerator.as_ref(), index));
            (input, size) = (input.add_product(own, own), size.add_product(result, result));
            if (index * V::WIDTH) & null == 0 {
                body = body.add_product(own, own);
            }
            (result * reciprocal).put(self.1.as_mut(), index);
        });
        let sizes = Sizes {
            denominator,
            input: input.total(),
            input_body: body.keep_disjoint(null).total(),
            cofactor: sizes[0] + sizes[1],
            cofactor_body: sizes[0],
            numerator: size.total(),
        };
        sizes.as_lane().are_sound::<A>() == 1
    }
}

/// The determinant: the power of the denominator that has the algebra's degree.
#[inline(always)]
pub fn determinant<S: Member, T: Number>(sizes: &Sizes<T>) -> T {
    let mut power = sizes.denominator;
    for _ in 0..(crate::shape::signature::<S>().degree() / S::CLOSED_DEGREE.max(1)).max(1).ilog2() {
        power = power * power;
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
}
