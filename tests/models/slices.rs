//! A batch of rotors or motors has the bits of single calls, in each layout and on any number of cores.

use std::f64::consts::{PI, TAU};
use std::fmt::Debug;

use clifford_kit::{BatchError, Error, Record, Soa};
use fastrand::Rng;

use crate::{cga, pga2, pga3, space};

/// Three tiles and a rest.
const LEN: usize = 53;

/// Half angles. The first tile is ordinary, and each later one has a lane that no short form takes.
fn half_angle(rng: &mut Rng, index: usize) -> f64 {
    match index {
        3 => 0.0,
        4 => PI / 2.0,
        5 => 1e-20,
        20 => PI - 1e-3,
        37 => 1e4 * TAU + 1.0,
        _ => 5.0 * rng.f64() - 2.5,
    }
}

/// Runs a `_slice` form, and compares each result and the failure with those of single calls.
#[track_caller]
fn assert_like<X: Record + Debug>(
    found: impl IntoIterator<Item = X>,
    outcome: Result<(), BatchError>,
    expected: &[Result<X, Error>],
) {
    let found: Vec<_> = found.into_iter().map(|value| format!("{value:?}")).collect();
    assert_eq!(found.len(), expected.len());
    for (index, (found, expected)) in found.iter().zip(expected).enumerate() {
        match expected {
            Ok(expected) => assert_eq!(*found, format!("{expected:?}"), "at {index}"),
            Err(_) => assert!(found.contains("NaN"), "{found} at {index}"),
        }
    }
    let failures: Vec<_> =
        expected.iter().enumerate().filter_map(|(index, result)| Some((index, result.err()?))).collect();
    let first =
        failures.first().map(|&(index, error)| BatchError::Elements { index, error, count: failures.len() });
    assert_eq!(outcome.err(), first);
}

/// Compares a form with `expected`, on slices or on `Soa`. The operands before a semicolon are passed as they are.
macro_rules! check {
    ($layout:ident, $form:expr, ($($whole:expr),*; $($operand:ident),*), $expected:expr) => {{
        let expected: Vec<_> = $expected.collect();
        let mut out: $layout<_> = expected.iter().map(|_| Default::default()).collect();
        let outcome = $form($($whole,)* $(&$operand.iter().copied().collect::<$layout<_>>(),)* &mut out);
        assert_like(check!(@values $layout, out), outcome.map_err(BatchError::from), &expected);
    }};
    (@values Vec, $out:ident) => { $out };
    (@values Soa, $out:ident) => { $out.iter() };
}

/// Bivectors, and two lists of rotors. Some of the first have drifted, and some are no rotors.
macro_rules! operands {
    ($module:ident, $T:ident, $len:expr) => {{
        let rng = &mut Rng::with_seed(31);
        let mut bivectors = || -> Vec<_> {
            let bivector = |index| {
                let b = $module::Bivector::<$T>::from_array(std::array::from_fn(|_| rng.f64() as $T - 0.5));
                b * (half_angle(rng, index % LEN) as $T / b.norm_squared().abs().sqrt())
            };
            (0..$len).map(bivector).collect()
        };
        let (b, other) = (bivectors(), bivectors());
        let [mut from, to] = [&b, &other].map(|all| all.iter().map(|b| b.exp()).collect::<Vec<_>>());
        for (index, factor) in
            [(7, 1.0 + 50.0 * $T::EPSILON), (21, 1.1), (22, 0.0), (38, 1e-25), (50, $T::NAN)]
        {
            from[index] = $module::Rotor::from_even_unchecked(from[index].to_even() * factor);
        }
        (b, from, to)
    }};
}

macro_rules! rotors {
    ($($name:ident: $module:ident, $T:ident, $layout:ident;)*) => {$(
        #[test]
        fn $name() {
            use $module::Rotor;

            let (b, from, to) = operands!($module, $T, LEN);
            let t: Vec<_> = (0..LEN).map(|index| [0.0, 1.0, 0.3, 0.5, 0.9, -0.2, 1.4][index % 7]).collect();
            check!($layout, Rotor::exp_slice, (; b), b.iter().map(|b| Ok(b.exp())));
            check!($layout, Rotor::ln_slice, (; from), from.iter().map(|rotor| rotor.ln()));
            check!($layout, Rotor::normalized_slice, (; from), from.iter().map(|rotor| rotor.normalized()));
            check!($layout, Rotor::product_slice, (; from, to), (0..LEN).map(|index| Ok(from[index] * to[index])));
            let slerp = |from, to, out| Rotor::slerp_slice(from, to, &t, out);
            check!($layout, slerp, (; from, to), (0..LEN).map(|index| from[index].slerp(to[index], t[index])));
        }
    )*};
}

rotors! {
    rotations: space, f32, Vec;
    motions_of_the_plane: pga2, f64, Soa;
    motions_of_space: pga3, f32, Soa;
    motions_of_space_in_f64: pga3, f64, Vec;
    conformal_motions: cga, f64, Vec;
}

type Mesh = (Vec<[u16; 4]>, Vec<[f32; 4]>, Vec<pga3::Point<f32>>);

/// For each vertex, four joints below `bones`, their weights, and its position. Some weights are zero or negative.
fn influences(len: usize, bones: u16) -> Mesh {
    let rng = &mut Rng::with_seed(32);
    let joints = (0..len).map(|_| [(); 4].map(|()| rng.u16(..bones))).collect();
    let weights = (0..len).map(|_| [rng.f32(), rng.f32(), rng.f32() - 0.3, rng.f32().round()]).collect();
    (joints, weights, (0..len).map(|_| pga3::Point::new(rng.f32(), rng.f32(), 9.0 * rng.f32())).collect())
}

fn blend(bones: &[pga3::Motor<f32>], joints: [u16; 4], weights: [f32; 4]) -> Result<pga3::Motor<f32>, Error> {
    match joints.map(usize::from).into_iter().find(|index| *index >= bones.len()) {
        Some(index) => Err(Error::IndexOutOfRange { index, len: bones.len() }),
        None => pga3::Motor::blend(joints.map(|joint| bones[usize::from(joint)]).into_iter().zip(weights)),
    }
}

#[test]
fn skinning_moves_each_point_by_its_blend() {
    use pga3::Motor;

    let (_, _, all) = operands!(pga3, f32, LEN);
    let (mut joints, mut weights, points) = influences(LEN, 9);
    (joints[18][3], joints[51][0], weights[40], weights[41][1]) = (9, u16::MAX, [0.0; 4], f32::INFINITY);
    (joints[42], weights[42]) = ([1; 4], [1.0, -1.0, 0.5, -0.5]);
    for bones in [&all[..9], &all[..10], &[]] {
        let blends = || (0..LEN).map(|index| blend(bones, joints[index], weights[index]));
        check!(Vec, Motor::blend_slice, (bones, &joints, &weights;), blends());
        let moved = blends().zip(&points).map(|(motor, point)| Ok(motor?.transform(*point)));
        check!(Soa, Motor::skin_slice, (bones, &joints, &weights; points), moved);
    }
}

#[test]
fn a_vertex_needs_a_joint_that_is_an_index() {
    let (bones, mut out) = ([pga2::Motor::<f64>::IDENTITY], [pga2::Motor::IDENTITY; 17]);
    let every = |error| Err(BatchError::Elements { index: 0, error, count: 17 });
    assert_eq!(pga2::Motor::blend_slice::<u8, 0>(&bones, [], [], &mut out), every(Error::Singular));
    let beyond = Error::IndexOutOfRange { index: usize::MAX, len: 1 };
    assert_eq!(pga2::Motor::blend_slice(&bones, [-1], [1.0], &mut out), every(beyond));
}

#[test]
fn unequal_lengths_leave_the_output_alone() {
    use pga3::Motor;

    let ((b, from, to), (joints, weights, points)) = (operands!(pga3, f32, LEN), influences(LEN, 9));
    let (mut out, mut moved) = (to[1..].to_vec(), points[1..].iter().copied().collect::<Soa<_>>());
    let mismatch = Error::LengthMismatch { expected: LEN - 1, found: LEN };
    assert_eq!(Motor::par_exp_slice(&b, &mut out), Err(mismatch));
    assert_eq!(Motor::par_slerp_slice(&from, &to, 0.5, &mut out), Err(mismatch.into()));
    assert_eq!(
        Motor::skin_slice(
            &to[..],
            &joints,
            &weights,
            &points.iter().copied().collect::<Soa<_>>(),
            &mut moved
        ),
        Err(mismatch.into())
    );
    assert!(out == to[1..] && moved.iter().eq(points[1..].iter().copied()));
}

#[test]
fn all_cores_give_what_one_gives() {
    use pga3::Motor;

    const MANY: usize = 5_003;
    let (_, mut from, to) = operands!(pga3, f32, MANY);
    from[4_500] = from[22];
    let from: Vec<_> = from.into_iter().skip(LEN).collect();
    let slerp = |from, out| Motor::par_slerp_slice(from, to[0], 0.25, out);
    check!(Soa, slerp, (; from), from.iter().map(|motor| motor.slerp(to[0], 0.25)));

    let (mut joints, weights, points) = influences(MANY, 9);
    (joints[2_500][1], joints[MANY - 1][2]) = (11, 12);
    let moved =
        (0..MANY).map(|index| Ok(blend(&to[..9], joints[index], weights[index])?.transform(points[index])));
    check!(Vec, Motor::par_skin_slice, (&to[..9], &joints, &weights; points), moved);
}

/// The polynomials of the short forms, against the library's functions in the next precision or the same.
#[test]
fn sines_and_arctangents_are_right_at_every_angle() {
    macro_rules! check {
        ($($T:ident),*) => {$(
            let small = (1..200).map(|step| 0.8_f64.powi(step));
            for angle in (0..=6_400).map(|step| f64::from(step) / 2048.0).chain(small).map(|angle| angle as $T) {
                let rotor = space::Bivector::<$T> { e12: angle, ..Default::default() }.exp();
                let (angle, epsilon) = (f64::from(angle), f64::from($T::EPSILON));
                let (sin, cos) = (f64::from(rotor.e12), f64::from(rotor.scalar));
                assert!((cos - angle.cos()).abs() <= (1.0 + angle) * epsilon, "cos {angle}");
                assert!((sin - angle.sin()).abs() <= 2.0 * angle * epsilon, "sin {angle}");
                let (found, expected) = (f64::from(rotor.ln().unwrap().e12), sin.atan2(cos));
                assert!((found - expected).abs() <= 4.0 * expected * epsilon, "the arc of {angle}");
            }
        )*};
    }
    check!(f32, f64);
}
