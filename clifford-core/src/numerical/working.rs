//! Takes an element of floats to working precision and to a scale near 1, and back.

use crate::element::Arithmetic;
use crate::element::support::Span;
use crate::matrix::Sink;
use crate::matrix::balance::Balance;
use crate::scalar::scale::exponent;
use crate::scalar::{Floating, Precision, expect_in_range};
use crate::{Complex, Element, Error, Real, Scalar};

impl<P> Floating<P> {
    /// The coefficients, as the matrix routines read them.
    pub(crate) fn source<T: Copy>(values: &[T]) -> impl Fn(usize) -> Complex<P::Work>
    where
        P: Precision<T>,
    {
        |mask| P::widen(values[mask])
    }

    /// The exponent of the largest coefficient among the blades without the generators `ignored`.
    pub(crate) fn exponent<E: Element<Scalar: Copy>>(u: &E, ignored: usize) -> i32
    where
        P: Precision<E::Scalar>,
    {
        let kept = u.coefficients().iter().enumerate().filter(|(mask, _)| mask & ignored == 0);
        exponent(kept.fold(0.0, |largest, (_, value)| P::widen(*value).size().max(largest)).min(f64::MAX))
    }

    /// Multiplies by 2^`exponent`.
    pub(crate) fn rescale<E: Element>(u: &mut E, exponent: i32)
    where
        P: Precision<E::Scalar>,
    {
        if exponent != 0 {
            u.update(|_, value| P::narrow(P::widen(value).times_two_to(exponent)));
        }
    }

    /// Whether the null generators of `u` over 2^`scale` need no balance.
    #[inline]
    pub(crate) fn is_balanced<E: Element<Scalar: Copy>>(u: &E, scale: i32) -> bool
    where
        P: Precision<E::Scalar>,
    {
        u.signature().null_mask() == 0 || Self::balance(u, scale).is_neutral()
    }

    /// The balance that suits `u` over 2^`scale`.
    #[inline]
    pub(crate) fn balance<E: Element<Scalar: Copy>>(u: &E, scale: i32) -> Balance
    where
        P: Precision<E::Scalar>,
    {
        let sizes = u.coefficients().iter().map(|value| P::widen(*value).size());
        Balance::new(u.signature(), P::Real::EPSILON).with(sizes, scale)
    }

    /// Overwrites `out` with `u` over 2^`scale`, with its null generators balanced.
    pub(crate) fn normalise<E: Element<Scalar: Copy>>(u: &E, scale: i32, out: &mut E) -> Balance
    where
        P: Precision<E::Scalar>,
    {
        let balance = Self::balance(u, scale);
        out.assign(u);
        Self::rescale_planes(out, -1, scale, &balance);
        balance
    }

    /// Multiplies a function of a normalised element by 2^`scale`, and undoes the balance.
    pub(crate) fn restore<E: Element>(u: &mut E, scale: i32, balance: &Balance) -> Result<(), Error>
    where
        P: Precision<E::Scalar>,
    {
        Self::rescale_planes(u, 1, scale, balance);
        expect_in_range(u.coefficients())
    }

    /// Multiplies each coefficient by 2^`scale` and by its factor in the balance, or for a `sign` of −1 divides it.
    #[inline(always)]
    fn rescale_planes<E: Element>(u: &mut E, sign: i32, scale: i32, balance: &Balance)
    where
        P: Precision<E::Scalar>,
    {
        if balance.is_neutral() {
            Self::rescale(u, sign * scale);
        } else {
            u.update(|mask, value| {
                P::narrow(P::widen(value).times_two_to(sign * (scale + balance.exponent(mask))))
            });
        }
    }

    /// Runs a routine whose result lies in the subalgebra `span`.
    pub(crate) fn collect<T: Scalar>(
        span: Span,
        out: &mut [T],
        routine: impl FnOnce(Sink<'_, P::Work>) -> Result<(), Error>,
    ) -> Result<(), Error>
    where
        P: Precision<T>,
    {
        routine(&mut |mask, value| out[mask] = P::narrow(value))?;
        span.confine(out);
        Ok(())
    }
}
