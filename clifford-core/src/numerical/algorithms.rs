//! What each number system must compute, and what follows from that alike for all.

use crate::blade::Grades;
use crate::element::{Arithmetic, expect_finite, negate_blades};
use crate::paper::Method;
use crate::scalar::expect_in_range;
use crate::scalar::scale::{self, two_to};
use crate::{Element, Error, Scalar, Signature};

/// The algorithms for scalars of type `T`. Each mirrors the public method of its name.
pub(crate) trait Algorithms<T: Scalar>: Sized {
    fn determinant<E: Element<Scalar = T>>(u: &E) -> Result<T, Error>;
    fn adjugate<E: Element<Scalar = T>>(u: &E, out: &mut E) -> Result<(), Error>;
    fn coefficients<E: Element<Scalar = T>>(u: &E, out: &mut [T]) -> Result<(), Error>;
    fn invert<E: Element<Scalar = T>>(u: &E, out: &mut E) -> Result<(), Error>;
    fn solve_left<E: Element<Scalar = T>>(a: &E, c: &E, out: &mut E) -> Result<(), Error>;
    fn solve_sylvester<E: Element<Scalar = T>>(a: &E, b: &E, c: &E, out: &mut E) -> Result<(), Error>;

    fn solve_right<E: Element<Scalar = T>>(a: &E, c: &E, out: &mut E) -> Result<(), Error> {
        solve_reversed(a, c, out, Self::solve_left)
    }

    fn solve_two_sided<E: Element<Scalar = T>>(a: &E, b: &E, c: &E, out: &mut E) -> Result<(), Error> {
        solve_each_side::<Self, E>(a, b, c, out)
    }

    /// A power whose exponent is a whole number.
    fn power<E: Element<Scalar = T>>(base: &E, exponent: f64, out: &mut E) -> Result<(), Error> {
        square_and_multiply::<Self, E>(base, exponent, out, &mut |_, _| ())
    }

    /// `a / b`. It can exist where the inverse does not: over the integers, and near the ends of a float's range.
    fn quotient<E: Element<Scalar = T>>(a: &E, b: &E, out: &mut E) -> Result<(), Error> {
        Self::solved_quotient(a, b, out)
    }

    /// `a / b` without forming the inverse.
    fn solved_quotient<E: Element<Scalar = T>>(a: &E, b: &E, out: &mut E) -> Result<(), Error> {
        Self::solve_right(b, a, out)
    }

    /// Runs one of the paper's algorithms by name.
    fn expand<E: Element<Scalar = T>>(
        u: &E,
        method: Method,
        out: &mut [T],
        adjugate: &mut E,
    ) -> Result<(), Error> {
        method.run(u, out, adjugate)
    }

    /// The geometric product, with an error where the scalar's operators would wrap.
    fn multiply<E: Element<Scalar = T>>(a: &E, b: &E, out: &mut E) -> Result<(), Error> {
        out.set_product(a, b);
        Ok(())
    }

    /// Multiplies through the matrix representation, if that suits the scalar and the values.
    fn matrix_product(_: Signature, _a: &[T], _b: &[T], _out: &mut [T]) -> bool {
        false
    }
}

/// The X with X·A = C, given a solver of A·X = C. Reversion swaps the order of a product.
#[inline(never)]
pub(super) fn solve_reversed<E: Element>(
    a: &E,
    c: &E,
    out: &mut E,
    solve_left: fn(&E, &E, &mut E) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut left = a.clone();
    let mut right = c.clone();
    reverse(&mut left)?;
    reverse(&mut right)?;
    solve_left(&left, &right, out)?;
    reverse(out)
}

fn reverse<E: Element>(u: &mut E) -> Result<(), Error> {
    negate_blades(u, |mask| Grades::REVERSE.has_blade(mask))
}

/// Divides by A, then by B.
pub(super) fn solve_each_side<A: Algorithms<E::Scalar>, E: Element>(
    a: &E,
    b: &E,
    c: &E,
    out: &mut E,
) -> Result<(), Error> {
    let mut half = a.zero_like();
    let first = A::solve_left(a, c, &mut half);
    if first.is_err() {
        // A singular B is the better explanation: no wider scalar would help.
        half.set_scalar(Scalar::zero());
    }
    match A::solve_right(b, &half, out) {
        Err(Error::Singular) => Err(Error::Singular),
        second => first.and(second),
    }
}

/// `base` to a whole power, by repeated squaring. After each binary digit of the exponent, from the highest,
/// `settle` gets the power so far and that digit.
pub(super) fn square_and_multiply<A: Algorithms<E::Scalar>, E: Element>(
    base: &E,
    exponent: f64,
    out: &mut E,
    settle: &mut dyn FnMut(&mut E, bool),
) -> Result<(), Error> {
    expect_finite(&[base])?;
    if exponent == 0.0 {
        out.set_scalar(Scalar::one());
        return Ok(());
    }
    let mut factor = base.clone();
    let mut square = base.zero_like();
    if exponent < 0.0 {
        A::invert(base, &mut factor)?;
    }
    out.assign(&factor);
    settle(out, true);
    let highest = scale::exponent(exponent);
    let mut left = exponent.abs() - two_to(highest);
    for place in (0..highest).rev().map(two_to) {
        let digit = left >= place;
        A::multiply(out, out, &mut square)?;
        if digit {
            left -= place;
            A::multiply(&square, &factor, out)?;
        } else {
            out.assign(&square);
        }
        expect_in_range(out.coefficients())?;
        settle(out, digit);
    }
    Ok(())
}
