//! Inverses, determinants and quotients of the graded types.

use core::borrow::Borrow;

use clifford_kit_core::element::Arithmetic;
use clifford_kit_core::numerical::{dispatch, equations, invariants};
use clifford_kit_core::scalar::{NumberSystem, has_left_range};
use clifford_kit_core::{Element, Error};

use super::linear::{mapped, part};
use super::product::times;
use super::traits::{Full, Graded};
use crate::blades::{Blades, Parts, slices, written};
use crate::dense::algebra::{Algebra, DIRECT_UP_TO};
use crate::dense::closed;
use crate::dense::element::{inverted, moved};
use crate::native::{if_native, same, same_value};
use crate::numbers::{Coefficient, Length};

/// The inverse: by the type's closed form where it has one and that is sound, else as a full multivector.
#[inline]
pub fn inverse<X: Graded<Scalar = T, Inverse = I>, I: Blades<T>, T: Coefficient>(x: &X) -> Result<I, Error> {
    if const { X::CLOSED_DEGREE > 0 } {
        if_native!(T as F {
            let fraction = X::fraction::<F>(same(x.parts().borrow()));
            if let Some(inverse) = closed::inverse::<I::Length, F, T>(X::CLOSED_DEGREE, fraction) {
                return Ok(I::from_parts(inverse));
            }
        } else {});
    }
    // This rare path shares no memory with the other, which can then stay in registers.
    let mut out = I::Length::filled(T::zero());
    invert_in_full::<X, I, T>(&moved::<<X as Blades<T>>::Length, T>(x.parts().borrow()), &mut out)?;
    Ok(I::from_parts(moved::<I::Length, T>(&out)))
}

#[inline(never)]
fn invert_in_full<X: Graded<Scalar = T>, I: Blades<T>, T: Coefficient>(
    x: &Parts<X, T>,
    out: &mut Parts<I, T>,
) -> Result<(), Error> {
    match &inverted::<X::Kernels, T>(&part(&X::from_parts(*x))) {
        Ok(full) => *out = *part::<I, _, T>(full).parts().borrow(),
        Err(error) => return Err(*error),
    }
    Ok(())
}

/// The determinant, or NaN, or a panic.
#[inline]
#[track_caller]
pub fn determinant<X: Graded<Scalar = T>, T: Coefficient>(x: &X) -> T {
    if const { X::CLOSED_DEGREE > 0 } {
        if_native!(T as F {
            let sizes = X::fraction::<F>(same(x.parts().borrow())).1;
            if sizes.as_lane().have_determinant(X::CLOSED_DEGREE) == 1 {
                return same_value(sizes.determinant(X::CLOSED_DEGREE, X::SIGNATURE));
            }
        } else {});
    }
    invariants::determinant::<Full<X>>(&part(x))
}

/// `a`·`b`⁻¹ in the algebra `G`, or what the scalar's own `/` does without an answer.
#[inline]
#[track_caller]
pub fn quotient<G: Algebra, A: Blades<T>, B: Blades<T>, C: Blades<T>, T: Coefficient>(a: &A, b: &B) -> C {
    if const { B::IS_SCALAR } {
        slices!(b);
        return mapped(&part(a), |_, value: T| value / b[0]);
    }
    if const { T::Kind::ROUNDS && G::DIMENSION <= DIRECT_UP_TO } {
        let undefined = |error| written(|out: &mut [T]| out.fill(T::Kind::undefined(error)));
        return match &inverted::<G, T>(&part(b)) {
            Ok(inverse) => {
                let product = times::<G, C, T>(a, inverse);
                let is_sound = !has_left_range(inverse.coefficients(), product.parts().borrow().as_ref());
                if is_sound { product } else { solved::<G, C, T>(a, b).unwrap_or(product) }
            }
            Err(Error::Overflow) => solved::<G, C, T>(a, b).unwrap_or_else(undefined),
            Err(error) => undefined(*error),
        };
    }
    part(&equations::quotient::<G::Element<T>>(&part(a), &part(b)))
}

/// The quotient by a solve, which forms no inverse and scales its operands.
#[cold]
fn solved<G: Algebra, C: Blades<T>, T: Coefficient>(
    a: &impl Blades<T>,
    b: &impl Blades<T>,
) -> Result<C, Error> {
    let [a, b]: [G::Element<T>; 2] = [part(a), part(b)];
    a.derived(|out| dispatch::solved_quotient(&a, &b, out)).map(|full| part(&full))
}
