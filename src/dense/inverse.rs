//! The inverse, determinant and adjugate of a full multivector: a fast candidate, then cheap proofs.

use clifford_kit_core::element::support::Span;
use clifford_kit_core::scalar::scale::{exponent, times_two_to};

use super::algebra::{Algebra, Array, zeros};
use super::closed;
use super::eliminate::{Determinant, Inverse};
use super::product::product;
use super::quotient::{self, Quotient};
use super::verdict::{Candidate, Verdict, is_well_conditioned};
use crate::simd::dispatch::Dispatch;
use crate::simd::{Native, Portable, norm_squared};

/// Writes the inverse and returns `true`, or declines.
#[inline(always)]
pub fn invert<A: Algebra, F: Native>(level: impl Dispatch, u: &Array<A, F>, out: &mut Array<A, F>) -> bool {
    let candidate = propose::<A, F, _>(level, u, out);
    candidate == Candidate::exact(Verdict::Sound)
        || settle::<A, F>(level, u, out, candidate)
        || attempt_scaled::<A, F>(level, u, out)
}

/// Writes a candidate, by the fastest method that the algebra has.
#[inline(always)]
fn propose<A: Algebra, F: Native, D: Dispatch>(
    level: D,
    u: &Array<A, F>,
    out: &mut Array<A, F>,
) -> Candidate {
    choose!(fn(D, &Array<A, F>, &mut Array<A, F>) -> Candidate;
        if quotient::applies::<A>() => |level: D, u, out| Candidate::exact(level.run(Quotient::<A, F>(u, out))),
        if A::CLOSED_DEGREE > 0 => |_, u, out| {
            let (quotient, sizes) = closed::quotient::<A::Length, F>(A::fraction(u));
            *out = quotient;
            Candidate::exact(Verdict::of::<A, F>(&sizes))
        },
        else => |level: D, u, out| level.run(Inverse::<A, F, false>(u, out)).0,
    )(level, u, out)
}

/// Proves and cleans a candidate as far as it needs that.
#[inline(never)]
fn settle<A: Algebra, F: Native>(
    level: impl Dispatch,
    u: &Array<A, F>,
    out: &mut Array<A, F>,
    Candidate { verdict, has_noise }: Candidate,
) -> bool {
    let is_good = verdict == Verdict::Sound || verdict == Verdict::Unproven && certify::<A, F>(level, u, out);
    if is_good && has_noise {
        Span::of(u.as_ref()).confine(out.as_mut());
    }
    is_good
}

/// Tries again with the input near 1, if it was not.
#[cold]
fn attempt_scaled<A: Algebra, F: Native>(
    level: impl Dispatch,
    u: &Array<A, F>,
    out: &mut Array<A, F>,
) -> bool {
    let largest = u.as_ref().iter().fold(0.0, |largest, value| value.to_f64().abs().max(largest));
    let scale = -exponent(largest);
    if scale.abs() < 4 || !largest.is_finite() {
        return false;
    }
    let rescale = |values: &mut [F]| values.iter_mut().for_each(|value| *value = times_two_to(*value, scale));
    let mut scaled = *u;
    rescale(scaled.as_mut());
    let candidate = propose::<A, F, _>(level, &scaled, out);
    settle::<A, F>(level, &scaled, out, candidate) && {
        rescale(out.as_mut());
        out.as_ref().iter().all(|value| value.is_finite())
    }
}

/// Proves a candidate X by its residual R = U·X − 1, or failing that mends it by a step of Newton's iteration.
///
/// The error of X is U⁻¹·R, so ‖R‖ ≤ c·ε·‖U‖·‖X‖ bounds it by c·κ·ε. After the step, R² stands for R.
#[inline(never)]
fn certify<A: Algebra, F: Native>(level: impl Dispatch, u: &Array<A, F>, x: &mut Array<A, F>) -> bool {
    let norm_squared = |values: &[F]| norm_squared::<Portable<F, 2>>(values, A::LEN);
    let (input, inverse) = (norm_squared(u.as_ref()), norm_squared(x.as_ref()));
    if !is_well_conditioned(input, inverse) {
        return false;
    }
    let mut residual = zeros::<A, F>();
    product::<A, F, _>(level, u, x, &mut residual);
    residual.as_mut()[0] = residual.as_ref()[0] - F::ONE;
    let excess = norm_squared(residual.as_ref()).to_f64();
    let rounding = F::EPSILON * F::EPSILON * (input * inverse).to_f64();
    if excess <= 144.0 * rounding {
        return true;
    }
    let mut correction = zeros::<A, F>();
    product::<A, F, _>(level, x, &residual, &mut correction);
    x.as_mut().iter_mut().zip(correction.as_ref()).for_each(|(x, correction)| *x = *x - *correction);
    excess * excess * A::LEN as f64 <= rounding
}

/// The determinant, unless the fast methods cannot vouch for it.
#[inline(always)]
pub fn determinant<A: Algebra, F: Native>(level: impl Dispatch, u: &Array<A, F>) -> Option<F> {
    if const { A::CLOSED_DEGREE > 0 } {
        let sizes = A::fraction(u).1;
        if sizes.as_lane().have_determinant(A::CLOSED_DEGREE) == 1 {
            return Some(sizes.determinant(A::CLOSED_DEGREE, A::SIGNATURE));
        }
        closed_adjugate::<A, F>(u, &mut zeros::<A, F>())
    } else {
        level.run(Determinant::<A, F>(u))
    }
}

/// Writes the adjugate and returns the determinant, if the closed form is sound.
#[inline(never)]
fn closed_adjugate<A: Algebra, F: Native>(u: &Array<A, F>, out: &mut Array<A, F>) -> Option<F> {
    let (numerator, sizes) = A::fraction(u);
    *out = numerator;
    (sizes.as_lane().have_adjugate(A::CLOSED_DEGREE, A::SIGNATURE) == 1)
        .then(|| sizes.determinant(A::CLOSED_DEGREE, A::SIGNATURE))
}

/// Writes the adjugate and returns `true`, or declines.
#[inline]
pub fn adjugate<A: Algebra, F: Native>(level: impl Dispatch, u: &Array<A, F>, out: &mut Array<A, F>) -> bool {
    if const { A::CLOSED_DEGREE > 0 } {
        return closed_adjugate::<A, F>(u, out).is_some();
    }
    // The inverse and the determinant share their pivots, whose errors cancel in the product. A step of Newton's
    // iteration would spoil that, and with null generators large terms must cancel too.
    if const { A::SIGNATURE.r() > 0 } {
        return false;
    }
    let (Candidate { verdict, has_noise }, determinant) = level.run(Inverse::<A, F, true>(u, out));
    let in_range = |value: &F| value.is_finite() && *value * *value > F::SMALL;
    let Some(determinant) = determinant.filter(|value| verdict == Verdict::Sound && in_range(value)) else {
        return false;
    };
    out.as_mut().iter_mut().for_each(|value| *value = *value * determinant);
    if has_noise {
        Span::of(u.as_ref()).confine(out.as_mut());
    }
    true
}
