//! What generated types promise, each in a module of its name.

#[path = "../common/mod.rs"]
mod common;

mod accuracy;
mod algebras;
mod batches;
mod exactness;
mod graded;
mod known;
mod levels;
mod operation_counts;
mod resources;
mod rotors;
mod surface;
