//! Cl(2,0,1): traces parallel light off a parabolic mirror to find its focus.
//!
//! `cargo run --example mirror -- docs/mirror.svg` also draws the rays.

use std::error::Error;

use clifford_kit::clifford;
use clifford_kit::picture::Scene;

clifford!(2, 0, 1);
use cl2_0_1::{Line, Point};

const FOCAL_LENGTH: f64 = 1.5;
/// Where the light starts.
const SOURCE: f64 = 4.0;

/// The mirror is the parabola y² = 4·f·x.
fn surface(y: f64) -> Point<f64> {
    Point::new(y * y / (4.0 * FOCAL_LENGTH), y)
}

fn main() -> Result<(), Box<dyn Error>> {
    let axis = Line::from_point_direction(Point::new(0.0, 0.0), [1.0, 0.0])?;
    let mut scene = Scene::new();
    scene.title("Parallel rays meet in the focus of a parabolic mirror");
    scene.draw(axis).label("axis");
    for height in [-1.8, -1.3, -0.8, -0.3, 0.3, 0.8, 1.3, 1.8] {
        let (start, hit) = (Point::new(SOURCE, height), surface(height));
        let tangent = Line::from_point_direction(hit, [height, 2.0 * FOCAL_LENGTH])?;
        let focus = tangent.reflect(start.join(hit)?)?.meet(axis)?;
        println!("the ray at y = {height:4} crosses the axis at x = {:.12}", focus.x);
        assert!(focus.distance(Point::new(FOCAL_LENGTH, 0.0)) < 1e-14);
        scene.polyline([start, hit, focus]).color("darkorange").weight(0.7);
    }
    let outline = (-20..=20).map(|step| surface(f64::from(step) / 10.0));
    scene.polyline(outline).label("mirror").color("steelblue").weight(2.5);
    scene.draw(Point::new(FOCAL_LENGTH, 0.0)).label("focus");
    if let Some(file) = std::env::args_os().nth(1) {
        scene.save(file)?;
    }
    Ok(())
}
