// Rigid motions of the projective models.

#[fused]
impl Motor {
    /// The image of a point.
    fn transform_point(m: Self, point: Point) -> Point {
        move_point(m, point)
    }

    /// The image of a direction, which only turns.
    fn transform_direction(m: Self, direction: Direction) -> Direction {
        m.sandwich(direction)
    }

    /// The rows of the homogeneous matrix. Its last column holds the translation.
    fn to_matrix(x: Even) -> [[T; D + 1]; D + 1] {
        homogeneous_matrix(x, 2 / x.norm_squared())
    }
}
