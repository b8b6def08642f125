//! `to_matrix` and `from_matrix` over floats and complex numbers.

use clifford_kit::{Complex, Error};
use fastrand::Rng;
use num_complex::Complex64;

use crate::common::{algebras, dense, integers};
use crate::reference::{EPSILON, assert_near, cl};

#[test]
fn floats_return_from_their_matrices_at_any_scale() {
    let mut rng = Rng::with_seed(1);
    for algebra in (0..=8).flat_map(|n| algebras(n, 0)) {
        for u in [1.0, 1e300, 1e-300].map(|scale| dense(algebra, &mut rng) * scale) {
            assert_near(&algebra.from_matrix(&u.to_matrix().unwrap()).unwrap(), &u, 4.0 * EPSILON);
        }
        for u in [f64::MAX, 5e-324].map(|scale| algebra.pseudoscalar::<f64>() * scale) {
            assert_eq!(algebra.from_matrix(&u.to_matrix().unwrap()), Ok(u));
        }
    }
}

#[test]
fn the_hermitian_conjugate_is_the_conjugate_transpose() {
    let mut rng = Rng::with_seed(2);
    for algebra in (0..=5).flat_map(|n| algebras(n, 0)) {
        let u = integers::<Complex64>(algebra, 9, &mut rng)
            + integers::<Complex64>(algebra, 9, &mut rng) * Complex64::I;
        let (matrix, adjoint) = (u.to_matrix().unwrap(), u.hermitian_conjugate().to_matrix().unwrap());
        for (row, column) in
            (0..matrix.len()).flat_map(|row| (0..matrix.len()).map(move |column| (row, column)))
        {
            assert_eq!(adjoint[row][column], matrix[column][row].conj());
        }
        assert_eq!(algebra.from_matrix(&matrix), Ok(u));
    }
}

#[test]
fn matrices_outside_the_algebra_are_refused() {
    let (zero, one, i) = (Complex::new(0.0, 0.0), Complex::new(1.0, 0.0), Complex::new(0.0, 1.0));
    let from = |rows: [[Complex<f64>; 2]; 2]| cl(1, 0, 0).from_matrix::<f64>(&rows);
    assert_eq!(from([[i, zero], [zero, i]]), Err(Error::NotInAlgebra));
    assert_eq!(from([[one, one], [zero, one]]), Err(Error::NotInAlgebra));
    assert_eq!(from([[one, zero], [zero, Complex::new(f64::NAN, 0.0)]]), Err(Error::NotFinite));
    assert_eq!(
        cl(1, 0, 0).from_matrix::<f64>(&[[one, zero]]),
        Err(Error::LengthMismatch { expected: 2, found: 1 })
    );
    assert_eq!(cl(0, 0, 1).from_matrix::<f64>(&[[one, zero], [zero, one]]), Err(Error::Degenerate));
    assert_eq!(cl(3, 0, 1).one::<f64>().to_matrix(), Err(Error::Degenerate));
    assert_eq!(cl(1, 0, 0).from_fn(|_| f64::MAX).to_matrix(), Err(Error::Overflow));
    assert_eq!(
        cl(0, 1, 0)
            .multivector(vec![Complex64::ONE * f64::MAX, Complex64::I * f64::MAX])
            .unwrap()
            .to_matrix(),
        Err(Error::Overflow)
    );
}
