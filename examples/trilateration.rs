//! Cl(4,1): locates a tag from its distances to three beacons on a ceiling, by intersecting spheres.
//!
//! `cargo run --example trilateration -- docs/trilateration.svg` also draws them.

use clifford_kit::picture::Scene;
use clifford_kit::{Error, clifford};

clifford!(4, 1);
use cl4_1::Sphere;

const BEACONS: [[f64; 3]; 3] = [[0.0, 0.0, 3.0], [6.0, 0.0, 3.0], [2.0, 5.0, 2.8]];

fn spheres(ranges: [f64; 3]) -> Result<[Sphere; 3], Error> {
    let sphere = |index: usize| Sphere::from_center_radius(BEACONS[index], ranges[index]);
    Ok([sphere(0)?, sphere(1)?, sphere(2)?])
}

fn locate(ranges: [f64; 3]) -> Result<[f64; 3], Error> {
    let [a, b, c] = spheres(ranges)?;
    let [a, b] = (a ^ b ^ c).to_points()?;
    // The other point is the mirror image, above the ceiling.
    Ok(if a[2] < b[2] { a } else { b })
}

fn distance(a: [f64; 3], b: [f64; 3]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2])
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let tag = [3.5, 1.25, 0.9];
    let ranges = BEACONS.map(|beacon| distance(beacon, tag));
    let found = locate(ranges)?;
    println!("ranges {ranges:.3?} put the tag at {found:.3?}");
    assert!(distance(found, tag) < 1e-12);

    assert_eq!(locate([1.0; 3]), Err(Error::NegativeSize), "no point is that near to all three");

    let [a, b, c] = spheres(ranges)?;
    let mut scene = Scene::new();
    scene.title("Three spheres about the beacons meet in the tag and its mirror image");
    scene.grid(false).look_along([0.3, 1.0, -0.7], [0.0, 0.0, 1.0]);
    scene.draw([a, b, c]);
    scene.draw([a ^ b, b ^ c, c ^ a]).weight(0.7);
    scene.draw(a ^ b ^ c);
    scene.draw(found).label("tag");
    for (beacon, name) in BEACONS.into_iter().zip(["A", "B", "C"]) {
        scene.draw(beacon).label(name).color("steelblue");
    }
    if let Some(file) = std::env::args_os().nth(1) {
        scene.save(file)?;
    }
    Ok(())
}
