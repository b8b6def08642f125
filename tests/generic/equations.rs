//! Linear, Sylvester and Lyapunov equations, over exact scalars and floats.

use clifford_kit::generic::{Algebra, Multivector};
use clifford_kit::{Error, Scalar};
use fastrand::Rng;
use num_rational::BigRational;

use crate::common::{algebras, dense, integers, rows};
use crate::elimination::determinant;
use crate::prime_field::Large;
use crate::reference::{EPSILON, assert_near, cl, eighths, exact, involution, nilpotent, rounded, terms};

fn small_algebras() -> impl Iterator<Item = Algebra> {
    (0..=5).flat_map(|n| (0..=3).flat_map(move |r| algebras(n, r)))
}

#[test]
fn sylvester_matches_the_vectors() {
    for row in rows("functions") {
        let found = row.element::<f64>("shifted").solve_sylvester(row.element("b"), row.element("c"));
        assert_near(&found.unwrap(), &row.element("sylvester"), 1e-10);
    }
}

/// Builds each equation from its solution, and gives what the solvers make of them.
fn solutions<T: Scalar>(a: &Multivector<T>, b: &Multivector<T>, x: &Multivector<T>) -> [Multivector<T>; 6] {
    [
        a.solve_left(a * x),
        a.solve_right(x * a),
        a.solve_two_sided(b, a * x * b),
        a.solve_sylvester(b, a * x + x * b),
        a.solve_lyapunov(a * x + x * a.hermitian_conjugate()),
        Ok(x * a / a),
    ]
    .map(Result::unwrap)
}

#[test]
fn every_solver_recovers_the_solution() {
    let mut rng = Rng::with_seed(1);
    for algebra in small_algebras().chain([cl(3, 3, 0), cl(4, 3, 0), cl(5, 0, 2), cl(6, 1, 1)]) {
        let shift = 2.0 + 2.0 * algebra.signature().dimension() as f64;
        let [a, b, x] = [shift, shift, 0.0].map(|shift| eighths(algebra, &mut rng) + shift);
        for found in solutions(&a, &b, &x) {
            assert_near(&found, &x, 64.0 * EPSILON);
        }
        let modular = |u: &Multivector<f64>| u.map(|value| Large::from_i32((8.0 * value) as i32));
        assert!(
            solutions(&modular(&a), &modular(&b), &modular(&x)).iter().all(|found| *found == modular(&x))
        );
        if algebra.signature().dimension() <= 4 {
            assert!(solutions(&exact(&a), &exact(&b), &exact(&x)).iter().all(|found| *found == exact(&x)));
        }
    }
}

#[test]
fn the_two_blocks_of_an_odd_algebra_do_not_meet() {
    for algebra in [cl(1, 0, 0), cl(0, 1, 0), cl(3, 0, 0), cl(2, 1, 0), cl(5, 0, 0), cl(4, 3, 0)] {
        let (i, x) = (algebra.pseudoscalar::<f64>(), eighths(algebra, &mut Rng::with_seed(2)));
        let c = 2.0 * &i * &x;
        assert_near(&i.solve_sylvester(&i, &c).unwrap(), &x, 8.0 * EPSILON);
        assert_eq!(exact(&i).solve_sylvester(exact(&i), exact(&c)), Ok(exact(&x)));
    }
}

#[test]
fn sylvester_is_singular_exactly_if_its_linear_map_is() {
    let (mut rng, mut seen) = (Rng::with_seed(3), [0; 2]);
    for algebra in small_algebras().flat_map(|algebra| [algebra; 12]) {
        let count = algebra.signature().blade_count();
        // Few unit terms make shared and defective eigenvalues common.
        let [a, b] =
            [(); 2].map(|()| terms(algebra, &[(); 3].map(|()| (rng.usize(..count), rng.i32(-1..=1)))));
        let x = integers::<i32>(algebra, 3, &mut rng);
        let map = |x: &Multivector<i32>| &a * x + x * &b;
        let columns = (0..count).map(|mask| map(&algebra.blade(mask)).map(Large::from_i32).into_vec());
        let is_singular = determinant(columns.collect()).is_zero();
        seen[usize::from(is_singular)] += 1;

        let [left, right, c] = [&a, &b, &map(&x)].map(|u| u.map(f64::from));
        let (float, whole) = (left.solve_sylvester(right, c), a.solve_sylvester(&b, map(&x)));
        if is_singular {
            assert_eq!([float.err(), whole.err()], [Some(Error::Singular); 2], "{a:?} {b:?}");
        } else {
            assert_near(&float.unwrap(), &x.map(f64::from), 1e-12);
            assert_eq!(whole, Ok(x), "{a:?} {b:?}");
        }
    }
    assert!(seen.iter().all(|count| *count > 100), "{seen:?}");
}

#[test]
fn defective_and_dense_equations() {
    let mut rng = Rng::with_seed(4);
    for algebra in [cl(1, 1, 0), cl(3, 0, 0), cl(3, 1, 0), cl(2, 2, 1), cl(2, 1, 2), cl(3, 3, 0), cl(4, 3, 0)]
    {
        let [a, b] = [(); 2].map(|()| nilpotent(algebra, &mut rng).unwrap() + 1.0);
        let x = eighths(algebra, &mut rng);
        for found in solutions(&a, &b, &x) {
            assert_near(&found, &x, 1e-11);
        }
        let u = dense(algebra, &mut rng);
        assert_eq!(a.solve_sylvester(-&b, &x), Err(Error::Singular));
        assert_eq!(u.solve_sylvester(-&u, &x), Err(Error::Singular));
        assert_eq!((&u - u.hermitian_conjugate()).solve_lyapunov(&x), Err(Error::Singular));
        assert_eq!(exact(&a).solve_sylvester(exact(&-b), exact(&x)), Err(Error::Singular));
    }
}

#[test]
fn nearly_singular_equations_lose_no_more_than_their_condition() {
    let mut rng = Rng::with_seed(5);
    for algebra in [cl(1, 0, 0), cl(2, 1, 0), cl(3, 0, 1), cl(1, 3, 0)] {
        let gap = 1e-8;
        let (a, c) = (involution(algebra).unwrap() + 1.0 + gap, eighths(algebra, &mut rng));
        let (big_a, big_c) = (exact(&a), exact(&c));
        let pairs: [(_, Result<Multivector<BigRational>, _>); 3] = [
            (a.solve_left(&c), big_a.solve_left(&big_c)),
            (a.solve_right(&c), big_a.solve_right(&big_c)),
            (a.solve_lyapunov(&c), big_a.solve_lyapunov(&big_c)),
        ];
        for (found, expected) in pairs {
            assert_near(&found.unwrap(), &expected.unwrap().map(rounded), 32.0 * EPSILON * 2.0 / gap);
        }
    }
}

#[test]
fn scale_does_not_matter() {
    let mut rng = Rng::with_seed(6);
    for algebra in [cl(2, 0, 0), cl(3, 0, 1), cl(4, 1, 0)] {
        let [a, b, c] = [9.0, 9.0, 0.0].map(|shift| dense(algebra, &mut rng) + shift);
        for scale in [2_f64.powi(800), 2_f64.powi(-800)] {
            let expected = a.solve_two_sided(&b, &c).unwrap();
            // A⁻¹·C alone is out of range.
            assert_eq!((&a / scale).solve_two_sided(&b * scale, &c * scale), Ok(expected * scale));
            assert_eq!((&a * scale).solve_left(&c * scale), a.solve_left(&c));
            let found = (&a * scale).solve_sylvester(&b * scale, &c).unwrap();
            assert_near(&(found * scale), &a.solve_sylvester(&b, &c).unwrap(), 4.0 * EPSILON);
        }
    }
}

#[test]
fn a_negative_power_is_that_of_the_inverse() {
    let mut rng = Rng::with_seed(7);
    for algebra in small_algebras() {
        let u = integers::<Large>(algebra, 1000, &mut rng);
        let inverse = u.inverse().unwrap();
        assert_eq!(u.powi(-2), Ok(&inverse * &inverse));
        assert_eq!(u.powi(5), Ok(&u * &u * &u * &u * &u));
        assert_eq!(u.powi(i32::MIN).unwrap() * u.powi(i32::MAX).unwrap(), inverse);
        assert_eq!(u.powi(0), Ok(algebra.one()));
    }
}

#[test]
fn one_operand_of_a_sylvester_equation_may_be_negligible() {
    let mut rng = Rng::with_seed(8);
    for algebra in [cl(3, 0, 0), cl(3, 0, 1), cl(2, 2, 0), cl(3, 3, 0)] {
        let [a, b, c] = [9.0, 0.0, 0.0].map(|shift| dense(algebra, &mut rng) + shift);
        for scale in [1e-170, 1e-250, 1e-312] {
            assert_near(
                &a.solve_sylvester(&b * scale, &c).unwrap(),
                &a.solve_left(&c).unwrap(),
                16.0 * EPSILON,
            );
        }
    }
}
