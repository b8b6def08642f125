//! Conversions between the models' types and those of other crates, each behind its feature.

mod glam;
mod mint;
mod nalgebra;

/// Rows for columns.
#[inline]
pub fn transposed<T: Copy, const D: usize>(matrix: [[T; D]; D]) -> [[T; D]; D] {
    core::array::from_fn(|row| core::array::from_fn(|column| matrix[column][row]))
}

/// The conversions of one model, for each feature that is on: to other crates' types, and to pictures.
#[doc(hidden)]
#[macro_export]
macro_rules! __model_conversions {
    // No other crate has its shapes.
    (conformal_space) => {
        $crate::__private::with::picture! { $crate::__picture!(conformal_space); }
    };
    ($model:ident) => {
        $crate::__private::with::picture! { $crate::__picture!($model); }
        $crate::__private::with::glam! { $crate::__glam!(glam, $model); }
        $crate::__private::with::glam033! { $crate::__glam!(glam033, $model); }
        $crate::__private::with::glam034! { $crate::__glam!(glam034, $model); }
        $crate::__private::with::mint! { $crate::__mint!($model); }
        $crate::__private::with::nalgebra! { $crate::__nalgebra!($model); }
    };
}

/// `From`, written as a closure with its generics in front.
#[doc(hidden)]
#[macro_export]
macro_rules! __from {
    ([$($generics:tt)*] |$value:ident: $Source:ty| -> $Target:ty $body:block) => {
        impl<$($generics)*> ::core::convert::From<$Source> for $Target {
            #[inline]
            fn from($value: $Source) -> Self $body
        }
    };
}

/// `TryFrom`, likewise.
#[doc(hidden)]
#[macro_export]
macro_rules! __try_from {
    ([$($generics:tt)*] |$value:ident: $Source:ty| -> $Target:ty $body:block) => {
        impl<$($generics)*> ::core::convert::TryFrom<$Source> for $Target {
            type Error = $crate::Error;

            #[inline]
            fn try_from($value: $Source) -> Result<Self, $crate::Error> $body
        }
    };
}

/// `From` both ways, for a foreign type that converts to and from the same array as ours.
#[doc(hidden)]
#[macro_export]
macro_rules! __same_coordinates {
    ($generics:tt $Ours:ty, $Theirs:ty) => {
        $crate::__from!($generics |value: $Theirs| -> $Ours { Self::from_array(value.into()) });
        $crate::__from!($generics |value: $Ours| -> $Theirs { value.to_array().into() });
    };
}

/// `From` a rotor and `TryFrom` back, for a foreign matrix that converts to and from an array of its columns.
#[doc(hidden)]
#[macro_export]
macro_rules! __column_matrix {
    ($generics:tt $Ours:ty, $Theirs:ty) => {
        $crate::__column_matrix!($generics $Ours, $Theirs, |columns| columns.into(), |matrix| matrix.into());
    };
    ($generics:tt $Ours:ty, $Theirs:ty, |$columns:ident| $make:expr, |$matrix:ident| $read:expr) => {
        $crate::__from!($generics |rotor: $Ours| -> $Theirs {
            let $columns = $crate::interop::conversions::transposed(rotor.to_matrix());
            $make
        });
        $crate::__try_from!($generics |$matrix: $Theirs| -> $Ours {
            Self::from_matrix($crate::interop::conversions::transposed($read))
        });
    };
}
