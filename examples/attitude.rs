//! Cl(3,0): a drone finds its attitude from gravity and the magnetic field, as its own sensors see them.
//!
//! `cargo run --example attitude -- docs/attitude.svg` also draws its axes, and the turn that gave them.

use clifford_kit::picture::Scene;
use clifford_kit::{Error, clifford};

clifford!(3, 0);
use cl3_0::{Rotor, Vector};

/// The rotor from body to world. Each pair is one direction, in the body's axes and in the world's.
fn attitude(gravity: [Vector<f64>; 2], field: [Vector<f64>; 2]) -> Result<Rotor<f64>, Error> {
    let level = Rotor::from_vectors(gravity[0], gravity[1])?;
    // What is left is a turn about the vertical, which only the horizontal part of the field can show.
    let down = gravity[1] / gravity[1].norm();
    let horizontal = |v: Vector<f64>| v - down * (v | down);
    let (seen, known) = (horizontal(level.transform(field[0])), horizontal(field[1]));
    let heading = ((seen ^ known).dual() | down).atan2(seen | known);
    Ok(Rotor::from_axis_angle(down.to_array(), heading)? * level)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (gravity, field) = (Vector::new(0.0, 0.0, -9.81), Vector::new(0.0, 20.0, -44.0));
    let truth = Rotor::from_axis_angle([1.0, -2.0, 5.0], 50_f64.to_radians())?;
    let sensed = |world: Vector<f64>| [truth.inverse().transform(world), world];

    let found = attitude(sensed(gravity), sensed(field))?;
    let (axis, angle) = found.to_axis_angle();
    println!("{:.1}° about {axis:.3?}", angle.to_degrees());
    println!("quaternion {:.3?}", found.to_quaternion());
    println!("matrix {:.3?}", found.to_matrix());

    let (_, error) = (found * truth.inverse()).to_axis_angle();
    assert!(error < 1e-14);

    let mut scene = Scene::new();
    scene.title("A drone's axes, and their paths from those of the world");
    scene.draw(found);
    scene.draw(-2.0 * found.ln()?).label("turn");
    scene.draw(gravity.normalized()).label("gravity");
    scene.draw(field.normalized()).label("field").color("indianred");
    for axis in [Vector::E1, Vector::E2, Vector::E3] {
        scene.path(found, axis).weight(0.6);
    }
    if let Some(file) = std::env::args_os().nth(1) {
        scene.save(file)?;
    }
    Ok(())
}
