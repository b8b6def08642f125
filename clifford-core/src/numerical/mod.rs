//! The algorithm that suits each number system, and the operations built on that choice.
//!
//! Exact scalars run the paper's formulas as they stand. Integers and fractions run them on integers, with the
//! denominators cleared. Floats, on which those formulas can be plainly wrong, pivot on a matrix.

mod algorithms;
mod characteristic;
pub mod decidable;
pub mod dispatch;
pub mod equations;
mod exact;
pub(crate) mod floating;
mod integral;
pub mod invariants;
#[cfg(feature = "wide")]
mod lanes;
#[cfg(feature = "linalg")]
pub mod linalg;
#[cfg(feature = "alloc")]
mod minimal;
pub mod multiply;
pub mod polar;
#[cfg(feature = "alloc")]
mod rank;
mod residual;
pub(crate) mod simple;
pub mod subspace;
mod working;

use algorithms::Algorithms;
pub use characteristic::Characteristic;
