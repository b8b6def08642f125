//! What a rotor can move, one value at a time or a slice at once.

use clifford_kit_core::Scalar;
use clifford_kit_core::element::Arithmetic;

use crate::batch::{update_by_field, update_slice};
use crate::blades::slices;
use crate::graded::linear::part;
use crate::graded::{Full, Graded};
use crate::numbers::Length;

/// What the rotor `R` can `transform`: each type of its algebra, by value or by reference.
///
/// A declared type takes part by a fused `impl`:
///
/// ```
/// clifford_kit::clifford!(3, 0, 1, name = Pga, {
///     #[element(x * e1 + y * e2 + z * e3 - offset * e0)]
///     pub struct Wall { pub x: T, pub y: T, pub z: T, pub offset: T }
///
///     #[fused]
///     impl clifford_kit::Movable<Motor> for Wall {
///         type Image = Wall;
///         fn moved_by(&self, motor: &Motor) -> Wall { motor.sandwich(self) }
///     }
/// });
///
/// let lift = pga::Motor::from_translation([0.0, 0.0, 2.0]);
/// assert_eq!(lift.transform(pga::Wall::new(0.0, 0.0, 1.0, 1.0)).offset, 3.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{R}` cannot transform `{Self}`",
    label = "expected a multivector or a point of the rotor's algebra, over the same scalar"
)]
pub trait Movable<R: Graded> {
    /// The type without its reference.
    type Image;

    /// R·x·R̃.
    fn moved_by(&self, rotor: &R) -> Self::Image;

    /// Replaces each item with its image.
    #[inline]
    fn move_slice(items: &mut [Self], rotor: &R)
    where
        Self: Copy + Movable<R, Image = Self>,
    {
        let rotor = *rotor;
        update_slice::<R::Scalar, _>(items, inlined!(move |item: Self| item.moved_by(&rotor)));
    }
}

#[diagnostic::do_not_recommend]
impl<R: Graded, X: Movable<R>> Movable<R> for &X {
    type Image = X::Image;

    #[inline(always)]
    fn moved_by(&self, rotor: &R) -> X::Image {
        X::moved_by(self, rotor)
    }
}

/// R·X·R̃ by two full products, which beat an unrolled formula on long types.
pub fn move_in_full<X: Graded, R: Graded<Scalar = X::Scalar>>(x: &X, rotor: &R) -> X {
    let [x, reverse, rotor]: [Full<X>; 3] = [part(x), part(&rotor.reverse()), part(rotor)];
    part(&rotor.times(&x).times(&reverse))
}

/// Moves each item by the matrix whose columns are the images of the blades.
pub fn move_by_matrix<X: Graded + Movable<R, Image = X>, R: Graded>(items: &mut [X], rotor: &R) {
    let zero = X::Length::filled(X::Scalar::zero());
    let mut columns = X::Length::filled(zero);
    for (index, column) in columns.as_mut().iter_mut().enumerate() {
        column.as_mut()[index] = Scalar::one();
        let image = X::from_parts(*column).moved_by(rotor);
        slices!(image);
        column.as_mut().copy_from_slice(image);
    }
    let apply = inlined!(move |input: X| {
        slices!(input);
        let mut image = zero;
        repeat!(X::LEN, |column| {
            repeat!(X::LEN, |row| {
                let term = columns.as_ref()[column].as_ref()[row] * input[column];
                image.as_mut()[row] = if column == 0 { term } else { image.as_ref()[row] + term };
            });
        });
        X::from_parts(image)
    });
    if const { X::LEN <= 16 } {
        update_by_field(items, apply)
    } else {
        update_slice::<X::Scalar, _>(items, apply)
    }
}
