//! A macro for each optional feature: `with::serde! { … }` is its contents if that feature of this crate is on, and
//! nothing otherwise.

#[doc(hidden)]
#[macro_export]
macro_rules! __keep {
    ($($tokens:tt)*) => { $($tokens)* };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __discard {
    ($($tokens:tt)*) => {};
}

macro_rules! gates {
    ($($name:ident = $feature:literal,)*) => {$(
        #[cfg(feature = $feature)]
        pub use __keep as $name;
        #[cfg(not(feature = $feature))]
        pub use __discard as $name;
    )*};
}

gates! {
    alloc = "alloc",
    approx = "approx",
    approx07 = "approx07",
    bytemuck = "bytemuck",
    glam = "glam",
    glam033 = "glam033",
    glam034 = "glam034",
    mint = "mint",
    nalgebra = "nalgebra",
    num_complex = "num-complex",
    num_dual = "num-dual",
    num_rational = "num-rational",
    num_traits = "num-traits",
    picture = "picture",
    rand = "rand",
    rayon = "rayon",
    serde = "serde",
    wide = "wide",
}
