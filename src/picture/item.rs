//! What one call added to a scene, and how it is to look.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;

use super::color;
use super::draw::{Draw, Figures};
use super::error::SceneError;
use super::figure::{Absence, Chain, Figure};
use super::xyz::Xyz;

/// What one call added to a [`Scene`](super::Scene).
#[derive(Clone, Debug)]
pub struct Item {
    pub(super) figures: Figures,
    pub(super) label: Option<String>,
    pub(super) color: Option<String>,
    pub(super) weight: f64,
}

impl Item {
    /// Writes a text beside it, once even for a list. Markup in it is shown as it is.
    pub fn label(&mut self, text: impl Display) -> &mut Self {
        self.label = Some(text.to_string());
        self
    }

    /// Sets its colour: a name from CSS, such as `"crimson"`, or `"#rgb"` or `"#rrggbb"` with an optional alpha.
    pub fn color(&mut self, color: impl AsRef<str>) -> &mut Self {
        self.color = Some(color.as_ref().trim().into());
        self
    }

    /// Multiplies the width of its strokes and dots, by more than 0 and at most 100.
    pub fn weight(&mut self, factor: f64) -> &mut Self {
        self.weight = factor;
        self
    }

    /// Draws it as if the origin were at `point`: a vector or a direction as an arrow from there, a bivector around it.
    pub fn at(&mut self, point: impl Draw) -> &mut Self {
        let point = Figures::of(&point);
        self.figures.is_spatial |= point.is_spatial;
        match point.only().and_then(Figure::position) {
            Ok(origin) => self.figures.list.iter_mut().for_each(|figure| figure.shift(origin)),
            Err(absence) => self.figures.list.fill(Figure::Absent(absence)),
        }
        self
    }

    pub(super) fn new(figures: Figures) -> Self {
        Self { figures, label: None, color: None, weight: 1.0 }
    }

    /// Joins the points. Anything else among them is reported, and leaves a gap.
    pub(super) fn joined(vertices: Figures, kind: Chain) -> Self {
        let mut positions: Vec<_> = vertices.list.iter().map(Figure::position).collect();
        let mut kind = kind;
        match (kind, positions.iter().position(Result::is_err)) {
            (Chain::Polygon, Some(gap)) => {
                positions.rotate_left(gap);
                kind = Chain::Polyline;
            }
            (Chain::Path, _) => break_at_infinity(&mut positions),
            _ => {}
        }
        let runs = positions.split(Result::is_err).filter(|run| !run.is_empty());
        let chains = runs.map(|run| Figure::Chain { points: run.iter().flatten().copied().collect(), kind });
        let mut gaps: Vec<_> = positions.iter().filter_map(|position| position.err()).collect();
        if kind == Chain::Path {
            gaps.dedup();
        }
        Self::new(Figures { list: chains.chain(gaps.into_iter().map(Figure::Absent)).collect(), ..vertices })
    }

    /// What a message calls the item at this index of its scene.
    pub(super) fn name(&self, index: usize) -> String {
        const MOST_CHARACTERS: usize = 20;
        let Some(label) = &self.label else { return format!("item {}", index + 1) };
        match label.char_indices().nth(MOST_CHARACTERS) {
            Some((end, _)) => format!("{:?}…", &label[..end]),
            None => format!("{label:?}"),
        }
    }

    pub(super) fn check(&self, index: usize) -> Result<(), SceneError> {
        let fault = match &self.color {
            Some(color) if !color::is_known(color) => {
                format!(
                    "the unknown colour {color:?}: write a CSS name such as \"crimson\", \"#rgb\" or \"#rrggbb\""
                )
            }
            _ if self.weight > 0.0 && self.weight <= 100.0 => return Ok(()),
            _ => format!("the weight {:?}, which must be more than 0 and at most 100", self.weight),
        };
        Err(SceneError(format!("{} has {fault}", self.name(index))))
    }
}

/// A conformal motion can carry a point through infinity. The step there runs against both of its neighbours.
fn break_at_infinity(path: &mut [Result<Xyz, Absence>]) {
    for index in 3..path.len() {
        if let [Ok(a), Ok(b), Ok(c), Ok(d)] = path[index - 3..=index] {
            let jump = c - b;
            let is_rounding = jump.largest() <= 1e-3 * b.largest().max(1.0);
            if !is_rounding && jump.dot(b - a) < 0.0 && jump.dot(d - c) < 0.0 {
                path[index - 1] = Err(Absence::AtInfinity);
            }
        }
    }
}
