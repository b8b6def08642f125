//! Inverts an element of Cl(4,1), and runs and draws a formula. `.ci/packages` also builds this against the packaged crates.

#![forbid(unsafe_code)]

clifford_kit::clifford!(4, 1);
include!(concat!(env!("OUT_DIR"), "/algebras.rs"));

macro_rules! invert {
    ($Algebra:ident) => {
        let a = $Algebra::from_fn(|mask| [1.5, -2.0, 0.25, 4.0, -3.5, 1.0, 2.5][mask * mask % 31 % 7]);
        let residual = a * a.inverse().unwrap() - 1.0;
        assert!(residual.as_slice().iter().all(|error| error.abs() < 1e-12), "{residual}");
        assert!((($Algebra::E1 + 2.0).determinant() - 81.0).abs() < 1e-12);
        println!("test job::{} ... ok", stringify!($Algebra));
    };
}

fn main() {
    invert!(Cl4_1);
    invert!(Cga);

    let middle = pga::midway(pga::Motor::from_translation([2.0, 4.0]), pga::Point::new(1.0, 1.0));
    assert_eq!(middle, pga::Point::new(2.0, 3.0));
    assert!(include_str!(concat!(env!("OUT_DIR"), "/pga.glsl")).contains("Point midway("));

    let mut scene = clifford_kit::picture::Scene::new();
    scene.draw(middle).label("middle");
    assert!(scene.to_svg().unwrap().contains(">middle</text>"));
    println!("test job::items ... ok");
}
