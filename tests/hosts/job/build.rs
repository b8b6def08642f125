//! Writes the algebra that the program includes.

use clifford_kit_codegen::{Error, Generator, Spec};

fn main() -> Result<(), Error> {
    Generator::new().algebra(Spec::new(4, 1, 0).name("Cga")).write_to_out_dir("algebras.rs")
}
