//! Writes marks and texts as SVG elements.
//!
//! They have no ids and no style sheet, so any number of pictures can share a page.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use super::color;
use super::layout::{Anchor, Layout};
use super::lens::{Lens, Pixel};
use super::mark::{Mark, Outline, Pen};
use super::text::Escaped;
use super::xyz::Xyz;

/// A colour that is known to be one, and a factor for widths.
#[derive(Clone, Copy)]
pub struct Ink<'a> {
    pub color: &'a str,
    pub weight: f64,
}

impl Ink<'_> {
    pub const GRAY: Self = Self { color: color::GRAY, weight: 1.0 };
}

/// The four strings are layers, from the bottom up.
pub struct Canvas<'a> {
    lens: &'a Lens,
    layout: Layout,
    fills: String,
    strokes: String,
    dots: String,
    texts: String,
}

impl<'a> Canvas<'a> {
    pub fn new(lens: &'a Lens) -> Self {
        let [fills, strokes, dots, texts] = Default::default();
        Self { lens, layout: Layout::new(lens.size), fills, strokes, dots, texts }
    }

    /// An empty canvas whose texts keep clear of this one's.
    pub fn overlay(&self) -> Self {
        Self { layout: self.layout.clone(), ..Self::new(self.lens) }
    }

    pub fn finish(self) -> String {
        [self.fills, self.strokes, self.dots, self.texts].concat()
    }

    /// Draws what is in view of a mark. If anything is, gives a place to write beside it.
    pub fn draw(&mut self, mark: &Mark, ink: Ink<'_>) -> Option<Anchor> {
        let pen = Pen { width: mark.pen.width * ink.weight, ..mark.pen };
        if let Outline::Dot(point) = mark.outline {
            return Some(self.dot(self.lens.pixel(point)?, pen, ink.color));
        }
        let trace = self.lens.trace(&mark.outline);
        let region = if pen.fill > 0.0 { self.lens.region(&trace) } else { Vec::new() };
        if !region.is_empty() {
            let (path, color, opacity) = (path(&region), ink.color, pen.fill);
            self.fills += &format!("<path d=\"{path}Z\" fill=\"{color}\" fill-opacity=\"{opacity}\"/>\n");
        }
        let stretches = self.lens.stretches(&trace);
        let Some(last) = stretches.last() else { return upper_right(&region) };
        if stretches.iter().flatten().all(|&pixel| distance(pixel, last[0]) < 2.0) {
            // It is tiny, or seen from its end, and would vanish. What is faint may.
            let ring = Pen { is_dashed: true, ..pen };
            return if pen.opacity < 1.0 {
                upper_right(last)
            } else {
                Some(self.dot(last[0], ring, ink.color))
            };
        }
        self.stroke(&stretches, pen, ink.color);
        let is_tip_hidden = |points: &[Xyz]| points.last().and_then(|&tip| self.lens.pixel(tip)).is_none();
        match (pen.head, &mark.outline) {
            (Some(_), Outline::Chain(points)) if is_tip_hidden(points) => upper_right(last),
            (Some(fraction), _) => Some(self.arrowhead(last, fraction, pen, ink.color)),
            (None, _) => upper_right(last),
        }
    }

    pub fn write_beside(&mut self, anchor: Anchor, text: &str, color: &str) {
        const FONT_SIZE: f64 = 15.0;
        let middle = self.layout.beside(anchor, text, FONT_SIZE);
        self.write(middle, text, FONT_SIZE, color);
    }

    /// Writes a number of the grid, if its place is in view and free.
    pub fn write_upon(&mut self, point: Xyz, text: &str) {
        const FONT_SIZE: f64 = 11.0;
        if let Some(middle) =
            self.lens.pixel(point).and_then(|pixel| self.layout.upon(pixel, text, FONT_SIZE))
        {
            self.write(middle, text, FONT_SIZE, color::GRAY);
        }
    }

    fn write(&mut self, [x, y]: Pixel, text: &str, size: f64, color: &str) {
        let (baseline, text) = (y + 0.35 * size, Escaped(text));
        self.texts += &format!(
            "<text x=\"{x:.1}\" y=\"{baseline:.1}\" font-size=\"{size}\" fill=\"{color}\">{text}</text>\n"
        );
    }

    fn dot(&mut self, pixel @ [x, y]: Pixel, pen: Pen, color: &str) -> Anchor {
        let (radius, paint) = (2.5 * pen.width, if pen.is_dashed { "stroke" } else { "fill" });
        self.dots +=
            &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.2}\" {paint}=\"{color}\"/>\n");
        self.layout.add_dot(pixel);
        Anchor { pixel, angle: -FRAC_PI_4 }
    }

    fn stroke(&mut self, stretches: &[Vec<Pixel>], pen: Pen, color: &str) {
        let path: String = stretches.iter().map(|stretch| path(stretch)).collect();
        self.strokes += &format!("<path d=\"{path}\" stroke=\"{color}\" stroke-width=\"{:.2}\"", pen.width);
        if pen.opacity < 1.0 {
            self.strokes += &format!(" stroke-opacity=\"{}\"", pen.opacity);
        } else {
            let steps = stretches.iter().flat_map(|stretch| stretch.windows(2));
            steps.for_each(|step| self.layout.add_stroke(step[0], step[1]));
        }
        if pen.is_dashed {
            self.strokes += &format!(" stroke-dasharray=\"{:.1}\"", 3.0 + pen.width);
        }
        self.strokes += "/>\n";
    }

    fn arrowhead(&mut self, stretch: &[Pixel], fraction: f64, pen: Pen, color: &str) -> Anchor {
        let total: f64 = stretch.windows(2).map(|step| distance(step[0], step[1])).sum();
        let length = (4.0 + 3.0 * pen.width).min(total);
        let [base, tip] = [fraction * total - length, fraction * total].map(|reach| along(stretch, reach));
        let angle = (tip[1] - base[1]).atan2(tip[0] - base[0]);
        let barb =
            |turn: f64| [tip[0] - length * (angle + turn).cos(), tip[1] - length * (angle + turn).sin()];
        let path = path(&[tip, barb(0.36), barb(-0.36)]);
        self.strokes += &format!("<path d=\"{path}Z\" fill=\"{color}\" stroke=\"{color}\"/>\n");
        Anchor { pixel: tip, angle: if fraction < 1.0 { angle + FRAC_PI_2 } else { angle } }
    }
}

/// Path data. After a move, further points are joined by lines.
fn path(pixels: &[Pixel]) -> String {
    let mut points: Vec<_> = pixels.iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
    points.dedup();
    format!("M{}", points.join(" "))
}

fn distance(a: Pixel, b: Pixel) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// The point that is this far along a stretch.
fn along(stretch: &[Pixel], mut reach: f64) -> Pixel {
    for step in stretch.windows(2) {
        let length = distance(step[0], step[1]);
        if reach < length && length > 0.0 {
            return [0, 1].map(|axis| step[0][axis] + (step[1][axis] - step[0][axis]) * reach / length);
        }
        reach -= length;
    }
    stretch[stretch.len() - 1]
}

fn upper_right(pixels: &[Pixel]) -> Option<Anchor> {
    let &pixel = pixels.iter().max_by(|a, b| (a[0] - a[1]).total_cmp(&(b[0] - b[1])))?;
    Some(Anchor { pixel, angle: -FRAC_PI_4 })
}
