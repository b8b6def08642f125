//! The `clifford` command.

mod analyze;
mod failure;
mod formula;
mod generate;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Clifford algebras: generate their Rust source, analyze elements exactly, and expand formulas.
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
}

fn main() -> ExitCode {
    failure::report(match Arguments::parse().command {
        Command::Generate(arguments) => generate::run(&arguments),
        Command::Analyze(arguments) => analyze::run(&arguments),
        Command::Formula(arguments) => formula::run(&arguments),
    })
}
