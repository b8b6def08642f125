//! `clifford table`: the products of basis blades, and the signs that the conjugations give them.

mod print;

use std::io::{self, Write};

use clap::{Args, ValueEnum};
use clifford_kit_core::Signature;
use clifford_kit_core::blade::{Grades, grade_order};
use clifford_kit_core::element::products::Product;

use crate::arguments::{blade_list, generator_count};
use crate::failure::{Failure, refuse};
use print::{Cell, Format, Table};

/// All of them for n = 6.
const MOST_BLADES: usize = 64;

const EXAMPLES: &str = "\
Examples:
  clifford table 3 0 1
  clifford table 2 0 1 --product regressive --format markdown
  clifford table 8 0 --blades 1,e1,e12,e78 --format latex
  clifford table --metric -1,1,1,1 --first-index 0";

/// Print the multiplication table of the basis blades, and the signs of the conjugations
///
/// The row is the left operand, and the column the right. A mask has bit m set if the conjugation negates the
/// blade whose generators are the bits of m.
#[derive(Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Arguments {
    /// How many generators square to 1
    #[arg(value_parser = generator_count, required_unless_present = "metric", requires = "q")]
    p: Option<usize>,
    /// How many generators square to -1
    #[arg(value_parser = generator_count)]
    q: Option<usize>,
    /// How many generators square to 0 [default: 0]
    #[arg(value_parser = generator_count)]
    r: Option<usize>,
    /// The squares of the generators, in place of P Q R
    #[arg(long, value_name = "LIST", value_parser = metric, allow_hyphen_values = true, conflicts_with = "p")]
    metric: Option<Signature>,
    /// The number of the first generator [default: 1, or 0 if R > 0]
    #[arg(long, value_name = "0|1", value_parser = clap::value_parser!(u8).range(0..=1))]
    first_index: Option<u8>,
    /// Which product
    #[arg(long, value_enum, default_value_t = Operation::Geometric)]
    product: Operation,
    /// Only these rows and columns, in this order, such as 1,e1,e12 [default: all, by grade]
    #[arg(long, value_name = "LIST")]
    blades: Option<String>,
    /// How to print the tables
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

/// The methods' names are aliases.
#[derive(Clone, Copy, ValueEnum)]
enum Operation {
    Geometric,
    Outer,
    Regressive,
    Inner,
    #[value(alias = "left_contraction")]
    LeftContraction,
    #[value(alias = "right_contraction")]
    RightContraction,
    #[value(alias = "scalar_product")]
    Scalar,
    Commutator,
    Anticommutator,
}

impl Operation {
    fn definition(self) -> (&'static str, Product) {
        match self {
            Self::Geometric => ("Geometric product", Product::Geometric),
            Self::Outer => ("Outer product", Product::Outer),
            Self::Regressive => ("Regressive product", Product::Regressive),
            Self::Inner => ("Inner product", Product::Inner),
            Self::LeftContraction => ("Left contraction", Product::LeftContraction),
            Self::RightContraction => ("Right contraction", Product::RightContraction),
            Self::Scalar => ("Scalar product", Product::Geometric),
            Self::Commutator => ("Commutator", Product::Commutator),
            Self::Anticommutator => ("Anticommutator", Product::Anticommutator),
        }
    }
}

fn metric(list: &str) -> Result<Signature, String> {
    let entries = list.trim().trim_start_matches('[').trim_end_matches(']').split(',');
    let squares: Result<Vec<i8>, _> = entries.map(|entry| entry.trim().parse()).collect();
    let squares = squares.map_err(|_| "expected 1, -1 or 0 for each generator, with commas between")?;
    Signature::from_metric(&squares).map_err(|error| error.to_string())
}

impl Arguments {
    fn signature(&self) -> Result<Signature, Failure> {
        let [p, q, r] = [self.p, self.q, self.r].map(Option::unwrap_or_default);
        let signature = self.metric.map_or(Signature::new(p, q, r), Ok).map_err(refuse)?;
        Ok(match self.first_index {
            Some(0) => signature.numbered_from_zero(),
            Some(_) => signature.numbered_from_one(),
            None => signature,
        })
    }
}

/// Prints both tables on standard output.
pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let signature = arguments.signature()?;
    let chosen =
        arguments.blades.as_deref().map(|list| blade_list(signature, list)).transpose().map_err(refuse)?;
    let count = chosen.as_ref().map_or(signature.blade_count(), Vec::len);
    if count > MOST_BLADES {
        return Err(refuse(format_args!(
            "a table of {count} by {count} blades is too large to read; choose at most {MOST_BLADES} with --blades, \
             as in --blades 1,e1,e2,e12"
        )));
    }
    let blades = chosen.unwrap_or_else(|| grade_order(signature.dimension()).collect());
    let tables = [products(signature, arguments.product, &blades), conjugations(signature, &blades)];
    let mut output = io::stdout().lock();
    output.write_all(tables.map(|table| table.print(signature, arguments.format)).join("\n").as_bytes())?;
    Ok(output.flush()?)
}

fn heading(blades: &[usize]) -> Vec<Cell> {
    [Cell::Word("")].into_iter().chain(blades.iter().map(|&mask| Cell::Term(mask, 1))).collect()
}

fn products(signature: Signature, operation: Operation, blades: &[usize]) -> Table {
    let (name, product) = operation.definition();
    let term = |left, right| match (operation, product.term(signature, left, right)) {
        (Operation::Scalar, (1.., _)) => Cell::Term(0, 0),
        (_, (mask, sign)) => Cell::Term(mask, sign),
    };
    let row = |&left| {
        [Cell::Term(left, 1)].into_iter().chain(blades.iter().map(|&right| term(left, right))).collect()
    };
    Table {
        title: format!("{name} in {signature}, of the row and the column"),
        heading: heading(blades),
        rows: blades.iter().map(row).collect(),
    }
}

/// A mask of more than 64 bits is left out.
fn conjugations(signature: Signature, blades: &[usize]) -> Table {
    let has_masks = signature.blade_count() <= u64::BITS as usize;
    let row = |(name, negated, _): (&'static str, Grades, _)| {
        let signs = blades.iter().map(|&mask| Cell::Sign { is_negative: negated.has_blade(mask) });
        let bits = negated.blade_bits(signature.blade_count()).take(has_masks.into());
        [Cell::Word(name)].into_iter().chain(signs).chain(bits.map(Cell::Mask)).collect()
    };
    let mut heading = heading(blades);
    heading.extend(has_masks.then_some(Cell::Word("mask")));
    Table { title: "Signs of the conjugations".into(), heading, rows: Grades::CONJUGATIONS.map(row).into() }
}
