//! The generator of `clifford-kit`, and its API for build scripts.
//!
//! ```no_run
//! // build.rs
//! use clifford_kit_codegen::{Error, Generator, Spec};
//!
//! fn main() -> Result<(), Error> {
//!     Generator::new().algebra(Spec::new(4, 1, 0).name("Cga")).write_to_out_dir("algebras.rs")
//! }
//! ```
//!
//! The crate then has `include!(concat!(env!("OUT_DIR"), "/algebras.rs"));`, and depends on the same version
//! of `clifford-kit`. The source is what `clifford!` expands to, formatted. It is yours, under any licence.
//!
//! In a function body `include!` takes only an expression, so wrap it in a module there.

#![forbid(unsafe_code)]

mod emit;
#[cfg(feature = "source")]
mod error;
#[cfg(feature = "source")]
mod file;
#[cfg(feature = "source")]
mod generator;
mod grammar;
#[cfg(feature = "source")]
mod manifest;
mod model;
mod representation;
#[cfg(feature = "source")]
mod spec;
mod symbolic;
mod types;

use proc_macro2::TokenStream;
#[cfg(feature = "source")]
pub use {error::Error, generator::Generator, spec::Spec};

/// The expansion of `clifford!`: its input is the runtime's path, as one token, and then the user's arguments.
#[doc(hidden)]
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let runtime = tokens.next().into_iter().collect();
    match model::Model::new(&grammar::split(tokens.collect()), runtime) {
        Ok(model) => emit::algebra(&model),
        Err(error) => error.into_compile_error(),
    }
}
