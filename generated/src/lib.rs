//! Common Clifford algebras, as `clifford generate` writes them. Each is behind the feature of its module's name.
//!
//! ```
//! # #[cfg(feature = "cl3_0")] {
//! use clifford_kit_generated::Cl3_0;
//!
//! assert_eq!(Cl3_0::E1 * Cl3_0::E2, Cl3_0::E12);
//! # }
//! ```

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "cl2_0")]
include!("cl2_0.rs");
#[cfg(feature = "cl3_0")]
include!("cl3_0.rs");
#[cfg(feature = "cl1_3")]
include!("cl1_3.rs");
#[cfg(feature = "cl3_1")]
include!("cl3_1.rs");
#[cfg(feature = "cl4_1")]
include!("cl4_1.rs");
#[cfg(feature = "cl2_0_1")]
include!("cl2_0_1.rs");
#[cfg(feature = "cl3_0_1")]
include!("cl3_0_1.rs");
