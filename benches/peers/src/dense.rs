//! The rest of the dense API, in units of the algebra's own product or inverse.

use rivals::timing::{Timed, operands, race};

use crate::ours::{Numbers, cl3_0, cl3_0_1, cl4_1, cl6_0, cl8_0};
use crate::table::{heading, number, row};

/// How far an operand is from 1, in the norm of its coefficients.
const DISTANCE: f64 = 0.3;

/// An operation on the shared operands, moved near 1.
macro_rules! near_one {
    ($module:ident, |$a:pat_param, $b:pat_param| $operation:expr) => {{
        let make = |values: &[f64]| {
            let direction = $module::Multivector::from_fn(|mask| values[mask]);
            direction * (DISTANCE / direction.coefficient_norm()) + 1.0
        };
        let inputs = operands($module::SIGNATURE.blade_count(), make);
        Timed::each(inputs, |[$a, $b]| $operation, |out| out.numbers())
    }};
}

pub fn run() {
    let columns = ["", "Cl(3,0)", "Cl(3,0,1)", "Cl(4,1)", "Cl(6,0)", "Cl(8,0)"];
    heading("The dense API, on elements near 1", &columns);
    macro_rules! compare {
        ($unit:literal |$x:ident, $y:pat_param| $own:expr => $($name:literal |$a:ident, $b:pat_param| $operation:expr;)*) => {$(
            let costs = compare!(@row |$x, $y| $own, |$a, $b| $operation, cl3_0 cl3_0_1 cl4_1 cl6_0 cl8_0);
            row(concat!($name, ", in ", $unit), costs);
        )*};
        (@row |$x:ident, $y:pat_param| $own:expr, |$a:ident, $b:pat_param| $operation:expr, $($module:ident)*) => {
            [$({
                let [unit, cost] = race([near_one!($module, |$x, $y| $own), near_one!($module, |$a, $b| $operation)]);
                number(cost / unit)
            }),*]
        };
    }
    compare! {
        "products" |a, b| a * b =>
        "`^`" |a, b| a ^ b;
        "`&`" |a, b| a & b;
        "`inner`" |a, b| a | b;
        "`left_contraction`" |a, b| a.left_contraction(b);
        "`right_contraction`" |a, b| a.right_contraction(b);
        "`commutator`" |a, b| a.commutator(b);
        "`exp`" |a, _| a.exp();
    }
    compare! {
        "inverses" |a, _| a.inverse() =>
        "`adjugate`" |a, _| a.adjugate();
        "`solve_left`" |a, b| a.solve_left(b);
        "`solve_right`" |a, b| a.solve_right(b);
        "`characteristic_coefficients`" |a, _| a.characteristic_coefficients();
        "`sqrt`" |a, _| a.sqrt();
        "`ln`" |a, _| a.ln();
    }
}
