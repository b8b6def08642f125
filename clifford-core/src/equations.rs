//! Powers, quotients and linear equations, on top of whatever inverse suits the scalar.

use crate::element::{Arithmetic, KindOf};
use crate::grades::Grades;
use crate::kind::floating::expect_finite;
use crate::kind::{Kind, expect_in_range};
use crate::signature::is_odd;
use crate::{Element, Error, Scalar};

/// `base` to an integer power, by repeated squaring.
pub fn powi<E: Element>(base: &E, exponent: i32, out: &mut E) -> Result<(), Error> {
    expect_finite(&[base])?;
    let Some(highest) = exponent.unsigned_abs().checked_ilog2() else {
        out.set_scalar(Scalar::one());
        return Ok(());
    };
    let (mut factor, mut square) = (base.clone(), base.zero_like());
    if exponent < 0 {
        base.invert(&mut factor)?;
    }
    out.assign(&factor);
    for bit in (0..highest).rev() {
        KindOf::<E>::multiply(out, out, &mut square)?;
        match exponent.unsigned_abs() >> bit & 1 {
            0 => out.assign(&square),
            _ => KindOf::<E>::multiply(&square, &factor, out)?,
        }
        expect_in_range(out.coefficients())?;
    }
    Ok(())
}

/// The X with A·X = C.
pub fn solve_left<E: Element>(a: &E, c: &E, out: &mut E) -> Result<(), Error> {
    a.expect_same(c)?;
    KindOf::<E>::solve_left(a, c, out)
}

/// The X with X·A = C. Reversion swaps the order of a product.
pub fn solve_right<E: Element>(a: &E, c: &E, out: &mut E) -> Result<(), Error> {
    let (mut left, mut right) = (a.clone(), c.clone());
    reverse(&mut left)?;
    reverse(&mut right)?;
    solve_left(&left, &right, out)?;
    reverse(out)
}

/// Reversion, with an error for the one integer that has no negation.
fn reverse<E: Element>(u: &mut E) -> Result<(), Error> {
    let mut negated =
        u.coefficients_mut().iter_mut().enumerate().filter(|(mask, _)| Grades::REVERSE.has_blade(*mask));
    negated.try_for_each(|(_, value)| KindOf::<E>::negate(value).map(|negation| *value = negation))
}

/// The X with A·X·B = C.
pub fn solve_two_sided<E: Element>(a: &E, b: &E, c: &E, out: &mut E) -> Result<(), Error> {
    expect_finite(&[a, b, c])?;
    let mut half = a.zero_like();
    solve_left(a, c, &mut half)?;
    solve_right(b, &half, out)
}

/// The X with A·X + X·B = C.
pub fn solve_sylvester<E: Element>(a: &E, b: &E, c: &E, out: &mut E) -> Result<(), Error> {
    a.expect_same(b)?;
    a.expect_same(c)?;
    KindOf::<E>::solve_sylvester(a, b, c, out)
}

/// Takes each blade to its inverse, as if null generators were positive, and conjugates the coefficients.
pub fn hermitian_conjugate<E: Element>(u: &mut E) {
    let negative = u.signature().negative_mask();
    u.update(|mask, value| {
        let value = value.conjugate();
        if Grades::REVERSE.has_blade(mask) == is_odd(mask & negative) { value } else { -value }
    });
}

/// `a`·`b`⁻¹, or what the scalar's own `/` does without an answer.
#[track_caller]
pub fn quotient<E: Element>(a: &E, b: &E) -> E {
    let mut out = a.zero_like();
    let outcome = if KindOf::<E>::ROUNDS {
        let mut inverse = a.zero_like();
        b.invert(&mut inverse).map(|()| out.set_product(a, &inverse))
    } else {
        // Over the integers a quotient can exist where the inverse does not.
        solve_right(b, a, &mut out)
    };
    or_undefined(outcome, out.coefficients_mut());
    out
}

/// After an error, fills `values` with NaN, or panics with the cause if the scalar has none.
#[inline]
#[track_caller]
pub fn or_undefined<T: Scalar>(outcome: Result<(), Error>, values: &mut [T]) {
    if let Err(error) = outcome {
        values.fill(T::Kind::undefined(error));
    }
}
