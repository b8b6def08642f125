//! Items blocks: a user's, and those that ship with the generator.
//!
//! The built-in items are in a module of their own, and come out through a glob, so a user's items shadow them.

mod declared;
mod function;
mod routine;
mod slices;
mod values;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::Attribute;
use syn::ext::IdentExt;

use super::tokens::{Verbatim, lenient};
use crate::compile::Item;
use crate::items::{Block, Entry, Namespace, Shipped, type_name};
use crate::options::Options;
use crate::print::Scope;
use crate::program::{Operation, Program};

/// The most operations of a function that is always inlined, and so gets the instruction set of its `_slice` form.
const ALWAYS_INLINED: usize = 600;

pub fn built_in_module() -> Ident {
    format_ident!("__built_in")
}

/// What the emitters of one block share.
struct Context<'a> {
    options: &'a Options,
    block: &'a Block,
    /// The name of the runtime's hidden module.
    kit: Ident,
    /// The path of the module that has the built-in items.
    inner: TokenStream,
    /// The default of `T`.
    scalar: TokenStream,
    /// A shipped block is released API, so it gets no public name that it does not write.
    is_shipped: bool,
    /// The names that a variable cannot have.
    scope: Scope,
}

/// The contents of the module.
pub fn emit(
    options: &Options,
    block: &Block,
    items: &[Item<'_>],
    built_in: &TokenStream,
    verbatim: Verbatim<'_>,
) -> TokenStream {
    let (Options { runtime, scalar, .. }, inner, lints) = (options, built_in_module(), lenient());
    let mut scope = taken_names(block);
    let kit = Ident::new(&scope.fresh("kit"), Span::call_site());
    let default =
        if options.primitive_scalar().is_some() { scalar.clone() } else { quote!(#inner::DefaultScalar) };
    let context = Context {
        options,
        block,
        kit: kit.clone(),
        inner: quote!(#inner),
        scalar: default,
        is_shipped: false,
        scope,
    };
    let items = context.items(items, verbatim);
    let attributes = &block.attributes;
    quote! {
        #(#attributes)*
        use #runtime::__private as #kit;
        pub use self::#inner::*;

        #items

        #[doc = " What the algebra has without a block."]
        #lints
        pub(super) mod #inner {
            #built_in
        }
    }
}

/// A module among the built-in items. It sees them and the runtime's public names, and they see what it does not
/// keep private.
pub fn emit_shipped(
    options: &Options,
    shipped: &Shipped,
    block: &Block,
    items: &[Item<'_>],
    verbatim: Verbatim<'_>,
) -> TokenStream {
    let (runtime, module, mut scope) = (&options.runtime, ident(shipped.module), Scope::default());
    scope.reserve("kit");
    let context = Context {
        options,
        block,
        kit: ident("kit"),
        inner: quote!(super),
        scalar: quote!(DefaultScalar),
        is_shipped: true,
        scope,
    };
    let items = context.items(items, verbatim);
    quote! {
        pub use self::#module::*;

        #[allow(unused_variables)]
        mod #module {
            use #runtime::{__private as kit, *};
            use super::*;

            #items
        }
    }
}

/// The names of the block's constants and types, and whatever its imports and macro calls may bring in.
fn taken_names(block: &Block) -> Scope {
    let (mut scope, mut streams) = (Scope::default(), Vec::new());
    for entry in &block.entries {
        match (entry, entry.name()) {
            (Entry::Function(_) | Entry::Plain(syn::Item::Fn(_)), _) => {}
            (_, Some((_, name))) => scope.reserve(name.unraw().to_string()),
            (Entry::Plain(item @ (syn::Item::Use(_) | syn::Item::ExternCrate(_))), _) => {
                streams.push(item.to_token_stream())
            }
            (Entry::Plain(syn::Item::Macro(call)), _) if call.ident.is_none() => {
                streams.push(call.mac.tokens.clone())
            }
            _ => {}
        }
    }
    while let Some(stream) = streams.pop() {
        for token in stream {
            match token {
                TokenTree::Ident(name) => scope.reserve(name.unraw().to_string()),
                TokenTree::Group(group) => streams.push(group.stream()),
                _ => {}
            }
        }
    }
    scope
}

impl Context<'_> {
    fn items(&self, items: &[Item<'_>], verbatim: Verbatim<'_>) -> TokenStream {
        let item = |item: &Item<'_>| match item {
            Item::Plain(item) => verbatim(item),
            Item::Element(declared) => self.declared(declared),
            Item::Constant(..) if self.is_shipped => TokenStream::new(),
            Item::Constant(item, value_type, numbers) => {
                numbers.iter().filter_map(|numbers| self.constant(item, value_type, numbers)).collect()
            }
            Item::Function(fused) => self.free_function(fused),
            Item::Impl(block) => self.implementation(block),
        };
        items.iter().map(item).collect()
    }

    /// Allows clippy's lints and these. A shipped block is in a lenient module, and is written not to need more.
    fn allow(&self, lints: TokenStream) -> Option<TokenStream> {
        let (lenient, more) = (lenient(), (!lints.is_empty()).then(|| quote!(#[allow(#lints)])));
        (!self.is_shipped).then(|| quote!(#lenient #more))
    }

    /// Those that a function needs.
    fn lints(&self) -> Option<TokenStream> {
        self.allow(quote!(non_snake_case, unused_variables))
    }

    /// What some programs ask of `T`.
    fn bounds<'p>(&self, programs: impl IntoIterator<Item = &'p Program> + Clone) -> TokenStream {
        let (kit, any) = (&self.kit, |needs: fn(&Program) -> bool| programs.clone().into_iter().any(needs));
        let divides = |program: &Program| {
            program.has_fractions()
                || program.has(|step| matches!(step, Operation::Attempt { results: 1.., .. }))
        };
        let compares = |program: &Program| {
            program.has(|step| matches!(step, Operation::Abs | Operation::Less | Operation::LessOrEqual))
        };
        if any(Program::has_real_functions) {
            return quote!(#kit::Elementary);
        }
        let ring = if any(divides) { quote!(Field) } else { quote!(Scalar) };
        let order = any(compares).then(|| quote!(+ ::core::cmp::PartialOrd));
        quote!(#kit::#ring + ::core::marker::Copy #order)
    }

    fn has_value(&self, name: &str) -> bool {
        self.block.get(Namespace::Values, name).is_some()
    }

    /// Whether the block gives a type a function of this name.
    fn has_method(&self, owner: &Ident, name: &str) -> bool {
        let own = self
            .block
            .impls()
            .filter(|block| block.trait_.is_none() && type_name(&block.self_ty) == Some(owner));
        own.flat_map(|block| &block.items)
            .any(|member| matches!(member, syn::ImplItem::Fn(method) if method.sig.ident == name))
    }
}

/// The attributes that an item's companions need too.
fn conditions(attributes: &[Attribute]) -> TokenStream {
    attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident("cfg"))
        .map(ToTokens::to_token_stream)
        .collect()
}

/// An item's own docs, a paragraph of ours, and then its other attributes.
fn documented(attributes: &[Attribute], text: &str) -> TokenStream {
    let outer = attributes.iter().map(|attribute| (attribute.path().is_ident("doc"), &attribute.meta));
    let (docs, others): (Vec<_>, Vec<_>) = outer.partition(|(is_docs, _)| *is_docs);
    let ours =
        super::tokens::docs(&format!("{}{text}", if docs.is_empty() || text.is_empty() { "" } else { "\n" }));
    let [docs, others] = [docs, others].map(|attributes| attributes.into_iter().map(|(_, meta)| meta));
    quote!(#(#[#docs])* #ours #(#[#others])*)
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}
