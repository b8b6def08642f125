//! Scenes that are empty, vast, tiny, crowded or broken.

use clifford_kit::Error;
use clifford_kit::picture::{Draw, Scene};
use fastrand::Rng;

use super::{INK, Picture};
use crate::{cga, coordinates, pga2, pga3, space};

#[test]
fn a_picture_does_not_depend_on_the_unit_of_length() {
    let svg = |unit: f64| {
        let [a, b, c] =
            [1, 2, 3].map(|seed| coordinates::<3>(&mut Rng::with_seed(seed)).map(|value| value * unit));
        let mut scene = Scene::new();
        scene.grid(false).polygon([a, b, c]).label("face");
        scene.draw(cga::Shape::Sphere { center: a, radius: unit });
        scene.draw(pga3::Plane::from_normal_offset([1.0, 2.0, 3.0], unit));
        scene.draw(pga3::Line::from_point_direction(b.into(), [1.0, 0.0, 0.0]));
        scene.draw(space::Vector::from_array(c));
        scene.to_svg().unwrap()
    };
    assert!(Picture::parse(&svg(1.0)).paths.len() > 8);
    for exponent in [-1000, -500, 500, 1020] {
        assert_eq!(svg(2_f64.powi(exponent)), svg(1.0), "{exponent}");
    }
}

/// So the manual's pictures are the same with and without fused multiply-add.
#[test]
fn a_picture_does_not_depend_on_the_last_bits() {
    let svg = |noise: f64, seed: u64| {
        let mut rng = Rng::with_seed(seed);
        let mut blur = |point: [f64; 2]| point.map(|value| value + noise * (rng.f64() - 0.5));
        let mut scene = Scene::new();
        // A unit is 104 pixels, so these steps end halfway between two decimals.
        scene.polyline([[0.0, -2.0], [4.0, 2.0]].map(&mut blur)).label("diagonal");
        for step in 0..16 {
            scene.draw(blur([f64::from(step) / 32.0, f64::from(step) / 8.0])).label(step);
        }
        scene.to_svg().unwrap()
    };
    (0..8).for_each(|seed| assert_eq!(svg(1e-13, seed), svg(0.0, 0), "{seed}"));
}

#[test]
fn the_ends_of_the_range_and_single_points_are_in_view() {
    let least = f64::from_bits(1);
    for ends in
        [[f64::MIN, f64::MAX], [f64::MAX; 2], [0.0, least], [least; 2], [0.0; 2], [1e15, 1e15 + 100.0]]
    {
        for points in [&ends.map(|end| [end; 2]) as &dyn Draw, &ends.map(|end| [end; 3])] {
            let mut scene = Scene::new();
            scene.draw(points).color(INK);
            let [a, b] = Picture::of(&scene).dots(INK)[..] else { panic!("{ends:?}") };
            assert!(ends[1] - ends[0] <= least || a.distance(b) > 100.0, "{ends:?}");
        }
    }
    let empty = Picture::of(&Scene::new());
    assert!(empty.dots.is_empty() && empty.has_text("0") && empty.has_text("-1"));
}

#[test]
fn what_cannot_be_drawn_is_reported_with_its_cause() {
    let plane = |offset| cga::Plane::from_normal_offset([1.0, 0.0, 0.0], offset).unwrap();
    let cases: [(&str, &[&dyn Draw]); 7] = [
        (
            "NaN or infinite",
            &[
                &[f64::NAN, 0.0],
                &pga3::Point::new(0.0, f64::INFINITY, 0.0),
                &pga2::Direction::new(f64::NAN, 0.0),
                &(pga3::Line::E12 * f64::NAN),
                &(space::Vector::E1 * f64::NAN),
                &(space::Bivector::E12 * f64::NAN),
                &(cga::Sphere::E5 * f64::NAN),
                &(cga::Multivector::ONE * f64::NAN),
                &pga3::Motor::from_translation([f64::NAN; 3]),
            ],
        ),
        (
            "at infinity",
            &[
                &<pga2::Line>::E0,
                &<pga3::Plane>::E0,
                &<pga3::Line>::E01,
                &<cga::Point>::infinity(),
                &(plane(1.0) ^ plane(2.0)),
            ],
        ),
        (
            "zero",
            &[
                &<space::Bivector>::ZERO,
                &<pga2::Line>::ZERO,
                &<pga3::HomogeneousPoint>::ZERO,
                &<cga::Circle>::ZERO,
                &<cga::Multivector>::ZERO,
            ],
        ),
        ("of several grades", &[&(1.0 + <pga3::Multivector>::E12)]),
        (
            "no shape, to within rounding",
            &[&<space::Multivector>::I, &(<cga::Bivector>::E12 + cga::Bivector::E45)],
        ),
        (&Error::Singular.to_string(), &[&<pga2::Line>::E1.meet(pga2::Line::E1)]),
        (&Error::NegativeSize.to_string(), &[&cga::Shape::Sphere { center: [0.0; 3], radius: -1.0 }]),
    ];
    for (cause, elements) in cases {
        for (index, element) in elements.iter().enumerate() {
            let mut scene = Scene::new();
            scene.grid(false).draw(element).label("it");
            let (line, picture) = (format!("Not drawn ({cause}): \"it\""), Picture::of(&scene));
            assert_eq!(scene.omissions().unwrap(), [line.as_str()], "{index}");
            assert!(picture.has_text(&line) && picture.dots.is_empty() && picture.paths.is_empty());
        }
    }
}

#[test]
fn a_conformal_point_that_rounding_blurs_is_a_ring() {
    let mut scene = Scene::new();
    let positions = [[0.0, 0.0, 1.0], [400.1_f32, 0.0, 300.3]];
    scene.draw(positions.map(cga::Point::up)).color(INK);
    scene.draw(positions).color("black");
    let picture = Picture::of(&scene);
    super::assert_same_points(&picture.dots(INK), &picture.dots("black"));
    assert_eq!(Vec::from_iter(picture.dots.iter().map(|dot| dot.is_ring)), [false, true, false, false]);
}

#[test]
fn a_chain_has_a_gap_where_a_point_is_missing() {
    let mut scene = Scene::new();
    scene.polygon([[0.0, 0.0], [1.0, 0.0], [f64::NAN, 1.0], [1.0, 2.0], [0.0, 2.0]]).color(INK);
    scene.polyline([<pga2::Line>::E1; 2]).label("lines");
    scene.draw(pga2::Direction::new(1.0, 0.0)).at([f64::NAN, 0.0]);
    let picture = Picture::of(&scene);
    assert_eq!(picture.outline().len(), 4);
    assert_eq!(
        scene.omissions().unwrap(),
        ["Not drawn (NaN or infinite): 1 of item 1, item 3", "Not drawn (not a point): 2 of \"lines\""]
    );

    // This turn of e1 towards e4 carries the x axis along itself, through infinity.
    let mut scene = Scene::new();
    scene.path((cga::Bivector::E14 * 1.4).exp(), cga::Point::up([-1.0, 0.0, 0.0])).label("out");
    scene.path((cga::Bivector::E14 * -1.4).exp(), cga::Point::up([-1.0, 0.0, 0.0])).label("back");
    let omissions = scene.omissions().unwrap();
    assert!(
        omissions.len() == 1 && omissions[0].starts_with("Not drawn (at infinity): 1 of"),
        "{omissions:?}"
    );
    assert!(!omissions[0].contains(','), "{omissions:?}");
}

#[test]
fn any_element_in_any_view_is_drawn_or_reported() {
    let mut rng = Rng::with_seed(9);
    let values = [0.0, 0.0, 0.0, 1.0, -1.0, 0.3, 2.0, 1e-9, -1e9, 1e-200, 1e200, 5e-324, f64::MAX, f64::MIN];
    for round in 0..400 {
        let choices = &values[..rng.usize(6..=values.len())];
        let mut value = |_| rng.choice(choices).copied().unwrap();
        let [eye, target, center, normal] = [(); 4].map(|()| std::array::from_fn::<f64, 3, _>(&mut value));
        let (radius, reach) = (value(0).abs(), value(0).abs());
        let elements: [&dyn Draw; 9] = [
            &space::Bivector::from_array(normal),
            &space::Vector::from_array(normal),
            &pga2::Line::from_array(normal),
            &pga3::Plane::from_array(std::array::from_fn(&mut value)),
            &pga3::Line::from_array(std::array::from_fn(&mut value)),
            &pga3::HomogeneousPoint::from_array(std::array::from_fn(&mut value)),
            &cga::Vector::from_array(std::array::from_fn(&mut value)),
            &cga::Shape::Sphere { center, radius },
            &cga::Shape::Circle { center, normal, radius },
        ];
        let mut scene = Scene::new();
        scene.draw(elements[round % 9]).color(INK).label("it");
        scene.draw(center);
        match round % 4 {
            0 => _ = scene.look_at(eye, target, [0.1, 0.2, 0.9]),
            1 => _ = scene.focus(target, reach),
            2 => _ = scene.look_along(eye, [0.1, 0.2, 0.9]),
            _ => {}
        }
        let Ok(svg) = scene.to_svg() else {
            assert!(eye == target || eye == [0.0; 3] || reach == 0.0, "{scene:?}");
            continue;
        };
        let picture = Picture::parse(&svg);
        let is_reported =
            picture.texts.iter().any(|(text, _)| text.starts_with("Not drawn") && text.contains("\"it\""));
        let is_drawn = svg.lines().any(|line| line.contains(INK) && !line.starts_with("<text"));
        assert!(is_drawn != is_reported && svg.len() < 40_000, "{scene:?}");
    }
}

#[test]
fn a_hundred_thousand_points_take_a_short_line_each() {
    let mut rng = Rng::with_seed(1);
    let mut points: Vec<_> = (0..100_000).map(|_| pga3::Point::from_array(coordinates(&mut rng))).collect();
    points.iter_mut().step_by(1000).for_each(|point| point.x = f64::NAN);
    let mut scene = Scene::new();
    scene.draw(&points[..99_000]).label("cloud");
    points[99_000..].iter().for_each(|point| _ = scene.draw(point));
    let svg = scene.to_svg().unwrap();
    assert_eq!(svg.lines().filter(|line| line.starts_with("<circle")).count(), 99_900);
    assert!(svg.len() < 64 * points.len() && svg.contains("(NaN or infinite): 99 of \"cloud\", item 2<"));
}
