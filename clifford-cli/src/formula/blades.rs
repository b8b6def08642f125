//! The list that `--blades` takes.

use std::collections::HashSet;

use clifford_kit_core::Signature;
use clifford_kit_core::blade::BladeName;

/// The masks of the blades in a comma-separated list, or what is wrong with it.
pub fn parse_list(signature: Signature, list: &str) -> Result<Vec<usize>, String> {
    let mut seen = HashSet::new();
    let parse = |name| match parse_name(signature, name) {
        Some(mask) if seen.insert(mask) => Ok(mask),
        Some(_) => Err(format!("--blades names `{name}` twice")),
        None if name.is_empty() => Err("--blades has an empty entry; write a list such as 1,e1,e12".into()),
        None => Err(format!("`{name}` is not a blade of {signature}: {}", spelling(signature))),
    };
    list.split(',').map(str::trim).map(parse).collect()
}

/// The mask of the blade that displays as `name`.
fn parse_name(signature: Signature, name: &str) -> Option<usize> {
    if name == "1" {
        return Some(0);
    }
    let mask = name.strip_prefix('e')?.chars().try_fold(0, |mask, index| {
        let generator = (index.to_digit(36)? as usize).checked_sub(signature.first_index())?;
        (generator < signature.dimension()).then(|| mask | 1 << generator)
    })?;
    (BladeName::new(signature, mask).to_string() == name).then_some(mask)
}

fn spelling(signature: Signature) -> String {
    match BladeName::new(signature, signature.full_mask()).indices().collect::<String>().as_str() {
        "" => "its only blade is `1`".into(),
        indices => format!("write `1`, or `e` and some of the indices {indices} in that order"),
    }
}
