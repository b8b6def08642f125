//! The principal square root, logarithm and power.

use core::f64::consts::LN_2;

use super::exponential::Entire;
use super::{body_exponent, body_norm, line, rescale, root, series, set_product, split};
use crate::element::support;
use crate::element::{Arithmetic, SystemOf, expect_finite};
use crate::matrix::balance::Balance;
use crate::numerical::dispatch;
use crate::scalar::scale::largest_exponent;
use crate::scalar::{Analytic, Float, RealOf, WorkOf, narrow, widen};
use crate::{Element, Elementary, Error, Real, Scalar};

/// Whether the body is within 1/2 of 1; `spare` is overwritten.
fn is_near_one<E: Element<Scalar: Float>>(u: &E, spare: &mut E) -> bool {
    spare.assign(u);
    spare.add_scalar(-E::Scalar::one());
    body_norm(spare) <= 0.5
}

/// The logarithm of 2^`exponent`.
fn ln_two_to<T: Float>(exponent: i32) -> T {
    narrow(WorkOf::<T>::from_i32(exponent) * Real::from_f64(LN_2))
}

/// Copies `u` to `out`, balanced and divided by 4ᵏ so that its body is near 1, and returns k.
fn normalise<E: Element<Scalar: Float>>(u: &E, out: &mut E) -> Result<(i32, Balance), Error> {
    expect_finite(&[u])?;
    let fours = body_exponent(u) / 2;
    Ok((fours, SystemOf::<E>::normalise(u, 2 * fours, out)))
}

/// The square root whose eigenvalues have positive real parts.
pub fn sqrt<E: Element<Scalar: Analytic>>(u: &E, out: &mut E) -> Result<(), Error> {
    let (fours, balance) = normalise(u, out)?;
    if support::count(u.coefficients()) == 0 {
        return Ok(());
    }
    let mut spare = u.zero_like();
    match split::of(out, &mut spare) {
        Some(split) => split::assemble(out, split.sqrt()?),
        None => line::apply_if_complex(out, sqrt).unwrap_or_else(|| root::take(out, &mut spare))?,
    }
    SystemOf::<E>::restore(out, fours, &balance)
}

/// The logarithm whose eigenvalues have imaginary parts between −π and π.
pub fn ln<E: Element<Scalar: Analytic>>(u: &E, out: &mut E) -> Result<(), Error> {
    let balance = balanced_ln(u, out)?;
    SystemOf::<E>::restore(out, 0, &balance)
}

/// The logarithm, but for the balance that it returns.
fn balanced_ln<E: Element<Scalar: Analytic>>(u: &E, out: &mut E) -> Result<Balance, Error> {
    let (fours, balance) = normalise(u, out)?;
    let mut spare = u.zero_like();
    match split::of(out, &mut spare) {
        Some(split) => split::assemble(out, split.ln()?),
        None => line::apply_if_complex(out, ln).unwrap_or_else(|| by_roots(out, &mut spare))?,
    }
    out.add_scalar(ln_two_to(2 * fours));
    Ok(balance)
}

/// Replaces `u` with its logarithm, by square roots until the series applies. Each halves the logarithm.
fn by_roots<E: Element<Scalar: Analytic>>(u: &mut E, spare: &mut E) -> Result<(), Error> {
    // An element that is not singular within rounding has a logarithm below 2⁶⁴.
    const MOST_ROOTS: i32 = 80;
    for roots in 0..MOST_ROOTS {
        if by_series(u, spare) {
            rescale(u, roots);
            return Ok(());
        }
        root::take(u, spare)?;
    }
    Err(Error::NoConvergence)
}

/// ln U = ln s + 2·(Z + Z³/3 + Z⁵/5 + …) with Z = (U − s)/(U + s), if Z is small; `spare` is overwritten.
///
/// Every eigenvalue of U then has a positive real part, so that this is the principal logarithm.
#[inline(never)]
fn by_series<E: Element<Scalar: Analytic>>(u: &mut E, spare: &mut E) -> bool {
    let size = root::size(u);
    if widen(u.scalar()).re.to_f64() <= 0.8 * widen(size).re.to_f64() {
        return false;
    }
    let mut z = u.zero_like();
    let mut square = u.clone();
    let mut fourth = u.clone();
    square.add_scalar(size);
    fourth.add_scalar(-size);
    if dispatch::invert(&square, spare).is_err() {
        return false;
    }
    set_product(&mut z, &fourth, spare);
    set_product(&mut square, &z, &z);
    set_product(&mut fourth, &square, &square);
    if !(series::bound_squared(&fourth) <= 1.0 / 64.0 && SystemOf::<E>::plane_squares(&z, 0) <= 0.25) {
        return false;
    }
    let coefficient = |k| E::Scalar::from_i32(2) / Scalar::from_i32(2 * k as i32 + 1);
    series::sum([&square, &fourth], coefficient, spare);
    set_product(u, spare, &z);
    u.add_scalar(narrow(widen(size).re.ln()));
    true
}

/// exp(`power`·ln U), or where it exists without the logarithm, the power itself.
pub fn powf<E: Element<Scalar: Analytic>>(u: &E, power: E::Scalar, out: &mut E) -> Result<(), Error> {
    if !widen(power).is_finite() {
        return Err(Error::NotFinite);
    }
    let value = widen(power).re.to_f64();
    let equals = |constant: f64| (power - narrow(Real::from_f64(constant))).is_zero();
    let is_whole = (value as i64 as f64 == value || value.abs() > 1e18) && equals(value);
    // Each squaring doubles the rounding so far, which near 1 the logarithm spares a long power.
    if is_whole && (f64::from(value as i32) == value || !is_near_one(u, out)) {
        return dispatch::power(u, value, out);
    }
    if equals(0.5) || (value > 0.0 && support::count(u.coefficients()) == 0) {
        return sqrt(u, out);
    }
    let balance = balanced_ln(u, out)?;
    out.scale(&power);
    let twos = if u.signature().r() > 0 { lift(out) } else { 0 };
    Entire::Exp.apply(out);
    SystemOf::<E>::restore(out, -twos, &balance)
}

/// Adds k·ln 2 to a logarithm whose exponential would have a tiny body, and returns k. The other parts are multiples
/// of the body, and may be in range where it is not.
fn lift<E: Element<Scalar: Analytic>>(logarithm: &mut E) -> i32 {
    let scalar = widen(logarithm.scalar()).re.to_f64();
    let largest_eigenvalue = scalar + (body_norm(logarithm) - scalar.abs());
    let twos = (-largest_eigenvalue / LN_2).min(f64::from(1 << 20)) as i32;
    if twos < largest_exponent(RealOf::<E::Scalar>::EPSILON) / 4 {
        return 0;
    }
    logarithm.add_scalar(ln_two_to(twos));
    twos
}
