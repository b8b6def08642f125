//! Constants, conversions, operators, conjugations and projections of a generated type.

use clifford_kit::generic::Algebra;
use clifford_kit::{Error, clifford};
use fastrand::Rng;

use crate::algebras::*;
use crate::common::{self, assert_close};

#[test]
fn constants_and_orders() {
    assert_eq!(size_of::<Cl4_1>(), size_of::<[f64; 32]>());
    assert_eq!(
        (Cl3_0::E13[0b101], Cl3_0::I, Cl3_0::default()),
        (1.0, Cl3_0::E1 * Cl3_0::E2 * Cl3_0::E3, Cl3_0::ZERO)
    );
    assert_eq!((Cl3_0_1::E0 * Cl3_0_1::E0, Cl1_3::E2 * Cl1_3::E2), (Cl3_0_1::ZERO, -Cl1_3::ONE));
    assert_eq!((Cl6_6::EA * Cl6_6::EC).to_string(), "eac");
    assert_eq!(Cl8_0::E12345678, Cl8_0::I);
    let masks = cl4_0::Multivector::from_fn(|mask| mask as i64);
    assert_eq!(masks.to_grade_order(), [0, 1, 2, 4, 8, 3, 5, 9, 6, 10, 12, 7, 11, 13, 14, 15]);
    assert_eq!(cl4_0::Multivector::from_grade_order(masks.to_grade_order()), masks);
    assert_eq!(masks.map(|value| value as f64), Cl4_0::from_array(std::array::from_fn(|mask| mask as f64)));

    clifford!(metric = [-1, 1, 1, 1], first_index = 0, name = Spacetime, scalar = i64, vis = pub(crate));
    assert_eq!(
        (Spacetime::E0 * Spacetime::E0, Spacetime::E3 * Spacetime::E3),
        (-Spacetime::ONE, Spacetime::ONE)
    );
}

#[test]
#[allow(clippy::op_ref, reason = "the forms by reference are under test")]
fn every_form_of_every_operator() {
    let (a, b) = (1.0 + Cl2_0::E12, 3.0 * Cl2_0::E1 + 1.0);
    let of = Cl2_0::from_array;
    macro_rules! check {
        ($($op:tt $assign:tt $with_b:expr, $with_two:expr, $two_with:expr;)*) => {$(
            assert_eq!([a $op b, &a $op b, a $op &b, &a $op &b], [of($with_b); 4]);
            assert_eq!([a $op 2.0, &a $op 2.0], [of($with_two); 2]);
            assert_eq!([2.0 $op a, 2.0 $op &a], [of($two_with); 2]);
            let mut changed = [a; 3];
            changed[0] $assign b;
            changed[1] $assign &b;
            changed[2] $assign 2.0;
            assert_eq!(changed, [of($with_b), of($with_b), of($with_two)]);
        )*};
    }
    check! {
        + += [2.0, 3.0, 0.0, 1.0], [3.0, 0.0, 0.0, 1.0], [3.0, 0.0, 0.0, 1.0];
        - -= [0.0, -3.0, 0.0, 1.0], [-1.0, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, -1.0];
        * *= [1.0, 3.0, -3.0, 1.0], [2.0, 0.0, 0.0, 2.0], [2.0, 0.0, 0.0, 2.0];
        / /= [-0.125, 0.375, -0.375, -0.125], [0.5, 0.0, 0.0, 0.5], [1.0, 0.0, 0.0, -1.0];
    }
    assert_eq!([-a, -&a], [of([-1.0, 0.0, 0.0, -1.0]); 2]);
    assert_eq!([[a, b].iter().sum::<Cl2_0>(), [a, b].into_iter().sum()], [a + b; 2]);
    assert_eq!([[a, b].iter().product::<Cl2_0>(), [a, b].into_iter().product()], [a * b; 2]);
    assert_eq!([a ^ b, a & b, a | b], [a.outer(b), a.regressive(&b), a.inner(b)]);
}

#[test]
fn division_without_an_answer_does_what_the_scalar_does() {
    assert!((Cl3_0::ONE / (1.0 + Cl3_0::E1)).as_slice().iter().all(|value| value.is_nan()));
    type Whole = cl3_0::Multivector<i64>;
    let (a, b) = (2 + Whole::E12, 3 - Whole::E1);
    assert_eq!(a * b / b, a);
    assert_eq!(
        (b.powi(-1), Whole::E12.powi(-1), b.powi(99)),
        (Err(Error::NotIntegral), Ok(-Whole::E12), Err(Error::Overflow))
    );
    assert!(std::panic::catch_unwind(|| a / (1 + Whole::E1)).is_err());
    assert!(std::panic::catch_unwind(|| a / b).is_err());
}

#[test]
fn conjugations_and_projections_follow_their_definitions() {
    macro_rules! check {
        ($($module:ident)*) => {$({
            type M = $module::Multivector<i64>;
            let (a, n) = (M::from_fn(|mask| mask as i64 + 1), $module::SIGNATURE.dimension());
            let weighted = |weight: &dyn Fn(usize) -> i64| M::from_fn(|mask| a[mask] * weight(mask.count_ones() as usize));
            let signed = |exponent: &dyn Fn(usize) -> usize| weighted(&|k| 1 - 2 * (exponent(k) % 2) as i64);
            let masked = |words: &[u64]| M::from_fn(|mask| a[mask] * (1 - 2 * (words[mask / 64] >> (mask % 64) & 1) as i64));
            let binomial = |k: usize, j: usize| (0..j).fold(1, |all, i| all * k.saturating_sub(i) / (i + 1));
            assert_eq!([a.grade_involution(), masked(&M::GRADE_INVOLUTION_MASK)], [signed(&|k| k); 2]);
            assert_eq!([a.reverse(), masked(&M::REVERSE_MASK)], [signed(&|k| binomial(k, 2)); 2]);
            assert_eq!([a.clifford_conjugate(), masked(&M::CLIFFORD_CONJUGATE_MASK)], [signed(&|k| binomial(k + 1, 2)); 2]);
            assert_eq!([a.bar(), masked(&M::BAR_MASK)], [2 * a.scalar_part() - a; 2]);
            assert_eq!(masked(&M::TRIANGLE_MASK), a.special_conjugation(3));
            for j in 1..=5 {
                assert_eq!(a.special_conjugation(j), signed(&|k| binomial(k, 1 << (j - 1))));
                assert_eq!(a.grade_negation(j), signed(&|k| (k == j).into()));
                // Floats flip their signs a vector at a time.
                let expected = a.special_conjugation(j).grade_negation(j);
                let double = $module::Multivector::from_fn(|mask| a[mask] as f64);
                let single = $module::Multivector::from_fn(|mask| a[mask] as f32);
                assert_eq!(double.special_conjugation(j).grade_negation(j).to_array(), expected.to_array().map(|x| x as f64));
                assert_eq!(single.special_conjugation(j).grade_negation(j).to_array(), expected.to_array().map(|x| x as f32));
                assert_eq!(a.grade(j), weighted(&|k| (k == j).into()));
                assert_eq!(a.quaternion_type(j % 4), weighted(&|k| (k % 4 == j % 4).into()));
            }
            assert_eq!([a.even(), a.odd()], [0, 1].map(|parity| weighted(&|k| (k % 2 == parity).into())));
            assert_eq!(a.center_part(), weighted(&|k| (k == 0 || k == n && n % 2 == 1).into()));
            assert_eq!(a.trace(), 1 << n.div_ceil(2));
        })*};
    }
    check!(cl1_0 cl3_0 cl3_0_1 cl4_1 cl6_3);
}

/// Runs the body on each row of a file, with `$of` reading a field into the row's generated type.
macro_rules! for_rows {
    ($file:literal, [$($module:ident)*], |$of:ident, $signature:ident| $body:block) => {
        for row in rows($file) {
            let $signature = row.algebra().signature();
            $(if $signature == $module::SIGNATURE {
                let $of = |field: &str| {
                    let element = row.element::<f64>(field);
                    $module::Multivector::from_fn(|mask| element[mask])
                };
                $body
                continue;
            })*
            panic!("list {}", $signature);
        }
    };
}

#[test]
fn the_reference_products() {
    for_rows!("products", [cl0_2 cl0_5 cl1_0 cl1_2 cl1_3 cl2_0_1 cl2_1 cl3_0 cl3_0_1 cl3_1 cl3_1_1 cl3_2 cl4_1], |of, signature| {
        let (a, b) = (of("a"), of("b"));
        assert_eq!([a ^ b, a & b, a | b], [of("outer"), of("regressive"), of("inner")], "{signature}");
        assert_eq!([a.left_contraction(b), a.right_contraction(b)], [of("left_contraction"), of("right_contraction")]);
        assert_eq!([a.right_complement(), a.dual()], [of("right_complement"), of("dual")], "{signature}");
        assert_eq!([a.dual().undual(), a.right_complement().left_complement()], [a; 2], "{signature}");
    });
}

#[test]
fn the_reference_functions() {
    for_rows!("functions", [cl0_2 cl0_5 cl0_7 cl1_0 cl1_2 cl1_3 cl2_0_1 cl2_1 cl2_2_2 cl3_0 cl3_0_1 cl3_1 cl3_1_1 cl3_2 cl3_3 cl4_1 cl6_0 cl7_0], |of, signature| {
        let shifted = of("shifted");
        let sylvester = shifted.solve_sylvester(of("b"), of("c"));
        for (found, field) in [(Ok(of("a").exp()), "exp"), (shifted.ln(), "ln"), (shifted.sqrt(), "sqrt"), (sylvester, "sylvester")] {
            assert_close(found.unwrap().as_slice(), of(field).as_slice(), 1e-10, signature);
        }
    });
}

#[test]
fn matrices_and_text_round_trip() {
    let a = common::dense(Algebra::from(cl4_1::SIGNATURE), &mut Rng::with_seed(9));
    let generated = Cl4_1::from_fn(|mask| a[mask]);
    assert_eq!(generated.to_string(), a.to_string());
    assert_eq!(generated.to_string().parse(), Ok(generated));
    assert_eq!(generated.to_matrix().unwrap().map(Vec::from).to_vec(), a.to_matrix().unwrap());
    let back = Cl4_1::from_matrix(&generated.to_matrix().unwrap()).unwrap();
    assert_close(back.as_slice(), a.as_slice(), 1e-15, cl4_1::SIGNATURE);
    assert_eq!(Cl3_0_1::ONE.to_matrix(), Err(Error::Degenerate));
    assert_eq!("2 e21".parse(), Ok(cl3_0::Bivector::new(-2.0, 0.0, 0.0)));
    assert!("e1 + e12".parse::<cl3_0::Vector<f64>>().is_err());
}
