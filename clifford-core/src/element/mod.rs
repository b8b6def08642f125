//! What a formula may assume of a multivector, whether generated, generic or symbolic.

#[cfg(feature = "alloc")]
pub(crate) mod heap;
pub mod outermorphism;
pub mod products;
pub mod subalgebra;
pub mod support;
pub(crate) mod versor;

use core::mem;

use self::products::Duality;
use crate::blade::Grades;
use crate::scalar::NumberSystem;
use crate::{Error, Scalar, Signature};

/// A multivector, as the formulas see it.
///
/// Formulas that run at every dimension write into their operands, since an unoptimised build gives each
/// returned value a stack slot of its own. A generated type replaces the defaults with its kernels. A kernel
/// answers or declines, and never calls a formula back.
#[allow(clippy::type_complexity, reason = "each constant is a function's signature")]
#[doc(hidden)]
pub trait Element: Clone {
    /// The type of the coefficients.
    type Scalar: Scalar;
    /// The same algebra over another scalar.
    type With<U: Scalar + Copy>: Element<Scalar = U>;
    /// A list with one item for each characteristic coefficient.
    type List<U: Clone>: AsRef<[U]> + AsMut<[U]> + Clone;

    /// The closed form of the determinant, unrolled. As a constant, it spares the type a copy of the formula.
    const CLOSED_DETERMINANT: Option<fn(&Self) -> Self::Scalar> = None;
    /// The closed form of the adjugate, unrolled. It returns the determinant.
    const CLOSED_ADJUGATE: Option<fn(&Self, &mut Self) -> Self::Scalar> = None;
    /// The Faddeev–LeVerrier recursion, unrolled. It writes the coefficients and the adjugate.
    const RECURSION: Option<fn(&Self, &mut [Self::Scalar], &mut Self)> = None;

    /// The algebra.
    fn signature(&self) -> Signature;
    /// The coefficients, in mask order.
    fn coefficients(&self) -> &[Self::Scalar];
    /// The coefficients, in mask order.
    fn coefficients_mut(&mut self) -> &mut [Self::Scalar];
    /// The zero of this algebra.
    fn zero_like(&self) -> Self;
    /// The zero of this algebra over another scalar.
    fn zero_with<U: Scalar + Copy>(&self) -> Self::With<U>;
    /// N copies of `fill`.
    fn list<U: Clone>(&self, fill: U) -> Self::List<U>;

    /// Overwrites `self` with the geometric product `a`·`b`.
    fn set_product(&mut self, a: &Self, b: &Self);

    /// Negates the given grades.
    #[inline]
    fn negate(&mut self, grades: Grades) {
        Arithmetic::update_grades(self, grades, |_, value| -value);
    }

    /// Writes the inverse by a kernel for floats, and says whether the kernel proved it good.
    #[inline]
    fn fast_inverse(&self, _out: &mut Self) -> bool {
        false
    }

    /// The determinant by a kernel for floats, if the kernel proved it good.
    #[inline]
    fn fast_determinant(&self) -> Option<Self::Scalar> {
        None
    }

    /// Writes the adjugate by a kernel for floats, and says whether the kernel proved it good.
    #[inline]
    fn fast_adjugate(&self, _out: &mut Self) -> bool {
        false
    }

    /// Writes the characteristic coefficients by a kernel for floats, and says whether the kernel proved them good.
    #[inline]
    fn fast_coefficients(&self, _out: &mut [Self::Scalar]) -> bool {
        false
    }
}

/// The number system of an element's scalar.
pub type SystemOf<E> = <<E as Element>::Scalar as Scalar>::Kind;

/// The linear operations and shorthands that formulas are written in.
#[allow(missing_docs, reason = "each is one line, named for what it does")]
pub trait Arithmetic: Element {
    /// Replaces each coefficient with `f(mask, coefficient)`.
    #[inline]
    fn update(&mut self, mut f: impl FnMut(usize, Self::Scalar) -> Self::Scalar) {
        for (mask, slot) in self.coefficients_mut().iter_mut().enumerate() {
            *slot = f(mask, mem::replace(slot, Scalar::zero()));
        }
    }

    /// Replaces each coefficient of some grades with `f(mask, coefficient)`.
    #[inline(always)]
    fn update_grades(&mut self, grades: Grades, f: impl Fn(usize, Self::Scalar) -> Self::Scalar) {
        // Counting bits is slow under default flags. Within a block the counts are constants.
        let (blocks, rest) = self.coefficients_mut().as_chunks_mut::<8>();
        let update = |high: usize, block: &mut [Self::Scalar]| {
            let grades = Grades(grades.0 >> high.count_ones());
            for (low, slot) in block.iter_mut().enumerate() {
                if grades.has_blade(low) {
                    *slot = f(8 * high + low, mem::replace(slot, Scalar::zero()));
                }
            }
        };
        blocks.iter_mut().enumerate().for_each(|(high, block)| update(high, block));
        update(0, rest);
    }

    /// Replaces each coefficient with `f` of it and of `other`'s.
    #[inline]
    fn merge(&mut self, other: &Self, mut f: impl FnMut(Self::Scalar, Self::Scalar) -> Self::Scalar) {
        let other = other.coefficients();
        self.update(|mask, value| f(value, other[mask].clone()));
    }

    /// Copies `other` in, without a temporary.
    #[inline]
    fn assign(&mut self, other: &Self) {
        self.coefficients_mut().clone_from_slice(other.coefficients());
    }

    #[inline]
    fn scalar(&self) -> Self::Scalar {
        self.coefficients()[0].clone()
    }

    #[inline]
    fn set_scalar(&mut self, value: Self::Scalar) {
        self.coefficients_mut().fill(Scalar::zero());
        self.coefficients_mut()[0] = value;
    }

    #[inline]
    fn add_scalar(&mut self, value: Self::Scalar) {
        self.coefficients_mut()[0] = self.scalar() + value;
    }

    #[inline]
    fn scale(&mut self, factor: &Self::Scalar) {
        self.update(|_, value| value * factor.clone());
    }

    #[inline]
    fn add_multiple(&mut self, other: &Self, factor: &Self::Scalar) {
        self.merge(other, |own, other| own + other * factor.clone());
    }

    #[inline]
    fn keep(&mut self, grades: Grades) {
        self.update_grades(Grades(!grades.0), |_, _| Scalar::zero());
    }

    /// The part of some grades. Editing a copy would make its move wait for the stores of single zeros.
    #[inline(always)]
    #[must_use]
    fn projected(&self, grades: Grades) -> Self {
        let mut part = self.zero_like();
        part.update_grades(grades, |mask, _| self.coefficients()[mask].clone());
        part
    }

    /// Takes each blade to the signed blade of the other generators.
    fn dualise(&mut self, duality: Duality) {
        let signature = self.signature();
        self.update(|mask, value| if duality.negates(signature, mask) { -value } else { value });
        self.coefficients_mut().reverse();
    }

    /// Whether every coefficient but the scalar is zero.
    fn is_scalar(&self) -> bool {
        self.coefficients()[1..].iter().all(Scalar::is_zero)
    }

    /// Replaces `self` with `left`·`self`; `spare` is overwritten.
    fn premultiply(&mut self, left: &Self, spare: &mut Self) {
        spare.set_product(left, self);
        self.coefficients_mut().swap_with_slice(spare.coefficients_mut());
    }

    /// Replaces `self` with its square; `spare` is overwritten.
    fn square(&mut self, spare: &mut Self) {
        spare.set_product(self, self);
        self.coefficients_mut().swap_with_slice(spare.coefficients_mut());
    }

    /// The scalar part of `self`·`other`.
    fn scalar_of_product(&self, other: &Self) -> Self::Scalar {
        products::scalar(self.signature(), self.coefficients(), other.coefficients(), Grades::NONE)
    }

    /// A copy, changed by `change`.
    #[inline]
    #[must_use]
    fn edited(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut copy = self.clone();
        change(&mut copy);
        copy
    }

    /// A new element, written by `write`.
    #[inline]
    fn derived(&self, write: impl FnOnce(&mut Self) -> Result<(), Error>) -> Result<Self, Error> {
        let mut out = self.zero_like();
        match write(&mut out) {
            Ok(()) => Ok(out),
            Err(error) => Err(error),
        }
    }

    #[inline]
    #[must_use]
    fn times(&self, other: &Self) -> Self {
        let mut product = self.zero_like();
        product.set_product(self, other);
        product
    }

    #[inline]
    #[must_use]
    fn negated(&self, grades: Grades) -> Self {
        self.edited(|copy| copy.negate(grades))
    }

    /// Checks that `other` is of the same algebra.
    #[inline]
    fn expect_same(&self, other: &Self) -> Result<(), Error> {
        if self.signature() == other.signature() { Ok(()) } else { Err(Error::AlgebraMismatch) }
    }
}

impl<E: Element> Arithmetic for E {}

/// Checks the inputs of an operation.
pub fn expect_finite<E: Element>(inputs: &[&E]) -> Result<(), Error> {
    let is_finite = |input: &&E| SystemOf::<E>::are_finite(input.coefficients());
    if inputs.iter().all(is_finite) { Ok(()) } else { Err(Error::NotFinite) }
}

/// Negates some coefficients, with an error for the one integer that has no negation.
pub fn negate_blades<E: Element>(u: &mut E, is_negated: impl Fn(usize) -> bool) -> Result<(), Error> {
    let mut negated = u.coefficients_mut().iter_mut().enumerate().filter(|(mask, _)| is_negated(*mask));
    negated.try_for_each(|(_, value)| SystemOf::<E>::negate(value).map(|negation| *value = negation))
}
