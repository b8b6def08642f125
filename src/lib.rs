//! Clifford (geometric) algebras, generated for any signature.

#![no_std]

#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "alloc")]
pub use clifford_kit_core::generic;
pub use clifford_kit_core::{
    Analytic, Characteristic, Complex, ConstScalar, DivisionRing, Elementary, Entry, Error, Exact, Field,
    Float, Latex, MatrixAlgebra, ParseError, ParseScalar, Real, RealOf, Rounded, Scalar, Signature,
};
