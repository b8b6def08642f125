//! Power series by the scheme of Paterson and Stockmeyer: Horner's rule in the fourth power.

use super::set_product;
use crate::element::{Arithmetic, SystemOf};
use crate::scalar::Float;
use crate::{Element, Scalar};

/// The terms in a block, which costs one product.
pub const BLOCK: usize = 4;

/// How many factors without a body can have a product other than zero: one for each null generator, and a few
/// for the derivatives that a scalar may carry. Each delays the end of a series.
#[inline]
pub fn depth<E: Element>(u: &E) -> usize {
    u.signature().r() + if E::Scalar::FLOAT_BITS == 0 { 4 } else { 0 }
}

/// The square of a bound on the factor by which a product with the body can grow: its matrix's Frobenius norm.
#[inline]
pub fn bound_squared<E: Element<Scalar: Float>>(u: &E) -> f64 {
    let signature = u.signature();
    f64::from(1 << (signature.dimension() - signature.r()).div_ceil(2)) * SystemOf::<E>::plane_squares(u, 0)
}

/// Overwrites `out` with the sum of `coefficient(k)`·Xᵏ, given X and X². Its terms must fall fast.
///
/// It ends where the rest is rounding beside the term in X, and a block later for each factor without a body,
/// which can break up a fourth power.
#[inline]
pub fn sum<E: Element<Scalar: Float>>(
    [x, square]: [&E; 2],
    coefficient: impl Fn(usize) -> E::Scalar,
    out: &mut E,
) {
    let mut cube = x.zero_like();
    let mut fourth = x.zero_like();
    let mut higher = x.zero_like();
    set_product(&mut fourth, square, square);
    set_product(&mut cube, x, square);

    let (size, ratio) = (|k| SystemOf::<E>::square(&coefficient(k)), bound_squared(&fourth));
    let (mut blocks, mut tail, negligible) = (1, ratio, SystemOf::<E>::rounding::<E::Scalar>(0.5, size(1)));
    while tail * size(BLOCK * blocks + 1) > negligible {
        (blocks, tail) = (blocks + 1, tail * ratio);
    }
    blocks += depth(x);

    let last = coefficient(BLOCK * blocks);
    higher.merge(&fourth, |_, value| value * last);
    for first in (0..blocks).rev().map(|block| BLOCK * block) {
        let [a, b, c] = [coefficient(first + 1), coefficient(first + 2), coefficient(first + 3)];
        let [x, square, cube] = [x.coefficients(), square.coefficients(), cube.coefficients()];
        let terms = higher.coefficients();
        out.update(|mask, _| terms[mask] + (cube[mask] * c + square[mask] * b + x[mask] * a));
        out.add_scalar(coefficient(first));
        if first > 0 {
            // A kernel reads its left operand number by number, and so need not wait for the scalar's store.
            set_product(&mut higher, out, &fourth);
        }
    }
}
