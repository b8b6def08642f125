//! `num-dual`: its numbers on the left of an operator. The core makes them scalars.

pub use num_dual::{Dual, Dual2, Dual3, HyperDual, HyperHyperDual};

#[doc(hidden)]
#[macro_export]
macro_rules! __num_dual {
    (@each $types:tt $($Dual:ident)*) => {
        $crate::__scalars_on_the_left!(@all $types $(
            [] $crate::__private::interop::num_dual::$Dual<f32>,
            [] $crate::__private::interop::num_dual::$Dual<f64>
        ),*);
    };
    ($types:tt) => {
        $crate::__num_dual!(@each $types Dual Dual2 Dual3 HyperDual HyperHyperDual);
    };
}
