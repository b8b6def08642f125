//! `clifford analyze`: the determinant, characteristic polynomial, adjugate and inverse of one element.

mod cost;
mod input;
mod report;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clifford_kit_core::Error;
use clifford_kit_core::generic::{Algebra, Multivector};
use num_rational::BigRational;

use crate::failure::Failure;
use report::Report;

const EXAMPLES: &str = "\
Examples:
  clifford analyze 4 1 \"1 + 2*e12 - e5\"
  clifford analyze 3 0 1 \"-1/2 + e01\" --json
  clifford analyze 6 6 --float --file element.txt";

/// Print an element's determinant, characteristic polynomial, adjugate and inverse, exactly
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, override_usage = "clifford analyze [OPTIONS] <P> <Q> [R] [ELEMENT]")]
pub struct Arguments {
    /// The number of generators that square to 1
    p: usize,
    /// The number of generators that square to -1
    q: usize,
    /// The number of generators that square to 0; may be left out
    #[arg(allow_hyphen_values = true)]
    r: Option<String>,
    /// The element, such as "1 + 2*e12 - e5", or - for standard input, which is the default
    #[arg(allow_hyphen_values = true)]
    element: Option<String>,
    /// Read the element from a file: UTF-8, or UTF-16 with a byte-order mark
    // No short form: `-f…` could be the start of an element.
    #[arg(long, value_name = "PATH")]
    file: Option<PathBuf>,
    /// Compute in 64-bit floating point, which reaches larger algebras
    #[arg(long)]
    float: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn refuse(cause: impl Display) -> Failure {
    Failure::Refused(cause.to_string())
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let (r, text) = input::read(arguments)?;
    let algebra = Algebra::new(arguments.p, arguments.q, r).map_err(refuse)?;
    let mut out = BufWriter::new(io::stdout().lock());
    if arguments.float {
        rounded(algebra.parse(&text).map_err(refuse)?)?.write(&mut out, arguments.json)?;
    } else {
        exact(algebra.parse(&text).map_err(refuse)?)?.write(&mut out, arguments.json)?;
    }
    Ok(out.flush()?)
}

/// One run of the recursion gives all four results.
fn exact(element: Multivector<BigRational>) -> Result<Report<BigRational>, Failure> {
    cost::expect_feasible(&element)?;
    let found = element.checked_faddeev_leverrier().map_err(refuse)?;
    Ok(Report {
        element,
        inverse: found.inverse(),
        determinant: Ok(found.determinant),
        coefficients: Ok(found.coefficients),
        adjugate: Ok(found.adjugate),
    })
}

/// Each result stands alone, since an inverse may be in range where the determinant is not.
fn rounded(element: Multivector<f64>) -> Result<Report<f64>, Failure> {
    let inverse = element.inverse();
    let determinant = match (element.checked_determinant(), &inverse) {
        (Err(Error::NotFinite), _) => return Err(refuse(Error::NotFinite)),
        // An invertible element's determinant is zero only by underflow.
        (Ok(0.0), Ok(_)) => Err(Error::Overflow),
        (determinant, _) => determinant,
    };
    Ok(Report {
        coefficients: determinant.and_then(|_| element.checked_characteristic_coefficients()),
        adjugate: element.checked_adjugate(),
        determinant,
        inverse,
        element,
    })
}
