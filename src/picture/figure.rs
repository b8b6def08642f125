//! What an element stands for, in plain coordinates and whatever its model.

use alloc::vec::Vec;
use core::{fmt, slice};

use clifford_kit_core::Error;

use super::xyz::Xyz;

/// Normals, and the directions of lines and pairs, have length 1.
#[derive(Clone, Debug)]
pub enum Figure {
    Point(Xyz),
    /// A point or a small sphere: rounding has hidden which.
    Speck(Xyz),
    /// A point at infinity, by a step towards it.
    Direction(Xyz),
    Arrow {
        tail: Xyz,
        step: Xyz,
    },
    /// Where a motion takes the origin, and the unit steps from it.
    Pose {
        origin: Xyz,
        steps: Vec<Xyz>,
    },
    /// A line, or the axis of a bivector that also slides along it.
    Line {
        point: Xyz,
        direction: Xyz,
        is_screw: bool,
    },
    Plane {
        point: Xyz,
        normal: Xyz,
    },
    Pair([Xyz; 2]),
    Round {
        center: Xyz,
        radius: f64,
        kind: Round,
        is_imaginary: bool,
    },
    Chain {
        points: Vec<Xyz>,
        kind: Chain,
    },
    Absent(Absence),
}

#[derive(Clone, Copy, Debug)]
pub enum Round {
    Sphere,
    Circle {
        normal: Xyz,
    },
    /// A bivector, which turns counterclockwise about the normal.
    Disc {
        normal: Xyz,
    },
    Pair {
        direction: Xyz,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chain {
    Polyline,
    Polygon,
    Path,
}

/// Why an element is not in the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Absence {
    NotFinite,
    Zero,
    AtInfinity,
    NoShape,
    SeveralGrades,
    NotAPoint,
    OutOfView,
    Failed(Error),
}

impl From<Error> for Absence {
    fn from(error: Error) -> Self {
        if error == Error::NotFinite { Self::NotFinite } else { Self::Failed(error) }
    }
}

impl fmt::Display for Absence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "NaN or infinite",
            Self::Zero => "zero",
            Self::AtInfinity => "at infinity",
            Self::NoShape => "no shape, to within rounding",
            Self::SeveralGrades => "of several grades",
            Self::NotAPoint => "not a point",
            Self::OutOfView => "out of view",
            Self::Failed(error) => return error.fmt(f),
        })
    }
}

impl Figure {
    /// The positions that move with it.
    fn places(&mut self) -> &mut [Xyz] {
        match self {
            Self::Point(place)
            | Self::Speck(place)
            | Self::Arrow { tail: place, .. }
            | Self::Pose { origin: place, .. }
            | Self::Line { point: place, .. }
            | Self::Plane { point: place, .. }
            | Self::Round { center: place, .. } => slice::from_mut(place),
            Self::Pair(points) => points,
            Self::Chain { points, .. } => points,
            Self::Direction(_) | Self::Absent(_) => &mut [],
        }
    }

    /// Takes it out of the picture if a number is NaN or infinite.
    pub fn check(&mut self) {
        let has_finite_size = match self {
            Self::Direction(step) | Self::Arrow { step, .. } => step.is_finite(),
            Self::Line { direction: axis, .. } | Self::Plane { normal: axis, .. } => axis.is_finite(),
            Self::Pose { steps, .. } => steps.iter().all(|step| step.is_finite()),
            Self::Round { radius, .. } => radius.is_finite(),
            _ => true,
        };
        if !(has_finite_size && self.places().iter().all(|place| place.is_finite())) {
            *self = Self::Absent(Absence::NotFinite);
        }
    }

    /// Moves the origin to `origin`, which also gives a direction somewhere to start.
    pub fn shift(&mut self, origin: Xyz) {
        if let Self::Direction(step) = *self {
            *self = Self::Arrow { tail: Xyz::ZERO, step };
        }
        self.places().iter_mut().for_each(|place| *place = *place + origin);
        self.check();
    }

    /// The position that it names. Rounding can make a conformal point a small sphere.
    pub fn position(&self) -> Result<Xyz, Absence> {
        match *self {
            Self::Point(point) | Self::Speck(point) => Ok(point),
            Self::Round { center, kind: Round::Sphere, .. } => Ok(center),
            Self::Arrow { tail, step } => Ok(tail + step),
            Self::Direction(_) => Err(Absence::AtInfinity),
            Self::Absent(absence) => Err(absence),
            _ => Err(Absence::NotAPoint),
        }
    }

    /// The step that it names.
    pub fn step(&self) -> Result<Xyz, Absence> {
        if let Self::Direction(step) = *self { Ok(step) } else { self.position() }
    }
}
