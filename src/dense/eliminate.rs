//! Gauss–Jordan elimination on the real representation, with a pivot from each row and no swaps.
//!
//! Step k takes the entry of row k that has the largest part among the columns not yet used. Its position
//! rides in the low bits of the magnitudes, so the search has no branch.

use clifford_kit_core::{ConstScalar, Real};

use super::algebra::{Algebra, Array};
use super::buffer::{Aligned, Buffer, read};
use super::convert::{columns, from_matrix, to_matrix};
use super::matrices::{Term, multiply, multiply_planes};
use super::representation::times_unit;
use super::verdict::{Candidate, Verdict, is_well_conditioned};
use crate::simd::{Kernel, Lanes, MAX_ROW, Native, norm_squared};

/// The most rows of a block.
const MAX_SIDE: usize = 64;

/// How much larger than the matrix its lower factor may be, in squared norms. Rounding errors grow with that
/// factor, and pivoting within rows bounds it only by 2^side.
const GROWTH: i32 = 12;

/// How much may cancel when the body's inverse multiplies the other planes, in squared norms. The residual of a
/// plane is the body's times what was multiplied, and that is small enough unless the product shrinks.
const SHRINKAGE: i32 = 8;

/// What the elimination of a body finds.
pub struct Findings<F> {
    /// The product of the pivots, or of their squared moduli if they are not real.
    pub determinant: f64,
    /// The least magnitude of that product on the way.
    pub least: f64,
    /// The squared norm of the lower factor.
    pub growth: F,
    /// Whether every row had a pivot.
    pub has_pivots: bool,
}

impl<F: Native> Findings<F> {
    const NEW: Self = Self { determinant: 1.0, least: 1.0, growth: F::ZERO, has_pivots: true };

    /// Whether the factors are small enough, given the squared norm of the body's coefficients.
    #[inline(always)]
    pub fn is_stable<A: Algebra>(&self, norm: F) -> bool {
        A::MATRICES.side <= 4 || self.growth <= norm * F::from_i32(GROWTH * A::MATRICES.rows() as i32)
    }

    /// The algebra's determinant, a power of the body's, given the squared norms of the input and of its body.
    #[inline(always)]
    pub fn determinant<A: Algebra>(&self, norm: F, body: F) -> Option<F> {
        let mut determinant = self.determinant;
        for _ in 0..(A::SIGNATURE.degree() / (A::MATRICES.rows() * A::MATRICES.units.min(2))).ilog2() {
            determinant *= determinant;
        }
        let in_range = norm < F::LARGE && body * F::LARGE > F::ONE && self.least > f64::SMALL;
        (in_range && determinant.is_finite() && self.has_pivots && self.is_stable::<A>(body))
            .then_some(F::from_f64(determinant))
    }
}

/// For each block and each step, the column of its pivot.
type Pivots = [[u8; MAX_SIDE]; 2];

/// Eliminates in the body. With `INVERTS` each block is left holding its inverse, but for the order of its pivots.
///
/// Each step waits on its search and its division, so two small blocks take turns.
#[inline(always)]
fn eliminate<A: Algebra, V: Lanes<Item = F>, F: Native, const INVERTS: bool>(
    body: &mut [F],
    pivots: &mut Pivots,
    findings: &mut Findings<F>,
) {
    let layout = A::MATRICES;
    let mut unused = [Aligned::<A::Row, F>::new(), Aligned::new()];
    count!(A::MATRICES.blocks, |block| unused[block].0.as_mut().fill(F::ALL));
    let (mut used, mut growth) = ([0_u64; 2], [V::zero(); 4]);
    repeat!(A::MATRICES.rows(), if A::MATRICES.side <= 4 { 8 } else { 0 }, |turn| {
        let (step, which) = (turn / layout.blocks, turn % layout.blocks);
        let (block, unused) = (&mut body[which * layout.block()..][..layout.block()], &mut unused[which]);
        let row = &block[step * layout.row()..][..layout.row()];
        let mut best = [V::zero(); 2];
        count!(columns::<A, V>(), |k| {
            let key = V::at(row, k)
                .and(V::splat(F::KEY))
                .xor(V::at(F::POSITIONS, k))
                .and(V::at(unused.0.as_ref(), k));
            best[k % 2] = if k < 2 { key } else { best[k % 2].max(key) };
        });
        let key = if columns::<A, V>() == 1 { best[0] } else { best[0].max(best[1]) }.largest();
        findings.has_pivots &= key > F::SMALL;
        let column = key.bits() as usize % layout.row() / layout.units;
        let at = column * layout.units;
        pivots[which][step] = column as u8;

        let mut pivot = [F::ZERO; 4];
        let mut norm = F::ZERO;
        count!(A::MATRICES.units, |unit| {
            pivot[unit] = row[at + unit];
            norm = if unit == 0 { pivot[0] * pivot[0] } else { norm + pivot[unit] * pivot[unit] };
        });
        let divisor = if layout.units == 1 { pivot[0] } else { norm };
        let is_swap = layout.units == 1 && (used[which] >> column).count_ones() % 2 == 1;
        used[which] |= 1 << column;
        findings.determinant *= if is_swap { -divisor } else { divisor }.to_f64();
        findings.least = findings.least.min(findings.determinant.abs());
        findings.growth = findings.growth + norm;

        // The pivot's row, with 1 in its place, over the pivot; and that times each unit.
        let hole = &F::HOLES[layout.units.ilog2() as usize][MAX_ROW - at..][..layout.row()];
        let spike = &F::SPIKE[MAX_ROW - at..][..layout.row()];
        let reciprocal = V::splat(F::ONE / divisor);
        let mut multiples = [Aligned::<A::Row, F>::new(), Aligned::new(), Aligned::new(), Aligned::new()];
        count!(columns::<A, V>(), |k| {
            V::at(unused.0.as_ref(), k).and(V::at(hole, k)).put(unused.0.as_mut(), k);
            let mut sum = V::zero();
            count!(A::MATRICES.units, |unit| {
                let from = k ^ (unit / V::WIDTH);
                let own = V::at(row, from);
                let own = if INVERTS { own.and(V::at(hole, from)).xor(V::at(spike, from)) } else { own };
                sum = match unit {
                    _ if layout.units == 1 => own,
                    0 => own * V::splat(pivot[0]),
                    _ => sum.sub_product(times_unit(unit, own, from).0, V::splat(pivot[unit])),
                };
            });
            count!(A::MATRICES.units, |unit| {
                let (multiple, to) = times_unit(unit, sum, k);
                (multiple * reciprocal).put(multiples[unit].0.as_mut(), to);
            });
        });

        // The next row goes first, since the next search waits for it.
        repeat!(A::MATRICES.side - 1, 3, |offset| {
            let is_below = step + 1 + offset < layout.side;
            if INVERTS || is_below {
                let row = &mut block[(step + 1 + offset) % layout.side * layout.row()..][..layout.row()];
                let mut factors = [V::zero(); 4];
                count!(A::MATRICES.units, |unit| {
                    factors[unit] = V::splat(row[at + unit]);
                    if layout.side > 4 && is_below {
                        growth[unit] = growth[unit].add_product(factors[unit], factors[unit]);
                    }
                });
                count!(columns::<A, V>(), |k| {
                    let mut sum = if INVERTS { V::at(row, k).and(V::at(hole, k)) } else { V::at(row, k) };
                    count!(A::MATRICES.units, |unit| sum =
                        sum.sub_product(factors[unit], V::at(multiples[unit].0.as_ref(), k)));
                    sum.put(row, k);
                });
            }
        });
        if INVERTS {
            count!(columns::<A, V>(), |k| V::at(multiples[0].0.as_ref(), k)
                .put(&mut block[step * layout.row()..], k));
        }
    });
    findings.growth = findings.growth + (growth[0] + growth[1] + (growth[2] + growth[3])).first();
}

/// Row `order[k]` of the inverse is row k of the eliminated block, with its columns in the pivots' order.
#[inline(always)]
fn unpermute<A: Algebra, V: Lanes>(block: &[V::Item], order: &[u8; MAX_SIDE], out: &mut [V::Item]) {
    let layout = A::MATRICES;
    let (block, out) = (&block[..layout.block()], &mut out[..layout.block()]);
    repeat!(columns::<A, V>(), 4, |k| {
        repeat!(A::MATRICES.side, 4, |step| {
            let row = &block[step * layout.row()..][..layout.row()];
            let vector = V::from_fn(
                #[inline(always)]
                |lane| {
                    let at = k * V::WIDTH + lane;
                    row[usize::from(order[at / layout.units]) % layout.side * layout.units
                        + at % layout.units]
                },
            );
            vector.put(out, usize::from(order[step]) % layout.side * columns::<A, V>() + k);
        });
    });
}

/// The squared norm of the coefficients of a matrix's body.
#[inline(always)]
pub fn body_norm<A: Algebra, V: Lanes>(matrix: &[V::Item]) -> V::Item {
    norm_squared::<V>(matrix, A::MATRICES.plane()) * Real::from_f64(1.0 / A::MATRICES.rows() as f64)
}

/// The inverse, for n ≥ 5, and if asked the determinant.
pub struct Inverse<'a, A: Algebra, F: Native, const FINDS_DETERMINANT: bool>(
    pub &'a Array<A, F>,
    pub &'a mut Array<A, F>,
);

impl<A: Algebra, F: Native, const FINDS_DETERMINANT: bool> Kernel<F>
    for Inverse<'_, A, F, FINDS_DETERMINANT>
{
    const MAX_LANES: usize = A::MATRICES.row();
    const IS_LONG: bool = A::MATRICES.is_long::<F>();
    type Output = (Candidate, Option<F>);

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> Self::Output {
        let (layout, input) = (A::MATRICES, self.0.as_ref());
        let (mut a, mut x) = (Buffer::<A, F>::new(), Buffer::<A, F>::new());
        let (a, x) = (a.0.as_mut(), x.0.as_mut());
        let (norm, mut smallest) = (norm_squared::<V>(input, A::LEN), V::splat(F::ONE));
        for index in 0..A::LEN / V::WIDTH {
            smallest = smallest.min(read::<A, V>(input, index).abs());
        }
        to_matrix::<A, V, true>(input, layout.planes(), a, x);
        let body = if layout.planes() == 1 { norm } else { body_norm::<A, V>(a) };
        let (mut findings, mut pivots) = (Findings::NEW, [[0; MAX_SIDE]; 2]);
        eliminate::<A, V, F, true>(a, &mut pivots, &mut findings);
        count!(A::MATRICES.blocks, |block| {
            unpermute::<A, V>(&a[block * layout.block()..], &pivots[block], &mut x[block * layout.block()..]);
        });
        let inverse = body_norm::<A, V>(x);
        let is_regular = findings.has_pivots && is_well_conditioned(body, inverse);
        let mut is_sound = findings.is_stable::<A>(body);
        if const { A::MATRICES.planes() > 1 } {
            let sums = substitute::<A, V>(a, x, self.1.as_mut());
            let whole = norm_squared::<V>(x, A::LEN);
            is_sound &= norm < F::LARGE && whole < F::LARGE * F::LARGE;
            is_sound &= body * inverse * sums < norm * whole * F::from_i32(SHRINKAGE);
        }
        from_matrix::<A, V>(x, a, self.1.as_mut());

        let verdict = match (is_regular, is_sound) {
            (false, _) => Verdict::Failed,
            (true, true) => Verdict::Sound,
            (true, false) => Verdict::Unproven,
        };
        let determinant = if FINDS_DETERMINANT { findings.determinant::<A>(norm, body) } else { None };
        (Candidate { verdict, has_noise: V::zero().less(smallest) != V::EVERY }, determinant)
    }
}

/// Fills the other planes of `x`, whose body is the inverse of `a`'s, so that those of `a`·`x` vanish.
///
/// Returns the squared norm of the sums that the body's inverse multiplied.
#[inline(always)]
fn substitute<A: Algebra, V: Lanes>(a: &[V::Item], x: &mut [V::Item], spare: &mut [V::Item]) -> V::Item {
    spare[..A::MATRICES.plane()].fill(ConstScalar::ZERO);
    let mut body = Buffer::<A, V::Item>::new();
    body.0.as_mut()[..A::MATRICES.plane()].copy_from_slice(&x[..A::MATRICES.plane()]);
    repeat!(A::MATRICES.planes().saturating_sub(1), if A::LEN <= 32 { 7 } else { 0 }, |before| {
        let plane = before + 1;
        multiply_planes::<A, V>(spare, a, x, plane, 1);
        multiply::<A, V>(
            x,
            body.0.as_ref(),
            spare,
            Term { left: 0, right: plane, negates: true, adds: false },
        );
    });
    norm_squared::<V>(spare, A::LEN)
}

/// The determinant, for n ≥ 5, if the elimination is stable and nothing leaves the range.
pub struct Determinant<'a, A: Algebra, F: Native>(pub &'a Array<A, F>);

impl<A: Algebra, F: Native> Kernel<F> for Determinant<'_, A, F> {
    const MAX_LANES: usize = A::MATRICES.row();
    const IS_LONG: bool = A::MATRICES.is_long::<F>();
    type Output = Option<F>;

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) -> Option<F> {
        let layout = A::MATRICES;
        let (mut a, mut spare) = (Buffer::<A, F>::new(), Buffer::<A, F>::new());
        let a = a.0.as_mut();
        to_matrix::<A, V, true>(self.0.as_ref(), 1, a, spare.0.as_mut());
        let norm = norm_squared::<V>(self.0.as_ref(), A::LEN);
        let body = if layout.planes() == 1 { norm } else { body_norm::<A, V>(a) };
        let mut findings = Findings::NEW;
        eliminate::<A, V, F, false>(a, &mut [[0; MAX_SIDE]; 2], &mut findings);
        findings.determinant::<A>(norm, body)
    }
}
