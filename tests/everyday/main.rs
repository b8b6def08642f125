//! What a newcomer reaches for: each operation by its defining equation, where its method is weakest.

mod frames;
mod splits;
mod types;

use clifford_kit::{Graded, Real, clifford};
use fastrand::Rng;

clifford!(3, 0);
clifford!(4, 0);
clifford!(2, 2);
clifford!(1, 3);
clifford!(3, 0, 1, scalar = f32);
clifford!(2, 0, 2);
clifford!(0, 0, 4);
clifford!(4, 1);
clifford!(6, 0);
clifford!(4, 2);

fn uniform<T: Real, const LEN: usize>(rng: &mut Rng, size: f64) -> [T; LEN] {
    std::array::from_fn(|_| T::from_f64(size * (2.0 * rng.f64() - 1.0)))
}

fn size(x: impl Graded<Scalar = f64>) -> f64 {
    x.coefficient_norm()
}
