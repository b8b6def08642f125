//! `wide`: its vectors on the left of an operator. The core makes them scalars.

pub use wide::{f32x4, f32x8, f32x16, f64x2, f64x4, f64x8};

#[doc(hidden)]
#[macro_export]
macro_rules! __wide {
    (@each $types:tt $($Vector:ident)*) => {
        $crate::__scalars_on_the_left!(@all $types $([] $crate::__private::interop::wide::$Vector),*);
    };
    ($types:tt) => {
        $crate::__wide!(@each $types f32x4 f32x8 f32x16 f64x2 f64x4 f64x8);
    };
}
