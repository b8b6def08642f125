//! What went wrong in a batch.

use core::fmt;

use clifford_kit_core::scalar::NumberSystem;
use clifford_kit_core::{Error, Scalar};

/// What stands for a missing result.
pub(super) fn placeholder<T: Scalar>(error: Error) -> T {
    if T::Kind::ROUNDS { T::Kind::undefined(error) } else { T::zero() }
}

/// Why a batch is incomplete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BatchError {
    /// Nothing was computed: the lengths differ.
    Refused(Error),
    /// Some elements have no result, and hold NaN, or zero for exact scalars. All others are right.
    Elements {
        /// The index of the first of them.
        index: usize,
        /// Why that one has none.
        error: Error,
        /// How many there are.
        count: usize,
    },
}

impl BatchError {
    /// Runs a batch that reports its failures in ascending order.
    pub(super) fn collect(
        run: impl FnOnce(&mut dyn FnMut(usize, Error)) -> Result<(), Error>,
    ) -> Result<(), Self> {
        let mut outcome = Ok(());
        run(&mut |index, error| {
            outcome = Self::join(outcome, Err(Self::Elements { index, error, count: 1 }))
        })?;
        outcome
    }

    /// The outcome of two runs of elements, in order.
    pub(super) fn join(first: Result<(), Self>, second: Result<(), Self>) -> Result<(), Self> {
        match (first, second) {
            (Err(Self::Elements { index, error, count }), Err(Self::Elements { count: more, .. })) => {
                Err(Self::Elements { index, error, count: count + more })
            }
            _ => first.and(second),
        }
    }
}

impl From<Error> for BatchError {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl fmt::Display for BatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(error) => error.fmt(f),
            Self::Elements { index, error, count: 1 } => write!(f, "element {index}: {error}"),
            Self::Elements { index, error, count } => {
                write!(f, "element {index}, the first of {count}: {error}")
            }
        }
    }
}

impl core::error::Error for BatchError {}
