use clifford_kit::Error;
use fastrand::Rng;

use crate::{cga, pga2, pga3, space};

fn extreme<const D: usize>(rng: &mut Rng) -> [f64; D] {
    const SIZES: [f64; 8] = [5e-324, 1e-160, 1e-17, 1e17, 1e160, f64::MAX, f64::INFINITY, f64::NAN];
    std::array::from_fn(|_| {
        let sign = f64::from(rng.i8(-1..=1));
        if rng.u8(0..4) == 0 { sign * SIZES[rng.usize(..SIZES.len())] } else { sign }
    })
}

#[track_caller]
fn assert_finite<const D: usize>(result: Result<impl Into<[f64; D]>, Error>) {
    if let Ok(values) = result.map(Into::into) {
        assert!(values.iter().all(|value| value.is_finite()), "{values:?}");
    }
}

#[test]
fn ok_never_holds_nan_or_infinity() {
    let rng = &mut Rng::with_seed(20);
    for _ in 0..3000 {
        let ([a, b, c, d], [s, t]) = ([(); 4].map(|()| extreme::<3>(rng)), extreme(rng));
        assert_finite(space::Rotor::from_axis_angle(a, s).map(|rotor| rotor.to_array()));
        assert_finite(space::Rotor::from_matrix([a, b, c]).map(|rotor| rotor.to_array()));
        assert_finite(pga2::Line::from(a).meet(b.into()));
        assert_finite(pga2::Line::from(a).project(pga2::Point::new(s, t)));

        let (point, plane) = (pga3::Point::from(a), pga3::Plane::from_array(extreme(rng)));
        let [line, other] = [(); 2].map(|()| pga3::Line::from_array(extreme(rng)));
        assert_finite(point.join(b.into()));
        assert_finite(line.join(point));
        assert_finite(line.meet(plane));
        assert_finite(line.direction());
        assert_finite(plane.project_line(line));
        for distance in [line.distance(point), line.distance_to_line(other), plane.signed_distance(point)] {
            assert_finite(distance.map(|distance| [distance]));
        }
        assert_finite(pga3::Motor::from_screw(line, s, t).map(|motor| motor.to_array()));

        let (sphere, circle) = (cga::Sphere::from_array(extreme(rng)), cga::Circle::from_array(extreme(rng)));
        assert_finite(sphere.center());
        assert_finite(circle.center());
        assert_finite(circle.normal());
        for size in [sphere.radius(), circle.radius(), sphere.to_normal_offset().map(|(_, offset)| offset)] {
            assert_finite(size.map(|size| [size]));
        }
        assert_finite(cga::Sphere::from_points([a, b, c, d]));
        assert_finite(cga::Circle::from_points([a, b, c]));
        assert_finite(cga::PointPair::from_array(extreme(rng)).to_points().map(|[first, _]| first));
        assert_finite(cga::Rotor::from_scale(s).map(|rotor| rotor.to_array()));
    }
}
