//! Solves and functions satisfy their defining equations, on both sides of where their short methods decline.

use clifford_kit::generic::{Algebra, Multivector};
use clifford_kit::{Error, Signature};
use fastrand::Rng;

use crate::accuracy::hard_element;
use crate::algebras::*;
use crate::common::{dense, integers, norm, relative_error};

type Element = Multivector<f64>;
type Method = fn(&Element, &Element) -> Result<Element, Error>;

/// The methods of a generated type, in `f64` at both ends.
struct Subject {
    signature: Signature,
    epsilon: f64,
    solves: [Method; 2],
    exp: Method,
    sqrt: Method,
    ln: Method,
}

fn subjects() -> [Subject; 4] {
    macro_rules! subject {
        ($module:ident, $T:ident) => {
            Subject {
                signature: $module::SIGNATURE,
                epsilon: $T::EPSILON.into(),
                solves: [
                    subject!($module, $T, |a, c| a.solve_left(c)),
                    subject!($module, $T, |a, c| a.solve_right(c)),
                ],
                exp: subject!($module, $T, |a, _| Ok(a.exp())),
                sqrt: subject!($module, $T, |a, _| a.sqrt()),
                ln: subject!($module, $T, |a, _| a.ln()),
            }
        };
        ($module:ident, $T:ident, |$a:ident, $c:pat_param| $method:expr) => {
            |u, v| {
                let [$a, $c] = [u, v].map(|input| $module::Multivector::from_fn(|mask| input[mask] as $T));
                $method.map(|out| u.algebra().from_fn(|mask| out[mask].into()))
            }
        };
    }
    [subject!(cl3_0, f32), subject!(cl3_0_1, f64), subject!(cl6_0, f64), subject!(cl2_2_2, f32)]
}

const ROUNDS: usize = if cfg!(debug_assertions) { 1 } else { 50 };

fn size(u: &Element) -> f64 {
    norm(u.as_slice())
}

/// The nearest element that `f32` holds.
fn rounded(u: &Element) -> Element {
    u.map(|value| f64::from(value as f32))
}

#[test]
fn solves_are_backward_stable() {
    let mut rng = Rng::with_seed(1);
    for Subject { signature, epsilon, solves, .. } in subjects() {
        let (algebra, mut worst) = (Algebra::from(signature), 0.0_f64);
        for kind in (0..16).cycle().take(16 * ROUNDS) {
            // The second eight are about as well conditioned as those that need no residual.
            let a = hard_element(kind % 8, algebra, if epsilon > 1e-10 { 2.0 } else { 9.0 }, &mut rng);
            let a = rounded(&(&a / size(&a) + if kind < 8 { 0.0 } else { 2.0 * rng.f64() }));
            for (side, solve) in solves.into_iter().enumerate() {
                let times = |x: &Element| if side == 0 { &a * x } else { x * &a };
                // A product with the inverse cancels most where the solution is no larger than the right side.
                for c in [dense(algebra, &mut rng), times(&dense(algebra, &mut rng))].map(|c| rounded(&c)) {
                    let Ok(x) = solve(&a, &c) else {
                        assert!(a.inverse().map_or(true, |inverse| size(&inverse) * epsilon > 1e-4));
                        continue;
                    };
                    worst = worst.max(size(&(times(&x) - &c)) / (size(&a) * size(&x) * epsilon));
                    assert!(worst <= 8.0, "{signature}, kind {kind}: {worst} ε");
                }
            }
        }
        println!("{signature}: solves are within {worst:.2} ε");
    }
}

#[test]
fn solves_keep_the_whole_range_and_name_their_errors() {
    let mut rng = Rng::with_seed(2);
    for Subject { signature, epsilon, solves, .. } in subjects() {
        let algebra = Algebra::from(signature);
        let [a, c] = [dense(algebra, &mut rng) + 8.0, dense(algebra, &mut rng)].map(|u| rounded(&u));
        let far = 2_f64.powi(if epsilon > 1e-10 { 100 } else { 900 });
        for solve in solves {
            let x = solve(&a, &c).unwrap();
            for (of_a, of_c) in [(far, far), (1.0 / far, 1.0 / far), (far, 1.0), (1.0, 1.0 / far)] {
                let scaled = solve(&(&a * of_a), &(&c * of_c)).unwrap() * (of_a / of_c);
                assert!(relative_error(scaled.as_slice(), x.as_slice()) <= 8.0 * epsilon, "{signature}");
            }
            assert_eq!(solve(&(&a / far), &(&c * far)), Err(Error::Overflow));
            assert_eq!(solve(&a, &(&c * f64::NAN)), Err(Error::NotFinite));
            assert_eq!(solve(&(algebra.blade::<f64>(1 << signature.r()) + 1.0), &c), Err(Error::Singular));
        }
    }
}

#[test]
fn a_null_part_is_solved_for_where_that_of_the_inverse_underflows() {
    let (one, null) = (Cl3_0_1::ONE, Cl3_0_1::E0);
    let a = one * 2_f64.powi(100) + null * 2_f64.powi(-900);
    assert_eq!(a.solve_left(one * 2_f64.powi(100)), Ok(one - null * 2_f64.powi(-1000)));
}

/// Elements with few digits and a norm near 1, whose eigenvalues are imaginary, and real from zero up.
fn spectra(algebra: Algebra, rng: &mut Rng) -> [Element; 2] {
    let (u, null) = (integers::<f64>(algebra, 2, rng), algebra.signature().r());
    let singular = &u * (algebra.blade::<f64>(1 << null) + 1.0);
    [&u - u.hermitian_conjugate(), singular.hermitian_conjugate() * &singular]
        .map(|shape| &shape / 2_f64.powi(size(&shape).max(1.0).log2() as i32))
}

#[test]
fn roots_and_logarithms_are_principal_up_to_the_cut_and_to_zero() {
    let mut rng = Rng::with_seed(3);
    for Subject { signature, epsilon, exp, sqrt, ln, .. } in subjects() {
        let mut worst = [0.0_f64; 3];
        for shape in (0..ROUNDS).flat_map(|_| spectra(signature.into(), &mut rng)) {
            // The root's eigenvalues are this far to the right of the imaginary axis.
            for gap in [16.0, 4.0, 2.0, 1.0, 0.5, 0.25, 0.125, 1.0 / 16.0, 1.0 / 64.0] {
                let root = &shape + gap;
                let (u, condition) = (&root * &root, (size(&root) / gap).powi(1 + signature.r() as i32));
                let (found, logarithm) = (sqrt(&u, &u).unwrap(), ln(&u, &u).unwrap());
                let errors = [
                    size(&(&found * &found - &u)) / size(&found).powi(2),
                    relative_error(found.as_slice(), root.as_slice()) / condition,
                    relative_error(exp(&(&logarithm / 2.0), &u).unwrap().as_slice(), root.as_slice())
                        / (condition * (1.0 + size(&logarithm))),
                ];
                worst = [0, 1, 2].map(|k| worst[k].max(errors[k] / epsilon));
                assert!(
                    errors.iter().all(|error| *error <= 16.0 * epsilon),
                    "{signature}, {gap}: {worst:?} ε"
                );
            }
        }
        println!("{signature}: the root's residual and error, and the logarithm's residual: {worst:.2?} ε");
    }
}

#[test]
fn the_cut_and_zero_are_refused_beside_ordinary_eigenvalues() {
    let mut rng = Rng::with_seed(4);
    for Subject { signature, epsilon, sqrt, ln, .. } in subjects() {
        let [_, singular] = spectra(signature.into(), &mut rng);
        for function in [sqrt, ln] {
            for shift in [0.5, 1.0 / 1024.0] {
                assert_eq!(
                    function(&(&singular - shift), &singular),
                    Err(Error::NoPrincipalValue),
                    "{signature}"
                );
            }
            assert_eq!(function(&(&singular * f64::NAN), &singular), Err(Error::NotFinite), "{signature}");
        }
        assert_eq!(ln(&singular, &singular), Err(Error::Singular), "{signature}");
        // A multiple of a projector has a root, although it is singular.
        if &singular * &singular == &singular * (2.0 * singular[0]) {
            let root = sqrt(&singular, &singular).unwrap();
            assert!(relative_error((&root * &root).as_slice(), singular.as_slice()) <= 4.0 * epsilon);
        } else {
            assert_eq!(sqrt(&singular, &singular), Err(Error::Singular), "{signature}");
        }
    }
}

#[test]
fn tiny_parts_keep_their_digits_beside_one() {
    let mut rng = Rng::with_seed(5);
    for Subject { signature, epsilon, exp, sqrt, ln, .. } in subjects() {
        let shape = dense(signature.into(), &mut rng);
        for scale in [epsilon / 64.0, epsilon * epsilon, 1e-35] {
            let x = rounded(&((&shape - shape[0]) * scale));
            let u = &x + 1.0;
            let found =
                [exp(&x, &x).unwrap() - 1.0, (sqrt(&u, &u).unwrap() - 1.0) * 2.0, ln(&u, &u).unwrap()];
            for found in found {
                assert!(relative_error(found.as_slice(), x.as_slice()) <= 4.0 * epsilon, "{signature}");
            }
        }
    }
}
