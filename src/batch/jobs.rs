//! The three batch operations, each for one element and for a vector of them, and the loop that runs them.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::ops::Range;

use clifford_kit_core::blade::bits;
use clifford_kit_core::element::support::Span;
use clifford_kit_core::numerical::{dispatch, invariants};
use clifford_kit_core::{ConstScalar, Element, Error};

use super::error::placeholder;
use super::storage::{Items, ItemsMut, overwrite};
use crate::dense::algebra::Algebra;
use crate::dense::algebra::DIRECT_UP_TO;
use crate::dense::closed::{self, Batch};
use crate::dense::{direct, lanewise};
use crate::native::{if_native, same_value};
use crate::numbers::Coefficient;
use crate::simd::dispatch::Dispatch;
use crate::simd::{Kernel, Lanes, MAX_WIDTH, Native};

pub trait Job<A: Algebra, T: Coefficient> {
    /// The operands' layout.
    type Input: Items<A, T>;
    /// Whether lanes beat a loop over the elements.
    const USES_LANES: bool = A::CLOSED_DEGREE > 0 || lanewise::applies::<A>();

    fn single(&mut self, index: usize);
    /// Does the elements from `start`, and returns the lanes whose results are good.
    fn lanes<V: Lanes>(&mut self, start: usize) -> u32;
}

pub fn run<A: Algebra, T: Coefficient, J: Job<A, T>>(level: impl Dispatch, len: usize, mut job: J) {
    if const { J::USES_LANES } {
        if_native!(T as F {
            return level.run::<F, _>(Vectors::<A, T, J> { len, job: &mut job, types: PhantomData });
        } else {});
    }
    (0..len).for_each(|index| job.single(index));
}

/// A job, vector by vector. The last is padded, so that no result depends on where its element stands.
struct Vectors<'a, A, T, J> {
    len: usize,
    job: &'a mut J,
    types: PhantomData<(A, T)>,
}

impl<A: Algebra, T: Coefficient, J: Job<A, T>, F: Native> Kernel<F> for Vectors<'_, A, T, J> {
    const MAX_LANES: usize = MAX_WIDTH;
    const IS_LONG: bool = J::Input::IS_LANEWISE || A::LEN <= 4;
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes<Item = F>>(self) {
        for vector in 0..self.len.div_ceil(V::WIDTH) {
            let (start, good) = (vector * V::WIDTH, self.job.lanes::<V>(vector * V::WIDTH));
            if good != V::EVERY {
                redo::<A, T, J>(self.job, start..self.len, V::EVERY ^ good);
            }
        }
    }
}

/// The elements that some lanes hold, in ascending order, if the vector starts where `range` does.
fn elements(range: Range<usize>, lanes: u32) -> impl Iterator<Item = usize> {
    bits(lanes.into()).map(move |lane| range.start + lane).take_while(move |index| *index < range.end)
}

#[cold]
fn redo<A: Algebra, T: Coefficient, J: Job<A, T>>(job: &mut J, range: Range<usize>, lanes: u32) {
    elements(range, lanes).for_each(|index| job.single(index));
}

pub struct Products<I, O> {
    pub a: I,
    pub b: I,
    pub out: O,
}

impl<A: Algebra, T: Coefficient, I: Items<A, T>, O: ItemsMut<A, T>> Job<A, T> for Products<I, O> {
    type Input = I;
    /// Only at n = 2 do lanes repay a transposition: above it, a single product fills the vectors.
    const USES_LANES: bool = A::DIMENSION == 2 || I::IS_LANEWISE && A::DIMENSION <= DIRECT_UP_TO;

    #[inline]
    fn single(&mut self, index: usize) {
        self.out.set(index, |out| out.set_product(self.a.get(index).borrow(), self.b.get(index).borrow()));
    }

    #[inline(always)]
    fn lanes<V: Lanes>(&mut self, start: usize) -> u32 {
        let (a, b) = (self.a.load::<V>(start), self.b.load(start));
        self.out.store(
            start,
            &if const { A::DIMENSION <= 3 } { A::product(&a, &b) } else { direct::lanewise::<A, V>(&a, &b) },
        );
        V::EVERY
    }
}

pub struct Determinants<'a, I, T> {
    pub a: I,
    pub out: &'a mut [T],
    pub report: &'a mut dyn FnMut(usize, Error),
}

impl<A: Algebra, T: Coefficient, I: Items<A, T>> Job<A, T> for Determinants<'_, I, T> {
    type Input = I;

    fn single(&mut self, index: usize) {
        self.out[index] =
            invariants::checked_determinant(self.a.get(index).borrow()).unwrap_or_else(|error| {
                (self.report)(index, error);
                placeholder(error)
            });
    }

    #[inline(always)]
    fn lanes<V: Lanes>(&mut self, start: usize) -> u32 {
        let u = self.a.load::<V>(start);
        let (determinants, good) = if const { lanewise::applies::<A>() } {
            lanewise::determinants::<A, V>(&u)
        } else {
            let sizes = A::fraction::<Batch<V>>(&u).1;
            (sizes.determinant(A::CLOSED_DEGREE, A::SIGNATURE).0, sizes.have_determinant(A::CLOSED_DEGREE))
        };
        let values = determinants.numbers();
        overwrite::<T, V>(
            self.out,
            start,
            inlined!(|out: &mut [T]| {
                repeat!(V::WIDTH, |lane| out[lane] = same_value(values[lane]));
            }),
        );
        good
    }
}

pub struct Inverses<'a, I, O> {
    pub a: I,
    pub out: O,
    pub report: &'a mut dyn FnMut(usize, Error),
}

impl<A: Algebra, T: Coefficient, I: Items<A, T>, O: ItemsMut<A, T>> Job<A, T> for Inverses<'_, I, O> {
    type Input = I;

    fn single(&mut self, index: usize) {
        self.out.set(index, |out| {
            if let Err(error) = dispatch::invert(self.a.get(index).borrow(), out) {
                (self.report)(index, error);
                out.coefficients_mut().fill(placeholder(error));
            }
        });
    }

    #[inline(always)]
    fn lanes<V: Lanes>(&mut self, start: usize) -> u32 {
        let u = self.a.load::<V>(start);
        if const { !lanewise::applies::<A>() } {
            let (quotient, sizes) = closed::quotient::<A::Length, Batch<V>>(A::fraction(&u));
            self.out.store(start, &quotient);
            return sizes.are_sound(A::CLOSED_DEGREE);
        }
        let (inverses, good) = lanewise::inverses::<A, V>(&u);
        self.out.store(start, &inverses);
        let mut smallest = V::splat(V::Item::ONE);
        count!(A::LEN, |mask| smallest = smallest.min(u.as_ref()[mask].0.abs()));
        for index in elements(start..self.a.len(), good & !V::zero().less(smallest)) {
            restore_zeros(&self.a, &mut self.out, index);
        }
        good
    }
}

/// Clears the rounding noise that matrices leave outside the subalgebra of an element with zeros.
#[inline(never)]
fn restore_zeros<A: Algebra, T: Coefficient>(
    a: &impl Items<A, T>,
    out: &mut impl ItemsMut<A, T>,
    index: usize,
) {
    let mut inverse = *out.get(index).borrow();
    Span::of(a.get(index).borrow().coefficients()).confine(inverse.coefficients_mut());
    out.set(index, |slot| *slot = inverse);
}
