//! The principal square root, logarithm and power.

use super::exponential::Entire;
use super::{body_exponent, body_norm, multiply, narrow, rescale, set_product, split, widen};
use crate::element::Arithmetic;
use crate::kind::floating::{expect_finite, sylvester};
use crate::kind::{Floating, expect_in_range};
use crate::scalar::{Analytic, Float, RealOf, WorkOf};
use crate::support::{self, Span};
use crate::{Element, Elementary, Error, Real, Scalar, equations};

type PrecisionOf<E> = <<E as Element>::Scalar as Float>::Precision;

/// Copies `u` to `out`, divided by 4ᵏ so that its body is near 1, and returns k.
fn normalise<E: Element<Scalar: Float>>(u: &E, out: &mut E) -> Result<i32, Error> {
    expect_finite(&[u])?;
    let fours = body_exponent(u) / 2;
    out.assign(u);
    rescale(out, -2 * fours);
    expect_in_range(out.coefficients()).map(|()| fours)
}

/// The square root whose eigenvalues have positive real parts.
pub fn sqrt<E: Element<Scalar: Analytic>>(u: &E, out: &mut E) -> Result<(), Error> {
    let fours = normalise(u, out)?;
    if support::count(u.coefficients()) == 0 {
        return Ok(());
    }
    let mut spare = u.zero_like();
    match split::of(out, &mut spare) {
        Some(split) => split::assemble(out, split.sqrt()?),
        None => take_root(out, &mut spare)?,
    }
    rescale(out, fours);
    expect_in_range(out.coefficients())
}

/// Replaces `u` with its root; `spare` is overwritten.
fn take_root<E: Element<Scalar: Analytic>>(u: &mut E, spare: &mut E) -> Result<(), Error> {
    let scalar = widen(u.scalar()).re;
    spare.assign(u);
    spare.add_scalar(-narrow::<E::Scalar>(scalar));
    if 16.0 * body_norm(spare) < scalar.to_f64() {
        root_by_series(u, scalar, spare)
    } else {
        root_by_schur(u, spare)
    }
}

/// √(s·(1 + X)) by the binomial series, for ‖X‖ < 1/16. A matrix would round a small X away beside the 1.
fn root_by_series<E: Element<Scalar: Analytic>>(
    u: &mut E,
    scalar: WorkOf<E::Scalar>,
    spare: &mut E,
) -> Result<(), Error> {
    let (mut x, divisor) = (u.clone(), narrow::<E::Scalar>(scalar));
    x.add_scalar(-divisor);
    x.update(|_, value| value / divisor);
    let terms = if RealOf::<E::Scalar>::EPSILON > 1e-10 { 6 } else { 13 } + 2 * u.signature().r() as i32;
    u.set_scalar(Scalar::one());
    for k in (1..=terms).rev() {
        multiply(u, &x, spare);
        u.scale(&(E::Scalar::from_i32(3 - 2 * k) / Scalar::from_i32(2 * k)));
        u.add_scalar(Scalar::one());
    }
    u.scale(&narrow(scalar.sqrt()));
    expect_in_range(u.coefficients())
}

/// The root by the Schur form and one step of Newton's iteration.
fn root_by_schur<E: Element<Scalar: Analytic>>(u: &mut E, root: &mut E) -> Result<(), Error> {
    let signature = u.signature();
    Floating::<PrecisionOf<E>>::collect(Span::of(u.coefficients()), root.coefficients_mut(), |sink| {
        let source = Floating::<PrecisionOf<E>>::source(u.coefficients());
        (WorkOf::<E::Scalar>::routines().sqrt)(signature, &source, sink)
    })?;
    expect_in_range(root.coefficients())?;
    let mut residual = root.times(root);
    residual.merge(u, |square, u| u - square);
    match sylvester::<E, PrecisionOf<E>>(root, root, &residual, u) {
        Ok(()) => u.merge(root, |correction, root| root + correction),
        Err(_) => u.assign(root),
    }
    Ok(())
}

/// The logarithm whose eigenvalues have imaginary parts between −π and π.
pub fn ln<E: Element<Scalar: Analytic>>(u: &E, out: &mut E) -> Result<(), Error> {
    let fours = normalise(u, out)?;
    let mut spare = u.zero_like();
    match split::of(out, &mut spare) {
        Some(split) => split::assemble(out, split.ln()?),
        None => {
            let roots = approach_one(out, &mut spare)?;
            series(out, &mut spare)?;
            rescale(out, roots);
            Span::of(u.coefficients()).confine(out.coefficients_mut());
        }
    }
    out.add_scalar(narrow(
        WorkOf::<E::Scalar>::from_i32(2 * fours) * Real::from_f64(core::f64::consts::LN_2),
    ));
    expect_in_range(out.coefficients())
}

/// Takes square roots until the body is within 1/2 of 1, and returns how many. Each halves the logarithm.
fn approach_one<E: Element<Scalar: Analytic>>(u: &mut E, spare: &mut E) -> Result<i32, Error> {
    // An element that is not singular within rounding has a logarithm below 2⁶⁴.
    const MOST_ROOTS: i32 = 80;
    for roots in 0..MOST_ROOTS {
        spare.assign(u);
        spare.add_scalar(-E::Scalar::one());
        if body_norm(spare) <= 0.5 {
            return Ok(roots);
        }
        take_root(u, spare)?;
    }
    Err(Error::NoConvergence)
}

/// ln U = 2·(Z + Z³/3 + Z⁵/5 + …), with Z = (U − 1)/(U + 1) and so ‖Z‖ ≤ 1/3.
fn series<E: Element<Scalar: Analytic>>(u: &mut E, spare: &mut E) -> Result<(), Error> {
    let one = E::Scalar::one();
    let mut z = u.zero_like();
    spare.assign(u);
    spare.add_scalar(one);
    spare.invert(&mut z)?;
    u.add_scalar(-one);
    multiply(&mut z, u, spare);

    let mut square = z.zero_like();
    set_product(&mut square, &z, &z);
    let terms = if RealOf::<E::Scalar>::EPSILON > 1e-10 { 9 } else { 18 } + 2 * u.signature().r() as i32;
    u.set_scalar(Scalar::zero());
    for k in (0..terms).rev() {
        u.add_scalar((one + one) / Scalar::from_i32(2 * k + 1));
        multiply(u, if k > 0 { &square } else { &z }, spare);
    }
    Ok(())
}

/// exp(`power`·ln U), or where it exists without the logarithm, the power itself.
pub fn powf<E: Element<Scalar: Analytic>>(u: &E, power: E::Scalar, out: &mut E) -> Result<(), Error> {
    if !widen(power).is_finite() {
        return Err(Error::NotFinite);
    }
    let value = widen(power).re.to_f64();
    let equals = |constant: f64| (power - narrow(Real::from_f64(constant))).is_zero();
    // In `f32` the saturated 2³¹ − 1 would equal 2³¹.
    if f64::from(value as i32) == value && equals(value) {
        return equations::powi(u, value as i32, out);
    }
    if equals(0.5) || (value > 0.0 && support::count(u.coefficients()) == 0) {
        return sqrt(u, out);
    }
    ln(u, out)?;
    out.scale(&power);
    Entire::Exp.apply(out);
    expect_in_range(out.coefficients())
}
