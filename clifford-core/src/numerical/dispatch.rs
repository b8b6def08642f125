//! The one place where a scalar's number system picks its algorithms.

use super::Algorithms;
#[cfg(feature = "alloc")]
use super::integral::OnHeap;
use super::integral::{Cleared, Inline};
#[cfg(feature = "wide")]
use super::lanes::Lanewise;
use crate::paper::Method;
use crate::scalar::{Cases, Exact, Floating, Fractional, NumberSystem, Precision};
#[cfg(feature = "wide")]
use crate::scalar::{Packed, Real};
use crate::{Element, Error, Scalar, Signature};

/// Writes functions, generic over `$G`, that call the method of their name in the algorithms for the scalar `$T`.
macro_rules! by_number_system {
    (<$G:ident: $Bound:ident> $T:ty; $($(#[$doc:meta])* fn $name:ident($($arg:ident: $Arg:ty),*) -> $Out:ty;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name<'a, $G: $Bound>($($arg: $Arg),*) -> $Out {
            struct Call<'a, $G: $Bound> { $($arg: $Arg),* }

            impl<$G: $Bound> Cases<$T> for Call<'_, $G> {
                type Output = $Out;

                #[inline(always)]
                fn exact(self) -> $Out {
                    <Exact>::$name($(self.$arg),*)
                }

                #[inline(always)]
                fn fixed_width(self) -> $Out where $T: Fractional<Ring: Copy> {
                    Cleared::<Inline>::$name($(self.$arg),*)
                }

                #[cfg(feature = "alloc")]
                fn unbounded(self) -> $Out where $T: Fractional {
                    Cleared::<OnHeap>::$name($(self.$arg),*)
                }

                #[inline(always)]
                fn floating<P: Precision<$T>>(self) -> $Out where $T: Copy {
                    Floating::<P>::$name($(self.$arg),*)
                }

                #[cfg(feature = "wide")]
                #[inline(always)]
                fn lanes<F: Real, P: Precision<F>, const LANES: usize>(self) -> $Out where $T: Packed<F, LANES> {
                    Lanewise::<Floating<P>, F, LANES>::$name($(self.$arg),*)
                }
            }

            <$T as Scalar>::Kind::select(Call { $($arg),* })
        }
    )*};
}

type Outcome<T = ()> = Result<T, Error>;

by_number_system! {
    <E: Element> E::Scalar;
    /// The determinant.
    fn determinant(u: &'a E) -> Outcome<E::Scalar>;
    /// Writes the adjugate.
    fn adjugate(u: &'a E, out: &'a mut E) -> Outcome;
    /// Writes the characteristic coefficients.
    fn coefficients(u: &'a E, out: &'a mut [E::Scalar]) -> Outcome;
    /// Writes the characteristic coefficients and the adjugate, by one of the paper's algorithms.
    fn expand(u: &'a E, method: Method, out: &'a mut [E::Scalar], adjugate: &'a mut E) -> Outcome;
    /// Writes the inverse.
    fn invert(u: &'a E, out: &'a mut E) -> Outcome;
    /// Writes `a / b`.
    fn quotient(a: &'a E, b: &'a E, out: &'a mut E) -> Outcome;
    /// Writes `a / b` without forming the inverse.
    fn solved_quotient(a: &'a E, b: &'a E, out: &'a mut E) -> Outcome;
    /// Writes the geometric product, with an error where the scalar's operators would wrap.
    fn multiply(a: &'a E, b: &'a E, out: &'a mut E) -> Outcome;
    /// Writes a power whose exponent is a whole number.
    fn power(base: &'a E, exponent: f64, out: &'a mut E) -> Outcome;
    /// Writes the X with A·X = C.
    fn solve_left(a: &'a E, c: &'a E, out: &'a mut E) -> Outcome;
    /// Writes the X with X·A = C.
    fn solve_right(a: &'a E, c: &'a E, out: &'a mut E) -> Outcome;
    /// Writes the X with A·X·B = C.
    fn solve_two_sided(a: &'a E, b: &'a E, c: &'a E, out: &'a mut E) -> Outcome;
    /// Writes the X with A·X + X·B = C.
    fn solve_sylvester(a: &'a E, b: &'a E, c: &'a E, out: &'a mut E) -> Outcome;
}

by_number_system! {
    <T: Scalar> T;
    /// Multiplies through the matrix representation, and says whether that suited the scalar and the values.
    fn matrix_product(signature: Signature, a: &'a [T], b: &'a [T], out: &'a mut [T]) -> bool;
}
