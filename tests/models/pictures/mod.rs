//! A picture, read back as XML, shows each element where its coordinates say, or says why not.

mod cameras;
mod limits;
mod notebooks;
mod places;
mod settings;

use clifford_kit::picture::Scene;
use glam::{DVec2, DVec3};
use roxmltree::{Document, Node};

/// The colour that tests give to what they look for.
const INK: &str = "#123456";

/// A document whose every dot and vertex is within its frame.
struct Picture {
    size: DVec2,
    dots: Vec<Dot>,
    paths: Vec<Path>,
    texts: Vec<(String, DVec2)>,
}

struct Dot {
    center: DVec2,
    color: String,
    is_ring: bool,
}

struct Path {
    stretches: Vec<Vec<DVec2>>,
    stroke: Option<String>,
    fill: Option<String>,
    is_dashed: bool,
    is_faint: bool,
}

fn pair(node: Node, names: [&str; 2]) -> DVec2 {
    names.map(|name| node.attribute(name).unwrap().parse().unwrap()).into()
}

fn stretches(data: &str) -> Vec<Vec<DVec2>> {
    let point =
        |text: &str| text.split_once(',').map(|(x, y)| DVec2::new(x.parse().unwrap(), y.parse().unwrap()));
    let moves = data.trim_end_matches('Z').split('M').skip(1);
    moves.map(|stretch| stretch.split(' ').map(|text| point(text).unwrap()).collect()).collect()
}

impl Picture {
    fn of(scene: &Scene) -> Self {
        Self::parse(&scene.to_svg().unwrap())
    }

    fn parse(svg: &str) -> Self {
        let document = Document::parse(svg).unwrap();
        let size = pair(document.root_element(), ["width", "height"]);
        let (mut dots, mut paths, mut texts) = (Vec::new(), Vec::new(), Vec::new());
        for node in document.descendants().filter(Node::is_element) {
            let [stroke, fill] = ["stroke", "fill"].map(|name| node.attribute(name).map(String::from));
            match node.tag_name().name() {
                "circle" => {
                    let (center, is_ring) = (pair(node, ["cx", "cy"]), fill.is_none());
                    dots.push(Dot { center, is_ring, color: fill.or(stroke).unwrap() });
                }
                "path" => {
                    let [is_dashed, is_faint] =
                        ["stroke-dasharray", "stroke-opacity"].map(|name| node.has_attribute(name));
                    paths.push(Path {
                        stretches: stretches(node.attribute("d").unwrap()),
                        stroke,
                        fill,
                        is_dashed,
                        is_faint,
                    });
                }
                "text" => texts.push((node.text().unwrap_or_default().into(), pair(node, ["x", "y"]))),
                other => assert!(["svg", "title", "g", "animate"].contains(&other), "{other}"),
            }
        }
        // An arrowhead, which has both paints, may stick out.
        let outlines = paths.iter().filter(|path| path.stroke.is_none() || path.fill.is_none());
        for pixel in
            outlines.flat_map(|path| path.stretches.concat()).chain(dots.iter().map(|dot| dot.center))
        {
            assert!(pixel.cmpge(DVec2::ZERO).all() && pixel.cmple(size).all(), "{pixel} in {size}");
        }
        assert!(paths.iter().flat_map(|path| path.stretches.concat()).all(DVec2::is_finite));
        assert!(texts.iter().all(|(_, place)| place.is_finite()));
        Self { size, dots, paths, texts }
    }

    fn dots(&self, color: &str) -> Vec<DVec2> {
        self.dots.iter().filter(|dot| dot.color == color).map(|dot| dot.center).collect()
    }

    /// The strokes in `INK` that are neither faint nor arrowheads.
    fn outlines(&self) -> impl Iterator<Item = &Path> {
        self.paths
            .iter()
            .filter(|path| path.stroke.as_deref() == Some(INK) && path.fill.is_none() && !path.is_faint)
    }

    fn outline(&self) -> &[DVec2] {
        let all: Vec<_> = self.outlines().flat_map(|path| &path.stretches).collect();
        assert_eq!(all.len(), 1);
        all[0]
    }

    /// Where the arrowhead in `INK` points.
    fn heading(&self) -> DVec2 {
        let head = self.paths.iter().find(|path| path.fill.as_deref() == Some(INK) && path.stroke.is_some());
        let corners = &head.unwrap().stretches[0];
        (corners[0] - corners[1].midpoint(corners[2])).normalize()
    }

    fn has_text(&self, text: &str) -> bool {
        self.texts.iter().any(|(found, _)| found == text)
    }
}

type Projection = Box<dyn Fn(DVec3) -> DVec2>;

/// A picture with four black dots, at the origin and on the axes. They show where parallel rays take any point.
fn calibrated(is_spatial: bool, draw: impl FnOnce(&mut Scene)) -> (Picture, Projection) {
    let mut scene = Scene::new();
    let references = [DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::Z].map(|axis| 4.0 * axis);
    if is_spatial {
        scene.draw(references.map(|point| point.to_array())).color("black");
    } else {
        scene.draw(references.map(|point| [point.x, point.y])).color("black");
    }
    draw(&mut scene);
    assert_eq!(scene.omissions().unwrap(), [""; 0]);
    let picture = Picture::of(&scene);
    let [origin, x, y, z] = picture.dots("black")[..] else { panic!("four dots") };
    let [x, y, z] = [x, y, z].map(|tip| (tip - origin) / 4.0);
    (picture, Box::new(move |p| origin + x * p.x + y * p.y + z * p.z))
}

fn distance_to(curve: &[DVec2], point: DVec2) -> f64 {
    let to_step = |step: &[DVec2]| {
        let along = step[1] - step[0];
        point.distance(
            step[0] + along * ((point - step[0]).dot(along) / along.length_squared()).clamp(0.0, 1.0),
        )
    };
    curve.windows(2).map(to_step).fold(f64::INFINITY, f64::min)
}

/// Coordinates are written to a tenth of a pixel, and arcs are followed to a fifth.
const BLUR: f64 = 0.5;

#[track_caller]
fn assert_same_points(found: &[DVec2], expected: &[DVec2]) {
    assert_eq!(found.len(), expected.len());
    assert!(found.iter().zip(expected).all(|(a, b)| a.distance(*b) < BLUR), "{found:?}\n{expected:?}");
}

/// Each lies on the other, where the true curve runs from 0 to 1.
#[track_caller]
fn assert_follows(found: &[DVec2], curve: impl Fn(f64) -> DVec2) {
    let expected: Vec<_> = (0..=200).map(|step| curve(f64::from(step) / 200.0)).collect();
    assert!(expected.iter().all(|&point| distance_to(found, point) < BLUR), "{found:?}");
    assert!(found.iter().all(|&point| distance_to(&expected, point) < BLUR), "{found:?}");
}

#[test]
fn the_readme_shows_the_lines_that_make_its_picture() {
    let readme = include_str!("../../../README.md");
    let block = readme.split("```rust,ignore\n").nth(1).unwrap().split("```").next().unwrap();
    let shown: Vec<_> = block.lines().filter(|line| !line.starts_with("scene.save(")).collect();
    let example: Vec<_> = include_str!("../../../examples/spheres.rs").lines().map(str::trim).collect();
    let start = example.iter().position(|line| line.starts_with("fn main")).unwrap();
    let end = example.iter().position(|line| line.contains("args_os")).unwrap();
    assert_eq!(shown, example[start + 1..end]);
}
