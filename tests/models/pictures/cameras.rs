//! Cameras agree with glam's, and clip what is behind them.

use clifford_kit::picture::Scene;
use fastrand::Rng;
use glam::{DMat4, DVec2, DVec3};

use super::{BLUR, INK, Picture, assert_same_points, distance_to};
use crate::{cga, pga3, position};

const FLIP: DVec2 = DVec2::new(1.0, -1.0);

/// The images, scaled and moved so that the first two fall on the first two dots.
fn aligned(images: &[DVec2], dots: &[DVec2]) -> Vec<DVec2> {
    let zoom = dots[0].distance(dots[1]) / images[0].distance(images[1]);
    images.iter().map(|&image| dots[0] + (image - images[0]) * FLIP * zoom).collect()
}

#[test]
fn projections_are_glams_and_the_view_fits() {
    let mut rng = Rng::with_seed(1);
    for is_perspective in [false, true].repeat(5) {
        let (eye, target, up) =
            (position(&mut rng).normalize() * 9.0, position(&mut rng) / 4.0, position(&mut rng));
        let view = DMat4::look_at_rh(eye, target, up);
        let across = view.inverse().transform_vector3(DVec3::X) * 4.0;
        let points: Vec<_> =
            [across, -across].into_iter().chain((0..20).map(|_| position(&mut rng))).collect();

        let mut scene = Scene::new();
        scene.grid(false).size(800, 600).draw(Vec::from_iter(points.iter().map(DVec3::to_array))).color(INK);
        if is_perspective {
            scene.look_at(eye.to_array(), target.to_array(), up.to_array());
        } else {
            scene.look_along((target - eye).to_array(), up.to_array());
        }
        let seen = points.iter().map(|&point| view.transform_point3(point));
        let images: Vec<_> =
            seen.map(|seen| seen.truncate() / if is_perspective { -seen.z } else { 1.0 }).collect();
        let picture = Picture::of(&scene);
        let dots = picture.dots(INK);
        assert_same_points(&dots, &aligned(&images, &dots));
        let room = dots.iter().map(|&dot| dot.min(picture.size - dot).min_element()).fold(f64::MAX, f64::min);
        assert!(picture.size == DVec2::new(800.0, 600.0) && (room - 32.0).abs() < BLUR, "{room}");
    }
}

/// From the origin along y, with black dots that show the zoom: one ahead, and one at 45°.
fn from_the_origin() -> Scene {
    let mut scene = Scene::new();
    scene.grid(false).look_at([0.0; 3], pga3::Point::new(0.0, 1.0, 0.0), pga3::Direction::<f64>::Z);
    scene.draw([[0.0, 5.0, 0.0], [5.0, 5.0, 0.0]]).color("black");
    scene
}

#[test]
fn a_near_sphere_has_the_outline_of_its_tangent_cone() {
    let (center, radius) = (DVec3::new(1.0, 4.0, 0.5), 1.5);
    let mut scene = from_the_origin();
    scene.draw(cga::Sphere::from_center_radius(center.into(), radius)).color(INK);
    let picture = Picture::of(&scene);
    let [ahead, side] = picture.dots("black")[..] else { panic!("two dots") };
    for &vertex in picture.outline() {
        let image = (vertex - ahead) * FLIP / ahead.distance(side);
        assert!((center.reject_from(DVec3::new(image.x, 1.0, image.y)).length() - radius).abs() < 3e-3);
    }
}

#[test]
fn what_is_behind_the_camera_is_cut_off_or_reported() {
    let mut scene = from_the_origin();
    scene.polyline([[1.0, 4.0, -1.0], [1.0, -4.0, -1.0]]).color(INK);
    scene.draw([0.5, -3.0, 0.5]).label("behind");
    scene.draw([0.0; 3]).label("eye");
    scene.draw(cga::Sphere::from_center_radius([0.0, -5.0, 0.0], 2.0)).label("ball");
    scene.draw(cga::Sphere::from_center_radius([0.0, 1.0, 0.0], 3.0)).label("around");
    scene.draw(pga3::Plane::from_normal_offset([0.0, 0.0, 1.0], -0.5)).label("floor");
    assert_eq!(scene.omissions().unwrap(), [r#"Not drawn (out of view): "behind", "eye", "ball""#]);

    let picture = Picture::of(&scene);
    let [ahead, side] = picture.dots("black")[..] else { panic!("two dots") };
    let [start, end] = picture.outline()[..] else { panic!("one step") };
    assert_same_points(&[start], &[ahead + DVec2::splat(ahead.distance(side) / 4.0)]);
    assert!(end.x > start.x && ((end - start).x - (end - start).y).abs() < BLUR, "{end}");
    assert!(picture.dots.len() == 2 && picture.has_text("around") && picture.has_text("floor"));
}

#[test]
fn what_is_seen_from_its_end_or_is_tiny_stays_visible() {
    let mut scene = Scene::new();
    scene
        .look_along([0.0, 1.0, 0.0], [0.0, 0.0, 1.0])
        .draw([[0.0; 3], [2.0, 0.0, 0.0], [0.0, 0.0, 2.0]])
        .color("black");
    scene.draw(pga3::Line::from_point_direction(pga3::Point::ORIGIN, [0.0, 1.0, 0.0])).color(INK);
    scene.draw(pga3::Direction::new(0.0, -1.0, 0.0)).at([2.0, 0.0, 0.0]).color(INK);
    scene.draw(cga::Sphere::from_center_radius([0.0, 0.0, 2.0], 1e-4)).color(INK);
    scene.draw(cga::Circle::from_center_normal_radius([1.0, 0.0, 0.0], [0.0, 0.0, 1.0], 1.0)).color(INK);
    let picture = Picture::of(&scene);
    let references = picture.dots("black");
    assert_same_points(&picture.dots(INK), &references);
    assert!(references[..2].iter().all(|&end| distance_to(picture.outline(), end) < BLUR));
    assert!(picture.outline().iter().all(|&vertex| distance_to(&references[..2], vertex) < BLUR));
}

#[test]
fn a_close_up_of_a_vast_circle_is_true_and_short() {
    let (radius, on) = (1e7, DVec3::new(0.6, 0.8, 0.0));
    let near = [-0.5, 0.5].map(|step| on * radius + on.cross(DVec3::Z) * step);
    let mut scene = Scene::new();
    scene.look_along([0.0, 0.0, -1.0], [0.0, 1.0, 0.0]).focus((on * radius).to_array(), 1.0);
    scene.draw(cga::Shape::Circle { center: [0.0; 3], normal: [0.0, 0.0, 2.0], radius }).color(INK);
    scene.draw(near.map(|point| point.to_array())).color("black");
    scene.draw([0.0; 3]).label("centre");
    let picture = Picture::of(&scene);
    let dots = picture.dots("black");
    assert!(dots[0].distance(dots[1]) > 200.0 && picture.outline().len() < 10);
    assert!(dots.iter().all(|&dot| distance_to(picture.outline(), dot) < BLUR));
    assert_eq!(scene.omissions().unwrap(), [r#"Not drawn (out of view): "centre""#]);
}
