//! `clifford formula`: the determinant, adjugate and characteristic coefficients as expanded polynomials.
//!
//! The blades in use generate a subalgebra, whose characteristic polynomial has a degree M that divides N.
//! [`recursion`] expands the formulas of that subalgebra. If M < N, [`power`] raises them to the algebra's.

mod cost;
mod fused;
mod integer;
mod monomials;
mod packed;
mod power;
mod print;
mod progress;
mod recursion;
mod sink;
mod subalgebra;

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{Args, ValueEnum};
use clifford_kit_codegen::Spec;
use clifford_kit_core::Signature;
use num_bigint::BigInt;

use crate::arguments::{blade_list, generator_count};
use crate::failure::Failure;
use integer::{Integer, Width};
use print::{Format, Printer};
use progress::Progress;
use recursion::Recursion;
use sink::Sink;
use subalgebra::{Quantity, Subalgebra};

const EXAMPLES: &str = "\
Examples:
  clifford formula determinant 3 0
  clifford formula adjugate 3 0 1 --format latex
  clifford formula coefficients 8 0 --blades 1,e1,e12
  clifford formula determinant 5 0 --format count

With a file of items, `clifford formula shadow 3 0 1 --items pga.rs` prints the fused function `shadow`.";

/// Expand the determinant, adjugate or characteristic coefficients of a general element, or show a fused function
///
/// The element is U = u + u1*e1 + u2*e2 + u12*e12 + ... in Cl(P,Q,R). Terms are printed as they are found,
/// one a line. A request that cannot finish is refused at once, with its estimated size.
#[derive(Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Arguments {
    /// What to print: determinant, adjugate or coefficients; with --items, a function, as `name` or `Type::name`
    quantity: String,
    /// How many generators square to 1
    #[arg(value_parser = generator_count)]
    p: usize,
    /// How many generators square to -1
    #[arg(value_parser = generator_count)]
    q: usize,
    /// How many generators square to 0
    #[arg(value_parser = generator_count, default_value_t = 0)]
    r: usize,
    /// Give the element only these blades, such as 1,e1,e12 [default: all]
    #[arg(long, value_name = "LIST")]
    blades: Option<String>,
    /// The file of items that has the fused function
    #[arg(long, value_name = "FILE", conflicts_with = "blades")]
    items: Option<PathBuf>,
    /// With --items, the number of the first generator [default: 1, or 0 if R > 0]
    #[arg(long, value_name = "0|1", requires = "items")]
    first_index: Option<usize>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

/// Prints the formula on standard output.
pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let &Arguments { p, q, r, format, .. } = arguments;
    if let Some(items) = &arguments.items {
        let spec = Spec::new(p, q, r).items_file(items);
        return fused::print(
            &arguments.first_index.into_iter().fold(spec, Spec::first_index),
            &arguments.quantity,
            format,
        );
    }
    let quantity = Quantity::from_str(&arguments.quantity, false).unwrap_or_else(|_| {
        let message = format!(
            "invalid value '{}': name one of determinant, adjugate, coefficients, or a fused function and its --items\n",
            arguments.quantity
        );
        clap::Error::raw(ErrorKind::InvalidValue, message).exit()
    });
    let signature = Signature::new(p, q, r).map_err(|error| Failure::Refused(error.to_string()))?;
    let blades = match &arguments.blades {
        Some(list) => blade_list(signature, list).map_err(Failure::Refused)?,
        None => (0..signature.blade_count()).collect(),
    };
    let subalgebra = Subalgebra::new(quantity, signature, blades);
    cost::check(&subalgebra, format).map_err(Failure::Refused)?;

    // A bar would be drawn over terms that scroll past on the same screen.
    let scrolling = format != Format::Count && io::stdout().is_terminal();
    let progress = Progress::new(io::stderr().is_terminal() && !scrolling, signature);
    let mut printer = Printer::new(&subalgebra, format, io::stdout().lock());
    match Width::of(&subalgebra) {
        Width::Narrow => expand::<i32>(&subalgebra, &progress, &mut printer),
        Width::Wide => expand::<i128>(&subalgebra, &progress, &mut printer),
        Width::Unbounded => expand::<BigInt>(&subalgebra, &progress, &mut printer),
    }?;
    // Clears the bar before a count takes its line.
    drop(progress);
    Ok(printer.finish()?)
}

fn expand<T: Integer>(subalgebra: &Subalgebra, progress: &Progress, sink: &mut impl Sink) -> io::Result<()> {
    let recursion = Recursion::<T>::new(subalgebra, progress);
    match subalgebra.exponent() {
        1 => recursion.expand(sink),
        _ => power::expand(subalgebra, recursion, progress, sink),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text<T: Integer>(subalgebra: &Subalgebra) -> Vec<u8> {
        let mut text = Vec::new();
        let mut printer = Printer::new(subalgebra, Format::Text, &mut text);
        expand::<T>(subalgebra, &Progress::new(false, subalgebra.signature), &mut printer).unwrap();
        printer.finish().unwrap();
        text
    }

    /// No request that is quick enough for a test selects big integers by itself.
    #[test]
    fn every_width_gives_the_same_text() {
        for &quantity in Quantity::value_variants() {
            let subalgebra = Subalgebra::new(quantity, Signature::new(2, 1, 1).unwrap(), (0..16).collect());
            assert_eq!(text::<i32>(&subalgebra), text::<i128>(&subalgebra));
            assert_eq!(text::<i32>(&subalgebra), text::<BigInt>(&subalgebra));
        }
    }
}
