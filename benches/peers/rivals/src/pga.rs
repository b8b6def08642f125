//! `geometric_algebra`: SIMD over `f32`. Its inverse of a dense element is wrong, so only products are timed.

use geometric_algebra::{GeometricProduct, epga3d, ppga3d};

use crate::timing::{Timed, operands};

/// The mask and the sign of each of its coefficients.
const BLADES: [(usize, f32); 16] = [
    (0, 1.0),
    (12, 1.0),
    (10, -1.0),
    (6, 1.0),
    (1, 1.0),
    (13, -1.0),
    (11, 1.0),
    (7, -1.0),
    (14, 1.0),
    (2, 1.0),
    (4, 1.0),
    (8, 1.0),
    (15, 1.0),
    (3, 1.0),
    (5, 1.0),
    (9, 1.0),
];

macro_rules! product {
    ($module:ident) => {{
        let make = |values: &[f64]| {
            $module::MultiVector::from(BLADES.map(|(mask, sign)| sign * values[mask] as f32))
        };
        let read = |out: &$module::MultiVector| {
            let mut values = vec![0.0; 16];
            BLADES
                .iter()
                .enumerate()
                .for_each(|(index, (mask, sign))| values[*mask] = f64::from(sign * out[index]));
            values
        };
        Timed::each(operands(16, make), |[a, b]| a.geometric_product(*b), read)
    }};
}

/// The products of Cl(3,0,1) and Cl(4,0).
pub fn products() -> [Timed; 2] {
    [product!(ppga3d), product!(epga3d)]
}
