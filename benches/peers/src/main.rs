//! Prints the whole comparison as Markdown, and draws the chart of `docs/performance.md`.
//!
//! With arguments, it runs only the sections that they name.

#[macro_use]
mod ours;

mod apart;
mod batches;
mod chart;
mod compile;
mod crates;
mod exact;
mod fused;
mod geometry;
mod kernels;
mod profiles;
mod table;

use std::process::ExitCode;

const SECTIONS: &[(&str, fn())] = &[
    ("crates", crates::against_other_crates),
    ("single", crates::single_precision),
    ("generic", kernels::against_the_generic_path),
    ("peak", kernels::against_the_peak),
    #[cfg(feature = "signatures")]
    ("signatures", kernels::over_signatures),
    ("batches", batches::run),
    ("geometry", geometry::run),
    ("fused", fused::run),
    ("exact", exact::run),
    ("profiles", profiles::run),
    ("compile", compile::run),
];

fn main() -> ExitCode {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let names: Vec<&str> = SECTIONS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("error: there is no section `{unknown}`: name any of {}", names.join(", "));
        return ExitCode::FAILURE;
    }
    for (name, run) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            run();
        }
    }
    ExitCode::SUCCESS
}
