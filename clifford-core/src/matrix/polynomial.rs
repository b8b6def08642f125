//! The characteristic polynomial: a pivoted reduction to Hessenberg form, then La Budde's recurrence.

use super::dense::{self, Entries};
use super::layout::Layout;
use super::{Outcome, Sink, Source};
use crate::scale::exponent;
use crate::{Complex, Real, Signature, scratch};

/// Gives C₍₁₎ … C₍N₎, or returns `false` if the reduction is not differentiable at a dual-number input.
pub fn coefficients<R: Real>(signature: Signature, a: Source<'_, R>, sink: Sink<'_, R>) -> Outcome<bool> {
    let layout = Layout::new(signature);
    let scale = layout.body_scale(a)?;
    layout.load(a, scale, |a| {
        // Eigenvalues of about 1 keep even a polynomial of degree 1,024 in range.
        let excess = exponent(layout.body_norm_squared(a)) / 2 + 1;
        let body = &mut a[..layout.plane_len()];
        body.iter_mut().for_each(|entry| *entry = entry.times_two_to(-excess));
        // A monic polynomial is stored without its leading 1, highest power first.
        scratch::with(signature.degree(), Complex::zero(), |product| {
            for block in body.chunks_exact_mut(layout.area()) {
                if !reduce(layout.side, block) {
                    return Ok(false);
                }
                with_polynomial(layout.side, block, |factor| {
                    (0..layout.multiplicity()).for_each(|_| multiply(product, factor));
                });
            }
            for (index, value) in product.iter().enumerate() {
                sink(index, Complex::zero() - value.times_two_to((scale + excess) * (index as i32 + 1)));
            }
            Ok(true)
        })
    })
}

/// Multiplies two monic polynomials; `product` has room for the result.
fn multiply<R: Real>(product: &mut Entries<R>, factor: &Entries<R>) {
    for index in (0..product.len()).rev() {
        let terms = factor.iter().zip(product[..index].iter().rev());
        let own = product[index] + factor.get(index).copied().unwrap_or(Complex::zero());
        product[index] = terms.fold(own, |sum, (a, b)| sum + *a * *b);
    }
}

/// Makes the block upper Hessenberg by similarities.
fn reduce<R: Real>(side: usize, block: &mut Entries<R>) -> bool {
    for column in 0..side.saturating_sub(2) {
        let next = column + 1;
        let size = |row: &usize| block[row * side + column].size();
        let from = (next..side).max_by(|a, b| size(a).total_cmp(&size(b))).unwrap_or(next);
        dense::swap_rows(side, block, next, from);
        dense::swap_columns(side, block, next, from);
        let pivot = block[next * side + column];
        for row in next + 1..side {
            let entry = block[row * side + column];
            if entry.is_zero() {
                continue;
            }
            if pivot.size() == 0.0 {
                return false;
            }
            let factor = entry.over(pivot);
            let [target, source] = dense::two_rows(side, block, row, next);
            dense::add_multiple(&mut target[next..], -factor, &source[next..]);
            target[column] = Complex::zero();
            block.chunks_exact_mut(side).for_each(|line| line[next] += factor * line[row]);
        }
    }
    true
}

/// Runs `task` on the characteristic polynomial of a Hessenberg block.
fn with_polynomial<R: Real>(side: usize, block: &Entries<R>, task: impl FnOnce(&Entries<R>)) {
    // Row k holds the polynomial of the leading k + 1 rows and columns.
    scratch::with(side * side, Complex::zero(), |table| {
        for k in 0..side {
            let (earlier, rest) = table.split_at_mut(k * side);
            let current = &mut rest[..=k];
            let leading = |size: usize| &earlier[size.saturating_sub(1) * side..][..size];
            current[..k].copy_from_slice(leading(k));
            let mut chain = -Complex::<R>::one();
            for size in (0..=k).rev() {
                let weight = chain * block[size * side + k];
                current[k - size] += weight;
                dense::add_multiple(&mut current[k - size + 1..], weight, leading(size));
                if size > 0 {
                    chain = chain * block[size * side + size - 1];
                }
            }
        }
        task(&table[(side - 1) * side..]);
    });
}
