//! Writes the same algebras as the crate declares by macro.

use clifford_kit_codegen::{Error, Generator, Spec};

fn main() -> Result<(), Error> {
    let specs = [(0, 0, 0), (2, 0, 1), (3, 0, 1), (5, 0, 1), (4, 3, 0), (6, 6, 0)]
        .map(|(p, q, r)| Spec::new(p, q, r).scalar("i64"));
    specs.into_iter().fold(Generator::new(), Generator::algebra).write_to_out_dir("algebras.rs")
}
