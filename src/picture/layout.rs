//! Finds room for texts, by a coarse map of how crowded the picture is.

use alloc::vec;
use alloc::vec::Vec;
use core::f64::consts::FRAC_PI_4;

use super::lens::Pixel;
use super::text;

/// What it costs to cover a cell that holds a stroke, and one that holds a text.
const STROKE: u8 = 1;
const TEXT: u8 = 16;
/// The pixels between a text and its anchor.
const GAP: f64 = 8.0;

/// A point to write beside, and the angle of the side to prefer.
#[derive(Clone, Copy)]
pub struct Anchor {
    pub pixel: Pixel,
    pub angle: f64,
}

#[derive(Clone, Copy)]
struct Area {
    center: Pixel,
    half: [f64; 2],
}

#[derive(Clone)]
pub struct Layout {
    size: [f64; 2],
    /// The side of a cell, in pixels.
    cell: f64,
    /// By rows.
    costs: Vec<u8>,
    columns: usize,
}

impl Layout {
    pub fn new(size: [f64; 2]) -> Self {
        let cell = (size[0].max(size[1]) / 512.0).max(3.0);
        let [columns, rows] = size.map(|side| (side / cell) as usize + 1);
        Self { size, cell, costs: vec![0; columns * rows], columns }
    }

    pub fn add_dot(&mut self, center: Pixel) {
        self.claim(Area { center, half: [2.0; 2] }, STROKE);
    }

    pub fn add_stroke(&mut self, from: Pixel, to: Pixel) {
        let steps = ((to[0] - from[0]).hypot(to[1] - from[1]) / self.cell) as u16 + 1;
        for step in 0..steps {
            let part = f64::from(step) / f64::from(steps);
            let center = [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * part);
            self.claim(Area { center, half: [0.0; 2] }, STROKE);
        }
    }

    /// The middle of a text beside an anchor, on the side where it covers least.
    pub fn beside(&mut self, anchor: Anchor, text: &str, font_size: f64) -> Pixel {
        let half = half_size(text, font_size);
        let sides = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0].map(|eighths| {
            let (sin, cos) = (anchor.angle + eighths * FRAC_PI_4).sin_cos();
            // Out to a corner of the text's box, or to the middle of an edge.
            let offset = |axis: usize, unit: f64| unit * GAP + (1.5 * unit).clamp(-1.0, 1.0) * half[axis];
            self.within([anchor.pixel[0] + offset(0, cos), anchor.pixel[1] + offset(1, sin)], half)
        });
        let cost = |area: &Area| self.cells(*area).map(|cell| u32::from(self.costs[cell])).sum::<u32>();
        let area = sides.into_iter().min_by_key(cost).unwrap_or(sides[0]);
        self.claim(area, TEXT);
        area.center
    }

    /// The middle of a text at a pixel, unless it would cover another.
    pub fn upon(&mut self, pixel: Pixel, text: &str, font_size: f64) -> Option<Pixel> {
        let area = self.within(pixel, half_size(text, font_size));
        self.cells(area).all(|cell| self.costs[cell] < TEXT).then(|| {
            self.claim(area, TEXT);
            area.center
        })
    }

    /// Moved into the picture. A text that is too long for it keeps its start.
    fn within(&self, center: Pixel, half: [f64; 2]) -> Area {
        let inside = |axis: usize| center[axis].min(self.size[axis] - half[axis] - 2.0).max(half[axis] + 2.0);
        Area { center: [0, 1].map(inside), half }
    }

    fn cells(&self, Area { center, half }: Area) -> impl Iterator<Item = usize> + use<> {
        let index = |axis: usize, pixel: f64| (pixel.min(self.size[axis]) / self.cell) as usize;
        let span =
            |axis: usize| index(axis, center[axis] - half[axis])..=index(axis, center[axis] + half[axis]);
        let (across, columns) = (span(0), self.columns);
        span(1).flat_map(move |row| across.clone().map(move |column| row * columns + column))
    }

    fn claim(&mut self, area: Area, cost: u8) {
        self.cells(area).for_each(|cell| self.costs[cell] = self.costs[cell].max(cost));
    }
}

fn half_size(text: &str, font_size: f64) -> [f64; 2] {
    [text::width(text) * font_size / 2.0, font_size / 2.0]
}
