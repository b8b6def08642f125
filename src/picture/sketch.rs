//! The marks that show each figure. Nothing is opaque, so nothing hides anything.

use alloc::vec;
use alloc::vec::Vec;

use super::camera::Camera;
use super::color;
use super::figure::{Absence, Chain, Figure, Round};
use super::mark::{Arc, Mark, Outline, Pen};
use super::stage::{Stage, foot_on_line, foot_on_plane};
use super::xyz::Xyz;

/// The colour of a figure that was given none.
pub fn default_color(figure: &Figure) -> &'static str {
    match figure {
        Figure::Point(_) | Figure::Speck(_) | Figure::Pair(_) => color::RED,
        Figure::Round { kind: Round::Pair { .. }, .. } => color::RED,
        Figure::Arrow { .. } | Figure::Direction(_) | Figure::Round { kind: Round::Sphere, .. } => {
            color::BLUE
        }
        Figure::Round { .. } => color::ORANGE,
        Figure::Line { .. } => color::GREEN,
        Figure::Plane { .. } | Figure::Pose { .. } => color::TEAL,
        Figure::Chain { .. } | Figure::Absent(_) => color::PURPLE,
    }
}

/// The label goes to the first mark that is in view.
pub fn marks(figure: &Figure, stage: &Stage, camera: &Camera) -> Result<Vec<Mark>, Absence> {
    let arrow =
        |tail: Xyz, step: Xyz| Pen::ARROW.join([stage.place(tail), stage.place(tail) + step / stage.radius]);
    Ok(match *figure {
        Figure::Absent(absence) => return Err(absence),
        Figure::Point(point) => vec![Pen::SOLID.draw(Outline::Dot(stage.place(point)))],
        Figure::Speck(point) => vec![Pen::DASHED.draw(Outline::Dot(stage.place(point)))],
        Figure::Pair(points) => pair(points.map(|point| stage.place(point))),
        Figure::Arrow { tail, step } => vec![arrow(tail, step)],
        Figure::Pose { origin, ref steps } => {
            let axis = |(&step, name)| Mark { caption: Some(name), ..arrow(origin, step) };
            let center = Pen { width: 1.0, ..Pen::SOLID }.draw(Outline::Dot(stage.place(origin)));
            [center].into_iter().chain(steps.iter().zip(Xyz::NAMES).map(axis)).collect()
        }
        Figure::Direction(step) => {
            let unit = step.unit().ok_or(Absence::Zero)?;
            let start = if stage.is_fixed { 0.65 } else { stage.reach(unit).min(0.9) };
            let mark = Pen { is_dashed: true, ..Pen::ARROW }.join([unit * start, unit * (start + 0.35)]);
            vec![Mark { caption: Some("∞"), ..mark }]
        }
        Figure::Line { point, direction, is_screw } => {
            let point = foot_on_line(stage.place(point), direction, Xyz::ZERO);
            let pen = Pen { is_dashed: is_screw, head: Some(0.96), ..Pen::SOLID };
            vec![Mark {
                caption: is_screw.then_some("screw"),
                ..pen.draw(Outline::Line { point, direction })
            }]
        }
        Figure::Plane { point, normal } => {
            let center = foot_on_plane(stage.place(point), normal, Xyz::ZERO);
            let [u, v] = normal.tangents(camera.vertical).map(|axis| axis * stage.reach(axis));
            let corners = [u + v, u - v, -u - v, v - u, u + v].map(|corner| center + corner);
            vec![Pen { width: 1.0, fill: 0.14, ..Pen::SOLID }.join(corners)]
        }
        Figure::Round { center, radius, kind, is_imaginary } => {
            let mut marks = round(stage.place(center), radius / stage.radius, kind, camera);
            if is_imaginary {
                marks.iter_mut().for_each(|mark| mark.pen = Pen { is_dashed: true, fill: 0.0, ..mark.pen });
                marks[0].caption = Some("imaginary");
            }
            marks
        }
        Figure::Chain { ref points, kind } => {
            let points = points.iter().map(|&point| stage.place(point));
            vec![match kind {
                Chain::Polyline => Pen::SOLID.join(points),
                Chain::Polygon => Pen { fill: 0.2, ..Pen::SOLID }.join(points.clone().chain(points.take(1))),
                Chain::Path => Pen::ARROW.join(points),
            }]
        }
    })
}

fn pair(points: [Xyz; 2]) -> Vec<Mark> {
    let [first, second] = points.map(|point| Pen::SOLID.draw(Outline::Dot(point)));
    vec![second, first, Pen { opacity: 0.6, ..Pen::FAINT }.join(points)]
}

fn round(center: Xyz, radius: f64, kind: Round, camera: &Camera) -> Vec<Mark> {
    let rim = |normal: Xyz| Outline::Arc(Arc::circle(center, normal.tangents(-camera.right), radius));
    match kind {
        Round::Sphere => sphere(center, radius, camera),
        Round::Circle { normal } => vec![Pen { width: 2.2, ..Pen::SOLID }.draw(rim(normal))],
        Round::Disc { normal } => vec![Pen { fill: 0.2, head: Some(0.125), ..Pen::SOLID }.draw(rim(normal))],
        Round::Pair { direction } => pair([center - direction * radius, center + direction * radius]),
    }
}

/// The horizon as the eye sees it, and two great circles that are stronger on the near side.
fn sphere(center: Xyz, radius: f64, camera: &Camera) -> Vec<Mark> {
    let (towards, distance) = camera.towards_eye(center);
    // The cosine of the angle from the nearest point to the horizon. An eye inside has no horizon.
    let cos = radius / distance;
    let mut marks = Vec::new();
    if cos < 1.0 {
        let (middle, size) = (center + towards * (radius * cos), radius * (1.0 - cos * cos).sqrt());
        let horizon = Arc::circle(middle, towards.tangents(camera.up), size);
        marks.push(Pen { width: 1.3, fill: 0.12, ..Pen::SOLID }.draw(Outline::Arc(horizon)));
    }
    for normal in [camera.vertical, camera.vertical.tangents(Xyz::AXES[0])[0]] {
        let circle = Arc::circle(center, normal.tangents(towards), radius);
        marks.push(Pen { opacity: 0.18, ..Pen::FAINT }.draw(Outline::Arc(circle)));
        let half_angle = (cos / towards.across(normal).length()).acos();
        if half_angle > 0.0 {
            marks.push(Pen { opacity: 0.35, ..Pen::FAINT }.draw(Outline::Arc(Arc { half_angle, ..circle })));
        }
    }
    marks
}
