//! From bivectors to rotors.

use clifford_kit_core::functions::exponential::Entire;
use clifford_kit_core::functions::split::Split;
use clifford_kit_core::scalar::scale::{exponent, times_two_to};

use super::careful::{Exp, evaluate};
use super::even::EvenAlgebra;
use super::measure::Measure;
use super::normalise::is_unit;
use super::rigid::{self, short_or};
use super::study::{STUDY_UP_TO, Study, StudyElement};
use crate::graded::Full;
use crate::graded::linear::part;
use crate::numbers::RealFloat;

/// The largest B² for scaling and squaring in the scalar's own precision. Each squaring doubles the error.
const LARGEST_SQUARE: f64 = 16.0;

/// exp(B) = cosh √(B²) + B·sinh √(B²)/√(B²).
#[inline(always)]
pub fn exp<E: EvenAlgebra<Scalar = T>, T: RealFloat>(b: E::Bivector) -> E {
    short_or!(E, rigid::exp(b), any_exp(b))
}

fn any_exp<E: EvenAlgebra<Scalar = T>, T: RealFloat>(b: E::Bivector) -> E {
    let square = StudyElement::<E>::square_of(b);
    if square.is_scalar() {
        if !square.number.re.is_finite() {
            return in_full(b);
        }
        let (even, odd) = Split::new(T::zero(), square.number.re).exp();
        return E::simple(even, b * odd);
    }
    // One null generator has no product with itself, but two have one, which can cancel as those of boosts do.
    let has_null_products = E::SIGNATURE.r() > 1;
    let terms = if has_null_products { b.squares() } else { b.magnitude() };
    if const { E::DIMENSION > STUDY_UP_TO } {
        if terms <= LARGEST_SQUARE {
            // Beside a full turn about a distant axis, the null part cancels.
            let rotor: E = in_full(b);
            if E::SIGNATURE.r() == 0 || b.size() <= 4.0 * rotor.size() {
                return rotor;
            }
        }
    } else if let Some((even, odd)) = even_and_odd(square.number) {
        let rotor = E::exponential(even.pair(), odd.pair(), square.quadvector, b);
        let may_cancel = (E::HAS_BOOSTS || has_null_products) && terms > LARGEST_SQUARE;
        if !may_cancel || is_unit(rotor) {
            return rotor;
        }
    }
    if const { E::DIMENSION < 4 } { unreachable!("every bivector is simple") } else { carefully(b) }
}

/// cosh √z and sinh √z/√z.
#[inline]
fn even_and_odd<T: RealFloat>(z: Study<T>) -> Option<(Study<T>, Study<T>)> {
    let size = z.size();
    if z.square.is_zero() && size > 1.0 && size.is_finite() {
        // A screw: with Q² = 0, f(s + Q) is f(s) + f′(s)·Q.
        let ((even, odd), half) = (Split::new(T::zero(), z.re).exp(), T::from_f64(0.5));
        return Some((
            Study { re: even, im: odd * half, ..z },
            Study { re: odd, im: (even - odd) * half / z.re, ..z },
        ));
    }
    (size <= LARGEST_SQUARE).then(|| {
        let halvings = if size < 1.0 { 0 } else { exponent(size) / 2 + 1 };
        let mut z = z.scaled(times_two_to(T::one(), -2 * halvings));
        let mut even = z.series(9, |k| 1.0 / (2.0 * k * (2.0 * k - 1.0)));
        let mut odd = z.series(9, |k| 1.0 / (2.0 * k * (2.0 * k + 1.0)));
        for _ in 0..halvings {
            (even, odd, z) = (even * even + z * odd * odd, even * odd, z.scaled(T::from_i32(4)));
        }
        (even, odd)
    })
}

#[inline(never)]
fn in_full<E: EvenAlgebra<Scalar: RealFloat>>(b: E::Bivector) -> E {
    let mut full: Full<E> = part(&b);
    Entire::Exp.apply(&mut full);
    part(&full)
}

#[inline(never)]
fn carefully<E: EvenAlgebra<Scalar = T>, T: RealFloat>(b: E::Bivector) -> E {
    let b = E::simple(T::zero(), b);
    evaluate(Exp, [b]).unwrap_or_else(|_| b * T::from_f64(f64::NAN))
}
