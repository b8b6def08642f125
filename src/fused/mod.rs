//! What the items of a block call at run time.

mod inverse;
mod scalars;

use core::fmt::{self, Display, Formatter};

use clifford_kit_core::{Scalar, Signature, text};
pub use inverse::versor_inverse;
pub use scalars::{abs, cosh, ratio, sinh};

/// Writes the text form of an element, given by its masks in ascending order, each with its coefficient.
pub fn write<T: Scalar + Display>(
    f: &mut Formatter<'_>,
    signature: Signature,
    terms: &[(usize, T)],
) -> fmt::Result {
    text::write(f, signature, |mask| Some(&terms[terms.binary_search_by_key(&mask, |term| term.0).ok()?].1))
}
