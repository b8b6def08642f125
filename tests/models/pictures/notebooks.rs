//! What the evcxr kernel reads from a cell's output.

use std::process::Command;

use clifford_kit::generic::Algebra;
use clifford_kit::picture::{Notebook, Scene};

use super::Picture;
use crate::{Cga, pga2, space};

impl pga2::Bivector<f64> {
    fn evcxr_display(&self) {
        println!("EVCXR_BEGIN_CONTENT text/html\n<b>{self}</b>\nEVCXR_END_CONTENT");
    }
}

const HOSTILE: &str = "a\nEVCXR_END_CONTENT\nEVCXR_BEGIN_CONTENT text/html\nb";

fn cells() {
    let mut scene = Scene::new();
    scene.draw([1.0, 2.0]).label(HOSTILE);
    scene.evcxr_display();
    scene.draw([1.0, 2.0]).color(HOSTILE);
    scene.evcxr_display();
    (1.0 - 2.5 * Cga::E15).evcxr_display();
    space::Rotor::<i64>::IDENTITY.evcxr_display();
    Algebra::new(9, 5, 0).unwrap().parse::<f64>("2 e1b").unwrap().evcxr_display();
    <pga2::Bivector>::E12.evcxr_display();
}

/// The test runs itself again, to read what it prints.
#[test]
fn a_scene_is_its_picture_and_a_multivector_is_latex() {
    if std::env::var_os("NOTEBOOK_CELLS").is_some() {
        return cells();
    }
    let mut again = Command::new(std::env::current_exe().unwrap());
    let output = again
        .args(["pictures::notebooks", "--nocapture", "--quiet"])
        .env("NOTEBOOK_CELLS", "")
        .output()
        .unwrap();
    let output = String::from_utf8(output.stdout).unwrap();

    let (mut lines, mut contents) = (output.lines(), Vec::new());
    while let Some((_, media_type)) = lines.find_map(|line| line.split_once("EVCXR_BEGIN_CONTENT ")) {
        let content = Vec::from_iter(lines.by_ref().take_while(|&line| line != "EVCXR_END_CONTENT"));
        contents.push(format!("{media_type}: {}", content.join("\n")));
    }
    assert!(Picture::parse(contents[0].strip_prefix("image/svg+xml: ").unwrap()).has_text(HOSTILE));
    assert!(contents[2].starts_with("text/plain: No picture: item 2 has the unknown colour"));
    let formulas = [
        "text/latex: $1 - 2.5 e_{15}$",
        "text/plain: 1 - 2.5*e15",
        "text/latex: $1$",
        "text/plain: 1",
        "text/latex: $2 e_{1b}$",
        "text/plain: 2*e1b",
        "text/html: <b>e12</b>",
    ];
    assert_eq!(contents[3..], formulas);
}
