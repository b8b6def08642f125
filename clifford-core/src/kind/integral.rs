//! Integers and fractions: the exact formulas without fractions, and without silent wrapping.

use super::{Integral, Kind, Reals, exact};
use crate::element::Arithmetic;
use crate::paper::{Method, sylvester};
use crate::{Element, Error, Scalar};

/// Integers that either cannot overflow or remember that they did.
pub trait Ring: Scalar {
    /// Where an element of the algebra of `E` over these integers is stored.
    type Like<E: Element>: Element<Scalar = Self>;

    /// The zero of `element`'s algebra.
    fn zero_like<E: Element>(element: &E) -> Self::Like<E>;
    /// Reports an overflow on the way to this value.
    fn check(&self) -> Result<(), Error>;
    /// The greatest common divisor.
    #[must_use]
    fn common_divisor(self, other: Self) -> Self;
}

/// A scalar that is a fraction of integers.
pub trait Fractional: Scalar {
    /// The integers that formulas run in.
    type Ring: Ring;

    /// The numerator.
    fn numerator(&self) -> Self::Ring;
    /// The denominator.
    fn denominator(&self) -> Self::Ring;
    /// The fraction, whose denominator is not zero, or why the type cannot hold it.
    fn from_fraction(numerator: Self::Ring, denominator: &Self::Ring) -> Result<Self, Error>;
}

type RingOf<E> = <<E as Element>::Scalar as Fractional>::Ring;
type Lifted<E> = <RingOf<E> as Ring>::Like<E>;

/// The least common denominator of all coefficients.
fn denominator<E: Element<Scalar: Fractional>>(elements: &[&E]) -> Result<RingOf<E>, Error> {
    let one = RingOf::<E>::one();
    let denominators =
        elements.iter().flat_map(|element| element.coefficients()).map(Fractional::denominator);
    let common = denominators
        .filter(|next| *next != one)
        .fold(one.clone(), |common, next| common.clone() / common.common_divisor(next.clone()) * next);
    common.check().map(|()| common)
}

/// Two numerators and their denominator.
fn over_one_denominator<T: Fractional>(a: &T, b: &T) -> (T::Ring, T::Ring, T::Ring) {
    let (of_a, of_b) = (a.denominator(), b.denominator());
    if of_a == of_b {
        return (a.numerator(), b.numerator(), of_a);
    }
    (a.numerator() * of_b.clone(), b.numerator() * of_a.clone(), of_a * of_b)
}

/// The element times a common denominator.
fn lift<E: Element<Scalar: Fractional>>(u: &E, common: &RingOf<E>) -> Lifted<E> {
    let mut lifted = RingOf::<E>::zero_like(u);
    let is_whole = *common == Scalar::one();
    for (slot, value) in lifted.coefficients_mut().iter_mut().zip(u.coefficients()) {
        let numerator = value.numerator();
        *slot = if is_whole { numerator } else { common.clone() / value.denominator() * numerator };
    }
    lifted
}

fn lower<T: Fractional>(numerators: &[T::Ring], denominator: &T::Ring, out: &mut [T]) -> Result<(), Error> {
    for (slot, numerator) in out.iter_mut().zip(numerators) {
        *slot = T::from_fraction(numerator.clone(), denominator)?;
    }
    Ok(())
}

/// C₍k₎ is homogeneous of degree k.
fn lower_coefficients<T: Fractional>(
    numerators: &[T::Ring],
    common: &T::Ring,
    out: &mut [T],
) -> Result<(), Error> {
    let mut denominator = T::Ring::one();
    for (slot, numerator) in out.iter_mut().zip(numerators) {
        denominator = denominator * common.clone();
        *slot = T::from_fraction(numerator.clone(), &denominator)?;
    }
    Ok(())
}

fn power<R: Ring>(base: &R, exponent: usize) -> R {
    (0..exponent).fold(R::one(), |power, _| power * base.clone())
}

/// Tries the faster method first. The Bell form's powers overflow sooner than the recursion's terms.
fn by_either_method<L: Element, R>(
    u: &L,
    mut run: impl FnMut(Method) -> Result<R, Error>,
) -> Result<R, Error> {
    let method = exact::faster_method(u);
    match run(method) {
        Err(Error::Overflow) if method == Method::Bell => run(Method::Recursion),
        result => result,
    }
}

fn solve_lifted<E: Element<Scalar: Fractional>>(
    a: &Lifted<E>,
    c: &Lifted<E>,
    out: &mut E,
) -> Result<(), Error> {
    let mut numerator = a.zero_like();
    by_either_method(a, |method| {
        let denominator = exact::quotient(a, c, method, &mut numerator)?;
        lower(numerator.coefficients(), &denominator, out.coefficients_mut())
    })
}

impl<T: Fractional> Kind<T> for Integral {
    type Domain = Reals;

    fn determinant<E: Element<Scalar = T>>(u: &E) -> Result<T, Error> {
        let common = denominator(&[u])?;
        let lifted = lift(u, &common);
        let denominator = power(&common, u.signature().degree());
        by_either_method(&lifted, |method| {
            T::from_fraction(exact::determinant(&lifted, method)?, &denominator)
        })
    }

    fn adjugate<E: Element<Scalar = T>>(u: &E, out: &mut E) -> Result<(), Error> {
        let common = denominator(&[u])?;
        let lifted = lift(u, &common);
        let denominator = power(&common, u.signature().degree() - 1);
        let mut adjugate = lifted.zero_like();
        by_either_method(&lifted, |method| {
            exact::adjugate(&lifted, method, &mut adjugate)?;
            lower(adjugate.coefficients(), &denominator, out.coefficients_mut())
        })
    }

    fn coefficients<E: Element<Scalar = T>>(u: &E, out: &mut [T]) -> Result<(), Error> {
        let common = denominator(&[u])?;
        let lifted = lift(u, &common);
        let mut list = lifted.list(T::Ring::zero());
        by_either_method(&lifted, |method| {
            exact::coefficients(&lifted, method, list.as_mut())?;
            lower_coefficients(list.as_ref(), &common, out)
        })
    }

    fn expand<E: Element<Scalar = T>>(
        u: &E,
        method: Method,
        out: &mut [T],
        adjugate: &mut E,
    ) -> Result<(), Error> {
        let common = denominator(&[u])?;
        let lifted = lift(u, &common);
        let mut list = lifted.list(T::Ring::zero());
        let mut numerator = lifted.zero_like();
        method.run(&lifted, list.as_mut(), &mut numerator)?;
        lower_coefficients(list.as_ref(), &common, out)?;
        lower(numerator.coefficients(), &power(&common, out.len() - 1), adjugate.coefficients_mut())
    }

    fn invert<E: Element<Scalar = T>>(u: &E, out: &mut E) -> Result<(), Error> {
        let common = denominator(&[u])?;
        let lifted = lift(u, &common);
        let mut numerator = lifted.zero_like();
        by_either_method(&lifted, |method| {
            let denominator = exact::fraction(&lifted, method, &mut numerator)?;
            numerator.scale(&common);
            lower(numerator.coefficients(), &denominator, out.coefficients_mut())
        })
    }

    fn solve_left<E: Element<Scalar = T>>(a: &E, c: &E, out: &mut E) -> Result<(), Error> {
        let common = denominator(&[a, c])?;
        solve_lifted(&lift(a, &common), &lift(c, &common), out)
    }

    fn solve_sylvester<E: Element<Scalar = T>>(a: &E, b: &E, c: &E, out: &mut E) -> Result<(), Error> {
        let mut left = T::Ring::zero_like(a);
        let mut right = T::Ring::zero_like(a);
        reduce_lifted([a, b, c], &mut left, &mut right)?;
        solve_lifted(&left, &right, out)
    }

    fn multiply<E: Element<Scalar = T>>(a: &E, b: &E, out: &mut E) -> Result<(), Error> {
        let (of_a, of_b) = (denominator(&[a])?, denominator(&[b])?);
        let product = lift(a, &of_a).times(&lift(b, &of_b));
        lower(product.coefficients(), &(of_a * of_b), out.coefficients_mut())
    }

    fn negate(value: &T) -> Result<T, Error> {
        T::from_fraction(-value.numerator(), &value.denominator())
    }

    fn sum(a: T, b: T) -> Result<T, Error> {
        let (a, b, common) = over_one_denominator(&a, &b);
        T::from_fraction(a + b, &common)
    }

    fn difference(a: T, b: T) -> Result<T, Error> {
        let (a, b, common) = over_one_denominator(&a, &b);
        T::from_fraction(a - b, &common)
    }

    fn product(a: T, b: T) -> Result<T, Error> {
        T::from_fraction(a.numerator() * b.numerator(), &(a.denominator() * b.denominator()))
    }

    fn mean(a: T, b: T) -> Result<T, Error> {
        let (a, b, common) = over_one_denominator(&a, &b);
        T::from_fraction(a + b, &(common * Scalar::from_i32(2)))
    }

    fn divide(values: &mut [T], divisor: &T) -> Result<(), Error> {
        if divisor.is_zero() {
            return Err(Error::Singular);
        }
        for value in values {
            let denominator = value.denominator() * divisor.numerator();
            *value = T::from_fraction(value.numerator() * divisor.denominator(), &denominator)?;
        }
        Ok(())
    }
}

/// Reduces a Sylvester equation to a linear one, without the factor common to both sides.
fn reduce_lifted<E: Element<Scalar: Fractional>>(
    [a, b, c]: [&E; 3],
    left: &mut Lifted<E>,
    right: &mut Lifted<E>,
) -> Result<(), Error> {
    let common = denominator(&[a, b, c])?;
    sylvester::reduce(&lift(a, &common), &lift(b, &common), &lift(c, &common), left, right)?;
    let both = left.coefficients().iter().chain(right.coefficients());
    let content = both.cloned().fold(Scalar::zero(), Ring::common_divisor);
    content.check()?;
    if !content.is_zero() {
        left.update(|_, value| value / content.clone());
        right.update(|_, value| value / content.clone());
    }
    Ok(())
}
