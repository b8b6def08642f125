//! The tokens of an algebra: one small emitter for each group of the API.

mod graded;
mod kernel;
mod models;
mod multivector;
mod paper;
mod rotor;
mod shapes;

use clifford_kit_core::Signature;
use clifford_kit_core::blade::BladeName;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};

use crate::model::Model;
use crate::types::{Role, Type, Types};

/// The module of an algebra, and the alias of its multivector.
pub fn algebra(model: &Model) -> TokenStream {
    let Model { signature, name, module, scalar, visibility, runtime } = model;
    let types = Types::new(*signature);
    let items = [
        signature_constant(*signature),
        multivector::emit(&types),
        paper::emit(&types),
        graded::emit(&types),
        rotor::emit(&types),
        models::emit(&types),
        shapes::emit(&types),
    ];
    let module_docs = docs(&format!("The Clifford algebra {signature}, with {}.", squares(*signature)));
    let alias_docs = docs(&format!("A multivector of {signature}, with {}.", squares(*signature)));
    // An unusable scalar is then reported at the scalar.
    let checked = Ident::new(
        &name.to_string(),
        scalar.clone().into_iter().next().map_or(name.span(), |token| token.span()),
    );
    quote! {
        #module_docs
        #[allow(dead_code, unreachable_pub, unused_imports, unused_qualifications, unnameable_types)]
        #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        #visibility mod #module {
            use #runtime::__private as kit;
            use kit::Number as _;

            #(#items)*
        }

        #alias_docs
        #[allow(dead_code, unreachable_pub, non_camel_case_types)]
        #visibility type #name = #module::Multivector<#scalar>;

        const _: () = #runtime::__private::expect_scalar::<#checked>();
    }
}

fn signature_constant(signature: Signature) -> TokenStream {
    let (dimension, first_index) = (number(signature.dimension()), number(signature.first_index()));
    let [negative, null] =
        [signature.negative_mask(), signature.null_mask()].map(|mask| literal(&format!("{mask:#b}")));
    quote! {
        #[doc = " The metric of this algebra."]
        pub const SIGNATURE: kit::Signature = kit::Signature::from_masks(#dimension, #negative, #null, #first_index);
    }
}

fn squares(signature: Signature) -> String {
    let squares = signature
        .metric()
        .enumerate()
        .map(|(index, square)| format!("{}² = {square}", BladeName::new(signature, 1 << index)));
    if signature.dimension() == 0 {
        "no generators".to_owned()
    } else {
        squares.collect::<Vec<_>>().join(", ")
    }
}

/// Doc attributes, one for each line.
fn docs(text: &str) -> TokenStream {
    let lines = text.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    quote!(#(#[doc = #lines])*)
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

fn literal(text: &str) -> syn::LitInt {
    syn::LitInt::new(text, Span::call_site())
}

/// The name of a blade as a field: `scalar`, `e1`, `e12`, ….
fn field(signature: Signature, mask: usize) -> Ident {
    if mask == 0 {
        format_ident!("scalar")
    } else {
        format_ident!("{}", BladeName::new(signature, mask).to_string())
    }
}

impl Type {
    fn ident(&self) -> Ident {
        format_ident!("{}", self.name())
    }

    /// The path of the marker, as seen from the module of markers.
    fn shape(&self) -> TokenStream {
        let name = self.ident();
        if self.role == Role::Scalar { quote!(kit::#name) } else { quote!(#name) }
    }

    /// The type of the array of its coefficients.
    fn array(&self) -> TokenStream {
        let len = number(self.blades.len());
        quote!([T; #len])
    }
}
