//! What a user builds.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use std::path::Path;
use std::{fs, io};

use super::camera::{Camera, Perspective};
use super::draw::{Draw, Figures, Motion};
use super::error::SceneError;
use super::figure::{Absence, Chain, Figure};
use super::item::Item;
use super::notebook::show;
use super::render::{Contents, Frame, Rendering};
use super::stage::Stage;
use super::xyz::Xyz;
use crate::rotor::Movable;

/// Elements to draw, from any of the four models at once, and how to look at them.
///
/// The view fits itself to them. It shows the plane if all are of the plane, and otherwise space, with z up.
/// A setting that cannot be followed is an error when the picture is asked for.
#[derive(Clone, Debug, Default)]
pub struct Scene {
    contents: Contents,
    /// The first bad setting.
    fault: Option<SceneError>,
}

impl Scene {
    /// An empty scene.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an element, or a list of them.
    pub fn draw(&mut self, elements: impl Draw) -> &mut Item {
        self.add(Item::new(Figures::of(&elements)))
    }

    /// Joins points by straight lines. A vector of Cl(3,0) stands for its tip.
    pub fn polyline(&mut self, points: impl IntoIterator<Item: Draw>) -> &mut Item {
        self.join(points, Chain::Polyline)
    }

    /// Joins points as [`polyline`](Self::polyline) does, closes the outline, and tints the inside.
    pub fn polygon(&mut self, corners: impl IntoIterator<Item: Draw>) -> &mut Item {
        self.join(corners, Chain::Polygon)
    }

    /// Draws the way that a point takes under `motor.powf(t)`, for t from 0 to 1.
    pub fn path<M: Motion, P: Movable<M, Image: Draw> + Copy>(&mut self, motor: M, point: P) -> &mut Item {
        const STEPS: u8 = 96;
        let motors = (0..=STEPS).map(|step| motor.partway(f64::from(step) / f64::from(STEPS)));
        self.join(motors.map(|motor| motor.map(|motor| point.moved_by(&motor))), Chain::Path)
    }

    /// Starts a frame of an animation, which lasts from 0.001 to 1,000,000 seconds.
    ///
    /// What is added next is in this frame alone, and what came before the first frame is in all. One view fits them all.
    pub fn frame(&mut self, seconds: f64) -> &mut Self {
        self.contents.frames.push(Frame { first_item: self.contents.items.len(), seconds });
        self.set(|_| {
            expect((1e-3..=1e6).contains(&seconds), "a frame must last from 0.001 to 1e6 seconds", seconds)
        })
    }

    /// Looks along a direction, with parallel rays.
    pub fn look_along(&mut self, sight: impl Draw, up: impl Draw) -> &mut Self {
        self.set(|contents| {
            let sight = read(&sight, Figure::step, "the camera's `sight`")?;
            contents.camera = Some(Camera::new(sight, read(&up, Figure::step, "the camera's `up`")?, None)?);
            Ok(())
        })
    }

    /// Looks from one point at another, in perspective. The zoom still fits itself, up to 45° to each side.
    pub fn look_at(&mut self, eye: impl Draw, target: impl Draw, up: impl Draw) -> &mut Self {
        self.set(|contents| {
            let eye = read(&eye, Figure::position, "the camera's `eye`")?;
            let target = read(&target, Figure::position, "the camera's `target`")?;
            let up = read(&up, Figure::step, "the camera's `up`")?;
            contents.camera =
                Some(Camera::new(target / 2.0 - eye / 2.0, up, Some(Perspective { eye, target }))?);
            Ok(())
        })
    }

    /// Shows what is within `radius` of a point, in place of everything.
    pub fn focus(&mut self, center: impl Draw, radius: f64) -> &mut Self {
        self.set(|contents| {
            expect(
                radius > 0.0 && radius.is_finite(),
                "the focus must have a positive, finite radius",
                radius,
            )?;
            contents.stage =
                Some(Stage::fixed(read(&center, Figure::position, "the focus's `center`")?, radius));
            Ok(())
        })
    }

    /// Sets the size, with sides of 32 to 16,384 pixels. By default it takes its contents' shape, within 640 × 480.
    pub fn size(&mut self, width: u32, height: u32) -> &mut Self {
        self.contents.size = Some([width.into(), height.into()]);
        let is_valid = [width, height].iter().all(|side| (32..=16_384).contains(side));
        self.set(|_| expect(is_valid, "a picture's sides must have 32 to 16384 pixels", (width, height)))
    }

    /// Shows or hides the numbered grid, which is shown at first.
    pub fn grid(&mut self, is_shown: bool) -> &mut Self {
        self.contents.is_grid_hidden = !is_shown;
        self
    }

    /// Names the picture, for screen readers and tooltips.
    pub fn title(&mut self, text: impl Display) -> &mut Self {
        self.contents.title = Some(text.to_string());
        self
    }

    /// The picture as an SVG document. Its frames loop, and a viewer that does not animate shows the first.
    ///
    /// # Errors
    /// For a colour, weight, camera, focus, size or duration that cannot be followed.
    pub fn to_svg(&self) -> Result<String, SceneError> {
        Ok(self.render()?.animation())
    }

    /// A still SVG document for each frame, all in the same view. A scene without frames gives one.
    ///
    /// # Errors
    /// As [`to_svg`](Self::to_svg).
    pub fn to_svg_frames(&self) -> Result<Vec<String>, SceneError> {
        Ok(self.render()?.stills())
    }

    /// Writes [`to_svg`](Self::to_svg) to a file.
    ///
    /// # Errors
    /// Those of writing, with the path; or `InvalidInput` around a [`SceneError`], and then the file is left as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let svg = self.to_svg().map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error))?;
        let named = |error: io::Error| format!("cannot write {}: {error}", path.as_ref().display());
        fs::write(&path, svg).map_err(|error| io::Error::new(error.kind(), named(error)))
    }

    /// What the picture cannot show, one line for each cause. The same lines are written under it.
    ///
    /// An item without a label is named by its place in the order of drawing, from 1.
    ///
    /// # Errors
    /// As [`to_svg`](Self::to_svg).
    pub fn omissions(&self) -> Result<Vec<String>, SceneError> {
        Ok(self.render()?.omissions)
    }

    /// Prints the picture, or why there is none, in the protocol of evcxr, which calls this on the value of a cell.
    pub fn evcxr_display(&self) {
        match self.to_svg() {
            Ok(svg) => {
                show("image/svg+xml", svg.trim_end());
                show("text/plain", "A picture: `save` writes it to an SVG file.");
            }
            Err(error) => show("text/plain", format!("No picture: {error}")),
        }
    }

    fn add(&mut self, item: Item) -> &mut Item {
        let items = &mut self.contents.items;
        let index = items.len();
        items.push(item);
        &mut items[index]
    }

    fn join(&mut self, points: impl IntoIterator<Item: Draw>, kind: Chain) -> &mut Item {
        let mut vertices = Figures::default();
        points.into_iter().for_each(|point| point.add_to(&mut vertices));
        self.add(Item::joined(vertices, kind))
    }

    fn set(&mut self, change: impl FnOnce(&mut Contents) -> Result<(), SceneError>) -> &mut Self {
        if let Err(fault) = change(&mut self.contents) {
            self.fault.get_or_insert(fault);
        }
        self
    }

    fn render(&self) -> Result<Rendering, SceneError> {
        self.fault.clone().map_or(Ok(()), Err)?;
        self.contents.items.iter().enumerate().try_for_each(|(index, item)| item.check(index))?;
        Ok(self.contents.render())
    }
}

fn expect(holds: bool, rule: &str, found: impl core::fmt::Debug) -> Result<(), SceneError> {
    if holds { Ok(()) } else { Err(SceneError(format!("{rule}, not {found:?}"))) }
}

fn read(
    element: &dyn Draw,
    part: fn(&Figure) -> Result<Xyz, Absence>,
    role: &str,
) -> Result<Xyz, SceneError> {
    Figures::of(element)
        .only()
        .and_then(part)
        .map_err(|absence| SceneError(format!("{role} is unusable: {absence}")))
}
