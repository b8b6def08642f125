//! Operations between any two types of one algebra, each doing only the arithmetic that its operands need.
//!
//! They are generic, so a program compiles only those that it uses.

pub mod division;
mod even;
pub mod linear;
mod multivector;
pub mod operations;
pub mod product;
pub mod text;
mod traits;

pub use multivector::GeometricAlgebra;
pub use traits::{Combine, Full, Graded, Linear, Operand, Scalar};
