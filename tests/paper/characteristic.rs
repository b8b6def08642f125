//! Section 4: the characteristic polynomial, by recursion, by Bell polynomials and explicitly.

use clifford_kit::generic::Algebra;
use clifford_kit::{Error, Scalar};
use fastrand::Rng;

use crate::common::{algebras, integers};
use crate::notation::{Element, beside, common_value, evaluate, evaluate_with, random, samples};
use crate::prime_field::{Large, Modulo};

fn power(base: Large, exponent: usize) -> Large {
    (0..exponent).fold(Large::one(), |power, _| power * base)
}

fn factorial(k: usize) -> Large {
    (1..=k).fold(Large::one(), |product, i| product * Modulo(i as u64))
}

fn sign(exponent: usize) -> Large {
    power(-Large::one(), exponent)
}

/// U⁰ … Uᴺ, and S₍₁₎ … S₍N₎.
fn powers_and_sums(u: &Element) -> (Vec<Element>, Vec<Large>) {
    let degree = u.algebra().signature().degree();
    let powers: Vec<_> =
        std::iter::successors(Some(u.algebra().one()), |power| Some(power * u)).take(degree + 1).collect();
    let sums = (1..=degree).map(|k| sign(k - 1) * factorial(k - 1) * powers[k].trace()).collect();
    (powers, sums)
}

/// B_k by its first definition, a sum over the partitions of k.
fn bell_polynomial(x: &[Large]) -> Large {
    fn partitions(x: &[Large], left: usize) -> Large {
        let Some((last, smaller)) = x.split_last() else { return Modulo(u64::from(left == 0)) };
        (0..=left / x.len()).fold(Large::zero(), |sum, j| {
            sum + power(*last / factorial(x.len()), j) / factorial(j)
                * partitions(smaller, left - j * x.len())
        })
    }
    factorial(x.len()) * partitions(x, x.len())
}

/// Asserts that the formulas give C₍₁₎, C₍₂₎, … and then the adjugate.
#[track_caller]
fn assert_expansion(u: &Element, coefficients: &[&str], adjugate: &str) {
    let expected = u.faddeev_leverrier();
    assert_eq!(coefficients.len(), expected.coefficients.len());
    for (formula, coefficient) in coefficients.iter().zip(expected.coefficients) {
        assert_eq!(evaluate(formula, u), u.algebra().scalar(coefficient), "{formula}");
    }
    assert_eq!(evaluate(adjugate, u), expected.adjugate);
}

#[test]
fn determinant_is_multiplicative_and_invariant() {
    for u in samples(0..=7) {
        let (v, determinant) = (beside(&u), u.determinant());
        assert_eq!((&u * &v).determinant(), determinant * v.determinant());
        assert_eq!((&u * v[0]).determinant(), power(v[0], u.algebra().signature().degree()) * determinant);
        assert_eq!([u.reverse().determinant(), u.grade_involution().determinant()], [determinant; 2]);
        assert_eq!((v.inverse().unwrap() * &u * &v).determinant(), determinant);
        assert_eq!(u.inverse().unwrap().determinant() * determinant, Large::one());
    }
}

#[test]
fn an_element_inverts_exactly_if_its_determinant_is_not_zero() {
    // Over three scalars, a fair share of all elements is singular.
    let (mut rng, mut seen) = (Rng::with_seed(2), [0; 2]);
    for algebra in (1..=5).flat_map(|n| algebras(n, 0).chain(algebras(n, 1))).flat_map(|algebra| [algebra; 3])
    {
        let u = integers::<Modulo<3>>(algebra, 1, &mut rng);
        let columns = (0..u.as_slice().len()).map(|mask| (&u * algebra.blade(mask)).into_vec()).collect();
        let is_singular = crate::elimination::determinant::<Modulo<3>>(columns).is_zero();
        assert_eq!([u.determinant().is_zero(), u.inverse().is_err()], [is_singular; 2]);
        seen[usize::from(is_singular)] += 1;
    }
    assert!(seen.iter().all(|count| *count > 10));
}

#[test]
fn coefficients_are_those_of_the_determinant() {
    for u in samples(0..=7) {
        let point = beside(&u)[0];
        let value = u.characteristic_coefficients().into_iter().fold(Large::one(), |sum, c| sum * point - c);
        assert_eq!(value, (-&u + point).determinant());
        assert_eq!(u.characteristic_coefficients()[0], u.trace());
    }
}

#[test]
fn cayley_hamilton() {
    for u in samples(0..=8) {
        let value =
            u.characteristic_coefficients().into_iter().fold(u.algebra().one(), |sum, c| sum * &u - c);
        assert_eq!(value, u.algebra().zero());
    }
}

#[test]
fn coefficients_survive_the_classical_conjugations() {
    for u in samples(0..=7) {
        assert_eq!(u.reverse().characteristic_coefficients(), u.characteristic_coefficients());
        assert_eq!(u.grade_involution().characteristic_coefficients(), u.characteristic_coefficients());
    }
}

#[test]
fn recursion_as_printed() {
    for u in samples(1..=7) {
        let found = u.faddeev_leverrier();
        let degree = found.coefficients.len();
        let mut term = u.clone();
        for (k, coefficient) in (1..).zip(&found.coefficients) {
            assert_eq!(*coefficient, Modulo(degree as u64) / Modulo(k as u64) * term.scalar_part());
            if k == degree - 1 {
                assert_eq!(found.adjugate, -&term + *coefficient);
            }
            if k == degree {
                assert_eq!(term, u.algebra().scalar(-found.determinant));
            }
            term = &u * (term - *coefficient);
        }
        assert_eq!(found.adjugate * &u, u.algebra().scalar(found.determinant));
    }
}

#[test]
fn bell_form_as_printed() {
    for u in samples(1..=7) {
        let (found, (powers, sums)) = (u.bell(), powers_and_sums(&u));
        let degree = sums.len();
        let scaled: Vec<_> = (0..=degree).map(|k| bell_polynomial(&sums[..k]) / factorial(k)).collect();
        assert_eq!(found.coefficients, (1..=degree).map(|k| sign(k + 1) * scaled[k]).collect::<Vec<_>>());
        assert_eq!(found.determinant, scaled[degree]);
        let terms = (0..degree).map(|k| &powers[degree - k - 1] * (sign(degree + k - 1) * scaled[k]));
        assert_eq!(Some(found.adjugate), terms.reduce(|sum, term| sum + term));
    }
}

/// An element each of nine, ten and eleven generators.
fn large_samples() -> [Element; 3] {
    let mut rng = Rng::with_seed(3);
    [(5, 4, 0), (6, 3, 1), (6, 5, 0)].map(|(p, q, r)| random(Algebra::new(p, q, r).unwrap(), &mut rng))
}

#[test]
fn recursion_and_bell_form_agree_up_to_ten_generators() {
    expect_bell_form(samples(0..=8).iter().chain(&large_samples()[..2]));
}

#[test]
#[ignore = "takes most of a minute: bash .ci/run breadth"]
fn recursion_and_bell_form_agree_at_eleven_generators() {
    expect_bell_form(&large_samples()[2..]);
}

fn expect_bell_form<'a>(elements: impl IntoIterator<Item = &'a Element>) {
    for u in elements {
        let found = u.bell();
        assert_eq!(found, u.faddeev_leverrier());
        assert_eq!(u * found.inverse().unwrap(), u.algebra().one());
    }
}

#[test]
fn bell_polynomials_as_printed_but_for_the_repeated_term() {
    let printed = [
        "a",
        "aa + b",
        "aaa + 3ab + c",
        "aaaa + 6aab + 4ac + 3bb + d",
        "aaaaa + 10aaab + 15abb + 10aac + 10bc + 5ad + e",
        "aaaaaa + 15aaaab + 20aaac + 45aabb + 15bbb + 60abc + 15aad + 10cc + 15bd + 6ae + f",
        "aaaaaaa + 21aaaaab + 35aaaac + 105aaabb + 35aaad + 210aabc + 105abbb + 21aae + 105abd + 70acc + 105bbc
         + 7af + 21be + 35cd + g",
        "aaaaaaaa + 28aaaaaab + 56aaaaac + 210aaaabb + 70aaaad + 560aaabc + 420aabbb + 56aaae + 420aabd + 280aacc
         + 840abbc + 105bbbb + 28aaf + 168abe + 280acd + 210bbd + 280bcc + 8ag + 28bf + 56ce + 35dd + h",
    ];
    for u in samples(5..=6) {
        let sums = powers_and_sums(&u).1;
        let x: Vec<_> = sums.iter().map(|sum| u.algebra().scalar(*sum)).collect();
        for (k, formula) in (1..).zip(printed) {
            assert_eq!(evaluate_with(formula, &u, &x)[0], bell_polynomial(&sums[..k]), "B{k}");
        }
        assert_eq!(evaluate_with(printed[7], &u, &x)[0], factorial(8) * u.determinant());
        assert_ne!(evaluate_with("56aaaaac", &u, &x)[0], Large::zero());
    }
}

#[test]
fn determinants_through_traces() {
    for u in samples(1..=2) {
        assert_eq!(evaluate("2U.U. - (UU).", &u)[0], u.determinant());
        assert_ne!(evaluate("2U.U. - 2(UU).", &u)[0], u.determinant(), "the misprint");
    }
    for u in samples(3..=4) {
        let formula = "(32U.U.U.U. - 48U.U.(UU). + 16U.(UUU). + 6(UU).(UU). - 3(UUUU).)/3";
        assert_eq!(evaluate(formula, &u)[0], u.determinant());
    }
}

#[test]
fn coefficients_through_the_bar() {
    for u in samples(1..=2) {
        assert_expansion(&u, &["U + U_", "-UU_"], "U_");
    }
    let adjugate = "(-U(UU)_ - 2U(UU_)_ + 2(U(UU)_)_ + 4(U(UU_)_)_)/3";
    let coefficients = [
        "2(U + U_)",
        "-(UU + 2UU_ + (UU)_ + 2(UU_)_)",
        "2(U(UU)_ + 2U(UU_)_ + (U(UU)_)_ + 2(U(UU_)_)_)/3",
        &format!("-U{adjugate}"),
    ];
    for u in samples(3..=4) {
        assert_expansion(&u, &coefficients, adjugate);
    }
}

#[test]
fn explicit_coefficients_as_printed() {
    let three = ["U+G+R+C", "-(UR + UG + UC + GC + RC + GR)", "UGC + URC + UGR + GRC", "-UGRC"];
    let four =
        ["U+C+G'+R'", "-(UC + UG' + UR' + CG' + CR' + (GR)')", "UCG' + UCR' + U(GR)' + C(GR)'", "-UC(GR)'"];
    let theorem: [(&[&str], &str); 4] =
        [(&["U+G", "-UG"], "G"), (&["U+C", "-UC"], "C"), (&three, "GRC"), (&four, "C(GR)'")];
    for (n, (coefficients, adjugate)) in (1..).zip(theorem) {
        for u in samples(n..=n) {
            assert_expansion(&u, coefficients, adjugate);
        }
    }
    for u in samples(5..=5) {
        assert_eq!(common_value("8U. = 2(U+C+G'+R')", &u, &[])[0], u.trace());
    }
}

#[test]
fn explicit_coefficients_equal_the_recursion_and_stop_at_four_generators() {
    for u in samples(0..=4) {
        assert_eq!(u.explicit_characteristic(), Ok(u.faddeev_leverrier()));
        let whole = u.map(|value| value.0 as i64 % 100);
        assert_eq!(whole.explicit_characteristic(), Ok(whole.faddeev_leverrier()));
    }
    let refused = samples(5..=5)[0].explicit_characteristic();
    assert_eq!(refused, Err(Error::DimensionTooLarge { dimension: 5, limit: 4 }));
}
