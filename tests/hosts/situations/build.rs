//! Writes the algebras that the situations include.

use clifford_kit_codegen::{Error, Generator, Spec};

fn main() -> Result<(), Error> {
    Generator::new()
        .algebra(Spec::new(2, 0, 0))
        .algebra(Spec::new(1, 0, 1).name("Line").scalar("i64"))
        .write_to_out_dir("pair.rs")?;
    Generator::new().algebra(Spec::new(0, 1, 0).vis("pub(crate)")).write_to_out_dir("complex.rs")
}
