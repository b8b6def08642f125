//! What the test binaries share: the reference vectors, seeded elements, and distances.

#![allow(dead_code, reason = "each test binary uses its own part")]

use clifford_kit::generic::{Algebra, Multivector};
use clifford_kit::{Scalar, Signature};
use fastrand::Rng;
use serde_json::Value;

/// Numbers between −`size` and `size`.
pub fn uniform<const LEN: usize>(rng: &mut Rng, size: f64) -> [f64; LEN] {
    std::array::from_fn(|_| size * (2.0 * rng.f64() - 1.0))
}

/// One line of a file of reference vectors.
pub struct Row(pub Value);

/// The rows of `tests/data/{name}.jsonl`.
pub fn rows(name: &str) -> Vec<Row> {
    let path = format!("{}/tests/data/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let rows: Vec<Row> = text.lines().map(|line| Row(serde_json::from_str(line).unwrap())).collect();
    assert!(!rows.is_empty());
    rows
}

/// A number of the vectors, which is a JSON number or a string of digits.
pub fn number<T: std::str::FromStr>(value: &Value) -> Option<T> {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned).parse().ok()
}

impl Row {
    pub fn algebra(&self) -> Algebra {
        let count = |index: usize| self.0["signature"][index].as_u64().unwrap() as usize;
        Algebra::new(count(0), count(1), count(2)).unwrap()
    }

    /// A multivector field, or `None` if it is null or `T` cannot hold it.
    pub fn try_element<T: Scalar + std::str::FromStr>(&self, field: &str) -> Option<Multivector<T>> {
        let mut element = self.algebra().zero();
        for term in self.0[field].as_array()? {
            element[term[0].as_u64().unwrap() as usize] = number(&term[1])?;
        }
        Some(element)
    }

    pub fn element<T: Scalar + std::str::FromStr>(&self, field: &str) -> Multivector<T> {
        self.try_element(field).unwrap_or_else(|| panic!("no field {field}"))
    }
}

/// Every Cl(p,q,r) with the given n and r.
pub fn algebras(dimension: usize, r: usize) -> impl Iterator<Item = Algebra> {
    (0..=dimension)
        .filter(move |q| q + r <= dimension)
        .map(move |q| Algebra::new(dimension - q - r, q, r).unwrap())
}

/// A dense element with coefficients uniform in (-1, 1).
pub fn dense(algebra: Algebra, rng: &mut Rng) -> Multivector<f64> {
    algebra.from_fn(|_| 2.0 * rng.f64() - 1.0)
}

/// A dense element with integer coefficients from `-bound` to `bound`.
pub fn integers<T: Scalar>(algebra: Algebra, bound: i32, rng: &mut Rng) -> Multivector<T> {
    algebra.from_fn(|_| T::from_i32(rng.i32(-bound..=bound)))
}

/// The Euclidean norm, at any scale.
pub fn norm(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |norm, value| norm.hypot(*value))
}

/// ‖found − expected‖ over ‖expected‖, or the plain distance if that is zero.
pub fn relative_error(found: &[f64], expected: &[f64]) -> f64 {
    assert_eq!(found.len(), expected.len());
    let difference: Vec<f64> = found.iter().zip(expected).map(|(found, expected)| found - expected).collect();
    if norm(expected) == 0.0 { norm(&difference) } else { norm(&difference) / norm(expected) }
}

#[track_caller]
pub fn assert_close(found: &[f64], expected: &[f64], tolerance: f64, signature: Signature) {
    let error = relative_error(found, expected);
    let shown = found.len().min(64);
    assert!(
        error <= tolerance,
        "{signature}: error {error:e}\n{:?}\n{:?}",
        &found[..shown],
        &expected[..shown]
    );
}
