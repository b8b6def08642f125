//! The norms by which a short method in floats proves its result.
//!
//! Each set of null generators is a *plane* with a scale of its own, and has the rounding of the pairs that make it.

use crate::blade::submasks;
use crate::scalar::scale::{largest_exponent, two_to};
use crate::scalar::{Floating, Precision};
use crate::{Element, Real};

/// So many ε·‖A‖·‖B‖ of a residual are as much as a backward stable method leaves.
const ROUNDING: f64 = 4.0;

impl<P> Floating<P> {
    /// The squared magnitude.
    #[inline(always)]
    pub(crate) fn square<T: Copy>(value: &T) -> f64
    where
        P: Precision<T>,
    {
        let value = P::widen(*value);
        if P::IS_COMPLEX { value.norm_squared() } else { value.re * value.re }.to_f64()
    }

    /// The squared norm of some coefficients.
    #[inline(always)]
    pub(crate) fn squares<T: Copy>(values: &[T]) -> f64
    where
        P: Precision<T>,
    {
        // Independent sums become vectors. Adding to −0 changes nothing, so the first terms need no addition.
        let (mut sums, (groups, rest)) = ([-0.0; 8], values.as_chunks::<8>());
        for group in groups {
            sums.iter_mut().zip(group).for_each(|(sum, value)| *sum += Self::square(value));
        }
        sums.iter_mut().zip(rest).for_each(|(sum, value)| *sum += Self::square(value));
        let [a, b, c, d, e, f, g, h] = sums;
        (a + e + (c + g)) + (b + f + (d + h))
    }

    /// The squared norm of a plane. That of no null generator is the body.
    #[inline(always)]
    pub(crate) fn plane_squares<E: Element<Scalar: Copy>>(u: &E, plane: usize) -> f64
    where
        P: Precision<E::Scalar>,
    {
        let (signature, values) = (u.signature(), u.coefficients());
        match signature.null_mask() {
            0 => Self::squares(values),
            null => {
                submasks(signature.full_mask() ^ null).map(|mask| Self::square(&values[mask | plane])).sum()
            }
        }
    }

    /// The squared norm of so many roundings of numbers whose squared norm is `squares`, underflow included.
    #[inline(always)]
    pub(crate) fn rounding<T>(count: f64, squares: f64) -> f64
    where
        P: Precision<T>,
    {
        let (share, least) = (count * P::Real::EPSILON, two_to(1 - largest_exponent(P::Real::EPSILON)));
        share * share * squares + least * least
    }

    /// Whether `residual` is no more than the rounding of a product of `a` and `b`, in every plane.
    #[inline(always)]
    pub(crate) fn is_rounding<E: Element<Scalar: Copy>>(residual: &E, a: &E, b: &E) -> bool
    where
        P: Precision<E::Scalar>,
    {
        submasks(a.signature().null_mask()).all(|plane| {
            let pair = |part| Self::plane_squares(a, part) * Self::plane_squares(b, plane ^ part);
            let excess = Self::plane_squares(residual, plane);
            excess <= Self::rounding(ROUNDING, submasks(plane).map(pair).sum()) && excess < f64::INFINITY
        })
    }
}
