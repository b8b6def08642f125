//! A·X + X·B = C by Bartels and Stewart's method, and X·X = A by Björck and Hammarling's.

use super::dense::{self, Entries};
use super::layout::{Layout, splits};
use super::schur::{change_basis, with_basis};
use super::{Outcome, Sink, Source};
use crate::{Complex, Error, Real, Signature, scratch};

pub fn solve<R: Real>(signature: Signature, [a, b, c]: [Source<'_, R>; 3], sink: Sink<'_, R>) -> Outcome {
    let layout = &Layout::new(signature);
    let body = signature.null_mask();
    let scale = layout.scale(a, body)?.max(layout.scale(b, body)?);
    let target_scale = layout.body_scale(c)?;
    layout.load(a, scale, |a| {
        with_basis(layout, a, |a, left| {
            layout.load(b, scale, |b| {
                with_basis(layout, b, |b, right| {
                    expect_unique(layout, a, b)?;
                    layout.load(c, target_scale, |x| {
                        change_basis(layout, x, 0, left, right);
                        substitute(layout, a, b, x);
                        dense::adjoin(layout.side, left);
                        dense::adjoin(layout.side, right);
                        change_basis(layout, x, 0, left, right);
                        layout.store(x, target_scale - scale, sink);
                    });
                    Ok(())
                })
            })
        })
    })
}

fn substitute<R: Real>(layout: &Layout, a: &Entries<R>, b: &Entries<R>, x: &mut Entries<R>) {
    for plane in 0..layout.planes {
        let (known, target) = layout.split(x, plane);
        for (part, rest) in splits(plane) {
            layout.subtract_product(target, (a, part), (known, rest));
            layout.subtract_product(target, (known, rest), (b, part));
        }
        solve_plane(layout, plane, a, b, target);
    }
}

/// Solves one plane's equation, in which only the triangular bodies of `a` and `b` take part.
fn solve_plane<R: Real>(
    layout: &Layout,
    plane: usize,
    a: &Entries<R>,
    b: &Entries<R>,
    target: &mut Entries<R>,
) {
    let side = layout.side;
    for (block, x) in target.chunks_exact_mut(layout.area()).enumerate() {
        let (a, b) = (&a[layout.block(0, block)], &b[layout.block(0, layout.column(plane, block))]);
        for row in (0..side).rev() {
            let (current, below) = x[row * side..].split_at_mut(side);
            for (factor, solved) in a[row * side + row + 1..].iter().zip(below.chunks_exact(side)) {
                dense::add_multiple(current, -*factor, solved);
            }
            solve_row(side, a[row * side + row], b, current);
        }
    }
}

/// Solves x·(`shift` + T) = `row` for an upper triangular T.
fn solve_row<R: Real>(side: usize, shift: Complex<R>, triangle: &Entries<R>, row: &mut Entries<R>) {
    for (column, line) in triangle.chunks_exact(side).enumerate() {
        row[column] = row[column].over(shift + line[column]);
        let factor = -row[column];
        dense::add_multiple(&mut row[column + 1..], factor, &line[column + 1..]);
    }
}

/// Rounding moves a defective eigenvalue far more than ε, so comparing spectra would miss a singular equation.
/// The growth of a probe does not.
fn expect_unique<R: Real>(layout: &Layout, a: &Entries<R>, b: &Entries<R>) -> Outcome {
    let size = layout.body_norm_squared(a) + layout.body_norm_squared(b);
    scratch::with(layout.plane_len(), Complex::zero(), |probe| {
        for plane in 0..layout.planes.min(layout.blocks) {
            dense::fill_with_probe(probe);
            let before = dense::norm_squared(probe);
            solve_plane(layout, plane, a, b, probe);
            if dense::is_hopeless::<R>(size * dense::norm_squared(probe) / before) {
                return Err(Error::Singular);
            }
        }
        Ok(())
    })
}

/// The principal square root.
pub fn sqrt<R: Real>(signature: Signature, a: Source<'_, R>, sink: Sink<'_, R>) -> Outcome {
    let layout = &Layout::new(signature);
    let half_scale = layout.body_scale(a)?.div_euclid(2);
    layout.load(a, 2 * half_scale, |x| {
        with_basis(layout, x, |x, basis| {
            expect_principal(layout, x)?;
            for block in x[..layout.plane_len()].chunks_exact_mut(layout.area()) {
                root_of_triangle(layout.side, block);
            }
            for plane in 1..layout.planes {
                let (known, target) = layout.split(x, plane);
                for (part, rest) in splits(plane).filter(|(_, rest)| *rest != 0) {
                    layout.subtract_product(target, (known, part), (known, rest));
                }
                solve_plane(layout, plane, known, known, target);
            }
            dense::adjoin(layout.side, basis);
            change_basis(layout, x, 0, basis, basis);
            layout.store(x, half_scale, sink);
            Ok(())
        })
    })
}

fn root_of_triangle<R: Real>(side: usize, block: &mut Entries<R>) {
    for row in (0..side).rev() {
        let (current, below) = block[row * side..].split_at_mut(side);
        current[row] = current[row].sqrt();
        for (column, line) in (row + 1..).zip(below.chunks_exact(side)) {
            current[column] = current[column].over(current[row] + line[column]);
            let factor = -current[column];
            dense::add_multiple(&mut current[column + 1..], factor, &line[column + 1..]);
        }
    }
}

/// Checks that no eigenvalue lies, within rounding, at zero or on the negative axis.
fn expect_principal<R: Real>(layout: &Layout, matrix: &Entries<R>) -> Outcome {
    let (side, size) = (layout.side, layout.body_norm_squared(matrix));
    scratch::with(side, Complex::zero(), |probe| {
        let mut is_eigenvalue = |block: &Entries<R>, point: R| {
            dense::fill_with_probe(probe);
            let before = dense::norm_squared(probe);
            solve_row(side, Complex::real(-point), block, probe);
            dense::is_hopeless::<R>(size * dense::norm_squared(probe) / before)
        };
        let mut blocks = matrix[..layout.plane_len()].chunks_exact(layout.area());
        if blocks.clone().any(|block| is_eigenvalue(block, R::zero())) {
            return Err(Error::Singular);
        }
        let on_axis = blocks.any(|block| {
            let mut real_parts = block.iter().step_by(side + 1).map(|eigenvalue| eigenvalue.re);
            real_parts.any(|point| point.to_f64() < 0.0 && is_eigenvalue(block, point))
        });
        if on_axis { Err(Error::NoPrincipalValue) } else { Ok(()) }
    })
}
