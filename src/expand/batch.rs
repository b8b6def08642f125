//! The slice forms of the full multivector's product, determinant and inverse.

#[doc(hidden)]
#[macro_export]
macro_rules! __batches {
    () => {
        impl<T: $crate::__private::Coefficient> $crate::__private::batch::Whole for Multivector<T> {
            type Algebra = shape::Multivector;
            type Scalar = T;
        }

        impl<T: $crate::__private::Coefficient> Multivector<T> {
            /// Writes `a[i] * b[i]` to `out[i]`.
            ///
            /// # Errors
            /// `LengthMismatch`.
            pub fn product_slice(a: &[Self], b: &[Self], out: &mut [Self]) -> Result<(), $crate::Error> {
                use $crate::__private::batch::{Best, Structs, product};
                product::<shape::Multivector, T, _>(Best, Structs(a), Structs(b), Structs(out))
            }

            /// Writes the determinant of `a[i]` to `out[i]`.
            ///
            /// # Errors
            /// If the lengths differ, or `checked_determinant` fails for some elements. Those spoil no other.
            pub fn determinant_slice(a: &[Self], out: &mut [T]) -> Result<(), $crate::BatchError> {
                use $crate::__private::batch::{Best, Structs, determinant};
                determinant::<shape::Multivector, T>(Best, Structs(a), out)
            }

            /// Writes the inverse of `a[i]` to `out[i]`, under the contract of `inverse`.
            ///
            /// # Errors
            /// If the lengths differ, or some elements have no inverse. Those spoil no other.
            pub fn inverse_slice(a: &[Self], out: &mut [Self]) -> Result<(), $crate::BatchError>
            where
                T: $crate::Field,
            {
                use $crate::__private::batch::{Best, Structs, inverse};
                inverse::<shape::Multivector, T>(Best, Structs(a), Structs(out))
            }

            /// As `inverse_slice`, but calls `report` with the index and the error of each element that has none.
            ///
            /// # Errors
            /// `LengthMismatch`.
            pub fn inverse_slice_with(
                a: &[Self],
                out: &mut [Self],
                mut report: impl FnMut(usize, $crate::Error),
            ) -> Result<(), $crate::Error>
            where
                T: $crate::Field,
            {
                use $crate::__private::batch::{Best, Structs, inverse_with};
                inverse_with::<shape::Multivector, T>(Best, Structs(a), Structs(out), &mut report)
            }
        }

        $crate::__parallel_batches!();
    };
}

#[cfg(feature = "rayon")]
#[doc(hidden)]
#[macro_export]
macro_rules! __parallel_batches {
    () => {
        impl<T: $crate::__private::Coefficient + Send + Sync> Multivector<T> {
            /// As `product_slice`, on all cores.
            ///
            /// # Errors
            /// `LengthMismatch`.
            pub fn par_product_slice(a: &[Self], b: &[Self], out: &mut [Self]) -> Result<(), $crate::Error> {
                $crate::__private::batch::parallel::product(a, b, out)
            }

            /// As `determinant_slice`, on all cores.
            ///
            /// # Errors
            /// As `determinant_slice`.
            pub fn par_determinant_slice(a: &[Self], out: &mut [T]) -> Result<(), $crate::BatchError> {
                $crate::__private::batch::parallel::determinant(a, out)
            }

            /// As `inverse_slice`, on all cores.
            ///
            /// # Errors
            /// As `inverse_slice`.
            pub fn par_inverse_slice(a: &[Self], out: &mut [Self]) -> Result<(), $crate::BatchError>
            where
                T: $crate::Field,
            {
                $crate::__private::batch::parallel::inverse(a, out)
            }
        }
    };
}

#[cfg(not(feature = "rayon"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __parallel_batches {
    () => {};
}
