use clifford_kit::{Elementary, Error};
use num_dual::{Dual, Dual2_64, Dual32, Dual64, HyperDual64};
use rand::RngExt;

use crate::{cl1_3, cl3_0, cl3_0_1, cl4_3, distance, seeded};

#[test]
fn the_inverse_has_its_first_and_second_derivatives() {
    let mut rng = seeded(1);
    macro_rules! check {
        ($($algebra:ident),*) => {$({
            type M = $algebra::Multivector<f64>;
            // The second has derivatives on blades whose value is zero, which must not be skipped.
            for a in [rng.random::<M>() + 20.0, M::E1 + 3.0] {
                let (b, x) = (rng.random::<M>(), a.inverse().unwrap());
                let path = $algebra::Multivector::from_fn(|mask| Dual2_64::new(a[mask], b[mask], 0.0));
                let found = path.inverse().unwrap();
                assert!(distance(found.map(|dual| dual.v1).as_slice(), (-x * b * x).as_slice()) < 1e-12);
                let second = x * b * x * b * x * 2.0;
                assert!(distance(found.map(|dual| dual.v2).as_slice(), second.as_slice()) < 1e-11);
                let square = (path * path).map(|dual| dual.v1);
                assert!(distance(square.as_slice(), (a * b + b * a).as_slice()) < 1e-11);
            }
        })*};
    }
    check!(cl3_0, cl3_0_1, cl4_3);
}

#[test]
fn a_derivative_that_is_not_finite_is_an_error() {
    let a = cl3_0::Multivector::from(Dual64::new(1.0, f64::NAN));
    assert_eq!(a.inverse().unwrap_err(), Error::NotFinite);
}

#[test]
fn exp_and_ln_have_their_derivatives_at_the_identity_and_away_from_it() {
    let plane: cl1_3::Bivector<f64> = seeded(2).random();
    for at in [0.0, 0.7] {
        let rotor = (Dual2_64::new(at, 1.0, 0.0) * plane.map(Dual2_64::from_re)).exp();
        let first = plane * (plane * at).exp();
        assert!(distance(&rotor.map(|dual| dual.v1).to_array(), &first.to_array()) < 1e-13);
        assert!(distance(&rotor.map(|dual| dual.v2).to_array(), &(plane * first).to_array()) < 1e-13);
        let back = rotor.ln().unwrap();
        assert!(distance(&back.map(|dual| dual.v1).to_array(), &plane.to_array()) < 1e-12);
        assert!(distance(&back.map(|dual| dual.v2).to_array(), &[0.0; 6]) < 1e-11);
    }
}

#[test]
fn the_angle_has_its_derivative_on_both_axes() {
    for angle in [0.0, 1.0, 2.0, -1.0].map(|quarters| quarters * std::f64::consts::FRAC_PI_2) {
        let (y, x) = (angle.sin().round(), angle.cos().round());
        let found = Elementary::atan2(Dual64::new(y, x), Dual64::new(x, -y));
        assert_eq!((found.re, found.eps), (angle, 1.0));
    }
}

#[test]
fn single_precision_mixed_and_nested_duals_are_scalars() {
    let reciprocal = cl3_0::Multivector::from(Dual32::new(2.0, 1.0)).inverse().unwrap();
    assert_eq!(reciprocal[0].eps, -0.25);
    let mixed = cl3_0::Multivector::E1 * HyperDual64::new(2.0, 1.0, 1.0, 0.0);
    assert_eq!(mixed.inverse().unwrap()[1].eps1eps2, 0.25);
    let nested = cl3_0::Multivector::E1 * Dual::new(Dual64::new(2.0, 1.0), Dual64::from_re(1.0));
    assert_eq!(nested.inverse().unwrap()[1].eps.eps, 0.25);
}
