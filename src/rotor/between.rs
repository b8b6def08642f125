//! The rotor that takes one direction to another.

use clifford_kit_core::Error;
use clifford_kit_core::grades::Grades;
use clifford_kit_core::scale::{exponent, times_two_to};

use super::{Even, RealFloat, Vector, body_size, compose, expect_finite, scaled};
use crate::graded::linear::{mapped, scalar_product, sum};
use crate::graded::product::times;
use crate::shape::Algebra;

#[inline]
fn dot<A: Algebra, T: RealFloat>(a: &Vector<A, T>, b: &Vector<A, T>) -> T {
    scalar_product::<A::Vector, A::Vector, T>(a.as_ref(), b.as_ref(), Grades::NONE)
}

#[inline]
fn plus<A: Algebra, T: RealFloat>(a: &Vector<A, T>, factor: T, b: &Vector<A, T>) -> Vector<A, T> {
    sum::<false, A::Vector, A::Vector, A::Vector, T>(a.as_ref(), scaled::<A::Vector, T>(b, factor).as_ref())
}

/// The multiple of `v` whose square is ±1, and that square.
fn unit<A: Algebra, T: RealFloat>(v: &Vector<A, T>) -> Result<(Vector<A, T>, T), Error> {
    let scale = exponent(body_size::<A::Vector, T>(v));
    let v = mapped::<A::Vector, T>(v, |_, value| times_two_to(value, -scale));
    let square = dot::<A, T>(&v, &v);
    if square.to_f64().abs() <= 64.0 * T::EPSILON {
        return Err(Error::Singular);
    }
    let sign = T::from_f64(square.to_f64().signum());
    Ok((scaled::<A::Vector, T>(&v, T::one() / (square * sign).sqrt()), sign))
}

/// The rotor in the plane of two vectors that takes the direction of `from` to that of `to`.
pub fn between<A: Algebra, T: RealFloat>(
    from: &Vector<A, T>,
    to: &Vector<A, T>,
) -> Result<Even<A, T>, Error> {
    expect_finite(from.as_ref(), Error::NotFinite)?;
    expect_finite(to.as_ref(), Error::NotFinite)?;
    let ((a, sign), (b, other_sign)) = (unit::<A, T>(from)?, unit::<A, T>(to)?);
    if sign != other_sign {
        return Err(Error::NotAVersor);
    }
    // Two reflections: in the first vector, then in the second.
    let turn = |first: &Vector<A, T>, second: &Vector<A, T>| {
        times::<A, A::Vector, A::Vector, A::Even, T>(&scaled::<A::Vector, T>(second, sign), first)
    };
    let direct = |a: &Vector<A, T>| Ok(turn(a, &unit::<A, T>(&plus::<A, T>(a, T::one(), &b))?.0));
    let rotor = if (dot::<A, T>(&a, &b) * sign).to_f64() > -0.5 {
        direct(&a)?
    } else {
        // The bisector of nearly opposite vectors is mostly rounding, so a half turn goes first.
        let half_turn = turn(&a, &perpendicular::<A, T>(&a, &b, sign)?);
        compose::<A, T>(&direct(&scaled::<A::Vector, T>(&a, -T::one()))?, &half_turn)
    };
    expect_finite(rotor.as_ref(), Error::Overflow).map(|()| rotor)
}

/// A unit vector that is perpendicular to `a` and has its square: in the plane of `b` if one is there.
fn perpendicular<A: Algebra, T: RealFloat>(
    a: &Vector<A, T>,
    b: &Vector<A, T>,
    sign: T,
) -> Result<Vector<A, T>, Error> {
    let reject = |v: &Vector<A, T>, axis: &Vector<A, T>| {
        let once = plus::<A, T>(v, -sign * dot::<A, T>(v, axis), axis);
        // What is left must be more than the rounding of the first pass, which a second one then removes.
        if body_size::<A::Vector, T>(&once) <= 8.0 * T::EPSILON * body_size::<A::Vector, T>(v) {
            return None;
        }
        let twice = plus::<A, T>(&once, -sign * dot::<A, T>(&once, axis), axis);
        unit::<A, T>(&twice).ok().filter(|(_, square)| *square == sign).map(|(unit, _)| unit)
    };
    if let Some(found) = reject(b, a) {
        return Ok(found);
    }
    // Among the generators of a's sign the metric is definite, so the one that a has least of will do.
    let is_alike = |mask: usize| f64::from(A::SIGNATURE.product_sign(mask, mask)) == sign.to_f64();
    let axis = unit::<A, T>(&mapped::<A::Vector, T>(
        a,
        |mask, value| if is_alike(mask) { value } else { T::zero() },
    ))?
    .0;
    let share = |generator: &usize| axis.as_ref()[*generator].to_f64().abs();
    let least = (0..A::DIMENSION)
        .filter(|generator| is_alike(1 << generator))
        .min_by(|i, j| share(i).total_cmp(&share(j)));
    let basis =
        |generator: usize| mapped::<A::Vector, T>(a, |mask, _| T::from_i32((mask == 1 << generator).into()));
    least.and_then(|generator| reject(&basis(generator), &axis)).ok_or(Error::NotAVersor)
}
