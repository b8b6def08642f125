//! The `_slice` form is the function at each index.

use clifford_kit::{BatchError, Error, Soa};

use crate::motor;
use crate::pga::{self, Direction, HomogeneousPoint, Mirror, Plane, Point};

fn points(len: usize) -> Vec<Point<f64>> {
    (0..len).map(|index| index as f64).map(|x| Point::new(x.sin(), x.cos(), x / 7.0)).collect()
}

#[test]
fn it_gives_the_same_bits_at_every_length() {
    for len in 0..70 {
        let (points, floor, m) = (points(len), Plane::new(0.5, 0.0, 0.1, 1.0), motor());
        let lights: Vec<_> = points.iter().map(|point| pga::carry(m, *point)).collect();
        let mut out = vec![HomogeneousPoint::default(); len];
        pga::shadow_slice(&lights, &points, floor, &mut out).unwrap();
        assert!((0..len).all(|index| out[index] == pga::shadow(lights[index], points[index], floor)));

        let narrow: Vec<_> =
            points.iter().map(|point| Point::from_array(point.to_array().map(|x| x as f32))).collect();
        let (m, mut out) = (pga::Motor::from_even_unchecked(m.map(|x| x as f32)), narrow.clone());
        pga::carry_slice(m, &narrow[..], &mut out).unwrap();
        assert!((0..len).all(|index| out[index] == pga::carry(m, narrow[index])));
    }
}

#[test]
fn an_operand_is_any_slice_or_one_value() {
    let (one, mut out) = (Direction::new(1, 2, 3), [Direction::default(); 2]);
    pga::scaled_slice(one, &[2, 3], &mut out).unwrap();
    assert_eq!(out, [Direction::new(2, 4, 6), Direction::new(3, 6, 9)]);
    pga::scaled_slice(&[one; 2], -1, &mut out).unwrap();
    assert_eq!(out, [Direction::new(-1, -2, -3); 2]);

    let mut out = [Point::default(); 1];
    Mirror::foot_slice(Mirror::new(1, 0, 0, 5), &vec![Point::new(1, 2, 3)], &mut out).unwrap();
    assert_eq!(out, [Point::new(5, 2, 3)]);
}

#[test]
fn declared_types_go_into_a_soa_and_onto_all_cores() {
    let points = points(5_003);
    let mirrors: Soa<_> = points.iter().map(|point| Mirror::new(point.x, point.y, 0.0, point.z)).collect();
    let (mut tiled, mut plain) = (Soa::zeros(points.len()), points.clone());
    Mirror::foot_slice(&mirrors, &points, &mut tiled).unwrap();
    Mirror::par_foot_slice(&mirrors, &points, &mut plain).unwrap();
    let feet: Vec<_> = mirrors.iter().zip(&points).map(|(mirror, point)| mirror.foot(*point)).collect();
    assert!(plain == feet && tiled.iter().eq(feet));
}

#[test]
fn unequal_lengths_leave_the_output_alone() {
    let mut out = points(3);
    assert_eq!(
        pga::carry_slice(motor(), &points(4), &mut out),
        Err(Error::LengthMismatch { expected: 3, found: 4 })
    );
    assert_eq!(
        pga::carry_slice(&[motor(); 2], &points(3), &mut out),
        Err(Error::LengthMismatch { expected: 3, found: 2 })
    );
    let refusal = pga::mirrored_slice(Plane::new(0.0, 1.0, 0.0, 0.0), &points(2), &mut out);
    assert_eq!(refusal, Err(BatchError::Refused(Error::LengthMismatch { expected: 3, found: 2 })));
    assert_eq!(out, points(3));
}

#[test]
fn a_failure_spoils_only_its_own_element() {
    let planes =
        [Plane::new(0.0, 2.0, 0.0, 0.0), Plane::new(1.0, 0.0, 0.0, 0.0), Plane::new(0.0, 0.0, 1.0, 0.0)];
    let mut out = [Point::<f64>::default(); 3];
    let failure = pga::mirrored_slice(&planes, Point::new(1.0, 2.0, 3.0), &mut out);
    assert_eq!(failure, Err(BatchError::Elements { index: 1, error: Error::Singular, count: 1 }));
    assert_eq!([out[0], out[2]], [Point::new(-1.0, 2.0, 3.0), Point::new(1.0, -2.0, 3.0)]);
    assert!(out[1].to_array().iter().all(|x| x.is_nan()));
}
