//! Conversions between the models' types and those of other crates, each behind the feature of its name.

/// The conversions of one model, for each crate whose feature is on.
#[doc(hidden)]
#[macro_export]
macro_rules! __model_conversions {
    ($model:ident) => {};
}

/// `From`, written as a closure with its generics in front.
#[doc(hidden)]
#[macro_export]
macro_rules! __from {
    ([$($generics:tt)*] |$value:ident: $Source:ty| -> $Target:ty $body:block) => {
        impl<$($generics)*> ::core::convert::From<$Source> for $Target {
            #[inline]
            fn from($value: $Source) -> Self $body
        }
    };
}
