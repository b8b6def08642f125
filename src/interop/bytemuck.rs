//! `bytemuck`: casts between values, their coefficients and bytes.
//!
//! The `unsafe_code` lint does not look into another crate's macro, so a user's crate may still forbid it.

pub use bytemuck::{NoUninit, Pod, Zeroable};

#[doc(hidden)]
#[macro_export]
macro_rules! __bytemuck {
    // Not every bit pattern is a rotor, and zero is none, so the casts go one way.
    (Rotor) => {
        // SAFETY: `Rotor<T>` is `repr(transparent)` over `Even<T>`, which is `Pod`.
        unsafe impl<T: $crate::__private::interop::bytemuck::Pod>
            $crate::__private::interop::bytemuck::NoUninit for Rotor<T>
        {
        }
    };
    ($Type:ident, $len:literal) => {
        const _: () =
            ::core::assert!(::core::mem::size_of::<$Type<u8>>() == $len, "a field is not a coefficient");

        // SAFETY: every field is a `T` or an array of them, and any values of those make a valid whole.
        unsafe impl<T: $crate::__private::interop::bytemuck::Zeroable>
            $crate::__private::interop::bytemuck::Zeroable for $Type<T>
        {
        }

        // SAFETY: as above; and the type is `repr(C)` or `repr(transparent)`, so fields of one type leave no padding.
        unsafe impl<T: $crate::__private::interop::bytemuck::Pod> $crate::__private::interop::bytemuck::Pod
            for $Type<T>
        {
        }
    };
}
