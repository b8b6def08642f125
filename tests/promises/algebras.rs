//! The generated algebras under test, and their methods as functions of slices.

use clifford_kit::{Error, Signature, clifford};

use crate::common::Row;

type Unary<T> = fn(&[T]) -> Result<Vec<T>, Error>;

/// The methods of one generated multivector type.
pub struct Subject<T> {
    pub signature: Signature,
    pub product: fn(&[T], &[T]) -> Vec<T>,
    pub determinant: fn(&[T]) -> Result<T, Error>,
    pub adjugate: Unary<T>,
    pub coefficients: Unary<T>,
    /// The coefficients by the flattened recursion, followed by its adjugate.
    pub recursion: Unary<T>,
    pub inverse: Unary<T>,
}

macro_rules! subject {
    ($module:ident, $T:tt) => {{
        fn of(values: &[$T]) -> $module::Multivector<$T> {
            $module::Multivector::from_fn(|mask| values[mask])
        }
        Subject::<$T> {
            signature: $module::SIGNATURE,
            product: |a, b| (of(a) * of(b)).as_slice().to_vec(),
            determinant: |a| of(a).checked_determinant(),
            adjugate: |a| Ok(of(a).checked_adjugate()?.as_slice().to_vec()),
            coefficients: |a| Ok(of(a).checked_characteristic_coefficients()?.to_vec()),
            recursion: |a| {
                let found = of(a).checked_faddeev_leverrier()?;
                Ok([&found.coefficients[..], found.adjugate.as_slice()].concat())
            },
            inverse: |a| Ok(subject!(@inverse $T, of(a))?.as_slice().to_vec()),
        }
    }};
    (@inverse i128, $element:expr) => {
        $element.powi(-1)
    };
    (@inverse $T:tt, $element:expr) => {
        $element.inverse()
    };
}

macro_rules! algebras {
    ($($module:ident($($arguments:tt)*))*) => {
        $(clifford!($($arguments)*);)*

        pub fn doubles() -> Vec<Subject<f64>> {
            vec![$(subject!($module, f64)),*]
        }

        pub fn singles() -> Vec<Subject<f32>> {
            vec![$(subject!($module, f32)),*]
        }

        pub fn integers() -> Vec<Subject<i128>> {
            vec![$(subject!($module, i128)),*]
        }
    };
}

// One for each kernel and each division ring.
#[cfg(not(debug_assertions))]
algebras! {
    cl0_1(0, 1) cl2_0(2, 0) cl3_0(3, 0) cl1_3(1, 3) cl3_0_1(3, 0, 1) cl5_0(5, 0) cl4_1(4, 1) cl6_0(6, 0)
    cl1_0_4(1, 0, 4) cl2_2_2(2, 2, 2) cl0_7(0, 7) cl8_0(8, 0) cl7_0_1(7, 0, 1) cl6_3(6, 3) cl6_6(6, 6)
}

#[cfg(debug_assertions)]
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

/// The subject of a signature, which must be among them.
pub fn find<T>(subjects: &[Subject<T>], signature: Signature) -> &Subject<T> {
    subjects
        .iter()
        .find(|subject| subject.signature == signature)
        .unwrap_or_else(|| panic!("declare {signature}"))
}

/// The rows of a file of vectors: all of them, or in a release build those whose algebra it has.
pub fn rows(name: &str) -> Vec<Row> {
    let declared: Vec<Signature> = doubles().iter().map(|subject| subject.signature).collect();
    let is_tested = |row: &Row| cfg!(debug_assertions) || declared.contains(&row.algebra().signature());
    crate::common::rows(name).into_iter().filter(is_tested).collect()
}
