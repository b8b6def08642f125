use std::f64::consts::{FRAC_PI_2, PI};

use clifford_kit::{Error, clifford};
use fastrand::Rng;
use glam::{DMat3, DQuat, DVec3};
use nalgebra::{Unit, UnitQuaternion, Vector3};

use crate::space::{Rotor, Vector};
use crate::{assert_near, common, position, turns};

#[test]
fn a_turn_is_that_of_glam_and_nalgebra() {
    let mut rng = Rng::with_seed(1);
    for (axis, angle) in turns(&mut rng) {
        let rotor = Rotor::from_axis_angle((3.0 * axis).into(), angle).unwrap();
        let (quat, v) = (DQuat::from_axis_angle(axis, angle), position(&mut rng));
        let unit = UnitQuaternion::from_axis_angle(&Unit::new_normalize(axis.to_array().into()), angle);
        assert_near(rotor.transform(Vector::from(v)), quat * v);
        assert_near(rotor.transform(Vector::from(v)), unit * Vector3::from(v.to_array()));
        assert_near(rotor.to_quaternion(), quat);
        for (index, row) in rotor.to_matrix().into_iter().enumerate() {
            assert_near(row, DMat3::from_quat(quat).row(index));
        }
    }
}

#[test]
fn rotors_compose_as_quaternions_do() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..50 {
        let [a, b] = [(); 2].map(|()| crate::coordinates::<4>(&mut rng));
        let product = Rotor::from_quaternion(a).unwrap() * Rotor::from_quaternion(b).unwrap();
        assert_near(product.to_quaternion(), (DQuat::from_array(a) * DQuat::from_array(b)).normalize());
    }
}

#[test]
fn every_form_returns_the_rotor_up_to_sign() {
    for (axis, angle) in turns(&mut Rng::with_seed(3)) {
        let rotor = Rotor::from_axis_angle(axis.into(), angle).unwrap();
        let (found_axis, found_angle) = rotor.to_axis_angle();
        assert!((0.0..=PI).contains(&found_angle));
        assert_near([DVec3::from(found_axis).length()], [1.0]);
        for back in [
            Rotor::from_axis_angle(found_axis, found_angle),
            Rotor::from_quaternion(rotor.to_quaternion()),
            Rotor::from_matrix(rotor.to_matrix()),
        ] {
            let back = back.unwrap();
            let sign = back.scalar_product(rotor.reverse()).signum();
            assert_near(back.to_even() * sign, rotor.to_even());
        }
    }
}

#[test]
fn tiny_angles_keep_their_digits() {
    let axis = DVec3::new(2.0, -3.0, 6.0) / 7.0;
    for angle in [1e-6, 1e-12, 1e-200] {
        let rotor = Rotor::from_axis_angle(axis.into(), angle).unwrap();
        let (found_axis, found) = Rotor::from_matrix(rotor.to_matrix()).unwrap().to_axis_angle();
        assert!(common::relative_error(&[found], &[angle]) < 1e-14);
        assert_near(found_axis, axis);
    }
}

#[test]
fn the_length_of_an_axis_does_not_matter() {
    let expected = Rotor::from_axis_angle([1.0, 1.0, 0.0], 1.0).unwrap();
    for scale in [5e-324, 1e-200, 1e200, f64::MAX] {
        assert_near(Rotor::from_axis_angle([scale, scale, 0.0], 1.0).unwrap().to_even(), expected.to_even());
    }
}

#[test]
fn what_is_no_rotation_is_refused() {
    assert_eq!(Rotor::from_axis_angle([0.0; 3], 1.0), Err(Error::Singular));
    assert_eq!(Rotor::from_axis_angle([f64::NAN, 0.0, 1.0], 1.0), Err(Error::NotFinite));
    assert_eq!(Rotor::from_axis_angle([1.0; 3], f64::INFINITY), Err(Error::NotFinite));
    assert_eq!(Rotor::from_quaternion([0.0; 4]), Err(Error::Singular));
    let shear = DMat3::from_cols(DVec3::X, DVec3::new(0.01, 1.0, 0.0), DVec3::Z);
    let diagonals = [[1.0, 1.0, -1.0], [-1.0; 3], [1.01; 3], [0.0; 3], [f64::MAX; 3]];
    for matrix in diagonals.map(|diagonal| DMat3::from_diagonal(diagonal.into())).into_iter().chain([shear]) {
        assert_eq!(Rotor::from_matrix(matrix.to_cols_array_2d()), Err(Error::NotAVersor));
    }
    assert_eq!(Rotor::from_matrix([[f64::NAN; 3]; 3]), Err(Error::NotFinite));
}

#[test]
fn a_model_follows_the_metric_whatever_the_numbering() {
    clifford!(3, 0, first_index = 0, name = FromZero);
    clifford!(metric = [0, 1, 1], first_index = 1, name = FromOne);

    let rotor = from_zero::Rotor::from_axis_angle([0.0, 0.0, 1.0], FRAC_PI_2).unwrap();
    assert_near(rotor.transform(from_zero::Vector { e0: 1.0, e1: 0.0, e2: 0.0 }), DVec3::Y);
    let motor = from_one::Motor::from_translation([1.0, 2.0]) * from_one::Motor::from_angle(FRAC_PI_2);
    assert_near(motor.transform(from_one::Point::new(1.0, 0.0)), [1.0, 3.0]);
}
