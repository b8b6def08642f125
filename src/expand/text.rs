//! The text form of a generated type.

/// `Display`, `FromStr` and `latex` for a type that has `to_array` and `from_array`.
#[doc(hidden)]
#[macro_export]
macro_rules! __text {
    ($Type:ident) => {
        /// The terms that are not zero, in grade order: `1 + 2*e1 - 3.5*e12`. `FromStr` reads it back exactly.
        impl<T: $crate::__private::Coefficient + ::core::fmt::Display> ::core::fmt::Display for $Type<T> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::__private::text::write::<Self, T>(self, f)
            }
        }

        impl<T: $crate::__private::Coefficient + ::core::fmt::Display> $Type<T> {
            /// Displays as LaTeX: `1 + 2 e_{1} - 3.5 e_{12}`.
            #[must_use]
            pub fn latex(&self) -> $crate::Latex<'_, Self> {
                $crate::__private::core::text::latex(self, $crate::__private::text::write_latex::<Self, T>)
            }
        }

        /// Reads what `Display` prints, what people type, and what Python's libraries print.
        impl<T: $crate::ParseScalar + Copy> ::core::str::FromStr for $Type<T> {
            type Err = $crate::ParseError;

            fn from_str(text: &str) -> Result<Self, $crate::ParseError> {
                $crate::__private::text::parse::<shape::$Type, T>(text)
            }
        }
    };
}
