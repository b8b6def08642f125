//! The back ends. Each is given a program and some names, and knows nothing of algebras.

mod names;
pub mod rust;
#[cfg(feature = "source")]
pub mod shader;
#[cfg(feature = "source")]
pub mod text;

pub use names::{Names, Scope};
