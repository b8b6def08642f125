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
        let scale = 2 / x.norm_squared();
        let (rotation, translation) = (rotation_matrix(x, scale), move_origin(x, scale).to_array());
        let mut rows = [[0; D + 1]; D + 1];
        for row in 0..D {
            for column in 0..D {
                rows[row][column] = rotation[row][column];
            }
            rows[row][D] = translation[row];
        }
        rows[D][D] = 1;
        rows
    }
}
