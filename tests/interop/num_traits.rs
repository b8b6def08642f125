use num_traits::{ConstOne, ConstZero, Inv, One, Pow, Zero};

use crate::cl3_0::{Bivector, Even, Multivector, Rotor, Vector};
use crate::{Cl3_0, distance};

fn horner<R: ConstZero + ConstOne + Copy>(x: R, terms: usize) -> R {
    (0..terms).fold(R::ZERO, |sum, _| sum * x + R::ONE)
}

#[test]
fn generic_code_finds_the_identities() {
    let (a, even) = (Cl3_0::E1 + 2.0 * Cl3_0::E23, Even::new(1, 2, 3, 4));
    assert_eq!(horner(a, 3), a * a + a + 1.0);
    assert_eq!(horner(even, 3), even * even + even + 1);
    assert!(Vector::<f32>::zero().is_zero() && !Vector::new(0.0, 0.0, 1.0).is_zero());
    assert!(Cl3_0::ONE.is_one() && !a.is_one());
    assert_eq!(Rotor::<f64>::one(), Rotor::IDENTITY);
}

#[test]
fn reciprocals_and_powers_are_those_of_the_operators() {
    let a = 2.0 + Cl3_0::E12;
    assert_eq!(a.inv(), a.inverse().unwrap());
    assert_eq!(Vector::new(0.0, 4.0, 0.0).inv(), Vector::new(0.0, 0.25, 0.0));
    assert_eq!(a.pow(3), a * a * a);
    assert!(distance((a.pow(-2) * a * a).as_slice(), Cl3_0::ONE.as_slice()) < 1e-15);
    let singular = 1.0 + Cl3_0::E1;
    assert!(singular.inv()[0].is_nan() && singular.pow(-1)[0].is_nan());
}

#[test]
fn a_power_of_a_rotor_multiplies_its_angle() {
    let plane = Bivector::new(0.1, -0.2, 0.3);
    for exponent in -6..=6 {
        let expected = (plane * f64::from(exponent)).exp();
        assert!(distance(&plane.exp().pow(exponent).to_array(), &expected.to_array()) < 1e-14);
    }
    assert_eq!(plane.exp().inv(), plane.exp().reverse());
    assert_eq!(Rotor::<i32>::IDENTITY.pow(i32::MIN), Rotor::IDENTITY);
}

#[test]
#[should_panic(expected = "overflow")]
fn an_integer_power_does_not_wrap() {
    let _ = Multivector::from(2_i32).pow(40);
}
