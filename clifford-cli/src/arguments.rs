//! Arguments that several subcommands take.

use std::collections::HashSet;

use clifford_kit_core::blade::BladeName;
use clifford_kit_core::{Signature, text};

pub fn generator_count(text: &str) -> Result<usize, String> {
    text.parse().map_err(|_| format!("expected a whole number from 0 to {}", Signature::MAX_DIMENSION))
}

/// The masks of the blades in a comma-separated list, or what is wrong with it.
pub fn blade_list(signature: Signature, list: &str) -> Result<Vec<usize>, String> {
    let mut seen = HashSet::new();
    let parse = |name| match text::blade(signature, name).ok() {
        Some(mask) if seen.insert(mask) => Ok(mask),
        Some(_) => Err(format!("--blades names `{name}` twice")),
        None if name.is_empty() => Err("--blades has an empty entry; write a list such as 1,e1,e12".into()),
        None => Err(format!("`{name}` is not a blade of {signature}: {}", spelling(signature))),
    };
    list.split(',').map(str::trim).map(parse).collect()
}

fn spelling(signature: Signature) -> String {
    match BladeName::new(signature, signature.full_mask()).indices().collect::<String>().as_str() {
        "" => "its only blade is `1`".into(),
        indices => format!("write `1`, or `e` and some of the indices {indices} in that order"),
    }
}
