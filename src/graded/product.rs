//! Products between types, unrolled from a list of terms that the compiler derives on first use.
//!
//! Emitting a kernel for every product of every two types would dwarf the rest of an expansion.

use core::marker::PhantomData;

use clifford_kit_core::Element;
use clifford_kit_core::element::products::Product;
use clifford_kit_core::numerical::multiply;

use super::even;
use super::linear::{accumulate, part};
use crate::blades::{Blades, slices, written};
use crate::dense::algebra::{Algebra, zeros};
use crate::dense::{element, has_kernel};
use crate::native::same_value;
use crate::numbers::Coefficient;
use crate::unroll::min;

pub use crate::dense::GEOMETRIC;

/// The most terms that are unrolled.
const MOST_TERMS: usize = 1024;

#[derive(Clone, Copy)]
struct Term {
    left: u16,
    right: u16,
    out: u16,
    is_negative: bool,
    /// Whether it starts its sum, so that it needs no addition.
    is_first: bool,
}

/// The product `KIND` in the algebra `G`, from the types `A` and `B` to the part of it in `C`.
struct Table<const KIND: usize, G, A, B, C, T>(PhantomData<(G, A, B, C, T)>);

impl<const KIND: usize, G: Algebra, A: Blades<T>, B: Blades<T>, C: Blades<T>, T: Coefficient>
    Table<KIND, G, A, B, C, T>
{
    const IS_FULL: bool = A::LEN == G::LEN && B::LEN == G::LEN && C::LEN == G::LEN;
    const HAS_KERNEL: bool = T::FLOAT_BITS > 0 && has_kernel::<G>(Product::ALL[KIND]);
    const TAKES_KERNEL: bool = Self::HAS_KERNEL && !Self::IS_WORTH_LISTING;

    /// The SIMD product does all 4ⁿ terms in the time of an eighth of them.
    const IS_WORTH_LISTING: bool = match KIND {
        GEOMETRIC if A::LEN == G::LEN && B::LEN == G::LEN => false,
        GEOMETRIC => A::LEN * B::LEN <= 256 || A::LEN * B::LEN <= min(MOST_TERMS, G::LEN * G::LEN / 8),
        _ if Self::IS_FULL && Self::HAS_KERNEL => false,
        _ => A::LEN * B::LEN <= MOST_TERMS,
    };

    const LISTED: &'static ([Term; MOST_TERMS], usize) = &{
        let mut terms = [Term { left: 0, right: 0, out: 0, is_negative: false, is_first: false }; MOST_TERMS];
        let mut is_started = [false; 4096];
        let (mut count, mut pair) = (0, 0);
        while Self::IS_WORTH_LISTING && pair < A::LEN * B::LEN {
            let (left, right) = (pair / B::LEN, pair % B::LEN);
            let (mask, sign) =
                Product::ALL[KIND].term(G::SIGNATURE, A::BLADES[left] as usize, B::BLADES[right] as usize);
            let mut out = if C::LEN == G::LEN { mask } else { 0 };
            while sign != 0 && out < C::LEN && C::BLADES[out] as usize != mask {
                out += 1;
            }
            if sign != 0 && out < C::LEN {
                let (is_negative, is_first) = (sign < 0, !is_started[out]);
                terms[count] =
                    Term { left: left as u16, right: right as u16, out: out as u16, is_negative, is_first };
                is_started[out] = true;
                count += 1;
            }
            pair += 1;
        }
        (terms, count)
    };

    const COUNT: usize = Self::LISTED.1;

    #[inline(always)]
    fn apply(a: &[T], b: &[T], out: &mut [T]) {
        repeat!(Self::COUNT.div_ceil(64), |group| {
            each!(min(Self::COUNT, 64), |offset| {
                if 64 * group + offset < Self::COUNT {
                    let term = Self::LISTED.0[64 * group + offset];
                    let slot = &mut out[usize::from(term.out)];
                    let value = a[usize::from(term.left)] * b[usize::from(term.right)];
                    *slot =
                        accumulate(if term.is_first { None } else { Some(*slot) }, value, term.is_negative);
                }
            });
        });
    }
}

/// The part in `C` of a product in the algebra `G`.
#[inline]
pub fn product<const KIND: usize, G: Algebra, A: Blades<T>, B: Blades<T>, C: Blades<T>, T: Coefficient>(
    left: &A,
    right: &B,
) -> C {
    let (a, b) = (left, right);
    slices!(a, b);
    if const { KIND == GEOMETRIC && Table::<KIND, G, A, B, C, T>::IS_FULL } {
        C::from_parts(same_value(element::times::<G, T>(a, b)))
    } else if const { KIND == GEOMETRIC && B::IS_SCALAR && A::LEN == C::LEN } {
        written(|out: &mut [T]| out.iter_mut().zip(a).for_each(|(slot, value)| *slot = *value * b[0]))
    } else if const { Table::<KIND, G, A, B, C, T>::IS_WORTH_LISTING } {
        if const { KIND == GEOMETRIC && even::applies::<G, A, B, C, T>() } {
            return written(inlined!(|out: &mut [T]| even::product::<G, T>(a, b, out)));
        }
        written(inlined!(|out: &mut [T]| Table::<KIND, G, A, B, C, T>::apply(a, b, out)))
    } else {
        choose!(fn(&A, &B) -> C;
            if Table::<KIND, G, A, B, C, T>::TAKES_KERNEL => by_kernel::<KIND, G, A, B, C, T>,
            else => through_full::<KIND, G, C, T>,
        )(left, right)
    }
}

/// A product other than the geometric one, by its kernel unless that declines.
#[inline(always)]
fn by_kernel<const KIND: usize, G: Algebra, A: Blades<T>, B: Blades<T>, C: Blades<T>, T: Coefficient>(
    left: &A,
    right: &B,
) -> C {
    let mut out = zeros::<G, T>();
    if const { Table::<KIND, G, A, B, C, T>::IS_FULL } {
        let (a, b) = (left, right);
        slices!(a, b);
        if element::other_product::<KIND, G, T>(a, b, out.as_mut()) {
            return C::from_parts(same_value(element::returned::<G, T>(out)));
        }
    } else {
        let [a, b]: [G::Element<T>; 2] = [part(left), part(right)];
        if element::other_product::<KIND, G, T>(a.coefficients(), b.coefficients(), out.as_mut()) {
            return part(&G::element(out));
        }
    }
    through_full::<KIND, G, C, T>(left, right)
}

/// The part in `C` of the geometric product, term by term and always inline, so that a loop over it is vectorised.
#[inline(always)]
pub fn listed<G: Algebra, A: Blades<T>, B: Blades<T>, C: Blades<T>, T: Coefficient>(a: &A, b: &B) -> C {
    assert!(Table::<GEOMETRIC, G, A, B, C, T>::IS_WORTH_LISTING);
    slices!(a, b);
    written(inlined!(|out: &mut [T]| Table::<GEOMETRIC, G, A, B, C, T>::apply(a, b, out)))
}

fn through_full<const KIND: usize, G: Algebra, C: Blades<T>, T: Coefficient>(
    a: &impl Blades<T>,
    b: &impl Blades<T>,
) -> C {
    let mut full = element::zero::<G, T>();
    multiply::apply(Product::ALL[KIND], &part(a), &part(b), &mut full);
    part(&full)
}

/// The part in `C` of the geometric product in the algebra `G`.
#[inline(always)]
pub fn times<G: Algebra, C: Blades<T>, T: Coefficient>(a: &impl Blades<T>, b: &impl Blades<T>) -> C {
    product::<GEOMETRIC, G, _, _, C, T>(a, b)
}
