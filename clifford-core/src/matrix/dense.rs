//! Square complex matrices, stored by rows.

use crate::{Complex, Real};

/// The entries of one or more matrices.
pub type Entries<R> = [Complex<R>];

/// A result this many times nearer to 1/ε than its inputs is taken for rounding noise.
///
/// The contract promises an inverse up to κ·ε = 1e-3, and an exactly singular input reaches κ·ε ≈ 1.
pub const NOISE: f64 = 512.0;

/// Whether the product of two norms, given squared, is too large for a condition number. NaN is.
pub fn is_hopeless<R: Real>(condition_squared: f64) -> bool {
    let margin = NOISE * R::EPSILON;
    condition_squared.is_nan() || condition_squared * margin * margin > 1.0
}

/// The squared Frobenius norm.
pub fn norm_squared<R: Real>(entries: &Entries<R>) -> f64 {
    entries.iter().map(|entry| entry.norm_squared().to_f64()).sum()
}

/// The size of the largest entry.
pub fn largest<R: Real>(entries: &Entries<R>) -> f64 {
    entries.iter().fold(0.0, |size, entry| entry.size().max(size))
}

/// `row` += `factor`·`other`.
#[inline]
pub fn add_multiple<R: Real>(row: &mut Entries<R>, factor: Complex<R>, other: &Entries<R>) {
    if !factor.is_zero() {
        row.iter_mut().zip(other).for_each(|(entry, other)| *entry += factor * *other);
    }
}

/// `out` ± `a`·`b`.
pub fn add_product<R: Real>(
    side: usize,
    out: &mut Entries<R>,
    a: &Entries<R>,
    b: &Entries<R>,
    subtract: bool,
) {
    for (out, a) in out.chunks_exact_mut(side).zip(a.chunks_exact(side)) {
        for (factor, b) in a.iter().zip(b.chunks_exact(side)) {
            add_multiple(out, if subtract { -*factor } else { *factor }, b);
        }
    }
}

/// Adds `value` to the diagonal of each block.
pub fn add_to_diagonal<R: Real>(side: usize, blocks: &mut Entries<R>, value: Complex<R>) {
    for (index, row) in blocks.chunks_exact_mut(side).enumerate() {
        row[index % side] += value;
    }
}

/// Two different rows.
#[inline]
pub fn two_rows<R>(
    side: usize,
    matrix: &mut Entries<R>,
    first: usize,
    second: usize,
) -> [&mut Entries<R>; 2] {
    let row = |index: usize| index * side..(index + 1) * side;
    matrix.get_disjoint_mut([row(first), row(second)]).expect("the rows differ and exist")
}

pub fn swap_rows<R>(side: usize, matrix: &mut Entries<R>, first: usize, second: usize) {
    if first != second {
        let [first, second] = two_rows(side, matrix, first, second);
        first.swap_with_slice(second);
    }
}

pub fn swap_columns<R>(side: usize, matrix: &mut Entries<R>, first: usize, second: usize) {
    matrix.chunks_exact_mut(side).for_each(|row| row.swap(first, second));
}

/// Replaces each block with its conjugate transpose.
pub fn adjoin<R: Real>(side: usize, blocks: &mut Entries<R>) {
    for block in blocks.chunks_exact_mut(side * side) {
        for row in 0..side {
            (0..row).for_each(|column| block.swap(row * side + column, column * side + row));
        }
        block.iter_mut().for_each(|entry| *entry = entry.conj());
    }
}

/// Fills `entries` with fixed numbers of modulus near 1 that follow no pattern.
///
/// Such a right-hand side has a share in every singular vector, so its solution shows a condition number.
pub fn fill_with_probe<R: Real>(entries: &mut Entries<R>) {
    let mut state = 1_u32;
    let mut next = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        R::from_f64(f64::from(state as i32) / f64::from(i32::MAX))
    };
    entries.fill_with(|| Complex::new(next(), next()));
}
