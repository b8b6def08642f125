//! The recursion against the Bell form, in exact arithmetic.

use clifford_kit::generic::{Algebra, Multivector};
use clifford_kit::{Characteristic, Scalar};
use num_bigint::BigInt;
use rivals::timing::{Timed, race_equals};

use crate::table::{heading, ratio, row, time};

type Whole = Multivector<BigInt>;

pub fn run() {
    heading(
        "The recursion against the Bell form, over `BigInt`",
        &["", "Recursion", "Bell form", "Ratio", "`adjugate`"],
    );
    let mut rng = fastrand::Rng::with_seed(1);
    for (dimension, terms) in [(6, 64), (7, 128), (8, 256), (8, 64), (8, 8), (10, 12)] {
        let algebra = Algebra::new(dimension, 0, 0).expect("within the limit");
        let masks = rng.choose_multiple(0..1 << dimension, terms);
        let a =
            algebra.from_fn(|mask| BigInt::from_i32(if masks.contains(&mask) { rng.i32(1..10) } else { 0 }));
        let read = |out: &Whole| {
            out.as_slice().iter().map(|value| value.to_string().parse().expect("digits")).collect()
        };
        let by = |method: fn(&Whole) -> Characteristic<Whole>| {
            Timed::each(vec![a.clone()], move |a| method(a).adjugate, read)
        };
        let chosen = Timed::each(vec![a.clone()], Whole::adjugate, read);
        let [recursion, bell, chosen] =
            race_equals(0.0, [by(Whole::faddeev_leverrier), by(Whole::bell), chosen]);
        row(
            format!("{algebra}, {terms} terms"),
            [time(recursion), time(bell), ratio(recursion / bell), time(chosen)],
        );
    }
}
