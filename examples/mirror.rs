//! Cl(2,0,1): traces parallel light off a parabolic mirror to find its focus.
//!
//! `cargo run --example mirror -- docs/mirror.svg` also draws the rays.

use std::error::Error;

use clifford_kit::clifford;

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
    let mut paths = Vec::new();
    for height in [-1.8, -1.3, -0.8, -0.3, 0.3, 0.8, 1.3, 1.8] {
        let (start, hit) = (Point::new(SOURCE, height), surface(height));
        let tangent = Line::from_point_direction(hit, [height, 2.0 * FOCAL_LENGTH])?;
        let focus = tangent.reflect(start.join(hit)?)?.meet(axis)?;
        println!("the ray at y = {height:4} crosses the axis at x = {:.12}", focus.x);
        assert!(focus.distance(Point::new(FOCAL_LENGTH, 0.0)) < 1e-14);
        paths.push([start, hit, focus]);
    }
    if let Some(file) = std::env::args_os().nth(1) {
        std::fs::write(file, drawing(&paths))?;
    }
    Ok(())
}

fn drawing(paths: &[[Point<f64>; 3]]) -> String {
    let polyline = |points: &[Point<f64>], colour: &str, width: u32| {
        let pixels = points.iter().map(|point| format!("{:.1},{:.1}", 80.0 * point.x, -80.0 * point.y));
        let pixels = pixels.collect::<Vec<_>>().join(" ");
        format!("<polyline points='{pixels}' stroke='{colour}' stroke-width='{width}'/>\n")
    };
    let rays: String = paths.iter().map(|path| polyline(path, "darkorange", 1)).collect();
    let outline: Vec<_> = (-20..=20).map(|step| surface(f64::from(step) / 10.0)).collect();
    let mirror = polyline(&outline, "steelblue", 4);
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='350' height='340' viewBox='-20 -170 350 340' fill='none'>\n\
         <title>Parallel rays meet in the focus of a parabolic mirror</title>\n{rays}{mirror}</svg>\n"
    )
}
