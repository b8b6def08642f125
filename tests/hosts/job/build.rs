//! Writes the algebras that the program includes, and a shader.

use clifford_kit_codegen::{Error, Generator, Language, Spec};

fn main() -> Result<(), Error> {
    let plane = Spec::new(2, 0, 1).name("Pga").items_file("items.rs");
    Generator::new()
        .algebra(Spec::new(4, 1, 0).name("Cga"))
        .algebra(plane.clone())
        .write_to_out_dir("algebras.rs")?;
    Generator::new().algebra(plane.include("exp")).language(Language::Glsl).write_to_out_dir("pga.glsl")
}
