//! The procedural macro behind `clifford_kit::clifford!`. Use it through that crate.

use proc_macro::TokenStream;

/// Expands the path of the runtime crate, as one token, followed by the arguments of `clifford!`.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    clifford_kit_codegen::expand(input.into()).into()
}
