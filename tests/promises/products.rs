//! The kernels of the products other than the geometric one, against the terms that define them.

use clifford_kit::__private::{Algebra, Graded, zeros};
use clifford_kit::simd::Native;
use clifford_kit::simd::dispatch::Level;
use clifford_kit::{dense, generic};
use clifford_kit_core::element::products::Product;
use fastrand::Rng;

use crate::algebras::*;
use crate::common::{self, assert_close};

type Integers = generic::Multivector<i64>;

/// Holds the kernel at every level to the generic path, on integers that leave no rounding.
fn check<const KIND: usize, A: Algebra, F: Native>(exact: fn(&Integers, &Integers) -> Integers) {
    let mut rng = Rng::with_seed(KIND as u64);
    let [u, v] =
        [(); 2].map(|()| common::integers::<i64>(A::SIGNATURE.into(), 9, &mut rng).map(|k| 2 * k + 1));
    let [a, b, expected] = [&u, &v, &exact(&u, &v)].map(|element| {
        let mut values = zeros::<A, F>();
        values.as_mut().copy_from_slice(element.map(|k| F::from_i32(k as i32)).as_slice());
        values
    });
    for level in Level::available() {
        let mut out = zeros::<A, F>();
        assert!(dense::other_product::<KIND, A, F, _>(level, (&a, &b, &mut out)));
        assert!(out.as_ref() == expected.as_ref(), "{:?} in {}, {level:?}", Product::ALL[KIND], A::SIGNATURE);
    }
}

macro_rules! check {
    ($M:ty, $F:ty: $($Product:ident = $method:ident),*) => {
        $(check::<{ Product::$Product as usize }, <$M as Graded>::Kernels, $F>(|a, b| a.$method(b));)*
    };
}

#[test]
fn nested_blades_give_each_term_once() {
    // Null generators in the lanes and above them; then more than one tile.
    check!(Cl1_0_4, f32: Outer = outer, Regressive = regressive);
    check!(Cl1_0_4, f32: LeftContraction = left_contraction, RightContraction = right_contraction);
    check!(Cl0_7, f64: Outer = outer, Regressive = regressive, Inner = inner);
}

#[test]
fn the_direct_sum_masks_the_terms_that_a_product_lacks() {
    check!(Cl3_0, f32: Inner = inner);
    check!(Cl4_1, f64: Inner = inner, Commutator = commutator);
    check!(Cl2_2_2, f32: Anticommutator = anticommutator);
}

#[test]
fn matrices_give_the_commutators() {
    check!(Cl6_0, f32: Commutator = commutator, Anticommutator = anticommutator);
    check!(Cl0_7, f64: Commutator = commutator);
}

#[test]
fn what_cancels_by_symmetry_is_exactly_zero() {
    let mut rng = Rng::with_seed(1);
    let [a, b] = [(); 2].map(|()| Cl0_7::from_fn(|_| 2.0 * rng.f64() - 1.0));
    assert_eq!(a.grade(1) ^ a.grade(1), Cl0_7::ZERO);
    assert_eq!((a.grade(1) ^ b.grade(2)).grades().collect::<Vec<_>>(), [3]);
    assert_eq!(a.commutator(b).center_part(), Cl0_7::ZERO);
    // Operands with zeros take no matrices.
    assert_eq!(a.grade(2).commutator(b.grade(1)).grades().collect::<Vec<_>>(), [1]);

    let c = Cl4_1::from_fn(|_| 2.0 * rng.f64() - 1.0);
    assert_eq!(c.grade(1).commutator(c.grade(1) + f64::INFINITY), Cl4_1::ZERO);
}

#[test]
fn a_commutator_keeps_its_digits_beside_large_scalars() {
    let mut rng = Rng::with_seed(2);
    let [u, v] = [(); 2].map(|()| common::dense(cl0_7::SIGNATURE.into(), &mut rng));
    let [a, b] = [&u, &v].map(|element| Cl0_7::from_fn(|mask| element[mask]) + 1e30);
    assert_close(a.commutator(b).as_slice(), u.commutator(&v).as_slice(), 1e-15, cl0_7::SIGNATURE);
}
