//! The generic path up to its limit of 20 generators.

use clifford_kit::Error;
use clifford_kit::generic::Algebra;
use fastrand::Rng;
use num_rational::Ratio;

use crate::common::dense;
use crate::reference::{EPSILON, assert_near, cl, plain_product, terms};

#[test]
fn twenty_one_generators_are_refused() {
    let refusal = Err(Error::DimensionTooLarge { dimension: 21, limit: 20 });
    assert_eq!([Algebra::new(21, 0, 0), Algebra::new(7, 7, 7), Algebra::from_metric(&[1; 21])], [refusal; 3]);
    assert!(Algebra::new(usize::MAX, 1, 1).is_err());
}

#[test]
fn sparse_elements_of_twenty_generators() {
    let algebra = cl(12, 7, 1);
    let u = terms(algebra, &[(0, 3.0), (1 << 19 | 2, 1.0), (1 << 19 | 1, 2.0)]);
    let v = terms(algebra, &[(0xF_FFFE, 2.0), (0x5_5555, -1.0)]);
    assert!(&u * &v == plain_product(&u, &v));
    let root = u.sqrt().unwrap();
    assert_near(&plain_product(&root, &root), &u, 4.0 * EPSILON);
    let exact = u.map(|value| Ratio::from(value as i64));
    assert!(plain_product(&exact, &exact.inverse().unwrap()) == algebra.one());
}

fn assert_inverts(algebra: Algebra) {
    let u = dense(algebra, &mut Rng::with_seed(1)) / (algebra.signature().blade_count() as f64).sqrt() + 2.0;
    // A sparse factor, so that the check does not go through matrices itself.
    let sparse = terms(algebra, &[(0, 2.1), (1, 1.3), (algebra.signature().blade_count() - 2, 0.2)]);
    assert_near(&plain_product(&sparse, &sparse.inverse().unwrap()), &algebra.one(), 32.0 * EPSILON);
    assert_near(&(&u * u.inverse().unwrap()), &algebra.one(), 64.0 * EPSILON);
    assert_near(&u.solve_right(plain_product(&sparse, &u)).unwrap(), &sparse, 256.0 * EPSILON);
}

#[test]
fn dense_elements_up_to_fourteen_generators_invert() {
    [cl(11, 0, 0), cl(6, 4, 2), cl(7, 6, 0), cl(9, 4, 1)].into_iter().for_each(assert_inverts);
}

#[test]
#[ignore = "slow without optimisation"]
fn dense_elements_of_twenty_generators_invert() {
    assert_inverts(cl(12, 8, 0));
}
