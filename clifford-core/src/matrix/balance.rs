//! Scaling the null generators, which is an automorphism.
//!
//! An element such as 1e-200 + 1e150·e0 has parts whose ratio is out of range, so that no one factor brings it near 1.
//! Its root is in range all the same.

use crate::Signature;
use crate::blade::bits;
use crate::scalar::scale::{exponent, largest_exponent};

/// For each null generator, a power of two by which the coefficients of its blades exceed the body.
#[derive(Clone, Copy)]
pub struct Balance {
    null: usize,
    excess: [Option<i32>; Signature::MAX_DIMENSION],
    /// So much of an excess does no harm, even in a product of all null generators. Removing it could only flush
    /// the generator's smaller coefficients.
    harmless: i32,
}

impl Balance {
    /// No scaling, for arithmetic with the given ε.
    #[inline]
    pub fn new(signature: Signature, epsilon: f64) -> Self {
        let harmless = largest_exponent(epsilon) / 2 / signature.r().max(1) as i32;
        Self { null: signature.null_mask(), excess: [None; Signature::MAX_DIMENSION], harmless }
    }

    /// No scaling so far, but then of any excess at all.
    pub fn complete(signature: Signature) -> Self {
        Self { harmless: 0, ..Self::new(signature, f64::EPSILON) }
    }

    /// Also suits the element that has these `sizes`, once it is divided by 2^`scale`.
    #[must_use]
    pub fn with(mut self, sizes: impl Iterator<Item = f64>, scale: i32) -> Self {
        if self.null == 0 {
            return self;
        }
        for (mask, size) in sizes.enumerate().filter(|(_, size)| *size > 0.0) {
            let nulls = (mask & self.null) as u64;
            for generator in bits(nulls) {
                let share = (exponent(size) - scale) / nulls.count_ones() as i32;
                self.excess[generator] = self.excess[generator].max(Some(share));
            }
        }
        self
    }

    /// Whether it scales nothing.
    #[inline]
    pub fn is_neutral(&self) -> bool {
        bits(self.null as u64).all(|generator| self.exponent(1 << generator) == 0)
    }

    /// The power of two by which to divide the coefficient of `mask`.
    #[inline]
    pub fn exponent(&self, mask: usize) -> i32 {
        let excesses = bits((mask & self.null) as u64).filter_map(|generator| self.excess[generator]);
        excesses.map(|excess| excess - excess.clamp(-self.harmless, self.harmless)).sum()
    }
}
