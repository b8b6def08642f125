/// The point halfway between a point and its image.
#[fused]
pub fn midway(motor: Motor, point: Point) -> Point {
    (point + motor * point * motor.reverse()) / 2
}
