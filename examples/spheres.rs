//! Cl(4,1): the README's picture. `cargo run --example spheres -- docs/spheres.svg` draws it.

use clifford_kit::{clifford, picture::Scene};

clifford!(4, 1);
use cl4_1::{Line, Sphere};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let a = Sphere::from_center_radius([0.0, 0.0, 0.0], 1.5)?;
    let b = Sphere::from_center_radius([1.7, 0.0, 0.2], 1.0)?;
    let line = Line::from_point_direction([-0.6, 0.0, 0.3], [1.0, -0.3, 1.1])?;

    let mut scene = Scene::new();
    scene.size(500, 380).grid(false);
    scene.draw(a).label("a");
    scene.draw(b).label("b").color("mediumpurple");
    scene.draw(line).label("line");
    scene.draw(a ^ b).label("a ∧ b"); // a circle
    scene.draw(a ^ line).label("a ∧ line"); // two points
    if let Some(file) = std::env::args_os().nth(1) {
        scene.save(file)?;
    }
    Ok(())
}
