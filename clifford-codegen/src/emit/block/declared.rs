//! A declared type: its struct, its constructors, and its conversions.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{Attribute, ItemStruct, Path, Token};

use super::{Context, conditions, documented, ident};
use crate::algebra::Element;
use crate::compile::Declared;
use crate::emit::tokens::{docs, number};
use crate::items::{trait_name, type_name};
use crate::print::rust::{Printer, Style};
use crate::print::{Names, Scope};
use crate::program::{Program, Ratio};
use crate::types::field_name;

impl Context<'_> {
    pub(super) fn declared(&self, declared: &Declared<'_>) -> TokenStream {
        let ItemStruct { attrs, vis, ident: name, fields, .. } = &declared.declaration.item;
        let layout = &declared.of_type.layout;
        let field_items = fields.iter().zip(&layout.axes).map(|(field, axis)| {
            let has_docs = field.attrs.iter().any(|attribute| attribute.path().is_ident("doc"));
            let text =
                if has_docs { String::new() } else { format!("The coefficient of {}.", self.describe(axis)) };
            let (attributes, vis, name) = (documented(&field.attrs, &text), &field.vis, &field.ident);
            quote!(#attributes #vis #name: T)
        });
        let offset = if layout.offset.0.is_empty() {
            String::new()
        } else {
            format!(", with the fixed part {}", self.describe(&layout.offset))
        };
        let promise = if declared.declaration.is_unit {
            " Formulas take it to be a unit, x·x̃ = 1, and nothing checks that."
        } else {
            ""
        };
        let attributes =
            documented(attrs, &format!("An element of {}{offset}.{promise}", self.options.signature));
        let derives = ["Clone", "Copy", "Debug", "PartialEq"]
            .into_iter()
            .filter(|own| !self.implements(declared, own))
            .map(ident);
        let (default, conditions) = (&self.scalar, conditions(attrs));
        let (lints, constructors) = (self.allow(quote!(private_interfaces)), self.constructors(declared));
        let companions = if self.is_shipped {
            constructors
        } else {
            let lints = self.allow(quote!(deprecated, non_snake_case, unused_variables));
            let traits = [self.display(declared), self.conversions(declared), self.interop(declared)];
            quote! {
                #conditions
                #lints
                const _: () = {
                    #constructors
                    #(#traits)*
                };
            }
        };
        quote! {
            #attributes
            #[derive(#(#derives),*)]
            #[repr(C)]
            #lints
            #vis struct #name<T = #default> {
                #(#field_items,)*
            }

            #companions
        }
    }

    /// A constant element, in words that docs can hold.
    fn describe(&self, constant: &Element<Ratio>) -> String {
        let term = |(index, &(mask, weight)): (usize, &(usize, Ratio))| {
            let sign = [["", "−"], [" + ", " − "]][index.min(1)][usize::from(weight.is_negative())];
            match (mask, weight.abs(), field_name(self.options.signature, mask)) {
                (0, size, _) => format!("{sign}{size}"),
                (_, Ratio::ONE, blade) => format!("{sign}{blade}"),
                (_, size, blade) => format!("{sign}{size}·{blade}"),
            }
        };
        constant.0.iter().enumerate().map(term).collect()
    }

    /// Whether the block derives or implements a trait for the type itself.
    fn implements(&self, declared: &Declared<'_>, name: &str) -> bool {
        let item = &declared.declaration.item;
        let lists = item.attrs.iter().filter(|attribute| attribute.path().is_ident("derive"));
        let mut derived = lists
            .filter_map(|list| list.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated).ok())
            .flatten();
        derived.any(|path| path.segments.last().is_some_and(|last| last.ident == name))
            || self.block.impls().any(|block| {
                type_name(&block.self_ty) == Some(&item.ident)
                    && trait_name(block).is_some_and(|own| own == name)
            })
    }

    /// The fields, and a variable for each.
    fn variables<'d>(&self, declared: &'d Declared<'_>) -> (Vec<&'d Ident>, Vec<String>, Scope) {
        let mut scope = self.scope.clone();
        let variables = declared.of_type.fields.iter().map(|field| scope.fresh(field)).collect();
        (declared.declaration.fields().collect(), variables, scope)
    }

    fn constructors(&self, declared: &Declared<'_>) -> TokenStream {
        let (name, (fields, variables, _)) = (&declared.declaration.item.ident, self.variables(declared));
        let (len, variables): (_, Vec<_>) =
            (number(fields.len()), variables.iter().map(|variable| ident(variable)).collect());
        let value = self.element(
            &declared.of_type,
            &quote!(Self),
            variables.iter().map(ToTokens::to_token_stream).collect(),
        );
        let unless_own = |method: &str, text: &str, item: TokenStream| {
            let docs = docs(text);
            (!self.has_method(name, method)).then(|| quote!(#docs #[inline] #[must_use] pub #item))
        };
        let new = unless_own(
            "new",
            "The value with these fields.",
            quote!(const fn new(#(#variables: T),*) -> Self { #value }),
        );
        let (function, kit) = (ident(&self.scope.clone().fresh("f")), &self.kit);
        let map = quote! {
            fn map<U: ::core::marker::Copy>(&self, #function: impl ::core::ops::FnMut(T) -> U) -> self::#name<U> {
                self::#name::from_array(self.to_array().map(#function))
            }
        };
        let map =
            unless_own("map", "Applies a function to each field, which may change the scalar type.", map)
                .filter(|_| !self.is_shipped);
        quote! {
            impl<T> #name<T> {
                #new
            }

            impl<T: ::core::marker::Copy> #name<T> {
                #[doc = " The value with these fields, in order."]
                #[inline]
                #[must_use]
                pub const fn from_array([#(#variables),*]: [T; #len]) -> Self {
                    #value
                }

                #[doc = " The fields, in order."]
                #[inline]
                #[must_use]
                pub const fn to_array(&self) -> [T; #len] {
                    [#(self.#fields),*]
                }

                #map
            }

            impl<T: #kit::Coefficient> #kit::Record for #name<T> {
                type Number = T;
                type Count = #kit::Len<#len>;

                #[inline(always)]
                fn to_numbers(__record: &Self) -> [T; #len] {
                    __record.to_array()
                }

                #[inline(always)]
                fn from_numbers(__numbers: [T; #len]) -> Self {
                    Self::from_array(__numbers)
                }
            }
        }
    }

    /// The statements of a program on the fields of `value`, and its outputs.
    fn on_fields(
        &self,
        declared: &Declared<'_>,
        program: &Program,
        value: &TokenStream,
    ) -> (TokenStream, Vec<TokenStream>) {
        let (_, variables, scope) = self.variables(declared);
        let names = Names::new(program, &variables, &[], scope);
        let printer = Printer::new(program, &names, Style::Scalar, &self.kit);
        let (patterns, statements) = (
            printer.inputs(variables.len()),
            printer.statements(|_, _| unreachable!("an affine map cannot fail")),
        );
        (
            quote!(let [#(#patterns),*] = #value.to_array(); #statements),
            program.outputs.iter().map(|output| printer.number(*output)).collect(),
        )
    }

    fn display(&self, declared: &Declared<'_>) -> TokenStream {
        if self.implements(declared, "Display") {
            return TokenStream::new();
        }
        let (name, (masks, program), kit, inner) =
            (&declared.declaration.item.ident, &declared.coefficients, &self.kit, &self.inner);
        let ((statements, values), masks) =
            (self.on_fields(declared, program, &quote!(self)), masks.iter().copied().map(number));
        let bounds = self.bounds([program]);
        quote! {
            #[doc = " The element that it stands for, in the text form."]
            impl<T: #bounds + ::core::fmt::Display> ::core::fmt::Display for #name<T> {
                fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    #statements
                    #kit::fused::write(__formatter, #inner::SIGNATURE, &[#((#masks, #values)),*])
                }
            }
        }
    }

    fn conversions(&self, declared: &Declared<'_>) -> TokenStream {
        let (name, inner) = (&declared.declaration.item.ident, &self.inner);
        let conversions = declared.conversions.iter().map(|(target, program)| {
            let (statements, values) = self.on_fields(declared, program, &quote!(__value));
            let (bounds, value, target) =
                (self.bounds([program]), self.element(target, &quote!(Self), values), ident(&target.name));
            quote! {
                impl<T: #bounds> ::core::convert::From<#name<T>> for #inner::#target<T> {
                    #[inline]
                    fn from(__value: #name<T>) -> Self {
                        #statements
                        #value
                    }
                }
            }
        });
        conversions.collect()
    }

    /// The traits of the optional features, but for those that the block brings.
    fn interop(&self, declared: &Declared<'_>) -> TokenStream {
        let (name, kit) = (&declared.declaration.item.ident, &self.kit);
        let (fields, texts): (Vec<_>, _) =
            (declared.declaration.fields().collect(), &declared.of_type.fields);
        let is_other_layout = |attribute: &Attribute| {
            attribute.path().is_ident("repr")
                && !attribute.parse_args::<Ident>().is_ok_and(|layout| layout == "C")
        };
        let has_own_layout = declared.declaration.item.attrs.iter().any(is_other_layout);
        let features = [
            (&["AbsDiffEq"][..], quote!(#kit::traits!(@approx #name);)),
            (
                &["Pod", "Zeroable", "NoUninit"],
                if has_own_layout {
                    quote!()
                } else {
                    quote!(#kit::traits!(@bytemuck #name { #(#fields),* });)
                },
            ),
            (&["Serialize", "Deserialize"], quote!(#kit::traits!(@serde #name [#(#texts),*]);)),
        ];
        features
            .into_iter()
            .filter(|(traits, _)| !traits.iter().any(|own| self.implements(declared, own)))
            .map(|(_, call)| call)
            .collect()
    }
}
