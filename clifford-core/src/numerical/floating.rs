//! Real and complex floats: pivoting on the matrix representation.

use super::algorithms::{Algorithms, solve_each_side, solve_reversed, square_and_multiply};
use super::simple;
use crate::element::support::Span;
use crate::element::{Arithmetic, expect_finite};
use crate::matrix::routines;
use crate::paper::recursion;
use crate::scalar::scale::{exponent, largest_exponent, two_to};
use crate::scalar::{Floating, NumberSystem, Precision, expect_in_range, has_left_range};
use crate::{Element, Error, Real, Scalar, Signature};

/// From this many non-null generators, the rounding of elimination grows past the contract for an input as
/// well conditioned as a rotor, and one step of Newton's iteration takes it back.
const REFINED_FROM: usize = 13;

impl<T: Scalar + Copy, P: Precision<T>> Algorithms<T> for Floating<P> {
    #[inline(always)]
    fn determinant<E: Element<Scalar = T>>(u: &E) -> Result<T, Error> {
        if const { simple::applies::<E>() }
            && let Some(determinant) = simple::determinant::<E, P>(u)
        {
            return Ok(determinant);
        }
        match u.fast_determinant() {
            Some(determinant) => Ok(determinant),
            None => pivoted_determinant::<E, P>(u),
        }
    }

    fn adjugate<E: Element<Scalar = T>>(u: &E, out: &mut E) -> Result<(), Error> {
        if u.fast_adjugate(out) {
            return Ok(());
        }
        Self::collect(Span::of(u.coefficients()), out.coefficients_mut(), |sink| {
            (routines().adjugate)(u.signature(), &Self::source(u.coefficients()), sink)
        })
    }

    fn coefficients<E: Element<Scalar = T>>(u: &E, out: &mut [T]) -> Result<(), Error> {
        // The recursion never reads a coefficient with a null generator into its result.
        expect_finite(&[u])?;
        if u.fast_coefficients(out) || u.signature().degree() <= 4 && recursion_is_sound::<E, P>(u, out) {
            return Ok(());
        }
        let source = Self::source(u.coefficients());
        if !(routines().coefficients)(u.signature(), &source, &mut |k, value| out[k] = P::narrow(value))? {
            recursion::run(u, out, &mut u.zero_like());
        }
        Ok(())
    }

    #[inline(always)]
    fn invert<E: Element<Scalar = T>>(u: &E, out: &mut E) -> Result<(), Error> {
        if const { simple::applies::<E>() }
            && let Some(outcome) = simple::invert::<E, P>(u, out)
        {
            return outcome;
        }
        if u.fast_inverse(out) { Ok(()) } else { pivoted_inverse::<E, P>(u, out) }
    }

    #[inline]
    fn solve_left<E: Element<Scalar = T>>(a: &E, c: &E, out: &mut E) -> Result<(), Error> {
        if const { T::FLOAT_BITS > 0 } && solve_by_inverse::<E, P, true>(a, c, out) {
            return Ok(());
        }
        pivoted_solve::<E, P>(a, c, out)
    }

    #[inline]
    fn solve_right<E: Element<Scalar = T>>(a: &E, c: &E, out: &mut E) -> Result<(), Error> {
        if const { T::FLOAT_BITS > 0 } && solve_by_inverse::<E, P, false>(a, c, out) {
            return Ok(());
        }
        solve_reversed(a, c, out, pivoted_solve::<E, P>)
    }

    fn solve_sylvester<E: Element<Scalar = T>>(a: &E, b: &E, c: &E, out: &mut E) -> Result<(), Error> {
        sylvester::<E, P>(a, b, c, out)?;
        // A step of refinement also restores what the Schur form drops from a dual number: the derivative
        // of an entry whose value is negligible.
        let mut residual = a.zero_like();
        let mut spare = a.zero_like();
        residual.set_product(a, out);
        spare.set_product(out, b);
        residual.merge(&spare, |ax, xb| ax + xb);
        residual.merge(c, |sum, c| c - sum);
        if sylvester::<E, P>(a, b, &residual, &mut spare).is_ok() {
            out.merge(&spare, |x, correction| x + correction);
        }
        expect_in_range(out.coefficients())
    }

    fn solve_two_sided<E: Element<Scalar = T>>(a: &E, b: &E, c: &E, out: &mut E) -> Result<(), Error> {
        // A⁻¹·C = X·B can leave the range where X does not. Between operands near 1 it cannot.
        let null = a.signature().null_mask();
        let (of_a, of_b, of_c) = (Self::exponent(a, null), Self::exponent(b, null), Self::exponent(c, 0));
        let mut left = a.clone();
        let mut right = b.clone();
        let mut target = c.clone();
        Self::rescale(&mut left, -of_a);
        Self::rescale(&mut right, -of_b);
        Self::rescale(&mut target, -of_c);
        expect_finite(&[&left, &right, &target]).or(Err(Error::Overflow))?;
        solve_each_side::<Self, E>(&left, &right, &target, out)?;
        Self::rescale(out, of_c - of_a - of_b);
        expect_in_range(out.coefficients())
    }

    fn power<E: Element<Scalar = T>>(base: &E, exponent: f64, out: &mut E) -> Result<(), Error> {
        // A power of s + B has only those terms if B² is a scalar. Rounding in others would spread.
        let is_simple = const { simple::applies::<E>() } && simple::square::<E, P>(base).is_some();
        let confine =
            |power: &mut E| {
                if is_simple {
                    power.update(|mask, value| {
                        if mask > 0 && base.coefficients()[mask].is_zero() { T::zero() } else { value }
                    });
                }
            };
        let outcome = square_and_multiply::<Self, E>(base, exponent, out, &mut |power, _| confine(power));
        let null = base.signature().null_mask();
        let body = out.coefficients().iter().enumerate().filter(|(mask, _)| mask & null == 0);
        match outcome {
            // A body that has underflowed is missing from the other parts too, which may be in range.
            Ok(()) if null != 0 && Self::have_underflowed(body.map(|(_, value)| *value)) => {}
            Err(Error::Overflow) => {}
            _ => return outcome,
        }
        scaled_power::<E, P>(base, exponent, out, &confine)
    }

    /// A product with the inverse is the fast way. Where that leaves the range, a solve may not.
    #[inline(always)]
    fn quotient<E: Element<Scalar = T>>(a: &E, b: &E, out: &mut E) -> Result<(), Error> {
        let mut spare = a.zero_like();
        let outcome = Self::invert(b, &mut spare).map(|()| out.set_product(a, &spare));
        let needs_solve = match outcome {
            Ok(()) => has_left_range(spare.coefficients(), out.coefficients()),
            Err(error) => error != Error::Singular,
        };
        if needs_solve && Self::solved_quotient(a, b, &mut spare).is_ok() {
            out.assign(&spare);
            return Ok(());
        }
        outcome
    }

    fn solved_quotient<E: Element<Scalar = T>>(a: &E, b: &E, out: &mut E) -> Result<(), Error> {
        solve_reversed(b, a, out, pivoted_solve::<E, P>)
    }

    fn matrix_product(signature: Signature, a: &[T], b: &[T], out: &mut [T]) -> bool {
        let sink = &mut |mask, value| out[mask] = P::narrow(value);
        (routines().product)(signature, &Self::source(a), &Self::source(b), sink).is_ok()
    }
}

// Out of line, so that a caller inlines only the kernel.
#[inline(never)]
fn pivoted_determinant<E: Element<Scalar: Copy>, P: Precision<E::Scalar>>(u: &E) -> Result<E::Scalar, Error> {
    let found = (routines().determinant)(u.signature(), &Floating::<P>::source(u.coefficients()))?;
    Ok(P::narrow(found.value()))
}

#[inline(never)]
fn pivoted_inverse<E: Element<Scalar: Copy>, P: Precision<E::Scalar>>(
    u: &E,
    out: &mut E,
) -> Result<(), Error> {
    let signature = u.signature();
    Floating::<P>::collect(Span::of(u.coefficients()), out.coefficients_mut(), |sink| {
        (routines().solve)(signature, &Floating::<P>::source(u.coefficients()), None, sink)
    })?;
    expect_in_range(out.coefficients())?;
    if signature.p() + signature.q() >= REFINED_FROM {
        refine(u, out);
    }
    Ok(())
}

#[inline(never)]
fn pivoted_solve<E: Element<Scalar: Copy>, P: Precision<E::Scalar>>(
    a: &E,
    c: &E,
    out: &mut E,
) -> Result<(), Error> {
    let (left, right) = (Floating::<P>::source(a.coefficients()), Floating::<P>::source(c.coefficients()));
    Floating::<P>::collect(
        Span::of(a.coefficients()).with(c.coefficients()),
        out.coefficients_mut(),
        |sink| (routines().solve)(a.signature(), &left, Some(&right), sink),
    )?;
    expect_in_range(out.coefficients())
}

/// Writes the X with A·X = C, or X·A = C, by a kernel's inverse. Says whether its residual is as small as pivoting's.
#[inline(never)]
fn solve_by_inverse<E, P, const IS_LEFT: bool>(a: &E, c: &E, out: &mut E) -> bool
where
    E: Element<Scalar: Copy>,
    P: Precision<E::Scalar>,
{
    let set_product =
        |out: &mut E, u: &E, x: &E| if IS_LEFT { out.set_product(u, x) } else { out.set_product(x, u) };
    // Between such operands, neither the inverse nor the squares of the residual can leave the range.
    let is_moderate = |u: &E, squares: f64| {
        let limit = largest_exponent(P::Real::EPSILON) / 3;
        (two_to(-limit)..two_to(limit)).contains(&squares)
            && Floating::<P>::is_balanced(u, exponent(squares) / 2)
    };
    let size = Floating::<P>::plane_squares(a, 0);
    let mut inverse = a.zero_like();
    if !(a.fast_inverse(&mut inverse)
        && is_moderate(a, size)
        && is_moderate(c, Floating::<P>::squares(c.coefficients())))
    {
        return false;
    }
    set_product(out, &inverse, c);
    // So well conditioned a product cannot cancel.
    if a.signature().null_mask() == 0 && size * Floating::<P>::plane_squares(&inverse, 0) <= 4.0 {
        return true;
    }
    let mut residual = a.zero_like();
    for is_refined in [false, true] {
        set_product(&mut residual, a, out);
        residual.merge(c, |product, c| product - c);
        if Floating::<P>::is_rounding(&residual, a, out) {
            return true;
        } else if !is_refined {
            let mut error = a.zero_like();
            set_product(&mut error, &inverse, &residual);
            out.merge(&error, |x, error| x - error);
        }
    }
    false
}

/// One solve of A·X + X·B = C, without refinement.
pub(crate) fn sylvester<E, P>(a: &E, b: &E, c: &E, out: &mut E) -> Result<(), Error>
where
    E: Element<Scalar: Copy>,
    P: Precision<E::Scalar>,
{
    let span = Span::of(a.coefficients()).with(b.coefficients()).with(c.coefficients());
    let [left, right, target] = [a, b, c].map(|input| Floating::<P>::source(input.coefficients()));
    Floating::<P>::collect(span, out.coefficients_mut(), |sink| {
        (routines().sylvester)(a.signature(), [&left, &right, &target], sink)
    })?;
    expect_in_range(out.coefficients())
}

/// A whole power, whose exponent of two is kept apart so that no step leaves the range.
#[cold]
fn scaled_power<E, P>(base: &E, exponent: f64, out: &mut E, confine: &dyn Fn(&mut E)) -> Result<(), Error>
where
    E: Element<Scalar: Copy>,
    P: Precision<E::Scalar>,
{
    // No balance brings a power back from here.
    const FAR: i32 = 1 << 20;
    let body_exponent = |u: &E| Floating::<P>::exponent(u, u.signature().null_mask());
    let (mut normal, own, mut scale) = (base.zero_like(), body_exponent(base), 0);
    let balance = Floating::<P>::normalise(base, own, &mut normal);
    let of_factor = if exponent < 0.0 { -own } else { own };
    square_and_multiply::<Floating<P>, E>(&normal, exponent, out, &mut |power, digit| {
        confine(power);
        let excess = body_exponent(power);
        Floating::<P>::rescale(power, -excess);
        scale = (2 * scale + i32::from(digit) * of_factor + excess).clamp(-FAR, FAR);
        if scale == -FAR {
            power.set_scalar(Scalar::zero());
        }
    })?;
    Floating::<P>::restore(out, scale, &balance)
}

/// X += X·(1 − U·X).
fn refine<E: Element>(u: &E, x: &mut E) {
    let mut residual = u.zero_like();
    let mut spare = u.zero_like();
    residual.set_product(u, x);
    residual.add_scalar(-E::Scalar::one());
    residual.premultiply(x, &mut spare);
    x.merge(&residual, |x, excess| x - excess);
}

/// Runs the recursion, and says whether it is sound. Its error in C₍k₎ is about ε·‖U‖ᵏ, which is no more
/// than pivoting's when the determinant is not much less than ‖U‖ᴺ: then no eigenvalue is small.
fn recursion_is_sound<E, P>(u: &E, out: &mut [E::Scalar]) -> bool
where
    E: Element<Scalar: Copy>,
    P: Precision<E::Scalar>,
{
    recursion::run(u, out, &mut u.zero_like());
    let norm_squared: f64 =
        u.coefficients().iter().map(|value| P::widen(*value).norm_squared().to_f64()).sum();
    let bound = (0..out.len().div_ceil(2)).fold(1.0 / 16.0, |bound, _| bound * norm_squared);
    // Even in `f32`, no term of the recursion underflows beside a determinant above this.
    const SMALLEST: f64 = 1e-25;
    Floating::<P>::are_finite(out) && P::widen(out[out.len() - 1]).size() > bound.max(SMALLEST)
}
