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
//!
//! With [`Generator::language`], the same items become a shader.

#![forbid(unsafe_code)]

mod algebra;
mod compile;
mod emit;
#[cfg(feature = "source")]
mod error;
mod evaluate;
#[cfg(feature = "source")]
mod file;
#[cfg(feature = "source")]
mod formula;
#[cfg(feature = "source")]
mod generator;
mod grammar;
mod items;
#[cfg(feature = "source")]
mod language;
#[cfg(feature = "source")]
mod layout;
#[cfg(feature = "source")]
mod manifest;
mod models;
mod optimise;
mod options;
mod print;
mod program;
mod representation;
#[cfg(feature = "source")]
mod shader;
mod shipped;
#[cfg(feature = "source")]
mod source;
#[cfg(feature = "source")]
mod spec;
mod symbolic;
mod types;

#[cfg(feature = "source")]
#[doc(hidden)]
pub use print::text::Notation;
use proc_macro2::TokenStream;
use quote::ToTokens;
#[cfg(feature = "source")]
pub use {error::Error, generator::Generator, language::Language, spec::Spec};

/// The expansion of `clifford!`: its input is the runtime's path, as one token, and then the user's arguments.
#[doc(hidden)]
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let runtime = tokens.next().into_iter().collect();
    grammar::arguments(tokens.collect())
        .and_then(|arguments| options::Options::new(&arguments, runtime))
        .and_then(|options| emit::algebra(&options, &mut ToTokens::to_token_stream))
        .unwrap_or_else(syn::Error::into_compile_error)
}

/// The attribute on a generated module: the module, unless another version of the generator wrote it.
#[doc(hidden)]
pub fn check_stamp(stamp: TokenStream, module: TokenStream) -> TokenStream {
    let found = syn::parse2::<syn::LitStr>(stamp).map(|stamp| stamp.value()).unwrap_or_default();
    if found == emit::STAMP {
        return module;
    }
    let message = format!(
        "this source was generated for clifford-kit {found}, and this is {}: generate it again, \
         with `clifford generate` or the build script of this version",
        emit::STAMP
    );
    syn::Error::new(proc_macro2::Span::call_site(), message).into_compile_error()
}
