// Rotations of space: Cl(3,0).

#[fused]
impl Rotor {
    /// The rows of the rotation matrix, which acts on column vectors.
    fn to_matrix(x: Even) -> [[T; 3]; 3] {
        rotation_matrix(x, 2 / x.norm_squared())
    }
}
