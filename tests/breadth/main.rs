//! The tests that need dozens of generated algebras.
//!
//! Those take minutes to compile, so this runs only by name: `cargo test --workspace --test breadth`.

#![cfg_attr(clippy, deny(warnings))]

#[path = "../common/mod.rs"]
mod common;
#[macro_use]
#[path = "../common/subjects.rs"]
mod subjects;

#[path = "../promises/accuracy.rs"]
mod accuracy;
#[path = "../promises/exactness.rs"]
mod exactness;
#[path = "../promises/rotors/sweeps.rs"]
mod sweeps;

mod algebras;
mod eight;
mod graded;
mod known;
mod resources;
mod rotors;
mod surface;
