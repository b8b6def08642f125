//! Operations between any two types of one algebra, each doing only the arithmetic that its operands need.

pub mod division;
pub mod linear;
pub mod operations;
pub mod product;
pub mod text;

use clifford_kit_core::products::Product;

use crate::shape::{Member, Operand, Shape};

/// The index of the geometric product among a [`Pair`]'s results.
pub const GEOMETRIC: usize = Product::Geometric as usize;
/// The index of the sum among a [`Pair`]'s results.
pub const SUM: usize = 8;
/// The index of the quotient among a [`Pair`]'s results.
pub const QUOTIENT: usize = 9;

/// Two shapes of one algebra.
#[diagnostic::on_unimplemented(
    message = "multivectors of different algebras cannot be combined",
    label = "this operand belongs to another algebra",
    note = "copy the coefficients that you mean to keep, with `from_fn` or by field"
)]
pub trait Pair<Right: Shape>: Member {
    /// The smallest shape that holds each of [`Product::ALL`], the sum and the quotient.
    type Results: Pick<0>
        + Pick<1>
        + Pick<2>
        + Pick<3>
        + Pick<4>
        + Pick<5>
        + Pick<6>
        + Pick<7>
        + Pick<8>
        + Pick<9>;
}

/// One shape of a tuple.
pub trait Pick<const INDEX: usize> {
    /// That shape.
    type Shape: Shape;
}

macro_rules! picks {
    ($all:tt $($index:literal $Picked:ident),*) => {
        $(picks!(@one $all $index $Picked);)*
    };
    (@one [$($Each:ident)*] $index:literal $Picked:ident) => {
        impl<$($Each: Shape),*> Pick<$index> for ($($Each,)*) {
            type Shape = $Picked;
        }
    };
}

picks!([A B C D E F G H I J] 0 A, 1 B, 2 C, 3 D, 4 E, 5 F, 6 G, 7 H, 8 I, 9 J);

/// The shape of the result of an operation between two shapes.
pub type Outcome<const INDEX: usize, Left, Right> = <<Left as Pair<Right>>::Results as Pick<INDEX>>::Shape;

/// The smallest type that holds the result of an operation with the operand `R`.
pub type Smallest<const INDEX: usize, Left, R, T> =
    <Outcome<INDEX, Left, <R as Operand<T>>::Shape> as Shape>::Of<T>;
