//! What a formula may assume of a multivector, whether generated, generic or symbolic.

use core::mem;

use crate::grades::Grades;
use crate::kind::Kind;
use crate::paper::{closed, recursion};
use crate::{Error, Scalar, Signature};

/// A multivector, as the formulas see it.
///
/// Formulas that run at every dimension write into their operands, since an unoptimised build gives each
/// returned value a stack slot of its own. The methods from [`Self::set_product`] on are those that a
/// generated type replaces with its kernels.
pub trait Element: Clone {
    /// The type of the coefficients.
    type Scalar: Scalar;
    /// The same algebra over another scalar.
    type With<U: Scalar + Copy>: Element<Scalar = U>;
    /// A list with one item for each characteristic coefficient.
    type List<U: Clone>: AsRef<[U]> + AsMut<[U]> + Clone;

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
    fn set_product(&mut self, a: &Self, b: &Self) {
        crate::products::geometric(
            a.signature(),
            a.coefficients(),
            b.coefficients(),
            self.coefficients_mut(),
        );
    }

    /// Negates the given grades.
    #[inline]
    fn negate(&mut self, grades: Grades) {
        Arithmetic::update(self, |mask, value| if grades.has_blade(mask) { -value } else { value });
    }

    /// The determinant by the closed form, for n ≤ 6.
    fn closed_determinant(&self) -> Self::Scalar {
        closed::determinant(self)
    }

    /// The determinant, and in `adjugate` the adjugate, by the closed form, for n ≤ 6.
    fn closed_adjugate(&self, adjugate: &mut Self) -> Self::Scalar {
        closed::adjugate(self, adjugate)
    }

    /// The characteristic coefficients and the adjugate, by the Faddeev–LeVerrier recursion.
    fn recursion(&self, coefficients: &mut [Self::Scalar], adjugate: &mut Self) {
        recursion::run(self, coefficients, adjugate);
    }

    /// Writes the inverse to `out`, by the best means that the scalar allows.
    ///
    /// # Errors
    /// As the public `inverse`.
    #[inline]
    fn invert(&self, out: &mut Self) -> Result<(), Error> {
        KindOf::<Self>::invert(self, out)
    }

    /// The inverse as a value, which a small type can keep in registers.
    ///
    /// # Errors
    /// As the public `inverse`.
    #[inline]
    fn inverted(&self) -> Result<Self, Error> {
        Arithmetic::derived(self, |out| self.invert(out))
    }

    /// The determinant, by the best means that the scalar allows.
    ///
    /// # Errors
    /// As the public `checked_determinant`.
    #[inline]
    fn try_determinant(&self) -> Result<Self::Scalar, Error> {
        KindOf::<Self>::determinant(self)
    }

    /// Writes the adjugate to `out`, by the best means that the scalar allows.
    ///
    /// # Errors
    /// As the public `checked_adjugate`.
    #[inline]
    fn try_adjugate(&self, out: &mut Self) -> Result<(), Error> {
        KindOf::<Self>::adjugate(self, out)
    }
}

/// The algorithms that suit an element's scalar.
pub type KindOf<E> = <<E as Element>::Scalar as Scalar>::Kind;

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
        self.update(|mask, value| if grades.has_blade(mask) { value } else { Scalar::zero() });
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
        crate::products::scalar(self.signature(), self.coefficients(), other.coefficients(), Grades::NONE)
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
