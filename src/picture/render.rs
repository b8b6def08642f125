//! From a scene's contents to SVG documents.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::camera::Camera;
use super::canvas::{Canvas, Ink};
use super::color;
use super::grid::Grid;
use super::item::Item;
use super::lens::Lens;
use super::painter::Painter;
use super::stage::Stage;
use super::text::{self, Escaped};

/// All that a user has said. What is `None` is chosen to fit.
#[derive(Clone, Debug, Default)]
pub struct Contents {
    pub items: Vec<Item>,
    pub frames: Vec<Frame>,
    pub camera: Option<Camera>,
    pub stage: Option<Stage>,
    pub size: Option<[f64; 2]>,
    pub title: Option<String>,
    pub is_grid_hidden: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub first_item: usize,
    pub seconds: f64,
}

/// The pieces of a document.
pub struct Rendering {
    /// The root element's start tag, the title, and the elements that all frames share.
    start: String,
    /// Each with its seconds.
    frames: Vec<(String, f64)>,
    pub omissions: Vec<String>,
}

impl Contents {
    pub fn render(&self) -> Rendering {
        let figures = self.items.iter().flat_map(|item| &item.figures.list);
        let is_spatial = self.camera.is_some() || self.items.iter().any(|item| item.figures.is_spatial);
        let stage = self.stage.unwrap_or_else(|| Stage::around(figures));
        let camera = self.camera.unwrap_or(Camera::standard(is_spatial)).on(&stage);
        let mut painter = Painter::new(&self.items, stage, camera);

        // A floor is part of what must fit, and paper fills whatever view was chosen.
        let floor = (is_spatial && !self.is_grid_hidden).then(|| Grid::floor(&stage, &camera));
        let core = [camera.right, -camera.right, camera.up, -camera.up].map(|side| side * stage.core());
        let lens = if stage.is_fixed {
            Lens::fitting(core.into_iter(), camera, self.size)
        } else {
            let extremes = painter.extremes().chain(floor.iter().flat_map(Grid::extremes));
            Lens::fitting(extremes.chain(core), camera, self.size)
        };
        let grid =
            floor.or_else(|| (!self.is_grid_hidden).then(|| Grid::paper(&stage, &lens))).unwrap_or_default();

        let first_item =
            |frame: usize| self.frames.get(frame).map_or(self.items.len(), |frame| frame.first_item);
        let mut backdrop = Canvas::new(&lens);
        grid.lines.iter().for_each(|line| _ = backdrop.draw(line, Ink::GRAY));
        grid.texts.iter().for_each(|(place, text)| backdrop.write_upon(*place, text));
        painter.paint(0..first_item(0), &mut backdrop);
        let frames = self.frames.iter().enumerate().map(|(index, frame)| {
            let mut canvas = backdrop.overlay();
            painter.paint(frame.first_item..first_item(index + 1), &mut canvas);
            (canvas.finish(), frame.seconds)
        });
        let frames = frames.collect();
        let omissions = painter.omissions.lines(&self.items);
        Rendering { start: self.heading(lens.size, &omissions) + &backdrop.finish(), frames, omissions }
    }

    /// The start of the document, with a line under the picture for each omission.
    fn heading(&self, [width, height]: [f64; 2], omissions: &[String]) -> String {
        const LINE: f64 = 18.0;
        let total = height + LINE * omissions.len() as f64;
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{total}\" \
             viewBox=\"0 0 {width} {total}\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" \
             font-family=\"sans-serif\" text-anchor=\"middle\">\n"
        );
        svg.extend(self.title.iter().map(|title| format!("<title>{}</title>\n", Escaped(title))));
        for (line, row) in omissions.iter().zip(1..) {
            let size = ((width - 8.0) / text::width(line)).min(12.0);
            let (y, color, line) = (height + LINE * f64::from(row) - 5.0, color::RED, Escaped(line));
            svg += &format!(
                "<text x=\"4\" y=\"{y}\" font-size=\"{size:.1}\" fill=\"{color}\" text-anchor=\"start\">{line}</text>\n"
            );
        }
        svg
    }
}

impl Rendering {
    /// One document, whose frames loop. A viewer that does not animate shows the first.
    pub fn animation(self) -> String {
        let total: f64 = self.frames.iter().map(|(_, seconds)| seconds).sum();
        let (mut svg, mut elapsed) = (self.start, 0.0);
        for (elements, seconds) in &self.frames {
            let visibility = if elapsed == 0.0 { "visible" } else { "hidden" };
            let [from, to] = [elapsed, elapsed + seconds].map(|time| (time / total) as f32);
            svg += &format!(
                "<g visibility=\"{visibility}\">\n<animate attributeName=\"visibility\" calcMode=\"discrete\" \
                 values=\"hidden;visible;hidden\" keyTimes=\"0;{from};{to}\" dur=\"{}s\" repeatCount=\"indefinite\"/>\n\
                 {elements}</g>\n",
                total as f32
            );
            elapsed += seconds;
        }
        svg + "</svg>\n"
    }

    /// One document for each frame, or the only one.
    pub fn stills(self) -> Vec<String> {
        if self.frames.is_empty() {
            return [self.animation()].into();
        }
        self.frames.iter().map(|(elements, _)| format!("{}{elements}</svg>\n", self.start)).collect()
    }
}
