//! The text form prints as documented, reads what people write, and never guesses.

#[path = "../common/mod.rs"]
mod common;
mod errors;
mod printing;
mod properties;
mod spellings;

use clifford_kit::generic::Algebra;

fn space() -> Algebra {
    Algebra::new(3, 0, 0).unwrap()
}
