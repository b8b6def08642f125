//! The core's text form, for a type that may store only some blades.

use core::borrow::Borrow;
use core::fmt::{self, Display, Formatter};

use clifford_kit_core::{ParseError, ParseScalar, text};

use crate::shape::{Coefficient, Member, Operand, Shape, signature, zeros};

/// Writes the text form.
pub fn write<X: Operand<T, Shape: Member>, T: Coefficient + Display>(
    x: &X,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let parts = x.parts();
    text::write(f, signature::<X::Shape>(), |mask| {
        X::Shape::position(mask).map(|at| &parts.borrow().as_ref()[at])
    })
}

/// Writes LaTeX.
pub fn write_latex<X: Operand<T, Shape: Member>, T: Coefficient + Display>(
    x: &X,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let parts = x.parts();
    text::write_latex(f, signature::<X::Shape>(), |mask| {
        X::Shape::position(mask).map(|at| &parts.borrow().as_ref()[at])
    })
}

/// Reads the text form. A blade that the shape lacks is an error.
pub fn parse<S: Member, T: ParseScalar + Copy>(source: &str) -> Result<S::Of<T>, ParseError> {
    let mut out = zeros::<S, T>();
    text::parse_stored(signature::<S>(), source, out.as_mut(), &S::position)?;
    Ok(S::make(out))
}
