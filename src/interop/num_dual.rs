//! `num-dual`: its numbers on the left of an operator. The core makes them scalars.

pub use num_dual::{Dual, Dual2, Dual3, HyperDual, HyperHyperDual};

#[doc(hidden)]
#[macro_export]
macro_rules! __num_dual {
    (@each $Type:ident: $($Dual:ident)*) => {
        $crate::__scalars_on_the_left!($Type: $(
            [] $crate::__private::interop::num_dual::$Dual<f32>,
            [] $crate::__private::interop::num_dual::$Dual<f64>
        ),*);
    };
    ($Type:ident $(, $len:literal)?) => {
        $crate::__num_dual!(@each $Type: Dual Dual2 Dual3 HyperDual HyperHyperDual);
    };
}
