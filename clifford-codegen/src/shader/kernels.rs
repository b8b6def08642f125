//! The kernels of rotors and motors that a shader can include, and their names.

use clifford_kit_core::Signature;

use super::lower::Lowering;
use crate::evaluate::ValueType;
use crate::items::{Block, Entry, Function, Namespace};
use crate::print::shader::Module;
use crate::types::{Role, Types};
use crate::{Error, compile, models};

/// Adds the kernels of these names, in the order of their files.
pub fn add(
    module: &mut Module,
    signature: Signature,
    types: Option<&Types>,
    names: &[String],
) -> Result<(), Error> {
    let Some(first) = names.first() else { return Ok(()) };
    let Some(types) = types.filter(|types| types.get(Role::Rotor).is_some()) else {
        return Err(Error::request(format!(
            "there is no kernel `{first}` to include: {signature} has no rotors, and so no kernels"
        )));
    };
    let (block, start) = block(signature).map_err(Error::request)?;
    let methods = block.entries[start..].iter().flat_map(Function::all).filter(|own| own.owner.is_some());
    let kernels: Vec<_> = methods.map(|method| (method.signature.ident.to_string(), method)).collect();
    if let Some(unknown) = names.iter().find(|name| !kernels.iter().any(|(own, _)| goes_by(own, name))) {
        let mut known: Vec<_> = kernels.iter().map(|(own, _)| own.as_str()).chain([FAMILY]).collect();
        known.sort_unstable();
        return Err(Error::request(format!(
            "there is no kernel `{unknown}` to include: {signature} has `{}`",
            known.join("`, `")
        )));
    }

    let mut lowering = Lowering { module, declared: Vec::new() };
    for (own, kernel) in kernels.iter().filter(|(own, _)| names.iter().any(|name| goes_by(own, name))) {
        compile::shipped_method(&block, types, *kernel, |mut fused, rotor| {
            fused
                .prototype
                .parameters
                .iter_mut()
                .for_each(|parameter| as_rotor(&mut parameter.value_type, rotor));
            lowering.function(&fused, &[rotor])
        })
        .map_err(|error| Error::request(format!("{signature} cannot include `{own}`: {error}")))?;
    }
    Ok(())
}

/// The name that stands for `transform_point`, `transform_vector` and the like.
const FAMILY: &str = "transform";

fn goes_by(kernel: &str, name: &str) -> bool {
    kernel == name || name == FAMILY && kernel.starts_with(FAMILY)
}

/// The model's items and then the kernels', with the index where those start.
fn block(signature: Signature) -> syn::Result<(Block, usize)> {
    let mut block =
        Block::parse_trusted(&models::block(signature).map(|model| model.tokens).unwrap_or_default())?;
    let (start, mut kernels) =
        (block.entries.len(), Block::parse_trusted(&models::kernels(signature))?.entries);
    // A model that calls its rotors motors does so in a shader too.
    if block.get(Namespace::Types, "Motor").is_some() {
        for entry in &mut kernels {
            if let Entry::Impl(kernels) = entry {
                *kernels.self_ty = syn::parse_quote!(Motor);
            }
        }
    }
    block.entries.extend(kernels);
    Ok((block, start))
}

/// A kernel takes as `Even` a rotor that may have drifted, since a formula would rely on the norm of a `Rotor`.
/// The two have the same fields.
fn as_rotor(value_type: &mut ValueType, rotor: &ValueType) {
    match value_type {
        ValueType::Element(of_type, _) if of_type.name == "Even" => *value_type = rotor.clone(),
        ValueType::Array(item, _) => as_rotor(item, rotor),
        _ => {}
    }
}
