//! `num-dual` numbers as scalars, which carry derivatives through every operation.

use num_dual::{Dual, Dual2, Dual3, DualNum, HyperDual, HyperHyperDual};

use super::{ConstScalar, Elementary, Field, Real, Scalar};
use crate::Rounded;

macro_rules! duals {
    ($($Dual:ident { $($part:ident),* })*) => {$(
        impl<T: DualNum + Elementary> Scalar for $Dual<T> {
            type Kind = Rounded;

            #[inline]
            fn from_i32(value: i32) -> Self {
                Self::from_re(<T as Scalar>::from_i32(value))
            }

            // `==` ignores the derivatives, which a skipped product would lose.
            #[inline]
            fn is_zero(&self) -> bool {
                Scalar::is_zero(&self.re) $(&& Scalar::is_zero(&self.$part))*
            }
        }

        impl<T: DualNum + Elementary + ConstScalar> ConstScalar for $Dual<T> {
            const ZERO: Self = Self { re: T::ZERO, $($part: T::ZERO),* };
            const ONE: Self = Self { re: T::ONE, $($part: T::ZERO),* };
        }

        impl<T: DualNum + Elementary> Field for $Dual<T> {}

        impl<T: DualNum + Elementary> Real for $Dual<T> {
            const EPSILON: f64 = T::EPSILON;

            #[inline]
            fn from_f64(value: f64) -> Self {
                Self::from_re(<T as Real>::from_f64(value))
            }

            #[inline]
            fn to_f64(self) -> f64 {
                Real::to_f64(self.re)
            }

            #[inline]
            fn is_finite(self) -> bool {
                Real::is_finite(self.re) $(&& Real::is_finite(self.$part))*
            }
        }

        impl<T: DualNum + Elementary> Elementary for $Dual<T> {
            duals!(@forward sqrt -> Self, exp -> Self, exp_m1 -> Self, ln -> Self, ln_1p -> Self);
            duals!(@forward sin_cos -> (Self, Self));

            // The derivatives come from whichever ratio is at most 1, so that neither axis divides by zero.
            fn atan2(self, x: Self) -> Self {
                let is_flat = Real::to_f64(self).abs() <= Real::to_f64(x).abs();
                let angle = if is_flat { DualNum::atan(&(self / x)) } else { -DualNum::atan(&(x / self)) };
                Self { re: Elementary::atan2(self.re, x.re), ..angle }
            }
        }
    )*};
    (@forward $($name:ident -> $Output:ty),*) => {$(
        #[inline]
        fn $name(self) -> $Output {
            DualNum::$name(&self)
        }
    )*};
}

duals! {
    Dual { eps }
    Dual2 { v1, v2 }
    Dual3 { v1, v2, v3 }
    HyperDual { eps1, eps2, eps1eps2 }
    HyperHyperDual { eps1, eps2, eps3, eps1eps2, eps1eps3, eps2eps3, eps1eps2eps3 }
}
