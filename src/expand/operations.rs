//! Operators, products and norms: what every generated type has.

/// All operations of the type `$Type`, whose coefficients are `$parts`.
#[doc(hidden)]
#[macro_export]
macro_rules! __operations {
    ($Type:ident, |$this:ident| $parts:expr) => {
        impl<T: $crate::__private::Coefficient> $crate::__private::Operand<T> for $Type<T> {
            type Shape = shape::$Type;

            #[inline(always)]
            fn parts(&$this) -> impl ::core::borrow::Borrow<$crate::__private::Array<shape::$Type, T>> {
                $parts
            }
        }

        impl<T: $crate::__private::Coefficient> $crate::__private::Operand<T> for &$Type<T> {
            type Shape = shape::$Type;

            #[inline(always)]
            fn parts(&self) -> impl ::core::borrow::Borrow<$crate::__private::Array<shape::$Type, T>> {
                <$Type<T> as $crate::__private::Operand<T>>::parts(self)
            }
        }

        impl<T: $crate::__private::Coefficient> $Type<T> {
            $crate::__private::core::__for_each_product!(kit::product_methods! { $Type; });
            $crate::__private::core::__for_each_duality!(kit::duality_methods! { $Type; });

            /// The scalar part of the geometric product.
            #[inline]
            #[must_use]
            pub fn scalar_product<R: $crate::__private::Operand<T>>(&self, other: R) -> T
            where
                shape::$Type: $crate::__private::Pair<R::Shape>,
            {
                $crate::__private::operations::scalar_product(self, &other)
            }

            /// ⟨x̃x⟩₀, with its sign.
            #[inline]
            #[must_use]
            pub fn norm_squared(&self) -> T {
                $crate::__private::operations::norm_squared(self)
            }

            /// The root of the magnitude of `norm_squared`.
            #[inline]
            #[must_use]
            pub fn norm(&self) -> $crate::RealOf<T>
            where
                T: $crate::Analytic,
            {
                $crate::__private::operations::norm::<_, T>(self)
            }
        }

        $crate::__operations! {
            @operators $Type:
            Add::add, AddAssign::add_assign = Sum;
            Sub::sub, SubAssign::sub_assign = Difference;
            Div::div, DivAssign::div_assign = Quotient;
            Mul::mul, MulAssign::mul_assign = Geometric;
            BitXor::bitxor, BitXorAssign::bitxor_assign = Outer;
            BitAnd::bitand, BitAndAssign::bitand_assign = Regressive;
            BitOr::bitor, BitOrAssign::bitor_assign = Inner;
        }

        impl<T: $crate::__private::Coefficient> ::core::ops::Neg for $Type<T> {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                -&self
            }
        }

        impl<T: $crate::__private::Coefficient> ::core::ops::Neg for &$Type<T> {
            type Output = $Type<T>;

            #[inline]
            fn neg(self) -> $Type<T> {
                $crate::__private::operations::negated::<$Type<T>, T>(self, $crate::__private::Grades(!0))
            }
        }
    };
    (@operators $Type:ident: $($Op:ident::$op:ident, $Assign:ident::$assign:ident = $Kind:ident;)*) => {$(
        $crate::__operations!(@operator $Type, $Type<T>, $Op::$op = $Kind);
        $crate::__operations!(@operator $Type, &$Type<T>, $Op::$op = $Kind);

        impl<T: Copy, R> ::core::ops::$Assign<R> for $Type<T>
        where
            Self: ::core::ops::$Op<R, Output = Self>,
        {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: R) {
                *self = ::core::ops::$Op::$op(*self, other);
            }
        }
    )*};
    (@operator $Type:ident, $Left:ty, $Op:ident::$op:ident = $Kind:ident) => {
        impl<T: $crate::__private::Coefficient, R: $crate::__private::Operand<T>> ::core::ops::$Op<R> for $Left
        where
            shape::$Type: $crate::__private::Pair<R::Shape>,
        {
            type Output = $crate::__private::Smallest<$crate::__private::kind::$Kind, shape::$Type, R, T>;

            #[inline]
            #[track_caller]
            fn $op(self, other: R) -> Self::Output {
                $crate::__private::operations::binary::<$crate::__private::kind::$Kind, $Type<T>, R, T>(&self, &other)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __product_methods {
    ($Type:ident; $($(#[$doc:meta])* $name:ident = $product:ident;)*) => {$(
        $(#[$doc])*
        ///
        /// The operand is any type of this algebra, and the result the smallest that can hold it.
        #[inline]
        #[must_use]
        pub fn $name<R: $crate::__private::Operand<T>>(
            &self,
            other: R,
        ) -> $crate::__private::Smallest<$crate::__private::kind::$product, shape::$Type, R, T>
        where
            shape::$Type: $crate::__private::Pair<R::Shape>,
        {
            $crate::__private::operations::binary::<$crate::__private::kind::$product, Self, R, T>(self, &other)
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __duality_methods {
    ($Type:ident; $($(#[$doc:meta])* $name:ident = $duality:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub fn $name(&self) -> $crate::__private::operations::DualOf<shape::$Type, T> {
            $crate::__private::operations::dual::<Self, T>(self, $crate::__private::Duality::$duality)
        }
    )*};
}

/// What a type that is closed under addition has besides.
#[doc(hidden)]
#[macro_export]
macro_rules! __linear_space {
    ($Type:ident, $len:literal) => {
        impl<T: $crate::ConstScalar> $Type<T> {
            /// Zero.
            pub const ZERO: Self = Self::from_array([T::ZERO; $len]);
        }

        impl<T: $crate::__private::Coefficient> $Type<T> {
            /// The image under the outermorphism of a linear map, given by rows: column j is the image of generator j.
            ///
            /// # Errors
            /// `LengthMismatch` unless the matrix is n × n, `NotFinite` and `Overflow`.
            pub fn outermorphism(&self, rows: &[impl AsRef<[T]>]) -> Result<Self, $crate::Error> {
                $crate::__private::linear::outermorphism::<shape::$Type, T>(&self.to_array(), rows)
            }
        }

        impl<T: $crate::__private::Coefficient> ::core::default::Default for $Type<T> {
            /// Zero.
            #[inline]
            fn default() -> Self {
                Self::from_array([T::zero(); $len])
            }
        }

        impl<T: Copy> ::core::convert::From<[T; $len]> for $Type<T> {
            #[inline]
            fn from(coefficients: [T; $len]) -> Self {
                Self::from_array(coefficients)
            }
        }

        impl<T: Copy> ::core::convert::From<$Type<T>> for [T; $len] {
            #[inline]
            fn from(value: $Type<T>) -> Self {
                value.to_array()
            }
        }

        $crate::__text!($Type);
        $crate::__interop!($Type, $len);
        $crate::__fold!($Type, Sum::sum, Self::default(), add);
    };
}

/// `Sum` or `Product`, over values and over references.
#[doc(hidden)]
#[macro_export]
macro_rules! __fold {
    ($Type:ident, $Fold:ident::$fold:ident, $start:expr, $op:ident) => {
        impl<T: $crate::__private::Coefficient> ::core::iter::$Fold for $Type<T> {
            fn $fold<I: Iterator<Item = Self>>(items: I) -> Self {
                #[allow(unused_imports)]
                use ::core::ops::{Add, Mul};
                let mut all = $start;
                for item in items {
                    all = (&all).$op(&item);
                }
                all
            }
        }

        impl<'a, T: $crate::__private::Coefficient> ::core::iter::$Fold<&'a $Type<T>> for $Type<T> {
            fn $fold<I: Iterator<Item = &'a Self>>(items: I) -> Self {
                items.copied().$fold()
            }
        }
    };
}
