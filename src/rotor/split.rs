//! A bivector as a sum of simple ones that commute.
//!
//! B acts on vectors by F(v) = B·v. If F²(v) is a multiple of v, then F(v) ∧ v / v² is such a part. Polynomials in F²
//! find that v. Equal angles do no harm: they make every v of their planes as good as another.

use core::array::from_fn;

use clifford_kit_core::scalar::scale::{exponent, times_two_to};
use clifford_kit_core::{Error, Real, Signature};

use super::double::Double;
use super::matrix::{MOST, Matrix, largest};
use super::measure::Measure;
use crate::blades::{slices, written};
use crate::graded::Graded;
use crate::graded::linear::with_masks;
use crate::numbers::RealFloat;

/// The multiple of ε to which the parts add up, are simple and commute. The contract leaves some more for their rounding.
const BOUND: f64 = 28.0;

/// The multiples of ε that one entry may be off, in the order in which they are tried. Where the parts are not unique,
/// each leads to others.
const TOLERANCES: [f64; 6] = [8.0, 4.0, 16.0, 2.0, 32.0, 1.0];

/// The `PARTS` simple parts of a bivector, by falling norm.
pub fn split<B: Graded<Scalar = T>, T: RealFloat + Into<f64>, const PARTS: usize>(
    b: B,
) -> Result<[B; PARTS], Error> {
    let values = b.finite_or(Error::NotFinite)?;
    slices!(values);
    let plane = |mask: usize| (mask.trailing_zeros() as usize, mask.ilog2() as usize);
    let mut entries = [[0.0; MOST]; MOST];
    for ((i, j), value) in with_masks::<B, T>(values).map(|(mask, value)| (plane(mask), value.into())) {
        (entries[i][j], entries[j][i]) = (value, -value);
    }
    let matrices = split_matrix(B::SIGNATURE, &entries, T::EPSILON).ok_or(Error::NoRealSplit)?;
    let mut parts: [B; PARTS] = from_fn(|part| {
        written(|out: &mut [T]| {
            for (index, slot) in out.iter_mut().enumerate() {
                let (i, j) = plane(B::mask_at(index));
                *slot = T::from_f64(matrices[part][i][j]);
            }
        })
    });
    // The norm of a null part is rounding, which must not outrank the size of another.
    let norm =
        |part: &B| Some(part.norm().to_f64()).filter(|norm| *norm > (4.0 * T::EPSILON).root() * part.body());
    parts.sort_unstable_by(|a, b| {
        let [first, second] = [a, b].map(|part| norm(part).unwrap_or(0.0));
        second.total_cmp(&first).then(b.size().total_cmp(&a.size()))
    });
    parts.iter().try_for_each(|part| part.finite_or(Error::Overflow).map(drop)).map(|()| parts)
}

type Entries = [[f64; MOST]; MOST];

/// The same for the antisymmetric matrix of coefficients, in `f64` or else in pairs of it.
fn split_matrix(signature: Signature, entries: &Entries, epsilon: f64) -> Option<[Entries; MOST / 2]> {
    // Scaling the null generators is an automorphism. It keeps a long translation from hiding a turn.
    let nulls = |i: usize, j: usize| ((1 << i | 1 << j) & signature.null_mask()).count_ones() as i32;
    let [body, mixed, null] = [0, 1, 2].map(|count| {
        let alike = (0..MOST * MOST).map(|at| (at / MOST, at % MOST)).filter(|(i, j)| nulls(*i, *j) == count);
        alike.map(|(i, j)| entries[i][j].abs()).filter(|size| *size > 0.0).map(exponent).max()
    });
    let scale = body.or(mixed).or(null).unwrap_or(0);
    let stretch = mixed.map(|mixed| mixed - scale).max(null.map(|null| (null - scale) / 2)).unwrap_or(0);
    let rescaled = |entries: &Entries, sign: i32| -> Entries {
        from_fn(|i| from_fn(|j| times_two_to(entries[i][j], sign * (scale + stretch * nulls(i, j)))))
    };
    let b = rescaled(entries, -1);
    let parts = TOLERANCES.into_iter().find_map(|multiple| {
        let attempts = [peel::<f64>, peel::<Double<f64>>].into_iter();
        let mut found = attempts.filter_map(|peel| peel(signature, &b, multiple * epsilon));
        found.find(|parts| meets_the_bound(signature, &b, parts, BOUND * epsilon))
    })?;
    Some(parts.map(|part| rescaled(&part, 1)))
}

/// Whether the parts add up to `b`, are simple and commute, in the norm of the contract.
fn meets_the_bound(signature: Signature, b: &Entries, parts: &[Entries; MOST / 2], bound: f64) -> bool {
    let matrix = |entries: &Entries| Matrix::new(signature, |i, j| entries[i][j]);
    let norm =
        |matrix: &Matrix<f64>| (matrix.rows.as_flattened().iter().map(|x| x * x).sum::<f64>() / 2.0).root();
    let (b, parts) = (matrix(b), parts.each_ref().map(matrix));
    let scale = parts.iter().map(norm).fold(norm(&b), f64::max);
    let is_sound = |(index, part): (usize, &Matrix<f64>)| {
        let commutators = parts[..index].iter().map(|other| 2.0 * norm(&other.commutator(part)));
        commutators.chain([outer_square(&part.rows)]).all(|residual| residual <= bound * scale * scale)
    };
    norm(&parts.iter().fold(b, |rest, part| rest.minus(part))) <= bound * scale
        && parts.iter().enumerate().all(is_sound)
}

/// The norm of B ∧ B.
fn outer_square(b: &Entries) -> f64 {
    let pairs = |start: usize| (start..MOST).flat_map(|i| (i + 1..MOST).map(move |j| (i, j)));
    let pfaffians = pairs(0).flat_map(|(i, j)| {
        pairs(j + 1).map(move |(k, l)| b[i][j] * b[k][l] - b[i][k] * b[j][l] + b[i][l] * b[j][k])
    });
    2.0 * pfaffians.map(|pfaffian| pfaffian * pfaffian).sum::<f64>().root()
}

/// Takes off one part after another, until the rest is simple.
fn peel<W: Real>(signature: Signature, b: &Entries, tolerance: f64) -> Option<[Entries; MOST / 2]> {
    let mut rest = Matrix::new(signature, |i, j| W::from_f64(b[i][j]));
    let size = rest.size();
    let (noise, mut parts) = (tolerance * size, [[[0.0; MOST]; MOST]; MOST / 2]);
    for index in 0..signature.dimension() / 2 {
        if rest.size() <= noise {
            break;
        }
        // Beside a null part, one that commutes with the rest may still not commute with each part of it.
        let keeps_the_others = |part: &Matrix<W>| {
            parts[..index].iter().all(|other| {
                let other = Matrix::new(signature, |i, j| W::from_f64(other[i][j]));
                let scale = size.max(part.size()).max(other.size());
                other.commutator(part).size() <= 4.0 * tolerance * scale * scale
            })
        };
        let is_simple = rest.minus(&rest.pivot_part()).size() <= noise;
        let part = if is_simple { rest } else { rest.commuting_part(noise, keeps_the_others)? };
        (parts[index], rest) = (part.rows.map(|row| row.map(W::to_f64)), rest.minus(&part));
    }
    (rest.size() <= noise).then_some(parts)
}

impl<W: Real> Matrix<W> {
    /// The simple bivector that has this one's rows through its largest entry. It needs no metric.
    fn pivot_part(&self) -> Self {
        let entries = self.rows.as_flattened().iter().enumerate();
        let at = entries.max_by(|a, b| a.1.to_f64().total_cmp(&b.1.to_f64())).map_or(0, |largest| largest.0);
        self.plane(&self.rows[at / MOST], &self.rows[at % MOST], self.rows[at / MOST][at % MOST])
    }

    fn commutator(&self, other: &Self) -> Self {
        let product = other.action().times(self);
        Self::new(self.signature, |i, j| product.rows[i][j] - product.rows[j][i])
    }

    /// A simple part whose commutator with the whole is within its own size times `noise`.
    fn commuting_part(&self, noise: f64, is_allowed: impl Fn(&Self) -> bool) -> Option<Self> {
        let action = self.action();
        let commutes = |part: &Self| {
            // Parts that cancel without bound belong to planes that have merged.
            let growth = (part.size() / self.size()) * (part.size() / self.size());
            self.commutator(part).size() <= noise * part.size()
                && growth > 0.0
                && growth * growth * noise <= self.size()
                && is_allowed(part)
        };
        let through = |v: [W; MOST]| {
            let image = from_fn(|i| self.sum(|k| action.rows[i][k] * v[k]));
            self.plane(&image, &v, self.sum(|k| v[k] * v[k] * self.metric(k)))
        };
        // The columns of B span its planes. Each may be null, so a mixture is tried too.
        let among_columns = |span: &Self| {
            let columns = (0..self.signature.dimension()).map(|j| span.rows.map(|row| row[j]));
            let mixture = span.rows.map(|row| self.sum(|k| row[k] / W::from_i32(2 * k as i32 + 3)));
            let long = columns.chain([mixture]).filter(|v| 16.0 * largest(v) >= span.size());
            long.map(through).find(commutes)
        };
        let (square, half) = (action.times(&action), W::from_f64(0.5));
        let less = |shift: W| {
            square.minus(&Self::new(self.signature, |i, j| if i == j { shift } else { W::zero() }))
        };
        // Of two parts, each squares to an eigenvalue of F², and F² less the one leaves the other.
        let by_eigenvalues = || {
            let trace = |matrix: &Self| matrix.sum(|k| matrix.rows[k][k]) * half;
            let discriminant = trace(&square.times(&square)) / half - trace(&square) * trace(&square);
            let gap = (discriminant.to_f64() > 0.0).then(|| discriminant.root())?;
            [gap, -gap]
                .into_iter()
                .find_map(|gap| among_columns(&less((trace(&square) + gap) * half).times(self)))
        };
        // Of more, powers leave the largest. A shift lets a turn and a boost of equal size differ.
        let by_powers = |shift: f64| {
            let mut power = less(W::from_f64(shift * square.size()));
            (0..f64::MANTISSA_DIGITS).find_map(|_| {
                let scale = -exponent(power.size());
                let scaled = Self::new(self.signature, |i, j| times_two_to(power.rows[i][j], scale));
                power = scaled.times(&scaled);
                among_columns(&scaled.times(self))
            })
        };
        let plainly = Some(self.pivot_part()).filter(commutes).or_else(|| among_columns(self));
        plainly.or_else(by_eigenvalues).or_else(|| [0.0, 1.0, -1.0].into_iter().find_map(by_powers))
    }
}
