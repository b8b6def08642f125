//! From the items of a block to their programs. After this, nothing can fail.

mod declare;
mod function;
mod naming;
mod prelude;

use std::collections::BTreeSet;
use std::rc::Rc;

use clifford_kit_core::Signature;
pub use declare::Declared;
pub use function::Fused;
pub use naming::Naming;
use proc_macro2::{Span, TokenStream};
use syn::{Error, ImplItem, ItemConst, ItemImpl, Result};

use crate::algebra::{Algebra, MOST_STEPS};
use crate::evaluate::{Evaluator, Stop, ValueType};
use crate::items::{
    Block, Catalogue, Entry, Exports, Function, Report, Shipped, declared_twice, trait_arguments,
};
use crate::program::Ratio;
use crate::shipped;
use crate::types::Types;

pub enum Item<'a> {
    Plain(&'a syn::Item),
    Element(Declared<'a>),
    /// With its numbers, if they are all rational.
    Constant(&'a ItemConst, ValueType, Option<Vec<Ratio>>),
    Function(Fused<'a>),
    Impl(Implementation<'a>),
}

#[cfg(feature = "source")]
impl<'a> Item<'a> {
    /// The fused functions that it is or has.
    pub fn functions(&self) -> &[Fused<'a>] {
        match self {
            Self::Function(fused) => std::slice::from_ref(fused),
            Self::Impl(block) => &block.methods,
            _ => &[],
        }
    }
}

pub struct Implementation<'a> {
    pub item: &'a ItemImpl,
    /// The type, and then the arguments of the trait, each with whether it is a reference.
    pub operands: Vec<(ValueType, bool)>,
    pub aliases: Vec<(&'a syn::ImplItemType, ValueType)>,
    pub methods: Vec<Fused<'a>>,
}

/// Compiles a user's block, and lends its items to `then`. `types` are the built-in ones, if the algebra has them.
pub fn block<R>(
    tokens: &TokenStream,
    signature: Signature,
    types: Option<&Types>,
    exports: &Exports,
    then: impl FnOnce(&Block, &[Item<'_>]) -> R,
) -> Result<R> {
    let mut block = Block::parse(tokens)?;
    if types.is_none() {
        prelude::add(&mut block, signature)?;
    }
    let catalogue = declare::catalogue(signature, &block, types, exports);
    items(&catalogue).map(|items| then(&block, &items))
}

/// Compiles the shipped blocks of an algebra, and lends each to `then`. The result is their public types.
pub fn shipped(
    types: Option<&Types>,
    mut then: impl FnMut(&Shipped, &Block, &[Item<'_>]),
) -> Result<Exports> {
    let Some(types) = types else { return Ok(Exports::default()) };
    shipped::blocks(types).try_fold(Exports::default(), |exports, shipped| {
        let mut compile = || {
            let block = Block::parse_trusted(&shipped.tokens)?;
            let catalogue = shipped_catalogue(&block, types, &exports);
            then(&shipped, &block, &items(&catalogue)?);
            Ok(catalogue.exports())
        };
        // Its tokens have no place in the user's files.
        compile().map_err(|error: Error| {
            let (module, place) = (shipped.module, error.span().source_text().unwrap_or_default());
            Error::new(Span::call_site(), format!("in the generator's own `{module}`, at `{place}`: {error}"))
        })
    })
}

/// Compiles one method of a shipped block, and gives it to `then` with its owner's type.
#[cfg(feature = "source")]
pub fn shipped_method(
    block: &Block,
    types: &Types,
    method: Function<'_>,
    then: impl FnOnce(Fused<'_>, &ValueType) -> Result<()>,
) -> Result<()> {
    let exports = Exports::default();
    let catalogue = shipped_catalogue(block, types, &exports);
    let owner = implementation(&catalogue, method.owner.expect("a method has an owner"), Vec::new())?;
    then(function::compile(&catalogue, method, &mut 0)?, &owner.operands[0].0)
}

fn shipped_catalogue<'a>(block: &'a Block, types: &'a Types, exports: &'a Exports) -> Catalogue<'a> {
    let signature = match types.signature.r() {
        0 => types.signature.numbered_from_one(),
        _ => types.signature.numbered_from_zero(),
    };
    declare::catalogue(signature, block, Some(types), exports)
}

fn items<'a>(catalogue: &'a Catalogue<'a>) -> Result<Vec<Item<'a>>> {
    let (mut report, mut items) = (Report::default(), Vec::new());
    let mut wasted = 0;
    for entry in &catalogue.block.entries {
        // Each caller of a formula that is too large would take as long to say so.
        if wasted > MOST_STEPS {
            break;
        }
        let functions: Vec<_> = Function::all(entry)
            .into_iter()
            .map(|own| report.take(function::compile(catalogue, own, &mut wasted)))
            .collect();
        let mut functions = functions.into_iter().flatten();
        items.extend(match entry {
            Entry::Plain(item) => Some(Item::Plain(item)),
            Entry::Element(declaration) => {
                report.take(declare::complete(catalogue, declaration)).map(Item::Element)
            }
            Entry::Constant(item) => report.take(constant(catalogue, item)),
            Entry::Function(_) => functions.next().map(Item::Function),
            Entry::Impl(item) => {
                report.take(implementation(catalogue, item, functions.collect())).map(Item::Impl)
            }
        });
    }
    check_methods(&items, &mut report);
    report.finish(items)
}

fn constant<'a>(catalogue: &'a Catalogue<'a>, item: &'a ItemConst) -> Result<Item<'a>> {
    let algebra = Algebra::plain(catalogue.signature);
    let (mut evaluator, mut numbers) = (Evaluator::new(catalogue, &algebra), Vec::new());
    let mut run = || {
        let (value, value_type) = (evaluator.constant(item, &item.ident)?, evaluator.annotation(&item.ty)?);
        evaluator.flatten(&value, &value_type, &item.expr, &mut numbers).map(|()| value_type)
    };
    let value_type = run().map_err(|stop: Stop| stop.at(&item.ident))?;
    Ok(Item::Constant(
        item,
        value_type,
        numbers.into_iter().map(|number| evaluator.builder.as_constant(number)).collect(),
    ))
}

fn implementation<'a>(
    catalogue: &'a Catalogue<'a>,
    item: &'a ItemImpl,
    methods: Vec<Fused<'a>>,
) -> Result<Implementation<'a>> {
    let algebra = Algebra::plain(catalogue.signature);
    let mut evaluator = Evaluator::new(catalogue, &algebra);
    let at = |stop: Stop| stop.at(&item.self_ty);
    let mut operands = vec![evaluator.operand_value_type(&item.self_ty, None).map_err(at)?];
    if !matches!(operands[0].0, ValueType::Element(..)) {
        let message =
            "a fused `impl` is for an element type: put the scalar on the right, or write a function";
        return Err(Error::new_spanned(&item.self_ty, message));
    }
    for argument in trait_arguments(item)? {
        operands.push(evaluator.operand_value_type(argument, Some(item)).map_err(at)?);
    }
    let mut aliases = Vec::new();
    for member in &item.items {
        if let ImplItem::Type(alias) = member {
            aliases.push((alias, evaluator.value_type(&alias.ty, Some(item)).map_err(at)?));
        }
    }
    Ok(Implementation { item, operands, aliases, methods })
}

/// A type may have several `impl` blocks, and a method's name only once among them.
fn check_methods(items: &[Item<'_>], report: &mut Report) {
    let mut seen = BTreeSet::new();
    for item in items {
        let Item::Impl(block @ Implementation { item: ItemImpl { trait_: None, .. }, .. }) = item else {
            continue;
        };
        let ValueType::Element(owner, _) = &block.operands[0].0 else { continue };
        for name in block.methods.iter().map(|method| &method.function.signature.ident) {
            if !seen.insert((Rc::as_ptr(owner), name)) {
                report.add(declared_twice(name));
            }
        }
    }
}
