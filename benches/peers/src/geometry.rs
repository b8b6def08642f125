//! Rotors and motors against the quaternions and isometries of `glam` and `nalgebra`.

use std::hint::black_box;

use glam::{Affine3A, DQuat, DVec3, Vec3, Vec3A};
use nalgebra::{Isometry3, Point3, Vector3};
use rivals::timing::{Timed, race_equals};

use crate::ours::{Numbers, cl3_0, cl3_0_1};
use crate::table::{heading, ratio, row, time};

/// A rigid motion, and a point for it to move.
#[derive(Clone, Copy)]
struct Sample {
    axis: DVec3,
    angle: f64,
    shift: DVec3,
    point: DVec3,
}

impl Sample {
    fn motor(self) -> cl3_0_1::Motor<f64> {
        let turn = cl3_0_1::Motor::from_axis_angle(self.axis.into(), self.angle).expect("a unit axis");
        cl3_0_1::Motor::from_translation(self.shift.into()) * turn
    }
}

fn samples<I>(count: usize, make: impl Fn(Sample) -> I) -> Vec<I> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut vector = || DVec3::new(rng.f64(), rng.f64(), rng.f64()) - 0.5;
    (0..count)
        .map(|_| {
            make(Sample {
                axis: vector().normalize(),
                angle: vector().x * 6.0,
                shift: vector(),
                point: vector(),
            })
        })
        .collect()
}

/// Moves 1,024 points in place, again and again: a rigid motion keeps them in range.
fn in_place<P: 'static>(
    make: impl Fn([f32; 3]) -> P,
    run: impl Fn(&mut [P]) + 'static,
    read: impl Fn(&P) -> [f32; 3],
) -> Timed {
    let mut points = samples(1024, |sample| make(sample.point.as_vec3().into()));
    run(&mut points);
    let results = points.iter().flat_map(|point| read(point).numbers()).collect();
    Timed::whole(points.len(), results, move || run(black_box(&mut points)))
}

pub fn run() {
    heading("Geometry", &["", "Ours", "Theirs", "Ratio"]);
    let report = |name, [own, theirs]: [f64; 2]| row(name, [time(own), time(theirs), ratio(theirs / own)]);

    let rotor = |sample: Sample| {
        cl3_0::Rotor::from_axis_angle(sample.axis.into(), sample.angle).expect("a unit axis")
    };
    let own = samples(128, |sample| (rotor(sample), cl3_0::Vector::from_array(sample.point.into())));
    let theirs = samples(128, |sample| (DQuat::from_axis_angle(sample.axis, sample.angle), sample.point));
    report(
        "Rotor on a vector; `glam`'s `DQuat * DVec3`",
        race_equals(
            1e-14,
            [
                Timed::each(own, |(rotor, vector)| rotor.transform(vector), |out| out.to_array().into()),
                Timed::each(theirs, |(turn, vector)| *turn * *vector, |out| out.to_array().into()),
            ],
        ),
    );

    let column = |vector: DVec3| Vector3::from(vector.to_array());
    let own = samples(128, |sample| (sample.motor(), cl3_0_1::Point::from_array(sample.point.into())));
    let theirs = samples(128, |s| {
        (Isometry3::new(column(s.shift), column(s.axis * s.angle)), Point3::from(column(s.point)))
    });
    report(
        "Motor on a point; `nalgebra`'s `Isometry3 * Point3`",
        race_equals(
            1e-14,
            [
                Timed::each(own, |(motor, point)| motor.transform(point), |out| out.to_array().into()),
                Timed::each(theirs, |(motion, point)| motion * point, |out| out.coords.as_slice().into()),
            ],
        ),
    );

    let sample = samples(1, |sample| sample)[0];
    let motor = cl3_0_1::Motor::from_even_unchecked(sample.motor().map(|value| value as f32));
    let affine = Affine3A::from_rotation_translation(
        DQuat::from_axis_angle(sample.axis, sample.angle).as_quat(),
        sample.shift.as_vec3(),
    );
    let [own, packed, padded] = race_equals(
        1e-5,
        [
            in_place(
                cl3_0_1::Point::from_array,
                move |points| motor.transform_slice(points),
                |point| point.to_array(),
            ),
            in_place(
                Vec3::from,
                move |points| points.iter_mut().for_each(|point| *point = affine.transform_point3(*point)),
                Vec3::to_array,
            ),
            in_place(
                Vec3A::from,
                move |points| points.iter_mut().for_each(|point| *point = affine.transform_point3a(*point)),
                Vec3A::to_array,
            ),
        ],
    );
    report(
        "`transform_slice`, for each of 1,024 `f32` points; an `Affine3A` loop over `Vec3`",
        [own, packed],
    );
    report("The same; over `Vec3A`", [own, padded]);
}
