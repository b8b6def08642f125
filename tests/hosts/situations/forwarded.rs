//! `macro_rules!` wraps most fragments in invisible groups, which the grammar must see through.

use clifford_kit::clifford;

macro_rules! counted {
    ($vis:vis $name:ident: $scalar:ty = $p:literal, $q:expr) => {
        clifford!($p, $q, name = $name, scalar = $scalar, vis = $vis);
    };
}

macro_rules! listed {
    ($option:ident, $name:ty, $runtime:path, $($square:literal),*) => {
        clifford!($option = [$($square),*], name = $name, crate = $runtime);
    };
}

macro_rules! whole {
    ($metric:expr, $option:meta) => {
        clifford!(metric = $metric, $option, scalar = $crate::forwarded::Integer);
    };
}

macro_rules! included {
    ($file:literal) => {
        include!(concat!(env!("OUT_DIR"), $file));
    };
}

type Integer = i64;

counted!(pub(crate) Visible: num_complex::Complex<f32> = 1, 0);
counted!(Private: i32 = 0, 1);
listed!(metric, Listed, clifford_kit, -1);
whole!([0], first_index = 1);
included!("/complex.rs");

#[test]
fn every_fragment_keeps_its_meaning() {
    assert_eq!((Visible::E1 * Visible::E1).scalar_part(), num_complex::Complex::new(1_f32, 0.0));
    assert_eq!((Private::E1 * Private::E1).scalar_part(), -1_i32);
    assert_eq!(Listed::E1 * Listed::E1, -Listed::ONE);
    assert_eq!((Cl0_0_1::E1 + 2).determinant(), 4_i64);
    assert_eq!(Cl0_1::E1 * Cl0_1::E1, -Cl0_1::ONE);
}
