//! Rotors in every kind of signature, against the functions of the generic path and the laws of a versor.

use std::f64::consts::{FRAC_PI_2, PI};

use clifford_kit::Error;
use fastrand::Rng;

use crate::algebras::*;
use crate::common::{assert_close, norm, uniform};
use crate::sweeps::{self, rotor_subjects, sweep};

macro_rules! laws {
    ($($module:ident)*) => {$(
        #[test]
        fn $module() {
            use $module::{Bivector, Even, Multivector, Rotor, SIGNATURE, Vector};
            let algebra = clifford_kit::generic::Algebra::from(SIGNATURE);
            let mut rng = Rng::with_seed(12);
            for size in [0.0, 1e-200, 1e-9, 0.02, 0.3, 0.6, 2.0] {
                let b = Bivector::from_array(uniform(&mut rng, size));
                let (rotor, full) = (b.exp(), Multivector::from(b));
                let tolerance = 1e-13 * norm(&rotor.to_array()).powi(2);
                macro_rules! close {
                    ($found:expr, $expected:expr) => {
                        let [found, expected] = [Multivector::from($found), Multivector::from($expected)];
                        assert_close(found.as_slice(), expected.as_slice(), tolerance, SIGNATURE)
                    };
                }
                let reference = algebra.from_fn(|mask| full[mask]).exp();
                close!(rotor, Multivector::from_fn(|mask| reference[mask]));
                close!(rotor * rotor.inverse(), 1.0);
                if size < 1.0 {
                    close!(rotor.ln().unwrap(), b);
                    close!(rotor.sqrt().unwrap(), (b / 2.0).exp());
                }
                if size < 0.5 {
                    let start = Bivector::from_array(uniform(&mut rng, 0.5)).exp();
                    close!(start.slerp(start * rotor, 0.25).unwrap(), start * (b / 4.0).exp());
                    close!(start.slerp(-(start * rotor), 0.25).unwrap(), start * (b / 4.0).exp());
                }

                let (v, x) = (Vector::from_array(uniform(&mut rng, 1.0)), Multivector::from_array(uniform(&mut rng, 1.0)));
                let plane = x.bivector_part();
                close!(rotor.transform(v), rotor * v * rotor.reverse());
                close!(rotor.transform(&plane), rotor * plane * rotor.reverse());
                close!(rotor.transform(x), rotor * x * rotor.reverse());
                close!(v.reflect(x).unwrap() * (v | v), v * x.grade_involution() * v);
                let mut many = [v; 37];
                rotor.transform_slice(&mut many);
                for image in many {
                    close!(image, rotor.transform(v));
                }

                // A drifted rotor is no versor, in particular with a part of grade 4 in R̃·R.
                let drifted = (rotor * (1.0 + Even::from_array(uniform(&mut rng, 0.01))) * 1e30).normalized().unwrap();
                close!(drifted * drifted.reverse(), 1.0);
                close!(drifted * v * drifted.reverse(), drifted.transform(v));
                close!((rotor * 1e-200).normalized().unwrap(), rotor);

                let turned = Rotor::from_vectors(v, rotor.transform(v) * 3.0).unwrap();
                let conditioning = (norm(&v.to_array()).powi(2) / (v | v).abs()).powi(2);
                assert_close(&turned.transform(v).to_array(), &rotor.transform(v).to_array(), tolerance * conditioning, SIGNATURE);
            }
            assert_eq!(Even::<f64>::ZERO.normalized(), Err(Error::Singular));
            assert_eq!((Even::ONE * f64::NAN).normalized(), Err(Error::NotFinite));
            assert_eq!((-Rotor::<f64>::IDENTITY).ln(), Err(Error::NoPrincipalValue));
            assert_eq!((-Rotor::<f64>::IDENTITY).sqrt(), Err(Error::NoPrincipalValue));
        }
    )*};
}

laws!(cl2_0 cl1_1 cl3_0 cl0_3 cl2_0_1 cl4_0 cl1_3 cl2_2 cl3_0_1 cl4_1 cl5_0 cl3_1_1 cl6_0 cl3_3 cl2_2_2);

#[test]
fn hard_inputs_satisfy_the_defining_equations() {
    for subject in
        rotor_subjects!(cl1_1 cl2_1 cl2_0_1 cl0_0_3 cl4_0 cl2_2 cl1_1_2 cl3_2 shuffled cl5_1 cl4_2 cl3_3)
    {
        let rounds = [200, 200, 40, 10, 4][subject.signature.dimension() - 2];
        sweep(&subject, if cfg!(debug_assertions) { rounds } else { 50 * rounds }, 22);
    }
}

#[test]
fn slerp_reaches_a_double_half_turn() {
    use cl4_0::{Bivector, Rotor, SIGNATURE};
    let to = Bivector { e12: FRAC_PI_2, e34: FRAC_PI_2, ..Bivector::ZERO }.exp();
    let [middle, end] = [0.5, 1.0].map(|t| Rotor::IDENTITY.slerp(to, t).unwrap());
    assert_close(&(middle * middle).to_array(), &end.to_array(), 4e-15, SIGNATURE);
    assert_close(&(end * end.e1234.signum()).to_array(), &to.to_array(), 1e-15, SIGNATURE);
}

#[test]
fn a_large_boost_is_its_own_nearest_rotor() {
    use cl4_2::{Bivector, SIGNATURE};
    let rotor = Bivector { e16: 10.0, e23: 0.3, ..Bivector::ZERO }.exp();
    assert_close(&rotor.normalized().unwrap().to_array(), &rotor.to_array(), 1e-15, SIGNATURE);
    let single = Bivector { e16: 10.0_f32, e23: 0.3, ..Bivector::ZERO }.exp().normalized().unwrap();
    assert_close(&single.map(f64::from).to_array(), &rotor.to_array(), 1e-6, SIGNATURE);
}

#[test]
fn opposite_vectors_give_a_half_turn() {
    use cl3_0::{Rotor, SIGNATURE, Vector};
    let mut rng = Rng::with_seed(13);
    for gap in [0.0, 1e-300, 1e-17, 1e-16, 1e-15, 1e-12, 1e-8, 1e-4, 0.5] {
        for from in [Vector::new(1.0, 0.0, 0.0), Vector::from_array(uniform(&mut rng, 1.0))] {
            let to = Vector::from_array(uniform(&mut rng, gap)) - from;
            let rotor = Rotor::from_vectors(from * 1e200, to * 1e-200).unwrap();
            assert_close(
                &(rotor.transform(from) / from.norm()).to_array(),
                &(to / to.norm()).to_array(),
                2e-15,
                SIGNATURE,
            );
            assert!((rotor.norm() - 1.0).abs() < 1e-15 && rotor.scalar >= -1e-15);
        }
    }
    let e1 = Vector::new(1.0, 0.0, 0.0);
    assert_eq!(Rotor::from_vectors(e1, -e1).unwrap().scalar, 0.0);
    assert_eq!(Rotor::from_vectors(Vector::ZERO, e1), Err(Error::Singular));
    assert_eq!(Rotor::from_vectors(e1, e1 * f64::INFINITY), Err(Error::NotFinite));
}

#[test]
fn no_rotor_leaves_a_light_cone_or_its_sheet() {
    use cl1_3::{Rotor, Vector};
    let (time, space) = (Vector::new(2.0, 1.0, 0.0, 0.0), Vector::new(3.0, 4.0, 0.0, 0.0));
    assert_eq!(Rotor::from_vectors(time, space), Err(Error::NotAVersor));
    assert_eq!(Rotor::from_vectors(time, -time), Err(Error::NotAVersor));
    assert_eq!(Rotor::from_vectors(time, Vector::new(1.0, 1.0, 0.0, 0.0)), Err(Error::Singular));
    let image = Rotor::from_vectors(space, -space).unwrap().transform(space);
    assert_close(&image.to_array(), &(-space).to_array(), 1e-14, cl1_3::SIGNATURE);
    assert_eq!(cl1_1::Even::new(0.0, 1.0).normalized(), Err(Error::NotAVersor));
    // X̃·X has one positive eigenvalue and one negative.
    let mixed = cl2_2::Even { scalar: 1.0, e13: 1.5, e24: 1.0, ..cl2_2::Even::ZERO };
    assert_eq!(mixed.normalized(), Err(Error::NotAVersor));
}

#[test]
fn translations_and_screws_have_finite_logarithms() {
    use cl3_0_1::{Bivector, Rotor, SIGNATURE};
    let step = Bivector { e01: -5.0, ..Bivector::ZERO };
    assert_eq!(step.exp().ln(), Ok(step));
    assert_eq!(Rotor::IDENTITY.slerp(step.exp(), 0.5), Ok((step / 2.0).exp()));
    for (angle, distance) in [(1e-12, 10.0), (1e-4, 1e9), (PI / 2.0, 3.0), (3.0, 1e-9), (3.1, 100.0)] {
        let screw = Bivector { e12: angle, e03: distance, e01: 1.0, ..Bivector::ZERO };
        assert_close(&screw.exp().ln().unwrap().to_array(), &screw.to_array(), 1e-11, SIGNATURE);
    }
}

#[test]
fn isoclinic_and_large_rotations() {
    use cl4_0::{Bivector, SIGNATURE};
    for (first, second) in [(0.7, 0.7), (0.7, -0.7), (0.7, 0.7 + 1e-9), (100.0, 3.0), (1e-9, 2.0)] {
        let plane = |e12, e34| Bivector { e12, e34, ..Bivector::ZERO };
        let expected = plane(first, 0.0).exp() * plane(0.0, second).exp();
        assert_close(&plane(first, second).exp().to_array(), &expected.to_array(), 1e-13, SIGNATURE);
        assert_close(&expected.ln().unwrap().exp().to_array(), &expected.to_array(), 1e-13, SIGNATURE);
    }
}
