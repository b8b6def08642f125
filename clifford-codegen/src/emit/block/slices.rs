//! The `_slice` form of a fused function, and its `par_` form.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

use super::values::type_of;
use super::{ALWAYS_INLINED, Context, conditions, ident};
use crate::compile::{Fused, Naming};
use crate::emit::tokens::docs;
use crate::evaluate::ValueType;
use crate::program::{Function, Operation};

/// The fields of an element that is worth transposing. Its tile takes 128 bytes of stack for each.
fn fields(value_type: &ValueType) -> usize {
    match value_type {
        ValueType::Element(of_type, _) if (2..=32).contains(&of_type.fields.len()) => of_type.fields.len(),
        _ => 0,
    }
}

/// Whether the function is all vector instructions, and has more of them than transposing its elements takes.
fn goes_by_field(Fused { prototype, program, .. }: &Fused<'_>) -> bool {
    let types = prototype.parameters.iter().map(|parameter| &parameter.value_type).chain([&prototype.result]);
    let calls = program.has(|step| matches!(step, Operation::Real(function) if function != Function::Sqrt));
    !prototype.can_fail
        && !calls
        && (types.map(fields).sum()..=ALWAYS_INLINED).contains(&program.cost().total())
}

impl Context<'_> {
    /// The function at each index of some slices, but for the names that the block has itself.
    pub(super) fn slices(&self, fused: &Fused<'_>, naming: &Naming, owner: Option<&Ident>) -> TokenStream {
        let (Fused { function, prototype, program, .. }, kit, single) =
            (fused, &self.kit, &fused.function.signature.ident);
        let [name, parallel] = ["", "par_"]
            .map(|prefix| format_ident!("{prefix}{}_slice", single.unraw(), span = single.span()));
        let is_taken = |name: &Ident| {
            owner.map_or_else(
                || self.has_value(&name.to_string()),
                |owner| self.has_method(owner, &name.to_string()),
            )
        };
        if is_taken(&name) || self.is_shipped || prototype.updates_self || prototype.parameters.is_empty() {
            return TokenStream::new();
        }
        let mut scope = naming.scope.clone();
        let names: Vec<_> = naming
            .parameters
            .iter()
            .map(|name| ident(&if name == "self" { scope.fresh("this") } else { name.clone() }))
            .collect();
        let (out, missing) = (ident(&scope.fresh("out")), ident(&scope.fresh("missing")));
        let types: Vec<_> =
            prototype.parameters.iter().map(|parameter| type_of(&parameter.value_type, &quote!(T))).collect();
        let references =
            prototype.parameters.iter().map(|parameter| parameter.is_reference.then(|| quote!(&)));
        let nested =
            |items: Vec<TokenStream>| items.into_iter().rev().reduce(|rest, first| quote!((#first, #rest)));
        let by_field = goes_by_field(fused);
        let view = |name: &Ident, method: &str, value_type: &ValueType| {
            let method = format_ident!(
                "{method}{}",
                if by_field && fields(value_type) > 0 { "_by_field" } else { "" }
            );
            quote!(#name.#method())
        };
        let operands = names.iter().zip(&prototype.parameters);
        let columns =
            nested(operands.map(|(name, parameter)| view(name, "column", &parameter.value_type)).collect());
        let (pattern, sink) =
            (nested(names.iter().map(|name| quote!(#name)).collect()), view(&out, "sink", &prototype.result));
        let (path, generic) =
            if owner.is_some() { (quote!(Self), None) } else { (quote!(self), Some(quote!(T))) };
        let each = quote!(#[inline(always)] |#pattern| #path::#single(#(#references #names),*));

        let (error, errors, call) = if prototype.can_fail {
            let fill = naming
                .outputs
                .iter()
                .map(|(_, is_condition)| if *is_condition { quote!(false) } else { quote!(#missing) });
            let fill = self.pack(&prototype.result, &mut { fill });
            let errors = "`Refused` unless each slice is as long as the output, and `Elements` if some have no result.";
            (
                quote!(BatchError),
                errors,
                quote!(#kit::batch::try_each(#columns, #sink, #each, |#missing: T| #fill)),
            )
        } else {
            let errors =
                "`LengthMismatch` unless each slice is as long as the output, which is then left alone.";
            (quote!(Error), errors, quote!(#kit::batch::each::<T, _, _>(#columns, #sink, #each)))
        };
        let docs = docs(&format!(
            "`{}` at each index. An operand is a slice, a `Soa`, or one value for all.\n\n# Errors\n{errors}",
            single.unraw()
        ));
        let (conditions, lints, bounds) =
            (conditions(function.attributes), self.lints(), self.bounds([program]));
        let attributes = quote!(#conditions #lints #[allow(deprecated)]);
        let (visibility, result) = (function.visibility, type_of(&prototype.result, &quote!(T)));
        let parallel = (!is_taken(&parallel)).then(|| {
            quote! {
                #kit::with::rayon! {
                    #kit::__parallel! {
                        #attributes
                        #visibility fn #parallel[#generic](; #(#names: #types),*) -> [#out: #result; #error] = #path::#name,
                        where T: #bounds
                    }
                }
            }
        });
        let generics = generic.map(|generic| quote!(<#generic>));
        quote! {
            #docs
            #attributes
            #visibility fn #name #generics(
                #(#names: impl #kit::SliceOrValue<#types>,)*
                #out: &mut (impl #kit::SliceMut<#result> + ?::core::marker::Sized),
            ) -> ::core::result::Result<(), #kit::#error>
            where
                T: #bounds,
            {
                #call
            }

            #parallel
        }
    }
}
