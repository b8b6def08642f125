//! The `clifford` command.

mod failure;
mod formula;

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
    Formula(formula::Arguments),
}

fn main() -> ExitCode {
    failure::report(match Arguments::parse().command {
        Command::Formula(arguments) => formula::run(&arguments),
    })
}
