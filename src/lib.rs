//! Clifford (geometric) algebras, generated for any signature.

#![no_std]

#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "linalg")]
pub use clifford_kit_core::NativeFloat;
#[cfg(feature = "alloc")]
pub use clifford_kit_core::generic;
pub use clifford_kit_core::{
    Analytic, Characteristic, Complex, ConstScalar, DivisionRing, Elementary, Entry, Error, Exact, Field,
    Float, MatrixAlgebra, Real, RealOf, Rounded, Scalar, Signature,
};
