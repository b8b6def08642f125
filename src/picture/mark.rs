//! The few things that a picture is made of, in the stage's coordinates.

use alloc::vec::Vec;
use core::f64::consts::PI;

use super::xyz::Xyz;

#[derive(Clone, Debug)]
pub struct Mark {
    pub outline: Outline,
    pub pen: Pen,
    /// A word of our own beside it.
    pub caption: Option<&'static str>,
}

#[derive(Clone, Debug)]
pub enum Outline {
    Dot(Xyz),
    Chain(Vec<Xyz>),
    Arc(Arc),
    /// A whole line, by its point nearest to the centre.
    Line {
        point: Xyz,
        direction: Xyz,
    },
}

/// The points centre + cos θ·axes₀ + sin θ·axes₁, for |θ| up to `half_angle`.
#[derive(Clone, Copy, Debug)]
pub struct Arc {
    pub center: Xyz,
    pub axes: [Xyz; 2],
    pub half_angle: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    /// In pixels.
    pub width: f64,
    pub opacity: f64,
    /// The opacity of the inside.
    pub fill: f64,
    /// A dashed dot is a ring.
    pub is_dashed: bool,
    /// Where an arrowhead goes, as a fraction of the visible length.
    pub head: Option<f64>,
}

impl Pen {
    pub const SOLID: Self = Self { width: 1.6, opacity: 1.0, fill: 0.0, is_dashed: false, head: None };
    pub const DASHED: Self = Self { is_dashed: true, ..Self::SOLID };
    pub const FAINT: Self = Self { width: 1.0, opacity: 0.25, ..Self::SOLID };
    pub const ARROW: Self = Self { width: 2.0, head: Some(1.0), ..Self::SOLID };

    pub fn draw(self, outline: Outline) -> Mark {
        Mark { outline, pen: self, caption: None }
    }

    pub fn join(self, points: impl IntoIterator<Item = Xyz>) -> Mark {
        self.draw(Outline::Chain(points.into_iter().collect()))
    }
}

impl Arc {
    pub fn circle(center: Xyz, axes: [Xyz; 2], radius: f64) -> Self {
        Self { center, axes: axes.map(|axis| axis * radius), half_angle: PI }
    }

    /// The point at an angle, moved outwards by a factor.
    pub fn at(&self, angle: f64, factor: f64) -> Xyz {
        let (sin, cos) = angle.sin_cos();
        self.center + (self.axes[0] * cos + self.axes[1] * sin) * factor
    }

    /// The angles that cut it into equal parts, with both ends.
    pub fn angles(&self, parts: u8) -> impl Iterator<Item = f64> + use<> {
        let half_angle = self.half_angle;
        (0..=parts).map(move |part| half_angle * (2.0 * f64::from(part) / f64::from(parts) - 1.0))
    }
}

impl Outline {
    /// Points that a picture must hold to show it.
    pub fn extremes(self) -> Vec<Xyz> {
        match self {
            Self::Dot(point) | Self::Line { point, .. } => [point].into(),
            Self::Chain(points) => points,
            Self::Arc(arc) => arc.angles(32).map(|angle| arc.at(angle, 1.0)).collect(),
        }
    }
}
