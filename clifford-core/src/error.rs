//! The one error type of every fallible operation.

use core::fmt;

/// Why an operation has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The element has no inverse, the equation no unique solution, or the function a pole there.
    ///
    /// For floats this covers input that rounding cannot tell from singular.
    Singular,
    /// An input holds NaN or infinity.
    NotFinite,
    /// The result, or for fixed-width exact scalars a step towards it, is beyond the scalar's range.
    Overflow,
    /// The result has fractions, which an integer scalar cannot hold.
    NotIntegral,
    /// An eigenvalue lies on the branch cut, so the function has no principal value.
    NoPrincipalValue,
    /// An iteration reached its bound.
    NoConvergence,
    /// The operation needs a metric without null generators.
    Degenerate,
    /// The element is not a multiple of a rotor.
    NotAVersor,
    /// A radius, its square or a scale factor is negative. Shapes that miss each other meet in such a radius.
    NegativeSize,
    /// The matrix does not represent any element of the algebra over this scalar.
    NotInAlgebra,
    /// The motion has a part that the target model lacks, such as a translation or a scaling.
    NotRepresentable,
    /// The formula divides by an integer that is zero in the scalar's field.
    SmallCharacteristic,
    /// The operands belong to different algebras.
    AlgebraMismatch,
    /// A metric entry is not 1, -1 or 0.
    InvalidMetric,
    /// The algebra has more generators than the limit.
    DimensionTooLarge {
        /// The number of generators asked for.
        dimension: usize,
        /// The most that are supported.
        limit: usize,
    },
    /// A list has the wrong number of items.
    LengthMismatch {
        /// The number of items needed.
        expected: usize,
        /// The number of items given.
        found: usize,
    },
    /// The element is zero, or is not an outer product of vectors.
    NotABlade,
    /// The bivector is no sum of real simple ones that commute.
    NoRealSplit,
    /// The matrix is not that of the inner products of any frame of the algebra.
    GramMismatch,
    /// The element has a grade other than 1.
    NotAVector,
    /// An index, such as a vertex's joint, names no item of its list.
    IndexOutOfRange {
        /// The index, or `usize::MAX` for one that is no `usize`.
        index: usize,
        /// The number of items.
        len: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Singular => "singular: there is no inverse, or no unique solution",
            Self::NotFinite => "the input holds NaN or infinity",
            Self::Overflow => "overflow: the computation leaves the range of the scalar type",
            Self::NotIntegral => "the result has fractions: use a rational or float scalar",
            Self::NoPrincipalValue => {
                "no principal real value: an eigenvalue lies on the branch cut, as a negative one does for ln"
            }
            Self::NoConvergence => "the iteration did not converge within its bound",
            Self::Degenerate => "this operation needs a metric without null generators (r = 0)",
            Self::NotAVersor => "the element is not a multiple of a rotor",
            Self::NotABlade => "the element is not a blade: it is zero, or no outer product of vectors",
            Self::NotAVector => "the element is not a vector: it has a grade other than 1",
            Self::NoRealSplit => "the bivector is no sum of real simple bivectors that commute",
            Self::GramMismatch => {
                "the Gram matrix is not symmetric, or has another signature than the algebra"
            }
            Self::NegativeSize => "no real shape: a radius, its square or a scale factor is negative",
            Self::NotInAlgebra => "the matrix does not represent an element of this algebra",
            Self::NotRepresentable => "the motion has a part that the target model cannot represent",
            Self::SmallCharacteristic => {
                "the formula divides by an integer that is zero in the scalar's field"
            }
            Self::AlgebraMismatch => "the operands belong to different algebras",
            Self::InvalidMetric => "a metric entry must be 1, -1 or 0",
            Self::DimensionTooLarge { dimension, limit } => {
                return write!(f, "{dimension} generators are too many: the limit is {limit}");
            }
            Self::IndexOutOfRange { index, len } => {
                return write!(f, "index {index} is beyond the {len} items");
            }
            Self::LengthMismatch { expected, found } => {
                return write!(f, "expected {expected} items, found {found}");
            }
        })
    }
}

impl core::error::Error for Error {}

/// Checks that a list has the length that its use needs.
pub fn expect_length(expected: usize, found: usize) -> Result<(), Error> {
    if expected == found { Ok(()) } else { Err(Error::LengthMismatch { expected, found }) }
}
