//! The methods of generated algebras, as functions of slices.

use clifford_kit::{Error, Signature};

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

/// Declares the algebras of a test binary, and their subjects for each scalar.
macro_rules! algebras {
    ($($module:ident($($arguments:tt)*))*) => {
        use crate::subjects::Subject;

        $(clifford_kit::clifford!($($arguments)*);)*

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

/// The subject of a signature, which must be among them.
pub fn find<T>(subjects: &[Subject<T>], signature: Signature) -> &Subject<T> {
    subjects
        .iter()
        .find(|subject| subject.signature == signature)
        .unwrap_or_else(|| panic!("declare {signature}"))
}
