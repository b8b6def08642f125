//! Elementary functions against the vectors, against series in 256-bit fixed point, and on known values.

use clifford_kit::Error;
use clifford_kit::generic::{Algebra, Multivector};
use fastrand::Rng;
use num_bigint::BigInt;
use num_complex::Complex64;
use num_traits::{FromPrimitive, ToPrimitive};

use crate::common::{norm, rows};
use crate::reference::{EPSILON, assert_near, body, cl, eighths, involution, nilpotent, terms};

type Element = Multivector<f64>;

/// exp, cos, sin, cosh and sinh by their series, with 256 bits after the point.
fn by_series(u: &Element) -> [Element; 5] {
    const BITS: i32 = 256;
    let fixed = |u: &Element| u.map(|value| BigInt::from_f64(value * 2_f64.powi(BITS)).unwrap());
    let (algebra, factor) = (u.algebra(), fixed(u));
    let mut term = fixed(&algebra.one());
    let mut sums = [(); 4].map(|()| algebra.zero::<BigInt>());
    for k in 0_usize.. {
        sums[k % 4] += &term;
        term = (term * &factor).map(|value| (value >> BITS) / (k + 1));
        if k > 1 && term.as_slice().iter().all(|value| value.bits() < 100) {
            break;
        }
    }
    let [a, b, c, d] = &sums;
    [a + b + c + d, a - c, b - d, a + c, b + d]
        .map(|sum| sum.map(|value| value.to_f64().unwrap() * 2_f64.powi(-BITS)))
}

fn entire(u: &Element) -> [Element; 5] {
    [u.exp(), u.cos(), u.sin(), u.cosh(), u.sinh()]
}

fn algebras() -> [Algebra; 9] {
    [
        cl(1, 0, 0),
        cl(1, 1, 0),
        cl(3, 0, 0),
        cl(0, 3, 0),
        cl(1, 3, 0),
        cl(2, 2, 0),
        cl(3, 0, 1),
        cl(1, 1, 2),
        cl(0, 0, 4),
    ]
}

/// Dense, bivector, vector, nilpotent and defective elements, and one with a large null part.
fn shapes(algebra: Algebra, rng: &mut Rng) -> Vec<Element> {
    let dense = eighths(algebra, rng) / 2.0;
    let nilpotent = nilpotent(algebra, rng).unwrap_or(algebra.zero());
    let unbalanced = (&dense - body(&dense)) * 1024.0 + body(&dense);
    vec![dense.grade(2), dense.grade(1) - 0.25, &nilpotent + 0.5, nilpotent, unbalanced, dense]
}

#[test]
fn functions_match_the_vectors() {
    for row in rows("functions") {
        let shifted = row.element::<f64>("shifted");
        assert_near(&row.element::<f64>("a").exp(), &row.element("exp"), 1e-10);
        assert_near(&shifted.ln().unwrap(), &row.element("ln"), 1e-10);
        assert_near(&shifted.sqrt().unwrap(), &row.element("sqrt"), 1e-10);
        let single = shifted.map(|value| value as f32);
        assert_near(&single.ln().unwrap().map(f64::from), &row.element("ln"), 1e-6);
        assert_near(&single.sqrt().unwrap().map(f64::from), &row.element("sqrt"), 1e-6);
        assert_near(&row.element::<f32>("a").exp().map(f64::from), &row.element("exp"), 1e-5);
    }
}

#[test]
fn entire_functions_match_their_series() {
    let mut rng = Rng::with_seed(1);
    for algebra in algebras() {
        for shape in shapes(algebra, &mut rng) {
            for u in [1e-12, 1.0, 24.0].map(|scale| &shape * scale) {
                let tolerance = 32.0 * EPSILON * (1.0 + norm(body(&u).as_slice()));
                for (found, expected) in entire(&u).iter().zip(by_series(&u)) {
                    assert_near(found, &expected, tolerance);
                }
            }
        }
    }
}

#[test]
fn the_exponential_is_right_at_each_length_of_its_series() {
    let mut rng = Rng::with_seed(7);
    for algebra in [cl(3, 0, 0), cl(2, 0, 1), cl(1, 0, 2)] {
        let shape = eighths(algebra, &mut rng);
        // Steps of √2, from the shortest series to more halvings than the short method takes.
        for u in
            (-30..=10).map(|step| (&shape * 2_f64.powf(f64::from(step) / 2.0)).map(|x| f64::from(x as f32)))
        {
            let (expected, roundings) = (&by_series(&u)[0], 4.0 * (1.0 + norm(body(&u).as_slice())));
            assert_near(&u.exp(), expected, roundings * EPSILON);
            assert_near(
                &u.map(|x| x as f32).exp().map(f64::from),
                expected,
                roundings * f64::from(f32::EPSILON),
            );
        }
    }
}

#[test]
fn a_nilpotent_body_ends_no_series_before_its_null_planes() {
    let algebra = cl(1, 1, 4);
    let [first, second, plus, minus] = [3, 12, 16, 32].map(|mask| algebra.blade::<f64>(mask));
    // Pairs of null generators commute, so both survive between three factors of the body.
    let u = &plus + &minus + (first + second) * (&plus - &minus);
    assert_near(&u.exp(), &by_series(&u)[0], 8.0 * EPSILON);
}

#[test]
fn logarithm_root_and_power_undo_the_series() {
    let mut rng = Rng::with_seed(2);
    for algebra in algebras() {
        for u in shapes(algebra, &mut rng) {
            let [whole, half, part] = [1.0, 0.5, -0.375].map(|power| by_series(&(&u * power))[0].clone());
            // With a large null part, the logarithm cancels its square and higher powers.
            let tolerance = 64.0 * EPSILON * (norm(whole.as_slice()) / norm(u.as_slice()).max(0.1)).max(1.0);
            assert_near(&whole.ln().unwrap(), &u, tolerance);
            assert_near(&whole.powf(-0.375).unwrap(), &part, tolerance);
            for scale in [1.0, 2_f64.powi(400), 2_f64.powi(-400)] {
                let scaled = &whole * (scale * scale);
                assert_near(&scaled.sqrt().unwrap(), &(&half * scale), tolerance);
                assert_near(&scaled.ln().unwrap(), &(&u + 2.0 * scale.ln()), tolerance);
            }
        }
    }
}

#[test]
fn tiny_arguments_keep_their_digits() {
    let mut rng = Rng::with_seed(3);
    for algebra in algebras().into_iter().chain([cl(4, 3, 0)]) {
        for shape in shapes(algebra, &mut rng) {
            for u in [1e-30, 1e-200].map(|scale| (&shape - shape.grade(0)) * scale) {
                let near_one = &u + 1.0;
                let found = [
                    u.exp() - 1.0,
                    u.sin(),
                    u.sinh(),
                    near_one.ln().unwrap(),
                    (near_one.sqrt().unwrap() - 1.0) * 2.0,
                ];
                for found in found {
                    assert_near(&found, &u, 16.0 * EPSILON);
                }
            }
        }
    }
}

#[test]
fn large_nilpotent_parts_are_exact() {
    let mut rng = Rng::with_seed(4);
    for algebra in [cl(1, 1, 0), cl(3, 1, 0), cl(4, 1, 0), cl(3, 3, 0)] {
        let u = nilpotent(algebra, &mut rng).unwrap() * 2_f64.powi(20);
        let one = algebra.one::<f64>();
        assert_eq!(entire(&u), [&u + 1.0, one.clone(), u.clone(), one, u.clone()]);
        assert_near(&(&u + 1.0).ln().unwrap(), &u, 4.0 * EPSILON);
        assert_near(&(&u + 1.0).sqrt().unwrap(), &(&u / 2.0 + 1.0), 4.0 * EPSILON);
        assert_eq!([u.ln(), u.sqrt()], [Err(Error::Singular), Err(Error::Singular)]);
    }
}

#[test]
fn large_arguments_whose_results_are_in_range() {
    let algebra = cl(4, 0, 0);
    let (e1, e12, e34) = (algebra.blade::<f64>(1), algebra.blade::<f64>(3), algebra.blade::<f64>(12));
    assert_near(&((&e1 - 1.0) * 1e4).exp(), &((&e1 + 1.0) / 2.0), EPSILON);
    let rotor = |plane: &Element, angle: f64| plane * angle.sin() + angle.cos();
    assert_near(&(&e12 * 1e200).exp(), &rotor(&e12, 1e200), 4.0 * EPSILON);
    for (first, second, scalar) in [(1000.0, 1.0, 0.0), (0.5, 2.0, 700.0), (0.5, 2.0, -700.0_f64)] {
        let expected = rotor(&e12, first) * rotor(&e34, second) * scalar.exp();
        assert_near(&(&e12 * first + &e34 * second + scalar).exp(), &expected, 4000.0 * EPSILON);
    }
    assert!((&e12 + &e34 + 1e300).exp().as_slice().iter().any(|value| !value.is_finite()));
    assert_eq!((&e12 + &e34 - 1e300).exp(), algebra.zero());
}

#[test]
fn inputs_that_have_broken_other_libraries() {
    let expected = [(0, 0.291926581726), (3, 0.454648713413), (12, 0.454648713413), (15, 0.708073418274)];
    assert_near(&terms(cl(6, 0, 0), &[(3, 1.0), (12, 1.0)]).exp(), &terms(cl(6, 0, 0), &expected), 1e-11);
    for algebra in algebras() {
        assert_eq!((algebra.blade::<f64>(1) * 0.0).exp(), algebra.one());
    }
    let e2 = cl(3, 0, 0).blade::<f64>(2);
    assert_near(&e2.exp().ln().unwrap(), &e2, 4.0 * EPSILON);
    assert_eq!(e2.ln(), Err(Error::NoPrincipalValue));

    let pga = cl(3, 0, 1);
    let translator = |distance: f64| terms(pga, &[(0, 1.0), (3, -distance / 2.0)]);
    assert_eq!(translator(10.0).ln(), Ok(translator(10.0) - 1.0));
    assert_eq!(translator(10.0).powf(0.5), Ok(translator(5.0)));
    assert_eq!(translator(10.0).powf(0.25), Ok(translator(2.5)));
    assert_eq!(
        terms(pga, &[(0, 1.0), (3, 0.3), (5, 0.4)]).sqrt(),
        Ok(terms(pga, &[(0, 1.0), (3, 0.15), (5, 0.2)]))
    );
    assert_eq!(pga.pseudoscalar::<f64>().inverse(), Err(Error::Singular));
}

#[test]
fn the_branch_cut_is_refused_and_its_neighbourhood_is_not() {
    let mut rng = Rng::with_seed(5);
    for algebra in [cl(3, 0, 0), cl(2, 2, 0), cl(3, 0, 1), cl(4, 1, 0), cl(4, 3, 0)] {
        let (similar, b) = (eighths(algebra, &mut rng) + 12.0, involution(algebra).unwrap());
        let defective = nilpotent(algebra, &mut rng).unwrap() - 1.0;
        for u in [algebra.scalar(-2.0), &similar * (&b * 3.0 + 1.0) / &similar, defective] {
            assert_eq!([u.ln().err(), u.sqrt().err(), u.powf(0.3).err()], [Some(Error::NoPrincipalValue); 3]);
            assert_eq!(u.powf(2.0), Ok(&u * &u));
        }
    }
    let logarithm = terms(cl(4, 0, 0), &[(3, 2.0), (12, 1.14)]);
    assert_near(&logarithm.exp().ln().unwrap(), &logarithm, 1e-12);
    assert_ne!(cl(1, 0, 0).scalar(-1.0_f32).powf(2_f32.powi(31)), Ok(cl(1, 0, 0).scalar(-1.0)));
}

#[test]
fn complex_coefficients_obey_eulers_formula() {
    let mut rng = Rng::with_seed(6);
    for algebra in algebras() {
        let u = eighths(algebra, &mut rng) / 2.0;
        let (turned, [_, cos, sin, ..]) = (u.map(|value| Complex64::new(0.0, value)), by_series(&u));
        let found = turned.exp();
        assert_near(&found.map(|z| z.re), &cos, 32.0 * EPSILON);
        assert_near(&found.map(|z| z.im), &sin, 32.0 * EPSILON);
        assert_near(&found.ln().unwrap().map(|z| z.im), &u, 64.0 * EPSILON);
        let root = (&turned * Complex64::from(0.5)).exp();
        assert_near(&found.sqrt().unwrap().map(|z| z.im), &root.map(|z| z.im), 64.0 * EPSILON);
    }
}
