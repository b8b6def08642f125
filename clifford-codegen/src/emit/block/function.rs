//! Fused functions and `impl` blocks.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Visibility;

use super::values::{operand_type, type_of, unpack};
use super::{ALWAYS_INLINED, Context, documented, ident};
use crate::compile::{Fused, Implementation, Naming};
use crate::evaluate::ValueType;
use crate::items::type_name;
use crate::print::rust::{Printer, Style};

impl Context<'_> {
    pub(super) fn free_function(&self, fused: &Fused<'_>) -> TokenStream {
        let (bounds, naming) = (self.bounds([&fused.program]), fused.naming(self.scope.clone()));
        let function = self.function(fused, &naming, &quote!(<T: #bounds>), &TokenStream::new());
        [function, self.slices(fused, &naming, None)].into_iter().collect()
    }

    pub(super) fn implementation(&self, block: &Implementation<'_>) -> TokenStream {
        let mut operands =
            block.operands.iter().map(|(value_type, is_reference)| operand_type(value_type, *is_reference));
        let (own, attributes, none) =
            (operands.next(), documented(&block.item.attrs, ""), TokenStream::new());
        let path = block.item.trait_.as_ref().map(|(_, path, _)| {
            let (root, names) = (&path.leading_colon, path.segments.iter().map(|segment| &segment.ident));
            let arguments = (block.operands.len() > 1).then(|| quote!(<#(#operands),*>));
            quote!(#root #(#names)::* #arguments for)
        });
        // A trait's methods share their bounds. Each inherent one asks only for its own.
        let bounds =
            self.bounds(block.methods.iter().filter(|_| path.is_some()).map(|method| &method.program));
        let aliases = block.aliases.iter().map(|(alias, value_type)| {
            let (attributes, name, target) =
                (documented(&alias.attrs, ""), &alias.ident, type_of(value_type, &quote!(T)));
            quote!(#attributes type #name = #target;)
        });
        let methods = block.methods.iter().map(|method| {
            let (naming, more) = (method.naming(self.scope.clone()), self.bounds([&method.program]));
            let clause = if path.is_none() && more.to_string() != bounds.to_string() {
                quote!(where T: #more)
            } else {
                quote!()
            };
            let owner = type_name(&block.item.self_ty).filter(|_| path.is_none());
            let slice = owner.map(|owner| self.slices(method, &naming, Some(owner)));
            let function = self.function(method, &naming, &none, &clause);
            quote!(#function #slice)
        });
        let lenient = self.allow(quote!());
        quote! {
            #attributes
            #lenient
            impl<T: #bounds> #path #own {
                #(#aliases)*
                #(#methods)*
            }
        }
    }

    fn function(
        &self,
        fused: &Fused<'_>,
        naming: &Naming,
        generics: &TokenStream,
        clause: &TokenStream,
    ) -> TokenStream {
        let (Fused { function, prototype, program, routines }, kit) = (fused, &self.kit);
        let printer = Printer::new(program, &naming.nodes, Style::Scalar, kit);
        let patterns = &mut printer.inputs(naming.inputs.len()).into_iter();
        let (mut parameters, mut body) = (Vec::new(), TokenStream::new());
        for (name, parameter) in naming.parameters.iter().zip(&prototype.parameters) {
            let (name, written) = (ident(name), operand_type(&parameter.value_type, parameter.is_reference));
            let is_behind =
                parameter.is_reference && matches!(parameter.value_type, ValueType::Scalar | ValueType::Bool);
            body.extend(unpack(
                &parameter.value_type,
                &if is_behind { quote!(*#name) } else { quote!(#name) },
                patterns,
            ));
            parameters.push(match (parameter.pattern, parameter.is_reference) {
                (Some(_), _) => quote!(#name: #written),
                (None, _) if prototype.updates_self => quote!(&mut self),
                (None, true) => quote!(&self),
                (None, false) => quote!(self),
            });
        }
        body.extend(printer.statements(|index, values| self.routine(&routines[index], values)));
        let outputs = program.outputs.iter().zip(&naming.outputs);
        let outputs = &mut outputs.map(|(output, (_, is_condition))| {
            if *is_condition { printer.condition(*output) } else { printer.number(*output) }
        });
        let (value, result) = (self.pack(&prototype.result, outputs), type_of(&prototype.result, &quote!(T)));
        let (result, value) = match (prototype.updates_self, prototype.can_fail) {
            (true, _) => (None, quote!(*self = #value;)),
            (_, true) => (
                Some(quote!(-> ::core::result::Result<#result, #kit::Error>)),
                quote!(::core::result::Result::Ok(#value)),
            ),
            _ => (Some(quote!(-> #result)), value),
        };

        let cost = program.cost();
        let keeps_docs = self.is_shipped && matches!(function.visibility, Visibility::Public(_));
        let count = if keeps_docs { String::new() } else { format!("It takes {cost}.") };
        let attributes = documented(function.attributes, &count);
        let inline = match cost.total() {
            _ if function.attributes.iter().any(|attribute| attribute.path().is_ident("inline")) => None,
            ..=ALWAYS_INLINED => Some(quote!(#[inline(always)])),
            _ => None,
        };
        let (visibility, name, lints) = (function.visibility, &function.signature.ident, self.lints());
        quote! {
            #attributes
            #inline
            #lints
            #visibility fn #name #generics(#(#parameters),*) #result #clause {
                #body
                #value
            }
        }
    }
}
