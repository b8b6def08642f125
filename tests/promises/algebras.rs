//! The generated algebras under test.

use crate::common::{self, Row};

// One for each kernel and each division ring.
algebras! {
    cl0_1(0, 1) cl2_0(2, 0) cl3_0(3, 0) cl1_3(1, 3) cl3_0_1(3, 0, 1) cl5_0(5, 0) cl4_1(4, 1) cl6_0(6, 0)
    cl1_0_4(1, 0, 4) cl2_2_2(2, 2, 2) cl0_7(0, 7) cl8_0(8, 0) cl7_0_1(7, 0, 1) cl6_3(6, 3) cl6_6(6, 6)
}

/// The rows of a file of vectors whose algebra is among these.
pub fn rows(name: &str) -> Vec<Row> {
    let declared: Vec<_> = doubles().iter().map(|subject| subject.signature).collect();
    common::rows(name).into_iter().filter(|row| declared.contains(&row.algebra().signature())).collect()
}
