//! Each kind of element, against plain coordinates.

use std::f64::consts::{PI, TAU};

use clifford_kit::picture::Draw;
use fastrand::Rng;
use glam::{DQuat, DVec2, DVec3};

use super::{BLUR, INK, Picture, Projection, assert_follows, assert_same_points, calibrated, distance_to};
use crate::{cga, pga2, pga3, position, space};

fn drawn(is_spatial: bool, element: impl Draw) -> (Picture, Projection) {
    calibrated(is_spatial, move |scene| _ = scene.draw(element).color(INK))
}

fn up(position: DVec3) -> cga::Point {
    cga::Point::up(position.into())
}

fn point(position: DVec3) -> pga3::Point {
    position.to_array().into()
}

fn flat(position: DVec3) -> pga2::Point {
    pga2::Point::new(position.x, position.y)
}

fn circle(center: DVec3, normal: DVec3, radius: f64) -> impl Fn(f64) -> DVec3 {
    let start = normal.normalize().any_orthonormal_vector() * radius;
    move |turns| center + DQuat::from_axis_angle(normal.normalize(), TAU * turns) * start
}

#[test]
fn points_in_every_form() {
    let [a, b] = [1, 2].map(|seed| position(&mut Rng::with_seed(seed)));
    let forms: [&dyn Draw; 8] = [
        &point(a),
        &(point(a).to_homogeneous() * -1e-200),
        &pga3::Multivector::from(point(a).to_homogeneous()),
        &pga3::Point::from_array(a.as_vec3().to_array()),
        &(up(a) * 3.0),
        &cga::FlatPoint::from_position(a.into()),
        &cga::Shape::Point { position: a.to_array() },
        &a.to_array(),
    ];
    let (picture, pixel) = drawn(true, forms);
    assert_same_points(&picture.dots(INK), &[pixel(a); 8]);

    let (picture, pixel) = drawn(false, [&flat(a) as &dyn Draw, &(flat(b).to_homogeneous() * -2.0)]);
    assert_same_points(&picture.dots(INK), &[pixel(a), pixel(b)]);

    let (picture, pixel) = drawn(true, (up(a) ^ up(b)).to_dual_form());
    assert_same_points(&picture.dots(INK), &[pixel(b), pixel(a)]);
}

#[test]
fn lines_cross_the_picture_through_their_points_and_show_their_direction() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..5 {
        let [a, b] = [(); 2].map(|()| position(&mut rng));
        let conformal = (up(a) ^ up(b) ^ cga::Point::infinity()).to_dual_form();
        let lines: [(bool, &dyn Draw); 3] =
            [(false, &(flat(a) & flat(b))), (true, &(point(a) & point(b))), (true, &conformal)];
        for (is_spatial, line) in lines {
            let (picture, pixel) = calibrated(is_spatial, |scene| {
                scene.draw(line).color(INK);
                scene.draw([flat(a), flat(b)]);
                scene.draw(if is_spatial { vec![point(a), point(b)] } else { vec![] });
            });
            let ends = picture.outline();
            assert!([a, b].iter().all(|&on| distance_to(ends, pixel(on)) < BLUR));
            assert!(ends.iter().all(|&end| end.min(picture.size - end).min_element() == 0.0));
            assert!(picture.heading().dot((pixel(b) - pixel(a)).normalize()) > 0.99);
            assert!(picture.outlines().all(|path| !path.is_dashed));
        }
    }
}

#[test]
fn a_planes_patch_lies_in_the_plane() {
    let (normal, offset) = (DVec3::new(1.0, -2.0, 2.0) / 3.0, 1.5);
    let projective = pga3::Plane::from_normal_offset(normal.into(), offset).unwrap() * -3.0;
    let conformal = cga::Plane::from_normal_offset(normal.into(), offset).unwrap();
    for plane in [&projective as &dyn Draw, &conformal, &conformal.to_outer_form()] {
        // Seen from its edge, it is a stroke through its foot.
        for sight in <[DVec3; 2]>::from(normal.any_orthonormal_pair()) {
            let (picture, pixel) = calibrated(true, |scene| {
                scene.look_along(sight.to_array(), normal.to_array()).draw(plane).color(INK);
            });
            let (corners, foot) = (picture.outline(), pixel(normal * offset));
            assert!(corners.iter().all(|corner| (corner.y - foot.y).abs() < BLUR));
            assert!(corners.iter().any(|corner| corner.distance(corners[0]) > 100.0));
        }
    }
}

#[test]
fn circles_and_spheres() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..3 {
        let (center, normal, radius) = (position(&mut rng), position(&mut rng), 0.5 + rng.f64());
        let (picture, pixel) =
            drawn(true, cga::Circle::from_center_normal_radius(center.into(), normal.into(), radius));
        assert_follows(picture.outline(), |turns| pixel(circle(center, normal, radius)(turns)));

        for is_imaginary in [false, true] {
            let square = if is_imaginary { -radius * radius } else { radius * radius };
            let (picture, pixel) = drawn(true, up(center) - cga::Point::infinity() * (square / 2.0));
            // The squares of the axes' images add up to those of the two sides of a unit square.
            let axes = DVec3::AXES.map(|axis| pixel(axis).distance_squared(pixel(DVec3::ZERO)));
            let reach = radius * (axes.iter().sum::<f64>() / 2.0).sqrt();
            assert_follows(picture.outline(), |turns| pixel(center) + DVec2::from_angle(TAU * turns) * reach);
            assert!(picture.outlines().all(|path| path.is_dashed == is_imaginary));
            assert_eq!(picture.has_text("imaginary"), is_imaginary);
        }
    }
}

#[test]
fn shapes_that_miss_each_other_meet_in_marked_ones() {
    let ball = |x| cga::Sphere::from_center_radius([x, 0.0, 0.0], 3.0).unwrap();
    let (picture, pixel) = drawn(true, ball(-5.0) ^ ball(5.0));
    assert_follows(picture.outline(), |turns| pixel(circle(DVec3::ZERO, DVec3::X, 4.0)(turns)));
    assert!(picture.has_text("imaginary") && picture.outlines().all(|path| path.is_dashed));

    let (picture, pixel) =
        drawn(true, ball(5.0) ^ cga::Line::from_point_direction([0.0; 3], [0.0, 0.0, 1.0]).unwrap());
    let mut rings = picture.dots(INK);
    rings.sort_by(|a, b| a.y.total_cmp(&b.y));
    assert_same_points(&rings, &[pixel(4.0 * DVec3::Z), pixel(-4.0 * DVec3::Z)]);
    assert!(
        picture.has_text("imaginary") && picture.dots.iter().all(|dot| dot.is_ring == (dot.color == INK))
    );
}

#[test]
fn vectors_are_arrows_and_bivectors_are_discs_of_their_area_and_sense() {
    let [a, b, tail] = [5, 6, 7].map(|seed| position(&mut Rng::with_seed(seed)));
    let vector = |step: DVec3| space::Vector::from_array(step.to_array());
    for step in [&vector(a) as &dyn Draw, &pga3::Direction::from_array(a.to_array())] {
        let (picture, pixel) = calibrated(true, |scene| _ = scene.draw(step).at(point(tail)).color(INK));
        assert_same_points(picture.outline(), &[pixel(tail), pixel(tail + a)]);
        assert!(picture.heading().dot((pixel(a) - pixel(DVec3::ZERO)).normalize()) > 0.99);
    }
    for (a, b) in [(a, b), (b, a)] {
        let (picture, pixel) = drawn(true, vector(a) ^ vector(b));
        let rim = circle(DVec3::ZERO, a.cross(b), (a.cross(b).length() / PI).sqrt());
        assert_follows(picture.outline(), |turns| pixel(rim(turns)));
        let center = pixel(DVec3::ZERO);
        let tip = picture.paths.last().unwrap().stretches[0][0];
        assert!(
            (tip - center).perp_dot(picture.heading()) * (pixel(a) - center).perp_dot(pixel(b) - center)
                > 0.0
        );
    }
}

#[test]
fn what_is_at_infinity_or_no_line_is_marked() {
    let step = DVec3::new(-3.0, 1.0, 0.0);
    let ideal = flat(step).to_homogeneous() - flat(DVec3::ZERO).to_homogeneous();
    for direction in [&pga2::Direction::new(step.x, step.y) as &dyn Draw, &ideal] {
        let (picture, pixel) = drawn(false, direction);
        assert!(picture.heading().dot((pixel(step) - pixel(DVec3::ZERO)).normalize()) > 0.99);
        assert!(picture.has_text("∞") && picture.outlines().all(|path| path.is_dashed));
    }
    let axis = point(DVec3::X) & point(DVec3::X + DVec3::Z);
    let (picture, pixel) = drawn(true, pga3::Motor::from_screw(axis, 1.0, 2.0).unwrap().ln());
    assert!(distance_to(picture.outline(), pixel(DVec3::X)) < BLUR);
    assert!(picture.has_text("screw") && picture.outlines().all(|path| path.is_dashed));
}

#[test]
fn a_motors_path_is_its_screw_and_the_motor_is_its_axes() {
    let (through, axis, start) =
        (DVec3::new(1.0, 2.0, 0.0), DVec3::new(2.0, -1.0, 2.0) / 3.0, DVec3::new(3.0, 1.0, 1.0));
    let helix = |from: DVec3, t: f64| {
        through + DQuat::from_axis_angle(axis, 5.0 * t) * (from - through) + axis * 2.0 * t
    };
    let motor = pga3::Motor::from_screw(point(through) & point(through + axis), 5.0, 2.0).unwrap();
    let conformal = cga::Rotor::from_motion(motor).unwrap();

    let (picture, pixel) = calibrated(true, |scene| _ = scene.path(motor, point(start)).color(INK));
    assert_follows(picture.outline(), |t| pixel(helix(start, t)));
    let (picture, pixel) = calibrated(true, |scene| _ = scene.path(conformal, up(start)).color(INK));
    assert_follows(picture.outline(), |t| pixel(helix(start, t)));

    let turn = |t: f64| DQuat::from_rotation_z(2.0 * t) * start;
    let (picture, pixel) =
        calibrated(false, |scene| _ = scene.path(pga2::Motor::from_angle(2.0), flat(start)).color(INK));
    assert_follows(picture.outline(), |t| pixel(turn(t)));
    let rotor = space::Rotor::from_axis_angle([0.0, 0.0, 1.0], 2.0).unwrap();
    let (picture, pixel) =
        calibrated(true, |scene| _ = scene.path(rotor, space::Vector::from_array(start.into())).color(INK));
    assert_follows(picture.outline(), |t| pixel(turn(t)));

    for pose in [&motor as &dyn Draw, &conformal] {
        let (picture, pixel) = drawn(true, pose);
        let arrows: Vec<_> = picture.outlines().flat_map(|path| path.stretches.concat()).collect();
        let expected = DVec3::AXES.map(|axis| [DVec3::ZERO, axis].map(|end| pixel(helix(end, 1.0))));
        assert_same_points(&arrows, expected.as_flattened());
    }
}

#[test]
fn the_grids_numbers_stand_at_their_coordinates() {
    for (center, step) in [(0.0, 1.0), (5e6, 0.001), (-3e-20, 1e-21), (1e300, 2e299)] {
        let mut scene = clifford_kit::picture::Scene::new();
        scene
            .draw([[center - 3.0 * step, center - 2.0 * step], [center + 3.0 * step, center + 2.0 * step]])
            .color(INK);
        let picture = Picture::of(&scene);
        let [low, high] = picture.dots(INK)[..] else { panic!("two dots") };
        let scale = (high.x - low.x) / 6.0;
        for (text, place) in &picture.texts {
            let offset = (text.parse::<f64>().unwrap() - center) / step * scale;
            // A number on the left has its baseline a little below its line.
            let miss = (low.midpoint(high) + DVec2::new(offset, 3.85 - offset) - *place).abs();
            let is_moved_in = place.x.min(picture.size.x - place.x) < 4.0 * text.len() as f64;
            assert!(
                miss.min_element() < BLUR || (is_moved_in && place.y > picture.size.y - 9.0),
                "{text} at {place}"
            );
        }
        assert!(picture.texts.len() >= 7, "{:?}", picture.texts);
    }
}
