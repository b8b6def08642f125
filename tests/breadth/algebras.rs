//! The generated algebras under test. Every row of the vectors has its algebra among them.

pub use crate::common::rows;

algebras! {
    cl0_0(0, 0) cl1_0(1, 0) cl0_1(0, 1) cl2_0(2, 0) cl1_1(1, 1) cl0_2(0, 2)
    cl3_0(3, 0) cl2_1(2, 1) cl1_2(1, 2) cl0_3(0, 3)
    cl4_0(4, 0) cl3_1(3, 1) cl2_2(2, 2) cl1_3(1, 3) cl0_4(0, 4)
    cl5_0(5, 0) cl4_1(4, 1) cl3_2(3, 2) cl2_3(2, 3) cl1_4(1, 4) cl0_5(0, 5)
    cl6_0(6, 0) cl5_1(5, 1) cl4_2(4, 2) cl3_3(3, 3) cl2_4(2, 4) cl1_5(1, 5) cl0_6(0, 6)
    cl0_0_1(0, 0, 1) cl1_0_2(1, 0, 2) cl2_0_1(2, 0, 1) cl3_0_1(3, 0, 1) cl1_1_2(1, 1, 2) cl0_0_3(0, 0, 3) cl0_0_5(0, 0, 5)
    cl1_0_4(1, 0, 4) cl3_1_1(3, 1, 1) cl0_3_2(0, 3, 2) cl2_2_2(2, 2, 2) shuffled(metric = [-1, 0, 1, 1, 0], name = Shuffled)
    cl7_0(7, 0) cl0_7(0, 7) cl2_5(2, 5) cl3_1_3(3, 1, 3) cl8_0(8, 0) cl4_4(4, 4) cl6_2(6, 2) cl7_0_1(7, 0, 1)
    cl4_4_1(4, 4, 1) cl6_3(6, 3) cl10_0(10, 0) cl6_5(6, 5) cl11_0(11, 0) cl6_6(6, 6) cl8_2_2(8, 2, 2)
}
