//! Every graded operation equals the full one, in the smallest type that holds it.

use clifford_kit::Error;
use clifford_kit::generic::{Algebra, Multivector};
use fastrand::Rng;

use crate::algebras::*;
use crate::common::{assert_close, norm};

/// A value of any type, on the generic path. The text form carries it, so no conversion under test is used.
fn generic(algebra: Algebra, value: &dyn std::fmt::Display) -> Multivector<f64> {
    algebra.parse(&value.to_string()).unwrap()
}

fn small<const LEN: usize>(rng: &mut Rng) -> [f64; LEN] {
    std::array::from_fn(|_| f64::from(rng.i32(1..10) * if rng.bool() { 1 } else { -1 }))
}

fn check_pair(
    algebra: Algebra,
    a: &dyn std::fmt::Display,
    b: &dyn std::fmt::Display,
    found: [&dyn std::fmt::Display; 11],
) {
    let (a, b) = (generic(algebra, a), generic(algebra, b));
    let expected = [
        &a * &b,
        &a ^ &b,
        &a & &b,
        &a | &b,
        a.left_contraction(&b),
        a.right_contraction(&b),
        (&a * &b - &b * &a) / 2.0,
        (&a * &b + &b * &a) / 2.0,
        &a + &b,
        &a - &b,
        (&a * &b).grade(0),
    ];
    for (index, (found, expected)) in found.into_iter().zip(expected).enumerate() {
        assert_eq!(generic(algebra, found), expected, "operation {index} in {algebra} of {a} and {b}");
    }
}

macro_rules! pairs {
    ($module:ident: [$($Left:ident)*] $rights:tt) => {
        $(pairs!(@row $module, $Left, $rights);)*
    };
    (@row $module:ident, $Left:ident, [$($Right:ident)*]) => {$({
        let mut rng = Rng::with_seed(10);
        let (a, b) = ($module::$Left::from_array(small(&mut rng)), $module::$Right::from_array(small(&mut rng)));
        check_pair($module::SIGNATURE.into(), &a, &b, [
            &(a * b), &(a ^ b), &(a & b), &(a | b), &a.left_contraction(b), &a.right_contraction(b),
            &a.commutator(b), &a.anticommutator(&b), &(a + b), &(a - b), &a.scalar_product(b),
        ]);
    })*};
}

#[test]
fn products_and_sums_of_any_two_types() {
    pairs!(cl3_0_1: [Vector Bivector Trivector Pseudoscalar Even Odd Multivector] [Vector Bivector Trivector Pseudoscalar Even Odd Multivector]);
    pairs!(cl4_1: [Vector Bivector Grade4 Even] [Vector Trivector Odd Multivector]);
    pairs!(cl1_0: [Vector Even Odd] [Vector Even Multivector]);
    pairs!(cl3_3: [Bivector Odd] [Grade5 Even]);
    pairs!(cl4_4_1: [Vector Bivector] [Vector Bivector Multivector]);
}

macro_rules! unary {
    ($module:ident: $($Type:ident)*) => {$({
        let (algebra, mut rng) = (Algebra::from($module::SIGNATURE), Rng::with_seed(11));
        for _ in 0..20 {
            let a = $module::$Type::from_array(small(&mut rng));
            let full = generic(algebra, &a);
            let found: [&dyn std::fmt::Display; 9] = [
                &a.reverse(), &a.grade_involution(), &a.dual(), &a.undual(), &a.left_complement(), &a.norm_squared(),
                &(2.0 - a), &(a / 2.0), &$module::Multivector::from(a),
            ];
            let expected = [
                full.reverse(), full.grade_involution(), full.dual(), full.undual(), full.left_complement(),
                algebra.scalar(full.norm_squared()), 2.0 - &full, &full / 2.0, full.clone(),
            ];
            assert_eq!(found.map(|found| generic(algebra, found)), expected);
            assert_eq!(a.norm(), full.norm_squared().abs().sqrt());
            match full.inverse() {
                Ok(inverse) => {
                    let bound = 32.0 * f64::EPSILON * norm(full.as_slice()) * norm(inverse.as_slice());
                    for scale in [1.0, 2.0_f64.powi(800), 2.0_f64.powi(-800)] {
                        let found = generic(algebra, &((a * scale).inverse().unwrap() * scale));
                        assert_close(found.as_slice(), inverse.as_slice(), bound, $module::SIGNATURE);
                    }
                    assert_close(&[a.determinant()], &[full.determinant()], 8.0 * bound, $module::SIGNATURE);
                    assert_close(generic(algebra, &(a / a)).as_slice(), algebra.one().as_slice(), bound, $module::SIGNATURE);
                }
                Err(error) => assert_eq!(a.inverse(), Err(error)),
            }
            assert_eq!((a * f64::NAN).inverse(), Err(Error::NotFinite));
        }
        assert_eq!($module::$Type::<f64>::ZERO.inverse(), Err(Error::Singular));
    })*};
}

#[test]
fn inverses_determinants_and_duals_of_each_type() {
    unary!(cl1_1: Vector Bivector Even);
    unary!(cl3_0: Vector Bivector Trivector Even Odd);
    unary!(cl3_0_1: Vector Bivector Trivector Pseudoscalar Even Odd);
    unary!(cl1_3: Vector Bivector Trivector Pseudoscalar Even Odd);
    unary!(cl4_1: Vector Bivector Trivector Grade4 Pseudoscalar Even Odd);
    unary!(cl6_0: Vector Bivector Trivector Grade4 Grade5 Even);
    unary!(cl7_0: Vector Bivector);
}

#[test]
fn each_result_has_the_smallest_type() {
    use cl3_0_1::{Bivector, Even, Multivector, Odd, Pseudoscalar, Rotor, Trivector, Vector};
    let (v, b, r) = (Vector::new(1.0, 2.0, 3.0, 4.0), Bivector::from_array([1.0; 6]), Rotor::<f64>::IDENTITY);
    let (_, dot, _, _): (Even<f64>, f64, Bivector<f64>, Trivector<f64>) = (v * v, v | v, v ^ v, v ^ b);
    let (_, _, _, _): (Odd<f64>, Vector<f64>, Pseudoscalar<f64>, Bivector<f64>) =
        (v * b, v | b, b ^ b, b.commutator(b));
    let (_, _, _, _): (Even<f64>, Multivector<f64>, Rotor<f64>, Even<f64>) = (1.0 + b, v + b, r * r, r * 2.0);
    let _: Even<f64> = 2.0 / r;
    let (inverse, _): (Vector<f64>, Trivector<f64>) = (v.inverse().unwrap(), v.dual());
    assert_eq!((dot, inverse, size_of::<Bivector<f32>>()), (29.0, v * (1.0 / 29.0), 24));
    assert_eq!(
        ((v + b).vector_part(), (v + b).bivector_part(), (v + b).even_part().bivector_part()),
        (v, b, b)
    );
    assert_eq!((Odd::from(v).e2, Multivector::I.pseudoscalar_part().e0123), (v.e2, 1.0));
}

#[test]
fn an_outermorphism_keeps_outer_products() {
    let map = [[1.0, 2.0, 0.0], [0.0, 3.0, 1.0], [4.0, 0.0, 5.0]];
    let (u, v) = (cl3_0::Vector::new(1.0, 0.0, 0.0), cl3_0::Vector::new(2.0, -1.0, 3.0));
    assert_eq!(u.outermorphism(&map), Ok(cl3_0::Vector::new(1.0, 0.0, 4.0)));
    assert_eq!(
        (u ^ v).outermorphism(&map),
        Ok(u.outermorphism(&map).unwrap() ^ v.outermorphism(&map).unwrap())
    );
    assert_eq!(Cl3_0::I.outermorphism(&map), Ok(23.0 * Cl3_0::I));
}
