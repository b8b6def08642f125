//! Programs as a shader's functions. The two languages differ only in their [`Syntax`].

mod body;
mod constants;
mod glsl;
mod module;
mod scope;
mod source;
mod syntax;
mod wgsl;

pub use constants::Constants;
pub use glsl::Glsl;
pub use module::{Definition, Function, Meaning, Module, Type};
pub use source::source;
pub use syntax::Syntax;
pub use wgsl::Wgsl;
