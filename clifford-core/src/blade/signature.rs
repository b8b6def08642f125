//! The metric of an algebra, and the sign of a product of blades.

use core::fmt;

use crate::Error;

/// The squares of an algebra's generators, and how the generators are numbered.
///
/// A blade is named by its *mask*: bit `i` is set when generator `i`, counted from zero, is a factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    dimension: u8,
    first_index: u8,
    negative: u32,
    null: u32,
}

impl Signature {
    /// The most generators that any algebra may have.
    pub const MAX_DIMENSION: usize = 20;

    /// Cl(p,q,r), with generators ordered null, positive, negative.
    ///
    /// # Errors
    /// [`Error::DimensionTooLarge`] past [`Self::MAX_DIMENSION`].
    pub const fn new(p: usize, q: usize, r: usize) -> Result<Self, Error> {
        let dimension = p.saturating_add(q).saturating_add(r);
        if dimension > Self::MAX_DIMENSION {
            return Err(Error::DimensionTooLarge { dimension, limit: Self::MAX_DIMENSION });
        }
        let negative = ((1 << q) - 1) << (r + p);
        Ok(Self::from_masks(dimension as u8, negative, (1 << r) - 1, (r == 0) as u8))
    }

    /// The algebra whose generators square to `metric`, in that order.
    ///
    /// # Errors
    /// [`Error::InvalidMetric`] for an entry other than 1, -1 and 0, and [`Error::DimensionTooLarge`].
    pub fn from_metric(metric: &[i8]) -> Result<Self, Error> {
        let mut signature = Self::new(metric.len(), 0, 0)?;
        for (generator, square) in metric.iter().enumerate() {
            match square {
                1 => {}
                -1 => signature.negative |= 1 << generator,
                0 => signature.null |= 1 << generator,
                _ => return Err(Error::InvalidMetric),
            }
        }
        Ok(if signature.null == 0 { signature } else { signature.numbered_from_zero() })
    }

    #[doc(hidden)]
    pub const fn from_masks(dimension: u8, negative: u32, null: u32, first_index: u8) -> Self {
        Self { dimension, first_index, negative, null }
    }

    /// The same metric, with generators named `e0`, `e1`, ….
    #[must_use]
    pub const fn numbered_from_zero(self) -> Self {
        Self { first_index: 0, ..self }
    }

    /// The same metric, with generators named `e1`, `e2`, ….
    #[must_use]
    pub const fn numbered_from_one(self) -> Self {
        Self { first_index: 1, ..self }
    }

    /// The number in the first generator's name: 0 or 1.
    pub const fn first_index(self) -> usize {
        self.first_index as usize
    }

    /// The number of generators that square to 1.
    #[inline]
    pub const fn p(self) -> usize {
        self.dimension() - self.q() - self.r()
    }

    /// The number of generators that square to -1.
    #[inline]
    pub const fn q(self) -> usize {
        self.negative.count_ones() as usize
    }

    /// The number of generators that square to 0.
    #[inline]
    pub const fn r(self) -> usize {
        self.null.count_ones() as usize
    }

    /// The number of generators, n = p + q + r.
    #[inline]
    pub const fn dimension(self) -> usize {
        self.dimension as usize
    }

    /// The number of coefficients of a multivector, 2ⁿ.
    #[inline]
    pub const fn blade_count(self) -> usize {
        1 << self.dimension
    }

    /// The degree of the characteristic polynomial, N = 2^⌈n/2⌉.
    #[inline]
    pub const fn degree(self) -> usize {
        1 << self.dimension.div_ceil(2)
    }

    /// The squares of the generators, in order.
    pub fn metric(self) -> impl ExactSizeIterator<Item = i8> + Clone {
        (0..self.dimension).map(move |generator| self.product_sign(1 << generator, 1 << generator))
    }

    /// The mask of the generators that square to -1.
    #[doc(hidden)]
    #[inline]
    pub const fn negative_mask(self) -> usize {
        self.negative as usize
    }

    /// The mask of the generators that square to 0.
    #[doc(hidden)]
    #[inline]
    pub const fn null_mask(self) -> usize {
        self.null as usize
    }

    /// The mask of the blade that has every generator.
    #[doc(hidden)]
    #[inline]
    pub const fn full_mask(self) -> usize {
        self.blade_count() - 1
    }

    /// The generators that each bring a factor -1 when they follow the blade `left` in a product.
    #[doc(hidden)]
    #[inline]
    pub const fn flips(self, left: usize) -> usize {
        odd_above(left) ^ (left & self.negative_mask())
    }

    /// The factor 1, -1 or 0 by which the product of two blades differs from the blade `left ^ right`.
    #[inline]
    pub const fn product_sign(self, left: usize, right: usize) -> i8 {
        if left & right & self.null_mask() != 0 {
            0
        } else if is_odd(self.flips(left) & right) {
            -1
        } else {
            1
        }
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.r() {
            0 => write!(f, "Cl({},{})", self.p(), self.q()),
            r => write!(f, "Cl({},{},{r})", self.p(), self.q()),
        }
    }
}

/// Whether an odd number of bits is set.
#[inline]
pub const fn is_odd(mask: usize) -> bool {
    mask.count_ones() & 1 == 1
}

/// The positions that have an odd number of `mask`'s bits above them.
#[inline]
pub const fn odd_above(mask: usize) -> usize {
    let mut parity = mask >> 1;
    parity ^= parity >> 1;
    parity ^= parity >> 2;
    parity ^= parity >> 4;
    parity ^= parity >> 8;
    parity ^ (parity >> 16)
}

/// Whether sorting the generators of `left` followed by those of `right` takes an odd number of swaps.
#[inline]
pub const fn reorders_oddly(left: usize, right: usize) -> bool {
    is_odd(odd_above(left) & right)
}

/// Every mask whose bits are among those of `mask`, in ascending order.
#[inline]
pub fn submasks(mask: usize) -> impl Iterator<Item = usize> + Clone {
    core::iter::successors(Some(0), move |&sub: &usize| (sub != mask).then(|| sub.wrapping_sub(mask) & mask))
}

/// The positions of the set bits of `word`, in ascending order.
#[inline]
pub fn bits(mut word: u64) -> impl Iterator<Item = usize> + Clone {
    core::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(position)
    })
}
