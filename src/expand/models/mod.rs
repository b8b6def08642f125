//! The constructors and read-outs of each geometric model. The mathematics is in `crate::models`.

mod conformal;
mod euclidean;
mod projective;
