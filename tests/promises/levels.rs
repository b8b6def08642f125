//! Every instruction set of this CPU gives what the portable kernels give.
//!
//! Portable vectors as wide as AVX-512's run too, so that its logic is tested where the CPU lacks it.

use clifford_kit::__private::{Algebra, Coefficient, Operand, zeros};
use clifford_kit::simd::Native;
use clifford_kit::simd::dispatch::{Dispatch, Emulated, Level};
use clifford_kit::tuned;
use fastrand::Rng;

use crate::algebras::*;
use crate::common::relative_error;

/// The product, the inverse and the determinant of fixed inputs.
fn results<A: Algebra, F: Native>(level: impl Dispatch) -> [Vec<f64>; 3] {
    let mut rng = Rng::with_seed(14);
    let (mut a, mut b, mut out) = (zeros::<A, F>(), zeros::<A, F>(), zeros::<A, F>());
    let size = 2.0 / (A::LEN as f64).sqrt();
    a.as_mut()
        .iter_mut()
        .chain(b.as_mut())
        .for_each(|value| *value = F::from_f64(size * (2.0 * rng.f64() - 1.0)));
    let widen = |values: &[F]| values.iter().map(|value| value.to_f64()).collect();
    tuned::product::<A, F, _>(level, &a, &b, &mut out);
    let product = widen(out.as_ref());
    assert!(tuned::invert::<A, F>(level, &a, &mut out), "the fast path takes a dense element");
    [product, widen(out.as_ref()), widen(&[tuned::determinant::<A, F>(level, &a).unwrap()])]
}

fn compare<M: Operand<F, Shape: Algebra>, F: Native + Coefficient, const NARROW: usize, const WIDE: usize>() {
    let portable = results::<M::Shape, F>(Emulated::<NARROW>);
    let levels = Level::available().map(|level| (format!("{level:?}"), results::<M::Shape, F>(level)));
    for (name, found) in levels.chain([("wide".to_owned(), results::<M::Shape, F>(Emulated::<WIDE>))]) {
        for ((found, expected), roundings) in found.iter().zip(&portable).zip([8.0, 2000.0, 2000.0]) {
            let error = relative_error(found, expected);
            assert!(error <= roundings * F::EPSILON, "{name} in {}: {error:e}", M::Shape::SIGNATURE);
        }
    }
}

macro_rules! levels {
    ($($module:ident)*) => {$(
        #[test]
        fn $module() {
            compare::<$module::Multivector<f64>, f64, 2, 8>();
            compare::<$module::Multivector<f32>, f32, 4, 16>();
        }
    )*};
}

// The direct product at each size, then each division ring with one block and two, then null generators.
levels!(cl3_0 cl3_0_1 cl4_1 cl5_0 cl6_0 cl0_7 cl8_0 cl6_3 cl7_0_1);
