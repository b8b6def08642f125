//! Labels stay text, frames take turns, and a bad setting is an error that names it.

use std::io::ErrorKind;

use clifford_kit::picture::Scene;
use roxmltree::Document;

use super::{INK, Picture, assert_same_points};
use crate::pga3;

#[test]
fn a_label_stays_text() {
    let long = "long ".repeat(20_000);
    let kept = [
        "</text><script>alert(1)</script>",
        "a & b &amp; \"c\" 'd'",
        "]]> <!-- <?x",
        "a\r\n\tb",
        "e₁∧𝐞₂ 点",
        "",
        &long,
    ];
    let replaced = [("\0\x1b[0m", "␀␛[0m"), ("\u{ffff}", "\u{fffd}")];
    for (label, shown) in kept.map(|label| (label, label)).into_iter().chain(replaced) {
        let mut scene = Scene::new();
        scene.grid(false).title(label).draw([1.0, 2.0]).label(label);
        scene.draw([f64::NAN; 2]).label(label);
        let svg = scene.to_svg().unwrap();
        let picture = Picture::parse(&svg);
        assert!(picture.has_text(shown) && picture.texts.len() == 2, "{label:?}");
        assert!(svg.lines().all(|line| line.starts_with('<')), "{label:?}");
        let document = Document::parse(&svg).unwrap();
        assert_eq!(document.root_element().first_element_child().unwrap().text().unwrap_or_default(), shown);
    }
}

#[test]
fn labels_of_one_place_keep_apart() {
    let mut scene = Scene::new();
    (0..4).for_each(|_| _ = scene.grid(false).draw([0.0, 0.0]).label("WW"));
    let places: Vec<_> = Picture::of(&scene).texts.iter().map(|text| text.1).collect();
    for (index, a) in places.iter().enumerate() {
        assert!(
            places[..index].iter().all(|b| (a.x - b.x).abs() >= 18.0 || (a.y - b.y).abs() >= 15.0),
            "{places:?}"
        );
    }
}

#[test]
fn frames_take_turns_in_one_view() {
    let mut scene = Scene::new();
    scene.draw([0.0, 0.0]).color("black");
    for (x, seconds) in [(1.0, 0.5), (2.0, 1.0), (4.0, 0.5)] {
        scene.frame(seconds).draw([x, 0.0]).color(INK);
    }
    let svg = scene.to_svg().unwrap();
    let document = Document::parse(&svg).unwrap();
    let groups = document.descendants().filter(|node| node.has_tag_name("g")).map(|group| {
        let animation = group.first_element_child().unwrap();
        assert_eq!(
            ["values", "dur"].map(|name| animation.attribute(name).unwrap()),
            ["hidden;visible;hidden", "2s"]
        );
        assert_eq!(group.children().filter(|node| node.has_tag_name("circle")).count(), 1);
        [group.attribute("visibility").unwrap(), animation.attribute("keyTimes").unwrap()]
    });
    assert_eq!(
        Vec::from_iter(groups),
        [["visible", "0;0;0.25"], ["hidden", "0;0.25;0.75"], ["hidden", "0;0.75;1"]]
    );

    let whole = Picture::parse(&svg);
    let (origin, moving) = (whole.dots("black")[0], whole.dots(INK));
    assert_same_points(&moving, &[0.25, 0.5, 1.0].map(|part| origin.lerp(moving[2], part)));
    let stills = scene.to_svg_frames().unwrap();
    let dots = stills
        .iter()
        .map(|still| Picture::parse(still))
        .map(|still| [still.dots("black"), still.dots(INK)].concat());
    assert_eq!(Vec::from_iter(dots), Vec::from_iter(moving.iter().map(|&dot| [origin, dot])));
    assert_eq!(Scene::new().to_svg_frames().unwrap(), [Scene::new().to_svg().unwrap()]);
}

#[test]
fn a_bad_setting_is_named() {
    const UP: [f64; 3] = [0.0, 0.0, 1.0];
    type Setting = fn(&mut Scene);
    let settings: [(Setting, &str); 12] = [
        (|scene| _ = scene.draw(UP).label("tip").color("redd"), r#""tip" has the unknown colour "redd""#),
        (|scene| _ = scene.draw(UP).color("red\" onload=\"alert(1)"), "item 1 has the unknown colour"),
        (|scene| _ = scene.draw(UP).color("#12345"), "#rrggbb"),
        (|scene| _ = scene.draw(UP).color(""), "unknown colour"),
        (|scene| _ = scene.draw(UP).weight(f64::NAN), "the weight NaN"),
        (|scene| _ = scene.look_at(UP, UP, UP), "the eye is at the target"),
        (|scene| _ = scene.look_along(UP, UP), "along its line of sight"),
        (|scene| _ = scene.look_at([f64::NAN; 3], UP, UP), "`eye` is unusable: NaN"),
        (|scene| _ = scene.focus(<pga3::Plane>::E1, 1.0), "`center` is unusable: not a point"),
        (|scene| _ = scene.focus(UP, -1.0), "radius, not -1.0"),
        (|scene| _ = scene.size(0, 100), "not (0, 100)"),
        (|scene| _ = scene.frame(0.0), "a frame must last"),
    ];
    for (setting, cause) in settings {
        let mut scene = Scene::new();
        setting(&mut scene);
        let error = scene.to_svg().unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
        let unsaved = scene.save("no such folder/a.svg").unwrap_err();
        assert_eq!((unsaved.kind(), unsaved.to_string()), (ErrorKind::InvalidInput, error));
    }
    assert!(
        Scene::new().save("no such folder/a.svg").unwrap_err().to_string().contains("no such folder/a.svg")
    );
    for color in ["SteelBlue", "#AbC", "#11223380"] {
        let mut scene = Scene::new();
        scene.draw(UP).color(format!(" {color}\n"));
        assert_eq!(Picture::of(&scene).dots(color).len(), 1);
    }
}
