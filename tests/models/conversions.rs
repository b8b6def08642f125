use clifford_kit::Error;
use fastrand::Rng;
use glam::{Affine3A, DAffine2, DAffine3, DMat3, DMat4, DQuat, DVec3, Quat, Vec3A};
use nalgebra::{Isometry2, Isometry3, Matrix3, Matrix4, Point2, Point3, Rotation3, UnitQuaternion, Vector3};

use crate::space::{Rotor, Vector};
use crate::{assert_near, assert_within, coordinates, pga2, pga3, position, turns};

/// The value after a trip through each of the foreign types.
macro_rules! round_trips {
    ($value:expr => $($Foreign:ty),*) => {
        [$(<$Foreign>::from($value).try_into().unwrap()),*]
    };
}

#[test]
fn a_converted_rotor_turns_alike() {
    let mut rng = Rng::with_seed(15);
    for (axis, angle) in turns(&mut rng) {
        let (rotor, v) =
            (Rotor::from_axis_angle(axis.into(), angle).unwrap(), Vector::from(position(&mut rng)));
        let image = rotor.transform(v);
        assert_near(DQuat::from(rotor) * DVec3::from(v), image);
        assert_near(DMat3::from(rotor) * DVec3::from(v), image);
        assert_near(Vector::from(UnitQuaternion::from(rotor) * Vector3::from(v)), image);
        assert_near(Rotation3::from(rotor) * Vector3::from(v), image);
        assert_near(Matrix3::from(rotor) * Vector3::from(v), image);
        assert_eq!(mint::Quaternion::from(rotor).s, rotor.scalar);
        assert_near(mint::ColumnMatrix3::from(rotor).y, DMat3::from(rotor).col(1));
        assert_near(mint::RowMatrix3::from(rotor).y, DMat3::from(rotor).row(1));
        assert_eq!(Vector::from(mint::Vector3::from(v)), v);
        let back: [Rotor<f64>; _] = round_trips!(rotor => DQuat, DMat3, UnitQuaternion<f64>, Rotation3<f64>,
            Matrix3<f64>, mint::Quaternion<f64>, mint::RowMatrix3<f64>, mint::ColumnMatrix3<f64>);
        back.iter().for_each(|back| assert_near(back.transform(v), image));
    }
}

#[test]
fn a_converted_motor_of_space_moves_alike() {
    let mut rng = Rng::with_seed(16);
    for (axis, angle) in turns(&mut rng) {
        let motor = pga3::Motor::from_translation(coordinates(&mut rng))
            * pga3::Motor::from_axis_angle(axis.into(), angle).unwrap();
        let p = pga3::Point::from(position(&mut rng));
        let image = motor.transform(p);
        assert_near(DAffine3::from(motor).transform_point3(p.into()), image);
        assert_near(DMat4::from(motor).transform_point3(p.into()), image);
        assert_near(pga3::Point::from(Isometry3::from(motor) * Point3::from(p)), image);
        assert_near(Matrix4::from(motor).transform_point(&p.into()), image);
        assert_eq!(pga3::Point::from(mint::Point3::from(p)), p);
        let back: [pga3::Motor<f64>; _] = round_trips!(motor => DAffine3, DMat4, Isometry3<f64>, Matrix4<f64>,
            mint::RowMatrix4<f64>, mint::ColumnMatrix4<f64>);
        back.iter().for_each(|back| assert_near(back.transform(p), image));
    }
}

#[test]
fn a_converted_motor_of_the_plane_moves_alike() {
    let mut rng = Rng::with_seed(17);
    for (_, angle) in turns(&mut rng) {
        let motor = pga2::Motor::from_translation(coordinates(&mut rng)) * pga2::Motor::from_angle(angle);
        let p = pga2::Point::from_array(coordinates(&mut rng));
        let image = motor.transform(p);
        assert_near(DAffine2::from(motor).transform_point2(p.into()), image);
        assert_near(DMat3::from(motor).transform_point2(p.into()), image);
        assert_near(pga2::Point::from(Isometry2::from(motor) * Point2::from(p)), image);
        assert_eq!(pga2::Point::from(mint::Point2::from(p)), p);
        let back: [pga2::Motor<f64>; _] = round_trips!(motor => DAffine2, DMat3, Isometry2<f64>, Matrix3<f64>,
            mint::RowMatrix3<f64>, mint::ColumnMatrix3<f64>);
        back.iter().for_each(|back| assert_near(back.transform(p), image));
    }
}

#[test]
fn single_precision_converts_too() {
    let mut rng = Rng::with_seed(18);
    for (axis, angle) in turns(&mut rng) {
        let (quat, p) = (Quat::from_axis_angle(axis.as_vec3(), angle as f32), position(&mut rng).as_vec3a());
        let affine = Affine3A::from_rotation_translation(quat, position(&mut rng).as_vec3());
        let turned = Rotor::try_from(quat).unwrap().transform(Vector::from(p));
        assert_within(Vec3A::from(turned).as_dvec3(), (quat * p).as_dvec3(), 1e-5);
        let moved = pga3::Motor::try_from(affine).unwrap().transform(pga3::Point::from(p));
        assert_within(Vec3A::from(moved).as_dvec3(), affine.transform_point3a(p).as_dvec3(), 1e-5);
        assert!(pga3::Motor::try_from(affine.as_daffine3()).is_ok());
    }
}

#[test]
fn foreign_values_that_are_not_rigid_are_refused() {
    assert_eq!(Rotor::try_from(DQuat::from_array([0.0; 4])), Err(Error::Singular));
    assert_eq!(Rotor::try_from(Quat::NAN), Err(Error::NotFinite));
    assert_eq!(Rotor::try_from(-Matrix3::<f64>::identity()), Err(Error::NotAVersor));
    assert_eq!(pga3::Motor::try_from(DAffine3::from_scale(DVec3::splat(2.0))), Err(Error::NotAVersor));
    assert_eq!(pga2::Motor::try_from(mint::RowMatrix3::from([[1.0; 3]; 3])), Err(Error::NotAVersor));
}
