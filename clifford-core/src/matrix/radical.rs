//! The adjugate in an algebra with null generators: Det(A)·A⁻¹, where Det(A) is the product of the body's
//! pivots to the power m, the layout's multiplicity.
//!
//! A term of the inverse with k null generators divides by k + 1 pivots. As long as it cannot divide by one of
//! them more than m times, no large terms have to cancel, and the product is accurate however small they are.

use super::dense::{self, Entries};
use super::layout::Layout;
use super::lu::Lu;
use super::solve::substitute;
use super::{Outcome, Sink, Source};
use crate::scale::exponent;
use crate::{Complex, Real, Signature, scratch};

pub fn adjugate<R: Real>(signature: Signature, a: Source<'_, R>, sink: Sink<'_, R>) -> Outcome {
    let layout = &Layout::new(signature);
    let scale = layout.body_scale(a)?;
    let nulls = |mask: usize| (mask & signature.null_mask()).count_ones() as i32;
    layout.load(a, scale, |body| {
        Lu::with(layout, &mut body[..layout.plane_len()], |factors| {
            scratch::with(layout.rows(), Complex::zero(), |pivots| {
                let zeros = lift_pivots(factors, pivots);
                // Shrinking every null generator alike is an automorphism, and keeps the inverse in range.
                let smallest =
                    scale + exponent(pivots.iter().map(|pivot| pivot.size()).fold(f64::MAX, f64::min));
                let present =
                    (0..signature.blade_count()).filter(|&mask| nulls(mask) > 0 && a(mask).size() > 0.0);
                let shrink =
                    present.map(|mask| (exponent(a(mask).size()) - smallest) / nulls(mask)).fold(0, i32::max);
                let balanced = |mask| a(mask).times_two_to(-scale - shrink * nulls(mask));
                layout.load(&balanced, 0, |a| {
                    layout.with_matrix(|out| {
                        let own = evaluate(layout, factors, pivots, a, out);
                        mend_last_plane(layout, factors, pivots, a, out, own);
                        let lacking = own + scale * (signature.degree() as i32 - 1);
                        layout.store(out, 0, &mut |mask, value| {
                            // The determinant has more factors of zero than this plane can divide by.
                            let vanishes = (zeros * layout.multiplicity()) as i32 > nulls(mask) + 1;
                            let value = if vanishes { Complex::zero() } else { value };
                            sink(mask, value.times_two_to(lacking + shrink * nulls(mask)));
                        });
                    });
                });
            });
        });
    });
    Ok(())
}

/// Copies the pivots, with none below ε², which is far less than their rounding. Returns how many were zero.
fn lift_pivots<R: Real>(factors: &Lu<'_, R>, pivots: &mut Entries<R>) -> usize {
    let floor = Complex::real(R::from_f64(R::EPSILON * R::EPSILON));
    for (row, pivot) in pivots.iter_mut().enumerate() {
        *pivot = if factors.pivot(row).size() < floor.size() { floor } else { factors.pivot(row) };
    }
    (0..pivots.len()).filter(|&row| factors.pivot(row).is_zero()).count()
}

/// Writes Det(A)·A⁻¹ for the body that has these pivots, and returns the exponent that `out` lacks.
fn evaluate<R: Real>(
    layout: &Layout,
    factors: &Lu<'_, R>,
    pivots: &Entries<R>,
    a: &Entries<R>,
    out: &mut Entries<R>,
) -> i32 {
    let solve = |plane: &mut Entries<R>| factors.solve_with(plane, |row| pivots[row]);
    out.fill(Complex::zero());
    dense::add_to_diagonal(layout.side, &mut out[..layout.plane_len()], Complex::one());
    solve(&mut out[..layout.plane_len()]);
    substitute(layout, solve, a, out, true);
    let determinant = factors.determinant_with(|row| pivots[row]).power(layout.multiplicity());
    out.iter_mut().for_each(|entry| *entry = *entry * determinant.mantissa);
    determinant.exponent
}

/// With one block and r = m, which is 2 or 4, the last plane divides by a pivot once too often. That term
/// cancels, but its rounding does not. The plane is a polynomial of degree m in the smallest pivot, so it equals
/// its mean over 2m points of a circle, on which that pivot is no longer small.
fn mend_last_plane<R: Real>(
    layout: &Layout,
    factors: &Lu<'_, R>,
    pivots: &mut Entries<R>,
    a: &Entries<R>,
    out: &mut Entries<R>,
    lacking: i32,
) {
    let multiplicity = layout.multiplicity();
    // Complete pivoting leaves the smallest pivots for last.
    let [.., next, smallest] = *pivots else { return };
    if layout.blocks == 2 || layout.planes.ilog2() as usize != multiplicity {
        return;
    }
    let (last, count) = (out.len() - layout.plane_len().., 2 * multiplicity);
    layout.with_matrix(|term| {
        let mut shifted = |shift: Complex<R>, term: &mut Entries<R>| {
            pivots[pivots.len() - 1] = smallest + shift;
            evaluate(layout, factors, pivots, a, term)
        };
        // The mean errs by the rounding of its terms, so the circle shrinks for as long as they do.
        let radii = core::iter::successors(Some(next), |radius| Some(radius.times_two_to(-4)));
        let mut previous = i32::MAX;
        let found = radii.take_while(|radius| radius.size() > 4.0 * smallest.size()).find(|radius| {
            let own = shifted(*radius, term);
            let size =
                own + exponent(term[last.clone()].iter().fold(0.0, |size, entry| entry.size().max(size)));
            size + 2 > core::mem::replace(&mut previous, size)
        });
        let Some(radius) = found else { return };
        out[last.clone()].fill(Complex::zero());
        for shift in circle(radius, count) {
            let weight = Complex::one().times_two_to(shifted(shift, term) - lacking - count.ilog2() as i32);
            dense::add_multiple(&mut out[last.clone()], weight, &term[last.clone()]);
        }
    });
}

/// `count` evenly spaced points from `start` around the origin, for a count that is a power of two.
pub fn circle<R: Real>(start: Complex<R>, count: usize) -> impl Iterator<Item = Complex<R>> {
    let turn = (1..count.ilog2()).fold(-Complex::<R>::one(), |root, _| root.sqrt());
    core::iter::successors(Some(start), move |point| Some(*point * turn)).take(count)
}
