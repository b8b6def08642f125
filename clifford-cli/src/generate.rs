//! `clifford generate`: the source that the macro expands to, formatted, or a shader.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use clifford_kit_codegen::{Error, Generator, Language, Spec};

use crate::failure::Failure;

const EXAMPLES: &str = "\
Examples:
  clifford generate 4 1 -o cga.rs
  clifford generate 3 0 1 --name Pga --scalar f32 --vis 'pub(crate)'
  clifford generate 3 0 1 --items pga.rs -o src/pga.rs
  clifford generate --metric -1,1,1,1 --first-index 0 --name Spacetime
  clifford generate 3 0 1 --items pga.rs --language wgsl --include blend,transform -o pga.wgsl

Use a Rust file with `include!(\"cga.rs\");` or `mod cga;`, in a crate that depends on the same version of clifford-kit.";

/// Write the Rust source of an algebra, as `clifford!` would expand to it, or its fused functions as a shader
///
/// P, Q and R count the generators that square to 1, -1 and 0. The source is yours, under any licence.
#[derive(Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Arguments {
    /// The signature, and any options in the macro's own form, such as name=Pga
    #[arg(value_name = "P Q [R]")]
    numbers: Vec<String>,
    /// The squares of the generators, in place of P Q R
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    metric: Vec<String>,
    /// The alias of the multivector, whose snake case names the module [default: ClP_Q]
    #[arg(long)]
    name: Vec<String>,
    /// The scalar of the alias [default: f64]
    #[arg(long, value_name = "TYPE")]
    scalar: Vec<String>,
    /// The visibility of the alias and the module [default: pub]
    #[arg(long)]
    vis: Vec<String>,
    /// The number of the first generator [default: 1, or 0 if R > 0]
    #[arg(long, alias = "first_index", value_name = "0|1")]
    first_index: Vec<String>,
    /// The path of clifford-kit in your crate [default: ::clifford_kit]
    #[arg(long = "crate", value_name = "PATH")]
    crate_path: Vec<String>,
    /// A file of items to compile into the module: `#[element]` types, `#[fused]` functions and any other Rust
    #[arg(long, value_name = "FILE")]
    items: Option<PathBuf>,
    /// The language of the source. A shader has the fused functions and their types, over f32
    #[arg(long, value_name = "rust|wgsl|glsl", default_value = "rust")]
    language: Language,
    /// Kernels to add to a shader: compose, transform, normalized, exp, ln, blend, to_matrix
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    include: Vec<String>,
    /// The file to write, which is left alone if it would not change [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Arguments {
    /// Every value is passed on as text, so that the macro's grammar judges it.
    fn spec(&self) -> Result<Spec, Error> {
        let numbers: Vec<_> = self.numbers.iter().map(|number| number.trim_end_matches(',')).collect();
        let metrics = self.metric.iter().map(|list| {
            ("metric", if list.trim_start().starts_with('[') { list.clone() } else { format!("[{list}]") })
        });
        let options = [
            ("name", &self.name),
            ("scalar", &self.scalar),
            ("vis", &self.vis),
            ("first_index", &self.first_index),
            ("crate", &self.crate_path),
        ];
        let options = options
            .into_iter()
            .flat_map(|(option, values)| values.iter().map(move |value| (option, value.clone())));
        let spec = Spec::from_command_line(
            &numbers.join(", "),
            metrics.chain(options).collect(),
            self.items.clone(),
        )?;
        Ok(self.include.iter().map(|name| name.trim()).fold(spec, Spec::include))
    }
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let refused = |error: Error| Failure::Refused(error.to_string());
    let generator = Generator::new().algebra(arguments.spec().map_err(refused)?).language(arguments.language);
    match arguments.output.as_ref().filter(|path| path.as_os_str() != "-") {
        Some(path) => generator.write_to(path).map_err(refused),
        None => {
            let mut output = io::stdout().lock();
            output.write_all(generator.source().map_err(refused)?.as_bytes())?;
            Ok(output.flush()?)
        }
    }
}
