//! Refusing, before it starts, an exact computation that would take too long.

use clifford_kit_core::generic::Multivector;
use clifford_kit_core::support::{self, Span};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

use super::refuse;
use crate::failure::Failure;

/// The most operations on 64-bit words that a request may need.
const LIMIT: f64 = 6e10;

/// What one operation on big integers costs beside its words, mostly to allocate.
const OVERHEAD: f64 = 100.0;

pub fn expect_feasible(element: &Multivector<BigRational>) -> Result<(), Failure> {
    let (signature, values) = (element.algebra().signature(), element.as_slice());
    let (degree, terms) = (signature.degree() as f64, support::count(values) as f64);
    // Every power of the element stays within the subalgebra that its blades span.
    let blades = (1_usize << Span::of(values).rank()) as f64;
    let work = |bits: u64| {
        let narrow = (bits as f64 + terms.max(1.0).log2()) / 64.0;
        let wide = degree * narrow;
        let products = terms * blades * (OVERHEAD + wide * narrow.max(1.0));
        let recursion = degree * (products + signature.blade_count() as f64 * OVERHEAD / 4.0);
        // A common divisor takes a pass over the words for each bit.
        recursion + (3.0 * blades + degree) * 64.0 * wide * (wide + OVERHEAD / 4.0)
    };

    let numerator_bits = values.iter().map(|value| value.numer().bits()).max().unwrap_or(0);
    let mut common = BigInt::from(1);
    // Checking as the common denominator grows keeps the estimate itself quick.
    for value in values {
        if work(numerator_bits + common.bits() + value.denom().bits() - 1) > LIMIT {
            return Err(refuse(format!(
                "exact arithmetic on this element of {signature} would take too long: use --float"
            )));
        }
        if !value.is_integer() {
            common = common.lcm(value.denom());
        }
    }
    Ok(())
}
