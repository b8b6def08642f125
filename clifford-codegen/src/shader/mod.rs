//! The shader of an algebra: the fused functions of its block, the kernels that are asked for, and their types.

mod kernels;
mod lower;

use self::lower::Lowering;
use crate::compile::{self, Item};
use crate::items::Report;
use crate::print::shader::{self, Module, Syntax};
use crate::{Error, Spec};

pub fn source(spec: &Spec, syntax: &dyn Syntax) -> Result<String, Error> {
    let options = spec.options(None)?;
    let (types, mut module) = (options.types(), Module::default());
    if let Some(items) = &spec.items {
        let exports = compile::shipped(types.as_ref(), |_, _, _| ()).map_err(Error::request)?;
        items.with_tokens(|tokens| {
            compile::block(&tokens, options.signature, types.as_ref(), &exports, |_, items| {
                add(&mut module, items)
            })?
        })?;
    }
    kernels::add(&mut module, options.signature, types.as_ref(), &spec.kernels)?;
    if module.functions.is_empty() {
        return Err(Error::request(
            "the shader would be empty: give it items with a `#[fused]` function, or include a kernel",
        ));
    }
    let header = format!("// The algebra is {}, over f32.\n", options.signature);
    Ok(header + &shader::source(module, syntax))
}

fn add(module: &mut Module, items: &[Item<'_>]) -> syn::Result<()> {
    let declared = items.iter().filter_map(|item| match item {
        Item::Element(declared) => Some(declared.of_type.clone()),
        _ => None,
    });
    let (mut lowering, mut report) = (Lowering { module, declared: declared.collect() }, Report::default());
    for item in items {
        let operands = if let Item::Impl(block) = item { &block.operands[..] } else { &[] };
        let operands: Vec<_> = operands.iter().map(|(value_type, _)| value_type).collect();
        for fused in item.functions() {
            report.take(lowering.function(fused, &operands));
        }
    }
    report.finish(())
}
