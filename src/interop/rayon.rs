//! `rayon`: the slice forms on all cores.

#[doc(hidden)]
#[macro_export]
macro_rules! __rayon {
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

/// Declares the `par_` form of a `_slice` form, which it calls for each piece.
///
/// The parameters before the semicolon go to every piece whole. The others are operands, and the last is the output.
#[doc(hidden)]
#[macro_export]
macro_rules! __parallel {
    (
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident[$($generics:tt)*]($($whole:ident: $Whole:ty),*; $($operand:ident: $Operand:ty),*)
        -> [$out:ident: $Output:ty; $Failure:ident] = $serial:path, where $($bounds:tt)*
    ) => {
        /// As the form without `par_`, on all cores.
        ///
        /// # Errors
        /// The same.
        $(#[$attribute])*
        $visibility fn $name<$($generics)*>(
            $($whole: $Whole,)*
            $($operand: impl $crate::SliceOrValue<$Operand> + ::core::marker::Sync,)*
            $out: &mut (impl $crate::SliceMut<$Output> + ?::core::marker::Sized),
        ) -> ::core::result::Result<(), $crate::$Failure>
        where
            T: ::core::marker::Send + ::core::marker::Sync,
            $($bounds)*
        {
            use $crate::batch::{Column as _, Sink as _, parallel};

            let __len = $out.sink().count();
            $($operand.column().expect_length(__len)?;)*
            let __pieces = $out.pieces(parallel::piece::<$Output>());
            parallel::spread::<$Output, _, _>(__len, __pieces, |__range, mut __piece| {
                $serial($($whole,)* $(parallel::Part::new(&$operand, __range.clone()),)* &mut __piece)
            })
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __parallel_rotors {
    () => {
        impl<T: $crate::Coefficient> Rotor<T> {
            $crate::__parallel! {
                pub fn par_product_slice[](; a: Self, b: Self) -> [out: Self; Error] = Self::product_slice, where
            }
        }

        impl<T: $crate::RealFloat> Rotor<T> {
            $crate::__parallel! {
                pub fn par_exp_slice[](; b: Bivector<T>) -> [out: Self; Error] = Self::exp_slice, where
            }
            $crate::__parallel! {
                pub fn par_ln_slice[](; rotors: Self) -> [out: Bivector<T>; BatchError] = Self::ln_slice, where
            }
            $crate::__parallel! {
                pub fn par_normalized_slice[](; rotors: Self) -> [out: Self; BatchError] = Self::normalized_slice, where
            }
            $crate::__parallel! {
                pub fn par_slerp_slice[](; from: Self, to: Self, t: T) -> [out: Self; BatchError] = Self::slerp_slice, where
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __parallel_motors {
    () => {
        impl<T: $crate::RealFloat> Rotor<T> {
            $crate::__parallel! {
                pub fn par_blend_slice[J, const K: usize](motors: &[Self]; joints: [J; K], weights: [T; K])
                -> [out: Self; BatchError] = Self::blend_slice, where J: Copy + ::core::convert::TryInto<usize>
            }
            $crate::__parallel! {
                pub fn par_skin_slice[J, const K: usize](motors: &[Self]; joints: [J; K], weights: [T; K], points: Point<T>)
                -> [out: Point<T>; BatchError] = Self::skin_slice, where J: Copy + ::core::convert::TryInto<usize>
            }
        }
    };
}
