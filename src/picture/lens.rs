//! From the camera's image to pixels: the zoom that fits, and clipping to the picture.
//!
//! Clipping is done on [x, y, w], before dividing, so what is behind the camera needs no case of its own.

use alloc::vec::Vec;

use super::camera::Camera;
use super::mark::{Arc, Outline};
use super::xyz::Xyz;

/// From the top left.
pub type Pixel = [f64; 2];

/// Beyond this many radii of the stage, rounding would move a line by a visible part of a pixel.
const FARTHEST: f64 = 1e12;
/// How far a line is followed each way.
const LINE_REACH: f64 = 1e7;
/// How far in front of the eye a point must be.
const NEAREST: f64 = 1e-9;
/// How many pixels a chord may be from its arc.
const FLATNESS: f64 = 0.2;
const MARGIN: f64 = 32.0;
/// Pixels are multiples of this. Round coordinates make ties, between two decimals or two places for a label, and the
/// last bits, which differ from one CPU to another, must not decide them.
const GRAIN: f64 = 1.0 / 1024.0;

pub struct Lens {
    camera: Camera,
    /// Pixels for each unit of the image.
    pub zoom: f64,
    /// The point of the image that is in the middle of the picture.
    pub middle: [f64; 2],
    pub size: [f64; 2],
}

impl Lens {
    /// The closest view of these points. Without a size, the picture takes their shape.
    pub fn fitting(points: impl Iterator<Item = Xyz>, camera: Camera, size: Option<[f64; 2]>) -> Self {
        let (mut low, mut high) = ([f64::MAX; 2], [f64::MIN; 2]);
        for Xyz([x, y, w]) in points.map(|point| camera.project(point)).filter(|image| image.is_finite()) {
            for (axis, value) in [x / w, y / w].into_iter().enumerate().filter(|_| w > NEAREST) {
                // A perspective keeps its target in the middle, and sees at most 45° to each side.
                let side = value.abs().min(1.0);
                let [from, to] = if camera.perspective.is_some() { [-side, side] } else { [value; 2] };
                (low[axis], high[axis]) = (low[axis].min(from), high[axis].max(to));
            }
        }
        let spans = [0, 1].map(|axis| if high[axis] > low[axis] { high[axis] - low[axis] } else { 2.0 });
        let room = size.unwrap_or([640.0, 480.0]).map(|side| (side - 2.0 * MARGIN).max(side / 2.0));
        let zoom = (room[0] / spans[0]).min(room[1] / spans[1]);
        let snug = |axis: usize| (spans[axis] * zoom + 2.0 * MARGIN).round().max([400.0, 200.0][axis]);
        let middle = [0, 1].map(|axis| low[axis].midpoint(high[axis]));
        Self { camera, zoom, middle, size: size.unwrap_or([0, 1].map(snug)) }
    }

    /// The pixel of a point, if it is in the picture.
    pub fn pixel(&self, point: Xyz) -> Option<Pixel> {
        let image = self.image(point)?;
        self.clearances(image).iter().all(|&clearance| clearance >= 0.0).then(|| self.divided(image))
    }

    /// The outline as straight steps between points [x, y, w]. There are none if it is too far to place.
    pub fn trace(&self, outline: &Outline) -> Vec<Xyz> {
        let images = |points: &[Xyz]| points.iter().map(|&point| self.image(point)).collect();
        let traced = match *outline {
            Outline::Dot(point) => images(&[point]),
            Outline::Chain(ref points) => images(points),
            Outline::Line { point, direction } => {
                images(&[-1.0, 1.0].map(|end| point + direction * (end * LINE_REACH)))
            }
            Outline::Arc(ref arc) => self.flattened(arc),
        };
        traced.unwrap_or_default()
    }

    /// The stretches of a trace that are in the picture.
    pub fn stretches(&self, trace: &[Xyz]) -> Vec<Vec<Pixel>> {
        let mut stretches: Vec<Vec<Pixel>> = Vec::new();
        // A single point is a step of no length.
        let last = trace.len().saturating_sub(1);
        for (index, &from) in trace.iter().enumerate().take(last.max(1)) {
            let Some([start, end]) = self.clipped([from, trace[(index + 1).min(last)]]) else { continue };
            match stretches.last_mut() {
                Some(stretch) if stretch.last() == Some(&start) => stretch.push(end),
                _ => stretches.push([start, end].into()),
            }
        }
        stretches
    }

    /// The part of a closed trace's inside that is in the picture, by Sutherland and Hodgman's method.
    pub fn region(&self, trace: &[Xyz]) -> Vec<Pixel> {
        let inside = (0..5).fold(trace.to_vec(), |corners, side| {
            let edges = corners.iter().zip(corners.iter().cycle().skip(1));
            let mut kept: Vec<_> =
                edges.filter_map(|(&from, &to)| self.cut([from, to], side)).flatten().collect();
            kept.dedup();
            kept
        });
        inside.into_iter().map(|corner| self.divided(corner)).collect()
    }

    fn image(&self, point: Xyz) -> Option<Xyz> {
        let Xyz([x, y, w]) = self.camera.project(point);
        let [x, y] = [x - self.middle[0] * w, self.middle[1] * w - y].map(|offset| offset * self.zoom);
        let image = Xyz([x + self.size[0] / 2.0 * w, y + self.size[1] / 2.0 * w, w]);
        (point.largest() <= FARTHEST && image.is_finite()).then_some(image)
    }

    fn divided(&self, Xyz([x, y, w]): Xyz) -> Pixel {
        [0, 1].map(|axis| (([x, y][axis] / w).clamp(0.0, self.size[axis]) / GRAIN).round() * GRAIN)
    }

    /// For each of the five sides of what is seen, a linear function that is negative beyond it.
    fn clearances(&self, Xyz([x, y, w]): Xyz) -> [f64; 5] {
        [x, self.size[0] * w - x, y, self.size[1] * w - y, w - NEAREST]
    }

    /// The part of a step that is within one side.
    fn cut(&self, [from, to]: [Xyz; 2], side: usize) -> Option<[Xyz; 2]> {
        let [a, b] = [from, to].map(|end| self.clearances(end)[side]);
        let crossing = || from * (b / (b - a)) + to * (a / (a - b));
        match (a >= 0.0, b >= 0.0) {
            (true, true) => Some([from, to]),
            (true, false) => Some([from, crossing()]),
            (false, true) => Some([crossing(), to]),
            (false, false) => None,
        }
    }

    fn clipped(&self, step: [Xyz; 2]) -> Option<[Pixel; 2]> {
        Some((0..5).try_fold(step, |step, side| self.cut(step, side))?.map(|end| self.divided(end)))
    }

    /// Halves the arc's parts until each is flat or out of view, so a vast circle costs little more than a small one.
    fn flattened(&self, arc: &Arc) -> Option<Vec<Xyz>> {
        let mut ahead: Vec<f64> = arc.angles(8).collect();
        ahead.reverse();
        let mut from = ahead.pop()?;
        let mut trace = Vec::from([self.image(arc.at(from, 1.0))?]);
        while let Some(&to) = ahead.last() {
            // The part lies in the triangle of its chord and its two tangents.
            let (half, end) = ((to - from) / 2.0, self.image(arc.at(to, 1.0))?);
            let hull = [*trace.last()?, self.image(arc.at(from + half, 1.0 / half.cos()))?, end];
            if half < 1e-9 || self.is_beyond_a_side(hull) || is_flat(hull) {
                trace.push(end);
                from = ahead.pop()?;
            } else {
                ahead.push(from + half);
            }
        }
        Some(trace)
    }

    fn is_beyond_a_side(&self, corners: [Xyz; 3]) -> bool {
        let clearances = corners.map(|corner| self.clearances(corner));
        (0..5).any(|side| clearances.iter().all(|corner| corner[side] < 0.0))
    }
}

/// Whether the arc within this triangle is close to its chord. It reaches about half way to the apex.
fn is_flat(hull: [Xyz; 3]) -> bool {
    let [start, apex, end] = hull.map(|corner| corner / corner.0[2]);
    let bulge = (end - start).unit().map_or(apex - start, |chord| (apex - start).across(chord)).length();
    let is_between = (apex - start).dot(end - apex) >= 0.0;
    let is_small = (apex - start).length().max((end - apex).length()) <= FLATNESS;
    hull.iter().all(|corner| corner.0[2] > 0.0) && (is_small || (is_between && bulge <= 2.0 * FLATNESS))
}
