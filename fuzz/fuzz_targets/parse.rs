//! No text makes the parser panic, and whatever it reads survives printing and reading again.

#![no_main]

use std::fmt::Display;

use clifford_kit_core::ParseScalar;
use clifford_kit_core::generic::Algebra;
use num_complex::Complex;
use num_rational::{BigRational, Ratio};

fn check<T: ParseScalar + Display>(algebra: Algebra, text: &str) {
    match algebra.parse::<T>(text) {
        Err(error) => assert!(error.to_string().starts_with("line ")),
        Ok(value) => {
            let printed = value.to_string();
            // NaN equals nothing, and the longest exact numbers are past the limit on digits.
            if !printed.contains("NaN") && printed.len() < 5000 {
                assert!(algebra.parse::<T>(&printed) == Ok(value), "{printed}");
            }
        }
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, text @ ..] = data else { return };
    let Ok(text) = str::from_utf8(text) else { return };
    let algebra = Algebra::new(2, 1, usize::from(choice & 1)).unwrap();
    let checks = [
        check::<f32>,
        check::<i32>,
        check::<i128>,
        check::<Ratio<i32>>,
        check::<BigRational>,
        check::<Complex<f64>>,
    ];
    checks[usize::from(choice / 2) % checks.len()](algebra, text);
});
