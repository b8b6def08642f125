//! The rotor that takes one direction to another, as two reflections.

use clifford_kit_core::{Error, Real};

use super::double::Double;
use super::even::EvenAlgebra;
use super::measure::Measure;
use super::rigid::{self, short_or};
use crate::blades::{slices, written};
use crate::graded::linear::mapped;
use crate::graded::{Graded, Linear};
use crate::numbers::RealFloat;

/// The rotor that takes the direction of `from` to that of `to`: in their plane, where that is sound.
///
/// `D` is the same algebra in twice the precision.
#[inline(always)]
pub fn between<E: EvenAlgebra<Scalar = T>, D: EvenAlgebra<Scalar = Double<T>>, T: RealFloat>(
    from: E::Vector,
    to: E::Vector,
) -> Result<E, Error> {
    Ok(short_or!(E, rigid::between(from, to), any_between::<E, D, T>(from, to)?))
}

fn any_between<E: EvenAlgebra<Scalar = T>, D: EvenAlgebra<Scalar = Double<T>>, T: RealFloat>(
    from: E::Vector,
    to: E::Vector,
) -> Result<E, Error> {
    let (from, to) = (from.finite_or(Error::NotFinite)?, to.finite_or(Error::NotFinite)?);
    let ((a, first), (b, second)) = (direction(from)?, direction(to)?);
    if (first < 0.0) != (second < 0.0) {
        return Err(Error::NotAVersor);
    }
    let is_nearly_null = first.abs().min(second.abs()) < 0.25;
    let rotor: E = if const { E::SIGNATURE.r() > 1 } || E::HAS_BOOSTS && is_nearly_null {
        in_twice_the_precision::<E, D, T>(a, b)?
    } else {
        reflections(a, b, T::sqrt)?
    };
    rotor.finite_or(Error::Overflow)
}

/// A multiple of `v` of moderate size, and the part of its magnitude that is left in its square.
#[inline]
fn direction<V: Linear<Scalar = T>, T: Real>(v: V) -> Result<(V, f64), Error> {
    let v = v.times_two_to(-v.body_exponent());
    let share = v.norm_squared().to_f64() / v.magnitude();
    if share.abs() > 8.0 * T::EPSILON { Ok((v, share)) } else { Err(Error::Singular) }
}

/// For products that cancel: near the light cone, and between two null generators.
#[cold]
#[inline(never)]
fn in_twice_the_precision<E: EvenAlgebra<Scalar = T>, D: EvenAlgebra<Scalar = Double<T>>, T: Real>(
    a: E::Vector,
    b: E::Vector,
) -> Result<E, Error> {
    let rotor: D = reflections(cast(&a, Double::new), cast(&b, Double::new), Real::root)?;
    Ok(cast(&rotor, Double::rounded))
}

fn cast<X: Graded, Y: Graded>(values: &X, f: impl Fn(X::Scalar) -> Y::Scalar) -> Y {
    slices!(values);
    written(|out: &mut [Y::Scalar]| out.iter_mut().zip(values).for_each(|(slot, value)| *slot = f(*value)))
}

/// The rotor between two vectors whose squares have one sign.
#[inline]
fn reflections<E: EvenAlgebra<Scalar = T>, T: Real>(
    from: E::Vector,
    to: E::Vector,
    sqrt: impl Fn(T) -> T,
) -> Result<E, Error> {
    let sign = T::from_f64(from.norm_squared().to_f64().signum());
    let unit = |v: E::Vector| v * (T::one() / sqrt(v.norm_squared() * sign));
    let (a, b) = (unit(from), unit(to));
    let (first, second) = if (a.scalar_product(b) * sign).to_f64() > -0.5 {
        (a, b + a)
    } else {
        // The bisector of nearly opposite vectors is mostly rounding. A mirror that keeps a needs none.
        let keeps = in_plane(a, b, sign).or_else(|| among_generators(&a, sign));
        (unit(keeps.ok_or(Error::NotAVersor)?), b - a)
    };
    Ok(E::reflections(unit(second) * sign, first))
}

/// The part of `v` that is perpendicular to `axis`.
#[inline]
fn rejected<V: Linear>(v: V, axis: V) -> V {
    v - axis * (v.scalar_product(axis) / axis.norm_squared())
}

/// A vector in the plane of the unit vectors `a` and `b`, perpendicular to `a` and with the sign of its square.
///
/// Nearly opposite planes meet far away, and the rounding of a turn about that line would misplace the image.
/// Beyond `REACH` times their own distance, the line gives way to a nearer one.
fn in_plane<V: Linear<Scalar = T>, T: Real>(a: V, b: V, sign: T) -> Option<V> {
    const REACH: f64 = 256.0;
    let once = rejected(b, a);
    // What is left must be more than the rounding of the first pass, which a second one then removes.
    if once.body() <= 16.0 * T::EPSILON * b.body() {
        return None;
    }
    let v = rejected(once, a);
    if v.magnitude() > REACH * (v.norm_squared() * sign).to_f64() * a.magnitude().max(b.magnitude()) {
        return None;
    }
    let distance = |v: V| v.size() / v.body();
    let null = if distance(v) > REACH * distance(a).max(distance(b)) { V::SIGNATURE.null_mask() } else { 0 };
    Some(mapped(&v, |mask, value| if mask & null == 0 { value } else { T::zero() }))
}

/// The same in the plane of the first two generators of that sign, which in each model are directions of space.
fn among_generators<V: Linear<Scalar = T>, T: Real>(a: &V, sign: T) -> Option<V> {
    let is_alike =
        |index: &usize| f64::from(V::SIGNATURE.product_sign(1 << index, 1 << index)) == sign.to_f64();
    let mut alike = (0..V::DIMENSION).filter(is_alike);
    let (i, j) = (alike.next()?, alike.next()?);
    slices!(a);
    let is_outside = a[i].to_f64().abs() + a[j].to_f64().abs() <= T::EPSILON;
    Some(written(|v: &mut [T]| (v[i], v[j]) = if is_outside { (T::one(), T::zero()) } else { (-a[j], a[i]) }))
}
