//! Elements of known structure, and slow but plain references.

use clifford_kit::Scalar;
use clifford_kit::generic::{Algebra, Multivector};
use fastrand::Rng;
use num_rational::BigRational;

use crate::common::{assert_close, integers};

pub const EPSILON: f64 = f64::EPSILON;

pub fn cl(p: usize, q: usize, r: usize) -> Algebra {
    Algebra::new(p, q, r).unwrap()
}

/// The sum of the given masks times their coefficients.
pub fn terms<T: Scalar>(algebra: Algebra, terms: &[(usize, T)]) -> Multivector<T> {
    terms.iter().fold(algebra.zero(), |sum, (mask, value)| sum + algebra.blade::<T>(*mask) * value.clone())
}

pub fn exact(u: &Multivector<f64>) -> Multivector<BigRational> {
    u.map(|value| BigRational::from_float(value).unwrap())
}

pub fn rounded(value: BigRational) -> f64 {
    num_traits::ToPrimitive::to_f64(&value).unwrap()
}

#[track_caller]
pub fn assert_near(found: &Multivector<f64>, expected: &Multivector<f64>, tolerance: f64) {
    assert_close(found.as_slice(), expected.as_slice(), tolerance, found.algebra().signature());
}

/// The mask of the null generators.
pub fn nulls(algebra: Algebra) -> usize {
    algebra.signature().metric().enumerate().map(|(index, square)| usize::from(square == 0) << index).sum()
}

/// The part without null generators.
pub fn body(u: &Multivector<f64>) -> Multivector<f64> {
    let null = nulls(u.algebra());
    u.algebra().from_fn(|mask| if mask & null == 0 { u[mask] } else { 0.0 })
}

/// A dense element whose coefficients are eighths, so that its low powers are exact.
pub fn eighths(algebra: Algebra, rng: &mut Rng) -> Multivector<f64> {
    integers::<f64>(algebra, 8, rng) / 8.0
}

/// The first blade but 1 whose square is 1.
pub fn involution(algebra: Algebra) -> Option<Multivector<f64>> {
    let signature = algebra.signature();
    (1..signature.blade_count())
        .find(|&mask| signature.product_sign(mask, mask) == 1)
        .map(|mask| algebra.blade(mask))
}

/// (1 + b)·X·(1 − b) with b² = 1, whose square is zero. It is zero itself where b is central.
pub fn nilpotent(algebra: Algebra, rng: &mut Rng) -> Option<Multivector<f64>> {
    let b = involution(algebra)?;
    let mut tries = (0..8).map(|_| (1.0 + &b) * eighths(algebra, rng) * (1.0 - &b) / 4.0);
    Some(tries.find(|u| *u != algebra.zero()).unwrap_or(algebra.zero()))
}

/// The geometric product, with each generator moved into place one swap at a time.
pub fn plain_product<T: Scalar>(a: &Multivector<T>, b: &Multivector<T>) -> Multivector<T> {
    let metric: Vec<i8> = a.algebra().signature().metric().collect();
    let present = |u: &Multivector<T>| {
        (0..1 << metric.len()).filter(|&mask| !u[mask].is_zero()).collect::<Vec<usize>>()
    };
    let (mut out, rights) = (a.algebra().zero::<T>(), present(b));
    for left in present(a) {
        for &right in &rights {
            let sign = (0..metric.len()).filter(|bit| right >> bit & 1 == 1).map(|bit| {
                let square = if left >> bit & 1 == 1 { metric[bit].into() } else { 1 };
                square * (-1_i32).pow((left >> (bit + 1)).count_ones())
            });
            let term = T::from_i32(sign.product()) * a[left].clone() * b[right].clone();
            out[left ^ right] = out[left ^ right].clone() + term;
        }
    }
    out
}
