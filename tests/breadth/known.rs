//! Values that are known in closed form, several of which other libraries get wrong.

use clifford_kit::Error;
use num_complex::Complex;
use num_rational::Ratio;

use crate::algebras::*;
use crate::common::assert_close;

macro_rules! assert_near {
    ($found:expr, $expected:expr, $tolerance:expr) => {{
        let found = $found;
        let expected = $expected.parse().unwrap();
        let [found, expected] = [found, expected].map(|value| value.to_array());
        assert_close(&found, &expected, $tolerance, cl0_0::SIGNATURE);
    }};
}

#[test]
fn the_papers_example_has_its_coefficients() {
    let text = "8 - 6 e2 - 9 e3 + 5 e12 - 5 e13 + 6 e23 - 4 e123";
    assert_eq!(
        text.parse::<cl0_3::Multivector<i64>>().unwrap().characteristic_coefficients(),
        [32, -758, 10432, -72693]
    );
    assert_eq!(
        text.parse::<Cl0_3>().unwrap().characteristic_coefficients(),
        [32.0, -758.0, 10432.0, -72693.0]
    );
}

#[test]
fn known_inverses() {
    assert_eq!((1.0 + Cl1_3::E1234).inverse(), Ok((1.0 - Cl1_3::E1234) / 2.0));
    assert_eq!((1.0 + Cl1_1::E2).inverse(), Ok((1.0 - Cl1_1::E2) / 2.0));
    assert_near!((0.2 + 0.1 * Cl6_0::E1).inverse().unwrap(), "20/3 - 10/3 e1", 1e-15);
    assert_eq!((1.0 + Cl5_0::E1).inverse(), Err(Error::Singular));
    assert_eq!(Cl3_0_1::E0123.inverse(), Err(Error::Singular));
    assert_near!((2.1 + 1.3 * Cl11_0::E1).inverse().unwrap(), "2.1/2.72 - 1.3/2.72 e1", 4e-16);
    assert_near!(
        "1 - 2 e15 + 5 e134".parse::<Cl2_5>().unwrap().inverse().unwrap(),
        "(1 + 2 e15 - 5 e134)/22",
        4e-16
    );
    let exact: cl2_5::Multivector<Ratio<i64>> = "1 - 2 e15 + 5 e134".parse().unwrap();
    assert_eq!(exact.inverse().unwrap(), "(1 + 2 e15 - 5 e134)/22".parse().unwrap());
    let translator = 1.0 + 1e9 * cl3_0_1::Multivector::<f32>::E01;
    assert_eq!(translator.inverse(), Ok(translator.reverse()));
}

#[test]
fn the_scalars_are_an_algebra() {
    let a = Cl0_0::from_array([4.0]);
    assert_eq!((a.determinant(), a.characteristic_coefficients(), a.trace()), (4.0, [4.0], 4.0));
    assert_eq!((a.adjugate(), a.inverse(), a * a), (Cl0_0::ONE, Ok(Cl0_0::ONE / 4.0), Cl0_0::I * 16.0));
    assert_eq!(
        (a.faddeev_leverrier().determinant, a.bell().determinant, (-a).determinant()),
        (4.0, 4.0, -4.0)
    );
}

#[test]
fn known_functions() {
    let expected = "0.291926581726 + 0.454648713413 (e12 + e34) + 0.708073418274 e1234";
    assert_near!((Cl6_0::E12 + Cl6_0::E34).exp(), expected, 1e-11);
    assert_near!((Cl6_0::E12 + Cl6_0::E34).bivector_part().exp().to_even(), expected, 1e-11);
    assert_eq!((0.0 * Cl3_0::E1).exp(), Cl3_0::ONE);
    assert_near!(Cl3_0::E2.exp().ln().unwrap(), "e2", 1e-15);
    assert_eq!(Cl3_0::E2.ln(), Err(Error::NoPrincipalValue));
    assert_near!(
        "1 + 0.3 e01 + 0.4 e02".parse::<Cl3_0_1>().unwrap().sqrt().unwrap(),
        "1 + 0.15 e01 + 0.2 e02",
        1e-16
    );
    let blade = Cl3_1::E14 + Cl3_1::E24;
    assert_eq!((blade.norm_squared(), blade.norm()), (-2.0, 2.0_f64.sqrt()));
    let a = Cl4_1::from_fn(|mask| 1.0 / (1 + mask) as f64);
    assert_eq!(a.powi(-2), a.inverse().map(|x| x * x));
}

#[test]
fn a_determinant_out_of_range_has_its_logarithm() {
    let a = 1e10 * (2.0 + Cl6_6::E1);
    assert_eq!((a.determinant(), a.checked_determinant()), (f64::INFINITY, Err(Error::Overflow)));
    let expected = 64.0 * 1e10_f64.ln() + 32.0 * 3.0_f64.ln();
    assert!((a.ln_abs_determinant() - expected).abs() < 1e-11);
}

#[test]
fn complex_and_rational_scalars_work_in_generated_types() {
    let i = Complex::new(0.0, 1.0);
    let e12 = cl4_1::Multivector::<Complex<f64>>::E12;
    assert_eq!((i + e12).inverse(), Err(Error::Singular));
    let x = (i * 2.0 + e12).inverse().unwrap() - (e12 - i * 2.0) / Complex::new(3.0, 0.0);
    assert!(x.as_slice().iter().all(|value| value.norm() < 1e-15));

    let a = cl3_0_1::Multivector::from_fn(|mask| Ratio::<i64>::new(mask as i64 - 5, 1 + mask as i64 % 3));
    assert_eq!(a * a.inverse().unwrap(), cl3_0_1::Multivector::ONE);
    assert_eq!(Ratio::new(1, 2) * a / a, Ratio::new(1, 2).into());
    assert_eq!(a.bell(), a.faddeev_leverrier());
}
