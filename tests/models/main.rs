//! The geometric models agree with glam, nalgebra and plain coordinates, and refuse what has no answer.

#[path = "../common/mod.rs"]
mod common;

mod across;
mod conformal;
mod conversions;
mod extremes;
mod flats;
mod motors;
mod names;
mod pictures;
mod points;
mod rotations;
mod shapes;
mod slices;
mod sweeps;

use std::f64::consts::{PI, TAU};

use clifford_kit::clifford;
use fastrand::Rng;
use glam::DVec3;

clifford!(3, 0, name = Space);
clifford!(2, 0, 1, name = Pga2);
clifford!(3, 0, 1, name = Pga3);
clifford!(4, 1, name = Cga);

/// Coordinates uniform in (-2, 2).
fn coordinates<const D: usize>(rng: &mut Rng) -> [f64; D] {
    std::array::from_fn(|_| 4.0 * rng.f64() - 2.0)
}

fn position(rng: &mut Rng) -> DVec3 {
    coordinates(rng).into()
}

/// Unit axes with angles: none, tiny, half and full turns, their neighbours, and ordinary ones.
fn turns(rng: &mut Rng) -> Vec<(DVec3, f64)> {
    let mut angles = vec![0.0, 1e-200, 1e-17, -1e-9, PI, -PI, PI - 1e-9, PI + 1e-9, TAU - 1e-9, TAU];
    angles.extend(coordinates::<10>(rng).map(|value| value * PI));
    let mut axes = vec![DVec3::X, DVec3::NEG_Y, DVec3::Z, DVec3::ONE.normalize()];
    axes.extend((0..8).map(|_| position(rng).normalize()));
    axes.into_iter().flat_map(|axis| angles.iter().map(move |angle| (axis, *angle))).collect()
}

/// For values of magnitude about 1.
#[track_caller]
fn assert_within<const D: usize>(found: impl Into<[f64; D]>, expected: impl Into<[f64; D]>, tolerance: f64) {
    let (found, expected) = (found.into(), expected.into());
    let error = common::norm(&std::array::from_fn::<_, D, _>(|index| found[index] - expected[index]));
    assert!(
        error <= tolerance * common::norm(&expected).max(1.0),
        "error {error:e}\n{found:?}\n{expected:?}"
    );
}

#[track_caller]
fn assert_near<const D: usize>(found: impl Into<[f64; D]>, expected: impl Into<[f64; D]>) {
    assert_within(found, expected, 1e-13);
}
