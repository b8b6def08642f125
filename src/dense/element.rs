//! How a generated multivector picks between its unrolled kernels, the SIMD ones and the core's routines.

use clifford_kit_core::blade::Grades;
use clifford_kit_core::element::Arithmetic;
use clifford_kit_core::numerical::{dispatch, equations, multiply};
use clifford_kit_core::{Element, Entry, Error, Scalar, matrix};

use super::algebra::DIRECT_UP_TO;
use super::algebra::{Algebra, Array, zeros};
use super::closed;
use super::polynomial::MAX_DEGREE;
use crate::native::{for_native, if_native, same, same_mut, same_value};
use crate::numbers::{Coefficient, Length};
use crate::simd::dispatch::Best;
use crate::simd::{Lanes, Native, Registers};

/// The coefficients over `T`, under the name `F` of the same scalar.
#[inline(always)]
pub fn cast<A: Algebra, T: Coefficient, F: Coefficient>(values: &[T]) -> &Array<A, F> {
    same(A::Length::view(values))
}

/// The coefficients over `T`, under the name `F` of the same scalar.
#[inline(always)]
pub fn cast_mut<A: Algebra, T: Coefficient, F: Coefficient>(values: &mut [T]) -> &mut Array<A, F> {
    same_mut(A::Length::view_mut(values))
}

/// Overwrites `out` with the geometric product.
#[inline(always)]
pub fn product<A: Algebra, T: Coefficient>(a: &[T], b: &[T], out: &mut [T]) {
    #[inline(always)]
    fn native<A: Algebra, T: Coefficient, F: Native>(a: &[T], b: &[T], out: &mut [T]) {
        super::product::<A, F, _>(Best, cast::<A, T, F>(a), cast::<A, T, F>(b), cast_mut::<A, T, F>(out));
    }

    #[inline(always)]
    fn other<A: Algebra, T: Coefficient>(a: &[T], b: &[T], out: &mut [T]) {
        if const { A::DIMENSION <= DIRECT_UP_TO } {
            *A::Length::view_mut(out) = A::product::<T>(A::Length::view(a), A::Length::view(b));
        } else {
            multiply::geometric(A::SIGNATURE, a, b, out);
        }
    }

    for_native!(T, fn(&[T], &[T], &mut [T]); native::<A, T>, else => other::<A, T>)(a, b, out);
}

/// The geometric product, as a value.
#[inline(always)]
pub fn times<A: Algebra, T: Coefficient>(a: &[T], b: &[T]) -> Array<A, T> {
    let mut out = zeros::<A, T>();
    product::<A, T>(a, b, out.as_mut());
    returned::<A, T>(out)
}

/// What a kernel has written, as a value.
#[inline(always)]
pub fn returned<A: Algebra, T: Coefficient>(out: Array<A, T>) -> Array<A, T> {
    if const { A::DIMENSION <= DIRECT_UP_TO } { moved::<A::Length, T>(&out) } else { out }
}

/// Writes the product `KIND` to `out`, which is zero, if it is not the geometric one and a kernel takes it.
#[inline(always)]
pub fn other_product<const KIND: usize, A: Algebra, T: Coefficient>(a: &[T], b: &[T], out: &mut [T]) -> bool {
    if_native!(T as F {
        let (a, b, out) = (cast::<A, T, F>(a), cast::<A, T, F>(b), cast_mut::<A, T, F>(out));
        super::other_product::<KIND, A, F, _>(Best, (a, b, out))
    } else {
        false
    })
}

/// Copies a kernel's result number by number. The caller's own move would be a call of `memcpy`, whose loads are
/// wider than the stores that the kernel has just made, and so must wait for them.
#[inline(always)]
pub fn moved<L: Length, T: Coefficient>(values: &L::Array<T>) -> L::Array<T> {
    let mut out = L::filled(T::zero());
    each!(L::LEN, |mask| out.as_mut()[mask] = values.as_ref()[mask]);
    out
}

/// Negates some grades, by the generator's sign mask if they are those of a named conjugation.
#[inline(always)]
pub fn negate<A: Algebra, T: Coefficient>(values: &mut [T], grades: Grades) {
    let signs = A::SIGN_MASKS.iter().find(|(negated, _)| *negated == grades).map(|(_, signs)| *signs);
    let is_negated = inlined!(|mask: usize| {
        signs.map_or_else(|| grades.has_blade(mask), |signs| signs[mask / 64] >> (mask % 64) & 1 == 1)
    });
    // Smaller products are inlined, and beside larger ones the wait is short.
    if const { matches!(A::DIMENSION, 3..=5) } {
        if_native!(T as F {
            return negate_vectors::<A, <F as Registers>::Baseline>(cast_mut::<A, T, F>(values), is_negated);
        } else {});
    }
    each!(A::LEN, |mask| {
        if is_negated(mask) {
            values[mask] = -values[mask];
        }
    });
}

/// Rewrites whole vectors. A kernel that reads them next would wait for stores of single numbers.
#[inline(always)]
fn negate_vectors<A: Algebra, V: Lanes>(values: &mut Array<A, V::Item>, is_negated: impl Fn(usize) -> bool) {
    count!(A::LEN / V::WIDTH, |index| {
        let sign = inlined!(|lane| V::Item::SIGNS[usize::from(is_negated(index * V::WIDTH + lane))][0]);
        V::at(values.as_ref(), index).xor(V::from_fn(sign)).put(values.as_mut(), index);
    });
}

/// Writes the inverse, if a kernel proves it good.
#[inline(always)]
pub fn invert<A: Algebra, E: Element<Scalar: Copy>>(u: &E, out: &mut E) -> bool {
    #[inline(always)]
    fn native<A: Algebra, E: Element<Scalar: Copy>, F: Native>(u: &E, out: &mut E) -> bool {
        super::invert::<A, F>(
            Best,
            cast::<A, _, F>(u.coefficients()),
            cast_mut::<A, _, F>(out.coefficients_mut()),
        )
    }

    for_native!(E::Scalar, fn(&E, &mut E) -> bool; native::<A, E>, else => |_, _| false)(u, out)
}

/// The inverse. A closed form stays in registers, with all that is rare out of line.
#[inline(always)]
pub fn inverted<A: Algebra, T: Coefficient>(u: &A::Element<T>) -> Result<A::Element<T>, Error> {
    if const { A::DIMENSION > DIRECT_UP_TO } {
        return equations::inverse(u);
    }
    if const { A::DIMENSION < 4 && A::CLOSED_DEGREE > 0 }
        && let Some(inverse) = closed_inverse::<A, T>(u.coefficients())
    {
        return Ok(A::element(inverse));
    }
    // If this path wrote the whole `Result`, the other would have to assemble its own in memory too.
    let mut out = zero::<A, T>();
    if const { A::DIMENSION < 4 } { invert_out_of_line(u, &mut out) } else { dispatch::invert(u, &mut out) }?;
    Ok(A::element(moved::<A::Length, T>(A::Length::view(out.coefficients()))))
}

#[inline(never)]
fn invert_out_of_line<E: Element>(u: &E, out: &mut E) -> Result<(), Error> {
    dispatch::invert(u, out)
}

/// The inverse by the closed form, if the scalar is a native float and the form is sound.
#[inline(always)]
fn closed_inverse<A: Algebra, T: Coefficient>(u: &[T]) -> Option<Array<A, T>> {
    if_native!(T as F {
        closed::inverse::<A::Length, F, T>(A::CLOSED_DEGREE, A::fraction(cast::<A, T, F>(u)))
    } else {
        None
    })
}

/// The determinant, if a kernel proves it good.
#[inline(always)]
pub fn determinant<A: Algebra, E: Element<Scalar: Copy>>(u: &E) -> Option<E::Scalar> {
    if_native!(E::Scalar as F {
        super::determinant::<A, F>(Best, cast::<A, _, F>(u.coefficients())).map(same_value)
    } else {
        None
    })
}

/// Writes the adjugate, if a kernel proves it good.
#[inline]
pub fn adjugate<A: Algebra, E: Element<Scalar: Copy>>(u: &E, out: &mut E) -> bool {
    if_native!(E::Scalar as F {
        super::adjugate::<A, F>(Best, cast::<A, _, F>(u.coefficients()), cast_mut::<A, _, F>(out.coefficients_mut()))
    } else {
        false
    })
}

/// Writes the characteristic coefficients, if a kernel proves them good.
#[inline]
pub fn coefficients<A: Algebra, T: Coefficient>(u: &[T], out: &mut [T]) -> bool {
    if_native!(T as F {
        let mut found = [<F as Scalar>::zero(); MAX_DEGREE];
        let is_sound = super::coefficients::<A, F, _>(Best, cast::<A, T, F>(u), &mut found);
        out.iter_mut().zip(&found).for_each(|(slot, value)| *slot = *same(value));
        is_sound
    } else {
        false
    })
}

/// The zero of an algebra.
#[inline]
pub fn zero<A: Algebra, T: Coefficient>() -> A::Element<T> {
    A::element(zeros::<A, T>())
}

/// The multivector whose matrix β′ has these rows.
pub fn from_matrix<E: Element + Default>(rows: &[impl AsRef<[Entry<E::Scalar>]>]) -> Result<E, Error> {
    E::default().derived(|out| matrix::explicit::from_matrix(rows, out))
}
