//! The tokens of an algebra: one small emitter for each group of the API.

mod batches;
mod block;
mod graded;
mod kernel;
mod kernels;
mod linear;
mod multivector;
mod operations;
mod paper;
mod results;
mod rotor;
mod tokens;

use clifford_kit_core::Signature;
use clifford_kit_core::blade::BladeName;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use tokens::{Verbatim, docs, lenient, literal, number};

use crate::compile;
use crate::options::Options;
use crate::types::{Role, Type, Types};

/// What generated source and the runtime must agree on. The number after `+` counts the changes to their hidden
/// interface within one version.
pub const STAMP: &str = concat!(env!("CARGO_PKG_VERSION"), "+3");

/// The module of an algebra, and the alias of its multivector. Only the items block can fail.
pub fn algebra(options: &Options, verbatim: Verbatim<'_>) -> syn::Result<TokenStream> {
    let Options { signature, name, module, scalar, visibility, runtime, block } = options;
    let types = options.types();
    let mut shipped = TokenStream::new();
    let exports = compile::shipped(types.as_ref(), |own, block, items| {
        shipped.extend(block::emit_shipped(options, own, block, items, verbatim));
    })?;
    let hides = block.as_ref().map(|_| block::built_in_module()).into_iter();
    let home = quote!(#module #(::#hides)*);
    let (default, beside) = default_scalar(options, &home);
    let built_in =
        || [built_in(options, types.as_ref()), default.clone(), shipped.clone()].into_iter().collect();
    let contents = match block {
        None => built_in(),
        Some(tokens) => compile::block(tokens, *signature, types.as_ref(), &exports, |block, items| {
            block::emit(options, block, items, &built_in(), verbatim)
        })?,
    };
    let lints = block.is_none().then(lenient);
    let module_docs = docs(&format!("The Clifford algebra {signature}, with {}.", squares(*signature)));
    let alias_docs = docs(&format!("A multivector of {signature}, with {}.", squares(*signature)));
    // An unusable scalar is then reported at the scalar.
    let checked = Ident::new(
        &name.to_string(),
        scalar.clone().into_iter().next().map_or(name.span(), |token| token.span()),
    );
    let alias = types.is_some().then(|| {
        quote! {
            #alias_docs
            #[allow(dead_code, unreachable_pub, non_camel_case_types)]
            #visibility type #name = #home::Multivector<#scalar>;

            #[allow(unused_qualifications)]
            const _: () = #runtime::__private::expect_scalar::<#checked>();
        }
    });
    Ok(quote! {
        #[#runtime::__private::stamp(#STAMP)]
        #module_docs
        #[allow(dead_code, unreachable_pub, unused_imports, unused_qualifications, unnameable_types)]
        #lints
        #visibility mod #module {
            #contents
        }

        #alias
        #beside
    })
}

/// The alias `DefaultScalar` for the module `home`, and what it needs beside the algebra's module.
fn default_scalar(options: &Options, home: &TokenStream) -> (TokenStream, TokenStream) {
    let Options { scalar, runtime, block, .. } = options;
    let (inside, beside) = match block {
        None => (quote!(), quote!(pub(super))),
        Some(_) => (quote!(pub(super)), quote!(pub(in super::super))),
    };
    if options.primitive_scalar().is_some() {
        return (quote!(#inside type DefaultScalar = #scalar;), TokenStream::new());
    }
    // Any other scalar is named outside the module, perhaps in a function's body, where no path from here leads.
    let alias = quote! {
        #beside enum __Scalar {}
        #inside type DefaultScalar = <__Scalar as kit::Holds>::Scalar;
    };
    let link = quote! {
        #[allow(unused_qualifications)]
        impl #runtime::__private::Holds for #home::__Scalar {
            type Scalar = #scalar;
        }
    };
    (alias, link)
}

/// What every algebra has. Without `types` it is too large for all but its signature.
fn built_in(options: &Options, types: Option<&Types>) -> TokenStream {
    let (runtime, signature) = (&options.runtime, signature_constant(options.signature));
    let items = types.into_iter().flat_map(|types| {
        types.declared().iter().map(|own| of_type(types, own)).chain([kernels::emit(types)])
    });
    quote! {
        use ::core::{fmt, ops};
        use #runtime::__private as kit;
        use kit::{Analytic, Coefficient, Combine, Error, Field, Graded, Number, Operand};

        #signature
        #(#items)*
    }
}

fn of_type(types: &Types, own: &Type) -> TokenStream {
    let declaration = match own.role {
        Role::Full => multivector::emit(types, own),
        Role::Rotor => rotor::emit(types, own),
        _ => graded::emit(types, own),
    };
    let linear = (own.role != Role::Rotor).then(|| linear::emit(own));
    let (operations, results) = (operations::emit(types, own), results::emit(types, own));
    quote!(#declaration #linear #operations #results)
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
