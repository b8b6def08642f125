//! Vectors as plain arrays: the fallback on any target, and the reference for the others.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::{Lanes, Native};

/// `WIDTH` floats.
#[derive(Clone, Copy)]
pub struct Portable<F, const WIDTH: usize>(pub [F; WIDTH]);

impl<F: Native, const WIDTH: usize> Portable<F, WIDTH> {
    #[inline(always)]
    fn map_with(mut self, other: Self, f: impl Fn(F, F) -> F) -> Self {
        count!(WIDTH, |lane| self.0[lane] = f(self.0[lane], other.0[lane]));
        self
    }
}

macro_rules! operators {
    ($($Op:ident::$op:ident),*) => {$(
        impl<F: Native, const WIDTH: usize> $Op for Portable<F, WIDTH> {
            type Output = Self;

            #[inline(always)]
            fn $op(self, other: Self) -> Self {
                self.map_with(other, F::$op)
            }
        }
    )*};
}

operators!(Add::add, Sub::sub, Mul::mul, Div::div);

impl<F: Native, const WIDTH: usize> Neg for Portable<F, WIDTH> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.map_with(self, |value, _| -value)
    }
}

impl<F: Native, const WIDTH: usize> Lanes for Portable<F, WIDTH> {
    type Item = F;
    const WIDTH: usize = WIDTH;

    #[inline(always)]
    fn splat(value: F) -> Self {
        Self([value; WIDTH])
    }

    #[inline(always)]
    fn load(values: &[F]) -> Self {
        Self(*values.first_chunk().expect("a whole vector"))
    }

    #[inline(always)]
    fn store(self, values: &mut [F]) {
        *values.first_chunk_mut().expect("a whole vector") = self.0;
    }

    #[inline(always)]
    fn add_product(self, a: Self, b: Self) -> Self {
        self + a * b
    }

    #[inline(always)]
    fn sub_product(self, a: Self, b: Self) -> Self {
        self - a * b
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self.map_with(other, |a, b| F::with_bits(a.bits() & b.bits()))
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        self.map_with(other, |a, b| F::with_bits(a.bits() ^ b.bits()))
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        self.map_with(other, |a, b| if a > b { a } else { b })
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        self.map_with(other, |a, b| if a < b { a } else { b })
    }

    #[inline(always)]
    fn less(self, other: Self) -> u32 {
        let mut bits = 0;
        count!(WIDTH, |lane| bits |= u32::from(self.0[lane] < other.0[lane]) << lane);
        bits
    }

    #[inline(always)]
    fn below(self, other: Self) -> Self {
        self.map_with(other, |a, b| if a < b { F::ALL } else { F::ZERO })
    }

    #[inline(always)]
    fn select(mut self, set: Self, clear: Self) -> Self {
        count!(WIDTH, |lane| self.0[lane] = if self.0[lane].bits() == 0 { clear } else { set }.0[lane]);
        self
    }

    #[inline(always)]
    fn swap(self, bit: usize) -> Self {
        let mut swapped = self;
        count!(WIDTH, |lane| swapped.0[lane] = self.0[(lane ^ 1 << bit) % WIDTH]);
        swapped
    }
}
