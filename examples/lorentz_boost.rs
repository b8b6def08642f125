//! Cl(1,3): Lorentz boosts are rotors. They give time dilation, the sum of velocities and Wigner's rotation.

use clifford_kit::{Error, clifford};

// e0 is time, and the speed of light is 1.
clifford!(1, 3, first_index = 0);
use cl1_3::{Rotor, Vector};

const REST: Vector<f64> = Vector::new(1.0, 0.0, 0.0, 0.0);

/// The boost that takes a body at rest to the given velocity.
fn boost([x, y, z]: [f64; 3]) -> Result<Rotor<f64>, Error> {
    Rotor::from_vectors(REST, Vector::new(1.0, x, y, z))
}

fn main() -> Result<(), Error> {
    let (u, v) = (0.6, 0.8);
    let gamma = |speed: f64| 1.0 / (1.0 - speed * speed).sqrt();

    let tick = boost([u, 0.0, 0.0])?.transform(REST);
    println!("at {u} c, one second on board takes {:.3} s", tick.e0);
    assert!((tick.e0 - gamma(u)).abs() < 1e-14);

    let probe = (boost([u, 0.0, 0.0])? * boost([v, 0.0, 0.0])?).transform(REST);
    println!("a probe launched ahead at {v} c moves at {:.4} c", probe.e1 / probe.e0);
    assert!((probe.e1 / probe.e0 - (u + v) / (1.0 + u * v)).abs() < 1e-14);

    // Two boosts at a right angle are one boost and a rotation. Undoing the boost leaves the rotation.
    let both = boost([u, 0.0, 0.0])? * boost([0.0, v, 0.0])?;
    let rotation = Rotor::from_vectors(both.transform(REST), REST)? * both;
    let angle = 2.0 * rotation.ln()?.norm();
    println!("launched sideways, it has turned by {:.2}°", angle.to_degrees());
    assert!((angle.cos() - (gamma(u) + gamma(v)) / (1.0 + gamma(u) * gamma(v))).abs() < 1e-14);

    assert!(boost([1.5, 0.0, 0.0]).is_err(), "nothing is boosted past the speed of light");
    Ok(())
}
