//! Generated types give the reference values, agree with the generic path, and obey the algebra's laws.

use clifford_kit::Error;
use clifford_kit::generic::Algebra;
use fastrand::Rng;
use num_bigint::BigInt;

use crate::algebras::{doubles, integers, rows, singles};
use crate::common::{self, assert_close, number};
use crate::subjects::find;

#[test]
fn integers_give_the_exact_vectors_or_say_overflow() {
    let subjects = integers();
    for row in rows("exact") {
        let signature = row.algebra().signature();
        let subject = find(&subjects, signature);
        let a = row.element::<i128>("a").into_vec();
        let fitting = |field| row.try_element(field).map(|element| element.into_vec()).ok_or(Error::Overflow);
        let coefficients =
            row.0["coefficients"].as_array().unwrap().iter().map(number).collect::<Option<Vec<i128>>>();
        assert_eq!(Ok((subject.product)(&a, row.element("b").as_slice())), fitting("product"), "{signature}");
        // From n = 7 the way to the other two leads through the coefficients, which one row has beyond 128 bits.
        let coefficients = coefficients.ok_or(Error::Overflow);
        let determinant = coefficients.clone().map(|_| number(&row.0["determinant"]).unwrap());
        assert_eq!((subject.determinant)(&a), determinant, "{signature}");
        assert_eq!((subject.adjugate)(&a), coefficients.clone().and(fitting("adjugate")), "{signature}");
        assert_eq!((subject.coefficients)(&a), coefficients, "{signature}");
    }
}

#[test]
fn the_generic_path_gives_the_exact_vectors() {
    for row in rows("exact") {
        let a = row.element::<BigInt>("a");
        let coefficients: Vec<BigInt> =
            row.0["coefficients"].as_array().unwrap().iter().filter_map(number).collect();
        assert_eq!(&a * row.element::<BigInt>("b"), row.element("product"));
        assert_eq!(Some(a.determinant()), number(&row.0["determinant"]));
        assert_eq!(a.adjugate(), row.element("adjugate"));
        assert_eq!(a.characteristic_coefficients(), coefficients);
    }
}

#[test]
fn floats_give_the_exact_vectors() {
    let subjects = doubles();
    for row in rows("exact") {
        let signature = row.algebra().signature();
        let (subject, a) = (find(&subjects, signature), row.element::<f64>("a").into_vec());
        let coefficients: Vec<f64> =
            row.0["coefficients"].as_array().unwrap().iter().filter_map(number).collect();
        assert_eq!(
            (subject.product)(&a, row.element("b").as_slice()),
            row.element::<f64>("product").as_slice()
        );
        let determinant = number(&row.0["determinant"]).unwrap();
        assert_close(&[(subject.determinant)(&a).unwrap()], &[determinant], 1e-12, signature);
        assert_close(&(subject.adjugate)(&a).unwrap(), row.element("adjugate").as_slice(), 1e-12, signature);
        assert_close(&(subject.coefficients)(&a).unwrap(), &coefficients, 1e-12, signature);
    }
}

#[test]
fn generated_equals_generic_and_obeys_the_laws() {
    let mut rng = Rng::with_seed(1);
    for subject in integers().iter().filter(|subject| subject.signature.dimension() <= 7) {
        let (signature, times) = (subject.signature, subject.product);
        let algebra = Algebra::from(signature);
        for _ in 0..3 {
            let bound = if signature.dimension() <= 6 { 5 } else { 1 };
            let [u, v, w] = [(); 3].map(|()| common::integers::<i128>(algebra, bound, &mut rng));
            let (a, b, c) = (u.as_slice(), v.as_slice(), w.as_slice());
            let (determinant, adjugate) = ((subject.determinant)(a).unwrap(), (subject.adjugate)(a).unwrap());
            let reference = u.faddeev_leverrier();
            assert_eq!(times(a, b), (&u * &v).as_slice(), "{signature}");
            assert_eq!(determinant, reference.determinant, "{signature}");
            assert_eq!(adjugate, reference.adjugate.as_slice(), "{signature}");
            assert_eq!((subject.coefficients)(a).unwrap(), reference.coefficients, "{signature}");
            assert_eq!((subject.recursion)(a).unwrap(), [reference.coefficients, adjugate.clone()].concat());

            assert_eq!(times(&times(a, b), c), times(a, &times(b, c)), "{signature}");
            assert_eq!(times(a, &adjugate), algebra.scalar(determinant).as_slice(), "{signature}");
            assert_eq!(times(&adjugate, a), algebra.scalar(determinant).as_slice(), "{signature}");
            assert_eq!(
                (subject.determinant)(&times(a, b)),
                Ok(determinant * (subject.determinant)(b).unwrap())
            );
        }
    }
}

#[test]
fn dense_floats_equal_the_generic_path_at_every_dimension() {
    let mut rng = Rng::with_seed(2);
    for (double, single) in doubles().iter().zip(singles()) {
        let signature = double.signature;
        let [u, v] =
            [(); 2].map(|()| common::dense(signature.into(), &mut rng).map(|value| f64::from(value as f32)));
        let (a, b) = (u.as_slice(), v.as_slice());
        let narrow = |values: &[f64]| values.iter().map(|value| *value as f32).collect::<Vec<_>>();
        let widen = |values: Vec<f32>| values.into_iter().map(f64::from).collect::<Vec<_>>();
        let product = &u * &v;
        assert_close(&(double.product)(a, b), product.as_slice(), 1e-14, signature);
        assert_close(&widen((single.product)(&narrow(a), &narrow(b))), product.as_slice(), 1e-6, signature);
        assert_close(&(double.inverse)(a).unwrap(), u.inverse().unwrap().as_slice(), 1e-11, signature);
        assert_close(&[(double.determinant)(a).unwrap()], &[u.determinant()], 1e-11, signature);
        assert_close(&(double.adjugate)(a).unwrap(), u.adjugate().as_slice(), 1e-11, signature);
        match (single.determinant)(&narrow(a)) {
            Ok(found) => assert_close(&[found.into()], &[u.determinant()], 1e-3, signature),
            Err(error) => {
                assert!(error == Error::Overflow && u.determinant().abs() > f32::MAX.into(), "{signature}")
            }
        }
    }
}

#[test]
fn sparse_products_keep_their_exact_zeros() {
    let mut rng = Rng::with_seed(3);
    for subject in doubles().iter().filter(|subject| (7..=10).contains(&subject.signature.dimension())) {
        let algebra = Algebra::from(subject.signature);
        let [u, v] = [(); 2].map(|()| common::dense(algebra, &mut rng));
        for (a, b) in [
            (u.grade(1), v.grade(2)),
            (u.grade(3), v.grade(3)),
            (u.even(), v.odd()),
            (u.grade(2), v.grade(4)),
        ] {
            let found = (subject.product)(a.as_slice(), b.as_slice());
            let mut has_term = vec![false; found.len()];
            for (i, j) in
                (0..found.len()).filter(|&i| a[i] != 0.0).flat_map(|i| (0..found.len()).map(move |j| (i, j)))
            {
                has_term[i ^ j] |= b[j] != 0.0 && subject.signature.product_sign(i, j) != 0;
            }
            assert!(found.iter().zip(has_term).all(|(value, has_term)| has_term || *value == 0.0));
            assert_close(&found, (&a * &b).as_slice(), 1e-14, subject.signature);
        }
    }
}

#[test]
fn integers_never_wrap() {
    for subject in integers().iter().filter(|subject| (3..=7).contains(&subject.signature.dimension())) {
        let huge: Vec<i128> =
            (0..subject.signature.blade_count() as i128).map(|mask| (mask * mask + 3) << 60).collect();
        assert_eq!((subject.determinant)(&huge), Err(Error::Overflow));
        assert_eq!((subject.adjugate)(&huge), Err(Error::Overflow));
        assert_eq!((subject.coefficients)(&huge), Err(Error::Overflow));
        assert_eq!((subject.recursion)(&huge), Err(Error::Overflow));
    }
}

#[test]
#[should_panic(expected = "overflow: the computation leaves the range of the scalar type")]
fn an_unchecked_integer_determinant_panics_with_the_cause() {
    let _ = crate::algebras::cl3_0::Multivector::<i64>::from(1 << 16).determinant();
}
