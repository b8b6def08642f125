//! The `clifford` command.

mod analyze;
mod arguments;
mod failure;
mod formula;
mod generate;
mod table;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Clifford algebras: generate their Rust source, analyze elements exactly, expand formulas, and print tables.
#[derive(Parser)]
#[command(name = "clifford", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Generate(generate::Arguments),
    Analyze(analyze::Arguments),
    Formula(formula::Arguments),
    Table(table::Arguments),
}

fn main() -> ExitCode {
    failure::report(match Arguments::parse().command {
        Command::Generate(arguments) => generate::run(&arguments),
        Command::Analyze(arguments) => analyze::run(&arguments),
        Command::Formula(arguments) => formula::run(&arguments),
        Command::Table(arguments) => table::run(&arguments),
    })
}
