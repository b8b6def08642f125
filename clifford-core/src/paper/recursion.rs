//! The Faddeev–LeVerrier recursion: U₍₁₎ = U, C₍k₎ = (N/k)·⟨U₍k₎⟩₀, U₍k+1₎ = U·(U₍k₎ − C₍k₎).

use crate::element::Arithmetic;
use crate::{Element, Scalar};

/// The factor N/k in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ratio(pub i32, pub i32);

impl Ratio {
    /// `degree`/`k`, for a degree that is a power of two and at least `k`.
    #[inline]
    pub const fn new(degree: usize, k: usize) -> Self {
        let twos = k.trailing_zeros();
        Self((degree >> twos) as i32, (k >> twos) as i32)
    }

    /// Dividing first is exact over the integers, since the terms are coprime, and delays an overflow.
    #[inline]
    pub(crate) fn of<T: Scalar>(self, value: T) -> T {
        let value = if self.1 == 1 { value } else { value / T::from_i32(self.1) };
        if self.0 == 1 { value } else { value * T::from_i32(self.0) }
    }
}

/// Takes C₍k₎ out of `term` = U₍k₎, and returns it.
#[inline]
pub fn reduce<E: Element>(term: &mut E, ratio: Ratio) -> E::Scalar {
    let coefficient = ratio.of(term.scalar());
    term.add_scalar(-coefficient.clone());
    coefficient
}

/// Advances `term` from U₍k−1₎ − C₍k−1₎ to U₍k₎ − C₍k₎, and returns C₍k₎.
pub fn step<E: Element>(u: &E, term: &mut E, spare: &mut E, ratio: Ratio) -> E::Scalar {
    term.premultiply(u, spare);
    reduce(term, ratio)
}

/// Turns `term` from U₍N−1₎ − C₍N−1₎ into the adjugate, and returns C₍N₎. U₍N₎ is a scalar, so only that is computed.
pub fn finish<E: Element>(u: &E, term: &mut E) -> E::Scalar {
    let coefficient = u.scalar_of_product(term);
    term.update(|_, value| -value);
    coefficient
}

/// The whole recursion, unrolled if the type has it so.
pub fn run<E: Element>(u: &E, coefficients: &mut [E::Scalar], adjugate: &mut E) {
    (const { if let Some(unrolled) = E::RECURSION { unrolled } else { to_degree } })(
        u,
        coefficients,
        adjugate,
    );
}

/// The recursion to the degree `coefficients.len()`.
pub fn to_degree<E: Element>(u: &E, coefficients: &mut [E::Scalar], adjugate: &mut E) {
    let degree = coefficients.len();
    if degree == 1 {
        coefficients[0] = u.scalar();
        return adjugate.set_scalar(Scalar::one());
    }
    let mut spare = u.zero_like();
    adjugate.assign(u);
    coefficients[0] = reduce(adjugate, Ratio::new(degree, 1));
    for k in 2..degree {
        coefficients[k - 1] = step(u, adjugate, &mut spare, Ratio::new(degree, k));
    }
    coefficients[degree - 1] = finish(u, adjugate);
}
