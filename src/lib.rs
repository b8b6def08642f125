//! Clifford (geometric) algebras, generated for any signature.
//!
//! [`clifford!`] declares an algebra of up to 12 generators as fixed-size types that never allocate.
//!
//! ```
//! use clifford_kit::{Error, clifford};
//!
//! clifford!(4, 1);
//!
//! let a = Cl4_1::ONE + 2.0 * Cl4_1::E12 - Cl4_1::E5 * 3.0;
//! let x = a.inverse()?;
//! assert!((a * x - 1.0).coefficient_norm() < 1e-15);
//! assert_eq!((1.0 + Cl4_1::E1).inverse(), Err(Error::Singular));
//! println!("{x}  det = {}", a.determinant());
//! # Ok::<(), Error>(())
//! ```
//!
//! Start with the [guide](manual::guide) of the [manual]. The module `generic` has the same methods for a signature
//! that is chosen at run time, and so is the place here to read about each.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod unroll;

#[doc(hidden)]
pub mod batch;
mod blades;
#[doc(hidden)]
pub mod dense;
mod drift;
mod frame;
#[doc(hidden)]
pub mod fused;
mod graded;
#[doc(hidden)]
pub mod interop;
mod motion;
mod native;
mod numbers;
#[cfg(feature = "picture")]
pub mod picture;
#[doc(hidden)]
pub mod rotor;
#[doc(hidden)]
pub mod simd;

#[cfg(feature = "alloc")]
#[doc(inline)]
pub use batch::Soa;
#[doc(inline)]
pub use batch::{BatchError, Record, SliceMut, SliceOrValue, update_slice};
#[cfg(feature = "alloc")]
pub use clifford_kit_core::generic;
pub use clifford_kit_core::{
    Analytic, Characteristic, Complex, ConstScalar, Decidable, DivisionRing, Elementary, Entry, Error, Exact,
    Factors, Field, Float, Latex, MatrixAlgebra, NativeFloat, ParseError, ParseScalar, Real, RealOf, Rounded,
    Scalar, Signature,
};
pub use drift::drift_correction;
pub use frame::FrameOf;
pub use graded::{Combine, GeometricAlgebra, Graded, Linear, Operand};
pub use motion::{Alignable, RigidMotion};
pub use numbers::{Coefficient, RealFloat, RealScalar};
#[doc(inline)]
pub use rotor::Movable;

/// Declares a Clifford algebra: a module of its types, and an alias for its multivector.
///
/// ```
/// use clifford_kit::clifford;
///
/// clifford!(4, 1); // mod cl4_1, type Cl4_1
/// clifford!(3, 0, 1, name = Pga, scalar = f32, vis = pub(crate)); // mod pga, type Pga
/// clifford!(metric = [-1, 1, 1, 1], first_index = 0, name = Spacetime);
///
/// let a = Cl4_1::ONE + 2.0 * Cl4_1::E12;
/// assert_eq!(a * a.adjugate(), Cl4_1::from(625.0));
/// assert_eq!(Pga::E0 * Pga::E0, Pga::ZERO);
/// assert_eq!(Spacetime::E0 * Spacetime::E0, -Spacetime::ONE);
/// ```
///
/// The numbers p, q and r count the generators that square to 1, -1 and 0; r may be left out, and
/// n = p + q + r is at most 12. Generators are ordered null, positive, negative.
///
/// | Option | Meaning | Default |
/// | --- | --- | --- |
/// | `metric = [1, -1, 0]` | The squares of the generators, in any order, in place of the numbers | |
/// | `name = Pga` | The alias; the module is its snake case | `Cl3_0_1`, `cl3_0_1` |
/// | `scalar = f32` | The alias's scalar, and the default of the module's generic types | `f64` |
/// | `vis = pub(crate)` | The visibility of both | `pub` |
/// | `first_index = 0` | The number of the first generator: 0 or 1 | 1, or 0 if r > 0 |
/// | `crate = path` | The full path of this crate, for source that reaches it through a re-export | found by itself |
///
/// A block of items may come last. The generator compiles its `#[element]` types and `#[fused]` functions, as the
/// [manual](manual::items) describes, and n may then be up to 20.
///
/// ```
/// clifford_kit::clifford!(3, 0, 1, name = Pga, {
///     /// Where the ray from `light` through `p` meets `floor`.
///     #[fused]
///     pub fn shadow(light: Point, p: Point, floor: Plane) -> HomogeneousPoint {
///         (light & p) ^ floor
///     }
/// });
/// use pga::{Plane, Point};
///
/// let spot = pga::shadow(Point::new(0.0, 0.0, 4.0), Point::new(1.0, 1.0, 2.0), Plane::new(0.0, 0.0, 0.0, 1.0));
/// assert_eq!(Point::from_homogeneous(spot), Ok(Point::new(2.0, 2.0, 0.0)));
/// ```
///
/// The crate `clifford-kit-generated` shows the documentation of a few expansions.
#[macro_export]
macro_rules! clifford {
    ($($arguments:tt)*) => {
        $crate::__private::expand! { $crate $($arguments)* }
    };
}

/// What generated code calls. None of it is public API, and it changes with the generator.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "approx")]
    pub use approx;
    #[cfg(feature = "approx07")]
    pub use approx07;
    pub use clifford_kit_core as core;
    pub use clifford_kit_core::blade::Grades;
    pub use clifford_kit_core::element::Arithmetic;
    pub use clifford_kit_core::element::products::{Duality, Product};
    pub use clifford_kit_core::paper::recursion;
    pub use clifford_kit_core::{__element_methods as element_methods, Element};
    pub use clifford_kit_macros::{expand, stamp};
    #[cfg(feature = "glam")]
    pub use glam;
    #[cfg(feature = "glam033")]
    pub use glam033;
    #[cfg(feature = "glam034")]
    pub use glam034;
    #[cfg(feature = "mint")]
    pub use mint;
    #[cfg(feature = "nalgebra")]
    pub use nalgebra;
    #[cfg(feature = "num-complex")]
    pub use num_complex;
    #[cfg(feature = "num-rational")]
    pub use num_rational;

    pub use crate::blades::{Blades, from_grade_order, masks, to_grade_order};
    pub use crate::dense::algebra::{Algebra, zeros};
    pub use crate::dense::closed::Sizes;
    pub use crate::dense::element as dense;
    pub use crate::dense::representation::{Representation, SlotTables};
    pub use crate::drift::two_over;
    pub use crate::graded::division::{determinant, inverse};
    pub use crate::graded::operations::*;
    pub use crate::graded::text;
    pub use crate::interop::with;
    pub use crate::numbers::{Holds, Len, Number, basis, dot, expect_scalar, from_fn};
    pub use crate::{
        __interop as traits, __model_conversions as conversions,
        __scalars_on_the_left as scalars_on_the_left, *,
    };
}

/// The manual. Start with the [guide](manual::guide).
#[cfg(doc)]
pub mod manual {
    // The doctests come from the files, so that a failure names its line.
    macro_rules! pages {
        ($($page:ident)*) => {$(
            #[cfg_attr(doctest, doc = include_str!(concat!("../docs/", stringify!($page), ".md")))]
            #[cfg_attr(not(doctest), doc = clifford_kit_macros::manual_page!($page))]
            pub mod $page {}
        )*};
    }

    pages!(guide geometry pictures items shaders conventions accuracy performance text interop formulas paper architecture);

    #[cfg(doctest)]
    #[doc = include_str!("../README.md")]
    mod readme {}
}
