//! The paper's formulas as text, so that a test reads like the line that it checks.
//!
//! `U` is the element, `G` its grade involute, `R` its reverse and `C` its Clifford conjugate; `H` is `UR` and
//! `J` is `UC`. After a factor, `^` is the grade involution, `~` reversion, `'` the △, `_` the bar and `.` the
//! scalar part. Juxtaposition multiplies.

use std::iter::Peekable;
use std::ops::RangeInclusive;
use std::str::Chars;

use clifford_kit::Scalar;
use clifford_kit::generic::{Algebra, Multivector};
use fastrand::Rng;

use crate::common::{algebras, integers};
use crate::prime_field::Large;

/// The identities are polynomial with integer coefficients, so a large prime field tests them exactly.
pub type Element = Multivector<Large>;

pub fn random(algebra: Algebra, rng: &mut Rng) -> Element {
    integers(algebra, i32::MAX, rng)
}

/// A dense element of each signature with r ≤ 2, and from n = 7 of three signatures.
pub fn samples(dimensions: RangeInclusive<usize>) -> Vec<Element> {
    let mut rng = Rng::with_seed(1);
    let of_dimension = |n| {
        (0..=2).flat_map(move |r| {
            algebras(n, r).skip(if n < 7 { 0 } else { r + 1 }).take(if n < 7 { 7 } else { 1 })
        })
    };
    dimensions.flat_map(of_dimension).map(|algebra| random(algebra, &mut rng)).collect()
}

/// Another dense element of the same algebra.
pub fn beside(u: &Element) -> Element {
    random(u.algebra(), &mut Rng::with_seed(u[0].0))
}

pub fn evaluate(formula: &str, u: &Element) -> Element {
    evaluate_with(formula, u, &[])
}

/// The value of a formula in which `a`, `b`, … stand for `others`.
pub fn evaluate_with(formula: &str, u: &Element, others: &[Element]) -> Element {
    let text = formula.replace([' ', '\n'], "");
    let mut reader = Reader { rest: text.chars().peekable(), u, others };
    let value = reader.sum();
    assert_eq!(reader.rest.next(), None, "in {formula}");
    value
}

/// Asserts that all sides of `a = b = …` are equal, and returns their value.
#[track_caller]
pub fn common_value(chain: &str, u: &Element, others: &[Element]) -> Element {
    let (first, rest) = chain.split_once('=').unwrap_or((chain, chain));
    let value = evaluate_with(first, u, others);
    for side in rest.split('=') {
        assert!(evaluate_with(side, u, others) == value, "{first} = {side} in {}", u.algebra());
    }
    value
}

/// Asserts a chain of equalities in U, and in a second element `a`, for each of the dimensions.
#[track_caller]
pub fn assert_identity(dimensions: RangeInclusive<usize>, chain: &str) {
    assert!(chain.contains('='));
    for u in samples(dimensions) {
        common_value(chain, &u, &[beside(&u)]);
    }
}

struct Reader<'a> {
    rest: Peekable<Chars<'a>>,
    u: &'a Element,
    others: &'a [Element],
}

impl Reader<'_> {
    fn sum(&mut self) -> Element {
        let mut sum = if self.rest.peek() == Some(&'-') { self.u.algebra().zero() } else { self.product() };
        while let Some(sign) = self.rest.next_if(|next| "+-".contains(*next)) {
            sum = if sign == '+' { sum + self.product() } else { sum - self.product() };
        }
        sum
    }

    fn product(&mut self) -> Element {
        let mut product = self.factor();
        while self.rest.peek().is_some_and(|next| !"+-)".contains(*next)) {
            product = match self.rest.next_if_eq(&'/') {
                Some(_) => product / self.factor().scalar_part(),
                None => product * self.factor(),
            };
        }
        product
    }

    fn factor(&mut self) -> Element {
        let mut value = self.atom();
        while let Some(mark) = self.rest.next_if(|next| "^~'_.".contains(*next)) {
            value = match mark {
                '^' => value.grade_involution(),
                '~' => value.reverse(),
                '\'' => value.special_conjugation(3),
                '_' => value.bar(),
                _ => value.grade(0),
            };
        }
        value
    }

    fn atom(&mut self) -> Element {
        match self.rest.next().unwrap() {
            'U' => self.u.clone(),
            'G' => self.u.grade_involution(),
            'R' => self.u.reverse(),
            'C' => self.u.clifford_conjugate(),
            'H' => evaluate("UR", self.u),
            'J' => evaluate("UC", self.u),
            '(' => {
                let value = self.sum();
                assert_eq!(self.rest.next(), Some(')'));
                value
            }
            letter @ 'a'..='z' => self.others[letter as usize - 'a' as usize].clone(),
            digit => {
                let mut digits = digit.to_string();
                digits.extend(std::iter::from_fn(|| self.rest.next_if(char::is_ascii_digit)));
                self.u.algebra().scalar(Large::from_i32(digits.parse().unwrap()))
            }
        }
    }
}
