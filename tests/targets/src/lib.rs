//! The optimised kernels are right on every target: with NEON, `simd128` or no SIMD, and with a `usize` of 32 bits.

#![cfg(test)]

use clifford_kit::generic::Algebra;
use clifford_kit::{Error, clifford};

// One for each kind of kernel.
clifford!(2, 0);
clifford!(3, 0, 1);
clifford!(1, 3);
clifford!(4, 1);
clifford!(6, 0);
clifford!(0, 7);

/// Declares tests. WebAssembly's harness cannot report, so there they are also exported, for `wasm.mjs` to call.
macro_rules! tests {
    ($(fn $name:ident() $body:block)*) => {$(
        #[test]
        fn $name() {
            #[cfg_attr(target_family = "wasm", unsafe(export_name = concat!("test_", stringify!($name))))]
            extern "C-unwind" fn test() $body
            test();
        }
    )*};
}

/// Small integers, so that a product of floats is exact. None is zero, which would choose a sparse kernel.
fn integer(seed: usize, mask: usize) -> i8 {
    [1, -2, 3, -1, 2, -3, 1][(seed * 5 + mask * (mask + seed) % 31) % 7]
}

#[track_caller]
fn assert_near<T: Copy + Into<f64>>(found: &[T], expected: &[T], tolerance: T) {
    let close = |(&a, &b): (&T, &T)| (a.into() - b.into()).abs() <= tolerance.into();
    assert!(found.iter().zip(expected).all(close));
}

/// Checks the product, the inverse and the determinant, and with `batches` their batch forms.
macro_rules! kernels {
    ($module:ident $(, $batches:ident)?) => {
        kernels!(@of $module, f32 $(, $batches)?);
        kernels!(@of $module, f64 $(, $batches)?);
    };
    (@of $module:ident, $T:ident $(, $batches:ident)?) => {{
        type M = $module::Multivector<$T>;
        let len = $module::SIGNATURE.blade_count();
        let exact = |a: &M| Algebra::from($module::SIGNATURE).from_fn(|mask| a[mask] as i64);
        // One blade outweighs the rest, so each is well conditioned, and each has pivots of its own.
        let elements: [M; 9] = std::array::from_fn(|seed| {
            let mut a = M::from_fn(|mask| integer(seed, mask).into());
            a[(seed * 6 % len) & !1] = 8.0 * len as $T;
            a
        });
        let near_one = elements.map(|a| a / (8.0 * len as $T));
        for (a, unit) in elements.iter().zip(&near_one) {
            assert!(exact(&(a * elements[4])) == exact(a) * exact(&elements[4]));
            assert_near((a * a.inverse().unwrap()).as_slice(), M::ONE.as_slice(), 16.0 * $T::EPSILON);
            let expected = Algebra::from($module::SIGNATURE).from_fn(|mask| f64::from(unit[mask])).determinant();
            assert_near(&[f64::from(unit.determinant()) / expected], &[1.0], (64.0 * $T::EPSILON).into());
        }
        assert_eq!((M::E1 + 1.0).inverse().err(), (M::E1 * M::E1 == M::ONE).then_some(Error::Singular));
        $($batches!(M, $T, near_one);)?
    }};
}

macro_rules! batches {
    ($M:ident, $T:ident, $elements:ident) => {
        let (mut inverses, mut products, mut determinants) = ($elements, $elements, [0.0; 9]);
        $M::inverse_slice(&$elements, &mut inverses).unwrap();
        $M::product_slice(&$elements, &inverses, &mut products).unwrap();
        $M::determinant_slice(&$elements, &mut determinants).unwrap();
        products.iter().for_each(|one| assert_near(one.as_slice(), $M::ONE.as_slice(), 16.0 * $T::EPSILON));
        assert_near(&determinants, &$elements.map(|a| a.determinant()), 64.0 * $T::EPSILON);
    };
}

tests! {
    fn plane() { kernels!(cl2_0, batches); }
    fn projective() { kernels!(cl3_0_1, batches); }
    fn spacetime() { kernels!(cl1_3); }
    fn conformal() { kernels!(cl4_1, batches); }
    fn six_generators() { kernels!(cl6_0); }
    fn seven_generators() { kernels!(cl0_7); }

    fn a_motor_moves_points() {
        use cl3_0_1::{Motor, Point};

        let turn = Motor::from_axis_angle([0.0, 0.0, 1.0], std::f32::consts::FRAC_PI_2).unwrap();
        let motor = (Motor::from_translation([1.0, 2.0, 3.0]) * turn).ln().unwrap().exp();
        let mut points: [_; 19] = std::array::from_fn(|index| Point::new(index as f32, 1.0, -1.0));
        motor.transform_slice(&mut points);
        for (point, x) in points.iter().zip(0_u8..) {
            assert_near(&point.to_array(), &[0.0, f32::from(x) + 2.0, 2.0], 1e-5);
        }
    }

    fn a_batch_of_motors_has_the_bits_of_single_calls() {
        use cl3_0_1::{Bivector, Motor};

        let lines: [_; 19] = std::array::from_fn(|seed| Bivector::from_array([1, 2, 3, 4, 5, 6].map(|at| f32::from(integer(seed, at)) / 4.0)));
        let (mut motors, mut products) = ([Motor::IDENTITY; 19], [Motor::IDENTITY; 19]);
        Motor::exp_slice(&lines, &mut motors).unwrap();
        Motor::product_slice(&motors, motors[0], &mut products).unwrap();
        assert!(motors == lines.map(|line| line.exp()) && products == motors.map(|motor| motor * motors[0]));
    }

    fn integers_are_exact_or_say_overflow() {
        let a: cl2_0::Multivector<i64> = "3000000000 + 4*e12".parse().unwrap();
        assert_eq!(a.checked_determinant(), Ok(9_000_000_000_000_000_016));
        assert_eq!((a * 2).checked_determinant(), Err(Error::Overflow));
    }

    fn the_generic_path_reaches_twenty_generators() {
        let a = Algebra::new(12, 7, 1).unwrap().parse::<f64>("1 + e1j").unwrap() + 2.0;
        assert_eq!(format!("{:.3}", a.inverse().unwrap()), "0.375 - 0.125*e1j");
        assert!(Algebra::new(usize::MAX, 1, 1).is_err());
    }
}
