//! The singular value decomposition of a body: `nalgebra`'s, finished by Jacobi rotations.
//!
//! On repeated and zero singular values `nalgebra` 0.35 can report success with factors whose product is far
//! from the matrix. Its left factor is unitary even then, so it serves as a start: once the rows of Uᴴ·A are
//! orthogonal, their lengths are the singular values. Where the start was right, little is left to rotate.

use alloc::vec;
use alloc::vec::Vec;

use nalgebra::DMatrix;

use super::dense::{self, Entries};
use super::layout::Layout;
use super::{Outcome, Sink, Source};
use crate::{Complex, Error, Real, Signature};

/// Uᴴ and Σ·Vᴴ for each block of an element that is divided by 2^`scale`.
pub struct Svd {
    layout: Layout,
    left: Vec<Complex<f64>>,
    rows: Vec<Complex<f64>>,
    /// The power of two that the singular values lack.
    pub scale: i32,
}

impl Svd {
    pub fn new(signature: Signature, a: Source<'_, f64>) -> Outcome<Self> {
        if signature.r() > 0 {
            return Err(Error::Degenerate);
        }
        let layout = Layout::new(signature);
        let (side, scale) = (layout.side, layout.body_scale(a)?);
        let mut left = vec![Complex::zero(); layout.plane_len()];
        let mut rows = left.clone();
        layout.load(a, scale, |a| {
            (0..layout.blocks).map(|block| layout.block(0, block)).try_for_each(|block| {
                let (a, left, rows) = (&a[block.clone()], &mut left[block.clone()], &mut rows[block]);
                start(side, a, left);
                dense::add_product(side, rows, left, a, false);
                orthogonalise(side, rows, left)
            })
        })?;
        Ok(Self { layout, left, rows, scale })
    }

    /// The N singular values, in no particular order.
    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.rows.chunks_exact(self.layout.side).map(length)
    }

    /// Gives V·Σ⁺·Uᴴ, in which singular values up to `cutoff` count as zero.
    pub fn pseudo_inverse(mut self, cutoff: f64, sink: Sink<'_, f64>) {
        let layout = &self.layout;
        for row in self.rows.chunks_exact_mut(layout.side) {
            let value = length(row);
            let weight = if value > cutoff { 1.0 / (value * value) } else { 0.0 };
            row.iter_mut().for_each(|entry| *entry = entry.scaled(weight));
        }
        dense::adjoin(layout.side, &mut self.rows);
        layout.with_matrix(|out| {
            for block in (0..layout.blocks).map(|block| layout.block(0, block)) {
                let (right, left) = (&self.rows[block.clone()], &self.left[block.clone()]);
                dense::add_product(layout.side, &mut out[block], right, left, false);
            }
            layout.store(out, -self.scale, sink);
        });
    }
}

fn length(row: &Entries<f64>) -> f64 {
    Complex::real(dense::norm_squared(row)).sqrt().re
}

/// Writes `nalgebra`'s Uᴴ to `left`, which is zero, or failing that the identity.
fn start(side: usize, block: &Entries<f64>, left: &mut Entries<f64>) {
    const SWEEPS_PER_VALUE: usize = 30;
    // Squares of smaller entries underflow, and reflections made from them are not unitary.
    let entries = block.iter().map(|entry| if entry.size() < 1e-30 { Complex::zero() } else { *entry });
    let entries = entries.map(|entry| nalgebra::Complex::new(entry.re, entry.im));
    let found = DMatrix::from_row_iterator(side, side, entries)
        .try_svd_unordered(true, false, 5.0 * f64::EPSILON, SWEEPS_PER_VALUE * side)
        .and_then(|found| found.u);
    if let Some(u) = found {
        // `nalgebra` stores by columns, which transposes.
        left.iter_mut().zip(u.iter()).for_each(|(slot, entry)| *slot = Complex::new(entry.re, -entry.im));
        if is_unitary(side, left) {
            return;
        }
    }
    left.fill(Complex::zero());
    dense::add_to_diagonal(side, left, Complex::one());
}

fn is_unitary(side: usize, matrix: &Entries<f64>) -> bool {
    let rows = || matrix.chunks_exact(side).enumerate();
    rows().all(|(i, a)| {
        rows().take(i + 1).all(|(j, b)| {
            let error = inner(a, b) - Complex::real(f64::from(i == j));
            error.is_finite() && error.size() <= 8.0 * side as f64 * f64::EPSILON
        })
    })
}

fn inner(a: &Entries<f64>, b: &Entries<f64>) -> Complex<f64> {
    a.iter().zip(b).fold(Complex::zero(), |sum, (a, b)| sum + *a * b.conj())
}

/// Hestenes's method: rotates pairs of `rows` until all are orthogonal, and the rows of `left` alike.
fn orthogonalise(side: usize, rows: &mut Entries<f64>, left: &mut Entries<f64>) -> Outcome {
    // Convergence is quadratic, and takes about ten sweeps from no start at all.
    const SWEEPS: usize = 100;
    let tolerance = 4.0 * side as f64 * f64::EPSILON * f64::EPSILON;
    // A row this short is rounding, and has no direction to correct.
    let noise = dense::norm_squared(rows) / (16 * side) as f64 * f64::EPSILON * f64::EPSILON;
    for _ in 0..SWEEPS {
        let mut is_done = true;
        for (first, second) in
            (0..side).flat_map(|first| (first + 1..side).map(move |second| (first, second)))
        {
            let [a, b] = dense::two_rows(side, rows, first, second);
            let (of_a, of_b, overlap) = (dense::norm_squared(a), dense::norm_squared(b), inner(a, b));
            if of_a.min(of_b) <= noise || overlap.norm_squared() <= tolerance * of_a * of_b {
                continue;
            }
            is_done = false;
            let size = overlap.modulus();
            let gap = (of_b - of_a) / (2.0 * size);
            let tangent = (1.0 / (gap.abs() + (1.0 + gap * gap).root())).copysign(gap);
            let cosine = 1.0 / (1.0 + tangent * tangent).root();
            let sine = overlap.scaled(cosine * tangent / size);
            for [a, b] in [[a, b], dense::two_rows(side, left, first, second)] {
                for (a, b) in a.iter_mut().zip(b) {
                    (*a, *b) = (a.scaled(cosine) - sine * *b, b.scaled(cosine) + sine.conj() * *a);
                }
            }
        }
        if is_done {
            return Ok(());
        }
    }
    Err(Error::NoConvergence)
}
