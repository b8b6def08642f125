//! Between bivectors and rotors: the exponential, the logarithm, and interpolation.
//!
//! For n ≤ 5 the square of a bivector is a *Study number* s + Q: a scalar, and a part of grade 4 whose own
//! square is a scalar. So a series in that square needs arithmetic on pairs of numbers only.

use core::ops::{Add, Mul};

use clifford_kit_core::element::Arithmetic;
use clifford_kit_core::functions::exponential::Entire;
use clifford_kit_core::functions::logarithm;
use clifford_kit_core::functions::split::Split;
use clifford_kit_core::grades::Grades;
use clifford_kit_core::products::Product;
use clifford_kit_core::scale::{exponent, times_two_to};
use clifford_kit_core::{Element, Error, Scalar};

use super::normalise::sqrt;
use super::{Bivector, Even, RealFloat, compose, expect_finite, reverse, scaled};
use crate::graded::division::through_full;
use crate::graded::linear::{convert, scalar_product, sum, widen};
use crate::graded::product::{product, times};
use crate::shape::Algebra;

/// The largest dimension in which the square of a bivector is a Study number.
pub const STUDY_UP_TO: usize = 5;

/// The number `re` + `im`·Q, where Q² = `square`.
#[derive(Clone, Copy)]
struct Study<T> {
    re: T,
    im: T,
    square: T,
}

impl<T: RealFloat> Study<T> {
    fn scaled(self, factor: T) -> Self {
        Self { re: self.re * factor, im: self.im * factor, ..self }
    }

    fn constant(self, re: T) -> Self {
        Self { re, im: T::zero(), ..self }
    }

    /// A bound on both eigenvalues.
    fn size(self) -> f64 {
        let square = T::from_f64(self.square.to_f64().abs());
        self.re.to_f64().abs() + self.im.to_f64().abs() * square.sqrt().to_f64()
    }

    /// 1 + r₁·z·(1 + r₂·z·(…)), given the ratio rₖ of each term to the one before.
    fn series(self, terms: i32, ratio: impl Fn(f64) -> f64) -> Self {
        let one = self.constant(T::one());
        (1..=terms).rev().fold(one, |sum, k| one + sum * self.scaled(T::from_f64(ratio(k.into()))))
    }
}

impl<T: RealFloat> Add for Study<T> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im, ..self }
    }
}

impl<T: RealFloat> Mul for Study<T> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let re = self.re * other.re + self.im * other.im * self.square;
        Self { re, im: self.re * other.im + self.im * other.re, ..self }
    }
}

/// The square of a bivector.
struct Square<A: Algebra, T: RealFloat> {
    number: Study<T>,
    /// Q.
    quadvector: Even<A, T>,
}

impl<A: Algebra, T: RealFloat> Square<A, T> {
    #[inline]
    fn of(b: &Bivector<A, T>) -> Self {
        const OUTER: usize = Product::Outer as usize;
        let quadvector = product::<OUTER, A, A::Bivector, A::Bivector, A::Even, T>(b.as_ref(), b.as_ref());
        let re = scalar_product::<A::Bivector, A::Bivector, T>(b.as_ref(), b.as_ref(), Grades::NONE);
        let square =
            scalar_product::<A::Even, A::Even, T>(quadvector.as_ref(), quadvector.as_ref(), Grades::NONE);
        Self { number: Study { re, im: T::one(), square }, quadvector }
    }

    #[inline]
    fn is_scalar(&self) -> bool {
        A::DIMENSION < 4 || self.quadvector.as_ref().iter().all(Scalar::is_zero)
    }

    /// A function's value at this square, as an element.
    #[inline]
    fn element(&self, value: Study<T>) -> Even<A, T> {
        let mut even = scaled::<A::Even, T>(&self.quadvector, value.im);
        even.as_mut()[0] = value.re;
        even
    }

    /// A function's value at this square, times the bivector.
    #[inline]
    fn times(&self, value: Study<T>, b: &Bivector<A, T>) -> Bivector<A, T> {
        times::<A, A::Even, A::Bivector, A::Bivector, T>(&self.element(value), b)
    }
}

/// exp(B) = cosh √(B²) + B·sinh √(B²)/√(B²).
#[inline]
pub fn exp<A: Algebra, T: RealFloat>(b: &Bivector<A, T>) -> Even<A, T> {
    let square = Square::<A, T>::of(b);
    if square.is_scalar() && square.number.re.is_finite() {
        let (even, odd) = Split::new(T::zero(), square.number.re).exp();
        let mut rotor = convert::<A::Bivector, A::Even, T>(scaled::<A::Bivector, T>(b, odd).as_ref());
        rotor.as_mut()[0] = even;
        return rotor;
    }
    let size = square.number.size();
    if A::DIMENSION > STUDY_UP_TO || !size.is_finite() {
        return exp_in_full::<A, T>(b);
    }
    let halvings = ((exponent(size) + 2) / 2).max(0);
    let mut z = square.number.scaled(times_two_to(T::one(), -2 * halvings));
    let mut even = z.series(9, |k| 1.0 / (2.0 * k * (2.0 * k - 1.0)));
    let mut odd = z.series(9, |k| 1.0 / (2.0 * k * (2.0 * k + 1.0)));
    for _ in 0..halvings {
        (even, odd, z) = (even * even + z * odd * odd, even * odd, z.scaled(T::from_i32(4)));
    }
    sum::<false, A::Even, A::Bivector, A::Even, T>(
        square.element(even).as_ref(),
        square.times(odd, b).as_ref(),
    )
}

#[inline(never)]
fn exp_in_full<A: Algebra, T: RealFloat>(b: &Bivector<A, T>) -> Even<A, T> {
    let mut full = widen::<A::Bivector, T>(b.as_ref());
    Entire::Exp.apply(&mut full);
    convert::<A, A::Even, T>(full.coefficients())
}

/// The bivector whose exponential is the rotor, with angles of less than a full turn.
pub fn ln<A: Algebra, T: RealFloat>(rotor: &Even<A, T>) -> Result<Bivector<A, T>, Error> {
    // Each root halves the logarithm, and no finite rotor's exceeds 2¹⁰.
    const MOST_ROOTS: i32 = 16;
    expect_finite(rotor.as_ref(), Error::NotFinite)?;
    if let Some((split, b)) = as_simple::<A, T>(rotor) {
        return Ok(scaled::<A::Bivector, T>(&b, split.ln().map_err(|_| Error::NoPrincipalValue)?.1));
    }
    if A::DIMENSION > STUDY_UP_TO {
        return through_full::<A::Even, A::Bivector, T>(rotor.as_ref(), |u| {
            u.derived(|out| logarithm::ln(u, out))
        });
    }
    // The bivector part is sinh B. After one root, it is small only if B is.
    let mut root = *rotor;
    for roots in 1..=MOST_ROOTS {
        root = sqrt::<A, T>(&root)?;
        let sinh = convert::<A::Even, A::Bivector, T>(root.as_ref());
        let square = Square::<A, T>::of(&sinh);
        if square.number.size() <= 0.125 && root.as_ref()[0].to_f64() > 0.5 {
            let ratio = square
                .number
                .series(17, |k| -(2.0 * k - 1.0) * (2.0 * k - 1.0) / (2.0 * k * (2.0 * k + 1.0)));
            return Ok(square.times(ratio.scaled(T::from_i32(1 << roots)), &sinh));
        }
    }
    Err(Error::NoConvergence)
}

/// The rotor as a scalar and a bivector whose square is a scalar, if it is one.
#[inline]
pub(super) fn as_simple<A: Algebra, T: RealFloat>(rotor: &Even<A, T>) -> Option<(Split<T>, Bivector<A, T>)> {
    let b = convert::<A::Even, A::Bivector, T>(rotor.as_ref());
    let mut terms = crate::graded::linear::terms::<A::Even, T>(rotor.as_ref());
    let square = Square::<A, T>::of(&b);
    let is_simple =
        terms.all(|(mask, value)| mask.count_ones() <= 2 || value.is_zero()) && square.is_scalar();
    (is_simple && square.number.re.is_finite()).then(|| (Split::new(rotor.as_ref()[0], square.number.re), b))
}

/// The rotor a fraction `t` of the way from `from` to `to`, or to `-to` if that is nearer.
pub fn interpolate<A: Algebra, T: RealFloat>(
    from: &Even<A, T>,
    to: &Even<A, T>,
    t: T,
) -> Result<Even<A, T>, Error> {
    expect_finite(&[t], Error::NotFinite)?;
    let mut step = compose::<A, T>(&reverse::<A, T>(from), to);
    if step.as_ref()[0].to_f64() < 0.0 {
        step = scaled::<A::Even, T>(&step, -T::one());
    }
    let part = exp::<A, T>(&scaled::<A::Bivector, T>(&ln::<A, T>(&step)?, t));
    let rotor = compose::<A, T>(from, &part);
    expect_finite(rotor.as_ref(), Error::Overflow).map(|()| rotor)
}
