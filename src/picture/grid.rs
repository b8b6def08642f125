//! The numbered grid that gives a picture its place and scale.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::camera::Camera;
use super::lens::Lens;
use super::mark::{Mark, Pen};
use super::stage::Stage;
use super::xyz::Xyz;

#[derive(Default)]
pub struct Grid {
    pub lines: Vec<Mark>,
    /// Each with its place.
    pub texts: Vec<(Xyz, String)>,
}

/// A round value of one coordinate, and where that is on the stage.
struct Tick {
    value: f64,
    at: f64,
}

impl Grid {
    /// Squared paper that fills a picture of the plane, numbered along the bottom and the left.
    pub fn paper(stage: &Stage, lens: &Lens) -> Self {
        let half = lens.size.map(|side| (side - 1.0) / 2.0 / lens.zoom);
        let [low, high] = [-1.0, 1.0].map(|side| [0, 1].map(|axis| lens.middle[axis] + side * half[axis]));
        let mut grid = Self::default();
        for (axis, other) in [(0, 1), (1, 0)] {
            let inset = 16.0 / lens.zoom;
            for tick in ticks(stage, axis, [low[axis], high[axis]], 56.0 / lens.zoom) {
                let ends = [low, high].map(|end| Xyz::AXES[axis] * tick.at + Xyz::AXES[other] * end[other]);
                grid.rule(ends, &tick);
                if (low[axis] + inset..high[axis] - inset).contains(&tick.at) {
                    grid.texts.push((ends[0], number(tick.value)));
                }
            }
        }
        grid
    }

    /// A floor behind the scene, numbered along its two near edges, with a ruler that stands on its left corner.
    pub fn floor(stage: &Stage, camera: &Camera) -> Self {
        const STEP: f64 = 0.3;
        // A floor that is seen from its edge gives way to the wall that faces the camera.
        let is_edge_on = camera.forward.0[camera.vertical.main_axis()].abs() < 0.15;
        let normal = if is_edge_on { camera.forward } else { camera.vertical }.main_axis();
        let ticks = [0, 1, 2].map(|axis| {
            let side = stage.sides.0[axis].max(if axis == normal { 0.0 } else { 0.5 });
            ticks(stage, axis, [-side, side], STEP)
        });
        let mut grid = Self::default();
        let ends = |axis: usize| Some([ticks[axis].first()?.at, ticks[axis].last()?.at]);
        let (Some(x), Some(y), Some(z)) = (ends(0), ends(1), ends(2)) else { return grid };
        let (ends, axes) = ([x, y, z], Xyz::AXES);
        let origin = axes[normal] * ends[normal][usize::from(camera.forward.0[normal] > 0.0)];

        let (first, second) = ((normal + 1) % 3, (normal + 2) % 3);
        for (axis, other) in [(first, second), (second, first)] {
            let is_high_near = (camera.forward + camera.up * 1e-3 + camera.right * 1e-6).0[other] < 0.0;
            let outwards = axes[other] * if is_high_near { 1.0 } else { -1.0 };
            let edge = origin + axes[other] * ends[other][usize::from(is_high_near)];
            for tick in &ticks[axis] {
                let across = axes[axis] * tick.at;
                grid.rule(ends[other].map(|end| origin + across + axes[other] * end), tick);
                grid.texts.push((edge + across + outwards * 0.14, number(tick.value)));
            }
            let middle = axes[axis] * ends[axis][0].midpoint(ends[axis][1]);
            grid.texts.push((edge + middle + outwards * 0.36, Xyz::NAMES[axis].into()));
        }
        if camera.forward.0[normal].abs() < 0.95 {
            let left = |axis: usize| axes[axis] * ends[axis][usize::from(camera.right.0[axis] < 0.0)];
            grid.ruler(left(first) + left(second), normal, &ticks[normal], -camera.right);
        }
        grid
    }

    /// Points that a picture must hold to show it.
    pub fn extremes(&self) -> impl Iterator<Item = Xyz> {
        let lines = self.lines.iter().flat_map(|line| line.outline.clone().extremes());
        lines.chain(self.texts.iter().map(|&(place, _)| place))
    }

    fn ruler(&mut self, foot: Xyz, axis: usize, ticks: &[Tick], outwards: Xyz) {
        let point = |tick: &Tick| foot + Xyz::AXES[axis] * tick.at;
        self.lines.push(Pen::FAINT.join(ticks.iter().map(point)));
        for (index, tick) in ticks.iter().enumerate() {
            let name =
                if index + 1 == ticks.len() { format!("{} = ", Xyz::NAMES[axis]) } else { String::new() };
            let text = name + &number(tick.value);
            self.lines.push(Pen::FAINT.join([point(tick), point(tick) + outwards * 0.03]));
            self.texts.push((point(tick) + outwards * (0.07 + 0.025 * text.len() as f64), text));
        }
    }

    /// The line at zero is an axis, and stronger.
    fn rule(&mut self, ends: [Xyz; 2], tick: &Tick) {
        self.lines.push(Pen { opacity: if tick.value == 0.0 { 0.5 } else { 0.2 }, ..Pen::FAINT }.join(ends));
    }
}

/// The multiples of 1, 2 or 5 times a power of ten that cover a range, at least `least_step` apart on the stage.
///
/// There are none where floats could not tell them apart.
fn ticks(stage: &Stage, axis: usize, range: [f64; 2], least_step: f64) -> Vec<Tick> {
    let (center, least) = (stage.center.0[axis], least_step * stage.radius);
    if !least.is_normal() || center.abs() / least > 1e15 {
        return Vec::new();
    }
    // Reading decimal digits gives the float that prints as them, which a product would miss.
    let exponent = least.log10().floor();
    let decimal = |digits: i64| format!("{digits}e{exponent}").parse().unwrap_or(f64::NAN);
    let digit = [1, 2, 5].into_iter().find(|&digit| decimal(digit) >= least).unwrap_or(10);
    let step = decimal(digit);
    let [low, high] = range.map(|end| center / step + end * (stage.radius / step));
    let values =
        ((low + 0.01).floor() as i64..=(high - 0.01).ceil() as i64).map(|count| decimal(count * digit));
    values
        .map(|value| Tick { value, at: (value - center) / stage.radius })
        .filter(|tick| tick.at.is_finite())
        .collect()
}

fn number(value: f64) -> String {
    let (plain, scientific) = (value.to_string(), format!("{value:e}"));
    if plain.len() <= scientific.len() + 3 { plain } else { scientific }
}
