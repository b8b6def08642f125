//! The characteristic coefficients by the paper's explicit form, on the real matrices of the body.
//!
//! The form runs on B = U − ⟨U⟩₀, since a cluster of eigenvalues away from zero would make it cancel, and the
//! polynomial is shifted afterwards. A bound on the rounding follows each step, and decides whether to keep the result.

use clifford_kit_core::paper::bell;
use clifford_kit_core::scalar::root_guess;

use super::algebra::{Algebra, Array};
use super::buffer::{Buffer, read};
use super::convert::{columns, to_matrix};
use super::eliminate::body_norm;
use super::matrices::{Term, multiply};
use crate::simd::dispatch::Dispatch;
use crate::simd::{Kernel, Lanes, Native};

/// How many low powers are kept. Every other power is one of these times a power of the last.
const KEPT: usize = 4;

/// The bound that any coefficient may have, in N·ε of the largest: half of what the contract allows.
const ROUNDING: f64 = 4.0;

/// The bound that the last may have, in N·ε of itself. Beyond that an eigenvalue is small, and pivoting keeps more.
const CANCELLATION: f64 = 256.0;

/// The degree at n = 12.
pub const MAX_DEGREE: usize = 64;

/// A number for each power.
type List = [f64; MAX_DEGREE + 1];

/// Writes the coefficients and returns `true`, or declines. Below n = 5 the unrolled recursion is as short.
#[inline(always)]
pub fn coefficients<A: Algebra, F: Native, D: Dispatch>(level: D, u: &Array<A, F>, out: &mut [F]) -> bool {
    choose!(fn(D, &Array<A, F>, &mut [F]) -> bool;
        if A::SIGNATURE.degree() > KEPT => |level: D, u, out| level.run(Coefficients::<A, F>(u, out)),
        else => |_, _, _| false,
    )(level, u, out)
}

struct Coefficients<'a, A: Algebra, F: Native>(&'a Array<A, F>, &'a mut [F]);

impl<A: Algebra, F: Native> Kernel<F> for Coefficients<'_, A, F> {
    const MAX_LANES: usize = A::MATRICES.row();
    const IS_LONG: bool = A::MATRICES.is_long::<F>();
    type Output = bool;

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> bool {
        const BODIES: Term = Term { left: 0, right: 0, negates: false, adds: false };
        let mut powers =
            [Buffer::<A, F>::new(), Buffer::<A, F>::new(), Buffer::<A, F>::new(), Buffer::<A, F>::new()];
        let (mut stride, mut parts) = (Buffer::<A, F>::new(), [0.0; MAX_DEGREE + 1]);
        to_matrix::<A, V, false>(self.0.as_ref(), 1, powers[0].0.as_mut(), stride.0.as_mut());
        for k in 1..KEPT {
            let (known, next) = powers.split_at_mut(k);
            multiply::<A, V>(next[0].0.as_mut(), known[0].0.as_ref(), known[k - 1].0.as_ref(), BODIES);
            parts[k + 1] = scalar_part::<A, F>(next[0].0.as_ref());
        }

        // ⟨X·Y⟩₀ is the dot product of X† and Y, so the powers of the stride are held as their adjoints.
        adjoint::<A, V>(powers[KEPT - 1].0.as_ref(), stride.0.as_mut());
        let (mut first, mut second) = (Buffer::<A, F>::new(), Buffer::<A, F>::new());
        let (mut giant, mut spare) = (first.0.as_mut(), second.0.as_mut());
        for step in 1..A::SIGNATURE.degree() / KEPT {
            if step > 1 {
                multiply::<A, V>(
                    spare,
                    stride.0.as_ref(),
                    if step > 2 { giant } else { stride.0.as_ref() },
                    BODIES,
                );
                (giant, spare) = (spare, giant);
            }
            let (giant, mut sums) = (if step > 1 { &*giant } else { stride.0.as_ref() }, [V::zero(); KEPT]);
            for index in 0..A::MATRICES.plane() / V::WIDTH {
                let factor = read::<A, V>(giant, index);
                count!(KEPT, |k| sums[k] =
                    sums[k].add_product(factor, read::<A, V>(powers[k].0.as_ref(), index)));
            }
            count!(KEPT, |k| parts[KEPT * step + k + 1] =
                sums[k].total().to_f64() / A::MATRICES.rows() as f64);
        }
        let squares = [body_norm::<A, V>(powers[0].0.as_ref()), body_norm::<A, V>(stride.0.as_ref())];
        expand::<A, F>(self.0.as_ref()[0].to_f64(), &parts, squares, self.1)
    }
}

/// The scalar part of a matrix: the mean of its diagonal.
#[inline(always)]
fn scalar_part<A: Algebra, F: Native>(matrix: &[F]) -> f64 {
    let layout = A::MATRICES;
    let diagonal =
        (0..layout.rows()).map(|row| matrix[row * layout.row() + row % layout.side * layout.units]);
    diagonal.map(F::to_f64).sum::<f64>() / layout.rows() as f64
}

/// Writes the conjugate transpose of a body.
#[inline(always)]
fn adjoint<A: Algebra, V: Lanes>(matrix: &[V::Item], out: &mut [V::Item]) {
    let layout = A::MATRICES;
    for row in 0..layout.rows() {
        let column = &matrix[row / layout.side * layout.block() + row % layout.side * layout.units..];
        count!(columns::<A, V>(), |k| {
            let entry = inlined!(|lane: usize| {
                let (at, unit) = ((k * V::WIDTH + lane) / layout.units, (k * V::WIDTH + lane) % layout.units);
                if unit == 0 { column[at * layout.row()] } else { -column[at * layout.row() + unit] }
            });
            V::from_fn(entry).put(out, row * columns::<A, V>() + k);
        });
    }
}

/// Writes the coefficients of s + B, given each ⟨Bᵏ⟩₀ and the squared norms of B and B⁴. Says whether they are sound.
#[inline(never)]
fn expand<A: Algebra, F: Native>(scalar: f64, parts: &List, squares: [F; 2], out: &mut [F]) -> bool {
    let (degree, [first, fourth]) = (A::SIGNATURE.degree(), squares.map(F::to_f64));
    // Neither exceeds the largest singular value: that of B, and that of U.
    let growth = rough_root(first).max(rough_root(rough_root(rough_root(fourth))));
    let radius = rough_root(first + scalar * scalar).max(growth - scalar.abs());

    // With C₍₀₎ = −1, the polynomial is −Σ C₍k₎·λᴺ⁻ᵏ. The errors count in ε.
    let (mut values, mut errors, mut sizes): (List, List, List) =
        ([0.0; MAX_DEGREE + 1], [0.0; MAX_DEGREE + 1], [0.0; MAX_DEGREE + 1]);
    values[0] = -1.0;
    bell::from_scalar_parts(&parts[1..=degree], &mut values[1..=degree]);
    let mut power = growth;
    for k in 2..=degree {
        power *= growth;
        sizes[k] = power.max(parts[k].abs());
        let terms = (0..k - 1).map(|j| values[j].abs() * sizes[k - j] + errors[j] * parts[k - j].abs());
        errors[k] = terms.sum::<f64>() * (degree as f64 / k as f64);
    }

    // Horner's rule in λ − s, which rounds too.
    let mut shifted = [[0.0; 2]; MAX_DEGREE + 1];
    for k in 0..=degree {
        shifted[k] = [values[k], errors[k] + values[k].abs() * (degree / 4) as f64];
        for j in (0..k).rev() {
            let ([value, error], [higher, its_error]) = (shifted[j + 1], shifted[j]);
            shifted[j + 1] = [value + -scalar * higher, error + scalar.abs() * its_error];
        }
    }

    let (mut largest, mut is_sound) = (1.0, true);
    for (slot, [value, error]) in out.iter_mut().zip(&shifted[1..=degree]) {
        largest = value.abs().max(largest * radius);
        is_sound &= *error < ROUNDING * degree as f64 * largest;
        *slot = F::from_f64(*value);
    }
    let [last, error] = shifted[degree];
    is_sound && error < CANCELLATION * degree as f64 * last.abs() && last.abs() > F::SMALL.to_f64()
}

/// A square root to within 0.2%, without a maths library, by one of Newton's steps.
#[inline(always)]
fn rough_root(value: f64) -> f64 {
    let guess = root_guess(value);
    0.5 * (guess + value / guess)
}
