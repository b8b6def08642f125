//! The operations on values, so that each generated method is one call.

use core::borrow::Borrow;

use clifford_kit_core::grades::Grades;
use clifford_kit_core::products::Duality;
use clifford_kit_core::{Analytic, Error, RealOf, functions};

use super::{GEOMETRIC, Outcome, Pair, Pick, SUM, Smallest, division, linear};
use crate::shape::{Coefficient, Member, Operand, Scalars, Shape, signature};

/// The type of a shape's complements.
pub type DualOf<S, T> = <<S as Member>::Dual as Shape>::Of<T>;
/// The type of a shape's inverses.
pub type Reciprocal<S, T> = <<S as Member>::Inverse as Shape>::Of<T>;
/// The type of a shape's sums with a scalar.
pub type SumWithScalar<S, T> = <Outcome<SUM, S, Scalars> as Shape>::Of<T>;
/// The type of a shape's multiples.
pub type Multiple<S, T> = <Outcome<GEOMETRIC, S, Scalars> as Shape>::Of<T>;

type AlgebraOf<L, T> = <<L as Operand<T>>::Shape as Member>::Algebra;

/// The coefficients of an operand, as a slice.
macro_rules! parts {
    ($operand:expr) => {
        $operand.parts().borrow().as_ref()
    };
}

macro_rules! binary {
    ($($(#[$doc:meta])* $name:ident<$INDEX:ident, $G:ident, $A:ident, $B:ident, $C:ident> = $function:expr;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        #[track_caller]
        pub fn $name<const $INDEX: usize, L, R, T>(left: &L, right: &R) -> Smallest<$INDEX, L::Shape, R, T>
        where
            L: Operand<T, Shape: Pair<R::Shape, Results: Pick<$INDEX>>>,
            R: Operand<T>,
            T: Coefficient,
        {
            #[inline(always)]
            #[track_caller]
            #[allow(clippy::extra_unused_type_parameters, reason = "a sum needs no metric")]
            fn apply<const $INDEX: usize, $G: crate::shape::Algebra, $A: Shape, $B: Shape, $C: Shape, T: Coefficient>(
                a: &[T],
                b: &[T],
            ) -> $C::Of<T> {
                $C::make($function(a, b))
            }
            apply::<$INDEX, AlgebraOf<L, T>, L::Shape, R::Shape, Outcome<$INDEX, L::Shape, R::Shape>, T>(parts!(left), parts!(right))
        }
    )*};
}

binary! {
    /// The sum.
    add<INDEX, G, A, B, C> = linear::sum::<false, A, B, C, T>;
    /// The difference.
    subtract<INDEX, G, A, B, C> = linear::sum::<true, A, B, C, T>;
    /// The quotient.
    divide<INDEX, G, A, B, C> = division::quotient::<G, A, B, C, T>;
    /// A product.
    product<INDEX, G, A, B, C> = super::product::product::<INDEX, G, A, B, C, T>;
}

/// `scalar + x`.
#[inline(always)]
pub fn scalar_plus<X: Operand<T, Shape: Pair<Scalars>>, T: Coefficient>(
    scalar: T,
    x: &X,
) -> SumWithScalar<X::Shape, T> {
    add::<SUM, X, T, T>(x, &scalar)
}

/// `scalar - x`.
#[inline(always)]
pub fn scalar_minus<X: Operand<T, Shape: Pair<Scalars>>, T: Coefficient>(
    scalar: T,
    x: &X,
) -> SumWithScalar<X::Shape, T> {
    <Outcome<SUM, X::Shape, Scalars>>::make(linear::sum::<
        true,
        Scalars,
        X::Shape,
        Outcome<SUM, X::Shape, Scalars>,
        T,
    >(&[scalar], parts!(x)))
}

/// `scalar * x`.
#[inline(always)]
pub fn scalar_times<X: Operand<T, Shape: Pair<Scalars>>, T: Coefficient>(
    scalar: T,
    x: &X,
) -> Multiple<X::Shape, T> {
    product::<GEOMETRIC, X, T, T>(x, &scalar)
}

/// `scalar / x`.
#[inline(always)]
#[track_caller]
pub fn scalar_over<X: Operand<T, Shape: Member>, T: Coefficient>(
    scalar: T,
    x: &X,
) -> Reciprocal<X::Shape, T> {
    <X::Shape as Member>::Inverse::make(division::quotient::<
        AlgebraOf<X, T>,
        Scalars,
        X::Shape,
        <X::Shape as Member>::Inverse,
        T,
    >(&[scalar], parts!(x)))
}

/// The scalar part of the product.
#[inline(always)]
pub fn scalar_product<L: Operand<T, Shape: Member>, R: Operand<T>, T: Coefficient>(left: &L, right: &R) -> T {
    linear::scalar_product::<L::Shape, R::Shape, T>(parts!(left), parts!(right), Grades::NONE)
}

/// ⟨x̃x⟩₀.
#[inline(always)]
pub fn norm_squared<X: Operand<T, Shape: Member>, T: Coefficient>(x: &X) -> T {
    linear::scalar_product::<X::Shape, X::Shape, T>(parts!(x), parts!(x), Grades::REVERSE)
}

/// √|⟨x̃x⟩₀|.
#[inline]
pub fn norm<X: Operand<T, Shape: Member>, T: Analytic>(x: &X) -> RealOf<T> {
    functions::norm(signature::<X::Shape>(), linear::terms::<X::Shape, T>(parts!(x)))
}

/// Negates some grades.
#[inline(always)]
pub fn negated<X: Operand<T>, T: Coefficient>(x: &X, grades: Grades) -> <X::Shape as Shape>::Of<T> {
    X::Shape::make(linear::negated::<X::Shape, T>(x.parts().borrow(), grades))
}

/// A complement or dual.
#[inline(always)]
pub fn dual<X: Operand<T, Shape: Member>, T: Coefficient>(x: &X, duality: Duality) -> DualOf<X::Shape, T> {
    <X::Shape as Member>::Dual::make(linear::dual::<X::Shape, T>(parts!(x), duality))
}

/// The part that the shape `To` holds.
#[inline(always)]
pub fn convert<To: Shape, X: Operand<T>, T: Coefficient>(x: &X) -> To::Of<T> {
    To::make(linear::convert::<X::Shape, To, T>(parts!(x)))
}

/// The inverse.
#[inline(always)]
pub fn inverse<X: Operand<T, Shape: Member>, T: Coefficient>(
    x: &X,
) -> Result<Reciprocal<X::Shape, T>, Error> {
    division::inverse::<X::Shape, T>(parts!(x)).map(<X::Shape as Member>::Inverse::make)
}

/// The reflection of `x` in the vector `v`.
#[inline]
pub fn reflect<V: Operand<T, Shape: Pair<X::Shape>>, X: Operand<T>, T: Coefficient>(
    v: &V,
    x: &X,
) -> Result<<X::Shape as Shape>::Of<T>, Error> {
    crate::rotor::reflect::<V::Shape, X::Shape, T>(v.parts().borrow(), x.parts().borrow()).map(X::Shape::make)
}
