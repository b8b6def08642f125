//! Rotations of space: Cl(3,0), and what the larger models share with it.

/// The model of Cl(3,0).
#[doc(hidden)]
#[macro_export]
macro_rules! __euclidean_space {
    () => {
        $crate::__rotations!();
        $crate::__rotations!(@read_outs);

        impl<T: kit::Coefficient> Rotor<T> {
            /// The rows of the rotation matrix, which acts on column vectors.
            #[must_use]
            pub fn to_matrix(&self) -> [[T; 3]; 3] {
                Rotation::to_matrix(kit::Part(self.to_array()))
            }
        }

        impl<T: $crate::RealFloat> Rotor<T> {
            /// The rotor of a rotation matrix, given by rows.
            ///
            /// # Errors
            /// `NotAVersor` if an entry is more than 1e-4 from that of the rotation found, as for a matrix
            /// that scales or reflects; `NotFinite`.
            pub fn from_matrix(rows: [[T; 3]; 3]) -> Result<Self, $crate::Error> {
                Ok(Self(Rotation::from_matrix(rows)?.value()))
            }
        }

        $crate::__model_conversions!(euclidean_space);
    };
}

/// Rotations about an axis through the origin.
#[doc(hidden)]
#[macro_export]
macro_rules! __rotations {
    () => {
        type Rotation<T> = kit::models::rotation::Rotation<shape::Multivector, T>;

        impl<T: $crate::RealFloat> Rotor<T> {
            /// The right-handed turn by `angle` radians about an axis through the origin, of any length.
            ///
            /// # Errors
            /// `Singular` if the axis is zero, and `NotFinite`.
            pub fn from_axis_angle(axis: [T; 3], angle: T) -> Result<Self, $crate::Error> {
                Ok(Self(Rotation::from_axis_angle(axis, angle)?.value()))
            }

            /// The rotation of the quaternion `[x, y, z, w]`, which is normalised first.
            ///
            /// # Errors
            /// `Singular` if it is zero, and `NotFinite`.
            pub fn from_quaternion(quaternion: [T; 4]) -> Result<Self, $crate::Error> {
                Ok(Self(Rotation::from_quaternion(quaternion)?.value()))
            }
        }
    };
    (@read_outs) => {
        impl<T: kit::Coefficient> Rotor<T> {
            /// The rotation as a unit quaternion `[x, y, z, w]`.
            #[inline]
            #[must_use]
            pub fn to_quaternion(&self) -> [T; 4] {
                Rotation::to_quaternion(kit::Part(self.to_array()))
            }
        }

        impl<T: $crate::RealFloat> Rotor<T> {
            /// The rotation's unit axis, and its angle from 0 to π. Where nothing turns, the axis is x.
            #[must_use]
            pub fn to_axis_angle(&self) -> ([T; 3], T) {
                Rotation::to_axis_angle(kit::Part(self.to_array()))
            }
        }
    };
}
