//! What generated types promise, each in a module of its name.
//!
//! Optimising all of this takes too long, so a release build has only the float kernels of a few algebras.

#[path = "../common/mod.rs"]
mod common;

mod accuracy;
mod algebras;
mod batches;
mod exactness;
#[cfg(debug_assertions)]
mod graded;
#[cfg(debug_assertions)]
mod known;
mod levels;
#[cfg(debug_assertions)]
mod operation_counts;
#[cfg(debug_assertions)]
mod resources;
#[cfg(debug_assertions)]
mod rotors;
#[cfg(debug_assertions)]
mod surface;
mod vector_counts;
