//! Seven and eight generators: the types of results, and the rotor functions with three and four planes.

use std::array::from_fn;
use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, FRAC_PI_4};

use clifford_kit::{Error, Graded};
use fastrand::Rng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::algebras::*;
use crate::common::uniform;
use crate::sweeps::{self, rotor_subjects, sweep};

fn size(x: impl Graded<Scalar = f64>) -> f64 {
    x.coefficient_norm()
}

macro_rules! assert_near {
    ($found:expr, $expected:expr, $multiple:expr) => {{
        let multiple = size($found - $expected) / f64::EPSILON;
        assert!(multiple <= $multiple, "{multiple:.1e} ε from {}", $expected);
    }};
}

#[test]
fn vectors_and_bivectors_give_the_types_of_larger_algebras() {
    macro_rules! check {
        ($($module:ident),*) => {$({
            use $module::{Bivector, Multivector, Vector};
            let (v, b, m) = (Vector::<f64>::E1, Bivector::<f64>::E23, Multivector::<f64>::E4);
            let _: [Multivector; 8] = [v * v, v ^ b, b ^ b, v * b, b * b, v + b, b + 1.0, 1.0 - v];
            let _: [Multivector; 7] = [v / v, v / b, 1.0 / b, v.dual(), b.dual(), b.exp(), b.inverse().unwrap()];
            let _: [Multivector; 5] = [m * v, m | b, v & m, b.anticommutator(v), m.left_contraction(2.0)];
            let _: ([Bivector; 3], [Vector; 3], f64) =
                ([v ^ v, b.commutator(b), b * 2.0], [v | b, v + v, v.inverse().unwrap()], v | v);
        })*};
    }
    check!(cl7_0, cl7_0_1, cl4_4);
}

#[test]
fn the_other_types_give_the_smallest_result() {
    use cl4_4::*;
    let mut rng = Rng::with_seed(70);
    let (v, b) = (Vector::from_array(uniform(&mut rng, 1.0)), Bivector::from_array(uniform(&mut rng, 1.0)));
    let (t, even) = (Trivector::from_array(uniform(&mut rng, 1.0)), Even::from_array(uniform(&mut rng, 1.0)));
    macro_rules! check {
        ($($a:ident $operator:tt $b:ident: $Result:ty),*) => {$({
            let found: $Result = $a $operator $b;
            let expected = Multivector::<f64>::from($a) $operator Multivector::from($b);
            assert_near!(found, expected, 64.0 * size(expected));
        })*};
    }
    check!(t ^ v: Grade4, t ^ t: Grade6, v | t: Bivector, t * v: Even, even * v: Odd, t / b: Odd, b + even: Even);
    let dual: Grade5 = t.dual();
    assert_eq!(Multivector::from(dual), Multivector::from(t).dual());
}

macro_rules! sweeps {
    ($($name:ident: $module:ident, $rounds:literal;)*) => {$(
        #[test]
        fn $name() {
            for subject in rotor_subjects!($module) {
                sweep(&subject, if cfg!(debug_assertions) { $rounds } else { 50 * $rounds }, 71);
            }
        }
    )*};
}

sweeps! {
    rotations_satisfy_the_defining_equations: cl7_0, 2;
    rigid_motions_satisfy_the_defining_equations: cl7_0_1, 1;
    boosts_satisfy_the_defining_equations: cl4_4, 1;
}

#[test]
fn half_angles_may_add_up_past_a_half_turn() {
    use cl4_4::{Bivector as B, Rotor};
    let frame = Rotor::exp(B::from_array(uniform(&mut Rng::with_seed(72), 0.2)));
    let turns = |[a, b, c, d]: [f64; 4]| B { e12: a, e34: b, e56: c, e78: d, ..B::ZERO };
    // The last has complex eigenvalues beyond those of its one wide turn.
    let spiral = B { e15: 0.3, e26: 0.3, ..turns([1.4, 2.0, -1.4, 0.1]) };
    let angles =
        [[FRAC_PI_4; 4], [1.2, 1.2, 1.2, -1.2], [2.0, 1.0, 1.0, 1.0], [FRAC_PI_2, 1.0, FRAC_PI_3, 0.0]];
    for b in angles.map(turns).into_iter().chain([spiral]).map(|b| frame.transform(b)) {
        let rotor = Rotor::exp(b);
        assert_near!(Rotor::exp(rotor.ln().unwrap()), rotor, 256.0);
        if b != frame.transform(spiral) {
            assert_near!(rotor.powf(0.25).unwrap(), Rotor::exp(b / 4.0), 256.0);
        }
    }
}

#[test]
fn slerp_picks_a_shortest_way_through_half_turns() {
    use cl7_0_1::{Even, Rotor};
    for (blade, planes) in [(Even::E12, 1), (Even::E1234, 2), (-Even::E123456, 3)] {
        let to = Rotor::<f64>::from_even_unchecked(blade * (1.0 + 5.0 * Even::E07 + Even::E01));
        let middle = Rotor::IDENTITY.slerp(to, 0.5).unwrap();
        assert_near!(middle * middle, to, 32.0 * size(to));
        assert!((middle.scalar - 0.5_f64.sqrt().powi(planes)).abs() < 4e-15);
    }
    assert_eq!((-Rotor::<f64>::IDENTITY).ln(), Err(Error::NoPrincipalValue));
}

#[test]
fn a_full_turn_about_a_distant_axis_is_a_rotor() {
    use cl7_0_1::{Bivector, Even, Rotor};
    let frame = Rotor::exp(Bivector::from_array(uniform(&mut Rng::with_seed(75), 1.0)));
    let b = Bivector { e12: 2.0 * FRAC_PI_2, e34: 0.5, e01: 1e7, ..Bivector::ZERO };
    let rotor = Rotor::exp(frame.transform(b));
    assert_near!(rotor.reverse() * rotor, Even::<f64>::ONE, 32.0 * size(rotor).powi(2));
}

#[test]
fn slerp_reaches_two_half_turns_far_from_the_conformal_origin() {
    use cl4_4::{Bivector, Even, Rotor, Vector};
    let shift = Rotor::exp(Vector::new(3e5, -1e5, 0.0, 0.0, 2e5, 0.0, 0.0, 0.0) ^ (Vector::E4 + Vector::E8));
    let frame = Rotor::exp(Bivector { e13: 0.4, e23: 0.7, e57: 0.2, ..Bivector::ZERO });
    let to = shift * frame.transform(Rotor::<f64>::from_even_unchecked(Even::E1256));
    let middle = Rotor::IDENTITY.slerp(to, 0.5).unwrap();
    let miss = size(middle * middle - to).min(size(middle * middle + to));
    assert!(miss <= 32.0 * f64::EPSILON * size(middle).powi(2), "{miss:e}");
}

#[test]
fn a_unit_is_not_always_a_rotor() {
    use cl7_0::{Even, Rotor};
    let rotor = Rotor::exp(cl7_0::Bivector::from_array(uniform(&mut Rng::with_seed(73), 1.0)));
    let unit = rotor * (Even::<f64>::E123456 * 0.1 + Even::E234567 * 0.05).exp();
    assert_near!(unit.reverse() * unit, Even::<f64>::ONE, 16.0);
    assert_near!(unit.normalized().unwrap(), rotor, 16.0);
    assert!(serde_json::to_string(&Rotor::from_even_unchecked(unit)).is_err());
    let text = serde_json::to_string(&rotor).unwrap();
    assert_eq!(serde_json::from_str::<Rotor>(&text).unwrap(), rotor);
}

#[test]
fn a_random_rotor_has_its_frame_and_its_planes_on_a_small_stack() {
    macro_rules! check {
        ($($module:ident),*) => {$({
            use $module::{Bivector, Multivector, Rotor, Vector};
            let mut rng = Xoshiro256PlusPlus::seed_from_u64(74);
            let rotor: Rotor = rng.random();
            let bound = 64.0 * size(rotor).powi(3);
            let mut images = from_fn(|index| Vector::from_array(from_fn(|k| f64::from(k == index))));
            rotor.transform_slice(&mut images);
            assert_near!(Rotor::from_frame(images).unwrap(), rotor.shortest(), bound);

            let x = rng.random::<Multivector>() * 0.1;
            let mut moved = [x; 2];
            rotor.transform_slice(&mut moved);
            assert_near!(moved[1], rotor * x * rotor.reverse(), bound);

            let b = rotor.transform(Bivector { e12: 1.0, e34: -1.0, e56: 0.3, ..Bivector::ZERO });
            let product: Rotor = b.split().unwrap().into_iter().map(Rotor::exp).product();
            assert_near!(product, Rotor::exp(b), bound * size(product));
        })*};
    }
    let run = || {
        check!(cl7_0, cl7_0_1, cl4_4);
        // Far from a rotor, and large enough to need twice the precision: the deepest path.
        use cl4_4::{Bivector, Even, Rotor};
        let boost = Rotor::<f64>::exp(2.0 * Bivector::E15 + Bivector::E23);
        assert_near!(
            (boost * (Even::<f64>::E1234 * 0.6 + 1.0)).normalized().unwrap(),
            boost,
            32.0 * size(boost).powi(3)
        );
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap().join().unwrap();
}
