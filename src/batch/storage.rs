//! Reading and writing a vector's worth of elements, in either layout.

use core::borrow::Borrow;
use core::ops::{Deref, DerefMut};

use clifford_kit_core::Element;

use crate::dense::algebra::{Algebra, Array};
use crate::dense::closed::Batch;
use crate::dense::element::{cast, cast_mut};
use crate::numbers::{Coefficient, Length};
use crate::simd::transpose::{from_lanes, to_lanes};
use crate::simd::{Lanes, MAX_WIDTH};

/// A sequence of multivectors.
pub trait Items<A: Algebra, T: Coefficient> {
    /// Whether a vector of elements loads without a transposition.
    const IS_LANEWISE: bool;

    fn len(&self) -> usize;
    fn get(&self, index: usize) -> impl Borrow<A::Element<T>>;
    /// The elements from `start`, a multiple of the width, one in each lane. Lanes past the end hold padding.
    fn load<V: Lanes>(&self, start: usize) -> Array<A, Batch<V>>;
}

/// A sequence of multivectors to overwrite.
pub trait ItemsMut<A: Algebra, T: Coefficient>: Items<A, T> {
    /// Has `write` overwrite an element.
    fn set(&mut self, index: usize, write: impl FnOnce(&mut A::Element<T>));
    fn store<V: Lanes>(&mut self, start: usize, lanes: &Array<A, Batch<V>>);
}

/// An array of structs.
pub struct Structs<S>(pub S);

impl<A: Algebra, T: Coefficient, S: Deref<Target = [A::Element<T>]>> Items<A, T> for Structs<S> {
    const IS_LANEWISE: bool = false;

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn get(&self, index: usize) -> impl Borrow<A::Element<T>> {
        &self.0[index]
    }

    #[inline(always)]
    fn load<V: Lanes>(&self, start: usize) -> Array<A, Batch<V>> {
        let mut spare = None;
        let elements = match self.0.get(start..start + V::WIDTH) {
            Some(elements) => elements,
            None => &spare.insert(padded(&self.0[start..]))[..V::WIDTH],
        };
        let rows = to_lanes::<V, A::Length>(inlined!(|lane: usize| *cast::<A, T, V::Item>(
            elements[lane].coefficients()
        )));
        let mut lanes = A::Length::filled(Batch(V::zero()));
        each!(A::LEN, |mask| lanes.as_mut()[mask] = Batch(rows.as_ref()[mask]));
        lanes
    }
}

impl<A: Algebra, T: Coefficient, S: DerefMut<Target = [A::Element<T>]>> ItemsMut<A, T> for Structs<S> {
    #[inline(always)]
    fn set(&mut self, index: usize, write: impl FnOnce(&mut A::Element<T>)) {
        write(&mut self.0[index]);
    }

    #[inline(always)]
    fn store<V: Lanes>(&mut self, start: usize, lanes: &Array<A, Batch<V>>) {
        let mut rows = A::Length::filled(V::zero());
        each!(A::LEN, |mask| rows.as_mut()[mask] = lanes.as_ref()[mask].0);
        let write = inlined!(|elements: &mut [A::Element<T>]| {
            let record = inlined!(|lane: usize, values| *cast_mut::<A, T, V::Item>(
                elements[lane].coefficients_mut()
            ) = values);
            from_lanes::<V, A::Length>(rows, record);
        });
        overwrite::<_, V>(&mut self.0, start, write);
    }
}

/// The last few items of a batch, repeated until they fill any vector.
#[cold]
fn padded<U: Copy>(rest: &[U]) -> [U; MAX_WIDTH] {
    core::array::from_fn(|index| rest[index % rest.len()])
}

/// Has `write` overwrite a vector's worth of items from `start`. What it writes past the end is dropped.
#[inline(always)]
pub fn overwrite<U: Copy, V: Lanes>(items: &mut [U], start: usize, mut write: impl FnMut(&mut [U])) {
    let mut spare = None;
    write(match items.get_mut(start..start + V::WIDTH) {
        Some(items) => items,
        None => &mut spare.insert(padded(&items[start..]))[..V::WIDTH],
    });
    if let Some(spare) = &spare {
        let rest = &mut items[start..];
        rest.copy_from_slice(&spare[..rest.len()]);
    }
}
