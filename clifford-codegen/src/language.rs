//! The languages that the generator writes.

use std::str::FromStr;

use crate::Error;

/// The language of a [`Generator`](crate::Generator)'s source. It parses from `rust`, `wgsl` or `glsl`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// The whole algebra, as `clifford!` expands to it.
    #[default]
    Rust,
    /// The fused functions and their types, in the WebGPU Shading Language.
    Wgsl,
    /// The fused functions and their types, in the OpenGL Shading Language, without a `#version` line.
    Glsl,
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "rust" => Ok(Self::Rust),
            "wgsl" => Ok(Self::Wgsl),
            "glsl" => Ok(Self::Glsl),
            _ => {
                Err(Error::request(format!("there is no language `{name}`: write `rust`, `wgsl` or `glsl`")))
            }
        }
    }
}
