//! The numerical methods of rotors, in any signature.
//!
//! Each function tries a short formula, which proves its result or declines. `careful` answers the rest.

mod between;
mod blend;
mod careful;
mod double;
mod even;
mod exponential;
mod frame;
mod logarithm;
mod matrix;
mod measure;
mod normalise;
mod rigid;
mod series;
pub mod skin;
pub mod slices;
mod split;
mod study;
mod transform;

pub use between::between;
pub use blend::blend;
pub use double::Double;
pub use even::EvenAlgebra;
pub use exponential::exp;
pub use frame::from_frame;
pub use logarithm::{interpolate, ln, power, sqrt};
pub use normalise::{normalise, unit};
pub use split::split;
pub use transform::{Movable, move_by_matrix, move_in_full};
