//! A tapering arm that stands on the floor, and the bones that curl and twist it.

use std::f32::consts::TAU;

use clifford_kit::Error;

use crate::pga::{Direction, Line, Motor, Point};

const RINGS: u32 = 120;
const SIDES: u32 = 32;
const BONES: u32 = 12;
const LENGTH: f32 = 6.0;

/// All but `triangles` have an item for each vertex.
#[derive(Default)]
pub struct Mesh {
    pub positions: Vec<Point>,
    pub normals: Vec<Direction>,
    pub joints: Vec<[u32; 4]>,
    pub weights: Vec<[f32; 4]>,
    /// 0 or 1, in stripes that run straight along the arm at rest.
    pub stripes: Vec<f32>,
    pub triangles: Vec<[u32; 3]>,
}

pub fn arm() -> Mesh {
    let mut mesh = Mesh::default();
    for (ring, side) in (0..=RINGS).flat_map(|ring| (0..SIDES).map(move |side| (ring, side))) {
        let along = ring as f32 / RINGS as f32;
        let (radius, (sin, cos)) =
            (0.42 * (1.0 - along).powf(0.7), (TAU * side as f32 / SIDES as f32).sin_cos());
        mesh.positions.push(Point::new(radius * cos, radius * sin, LENGTH * along));
        mesh.normals.push(Direction::new(cos, sin, 0.0));
        mesh.stripes.push((side / 4 % 2) as f32);

        // The weights of a cubic B-spline.
        let place = along * BONES as f32;
        let (bone, t) = (place as u32, place.fract());
        let inner = |t: f32| 4.0 - 6.0 * t * t + 3.0 * t * t * t;
        mesh.joints.push([0, 1, 2, 3].map(|next| (bone + next).saturating_sub(2).min(BONES - 1)));
        mesh.weights
            .push([(1.0 - t).powi(3), inner(t), inner(1.0 - t), t.powi(3)].map(|weight| weight / 6.0));

        if ring < RINGS {
            let [a, b] = [side, (side + 1) % SIDES].map(|side| ring * SIDES + side);
            mesh.triangles.extend([[a, b, b + SIDES], [a, b + SIDES, a + SIDES]]);
        }
    }
    mesh
}

/// The motor of each bone, from rest to its pose.
pub fn pose() -> Result<Vec<Motor>, Error> {
    let spine = Line::from_point_direction(Point::ORIGIN, Direction::Z.into())?;
    let (mut bend, mut bones) = (Motor::IDENTITY, vec![Motor::IDENTITY]);
    for bone in 1..BONES {
        let along = bone as f32 / BONES as f32;
        let hinge = Line::from_point_direction(Point::new(0.0, 0.0, LENGTH * along), [0.15, 1.0, 0.0])?;
        bend *= Motor::from_screw(hinge, 0.2 + 0.85 * along * along, 0.0)?;
        // M and −M are one motion, and a blend must not tell them apart.
        bones.push((bend * Motor::from_screw(spine, 1.5 * TAU * along, 0.0)?).shortest());
    }
    Ok(bones)
}
