//! `Bivector::split`: the parts add up, are simple, commute, and come by falling norm.

use clifford_kit::Error;

use crate::*;

/// The multiple of ε that docs/accuracy.md states.
const BOUND: f64 = 32.0;

/// Splits a bivector, and gives the worst residual over ε and the sizes.
macro_rules! residual {
    ($b:expr, $T:ty) => {{
        let b = $b.map(|value| value as $T);
        b.split().map(|parts| {
            let (b, parts) = (b.map(f64::from), parts.map(|part| part.map(f64::from)));
            let scale = parts.iter().map(|part| size(*part)).fold(size(b), f64::max).max(f64::MIN_POSITIVE);
            let (b, parts) = (b / scale, parts.map(|part| part / scale));
            let mut worst = size(parts.iter().fold(b, |rest, part| rest - part));
            for (index, part) in parts.iter().enumerate() {
                worst = worst.max((part * part - (part | part)).coefficient_norm());
                for later in &parts[index + 1..] {
                    worst = worst.max((part * later - later * part).coefficient_norm());
                    assert!(later.norm() <= part.norm() + 4.0 * f64::from(<$T>::EPSILON).sqrt(), "{b}");
                }
            }
            worst / f64::from(<$T>::EPSILON)
        })
    }};
}

/// Commuting planes with hard ratios, in a random frame, at every size.
macro_rules! sweep {
    ($($name:ident: $module:ident, $motion:literal, [$($plane:expr),*];)*) => {$(
        #[test]
        fn $name() {
            use $module::Bivector as B;
            let (mut rng, mut worst, mut checked) = (Rng::with_seed(31), 0.0_f64, 0);
            let ratios = [1.0, -1.0, 1.0 + 1e-15, 1.0 + 1e-8, 1.0 - 1e-4, 0.5, 1e-4, 1e-9, 1e-17, 0.0, 1e6];
            for round in 0..200 {
                let weight = |rng: &mut Rng| ratios[rng.usize(..ratios.len())];
                let plain: B<f64> = [$($plane),*].into_iter().map(|plane: B<f64>| plane * weight(&mut rng)).sum();
                let frame = B::<f64>::from_array(uniform(&mut rng, if round % 5 == 0 { 0.0 } else { $motion })).exp();
                let b = frame.transform(plain) * [1.0, 1e-20, 1e20][round % 3];
                for found in [residual!(b, f64), residual!(b, f32)] {
                    worst = worst.max(found.unwrap_or_else(|error| panic!("{b}: {error}")));
                    checked += 1;
                }
            }
            println!("{}: {worst:.1}", stringify!($name));
            assert!(checked == 400 && worst <= BOUND, "{worst}");
        }
    )*};
}

sweep! {
    one_turn: cl3_0, 2.0, [B::E12];
    two_turns: cl4_0, 2.0, [B::E12, B::E34];
    three_turns: cl6_0, 2.0, [B::E12, B::E34, B::E56];
    turn_and_boost: cl1_3, 1.0, [B::E12, B::E34];
    two_boosts: cl2_2, 0.5, [B::E13, B::E24];
    opposite_turns: cl2_2, 0.5, [B::E12, B::E34];
    screws: cl3_0_1, 100.0, [B::E12, B::E03];
    conformal_screws: cl4_1, 0.7, [B::E12, B::E34 + B::E35];
    turn_and_dilation: cl4_1, 0.7, [B::E12, B::E45];
    two_null_generators: cl2_0_2, 2.0, [B::E02, B::E13];
    turn_and_central_part: cl2_0_2, 2.0, [B::E23, B::E01];
    exterior_algebra: cl0_0_4, 1.0, [B::E01, B::E23, B::E02];
    two_null_parts: cl4_2, 0.3, [B::E13 + B::E15, B::E24 + B::E26];
    turn_and_two_boosts: cl4_2, 0.3, [B::E12, B::E35, B::E46];
}

#[test]
fn two_null_parts_survive_their_rounding() {
    let text = "- 9.047716191208559e-23*e12 - 1.0984011675970146e-22*e13 + 2.2418495097958016e-21*e14 \
        + 1.014986313411448e-23*e15 + 2.237809170683253e-21*e16 - 4.505633105375147e-22*e23 \
        + 1.1616547716309865e-20*e24 - 2.982408910591551e-23*e25 + 1.152922074562104e-20*e26 \
        + 3.0447789487528335e-21*e34 - 8.311833860556397e-23*e35 + 2.9577348539413142e-21*e36 \
        + 1.9485989380211404e-21*e45 + 1.6542792043212683e-21*e46 - 1.9381661001265928e-21*e56";
    let residual = residual!(text.parse::<cl4_2::Bivector>().unwrap(), f64);
    assert!(residual.unwrap() <= BOUND);
}

#[test]
fn a_screw_is_its_turn_and_then_its_slide() {
    type B = cl3_0_1::Bivector<f64>;
    let [turn, slide] = (1e-3 * B::E12 + 1e9 * B::E03 + B::E01).split().unwrap();
    assert!(
        size(turn - 1e-3 * B::E12 - B::E01) < 1e-15 && size(slide - 1e9 * B::E03) < 1e-6,
        "{turn}; {slide}"
    );
    assert_eq!(B::E01.split(), Ok([B::E01, B::ZERO]));
    assert_eq!(B::ZERO.split(), Ok([B::ZERO; 2]));
    assert_eq!((B::E12 * f64::NAN).split(), Err(Error::NotFinite));
}

/// The squares of the parts are the roots of λ² − ⟨B²⟩₀·λ + (B ∧ B)²/4.
#[test]
fn cl2_2_has_a_split_just_where_those_roots_are_real() {
    type B = cl2_2::Bivector;
    let (mut rng, mut counts) = (Rng::with_seed(32), [0; 2]);
    for _ in 0..60 {
        let b = B::from_array(uniform(&mut rng, 1.0));
        let discriminant = (b | b) * (b | b) - (b ^ b).norm_squared();
        match residual!(b, f64) {
            Ok(residual) => assert!(discriminant > 0.0 && residual <= BOUND, "{b}: {residual}"),
            Err(error) => assert!(discriminant < 0.0 && error == Error::NoRealSplit, "{b}"),
        }
        counts[usize::from(discriminant > 0.0)] += 1;
    }
    assert!(counts[0] >= 10 && counts[1] >= 10, "{counts:?}");
    // A double root whose planes have merged.
    let merged: B = B::E12 + B::E34 + (B::E12 - B::E34 + B::E13 + B::E24);
    assert_eq!(
        ((merged | merged).powi(2) - (merged ^ merged).norm_squared(), merged.split()),
        (0.0, Err(Error::NoRealSplit))
    );
}
