//! Output for the evcxr kernel of Jupyter, which calls `evcxr_display` on the value of a cell.

use alloc::format;
use core::fmt::Display;
use std::println;

use clifford_kit_core::{Scalar, generic};

use crate::graded::{Graded, text};

/// Once imported in a notebook with the evcxr kernel, shows the multivectors of every algebra as LaTeX.
///
/// A type's own method of the same name comes first.
pub trait Notebook {
    /// Prints the value in evcxr's protocol: as LaTeX, and as text for a terminal.
    fn evcxr_display(&self);
}

impl<X: Graded<Scalar: Display> + Display> Notebook for X {
    fn evcxr_display(&self) {
        formula(self, text::latex(self));
    }
}

impl<T: Scalar + Display> Notebook for generic::Multivector<T> {
    fn evcxr_display(&self) {
        formula(self, self.latex());
    }
}

fn formula(plain: impl Display, latex: impl Display) {
    show("text/latex", format!("${latex}$"));
    show("text/plain", plain);
}

pub fn show(media_type: &str, content: impl Display) {
    println!("EVCXR_BEGIN_CONTENT {media_type}\n{content}\nEVCXR_END_CONTENT");
}
