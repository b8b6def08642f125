//! The kernels of full multivectors over `f32` and `f64`.
//!
//! Each either proves its result good or declines, and the core's pivoted routines then decide.

pub mod algebra;
mod buffer;
pub mod closed;
mod convert;
pub(crate) mod direct;
pub mod element;
mod eliminate;
mod inverse;
pub mod lanewise;
mod matrices;
mod nested;
mod permute;
mod polynomial;
mod product;
mod quotient;
pub mod representation;
mod verdict;

pub use direct::GEOMETRIC;
pub use inverse::{adjugate, determinant, invert};
pub use polynomial::coefficients;
pub use product::{has_kernel, other_product, product};
