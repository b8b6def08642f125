//! Bad input gives the matching error from every fallible method.

use clifford_kit::Error;
use clifford_kit::generic::{Algebra, Multivector};
use fastrand::Rng;

use crate::common::dense;
use crate::reference::{body, cl, eighths, exact, involution, terms};

type Element = Multivector<f64>;

fn algebras() -> [Algebra; 8] {
    [cl(1, 0, 0), cl(2, 0, 0), cl(1, 0, 1), cl(2, 1, 0), cl(3, 0, 1), cl(4, 1, 0), cl(2, 2, 2), cl(4, 3, 0)]
}

/// The errors of the methods that need `u` to be invertible.
fn of_inversions(u: &Element, good: &Element) -> [Option<Error>; 9] {
    [
        u.inverse(),
        u.powi(-2),
        u.powf(-0.5),
        u.ln(),
        u.solve_left(good),
        u.solve_right(good),
        u.solve_two_sided(good, good),
        good.solve_two_sided(u, good),
        u.solve_sylvester(u.algebra().zero(), good),
    ]
    .map(Result::err)
}

/// The errors of the other methods that every algebra has.
fn of_the_rest(u: &Element, good: &Element) -> Vec<Option<Error>> {
    let n = u.algebra().signature().dimension();
    let elements = [
        u.powi(0),
        u.powi(3),
        u.sqrt(),
        u.checked_adjugate(),
        u.scalar_part_by_conjugations(),
        u.center_part_by_conjugations(),
        u.bar_by_conjugations(),
        u.outermorphism(&vec![vec![1.0; n]; n]),
        u.solve_lyapunov(good),
        u.bell().inverse(),
        good.solve_left(u),
        good.solve_right(u),
        good.solve_two_sided(good, u),
        good.solve_sylvester(u, good),
        good.solve_sylvester(good, u),
        good.solve_lyapunov(u),
    ];
    let others = [
        u.checked_determinant().err(),
        u.checked_characteristic_coefficients().err(),
        u.checked_bell().err(),
        u.checked_faddeev_leverrier().err(),
        u.explicit_characteristic().err(),
        u.eigenvalues().err(),
    ];
    elements.map(Result::err).into_iter().chain(others).collect()
}

#[test]
fn nan_and_infinity_are_not_finite() {
    for algebra in algebras() {
        let good = dense(algebra, &mut Rng::with_seed(1)) + 20.0;
        for value in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            for (mask, mut u) in
                [(0, good.clone()), (1, algebra.one()), (good.as_slice().len() - 1, good.clone())]
            {
                u[mask] = value;
                let mut errors = [of_inversions(&u, &good).to_vec(), of_the_rest(&u, &good)].concat();
                errors.push(good.powf(value).err());
                if algebra.signature().r() == 0 {
                    errors.extend([u.to_matrix().err(), u.rank().err(), u.pseudo_inverse().err()]);
                    errors.extend([u.singular_values().err(), u.condition_number().err()]);
                }
                assert!(errors.iter().all(|error| *error == Some(Error::NotFinite)), "{algebra} {errors:?}");
                let values = [
                    u.exp()[0],
                    u.sin()[1],
                    u.determinant(),
                    u.adjugate()[0],
                    u.ln_abs_determinant(),
                    (&good / &u)[0],
                ];
                assert!(values.iter().chain(&u.characteristic_coefficients()).all(|value| value.is_nan()));
            }
        }
    }
}

#[test]
fn singular_input_is_singular_at_any_scale() {
    let mut rng = Rng::with_seed(2);
    for algebra in algebras() {
        let (good, projector) = (eighths(algebra, &mut rng) + 20.0, involution(algebra).unwrap() + 1.0);
        for u in [algebra.zero(), &good - body(&good), &good * &projector, projector] {
            for scale in [1.0, 2_f64.powi(800), 2_f64.powi(-800)] {
                assert_eq!(of_inversions(&(&u * scale), &good), [Some(Error::Singular); 9], "{u:?}");
            }
            assert!((&good / &u).as_slice().iter().all(|value| value.is_nan()));
        }
        let singular = exact(&(good.grade(1) * (involution(algebra).unwrap() + 1.0)));
        assert_eq!([singular.inverse().err(), singular.bell().inverse().err()], [Some(Error::Singular); 2]);
    }
}

#[test]
fn a_result_beyond_the_range_is_an_overflow() {
    let algebra = cl(3, 0, 0);
    let (huge, tiny) =
        (terms(algebra, &[(0, 1e300), (3, 1e299)]), terms(algebra, &[(0, 1e-310), (3, 1e-311)]));
    let found = [
        tiny.inverse(),
        tiny.pseudo_inverse(),
        tiny.solve_left(&huge),
        tiny.solve_lyapunov(&huge),
        huge.powi(2),
        huge.powf(1.5),
        huge.checked_adjugate(),
        huge.outermorphism(&[[1e10, 0.0, 0.0], [0.0, 1e10, 0.0], [0.0; 3]]),
    ];
    assert_eq!(found.map(Result::err), [Some(Error::Overflow); 8]);
    let largest = terms(algebra, &[(0, f64::MAX), (1, f64::MAX)]);
    assert_eq!([largest.eigenvalues().err(), largest.singular_values().err()], [Some(Error::Overflow); 2]);
}

#[test]
fn wild_magnitudes_end_in_a_finite_result_or_an_error() {
    let mut rng = Rng::with_seed(3);
    for algebra in algebras().into_iter().take(7).flat_map(|algebra| [algebra; 30]) {
        let spread = [10, 100, 1023][rng.usize(..3)];
        let [u, v] = [(); 2].map(|()| {
            algebra.from_fn(|_| f64::from(rng.i32(-1..=1)) * 2_f64.powi(rng.i32(-spread..=spread)))
        });
        let found = [
            u.inverse(),
            u.ln(),
            u.sqrt(),
            u.powf(0.3),
            u.checked_adjugate(),
            u.pseudo_inverse(),
            u.solve_sylvester(&v, &v),
            u.solve_two_sided(&v, &v),
        ];
        for (index, found) in found.into_iter().enumerate() {
            match found {
                Ok(found) => assert!(found.as_slice().iter().all(|value| value.is_finite())),
                Err(error) => assert!(
                    ![Error::NotFinite, Error::NoConvergence].contains(&error),
                    "{index} {error} {u:?}"
                ),
            }
        }
    }
}

#[test]
fn operands_of_different_algebras_are_refused() {
    let (a, b) = (cl(2, 0, 0).zero::<f64>(), cl(1, 1, 0).one::<f64>());
    let found = [
        a.solve_left(&b),
        a.solve_right(&b),
        a.solve_two_sided(&b, &a),
        a.solve_sylvester(&a, &b),
        a.solve_lyapunov(&b),
    ];
    assert_eq!(found.map(Result::err), [Some(Error::AlgebraMismatch); 5]);
}
