//! Big integers, fractions, complex numbers and finite fields as coefficients.

use clifford_kit::generic::Multivector;
use clifford_kit::{Error, Scalar};
use fastrand::Rng;
use num_bigint::BigInt;
use num_complex::{Complex, Complex32, Complex64};
use num_rational::{BigRational, Ratio};

use crate::common::{algebras, integers, norm, relative_error};
use crate::prime_field::Modulo;
use crate::reference::{EPSILON, cl, eighths, involution, plain_product, rounded, terms};

#[test]
fn big_integers_have_an_exact_adjugate() {
    let mut rng = Rng::with_seed(1);
    for algebra in [cl(0, 0, 0), cl(2, 1, 0), cl(3, 0, 1), cl(4, 1, 0), cl(2, 2, 2), cl(4, 3, 0)] {
        let u = algebra.from_fn(|_| BigInt::from(rng.i128(..)));
        assert_eq!(plain_product(&u, &u.adjugate()), algebra.scalar(u.determinant()));
        assert!(u.determinant().bits() > 100 * algebra.signature().degree() as u64);
    }
}

#[test]
fn fractions_have_an_exact_inverse() {
    let mut rng = Rng::with_seed(2);
    for algebra in (0..=4).flat_map(|n| algebras(n, 0).chain(algebras(n, 1))) {
        let small = algebra
            .from_fn(|mask| Ratio::new(rng.i64(1..=9) + if mask == 0 { 90 } else { 0 }, rng.i64(1..=4)));
        let widen = |value: Ratio<i64>| BigRational::new((*value.numer()).into(), (*value.denom()).into());
        let (big, inverse) = (small.map(widen), small.inverse().unwrap().map(widen));
        assert_eq!(plain_product(&big, &inverse), algebra.one());
        assert_eq!(big.inverse().as_ref(), Ok(&inverse));
        assert_eq!(big.adjugate(), inverse * widen(small.determinant()));
        assert_eq!(
            big.characteristic_coefficients(),
            small.bell().coefficients.into_iter().map(widen).collect::<Vec<_>>()
        );
    }
    let whole = |values: [i64; 3]| {
        terms(cl(2, 5, 0), &[(0, values[0]), (0b10001, values[1]), (0b1101, values[2])]).map(Ratio::from)
    };
    assert_eq!(whole([1, -2, 5]).inverse(), Ok(whole([1, 2, -5]) / Ratio::from(22)));
}

fn parts(u: &Multivector<Complex64>) -> Vec<f64> {
    u.as_slice().iter().flat_map(|z| [z.re, z.im]).collect()
}

#[test]
fn complex_floats_meet_the_accuracy_contract() {
    let mut rng = Rng::with_seed(3);
    let exact = |value: f64| BigRational::from_float(value).unwrap();
    for algebra in [cl(1, 0, 0), cl(1, 1, 0), cl(3, 0, 0), cl(0, 3, 0), cl(3, 0, 1), cl(1, 1, 2), cl(1, 3, 0)]
    {
        let (re, im) = (eighths(algebra, &mut rng), eighths(algebra, &mut rng));
        let dense = algebra.from_fn(|mask| Complex64::new(re[mask], im[mask]));
        let singular = &dense * (involution(algebra).unwrap() + 1.0).map(Complex64::from);
        assert_eq!(singular.inverse(), Err(Error::Singular));
        for u in [dense, singular + Complex64::new(0.0, 1.0 / 16.0)] {
            let big = u.map(|z| Complex::new(exact(z.re), exact(z.im)));
            let round = |z: Complex<BigRational>| Complex64::new(rounded(z.re), rounded(z.im));
            let expected = parts(&big.inverse().unwrap().map(round));
            // The product of the norms is a lower bound of κ, so this asks for more than the contract does.
            let bound = 32.0 * norm(&parts(&u)) * norm(&expected);
            for scale in [1.0, 2_f64.powi(800), 2_f64.powi(-800)] {
                let found = u.map(|z| z * scale).inverse().unwrap().map(|z| z * scale);
                assert!(relative_error(&parts(&found), &expected) <= bound * EPSILON, "{algebra}");
            }
            let single = u.map(|z| Complex32::new(z.re as f32, z.im as f32)).inverse().unwrap();
            let single = parts(&single.map(|z| Complex64::new(z.re.into(), z.im.into())));
            assert!(relative_error(&single, &expected) <= bound * f64::from(f32::EPSILON), "{algebra}");
            assert!((u.determinant() / round(big.determinant()) - 1.0).norm() <= bound * EPSILON);
            assert!(
                relative_error(&parts(&u.adjugate()), &parts(&big.adjugate().map(round))) <= bound * EPSILON
            );
        }
    }
    // Only the complexified algebra has this projector.
    assert_eq!(terms(cl(0, 1, 0), &[(0, Complex64::ONE), (1, Complex64::I)]).inverse(), Err(Error::Singular));
}

/// Checks that reduction modulo `P` commutes with every invariant, and returns the first refusal.
fn reduce<const P: u64>(n: usize) -> Result<(), Error> {
    let mut rng = Rng::with_seed(P);
    for algebra in algebras(n, 0).take(2).chain(algebras(n, 1).take(1)) {
        let whole = integers::<BigInt>(algebra, 50, &mut rng);
        let residue = |value: BigInt| Modulo::<P>::from_i32((value % P).try_into().unwrap());
        let u = whole.map(residue);
        assert_eq!(u.checked_determinant()?, residue(whole.determinant()));
        assert_eq!(u.checked_adjugate()?, whole.adjugate().map(residue));
        assert_eq!(u.inverse().map(|x| x * &u).ok(), (!u.determinant().is_zero()).then(|| algebra.one()));
        let expected: Vec<_> = whole.characteristic_coefficients().into_iter().map(residue).collect();
        match u.checked_characteristic_coefficients() {
            Ok(found) => assert_eq!(found, expected),
            Err(error) => assert!(error == Error::SmallCharacteristic && n > 4 && P <= expected.len() as u64),
        }
    }
    Ok(())
}

#[test]
fn prime_fields_agree_with_the_integers_or_name_their_characteristic() {
    for n in 0..=7 {
        let up_to = |limit| if n <= limit { Ok(()) } else { Err(Error::SmallCharacteristic) };
        assert_eq!(
            [reduce::<2>(n), reduce::<3>(n), reduce::<7>(n), reduce::<17>(n)],
            [up_to(6), up_to(5), up_to(6), Ok(())]
        );
    }
    let one = cl(4, 0, 0).one::<Modulo<3>>();
    assert_eq!(
        [one.checked_bell().err(), one.solve_sylvester(&one, &one).err()],
        [Some(Error::SmallCharacteristic); 2]
    );
}
