//! The closed form of a full multivector's inverse, by SIMD products.
//!
//! It takes J = conj(U)·U, so that the factor that is broadcast is J̄, which has few grades. J = J₀ + N then has
//! the inverse J̄/D if N² is a scalar. For n = 5 and 6 with one generator that is not null, N² is not, but N³ = 0,
//! and the cofactor is J̄ + N²/J₀ instead.

use clifford_kit_core::Scalar;
use clifford_kit_core::blade::Grades;
use clifford_kit_core::element::products::scalar_sign;

use super::algebra::DIRECT_UP_TO;
use super::algebra::{Algebra, Array, zeros};
use super::buffer::without_scalar;
use super::closed::{CANCELLATION, Sizes};
use super::direct::{self, GEOMETRIC};
use super::verdict::Verdict;
use crate::simd::{Kernel, Lanes, Native};

/// The grades of J, which is its own conjugate.
const OWN: u32 = !Grades::CLIFFORD_CONJUGATE.0;

/// Writes the quotient, and says whether it is sound.
pub struct Quotient<'a, A: Algebra, F: Native>(pub &'a Array<A, F>, pub &'a mut Array<A, F>);

/// Whether the form holds and the multivector fills enough vectors.
pub const fn applies<A: Algebra>() -> bool {
    A::DIMENSION == 4
        || A::DIMENSION > 4 && A::DIMENSION <= DIRECT_UP_TO && A::SIGNATURE.r() + 1 >= A::DIMENSION
}

/// Whether the cofactor needs N².
const fn has_square<A: Algebra>() -> bool {
    A::DIMENSION > 4 && A::SIGNATURE.r() < A::DIMENSION
}

/// A number for each blade.
struct Weights<F> {
    /// The sign bit where conjugation negates.
    conjugate: [F; 1 << DIRECT_UP_TO],
    /// From the squares of J's coefficients to D.
    denominator: [F; 1 << DIRECT_UP_TO],
}

impl<F: Native> Weights<F> {
    const fn new<A: Algebra>() -> Self {
        let (zeros, signs) = ([F::ZERO; 1 << DIRECT_UP_TO], [F::MINUS_ONE, F::ZERO, F::ONE]);
        let mut weights = Self { conjugate: zeros, denominator: zeros };
        let mut mask = 0;
        while mask < A::LEN {
            let is_own = Grades(OWN).has_blade(mask);
            weights.conjugate[mask] = if is_own { F::ZERO } else { F::SIGNS[1][0] };
            if is_own {
                weights.denominator[mask] =
                    signs[(1 + scalar_sign(A::SIGNATURE, mask, Grades::BAR)) as usize];
            }
            mask += 1;
        }
        weights
    }
}

/// The squared norms of an element and of its body.
#[inline(always)]
fn norms<A: Algebra, V: Lanes>(values: &Array<A, V::Item>) -> (V::Item, V::Item) {
    let (null, mut body, mut rest) = (A::SIGNATURE.null_mask(), -V::zero(), -V::zero());
    count!(A::LEN / V::WIDTH, |index| {
        let vector = V::at(values.as_ref(), index);
        if (index * V::WIDTH) & null == 0 {
            body = body.add_product(vector, vector);
        } else {
            rest = rest.add_product(vector, vector);
        }
    });
    ((body + rest).total(), body.keep_disjoint(null).total())
}

impl<A: Algebra, F: Native> Kernel<F> for Quotient<'_, A, F> {
    const MAX_LANES: usize = A::LEN / 4;
    const IS_LONG: bool = direct::Product::<A, F>::IS_LONG;
    type Output = Verdict;

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> Verdict {
        let weights = &const { Weights::<F>::new::<A>() };
        let (u, mut conjugate) = (direct::operand::<A, V>(self.0), zeros::<A, F>());
        count!(A::LEN / V::WIDTH, |index| {
            V::at(u.as_ref(), index)
                .xor(V::constant(&weights.conjugate, index))
                .put(conjugate.as_mut(), index);
        });
        // The cofactor, but for the signs that the second product gives it. Other grades hold only rounding.
        let mut cofactor = direct::product::<A, V, GEOMETRIC, { !0 }, { !OWN }>(self.0, &u);
        let mut squares = -V::zero();
        count!(A::LEN / V::WIDTH, |index| {
            let own = V::at(cofactor.as_ref(), index);
            squares = squares.add_product(own * V::constant(&weights.denominator, index), own);
        });
        let (denominator, (norm, norm_body)) = (squares.total(), norms::<A, V>(&cofactor));
        if const { has_square::<A>() } {
            subtract_square::<A, V>(&mut cofactor);
        }
        let numerator = direct::product::<A, V, GEOMETRIC, OWN, { OWN & !1 }>(&cofactor, &conjugate);
        let reciprocal = V::splat(F::ONE / denominator);
        count!(A::LEN / V::WIDTH, |index| (V::at(numerator.as_ref(), index) * reciprocal)
            .put(self.1.as_mut(), index));

        let ((input, input_body), size) = (norms::<A, V>(&u), norms::<A, V>(&numerator).0);
        let sizes = Sizes {
            denominator,
            input,
            input_body,
            cofactor: norm,
            cofactor_body: norm_body,
            numerator: size,
        };
        // N² magnifies the rounding of N by ‖J‖/J₀, and that of J₀ reaches the result through the whole cofactor.
        let bound = size * F::from_i32(CANCELLATION);
        let is_square_sound = !has_square::<A>()
            || (input * norm / bound) * (input * norm_body / bound) < F::ONE
                && norms::<A, V>(&cofactor).0 * input_body * (input_body / input) < bound
                && size < F::LARGE * F::LARGE * F::LARGE;
        match Verdict::of::<A, F>(&sizes) {
            Verdict::Sound if !is_square_sound => Verdict::Unproven,
            verdict => verdict,
        }
    }
}

/// Replaces J = J₀ + N with J − N²/J₀.
#[inline(always)]
fn subtract_square<A: Algebra, V: Lanes>(cofactor: &mut Array<A, V::Item>) {
    let mut nilpotent = *cofactor;
    without_scalar(V::at(cofactor.as_ref(), 0)).put(nilpotent.as_mut(), 0);
    let square = direct::product::<A, V, GEOMETRIC, { OWN & !1 }, 0>(&nilpotent, &nilpotent);
    let reciprocal = V::splat(V::Item::from_i32(1) / cofactor.as_ref()[0]);
    count!(A::LEN / V::WIDTH, |index| {
        let sum = V::at(cofactor.as_ref(), index).sub_product(V::at(square.as_ref(), index), reciprocal);
        sum.put(cofactor.as_mut(), index);
    });
}
