//! Cl(4,1): locates a tag from its distances to three beacons on a ceiling, by intersecting spheres.

use clifford_kit::{Error, clifford};

clifford!(4, 1);
use cl4_1::Sphere;

const BEACONS: [[f64; 3]; 3] = [[0.0, 0.0, 3.0], [6.0, 0.0, 3.0], [2.0, 5.0, 2.8]];

fn locate(ranges: [f64; 3]) -> Result<[f64; 3], Error> {
    let sphere = |index: usize| Sphere::from_center_radius(BEACONS[index], ranges[index]);
    let [a, b] = (sphere(0)? ^ sphere(1)? ^ sphere(2)?).to_points()?;
    // The other point is the mirror image, above the ceiling.
    Ok(if a[2] < b[2] { a } else { b })
}

fn distance(a: [f64; 3], b: [f64; 3]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2])
}

fn main() -> Result<(), Error> {
    let tag = [3.5, 1.25, 0.9];
    let ranges = BEACONS.map(|beacon| distance(beacon, tag));
    let found = locate(ranges)?;
    println!("ranges {ranges:.3?} put the tag at {found:.3?}");
    assert!(distance(found, tag) < 1e-12);

    assert_eq!(locate([1.0; 3]), Err(Error::NegativeSize), "no point is that near to all three");
    Ok(())
}
