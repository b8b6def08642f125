//! The `clifford` command.

mod analyze;
mod failure;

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
    Analyze(analyze::Arguments),
}

fn main() -> ExitCode {
    failure::report(match Arguments::parse().command {
        Command::Analyze(arguments) => analyze::run(&arguments),
    })
}
