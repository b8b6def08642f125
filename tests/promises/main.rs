//! What generated types promise, each in a module of its name, on few enough algebras to optimise them all.

#[path = "../common/mod.rs"]
mod common;
#[macro_use]
#[path = "../common/subjects.rs"]
mod subjects;

mod accuracy;
mod algebras;
mod batches;
mod exactness;
mod levels;
#[cfg(debug_assertions)]
mod operation_counts;
mod polynomial;
mod products;
mod range;
mod residuals;
mod rotors;
mod vector_counts;
