//! The generated kernels against the generic path, against the hardware, and against each other.

use std::hint::black_box;

use clifford_kit::generic::Algebra;
use clifford_kit::simd::dispatch::{Best, Dispatch};
use clifford_kit::simd::{Kernel, Lanes};
use clifford_kit::{DivisionRing, Signature};
use rivals::timing::{Timed, operands, race, race_equals};

use crate::ours::Numbers;
use crate::table::{heading, number, ratio, row, time};

pub fn against_the_generic_path() {
    let columns = ["", "Cl(3,0)", "Cl(3,0,1)", "Cl(1,3)", "Cl(4,1)", "Cl(6,0)", "Cl(8,0)"];
    heading("Against the generic path: our time, and its time over that", &columns);
    macro_rules! compare {
        ($($name:literal |$a:ident, $b:pat_param| $operation:expr;)*) => {$(
            row($name, compare!(@row |$a, $b| $operation, cl3_0 cl3_0_1 cl1_3 cl4_1 cl6_0 cl8_0));
        )*};
        (@row |$a:ident, $b:pat_param| $operation:expr, $($module:ident)*) => {
            [$({
                let signature = crate::ours::$module::SIGNATURE;
                let inputs = operands(signature.blade_count(), |values| Algebra::from(signature).from_fn(|mask| values[mask]));
                let generic = Timed::each(inputs, |[$a, $b]| $operation, |out| out.numbers());
                let [own, generic] = race_equals(1e-8, [ours!($module, f64, |$a, $b| $operation), generic]);
                format!("{}, {}", time(own), ratio(generic / own))
            }),*]
        };
    }
    compare! {
        "`+`" |a, b| a + b;
        "`reverse`" |a, _| a.reverse();
        "`dual`" |a, _| a.dual();
        "`*`" |a, b| a * b;
        "`a * (a + b)`" |a, b| { let sum = &(a + b); a * sum };
        "`^`" |a, b| a ^ b;
        "`&`" |a, b| a & b;
        "`inner`" |a, b| a | b;
        "`commutator`" |a, b| a.commutator(b);
        "`determinant`" |a, _| a.determinant();
        "`adjugate`" |a, _| a.adjugate();
        "`inverse`" |a, _| a.inverse();
        "`characteristic_coefficients`" |a, _| a.characteristic_coefficients();
        "`faddeev_leverrier`" |a, _| a.faddeev_leverrier().adjugate;
        "`solve_left`" |a, b| a.solve_left(b);
        "`exp`" |a, _| a.exp();
        "`sqrt`" |a, _| (a + 20.0).sqrt();
        "`ln`" |a, _| (a + 20.0).ln();
    }
}

/// Independent chains of fused multiply-adds, with nothing else to do. Its result is how many it did.
struct Peak;

impl Kernel<f64> for Peak {
    const MAX_LANES: usize = 8;
    type Output = usize;

    #[inline(always)]
    fn run<V: Lanes<Item = f64>>(self) -> usize {
        const STEPS: usize = 10_000;
        let (factor, mut sums) = black_box((V::splat(1e-3), [V::splat(1.0); 12]));
        for _ in 0..STEPS {
            for sum in &mut sums {
                *sum = factor.add_product(*sum, factor);
            }
        }
        black_box(sums).len() * STEPS * V::WIDTH
    }
}

/// The multiply-adds that a dense product needs: all 4ⁿ terms, or from n = 7 those of the real matrices.
fn multiply_adds(signature: Signature) -> f64 {
    if signature.dimension() <= 6 {
        return signature.blade_count().pow(2) as f64;
    }
    let algebra = signature.matrix_algebra().expect("no null generators");
    let units = match algebra.ring {
        DivisionRing::Real => 1,
        DivisionRing::Complex => 2,
        DivisionRing::Quaternion => 4,
    };
    (algebra.blocks * algebra.size.pow(3) * units * units) as f64
}

pub fn against_the_peak() {
    heading(
        "Against the peak rate of fused multiply-adds",
        &["", "Product", "Share of the peak", "Inverse", "Peak, a nanosecond"],
    );
    macro_rules! compare {
        ($($module:ident)*) => {$({
            let peak = Timed::whole(Best.run(Peak), Vec::new(), || _ = black_box(Best.run(Peak)));
            let [peak, product, inverse] = race([peak, ours!($module, f64, |a, b| a * b), ours!($module, f64, |a, _| a.inverse())]);
            let signature = crate::ours::$module::SIGNATURE;
            let share = format!("{:.0}%", 100.0 * multiply_adds(signature) * peak / product);
            row(signature, [time(product), share, time(inverse), number(1.0 / peak)]);
        })*};
    }
    compare!(cl3_0 cl1_3 cl4_1 cl6_0 cl8_0 cl10_0 cl6_6 cl12_0);
}

#[cfg(feature = "signatures")]
pub fn over_signatures() {
    let columns = ["n", "Inverse over product, r = 0", "The same, r > 0", "Determinant over inverse"];
    heading("The worst signature of each dimension", &columns);
    let all: Vec<_> = signatures::ALL
        .iter()
        .map(|make| make())
        .map(|(signature, timed)| (signature, race(timed)))
        .collect();
    for group in all.chunk_by(|a, b| a.0.dimension() == b.0.dimension()) {
        let worst = |counts: fn(Signature) -> bool, top: usize| {
            let ratios = group.iter().filter(|(signature, _)| counts(*signature));
            let ratios = ratios.map(|(signature, times)| (signature, times[top] / times[top - 1]));
            let (signature, worst) =
                ratios.max_by(|a, b| a.1.total_cmp(&b.1)).expect("each dimension has both kinds");
            format!("{} in {signature}", number(worst))
        };
        row(group[0].0.dimension(), [worst(|s| s.r() == 0, 1), worst(|s| s.r() > 0, 1), worst(|_| true, 2)]);
    }
}
