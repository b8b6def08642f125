//! One call at a time.

use clifford_kit::RealFloat;
use nalgebra::Unit as Normalised;
use ultraviolet::Slerp;

use super::operands::pairs;
use super::{Outcome, contest, each};
use crate::ours::cl3_0;
use crate::table::{heading, ratio, row, time};

const FRACTION: f32 = 0.3;

/// Two rows share this function. It is inlined in their loop, as every other operation is.
#[inline(always)]
fn between<T: RealFloat>(from: cl3_0::Vector<T>, to: cl3_0::Vector<T>) -> cl3_0::Rotor<T> {
    cl3_0::Rotor::from_vectors(from, to).unwrap()
}

fn report(name: &str, outcomes: [Outcome<1>; 2]) {
    let cells = outcomes.map(|Outcome { ours: [ours], peer, theirs }| {
        [time(ours), format!("`{peer}`, {}", time(theirs)), ratio(theirs / ours)]
    });
    row(name, cells.into_iter().flatten());
}

/// A row: for us and for each peer, what makes its two operands, and the operation.
macro_rules! compare {
    ($name:literal, $a:expr, $b:expr, $ours:expr; $($peer:ident: $first:expr, $second:expr, $theirs:expr;)*) => {
        report($name, in_both!(contest(
            EPSILON,
            [each(pairs($a)[0], pairs($b)[1], $ours)],
            vec![$((stringify!($peer), each(pairs($first)[0], pairs($second)[1], $theirs))),*],
        )));
    };
}

#[rustfmt::skip]
pub fn run() {
    heading("Rotors and motors", &["", "`f32`", "Best peer", "Ratio", "`f64`", "Best peer", "Ratio"]);
    let t = std::hint::black_box(FRACTION);
    compare!("Rotor × rotor", rotor, rotor, |a, b| a * b;
        glam: quat, quat, |a, b| a * b;
        nalgebra: unit, unit, |a, b| a * b;
        ultraviolet: turn, turn, |a, b| a * b;);
    compare!("Rotor on a vector", rotor, point::<Vector>, |a, b| a.transform(b);
        glam: quat, point::<Fast>, |a, b| a * b;
        nalgebra: unit, point::<Column>, |a, b| a * b;
        ultraviolet: turn, point::<Step>, |a, b| a * b;);
    compare!("Rotor `slerp`", rotor, rotor, move |a, b| a.slerp(b, t as T).unwrap();
        glam: quat, quat, move |a, b| a.slerp(b, t as T);
        nalgebra: unit, unit, move |a, b| a.slerp(&b, t as T);
        ultraviolet: turn, turn, move |a, b| a.slerp(b, t as T););
    compare!("`exp`", bivector, drop, |b, ()| b.exp();
        glam: |s| narrow(s.scaled_axis), drop, |axis, ()| Quat::from_scaled_axis(axis);
        nalgebra: |s| narrow::<Column>(s.scaled_axis), drop, |axis, ()| Unit::new(axis););
    compare!("`ln`", rotor, drop, |a, ()| a.ln().unwrap();
        glam: quat, drop, |a, ()| a.to_scaled_axis();
        nalgebra: unit, drop, |a, ()| a.scaled_axis(););
    compare!("`from_vectors`", point::<Vector>, point::<Vector>, between;
        glam: point::<Vec3>, point::<Vec3>, |a, b| Quat::from_rotation_arc(a.normalize(), b.normalize());
        nalgebra: point::<Column>, point::<Column>, |a, b| Unit::rotation_between(&a, &b).unwrap(););
    // `ultraviolet` has no answer for opposite vectors, and so no branch.
    compare!("The same, against a form without checks", point::<Vector>, point::<Vector>, between;
        ultraviolet: point::<Step>, point::<Step>, |a, b| Turn::from_rotation_between(a.normalized(), b.normalized()););
    compare!("Rotor `normalized`", |s| rotor(s) * 1.001, drop, |a, ()| a.normalized().unwrap();
        glam: |s| quat(s) * 1.001, drop, |a, ()| a.normalize();
        nalgebra: |s| *unit(s) * 1.001, drop, |a, ()| Unit::new_normalize(a);
        ultraviolet: |s| turn(s) * 1.001, drop, |a, ()| a.normalized(););
    compare!("Motor × motor", motor, motor, |a, b| a * b;
        glam: affine, affine, |a, b| a * b;
        nalgebra: isometry, isometry, |a, b| a * b;
        ultraviolet: pose, pose, |a, b| a * b;);
    compare!("Motor on a point", motor, point::<Point>, |a, b| a.transform(b);
        nalgebra: isometry, point::<Position>, |a, b| a * b;
        ultraviolet: pose, point::<Step>, |a, b| a * b;);
    compare!("Motor `slerp`", motor, motor, move |a, b| a.slerp(b, t as T).unwrap();
        nalgebra: dual, dual, move |a, b| a.sclerp(&b, t as T););
    compare!("Motor `normalized`", |s| motor(s) * 1.001, drop, |a, ()| a.normalized().unwrap();
        nalgebra: |s| *dual(s) * 1.001, drop, |a, ()| Normalised::new_unchecked(a.normalize()););
    compare!("Motor `to_matrix`", motor, drop, |a, ()| a.to_matrix();
        nalgebra: dual, drop, |a, ()| a.to_homogeneous(););
}
