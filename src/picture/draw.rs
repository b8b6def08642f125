//! What a scene takes.

use alloc::vec::Vec;

use clifford_kit_core::{Error, Real};

use super::figure::{Absence, Figure};
use super::xyz::Xyz;
use crate::graded::Graded;

/// What a [`Scene`](super::Scene) can show: an element of one of the four models, a point as `[x, y]` or `[x, y, z]`,
/// and references, lists and `Result`s of these.
///
/// Only this crate and `clifford!` implement it. Convert a type of your own with `into()`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be drawn",
    label = "expected an element of Cl(3,0), Cl(2,0,1), Cl(3,0,1) or Cl(4,1) over a float, or its coordinates",
    note = "`into()` converts a declared type to a built-in one, and `collect::<Vec<_>>()` an iterator to a list"
)]
pub trait Draw {
    #[doc(hidden)]
    fn add_to(&self, figures: &mut Figures);
}

/// The `Rotor` of one of the four models, which has a [path](super::Scene::path).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no path to draw",
    label = "expected a `Rotor` or `Motor` of Cl(3,0), Cl(2,0,1), Cl(3,0,1) or Cl(4,1), by value"
)]
pub trait Motion: Graded {
    #[doc(hidden)]
    fn partway(&self, fraction: f64) -> Result<Self, Error>;
}

/// The figures of some elements.
#[derive(Clone, Debug, Default)]
pub struct Figures {
    pub(super) list: Vec<Figure>,
    /// Whether any came with three coordinates.
    pub(super) is_spatial: bool,
}

impl Figures {
    pub(super) fn of(elements: &(impl Draw + ?Sized)) -> Self {
        let mut figures = Self { list: Vec::with_capacity(1), is_spatial: false };
        elements.add_to(&mut figures);
        figures
    }

    pub(super) fn push(&mut self, mut figure: Figure) {
        figure.check();
        self.list.push(figure);
    }

    pub(super) fn omit(&mut self, absence: impl Into<Absence>) {
        self.push(Figure::Absent(absence.into()));
    }

    /// The plane is z = 0.
    pub(super) fn read<T: Real, const D: usize>(&mut self, coordinates: [T; D]) -> Xyz {
        self.is_spatial |= D == 3;
        Xyz([0, 1, 2].map(|axis| coordinates.get(axis).map_or(0.0, |value| value.to_f64())))
    }

    /// The figure, where one point or direction is asked for.
    pub(super) fn only(&self) -> Result<&Figure, Absence> {
        if let [figure] = &self.list[..] { Ok(figure) } else { Err(Absence::NotAPoint) }
    }
}

macro_rules! coordinates {
    ($($Array:ty),*) => {$(
        impl Draw for $Array {
            fn add_to(&self, figures: &mut Figures) {
                let point = figures.read(*self);
                figures.push(Figure::Point(point));
            }
        }
    )*};
}

coordinates!([f32; 2], [f32; 3], [f64; 2], [f64; 3]);

impl<X: Draw + ?Sized> Draw for &X {
    fn add_to(&self, figures: &mut Figures) {
        X::add_to(self, figures);
    }
}

impl<X: Draw> Draw for [X] {
    fn add_to(&self, figures: &mut Figures) {
        self.iter().for_each(|element| element.add_to(figures));
    }
}

impl<X: Draw, const LEN: usize> Draw for [X; LEN] {
    fn add_to(&self, figures: &mut Figures) {
        self[..].add_to(figures);
    }
}

impl<X: Draw> Draw for Vec<X> {
    fn add_to(&self, figures: &mut Figures) {
        self[..].add_to(figures);
    }
}

/// An error is reported among the [omissions](super::Scene::omissions).
impl<X: Draw> Draw for Result<X, Error> {
    fn add_to(&self, figures: &mut Figures) {
        match self {
            Ok(element) => element.add_to(figures),
            Err(error) => figures.omit(*error),
        }
    }
}
