//! Float determinants, adjugates and coefficients against exact ones, on the inputs that are hard for them.

use clifford_kit::Error;
use clifford_kit::generic::{Algebra, Multivector};
use fastrand::Rng;

use crate::common::{norm, relative_error};
use crate::reference::{
    EPSILON, assert_near, body, cl, eighths, exact, involution, nilpotent, rounded, terms,
};

fn algebras() -> impl Iterator<Item = Algebra> {
    let regular =
        [(0, 0, 0), (1, 0, 0), (1, 1, 0), (3, 0, 0), (2, 1, 0), (1, 3, 0), (2, 2, 0), (4, 1, 0), (3, 3, 0)];
    let degenerate = [
        (1, 0, 1),
        (2, 0, 1),
        (3, 0, 1),
        (2, 2, 1),
        (1, 0, 2),
        (1, 1, 2),
        (2, 1, 2),
        (1, 0, 3),
        (2, 0, 3),
        (2, 1, 3),
        (1, 1, 4),
    ];
    regular
        .into_iter()
        .chain(degenerate)
        .chain([1, 2, 3, 4, 5].map(|r| (0, 0, r)))
        .map(|(p, q, r)| cl(p, q, r))
}

/// Dense, without a body, singular, nearly singular, nilpotent and defective elements.
fn cases(algebra: Algebra, rng: &mut Rng) -> Vec<(&'static str, Multivector<f64>)> {
    let dense = eighths(algebra, rng);
    let radical = &dense - body(&dense);
    let mut cases = vec![
        ("zero", algebra.zero()),
        ("no body", radical.clone()),
        ("small body", &radical + 1e-6),
        ("dense", dense.clone()),
    ];
    if let (Some(b), Some(nilpotent)) = (involution(algebra), nilpotent(algebra, rng)) {
        let singular = &dense * (1.0 + &b);
        cases.extend([
            ("projector", 1.0 + &b),
            ("near projector", 1.0 + &b * (1023.0 / 1024.0) + &radical),
            ("nearly singular", &singular + 2_f64.powi(-20)),
            ("singular body", &singular + &radical),
            ("singular", singular),
            ("defective", &nilpotent + 1.0),
            ("nilpotent", nilpotent),
        ]);
    }
    cases
}

/// The determinant, the adjugate and the coefficients.
fn exact_invariants(u: &Multivector<f64>) -> [Vec<f64>; 3] {
    let found = exact(u).bell();
    [vec![found.determinant], found.adjugate.into_vec(), found.coefficients]
        .map(|list| list.into_iter().map(rounded).collect())
}

fn distance(a: &[f64], b: &[f64]) -> f64 {
    norm(&a.iter().zip(b).map(|(a, b)| a - b).collect::<Vec<_>>())
}

/// A stable method errs by no more than a small multiple of what rounding the input would change.
#[test]
fn errors_are_those_of_rounding_the_input() {
    let (mut rng, mut failures) = (Rng::with_seed(1), Vec::new());
    // With an even body and r = 2, whether a cancelling term leaves rounding varies from draw to draw.
    for algebra in algebras().chain([cl(1, 1, 2); 12]) {
        for (name, u) in cases(algebra, &mut rng) {
            let expected = exact_invariants(&u);
            // The body and the rest are each disturbed by 64 roundings of their own size. Without a body, or
            // from r = 3, where products of the rest cancel, the body is disturbed by those of the whole.
            let rest = &u - body(&u);
            let own = if rest == u || algebra.signature().r() >= 3 { u.clone() } else { body(&u) };
            let nearby = [(); 3].map(|()| {
                let noise = eighths(algebra, &mut rng) + 0.0625;
                let noise =
                    body(&noise) * norm(own.as_slice()) + (&noise - body(&noise)) * norm(rest.as_slice());
                exact_invariants(&(&u + noise * 64.0 * EPSILON))
            });
            let found = [vec![u.determinant()], u.adjugate().into_vec(), u.characteristic_coefficients()];
            let singles = (0..found[2].len()).map(|k| (2, k..k + 1));
            for (part, range) in [(0, 0..1), (1, 0..found[1].len())].into_iter().chain(singles) {
                let error = |other: &[Vec<f64>; 3]| {
                    distance(&other[part][range.clone()], &expected[part][range.clone()])
                };
                let allowed = nearby.iter().map(error).fold(0.0, f64::max)
                    + 8.0 * EPSILON * norm(&expected[part][range.clone()]);
                if error(&found) > allowed || error(&found).is_nan() {
                    failures.push(format!(
                        "{algebra} {name} {part} {range:?}: {:e} > {allowed:e}",
                        error(&found)
                    ));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn where_the_recursion_loses_every_digit() {
    for (n, slope) in [(6, 0.999), (8, 0.999), (9, 0.9), (11, 1.3 / 2.1)] {
        let u = terms(cl(n, 0, 0), &[(0, 1.0), (1, slope)]);
        let half = u.algebra().signature().degree() as i32 / 2;
        let norm = (1.0 - slope) * (1.0 + slope);
        assert!(relative_error(&[u.determinant()], &[norm.powi(half)]) < 64.0 * EPSILON);
        assert!(
            relative_error(&[-u.characteristic_coefficients().pop().unwrap()], &[norm.powi(half)])
                < 64.0 * EPSILON
        );
        assert_near(&u.adjugate(), &(u.grade_involution() * norm.powi(half - 1)), 64.0 * EPSILON);
    }
}

#[test]
fn scaling_the_input_scales_the_results() {
    let mut rng = Rng::with_seed(2);
    for algebra in algebras() {
        let degree = algebra.signature().degree() as i32;
        for (name, u) in cases(algebra, &mut rng) {
            for scale in [2_f64.powi(600 / degree), 2_f64.powi(-600 / degree)] {
                let scaled = &u * scale;
                assert_eq!(scaled.determinant(), u.determinant() * scale.powi(degree), "{algebra} {name}");
                assert_eq!(scaled.adjugate(), u.adjugate() * scale.powi(degree - 1), "{algebra} {name}");
                let back: Vec<f64> =
                    (1..).zip(scaled.characteristic_coefficients()).map(|(k, c)| c / scale.powi(k)).collect();
                assert!(
                    distance(&back, &u.characteristic_coefficients()) <= 256.0 * EPSILON * norm(&back),
                    "{algebra} {name}"
                );
            }
        }
    }
}

#[test]
fn single_precision_is_double_precision_rounded() {
    let mut rng = Rng::with_seed(3);
    for algebra in algebras() {
        let u = eighths(algebra, &mut rng) + 0.0625;
        let (single, expected) = (u.map(|value| value as f32), exact_invariants(&u));
        let found =
            [vec![single.determinant()], single.adjugate().into_vec(), single.characteristic_coefficients()];
        for (found, expected) in found.into_iter().zip(expected) {
            let found: Vec<f64> = found.into_iter().map(f64::from).collect();
            assert!(relative_error(&found, &expected) <= 8.0 * f64::from(f32::EPSILON), "{algebra}");
        }
    }
}

#[test]
fn the_logarithm_of_a_determinant_beyond_the_range() {
    for algebra in [cl(3, 0, 1), cl(4, 3, 0)] {
        let u = eighths(algebra, &mut Rng::with_seed(4));
        let degree = algebra.signature().degree() as f64;
        let expected = rounded(exact(&u).determinant()).abs().ln();
        for scale in [1e300, 1.0, 1e-300] {
            let found = (&u * scale).ln_abs_determinant();
            assert!(relative_error(&[found], &[expected + degree * scale.ln()]) < 1e-13);
        }
        assert!((&u * 1e300).determinant().is_infinite());
        assert_eq!((&u * 1e300).checked_determinant(), Err(Error::Overflow));
        assert_eq!(algebra.zero::<f64>().ln_abs_determinant(), f64::NEG_INFINITY);
    }
}

#[test]
fn adjugates_whose_parts_differ_in_scale_or_are_many() {
    let mut rng = Rng::with_seed(5);
    for algebra in [cl(1, 0, 1), cl(3, 0, 1), cl(1, 0, 2), cl(2, 0, 2)] {
        let dense = eighths(algebra, &mut rng) + 4.0;
        for (own, rest) in [(1e-100, 1e100), (1e50, 1e-100), (1.0, 1e9)] {
            let u = body(&dense) * own + (&dense - body(&dense)) * rest;
            assert_near(&u.adjugate(), &exact(&u).adjugate().map(rounded), 64.0 * EPSILON);
        }
    }
    for algebra in [cl(6, 0, 1), cl(3, 2, 2), cl(1, 1, 5), cl(0, 0, 8)] {
        let u = eighths(algebra, &mut rng) + 8.0;
        assert_near(&u.adjugate(), &exact(&u).adjugate().map(rounded), 64.0 * EPSILON);
    }
}
