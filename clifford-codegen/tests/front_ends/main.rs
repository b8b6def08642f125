//! The macro and `Spec` are one pipeline, which refuses bad input plainly and writes files safely.

mod files;
mod items;
mod layers;
mod messages;
mod mutations;
mod proof;
mod shaders;
mod source;

use clifford_kit_codegen::{Generator, Spec};
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::quote;

/// What `clifford!` expands to.
fn expansion(arguments: &str) -> TokenStream {
    let runtime = Group::new(Delimiter::None, quote!(::clifford_kit));
    let arguments: TokenStream = arguments.parse().unwrap();
    clifford_kit_codegen::expand(quote!(#runtime #arguments))
}

fn source(spec: Spec) -> Result<String, String> {
    Generator::new().algebra(spec).source().map_err(|error| error.to_string())
}

fn parsed_source(arguments: &str) -> Result<String, String> {
    source(arguments.parse::<Spec>().map_err(|error| error.to_string())?)
}
