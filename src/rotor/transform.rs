//! What a rotor can move, one value at a time or a slice at once.

use core::marker::PhantomData;

use crate::shape::{Coefficient, Length};
use crate::simd::dispatch::{Best, Dispatch};
use crate::simd::{Kernel, Lanes, MAX_WIDTH, Native};
use crate::tuned::if_native;

/// The coordinates of a value that the rotor `R` moves.
pub type Coordinates<X, R, T> = <<X as Movable<R, T>>::Length as Length>::Array<T>;

/// A movable value, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{R}` cannot transform `{Self}`",
    label = "expected a multivector or a point of the rotor's algebra, over the same scalar"
)]
pub trait Target<R, T> {
    /// The value's type.
    type Image;

    /// The image.
    fn image(self, rotor: &R) -> Self::Image;
}

/// A value on whose coordinates the rotor `R` acts by an affine map.
pub trait Movable<R, T: Coefficient>: Copy {
    /// How many coordinates there are.
    type Length: Length;
    /// Whether the origin moves too.
    const IS_AFFINE: bool = false;

    /// The image.
    fn moved(&self, rotor: &R) -> Self;
    /// The coordinates.
    fn coordinates(&self) -> Coordinates<Self, R, T>;
    /// The value with these coordinates.
    fn from_coordinates(coordinates: Coordinates<Self, R, T>) -> Self;

    /// The image of a difference of two values.
    #[inline]
    fn moved_direction(&self, rotor: &R) -> Self {
        self.moved(rotor)
    }
}

/// A rotor's action as a matrix.
struct Map<X: Movable<R, T>, R, T: Coefficient> {
    columns: <X::Length as Length>::Array<Coordinates<X, R, T>>,
    offset: Coordinates<X, R, T>,
}

impl<X: Movable<R, T>, R, T: Coefficient> Map<X, R, T> {
    fn new(rotor: &R) -> Self {
        let zero = X::Length::filled(T::zero());
        let mut columns = X::Length::filled(zero);
        for (index, column) in columns.as_mut().iter_mut().enumerate() {
            column.as_mut()[index] = T::one();
            *column = X::from_coordinates(*column).moved_direction(rotor).coordinates();
        }
        Self { columns, offset: X::from_coordinates(zero).moved(rotor).coordinates() }
    }

    #[inline(always)]
    fn apply(&self, items: &mut [X]) {
        let (columns, offset) = (self.columns, self.offset);
        for item in items {
            let (input, mut image) = (item.coordinates(), offset);
            repeat!(X::Length::LEN, |column| {
                repeat!(X::Length::LEN, |row| {
                    let term = columns.as_ref()[column].as_ref()[row] * input.as_ref()[column];
                    image.as_mut()[row] =
                        if column == 0 && !X::IS_AFFINE { term } else { image.as_ref()[row] + term };
                });
            });
            *item = X::from_coordinates(image);
        }
    }
}

struct Apply<'a, X: Movable<R, T>, R, T: Coefficient, F>(&'a Map<X, R, T>, &'a mut [X], PhantomData<F>);

impl<X: Movable<R, T>, R, T: Coefficient, F: Native> Kernel<F> for Apply<'_, X, R, T, F> {
    const MAX_LANES: usize = MAX_WIDTH;
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) {
        self.0.apply(self.1);
    }
}

/// Replaces each item with its image.
pub fn transform_slice<X: Movable<R, T>, R, T: Coefficient>(rotor: &R, items: &mut [X]) {
    let map = Map::<X, R, T>::new(rotor);
    if_native!(T as F {
        Best.run(Apply(&map, items, PhantomData::<F>));
    } else {
        map.apply(items);
    });
}
