//! Cl(3,0,1): where a robot arm's tool is, and where the laser on it hits the table.

use std::f64::consts::FRAC_PI_2;

use clifford_kit::{Error, clifford};

clifford!(3, 0, 1);
use cl3_0_1::{Line, Motor, Plane, Point};

fn main() -> Result<(), Error> {
    // At rest the arm lies along x, one unit above the table. A joint is the line that it turns about.
    let base = Line::from_point_direction(Point::new(0.0, 0.0, 0.0), [0.0, 0.0, 1.0])?;
    let shoulder = Line::from_point_direction(Point::new(0.0, 0.0, 1.0), [0.0, -1.0, 0.0])?;
    let elbow = Line::from_point_direction(Point::new(0.8, 0.0, 1.0), [0.0, -1.0, 0.0])?;
    let tool = Point::new(1.4, 0.0, 1.0);
    let laser = Line::from_point_direction(tool, [1.0, 0.0, 0.0])?;
    let table = Plane::from_normal_offset([0.0, 0.0, 1.0], 0.0)?;
    assert_eq!(laser.meet(table), Err(Error::Singular), "at rest the beam is parallel to the table");

    let (swing, lift, bend) = (FRAC_PI_2, 0.5, -1.3);
    let joints = [(base, swing), (shoulder, lift), (elbow, bend)];
    let pose: Motor<f64> = joints
        .into_iter()
        .map(|(joint, angle)| Motor::from_screw(joint, angle, 0.0))
        .product::<Result<_, _>>()?;

    let (tip, spot) = (pose.transform(tool), pose.transform(laser).meet(table)?);
    println!("tool at {:.3?}, {:.3} above the table", tip.to_array(), table.distance(tip)?);
    println!("laser spot at {:.3?}", spot.to_array());
    println!("pose {:.3?}", pose.to_matrix());

    // The same by trigonometry, in the plane x = 0 that the base has swung the arm into.
    let pitch = lift + bend;
    let (reach, height) = (0.8 * lift.cos() + 0.6 * pitch.cos(), 1.0 + 0.8 * lift.sin() + 0.6 * pitch.sin());
    assert!(tip.distance(Point::new(0.0, reach, height)) < 1e-14);
    assert!(spot.distance(Point::new(0.0, reach - height / pitch.tan(), 0.0)) < 1e-14);
    Ok(())
}
