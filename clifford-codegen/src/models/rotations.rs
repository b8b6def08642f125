// Rotations of space: Cl(3,0).

const D: usize = 3;

#[fused]
const AXES: [Vector; D] = [e1, e2, e3];

impl<T: Coefficient> Rotor<T> {
    /// The rows of the rotation matrix, which acts on column vectors.
    #[inline]
    #[must_use]
    pub fn to_matrix(&self) -> [[T; 3]; 3] {
        rotation_matrix(self.to_even(), kit::two_over(|| self.norm_squared()))
    }
}

impl<T: RealFloat> Rotor<T> {
    /// The rotor of a rotation matrix, given by rows.
    ///
    /// # Errors
    /// `NotAVersor` if an entry is more than 1e-4 from that of the rotation found, as for a matrix
    /// that scales or reflects; `NotFinite`.
    pub fn from_matrix(rows: [[T; 3]; 3]) -> Result<Self, Error> {
        expect_finite(rows.as_flattened())?;
        rotor_of_matrix(rows)
    }
}

#[fused]
fn dual_quaternion(rotor: Even) -> [[T; 4]; 2] {
    [[rotor.e32, rotor.e13, rotor.e21, rotor.scalar], [0; 4]]
}

#[fused]
fn of_dual_quaternion([[x, y, z, w], _]: [[T; 4]; 2]) -> Even {
    w - e123 * vector([x, y, z])
}

kit::conversions!(euclidean_space);
