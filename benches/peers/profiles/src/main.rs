//! Prints the name and the nanoseconds of a few operations. The comparison builds it in several profiles.

// As a dependency, the stopwatch would bring the other crates into every profile.
#[allow(dead_code)]
#[path = "../../rivals/src/timing.rs"]
mod timing;

use std::hint::black_box;

use clifford_kit::clifford;
use timing::{Timed, operands, race_all};

clifford!(3, 0);
clifford!(3, 0, 1, scalar = f32);
clifford!(4, 1);
clifford!(6, 0);
clifford!(8, 0);

/// An operation on dense elements.
macro_rules! dense {
    ($module:ident, |$a:pat_param, $b:pat_param| $operation:expr) => {{
        let make = |values: &[f64]| $module::Multivector::from_fn(|mask| values[mask]);
        Timed::each(operands($module::SIGNATURE.blade_count(), make), |[$a, $b]| $operation, |_| Vec::new())
    }};
}

fn main() {
    use cl3_0_1::{Bivector, Motor, Point};

    let motors =
        || operands(6, |values| Bivector::from_array(std::array::from_fn(|at| values[at] as f32)).exp());
    let [from, to] = [0, 1].map(|side| motors().iter().map(|pair| pair[side]).collect::<Vec<_>>());
    let mut out = from.clone();
    let (names, mut timed): (Vec<_>, Vec<_>) = [
        ("Cl(3,0) product", dense!(cl3_0, |a, b| a * b)),
        ("Cl(3,0,1) product", dense!(cl3_0_1, |a, b| a * b)),
        ("Cl(4,1) product", dense!(cl4_1, |a, b| a * b)),
        ("Cl(6,0) product", dense!(cl6_0, |a, b| a * b)),
        ("Cl(8,0) product", dense!(cl8_0, |a, b| a * b)),
        ("Cl(3,0,1) inverse", dense!(cl3_0_1, |a, _| a.inverse())),
        ("Cl(4,1) inverse", dense!(cl4_1, |a, _| a.inverse())),
        ("`f32` motor × motor", Timed::each(motors(), |[a, b]| a * b, |_| Vec::new())),
        (
            "`f32` motor on a point",
            Timed::each(motors(), |[a, b]| a.transform(Point::new(b.e01, b.e02, b.e03)), |_| Vec::new()),
        ),
        ("`f32` motor `slerp`", Timed::each(motors(), |[a, b]| a.slerp(*b, 0.3), |_| Vec::new())),
        (
            "The same, by `slerp_slice`",
            Timed::whole(out.len(), Vec::new(), move || {
                Motor::slerp_slice(&from, &to, 0.3, black_box(&mut out)).expect("motors have a path");
            }),
        ),
    ]
    .into_iter()
    .unzip();
    for (name, nanoseconds) in names.iter().zip(race_all(&mut timed)) {
        println!("{name}\t{nanoseconds}");
    }
}
