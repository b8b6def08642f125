//! The generated algebras that are timed.

use clifford_kit::clifford;

clifford!(1, 0);
clifford!(2, 0);
clifford!(3, 0);
clifford!(1, 3);
clifford!(4, 0);
clifford!(3, 0, 1);
clifford!(4, 1);
clifford!(6, 0);
clifford!(8, 0);
clifford!(10, 0);
clifford!(6, 6);
clifford!(12, 0);

/// The numbers of an output, whatever its type.
pub trait Numbers {
    fn numbers(&self) -> Vec<f64>;
}

impl Numbers for f64 {
    fn numbers(&self) -> Vec<f64> {
        vec![*self]
    }
}

impl Numbers for f32 {
    fn numbers(&self) -> Vec<f64> {
        vec![f64::from(*self)]
    }
}

impl<T: Numbers> Numbers for [T] {
    fn numbers(&self) -> Vec<f64> {
        self.iter().flat_map(T::numbers).collect()
    }
}

impl<T: Numbers> Numbers for Result<T, clifford_kit::Error> {
    fn numbers(&self) -> Vec<f64> {
        self.as_ref().expect("the operation has a result").numbers()
    }
}

macro_rules! multivectors {
    ($($($path:ident)::+),*) => {$(
        impl<T: Numbers + clifford_kit::Scalar + Copy> Numbers for $($path)::+::Multivector<T> {
            fn numbers(&self) -> Vec<f64> {
                self.as_slice().numbers()
            }
        }
    )*};
}

multivectors!(
    cl1_0,
    cl2_0,
    cl3_0,
    cl1_3,
    cl4_0,
    cl3_0_1,
    cl4_1,
    cl6_0,
    cl8_0,
    cl10_0,
    cl6_6,
    cl12_0,
    clifford_kit::generic
);

/// An operation of a generated type on the shared operands.
macro_rules! ours {
    ($module:ident, $T:ty, |$a:pat_param, $b:pat_param| $operation:expr) => {{
        use $crate::ours::{Numbers, $module};
        let make = |values: &[f64]| $module::Multivector::from_fn(|mask| values[mask] as $T);
        let inputs = rivals::timing::operands($module::SIGNATURE.blade_count(), make);
        rivals::timing::Timed::each(inputs, |[$a, $b]| $operation, |out| out.numbers())
    }};
}
