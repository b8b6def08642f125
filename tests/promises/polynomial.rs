//! The kernel of the characteristic coefficients meets their contract, or declines.

use clifford_kit::__private::{Algebra, Graded, zeros};
use clifford_kit::simd::Native;
use clifford_kit::simd::dispatch::Level;
use clifford_kit::{dense, generic};
use fastrand::Rng;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::accuracy::hard_element;
use crate::algebras::*;
use crate::common::{self, norm};

/// What the kernel gives at a level, unless it declines.
fn by_kernel<A: Algebra, F: Native>(level: Level, u: &generic::Multivector<f64>) -> Option<Vec<f64>> {
    let (mut values, mut out) = (zeros::<A, F>(), vec![F::ZERO; A::SIGNATURE.degree()]);
    values.as_mut().copy_from_slice(u.map(F::from_f64).as_slice());
    dense::coefficients::<A, F, _>(level, &values, &mut out).then(|| out.into_iter().map(F::to_f64).collect())
}

/// Holds all that the kernel accepts to exact integers, on hard inputs at all distances from a scalar.
fn sweep<A: Algebra, F: Native>(rounds: usize) {
    const GRID: f64 = (1 << 20) as f64;
    let (mut rng, signature, degree) = (Rng::with_seed(1), A::SIGNATURE, A::SIGNATURE.degree());
    let (mut accepted, mut worst) = (0, 0.0_f64);
    for kind in (0..8).cycle().take(8 * rounds) {
        let shape = hard_element(kind, signature.into(), 3.0, &mut rng);
        let shift = [0.0, -0.5, 1.0, 2.0, 4.0][rng.usize(..5)] * (1.0 + rng.f64() / 2.0);
        let whole = (&shape / norm(shape.as_slice()) + shift).map(|value| (value * GRID).round());
        let u = &whole / GRID;
        let found: Vec<_> = Level::available().filter_map(|level| by_kernel::<A, F>(level, &u)).collect();
        if found.is_empty() {
            continue;
        }
        accepted += 1;
        let exact = whole.map(|value| BigInt::from(value as i64)).characteristic_coefficients();
        let expected = |k: usize| exact[k].to_f64().unwrap() / GRID.powi(k as i32 + 1);
        // The largest singular value is among these, and the norm is the hardest.
        for (found, radius) in found.iter().flat_map(|found| [1.0, 2.0, 8.0].map(|factor| (found, factor))) {
            let radius = radius * norm(u.as_slice());
            let largest = |of: &dyn Fn(usize) -> f64| {
                (0..degree).map(|k| of(k).abs() / radius.powi(k as i32 + 1)).fold(0.0, f64::max)
            };
            let error = largest(&|k| found[k] - expected(k)) / largest(&expected).max(1.0);
            worst = worst.max(error / F::EPSILON / degree as f64);
            assert!(worst <= 8.0, "{signature}, kind {kind}: {worst} N·ε");
            let last = (found[degree - 1] / expected(degree - 1) - 1.0).abs();
            assert!(last <= 256.0 * degree as f64 * F::EPSILON, "{signature}, kind {kind}: {last:e}");
        }
    }
    assert!(accepted >= 2 * rounds, "{signature}: only {accepted} were accepted");
    println!("{signature}, {}: {accepted} of {}, {worst:.2} N·ε", std::any::type_name::<F>(), 8 * rounds);
}

#[test]
fn hard_inputs_meet_the_contract() {
    let rounds = if cfg!(debug_assertions) { 1 } else { 20 };
    // Each division ring, two blocks, null generators, and a stride that is multiplied.
    sweep::<<Cl4_1 as Graded>::Kernels, f64>(4 * rounds);
    sweep::<<Cl5_0 as Graded>::Kernels, f32>(4 * rounds);
    sweep::<<Cl6_0 as Graded>::Kernels, f64>(2 * rounds);
    sweep::<<Cl2_2_2 as Graded>::Kernels, f32>(2 * rounds);
    sweep::<<Cl0_7 as Graded>::Kernels, f64>(rounds);
}

#[test]
fn small_eigenvalues_and_the_ends_of_the_range_are_declined() {
    type A = <Cl4_1 as Graded>::Kernels;
    let algebra = generic::Algebra::from(cl4_1::SIGNATURE);
    let u = common::dense(algebra, &mut Rng::with_seed(2)) + 8.0;
    assert!(by_kernel::<A, f32>(Level::best(), &u).is_some());
    let nearly_singular = &u * (algebra.blade::<f64>(1) * 0.99 + 1.0);
    for declined in [nearly_singular, &u * 1e6, &u * 1e-6, &u * f64::NAN, algebra.zero()] {
        assert_eq!(by_kernel::<A, f32>(Level::best(), &declined), None);
    }
}
