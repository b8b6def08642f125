//! The explicit form: C₍k₎ = (−1)^(k+1)·B_k(S₍₁₎, …, S₍k₎)/k!, with S₍k₎ = (−1)^(k−1)·N·(k−1)!·⟨Uᵏ⟩₀.
//!
//! The complete Bell polynomials obey B_k = Σᵢ C(k−1, i−1)·B_(k−i)·xᵢ. Divided by k!, that recurrence loses its
//! factorials, which would overflow long before any result does: C₍k₎ = (N/k)·(⟨Uᵏ⟩₀ − Σᵢ C₍k−i₎·⟨Uⁱ⟩₀).

use super::recursion::Ratio;
use crate::element::Arithmetic;
use crate::{Element, Scalar};

/// How many low powers are kept. Every other power is one of these times a power of the last.
const KEPT: usize = 4;

/// The characteristic coefficients in about N/4 products, and the adjugate in N/4 more.
pub fn run<E: Element>(u: &E, coefficients: &mut [E::Scalar], adjugate: Option<&mut E>) {
    let degree = coefficients.len();
    let mut square = u.zero_like();
    let mut cube = u.zero_like();
    let mut fourth = u.zero_like();
    if degree > 2 {
        square.set_product(u, u);
        cube.set_product(u, &square);
    }
    if degree > KEPT {
        fourth.set_product(&square, &square);
    }
    let powers = [u, &square, &cube, &fourth];

    let mut traces = u.list(E::Scalar::zero());
    let traces = traces.as_mut();
    scalar_parts(powers, traces);
    from_scalar_parts(traces, coefficients);
    if let Some(adjugate) = adjugate {
        evaluate_adjugate(powers, coefficients, adjugate);
    }
}

/// Writes the characteristic coefficients, given ⟨U⟩₀, ⟨U²⟩₀, ….
#[inline]
pub fn from_scalar_parts<T: Scalar>(traces: &[T], coefficients: &mut [T]) {
    let degree = coefficients.len();
    for k in 1..=degree {
        // The latest coefficient comes last, so that the other terms need not wait for it.
        let earlier = coefficients.iter().zip(traces[..k - 1].iter().rev());
        let sum = earlier.fold(traces[k - 1].clone(), |sum, (c, trace)| sum - c.clone() * trace.clone());
        coefficients[k - 1] = Ratio::new(degree, k).of(sum);
    }
}

/// Fills `traces` with ⟨U⟩₀, ⟨U²⟩₀, …. The scalar part of a product costs 2ⁿ steps, not a whole product.
fn scalar_parts<E: Element>(powers: [&E; KEPT], traces: &mut [E::Scalar]) {
    let (low, high) = traces.split_at_mut(KEPT.min(traces.len()));
    low[0] = powers[0].scalar();
    for (trace, power) in low[1..].iter_mut().zip(powers) {
        *trace = powers[0].scalar_of_product(power);
    }
    let stride = powers[KEPT - 1];
    let mut giant = stride.clone();
    let mut spare = stride.zero_like();
    for (index, chunk) in high.chunks_mut(KEPT).enumerate() {
        if index > 0 {
            giant.premultiply(stride, &mut spare);
        }
        for (trace, power) in chunk.iter_mut().zip(powers) {
            *trace = giant.scalar_of_product(power);
        }
    }
}

/// Adj(U) = −Uᴺ⁻¹ + C₍₁₎Uᴺ⁻² + … + C₍N−1₎, by Horner's rule in the last kept power.
fn evaluate_adjugate<E: Element>(powers: [&E; KEPT], coefficients: &[E::Scalar], out: &mut E) {
    let degree = coefficients.len();
    if degree == 1 {
        return out.set_scalar(Scalar::one());
    }
    let mut spare = out.zero_like();
    out.set_scalar(Scalar::zero());
    for k in 0..degree {
        let weight = if k == 0 { -E::Scalar::one() } else { coefficients[k - 1].clone() };
        match (degree - 1 - k) % KEPT {
            0 => {
                out.add_scalar(weight);
                if k + 1 < degree {
                    out.premultiply(powers[KEPT - 1], &mut spare);
                }
            }
            exponent => out.add_multiple(powers[exponent - 1], &weight),
        }
    }
}
