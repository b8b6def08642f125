//! The `_slice` forms, on slices and on `Soa`, against the loop of the best peer.

use clifford_kit::{Record, Soa};
use nalgebra::Unit as Normalised;
use ultraviolet::Slerp;

use super::operands::{LEN, pairs, samples};
use super::{Outcome, contest, each, filling};
use crate::table::{heading, ratio, row, time};

const BONES: usize = 64;
const VERTICES: usize = 10_000;

fn report<const OURS: usize>(name: &str, outcomes: [Outcome<OURS>; 2]) {
    let cells = outcomes.map(|Outcome { ours, peer, theirs }| {
        [
            ours.map(time).join(", "),
            format!("`{peer}`, {}", time(theirs)),
            ours.map(|ours| ratio(theirs / ours)).join(", "),
        ]
    });
    row(name, cells.into_iter().flatten());
}

fn tiled<X: Record>(items: &[X]) -> &'static Soa<X> {
    Box::leak(Box::new(items.iter().copied().collect()))
}

/// A batch of `len` results of the type `$Out`, on slices and on `Soa`.
macro_rules! layouts {
    ($len:expr, $Out:ident, $out:ident, $($operand:ident = $items:expr),* => $call:expr) => {{
        $(let $operand = $items;)*
        [filling($len, vec![$Out::default(); $len], move |$out| $call.unwrap()), {
            $(let $operand = tiled($operand);)*
            filling($len, Soa::<$Out>::zeros($len), move |$out| $call.unwrap())
        }]
    }};
}

/// A row: our two layouts, and for each peer what makes its two operands, and the operation.
macro_rules! compare {
    ($name:literal, $ours:expr; $($peer:ident: $first:expr, $second:expr, $theirs:expr;)*) => {
        report($name, in_both!(contest(
            EPSILON,
            $ours,
            vec![$((stringify!($peer), each(pairs($first)[0], pairs($second)[1], $theirs))),*],
        )));
    };
}

#[rustfmt::skip]
pub fn run() {
    heading("Batches of rotors and motors: slices, and `Soa`", &["", "`f32`", "Best peer", "Ratio", "`f64`", "Best peer", "Ratio"]);
    let t = std::hint::black_box(0.3_f32);
    compare!("Rotor `slerp`",
        layouts!(LEN, Rotor, out, a = pairs(rotor)[0], b = pairs(rotor)[1] => Rotor::slerp_slice(a, b, t as T, out));
        glam: quat, quat, move |a, b| a.slerp(b, t as T);
        nalgebra: unit, unit, move |a, b| a.slerp(&b, t as T);
        ultraviolet: turn, turn, move |a, b| a.slerp(b, t as T););
    compare!("`exp`", layouts!(LEN, Rotor, out, b = pairs(bivector)[0] => Rotor::exp_slice(b, out));
        glam: |s| narrow(s.scaled_axis), drop, |axis, ()| Quat::from_scaled_axis(axis);
        nalgebra: |s| narrow::<Column>(s.scaled_axis), drop, |axis, ()| Unit::new(axis););
    compare!("`ln`", layouts!(LEN, Bivector, out, a = pairs(rotor)[0] => Rotor::ln_slice(a, out));
        glam: quat, drop, |a, ()| a.to_scaled_axis();
        nalgebra: unit, drop, |a, ()| a.scaled_axis(););
    compare!("Rotor `normalized`", layouts!(LEN, Rotor, out, a = pairs(rotor)[0] => Rotor::normalized_slice(a, out));
        glam: quat, drop, |a, ()| a.normalize();
        nalgebra: unit, drop, |a, ()| Unit::new_normalize(*a););
    compare!("Rotor × rotor",
        layouts!(LEN, Rotor, out, a = pairs(rotor)[0], b = pairs(rotor)[1] => Rotor::product_slice(a, b, out));
        glam: quat, quat, |a, b| a * b;
        nalgebra: unit, unit, |a, b| a * b;);
    compare!("Motor `slerp`",
        layouts!(LEN, Motor, out, a = pairs(motor)[0], b = pairs(motor)[1] => Motor::slerp_slice(a, b, t as T, out));
        nalgebra: dual, dual, move |a, b| a.sclerp(&b, t as T););
    compare!("Motor `normalized`", layouts!(LEN, Motor, out, a = pairs(motor)[0] => Motor::normalized_slice(a, out));
        nalgebra: dual, drop, |a, ()| Normalised::new_unchecked(a.normalize()););
    compare!("Motor × motor",
        layouts!(LEN, Motor, out, a = pairs(motor)[0], b = pairs(motor)[1] => Motor::product_slice(a, b, out));
        glam: affine, affine, |a, b| a * b;
        nalgebra: isometry, isometry, |a, b| a * b;);
    skinning();
    transforms();
}

/// `glam` has no dual quaternion, so its blend is written out, as its users write it.
#[allow(clippy::useless_conversion, reason = "only `f32` has a padded vector to convert to")]
fn skinning() {
    let rng = &mut fastrand::Rng::with_seed(3);
    let joints: &[[u16; 4]] =
        (0..VERTICES).map(|_| [(); 4].map(|()| rng.u16(..BONES as u16))).collect::<Vec<_>>().leak();
    let shares: Vec<_> = (0..VERTICES).map(|_| [(); 4].map(|()| rng.f64())).collect();
    // No two bones are a half turn apart, so all rules for the signs agree.
    let gentle = |mut sample: super::operands::Sample| {
        sample.scaled_axis /= 2.0;
        sample
    };
    let outcomes = in_both!({
        let weights: &[[T; 4]] = shares
            .iter()
            .map(|all| all.map(|share| (share / all.iter().sum::<f64>()) as T))
            .collect::<Vec<_>>()
            .leak();
        let influences: &[_] = joints.iter().copied().zip(weights.iter().copied()).collect::<Vec<_>>().leak();
        let (motors, duals) =
            (samples(BONES, 1, |s| motor(gentle(s))), samples(BONES, 1, |s| dual(gentle(s))));
        let quats = samples(BONES, 1, |s| {
            let bone = dual(gentle(s));
            [bone.real, bone.dual].map(|part| Quat::from_array(part.coords.into()))
        });
        let by_glam = move |(joints, weights): ([u16; 4], [T; 4]), at: Fast| {
            let [first, ideal] = quats[usize::from(joints[0])];
            let (mut real, mut ideal) = (first * weights[0], ideal * weights[0]);
            for k in 1..4 {
                let bone = quats[usize::from(joints[k])];
                let weight = weights[k].copysign(first.dot(bone[0]));
                (real, ideal) = (real + bone[0] * weight, ideal + bone[1] * weight);
            }
            let factor = real.length_recip();
            let (real, ideal) = (real * factor, ideal * factor);
            real * at + Fast::from((ideal * real.conjugate()).xyz()) * 2.0
        };
        let by_nalgebra = move |(joints, weights): ([u16; 4], [T; 4]), at: Position| {
            let first = *duals[usize::from(joints[0])];
            let sum = (1..4).fold(first * weights[0], |sum, k| {
                let bone = *duals[usize::from(joints[k])];
                sum + bone * weights[k].copysign(first.real.dot(&bone.real))
            });
            Normalised::new_unchecked(sum.normalize()) * at
        };
        contest(
            EPSILON,
            layouts!(VERTICES, Point, out, at = samples(VERTICES, 2, point::<Point>) => {
                Motor::skin_slice(motors, joints, weights, at, out)
            }),
            vec![
                ("glam", each(influences, samples(VERTICES, 2, point), by_glam)),
                ("nalgebra", each(influences, samples(VERTICES, 2, point), by_nalgebra)),
            ],
        )
    });
    report("Skinning 10,000 vertices, four motors each", outcomes);
}

/// Moves 1,024 points in place, again and again: a rigid motion keeps them in range.
fn transforms() {
    const POINTS: usize = 1024;
    let outcomes = in_both!({
        let (motor, affine) = (samples(1, 1, motor)[0], samples(1, 1, affine)[0]);
        let step = move |at: Fast| affine.matrix3 * at + affine.translation;
        let packed =
            move |all: &mut Vec<Vec3>| all.iter_mut().for_each(|at| *at = affine.transform_point3(*at));
        let padded = move |all: &mut Vec<Fast>| all.iter_mut().for_each(|at| *at = step(*at));
        contest(
            EPSILON,
            [filling(POINTS, samples(POINTS, 2, point::<Point>).to_vec(), move |all| {
                motor.transform_slice(all)
            })],
            vec![
                ("glam", filling(POINTS, samples(POINTS, 2, point).to_vec(), packed)),
                ("glam", filling(POINTS, samples(POINTS, 2, point).to_vec(), padded)),
            ],
        )
    });
    report("`transform_slice` of 1,024 points", outcomes);
}
