//! Cl(3,0,1): where a robot arm's tool is, and where the laser on it hits the table.
//!
//! `cargo run --example robot_arm -- docs/robot_arm.svg` also animates it.

use std::f64::consts::{FRAC_PI_2, TAU};

use clifford_kit::picture::Scene;
use clifford_kit::{Error, clifford};

clifford!(3, 0, 1);
use cl3_0_1::{Line, Motor, Plane, Point};

/// The motor of the link that follows some joints, each given with its angle.
fn link(joints: &[(Line, f64)]) -> Result<Motor, Error> {
    joints.iter().map(|&(joint, angle)| Motor::from_screw(joint, angle, 0.0)).product()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // At rest the arm lies along x, one unit above the table. A joint is the line that it turns about.
    let (top, hinge) = (Point::new(0.0, 0.0, 1.0), Point::new(0.8, 0.0, 1.0));
    let base = Line::from_point_direction(Point::ORIGIN, [0.0, 0.0, 1.0])?;
    let shoulder = Line::from_point_direction(top, [0.0, -1.0, 0.0])?;
    let elbow = Line::from_point_direction(hinge, [0.0, -1.0, 0.0])?;
    let tool = Point::new(1.4, 0.0, 1.0);
    let laser = Line::from_point_direction(tool, [1.0, 0.0, 0.0])?;
    let table = Plane::from_normal_offset([0.0, 0.0, 1.0], 0.0)?;
    assert_eq!(laser.meet(table), Err(Error::Singular), "at rest the beam is parallel to the table");

    let (swing, lift, bend) = (FRAC_PI_2, 0.5, -1.3);
    let pose = link(&[(base, swing), (shoulder, lift), (elbow, bend)])?;

    let (tip, spot) = (pose.transform(tool), pose.transform(laser).meet(table)?);
    println!("tool at {:.3?}, {:.3} above the table", tip.to_array(), table.distance(tip)?);
    println!("laser spot at {:.3?}", spot.to_array());
    println!("pose {:.3?}", pose.to_matrix());

    // The same by trigonometry, in the plane x = 0 that the base has swung the arm into.
    let pitch = lift + bend;
    let (reach, height) = (0.8 * lift.cos() + 0.6 * pitch.cos(), 1.0 + 0.8 * lift.sin() + 0.6 * pitch.sin());
    assert!(tip.distance(Point::new(0.0, reach, height)) < 1e-14);
    assert!(spot.distance(Point::new(0.0, reach - height / pitch.tan(), 0.0)) < 1e-14);

    let mut scene = Scene::new();
    scene.title("A robot arm sweeps its laser over a table").look_along([-4.0, -3.0, -2.2], [0.0, 0.0, 1.0]);
    scene.path(link(&[(base, -swing)])?, spot).weight(0.6);
    for step in 0..30 {
        let swing = swing * (1.0 + (TAU * f64::from(step) / 30.0).cos()) / 2.0;
        let joints = [(base, swing), (shoulder, lift), (elbow, bend)];
        let (upper, lower) = (link(&joints[..2])?, link(&joints)?);
        let arm = [Point::ORIGIN, top, upper.transform(hinge), lower.transform(tool)];
        let spot = lower.transform(laser).meet(table)?;
        scene.frame(0.1);
        scene.polyline([arm[3], spot]).color("crimson").weight(0.6);
        scene.polyline(arm).color("steelblue").weight(3.0);
        scene.draw(arm).color("steelblue").weight(1.4);
        scene.draw(spot).color("crimson");
    }
    if let Some(file) = std::env::args_os().nth(1) {
        scene.save(file)?;
    }
    Ok(())
}
