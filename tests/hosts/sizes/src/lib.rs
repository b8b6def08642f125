//! The generator emits other items for other signatures. Each kind must compile, and pass the strict lints.

#![forbid(unsafe_code)]

/// The smallest algebra, the projective ones, the largest that is unrolled, the next, and the largest.
pub mod by_macro {
    use clifford_kit::clifford;

    clifford!(0, 0, scalar = i64);
    clifford!(2, 0, 1, scalar = i64);
    clifford!(3, 0, 1, scalar = i64);
    clifford!(5, 0, 1, scalar = i64);
    clifford!(4, 3, scalar = i64);
    clifford!(6, 6, scalar = i64);
}

/// The same from the build script.
pub mod by_include {
    include!(concat!(env!("OUT_DIR"), "/algebras.rs"));
}

macro_rules! computes {
    ($front_end:ident) => {
        #[test]
        fn $front_end() {
            use $front_end::{Cl0_0, Cl2_0_1, Cl3_0_1, Cl4_3, Cl5_0_1, Cl6_6};

            assert_eq!(Cl0_0::from(7).determinant(), 7);
            assert_eq!((Cl2_0_1::E0 + 2).determinant(), 16);
            assert_eq!((Cl3_0_1::E0 + 2).determinant(), 16);
            assert_eq!((Cl5_0_1::E1 + 2).determinant(), 81);
            assert_eq!(Cl4_3::E7 * Cl4_3::E17, Cl4_3::E1);
            assert_eq!(Cl6_6::EC * Cl6_6::EC, -Cl6_6::ONE);
        }
    };
}

computes!(by_macro);
computes!(by_include);
