//! Batches give what a loop gives, and a bad element spoils no other.

use clifford_kit::{BatchError, Error, Soa};
use fastrand::Rng;

use crate::algebras::*;
use crate::common::{norm, relative_error};

macro_rules! batches {
    ($($name:ident: $module:ident, $T:ident;)*) => {$(
        #[test]
        fn $name() {
            type M = $module::Multivector<$T>;
            let mut rng = Rng::with_seed(15);
            let mut random = || (0..53).map(|_| M::from_fn(|_| (2.0 * rng.f64() - 1.0) as $T)).collect::<Vec<_>>();
            let (mut a, b) = (random(), random());
            let wide = |values: &[$T]| values.iter().map(|value| f64::from(*value)).collect::<Vec<_>>();
            let agree = |found: &[$T], expected: &[$T], condition: f64| {
                let error = relative_error(&wide(found), &wide(expected));
                assert!(error <= 64.0 * condition * f64::from($T::EPSILON), "{found:?} and {expected:?}");
            };

            let (mut out, mut tiled) = (vec![M::ZERO; 53], Soa::zeros(53));
            M::product_slice(&a, &b, &mut out).unwrap();
            a.iter().copied().collect::<Soa<M>>().product(&b.iter().copied().collect(), &mut tiled).unwrap();
            for (index, found) in out.iter().copied().enumerate().chain(tiled.iter().enumerate()) {
                agree(found.as_slice(), (a[index] * b[index]).as_slice(), 1.0);
            }

            (a[5], a[17], a[18], a[52]) = (M::ZERO, a[17] * 1e-30, a[18] * $T::NAN, M::ZERO);
            let soa: Soa<M> = a.iter().copied().collect();
            let failure = Err(BatchError::Elements { index: 5, error: Error::Singular, count: 3 });
            assert_eq!([M::inverse_slice(&a, &mut out), soa.inverse(&mut tiled)], [failure; 2]);
            let mut reports = Vec::new();
            M::inverse_slice_with(&a, &mut out, |index, error| reports.push((index, error))).unwrap();
            assert_eq!(reports, [(5, Error::Singular), (18, Error::NotFinite), (52, Error::Singular)]);
            let mut determinants = [[0.0; 53]; 2];
            let failure = Err(BatchError::Elements { index: 18, error: Error::NotFinite, count: 1 });
            assert_eq!([M::determinant_slice(&a, &mut determinants[0]), soa.determinant(&mut determinants[1])], [failure; 2]);
            for (index, element) in a.iter().enumerate() {
                for (found, determinants) in [out[index], tiled.get(index).unwrap()].iter().zip(determinants) {
                    let Ok(inverse) = element.inverse() else {
                        assert!(found.as_slice().iter().all(|value| value.is_nan()));
                        continue;
                    };
                    let condition = norm(&wide(element.as_slice())) * norm(&wide(inverse.as_slice()));
                    agree(found.as_slice(), inverse.as_slice(), condition);
                    agree(&[determinants[index]], &[element.determinant()], condition);
                }
            }

            let mismatch = Error::LengthMismatch { expected: 53, found: 52 };
            assert_eq!([M::product_slice(&a, &b[1..], &mut out), M::product_slice(&a, &b, &mut out[1..])], [Err(mismatch); 2]);
            assert_eq!([M::inverse_slice(&a, &mut out[1..]), soa.inverse(&mut Soa::zeros(52))], [Err(mismatch.into()); 2]);
            assert_eq!(M::inverse_slice(&[], &mut []), Ok(()));
        }
    )*};
}

batches! {
    line: cl0_1, f32;
    plane: cl2_0, f64;
    space: cl3_0, f32;
    spacetime: cl1_3, f64;
    projective: cl3_0_1, f32;
    conformal: cl4_1, f64;
    quaternion_blocks: cl5_0, f32;
}

#[test]
fn failures_come_in_order_and_results_ignore_their_place() {
    let mut rng = Rng::with_seed(21);
    // Several elements share a vector here, so the lanes are not in the order of the elements.
    let mut a: Vec<_> = (0..19).map(|_| cl0_1::Multivector::from_fn(|_| rng.f32() - 0.5)).collect();
    let singular = [1, 2, 4, 7, 8, 17];
    singular.iter().for_each(|&index| a[index] = cl0_1::Multivector::ZERO);
    let (mut all, mut reports) = (a.clone(), Vec::new());
    cl0_1::Multivector::inverse_slice_with(&a, &mut all, |index, _| reports.push(index)).unwrap();
    assert_eq!(reports, singular);
    for index in (0..a.len()).filter(|index| !singular.contains(index)) {
        let mut alone = [a[index]];
        cl0_1::Multivector::inverse_slice(&a[index..=index], &mut alone).unwrap();
        assert_eq!(alone[0], all[index]);
    }
}

#[test]
fn lanes_keep_the_exact_zeros_of_a_subalgebra() {
    let mut rng = Rng::with_seed(18);
    let a: Vec<_> = (0..19).map(|_| Cl4_1::from_fn(|_| rng.f64() - 0.5).even()).collect();
    let (mut out, mut tiled) = (a.clone(), Soa::zeros(19));
    Cl4_1::inverse_slice(&a, &mut out).unwrap();
    a.iter().copied().collect::<Soa<_>>().inverse(&mut tiled).unwrap();
    for (element, inverse) in a.iter().cycle().zip(out.into_iter().chain(tiled.iter())) {
        assert_eq!(inverse.odd(), Cl4_1::ZERO);
        assert!(norm((element * inverse - 1.0).as_slice()) < 1e-12);
    }
}

#[test]
fn parallel_batches_equal_serial_ones() {
    let mut rng = Rng::with_seed(16);
    let mut a: Vec<_> = (0..10_007).map(|_| Cl3_0::from_fn(|_| rng.f64())).collect();
    (a[5_000], a[9_999]) = (Cl3_0::ZERO, Cl3_0::ZERO);
    let soa: Soa<_> = a.iter().copied().collect();
    let (mut serial, mut parallel, mut tiled) = (a.clone(), a.clone(), soa.clone());
    let text = |all: &mut dyn Iterator<Item = Cl3_0>| {
        all.map(|element| element.to_array().map(f64::to_bits)).collect::<Vec<_>>()
    };

    let failure = Err(BatchError::Elements { index: 5_000, error: Error::Singular, count: 2 });
    assert_eq!(
        [
            Cl3_0::inverse_slice(&a, &mut serial),
            Cl3_0::par_inverse_slice(&a, &mut parallel),
            soa.par_inverse(&mut tiled)
        ],
        [failure; 3]
    );
    assert!(text(&mut serial.iter().copied()) == text(&mut parallel.iter().copied()));
    assert!(text(&mut serial.iter().copied()) == text(&mut tiled.iter()));

    Cl3_0::product_slice(&a, &a, &mut serial).unwrap();
    Cl3_0::par_product_slice(&a, &a, &mut parallel).unwrap();
    let mut expected = soa.clone();
    soa.product(&soa, &mut expected).unwrap();
    soa.par_product(&soa, &mut tiled).unwrap();
    assert!(serial == parallel && tiled == expected);

    let mut determinants = [(); 3].map(|()| vec![0.0; a.len()]);
    Cl3_0::determinant_slice(&a, &mut determinants[0]).unwrap();
    Cl3_0::par_determinant_slice(&a, &mut determinants[1]).unwrap();
    soa.par_determinant(&mut determinants[2]).unwrap();
    assert!(determinants[0] == determinants[1] && determinants[0] == determinants[2]);
}
