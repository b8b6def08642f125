//! The principal square root of an element whose body is near 1 in size.

use super::{series, set_product};
use crate::element::support::Span;
use crate::element::{Arithmetic, SystemOf};
use crate::matrix::routines;
use crate::numerical::dispatch;
use crate::numerical::floating::sylvester;
use crate::scalar::{Analytic, Float, WorkOf, expect_in_range, narrow, widen};
use crate::{Element, Elementary, Error, Real, Scalar};

/// Newton's iteration needs more steps than these only if an eigenvalue is near zero or the negative axis.
const MOST_STEPS: u32 = 7;

/// Replaces `u` with its root; `spare` is overwritten.
pub fn take<E: Element<Scalar: Analytic>>(u: &mut E, spare: &mut E) -> Result<(), Error> {
    if by_iteration(u, spare) { Ok(()) } else { by_schur(u, spare) }
}

/// The norm of the body. Beside a tiny rest, that is exactly the magnitude of the scalar part.
#[inline]
pub fn size<E: Element<Scalar: Analytic>>(u: &E) -> E::Scalar {
    narrow(WorkOf::<E::Scalar>::from_f64(SystemOf::<E>::plane_squares(u, 0)).sqrt())
}

/// √(s·(1 + X)) = √s·(1 + D) by Newton's iteration, if its residual proves it; `spare` is overwritten.
///
/// After a step H the square exceeds 1 + X by H², so the next step is −H²/(2 + 2·D). No step adds X or D to 1,
/// which would round a small one away.
#[inline(never)]
fn by_iteration<E: Element<Scalar: Analytic>>(u: &mut E, spare: &mut E) -> bool {
    let (size, one) = (size(u), E::Scalar::one());
    let (two, half) = (one + one, one / (one + one));
    let mut x = u.clone();
    x.add_scalar(-size);
    x.update(|_, value| value / size);
    let mut step = x.clone();
    step.scale(&half);
    let mut excess = step.clone();
    let mut square = u.zero_like();
    let negligible = SystemOf::<E>::rounding::<E::Scalar>(1.0, SystemOf::<E>::plane_squares(&step, 0));
    // Each step doubles the order of the error, of which a factor without a body takes one.
    let mut further = (series::depth(u) + 1).next_power_of_two().ilog2();
    for steps in 0.. {
        set_product(&mut square, &step, &step);
        match SystemOf::<E>::plane_squares(&square, 0) <= negligible {
            true if further == 0 => break,
            true => further -= 1,
            false if steps < MOST_STEPS => {}
            false => return false,
        }
        step.merge(&excess, |_, excess| excess * -two);
        step.add_scalar(-two);
        if dispatch::invert(&step, spare).is_err() {
            return false;
        }
        set_product(&mut step, spare, &square);
        excess.merge(&step, |excess, step| excess + step);
    }

    spare.assign(&excess);
    spare.add_scalar(two);
    set_product(&mut square, spare, &excess);
    square.merge(&x, |product, x| product - x);
    let is_proved = SystemOf::<E>::is_rounding(&square, spare, &excess);
    if is_proved {
        let factor: E::Scalar = narrow(widen(size).re.sqrt());
        u.merge(&excess, |_, excess| excess * factor);
        u.add_scalar(factor);
    }
    is_proved
}

/// The root by the Schur form and one step of Newton's iteration.
#[inline(never)]
fn by_schur<E: Element<Scalar: Analytic>>(u: &mut E, root: &mut E) -> Result<(), Error> {
    let signature = u.signature();
    SystemOf::<E>::collect(Span::of(u.coefficients()), root.coefficients_mut(), |sink| {
        (routines().sqrt)(signature, &SystemOf::<E>::source(u.coefficients()), sink)
    })?;
    expect_in_range(root.coefficients())?;
    let mut residual = root.times(root);
    residual.merge(u, |square, u| u - square);
    match sylvester::<E, <E::Scalar as Float>::Precision>(root, root, &residual, u) {
        Ok(()) => u.merge(root, |correction, root| root + correction),
        Err(_) => u.assign(root),
    }
    Ok(())
}
