//! Puts items on a canvas with their labels, and keeps account of what does not appear.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::camera::Camera;
use super::canvas::{Canvas, Ink};
use super::figure::Absence;
use super::item::Item;
use super::mark::Outline;
use super::omissions::Omissions;
use super::sketch;
use super::stage::Stage;
use super::xyz::Xyz;

pub struct Painter<'a> {
    items: &'a [Item],
    stage: Stage,
    camera: Camera,
    pub omissions: Omissions,
}

impl<'a> Painter<'a> {
    pub fn new(items: &'a [Item], stage: Stage, camera: Camera) -> Self {
        Self { items, stage, camera, omissions: Omissions::default() }
    }

    /// Points that a picture must hold to show every item.
    pub fn extremes(&self) -> impl Iterator<Item = Xyz> {
        let figures = self.items.iter().flat_map(|item| &item.figures.list);
        let marks =
            figures.flat_map(|figure| sketch::marks(figure, &self.stage, &self.camera).unwrap_or_default());
        marks.flat_map(|mark| mark.outline.extremes())
    }

    pub fn paint(&mut self, indices: Range<usize>, canvas: &mut Canvas<'_>) {
        // Texts come last, so that they can keep clear of all strokes.
        let mut texts = Vec::new();
        for (item, index) in self.items[indices.clone()].iter().zip(indices) {
            let mut label = item.label.as_deref();
            for figure in &item.figures.list {
                let color = item.color.as_deref().unwrap_or(sketch::default_color(figure));
                let outcome = sketch::marks(figure, &self.stage, &self.camera).and_then(|marks| {
                    let (mut is_seen, mut lacks_a_dot) = (false, false);
                    for mark in &marks {
                        match canvas.draw(mark, Ink { color, weight: item.weight }) {
                            Some(anchor) => {
                                is_seen = true;
                                texts.extend(
                                    wording(label.take(), mark.caption).map(|text| (anchor, text, color)),
                                );
                            }
                            None => lacks_a_dot |= matches!(mark.outline, Outline::Dot(_)),
                        }
                    }
                    if is_seen && !lacks_a_dot { Ok(()) } else { Err(Absence::OutOfView) }
                });
                if let Err(absence) = outcome {
                    self.omissions.add(absence, index);
                }
            }
        }
        texts.into_iter().for_each(|(anchor, text, color)| canvas.write_beside(anchor, &text, color));
    }
}

fn wording(label: Option<&str>, caption: Option<&str>) -> Option<String> {
    match (label, caption) {
        (Some(label), Some(caption)) => Some(format!("{label} ({caption})")),
        _ => label.or(caption).map(String::from),
    }
}
