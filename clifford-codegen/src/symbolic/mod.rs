//! From a formula run on symbols to straight-line code. Nothing here knows of Clifford algebras.
//!
//! [`Symbol`] builds and simplifies the expression graph, [`Program`] shares and orders its nodes, and
//! `print` turns those into tokens.

mod fingerprint;
mod print;
mod program;
mod symbol;

pub use print::Style;
pub use program::{Cost, Program};
pub use symbol::Symbol;
