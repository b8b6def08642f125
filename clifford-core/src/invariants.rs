//! Determinant, adjugate and characteristic coefficients, in their checked and unchecked forms.

use crate::element::{Arithmetic, KindOf};
use crate::equations::or_undefined;
use crate::kind::floating::expect_finite;
use crate::kind::{Kind, expect_in_range};
use crate::paper::Method;
use crate::{Characteristic, Element, Error, Scalar};

/// The trace, or a panic.
#[inline]
#[track_caller]
pub fn trace<E: Element>(u: &E) -> E::Scalar {
    match KindOf::<E>::product(u.scalar(), Scalar::from_i32(u.signature().degree() as i32)) {
        Ok(trace) => trace,
        Err(error) => KindOf::<E>::undefined(error),
    }
}

/// The determinant, or NaN, or a panic.
#[inline]
#[track_caller]
pub fn determinant<E: Element>(u: &E) -> E::Scalar {
    match u.try_determinant() {
        Ok(determinant) => determinant,
        Err(error) => KindOf::<E>::undefined(error),
    }
}

/// The determinant, if it is in range.
pub fn checked_determinant<E: Element>(u: &E) -> Result<E::Scalar, Error> {
    let determinant = u.try_determinant()?;
    expect_in_range(core::slice::from_ref(&determinant)).map(|()| determinant)
}

/// The adjugate, or NaN, or a panic.
#[inline]
#[track_caller]
pub fn adjugate<E: Element>(u: &E) -> E {
    let mut out = u.zero_like();
    or_undefined(u.try_adjugate(&mut out), out.coefficients_mut());
    out
}

/// Writes the adjugate, if it is in range.
pub fn checked_adjugate<E: Element>(u: &E, out: &mut E) -> Result<(), Error> {
    u.try_adjugate(out)?;
    expect_in_range(out.coefficients())
}

/// The characteristic coefficients, or NaN, or a panic.
#[track_caller]
pub fn coefficients<E: Element>(u: &E) -> E::List<E::Scalar> {
    let mut list = u.list(Scalar::zero());
    or_undefined(KindOf::<E>::coefficients(u, list.as_mut()), list.as_mut());
    list
}

/// The characteristic coefficients, if they are in range.
pub fn checked_coefficients<E: Element>(u: &E) -> Result<E::List<E::Scalar>, Error> {
    let mut list = u.list(Scalar::zero());
    KindOf::<E>::coefficients(u, list.as_mut())?;
    expect_in_range(list.as_ref()).map(|()| list)
}

/// One of the paper's algorithms by name, if all that it gives is in range.
pub fn checked_expansion<E: Element>(u: &E, method: Method) -> Result<Characteristic<E>, Error> {
    expect_finite(&[u])?;
    let mut found = Characteristic::zero_like(u);
    found.expand(u, method)?;
    expect_in_range(found.coefficients.as_ref())?;
    expect_in_range(found.adjugate.coefficients())?;
    Ok(found)
}
