//! The drift of a unit under many products.

use clifford_kit_core::Real;

use crate::native::{if_native, same_value};
use crate::numbers::Coefficient;

/// The factor that takes a rotor back to norm 1, if many products in `f32` or `f64` have let it drift beyond its
/// rounding. For any other scalar it is `None`, and `norm_squared` is not called.
///
/// It serves a read-out that is generic over all scalars, and so cannot call `normalized`.
///
/// ```
/// use clifford_kit::drift_correction;
///
/// assert_eq!(drift_correction(|| 4.0), Some(0.5));
/// assert_eq!(drift_correction(|| 1.0 + f32::EPSILON), None);
/// assert_eq!(drift_correction(|| 4), None);
/// ```
#[inline]
pub fn drift_correction<T: Coefficient>(norm_squared: impl FnOnce() -> T) -> Option<T> {
    if_native!(T as F {
        let square: F = same_value(norm_squared());
        let excess = square - 1.0;
        let factor = || if excess * excess < F::EPSILON { 1.0 - excess / 2.0 } else { inverse_root(square) };
        (excess.abs() > 4.0 * F::EPSILON).then(|| same_value(factor()))
    } else {
        None
    })
}

/// 2 over a rotor's squared norm, which takes its drift out of a sandwich with no root and no branch. For a scalar other
/// than `f32` and `f64` it is 2.
#[inline(always)]
pub fn two_over<T: Coefficient>(norm_squared: impl FnOnce() -> T) -> T {
    if T::FLOAT_BITS > 0 { T::from_i32(2) / norm_squared() } else { T::from_i32(2) }
}

#[cold]
#[inline(never)]
fn inverse_root<F: Real>(square: F) -> F {
    F::one() / square.root()
}
