//! Writes the algebra that the library includes.

use clifford_kit_codegen::{Error, Generator, Spec};

fn main() -> Result<(), Error> {
    Generator::new()
        .algebra(Spec::new(3, 0, 0).name("Included").scalar("f32"))
        .write_to_out_dir("algebras.rs")
}
