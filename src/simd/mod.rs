//! A thin layer over the instruction sets, and with `interop/bytemuck.rs` the only `unsafe` in the project.
//!
//! The libraries that dispatch at run time each take longer to compile than all of `clifford-kit`.
//!
//! The vector types are private to this module. A kernel meets one only as the parameter of [`Kernel::run`],
//! which [`dispatch`] calls after it has seen that the CPU has the type's instructions. That is what makes the
//! safe methods of [`Lanes`] sound.

#![allow(unsafe_code)]

#[macro_use]
pub mod dispatch;
mod level;
#[cfg(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon"),
    all(target_arch = "wasm32", target_feature = "simd128")
))]
#[macro_use]
mod register;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
mod portable;
pub(crate) mod transpose;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use core::ops::{Add, Div, Mul, Neg, Sub};

use clifford_kit_core::{ConstScalar, Real};
use level::Level;
pub use portable::Portable;

/// The most lanes of any vector.
pub const MAX_WIDTH: usize = 16;

/// The most numbers in a row of a matrix: 32 quaternions.
pub const MAX_ROW: usize = 128;

/// For each 32-bit word of a vector, the word that it is taken from.
pub type Order = [u32; MAX_WIDTH];

/// A computation written once for vectors of any width.
pub trait Kernel<F: Native> {
    /// The widest vector that the data fills.
    const MAX_LANES: usize;
    /// Whether the data is long enough for 512-bit vectors, whose shuffles are slow. If not, AVX-512 still
    /// brings twice the registers.
    const IS_LONG: bool = true;
    /// The result.
    type Output;

    /// Runs the computation. It must be `#[inline(always)]`, with all it calls, to get the instruction set.
    fn run<V: Lanes<Item = F>>(self) -> Self::Output;
}

/// The registers that hold a float type on this target.
pub trait Registers: Sized {
    /// The vector that every CPU of the target has, which needs no dispatch.
    type Baseline: Lanes<Item = Self>;

    /// Runs the kernel at a level.
    fn run<K: Kernel<Self>>(level: Level, kernel: K) -> K::Output
    where
        Self: Native;
}

/// `f32` or `f64`, with the bit patterns that kernels load.
pub trait Native: Real + ConstScalar + PartialOrd + Registers {
    /// Squared norms below this keep every term of a check of degree 8 in range.
    const LARGE: Self;
    /// Beside a checked quantity above this, whatever underflowed is negligible.
    const SMALL: Self;
    /// −1.
    const MINUS_ONE: Self;
    /// Every bit.
    const ALL: Self;
    /// Every bit but the sign.
    const MAGNITUDE: Self;
    /// Every bit but the sign and those of a position in a row.
    const KEY: Self;
    /// The bits of each position in a row.
    const POSITIONS: &'static [Self; MAX_ROW];
    /// For each mask, the sign bit in the lanes that share an odd number of bits with it.
    const ODD_SIGNS: &'static [[Self; MAX_WIDTH]; MAX_WIDTH];
    /// No sign bit, and all of them.
    const SIGNS: &'static [[Self; MAX_WIDTH]; 2];
    /// For each mask, every bit in the lanes that share none with it.
    const DISJOINT: &'static [[Self; MAX_WIDTH]; MAX_WIDTH];
    /// Every bit, but for 1, 2 or 4 zeros from index [`MAX_ROW`] on. A window on it masks one entry of a row.
    const HOLES: &'static [[Self; 2 * MAX_ROW]; 3];
    /// Zeros, and a one at index [`MAX_ROW`].
    const SPIKE: &'static [Self; 2 * MAX_ROW];

    /// The bits, widened.
    fn bits(self) -> u64;
    /// The inverse of [`Self::bits`].
    fn with_bits(bits: u64) -> Self;
    /// The one of two tables that has this type.
    fn pick(single: &'static [f32], double: &'static [f64]) -> &'static [Self];
}

macro_rules! table {
    ($len:expr, $fill:expr, |$index:ident| $item:expr) => {{
        let mut table = [$fill; $len];
        let mut $index = 0;
        while $index < $len {
            table[$index] = $item;
            $index += 1;
        }
        table
    }};
}

macro_rules! natives {
    ($($F:ident, $Bits:ident, $large:literal, $small:literal, |$single:pat_param, $double:pat_param| $pick:ident;)*) => {$(
        impl Native for $F {
            const LARGE: Self = clifford_kit_core::scalar::scale::two_to($large) as Self;
            const SMALL: Self = clifford_kit_core::scalar::scale::two_to($small) as Self;
            const MINUS_ONE: Self = -1.0;
            const ALL: Self = Self::from_bits(!0);
            const MAGNITUDE: Self = Self::from_bits(!0 >> 1);
            const KEY: Self = Self::from_bits((!0 >> 1) & !(MAX_ROW as $Bits - 1));
            const POSITIONS: &'static [Self; MAX_ROW] = &table!(MAX_ROW, 0.0, |at| Self::from_bits(at as $Bits));
            const ODD_SIGNS: &'static [[Self; MAX_WIDTH]; MAX_WIDTH] = &table!(MAX_WIDTH, [0.0; MAX_WIDTH], |mask| {
                table!(MAX_WIDTH, 0.0, |lane| if (lane & mask).count_ones() % 2 == 1 { -0.0 } else { 0.0 })
            });
            const SIGNS: &'static [[Self; MAX_WIDTH]; 2] = &[[0.0; MAX_WIDTH], [-0.0; MAX_WIDTH]];
            const DISJOINT: &'static [[Self; MAX_WIDTH]; MAX_WIDTH] = &table!(MAX_WIDTH, [0.0; MAX_WIDTH], |mask| {
                table!(MAX_WIDTH, 0.0, |lane| if lane & mask == 0 { Self::ALL } else { 0.0 })
            });
            const HOLES: &'static [[Self; 2 * MAX_ROW]; 3] = &table!(3, [0.0; 2 * MAX_ROW], |size| {
                table!(2 * MAX_ROW, 0.0, |at| if at >> size == MAX_ROW >> size { 0.0 } else { Self::ALL })
            });
            const SPIKE: &'static [Self; 2 * MAX_ROW] =
                &table!(2 * MAX_ROW, 0.0, |at| if at == MAX_ROW { 1.0 } else { 0.0 });

            #[inline(always)]
            fn bits(self) -> u64 {
                self.to_bits().into()
            }

            #[inline(always)]
            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as $Bits)
            }

            #[inline(always)]
            fn pick($single: &'static [f32], $double: &'static [f64]) -> &'static [Self] {
                $pick
            }
        }
    )*};
}

natives! {
    f32, u32, 28, -100, |single, _| single;
    f64, u64, 240, -900, |_, double| double;
}

/// A vector of floats.
#[allow(missing_docs, reason = "the lane-wise operations mean what their names say")]
pub trait Lanes:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + 'static
{
    type Item: Native;
    const WIDTH: usize;
    /// Whether the vector has 256 bits and only 16 registers, as with AVX2 alone.
    const IS_CRAMPED: bool = false;

    fn splat(value: Self::Item) -> Self;
    /// The first items of `values`. Panics if there are too few.
    fn load(values: &[Self::Item]) -> Self;
    /// Overwrites the first items of `values`. Panics if there are too few.
    fn store(self, values: &mut [Self::Item]);
    /// `self` + `a`·`b`, fused where the instruction set can.
    fn add_product(self, a: Self, b: Self) -> Self;
    /// `self` − `a`·`b`, fused where the instruction set can.
    fn sub_product(self, a: Self, b: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// Either operand if one is NaN.
    fn max(self, other: Self) -> Self;
    /// Either operand if one is NaN.
    fn min(self, other: Self) -> Self;
    /// A bit for each lane in which `self` < `other`.
    fn less(self, other: Self) -> u32;
    /// Every bit of each lane in which `self` < `other`.
    fn below(self, other: Self) -> Self;
    /// `set` in the lanes of `self` that have every bit, and `clear` in those that have none.
    fn select(self, set: Self, clear: Self) -> Self;
    /// Exchanges each lane with that whose index differs in `bit`.
    fn swap(self, bit: usize) -> Self;

    /// The same, computed after all that was pinned before. The compiler otherwise finishes one chain of sums
    /// before it starts the next, and the CPU cannot look far enough ahead to overlap them.
    #[inline(always)]
    fn pinned(self) -> Self {
        self
    }

    /// Reorders the lanes. From 256 bits on, that is one instruction.
    #[inline(always)]
    fn permute(self, order: &Order) -> Self {
        let (values, words) = (self.numbers(), size_of::<Self::Item>() / 4);
        Self::from_fn(|lane| values[order[lane * words] as usize / words])
    }

    /// In each block, the lanes of its first or second half, alternating with those of `other`.
    #[inline(always)]
    fn zip(self, other: Self, half: usize) -> Self {
        let both = [self.numbers(), other.numbers()];
        Self::from_fn(|lane| {
            both[lane % 2][lane - lane % Self::BLOCK + (half * Self::BLOCK + lane % Self::BLOCK) / 2]
        })
    }

    /// In each block, its even or its odd lanes, and then those of `other`.
    #[inline(always)]
    fn unzip(self, other: Self, parity: usize) -> Self {
        let both = [self.numbers(), other.numbers()];
        Self::from_fn(|lane| {
            both[2 * lane / Self::BLOCK % 2][lane - lane % Self::BLOCK + 2 * lane % Self::BLOCK + parity]
        })
    }

    /// The lanes of a *block* of 128 bits, within which shuffles are cheap.
    const BLOCK: usize = 16 / size_of::<Self::Item>();
    /// The bits that [`Self::less`] gives if it holds in every lane.
    const EVERY: u32 = (1 << Self::WIDTH) - 1;
    /// The bits of a lane's index.
    const BITS: usize = Self::WIDTH.ilog2() as usize;

    #[inline(always)]
    fn zero() -> Self {
        Self::splat(ConstScalar::ZERO)
    }

    #[inline(always)]
    fn from_fn(mut lane: impl FnMut(usize) -> Self::Item) -> Self {
        let mut values = [ConstScalar::ZERO; MAX_WIDTH];
        count!(Self::WIDTH, |index| values[index] = lane(index));
        Self::load(&values)
    }

    /// The vector at `index`, counted in vectors.
    #[inline(always)]
    fn at(values: &[Self::Item], index: usize) -> Self {
        Self::load(&values[index * Self::WIDTH..])
    }

    /// As [`Self::at`], for a table of constants. If the index is known, the compiler then knows the lanes.
    #[inline(always)]
    fn constant(table: &[Self::Item], index: usize) -> Self {
        Self::at(table, index)
    }

    /// As [`Self::at`], for numbers that the caller may just have written. Under default flags it writes 128 bits
    /// at a time, and a load that spans two pending stores waits until both reach the cache.
    #[inline(always)]
    fn operand(values: &[Self::Item], index: usize) -> Self {
        Self::at(values, index)
    }

    /// Overwrites the vector at `index`, counted in vectors.
    #[inline(always)]
    fn put(self, values: &mut [Self::Item], index: usize) {
        self.store(&mut values[index * Self::WIDTH..]);
    }

    #[inline(always)]
    fn numbers(self) -> [Self::Item; MAX_WIDTH] {
        let mut values = [ConstScalar::ZERO; MAX_WIDTH];
        self.store(&mut values);
        values
    }

    #[inline(always)]
    fn first(self) -> Self::Item {
        self.numbers()[0]
    }

    #[inline(always)]
    fn abs(self) -> Self {
        self.and(Self::splat(Native::MAGNITUDE))
    }

    /// Moves each lane to its index XOR `mask`.
    #[inline(always)]
    fn xor_lanes(mut self, mask: usize) -> Self {
        count!(Self::BITS, |bit| {
            if mask >> bit & 1 == 1 {
                self = self.swap(bit);
            }
        });
        self
    }

    /// Negates every lane if the condition holds, without a branch.
    #[inline(always)]
    fn negate_if(self, condition: bool) -> Self {
        self.xor(Self::constant(&Self::Item::SIGNS[usize::from(condition)], 0))
    }

    /// Negates the lanes whose index shares an odd number of bits with `mask`.
    #[inline(always)]
    fn negate_odd(self, mask: usize) -> Self {
        self.xor(Self::constant(&Self::Item::ODD_SIGNS[mask % Self::WIDTH], 0))
    }

    /// Clears the lanes whose index shares a bit with `mask`.
    #[inline(always)]
    fn keep_disjoint(self, mask: usize) -> Self {
        self.and(Self::constant(&Self::Item::DISJOINT[mask % Self::WIDTH], 0))
    }

    /// The sum of the lanes.
    #[inline(always)]
    fn total(mut self) -> Self::Item {
        count!(Self::BITS, |bit| self = self + self.swap(bit));
        self.first()
    }

    /// The largest lane.
    #[inline(always)]
    fn largest(mut self) -> Self::Item {
        count!(Self::BITS, |bit| self = self.max(self.swap(bit)));
        self.first()
    }
}

/// The squared norm of the first `len` numbers, a power of two that fills a vector.
#[inline(always)]
pub fn norm_squared<V: Lanes>(values: &[V::Item], len: usize) -> V::Item {
    let mut sums = [V::zero(); 4];
    for group in 0..(len / V::WIDTH).div_ceil(4) {
        count!(4, |k| {
            if k < len / V::WIDTH {
                let vector = V::at(&values[..len], 4 * group + k);
                sums[k] = sums[k].add_product(vector, vector);
            }
        });
    }
    (sums[0] + sums[1] + (sums[2] + sums[3])).total()
}
