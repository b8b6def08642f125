/// Where the sun's ray through `p` meets the floor z = 0.
#[fused]
pub fn shadow(sun: Direction, p: Point) -> Point {
    let spot = (sun & p) ^ e3;
    spot / spot.e123
}

/// Where a point is in the picture, from −1 to 1, and how far it is in front of the camera.
#[fused]
pub fn project(camera: Motor, p: Point) -> [T; 3] {
    let seen: Point = camera.reverse().sandwich(p);
    [-3.5 * seen.x / seen.z, -5.6 * seen.y / seen.z, -seen.z]
}
