//! Many values at once: the `_slice` forms.
//!
//! Formulas and rotor functions go through `each`. For the products, determinants and inverses of multivectors over
//! `f32` and `f64` with n ≤ 6, each SIMD lane holds one element, wherever that beats a loop: see each job. Beyond, one
//! element fills the vectors by itself, so they go one by one.

mod column;
mod each;
mod error;
mod jobs;
mod operations;
#[cfg(feature = "rayon")]
pub mod parallel;
mod record;
mod sink;
pub mod slices;
#[cfg(feature = "alloc")]
mod soa;
mod storage;
#[cfg(feature = "alloc")]
mod tiles;

pub use column::{Column, SliceOrValue};
pub(crate) use each::try_each_short;
pub use each::{each, try_each, update_by_field, update_slice};
pub use error::BatchError;
pub use operations::{determinant, inverse, inverse_with, product};
pub use record::Record;
pub(crate) use record::{Row, TILE, Tile, filled};
pub use sink::{Sink, SliceMut};
#[cfg(feature = "alloc")]
pub use soa::Soa;
pub use storage::Structs;
