//! The formulas of D. S. Shirokov's paper, exact over any ring in which their divisions are.

pub mod bell;
pub mod closed;
pub mod conjugations;
pub mod explicit;
pub mod recursion;
pub mod sylvester;

use core::fmt;

use crate::element::{Arithmetic, KindOf};
use crate::kind::Kind;
use crate::{Element, Error, Field, Scalar};

/// What one run of the Faddeev–LeVerrier recursion, of the Bell form or of the explicit formulas gives.
#[derive(Clone)]
#[non_exhaustive]
pub struct Characteristic<M: Element> {
    /// C₍₁₎ … C₍N₎, with φ(λ) = λᴺ − C₍₁₎λᴺ⁻¹ − … − C₍N₎.
    pub coefficients: M::List<M::Scalar>,
    /// The determinant.
    pub determinant: M::Scalar,
    /// The adjugate.
    pub adjugate: M,
}

/// One of the paper's ways to the characteristic coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The Faddeev–LeVerrier recursion.
    Recursion,
    /// The explicit form through complete Bell polynomials.
    Bell,
    /// The sums of products of conjugates, for n ≤ 4.
    Explicit,
}

impl Method {
    /// Runs the algorithm in the element's own arithmetic.
    ///
    /// # Errors
    /// [`Error::SmallCharacteristic`] if an integer up to N is zero among the scalars, or for
    /// [`Self::Explicit`], which does not divide, [`Error::DimensionTooLarge`].
    pub fn run<E: Element>(
        self,
        u: &E,
        coefficients: &mut [E::Scalar],
        adjugate: &mut E,
    ) -> Result<(), Error> {
        self.expect_applicable(u)?;
        match self {
            Self::Recursion => u.recursion(coefficients, adjugate),
            Self::Bell => bell::run(u, coefficients, Some(adjugate)),
            Self::Explicit => explicit::run(u, coefficients, adjugate),
        }
        Ok(())
    }

    pub(crate) fn expect_applicable<E: Element>(self, u: &E) -> Result<(), Error> {
        let (dimension, limit) = (u.signature().dimension(), explicit::MAX_DIMENSION);
        match self {
            Self::Explicit if dimension > limit => Err(Error::DimensionTooLarge { dimension, limit }),
            Self::Explicit => Ok(()),
            Self::Recursion | Self::Bell => expect_divisors::<E::Scalar>(u.signature().degree()),
        }
    }
}

impl<M: Element> Characteristic<M> {
    // It is written in place: an unoptimised build gives each move of an element a stack slot of its own.
    pub(crate) fn zero_like(u: &M) -> Self {
        Self { coefficients: u.list(Scalar::zero()), determinant: Scalar::zero(), adjugate: u.zero_like() }
    }

    pub(crate) fn expand(&mut self, u: &M, method: Method) -> Result<(), Error> {
        KindOf::<M>::expand(u, method, self.coefficients.as_mut(), &mut self.adjugate)?;
        self.determinant = match self.coefficients.as_ref() {
            [only] => only.clone(),
            list => KindOf::<M>::negate(&determinant_negated(list))?,
        };
        Ok(())
    }

    #[doc(hidden)]
    pub fn of(u: &M, method: Method) -> Result<Self, Error> {
        let mut found = Self::zero_like(u);
        found.expand(u, method)?;
        Ok(found)
    }

    #[doc(hidden)]
    #[track_caller]
    pub fn or_undefined(u: &M, method: Method) -> Self {
        let mut found = Self::zero_like(u);
        if let Err(error) = found.expand(u, method) {
            found.determinant = KindOf::<M>::undefined(error);
            found.coefficients.as_mut().fill(found.determinant.clone());
            found.adjugate.coefficients_mut().fill(found.determinant.clone());
        }
        found
    }

    /// The adjugate over the determinant.
    ///
    /// With floats this is only as accurate as the algorithm was; a multivector's own `inverse` has a guarantee.
    ///
    /// # Errors
    /// [`Error::Singular`] if the determinant is zero, [`Error::NotFinite`] if a part is NaN or infinite,
    /// and [`Error::Overflow`] if the quotient is out of range.
    pub fn inverse(&self) -> Result<M, Error>
    where
        M::Scalar: Field,
    {
        self.adjugate.derived(|out| {
            out.assign(&self.adjugate);
            KindOf::<M>::divide(out.coefficients_mut(), &self.determinant)
        })
    }
}

impl<M: Element<Scalar: fmt::Debug> + fmt::Debug> fmt::Debug for Characteristic<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Characteristic")
            .field("coefficients", &self.coefficients.as_ref())
            .field("determinant", &self.determinant)
            .field("adjugate", &self.adjugate)
            .finish()
    }
}

impl<M: Element + PartialEq> PartialEq for Characteristic<M> {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients.as_ref() == other.coefficients.as_ref()
            && self.determinant == other.determinant
            && self.adjugate == other.adjugate
    }
}

/// Minus the determinant: C₍N₎, except for the scalars, whose degree N = 1 is odd.
pub fn determinant_negated<T: Scalar>(coefficients: &[T]) -> T {
    match coefficients {
        [only] => -only.clone(),
        _ => coefficients[coefficients.len() - 1].clone(),
    }
}

/// Checks that the scalars can divide by every integer up to `largest`.
pub(crate) fn expect_divisors<T: Scalar>(largest: usize) -> Result<(), Error> {
    let vanishes = (2..=largest).any(|k| T::from_i32(k as i32).is_zero());
    if vanishes { Err(Error::SmallCharacteristic) } else { Ok(()) }
}
