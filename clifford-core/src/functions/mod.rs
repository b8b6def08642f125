//! Elementary functions of a multivector, without allocation.

pub mod arc;
pub mod exponential;
mod line;
pub mod logarithm;
mod root;
mod series;
pub mod split;
pub mod tangent;

use crate::element::SystemOf;
use crate::element::products::{self, Product};
use crate::matrix::routines;
use crate::scalar::scale::{exponent, times_two_to};
use crate::scalar::{Analytic, Float, Floating, Precision, RealOf, WorkOf, widen};
use crate::{Complex, Element, Elementary, Real, Scalar, Signature};

/// A norm of the body that bounds products. The other planes are nilpotent, and never slow a series.
fn body_norm<E: Element<Scalar: Float>>(u: &E) -> f64 {
    let null = u.signature().null_mask();
    let body = u.coefficients().iter().enumerate().filter(|(mask, _)| mask & null == 0);
    body.map(|(_, value)| widen(*value)).map(|value| value.re.to_f64().abs() + value.im.to_f64().abs()).sum()
}

/// The exponent of the body's largest coefficient.
fn body_exponent<E: Element<Scalar: Float>>(u: &E) -> i32 {
    SystemOf::<E>::exponent(u, u.signature().null_mask())
}

/// Multiplies by 2^`exponent`.
fn rescale<E: Element<Scalar: Float>>(u: &mut E, exponent: i32) {
    SystemOf::<E>::rescale(u, exponent);
}

/// Overwrites `out` with the product of two functions of one element.
///
/// They commute, so the terms of anticommuting blades cancel. In a Grassmann algebra those can dwarf the result,
/// and the anticommutator, which has none, leaves no rounding of them.
fn set_product<E: Element>(out: &mut E, a: &E, b: &E) {
    let signature = a.signature();
    if signature.r() == signature.dimension() {
        products::direct(
            Product::Anticommutator,
            signature,
            a.coefficients(),
            b.coefficients(),
            out.coefficients_mut(),
        );
    } else {
        out.set_product(a, b);
    }
}

/// Multiplies `u` by a function of the same element; `spare` is overwritten.
fn multiply<E: Element>(u: &mut E, factor: &E, spare: &mut E) {
    set_product(spare, factor, u);
    u.coefficients_mut().swap_with_slice(spare.coefficients_mut());
}

/// Replaces `u` with its square; `spare` is overwritten.
fn square<E: Element>(u: &mut E, spare: &mut E) {
    set_product(spare, u, u);
    u.coefficients_mut().swap_with_slice(spare.coefficients_mut());
}

/// The root of |⟨x̃x⟩₀| for the given blades and coefficients, free of overflow and underflow on the way.
pub fn norm<T: Analytic>(signature: Signature, terms: impl Iterator<Item = (usize, T)> + Clone) -> RealOf<T> {
    let terms =
        terms.filter(|(mask, _)| mask & signature.null_mask() == 0).map(|(mask, value)| (mask, widen(value)));
    let sum = |scale: i32| {
        terms.clone().fold(Complex::zero(), |sum, (mask, value)| {
            let value = value.times_two_to(-scale);
            if crate::blade::is_odd(mask & signature.negative_mask()) {
                sum - value * value
            } else {
                sum + value * value
            }
        })
    };
    let (mut square, mut scale) = (sum(0), 0);
    if !(square.is_finite() && square.size() > 1e-250) {
        scale =
            exponent(terms.clone().fold(0.0, |largest, (_, value)| value.size().max(largest)).min(f64::MAX));
        square = sum(scale);
    }
    let magnitude = match square.re.to_f64() {
        _ if T::Precision::IS_COMPLEX && square.is_finite() => square.modulus(),
        value if value < 0.0 => -square.re,
        _ => square.re,
    };
    T::Precision::narrow_real(times_two_to(magnitude.sqrt(), scale))
}

/// The 2-norm of some coefficients, free of overflow and underflow on the way.
pub fn coefficient_norm<T: Analytic>(coefficients: &[T]) -> RealOf<T> {
    let values = coefficients.iter().map(|value| widen(*value));
    let sum = |scale: i32| {
        values.clone().fold(WorkOf::<T>::zero(), |sum, value| sum + value.times_two_to(-scale).norm_squared())
    };
    let (mut square, mut scale) = (sum(0), 0);
    if !(square.is_finite() && square.to_f64() > 1e-250) {
        scale = exponent(values.clone().fold(0.0, |largest, value| value.size().max(largest)).min(f64::MAX));
        square = sum(scale);
    }
    T::Precision::narrow_real(times_two_to(square.sqrt(), scale))
}

/// The logarithm of the determinant's magnitude.
pub fn ln_abs_determinant<T: Analytic>(signature: Signature, coefficients: &[T]) -> RealOf<T> {
    let source = Floating::<T::Precision>::source(coefficients);
    T::Precision::narrow_real(match (routines().determinant)(signature, &source) {
        Ok(found) => {
            let twos = WorkOf::<T>::from_i32(found.exponent) * Real::from_f64(core::f64::consts::LN_2);
            found.mantissa.modulus().ln() + twos
        }
        Err(_) => Real::from_f64(f64::NAN),
    })
}
