//! Eigenvalues, singular values, rank and the pseudo-inverse.

use clifford_kit::Error;
use clifford_kit::generic::{Algebra, Multivector};
use fastrand::Rng;
use num_complex::Complex64;

use crate::common::{algebras, dense, norm, relative_error, rows};
use crate::reference::{EPSILON, assert_near, cl, eighths, nilpotent, terms};

type Complexified = Multivector<Complex64>;

fn size(u: &Complexified) -> f64 {
    norm(u.map(Complex64::norm).as_slice())
}

#[test]
fn pseudo_inverses_match_the_vectors_at_any_scale() {
    for row in rows("pseudo-inverses") {
        let (u, expected) = (row.element::<f64>("a"), row.element::<f64>("pseudo_inverse"));
        let rank = row.0["rank"].as_u64().unwrap() as usize;
        for scale in [1.0, 1e250, 1e-250] {
            assert_near(&((&u * scale).pseudo_inverse().unwrap() * scale), &expected, 1e-10);
            assert_eq!((&u * scale).rank(), Ok(rank));
        }
        let single = u.map(|value| value as f32 / 3e25);
        assert_near(&(single.pseudo_inverse().unwrap().map(f64::from) / 3e25), &expected, 1e-5);
        assert_eq!((single.rank(), u.condition_number()), (Ok(rank), Err(Error::Singular)));
    }
}

/// A unitary element: a product of exponentials of anti-Hermitian blades.
fn unitary(algebra: Algebra, rng: &mut Rng) -> Complexified {
    (0..rng.usize(..12)).fold(algebra.one(), |product, _| {
        let blade = algebra.blade::<Complex64>(rng.usize(..algebra.signature().blade_count()));
        let skew = if blade.hermitian_conjugate() == blade { blade * Complex64::I } else { blade };
        let angle = [3.0 * rng.f64(), 3.0 * rng.f64(), 1e-9][rng.usize(..3)];
        product * (skew * Complex64::from(angle.sin()) + Complex64::from(angle.cos()))
    })
}

fn diagonal(algebra: Algebra, values: &[f64]) -> Complexified {
    let row =
        |row| (0..values.len()).map(|column| if row == column { values[row] } else { 0.0 }.into()).collect();
    algebra.from_matrix(&(0..values.len()).map(row).collect::<Vec<Vec<Complex64>>>()).unwrap()
}

/// `nalgebra`'s decomposition alone fails on such spectra.
#[test]
fn repeated_clustered_and_zero_singular_values() {
    let mut rng = Rng::with_seed(1);
    for algebra in (0..=7).flat_map(|n| algebras(n, 0)).flat_map(|algebra| [algebra; 12]) {
        let choices = [1.0, 0.0, 1.0 - 1e-9, 2.0, 1e-7, 0.5];
        let count = rng.usize(1..=choices.len());
        let mut values: Vec<f64> =
            (0..algebra.signature().degree()).map(|_| choices[rng.usize(..count)]).collect();
        let reciprocals: Vec<f64> =
            values.iter().map(|&value| if value == 0.0 { 0.0 } else { 1.0 / value }).collect();
        let (left, right) = (unitary(algebra, &mut rng), unitary(algebra, &mut rng));
        let u = &left * diagonal(algebra, &values) * &right;
        let expected =
            right.hermitian_conjugate() * diagonal(algebra, &reciprocals) * left.hermitian_conjugate();

        values.sort_by(|a, b| b.total_cmp(a));
        let rank = values.iter().filter(|value| **value > 0.0).count();
        let condition = if rank == 0 { 1.0 } else { values[0] / values[rank - 1] };
        assert!(relative_error(&u.singular_values().unwrap(), &values) <= 32.0 * EPSILON, "{values:?}");
        assert_eq!(u.rank(), Ok(rank));
        assert!(
            size(&(u.pseudo_inverse().unwrap() - &expected)) <= 32.0 * EPSILON * condition * size(&expected),
            "{values:?}"
        );
        match u.condition_number() {
            Ok(found) => {
                assert!(rank == values.len() && (found / condition - 1.0).abs() <= 32.0 * EPSILON * condition)
            }
            Err(error) => assert!(rank < values.len() && error == Error::Singular),
        }
    }
}

#[test]
fn penroses_conditions_hold_for_sparse_real_elements() {
    let mut rng = Rng::with_seed(2);
    for algebra in (1..=8).flat_map(|n| algebras(n, 0)).flat_map(|algebra| [algebra; 6]) {
        let count = algebra.signature().blade_count();
        let mut factor =
            || terms(algebra, &[(); 3].map(|()| (rng.usize(..count), f64::from(rng.i32(-1..=1)))));
        let u = factor() * factor();
        let x = u.pseudo_inverse().unwrap();
        assert_near(&(&u * &x * &u), &u, 1e-12);
        assert_near(&(&x * &u * &x), &x, 1e-12);
        for projector in [&u * &x, &x * &u] {
            assert_near(&projector.hermitian_conjugate(), &projector, 1e-12);
            assert_eq!(u.rank(), Ok(projector.trace().round() as usize));
        }
    }
}

#[test]
fn condition_numbers_match_the_vectors() {
    for row in rows("inverses").iter().filter(|row| row.algebra().signature().r() == 0) {
        let u = row.element::<f64>("a");
        match row.0["condition"].as_f64().filter(|_| !row.0["inverse"].is_null()) {
            // The vectors give four digits.
            Some(expected) => {
                assert!((u.condition_number().unwrap() / expected - 1.0).abs() < 1e-3 + expected * EPSILON)
            }
            None => assert_eq!(u.condition_number(), Err(Error::Singular)),
        }
    }
}

#[test]
fn eigenvalues_are_sorted_and_have_the_power_sums_of_the_element() {
    let mut rng = Rng::with_seed(3);
    for algebra in (0..=7).flat_map(|n| (0..=2).flat_map(move |r| algebras(n, r).take(3))) {
        let blade = algebra.blade(algebra.signature().blade_count() / 2);
        for u in
            [Some(dense(algebra, &mut rng)), Some(blade), nilpotent(algebra, &mut rng)].into_iter().flatten()
        {
            let found: Vec<Complex64> = u.eigenvalues().unwrap().into_iter().map(Into::into).collect();
            assert!(found.is_sorted_by_key(|z| (z.re, z.im)));
            assert_eq!(found.len(), algebra.signature().degree());
            for k in 1..=found.len().min(6) as i32 {
                let sum: Complex64 = found.iter().map(|z| z.powi(k)).sum();
                let scale = found.len() as f64 * (2.0 * norm(u.as_slice())).powi(k);
                assert!((sum - u.powi(k).unwrap().trace()).norm() <= 32.0 * EPSILON * scale, "{algebra}");
            }
            let scale = 2_f64.powi(-800);
            let scaled = u.map(|value| Complex64::from(value * scale)).eigenvalues().unwrap();
            assert_eq!(scaled, found.iter().map(|z| z * scale).collect::<Vec<_>>());
        }
    }
}

#[test]
fn null_generators_leave_only_the_eigenvalues_defined() {
    let u = eighths(cl(3, 0, 1), &mut Rng::with_seed(4));
    let errors =
        [u.singular_values().err(), u.condition_number().err(), u.rank().err(), u.pseudo_inverse().err()];
    assert_eq!(errors, [Some(Error::Degenerate); 4]);
    let found = terms(cl(1, 0, 1), &[(0, 2.0_f32), (1, 1e9), (2, 1.0)]).eigenvalues().unwrap();
    assert_eq!(found, [1.0, 3.0].map(|re| clifford_kit::Complex::new(re, 0.0)));
}
