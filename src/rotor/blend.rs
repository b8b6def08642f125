//! The normalised weighted sum of motors.

use clifford_kit_core::Error;

use super::even::EvenAlgebra;
use super::measure::{Measure, expect_finite};
use super::normalise::normalise;
use super::rigid::{self, Short, is_below};
use crate::numbers::RealFloat;

#[derive(Clone, Copy)]
struct Blend<E, T> {
    sum: E,
    /// The sum by the weights' magnitudes. Signs follow it, since a negative weight cannot turn it round.
    guide: E,
    /// The sum of those magnitudes.
    total: T,
}

#[inline(always)]
fn magnitude<T: RealFloat>(weight: T) -> T {
    crate::fused::abs(weight, is_below(weight, T::zero()))
}

impl<E: EvenAlgebra<Scalar = T>, T: RealFloat> Blend<E, T> {
    #[inline(always)]
    fn of((motor, weight): (E, T)) -> Self {
        Self { sum: motor * weight, guide: motor * magnitude(weight), total: magnitude(weight) }
    }

    #[inline(always)]
    fn with(self, (motor, weight): (E, T)) -> Self {
        let is_opposed = is_below(motor.reverse().scalar_product(self.guide), T::zero());
        let aligned = inlined!(|weight: T| motor * if is_opposed { -weight } else { weight });
        Self {
            sum: self.sum + aligned(weight),
            guide: self.guide + aligned(magnitude(weight)),
            total: self.total + magnitude(weight),
        }
    }

    #[inline(always)]
    fn short(self) -> Short<E> {
        let (motor, is_sound) = rigid::normalise(self.sum);
        (motor, is_sound & is_below(self.total * self.total, self.sum.norm_squared() * T::from_i32(256)))
    }

    fn finished(self) -> Result<E, Error> {
        if let Some((motor, true)) = rigid::applies::<E>().then(|| self.short()) {
            return Ok(motor);
        }
        expect_finite(&[self.total], Error::Overflow)?;
        let sum = self.sum.finite_or(Error::Overflow)?;
        if self.total.to_f64() == 0.0 {
            return Err(Error::Singular);
        }
        let mean = (sum / self.total).finite_or(Error::Overflow)?;
        if mean.body() <= 16.0 * T::EPSILON { Err(Error::Singular) } else { normalise(mean) }
    }
}

/// Each motor takes the sign that is nearer to those before it.
#[inline]
pub fn blend<E: EvenAlgebra<Scalar = T>, T: RealFloat>(
    weighted: impl IntoIterator<Item = (E, T)>,
) -> Result<E, Error> {
    let mut terms = weighted.into_iter().map(|(motor, weight)| {
        expect_finite(&[weight], Error::NotFinite)?;
        Ok((motor.finite_or(Error::NotFinite)?, weight))
    });
    let first = Blend::of(terms.next().ok_or(Error::Singular)??);
    terms.try_fold(first, |blend, term: Result<_, Error>| term.map(|term| blend.with(term)))?.finished()
}

/// Its short form, for `K` motors.
#[inline(always)]
pub fn short<E: EvenAlgebra<Scalar = T>, T: RealFloat, const K: usize>(weighted: [(E, T); K]) -> Short<E> {
    let Some(first) = weighted.first() else { return (E::default(), false) };
    let mut blend = Blend::of(*first);
    repeat!(K.saturating_sub(1), |k| blend = blend.with(weighted[k + 1]));
    blend.short()
}
