//! Every identity of the paper, in exact arithmetic. `docs/paper.md` is the index.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/elimination.rs"]
mod elimination;
#[path = "../common/prime_field.rs"]
mod prime_field;

mod characteristic;
mod conjugations;
mod functionals;
mod notation;
mod representation;
