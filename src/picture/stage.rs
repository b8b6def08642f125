//! The box that a picture shows. Within it coordinates run from −1 to 1, so nothing later depends on the scene's scale.

use super::figure::{Figure, Round};
use super::xyz::Xyz;

#[derive(Clone, Copy, Debug)]
pub struct Stage {
    pub center: Xyz,
    /// Half of the longest side.
    pub radius: f64,
    /// Half of each side, in radii.
    pub sides: Xyz,
    /// Whether the picture is to show this ball, whatever lies in it.
    pub is_fixed: bool,
}

impl Stage {
    pub fn fixed(center: Xyz, radius: f64) -> Self {
        Self { center, radius, sides: Xyz([1.0; 3]), is_fixed: true }
    }

    /// The least box that holds what is bounded, and a point of each line and plane.
    pub fn around<'a>(figures: impl Iterator<Item = &'a Figure> + Clone) -> Self {
        let mut bounds = Bounds::EMPTY;
        figures.clone().for_each(|figure| bounds.hold(figure));
        let middle = bounds.center();
        for figure in figures {
            match *figure {
                Figure::Line { point, direction, .. } => bounds.add(foot_on_line(point, direction, middle)),
                Figure::Plane { point, normal } => bounds.add(foot_on_plane(point, normal, middle)),
                _ => {}
            }
        }
        let (center, sides) =
            (bounds.center(), (bounds.high / 2.0 - bounds.low / 2.0).map(|side| side.max(0.0)));
        let (radius, distance) = (sides.largest(), center.largest());
        if radius > 64.0 * f64::EPSILON * distance {
            return Self { center, radius, sides: sides / radius, is_fixed: false };
        }
        // A single point has no size, so it is shown with the origin.
        Self { is_fixed: false, ..Self::fixed(center, if distance > 0.0 { distance } else { 1.0 }) }
    }

    pub fn place(&self, position: Xyz) -> Xyz {
        (position - self.center) / self.radius
    }

    /// The radius of the ball about the centre that is always in view.
    pub fn core(&self) -> f64 {
        if self.is_fixed || self.sides == Xyz([1.0; 3]) { 1.0 } else { 0.25 }
    }

    /// How far the box reaches along a unit vector, with room to spare.
    pub fn reach(&self, direction: Xyz) -> f64 {
        1.1 * direction.map(f64::abs).dot(self.sides).max(0.6)
    }
}

pub fn foot_on_line(point: Xyz, direction: Xyz, from: Xyz) -> Xyz {
    point.across(direction) + direction * from.dot(direction)
}

pub fn foot_on_plane(point: Xyz, normal: Xyz, from: Xyz) -> Xyz {
    from.across(normal) + normal * point.dot(normal)
}

struct Bounds {
    low: Xyz,
    high: Xyz,
}

impl Bounds {
    const EMPTY: Self = Self { low: Xyz([f64::MAX; 3]), high: Xyz([f64::MIN; 3]) };

    /// The origin, if the box is empty.
    fn center(&self) -> Xyz {
        self.low.zip(self.high, f64::midpoint)
    }

    fn add(&mut self, point: Xyz) {
        let point = point.map(|value| value.clamp(f64::MIN, f64::MAX));
        *self = Self { low: self.low.zip(point, f64::min), high: self.high.zip(point, f64::max) };
    }

    fn hold(&mut self, figure: &Figure) {
        let mut add = |points: &[Xyz]| points.iter().for_each(|&point| self.add(point));
        match *figure {
            Figure::Point(point) | Figure::Speck(point) => add(&[point]),
            Figure::Arrow { tail, step } => add(&[tail, tail + step]),
            Figure::Pose { origin, ref steps } => {
                steps.iter().for_each(|&step| add(&[origin, origin + step]))
            }
            Figure::Pair(points) => add(&points),
            Figure::Chain { ref points, .. } => add(points),
            Figure::Round { center, radius, kind, .. } => {
                let reach = match kind {
                    Round::Sphere => Xyz([1.0; 3]),
                    Round::Circle { normal } | Round::Disc { normal } => {
                        normal.map(|cos| (1.0 - cos * cos).max(0.0).sqrt())
                    }
                    Round::Pair { direction } => direction,
                };
                add(&[center - reach * radius, center + reach * radius]);
            }
            Figure::Direction(_) | Figure::Line { .. } | Figure::Plane { .. } | Figure::Absent(_) => {}
        }
    }
}
