use std::fmt::{Debug, Display};

use clifford_kit::ParseScalar;
use fastrand::Rng;
use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::{BigRational, Ratio};

use crate::common::{algebras, integers};

fn round_trips<T: ParseScalar + Display + Debug>(draw: impl Fn(&mut Rng) -> T) {
    let mut rng = Rng::with_seed(1);
    for algebra in (0..6).flat_map(|n| algebras(n, n % 2)).flat_map(|algebra| [algebra; 10]) {
        let a = algebra.from_fn(|_| if rng.bool() { draw(&mut rng) } else { T::from_i32(rng.i32(-1..=1)) });
        assert_eq!(algebra.parse(&a.to_string()), Ok(a));
    }
}

#[test]
fn every_scalar_round_trips() {
    // `max` replaces NaN, which equals nothing.
    let float = |rng: &mut Rng| f64::from_bits(rng.u64(..)).max(f64::NEG_INFINITY);
    let ratio = |rng: &mut Rng| BigRational::new(rng.i128(..).into(), rng.u64(1..).into());
    round_trips(float);
    round_trips(|rng| f32::from_bits(rng.u32(..)).max(f32::NEG_INFINITY));
    round_trips(|rng| [i32::MIN, i32::MAX, rng.i32(..)][rng.usize(..3)]);
    round_trips(|rng| [i128::MIN, i128::MAX, rng.i128(..)][rng.usize(..3)]);
    round_trips(|rng| BigInt::from(rng.i128(..)).pow(3));
    round_trips(|rng| Ratio::new(rng.i64(..), rng.i64(1..)));
    round_trips(ratio);
    round_trips(|rng| Complex::new(float(rng), float(rng)));
    round_trips(|rng| Complex::new(ratio(rng), ratio(rng)));
}

#[test]
fn expressions_agree_with_the_operators() {
    let mut rng = Rng::with_seed(2);
    for algebra in (0..6).flat_map(|n| (0..3).flat_map(move |r| algebras(n, r))) {
        let [a, b, c] = [(); 3].map(|()| integers::<i64>(algebra, 2, &mut rng));
        let text = format!("({a})*(({b}) - 3({c}))({a}) - ({b})*2");
        let expected = &(&a * &(&b - &c.map(|x| 3 * x))) * &a - b.map(|x| 2 * x);
        assert_eq!(algebra.parse(&text), Ok(expected), "{text}");
    }
}
