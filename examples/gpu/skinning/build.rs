//! One file of items gives both the Rust module and the shader's library.

use clifford_kit_codegen::{Error, Generator, Language, Spec};

fn main() -> Result<(), Error> {
    let pga = Spec::new(3, 0, 1).name("Pga").scalar("f32").vis("pub(crate)").items_file("items.rs");
    Generator::new().algebra(pga.clone()).write_to_out_dir("pga.rs")?;

    let with_kernels = pga.include("blend").include("transform_point").include("transform_direction");
    Generator::new().algebra(with_kernels).language(Language::Wgsl).write_to_out_dir("pga.wgsl")
}
