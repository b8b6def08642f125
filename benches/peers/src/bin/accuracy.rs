//! The plot of `docs/accuracy.md`: the error of the plain recursion and of `inverse`, against n.

use std::error::Error;

use plotters::prelude::*;

/// The relative errors of the recursion and of `inverse` on 1 + 0.9·e1, whose inverse is known.
macro_rules! errors {
    ($($dimension:literal)*) => {
        [$({
            clifford_kit::clifford!($dimension, 0, name = M);
            let (a, expected) = (1.0 + 0.9 * M::E1, (1.0 - 0.9 * M::E1) / 0.9_f64.mul_add(-0.9, 1.0));
            let size = |x: M| x.as_slice().iter().fold(0.0_f64, |norm, value| norm.hypot(*value));
            [a.faddeev_leverrier().inverse(), a.inverse()].map(|x| x.map_or(f64::INFINITY, |x| size(x - expected) / size(expected)))
        }),*]
    };
}

fn main() -> Result<(), Box<dyn Error>> {
    let errors = errors!(1 2 3 4 5 6 7 8 9 10 11 12);
    for ([recursion, inverse], dimension) in errors.iter().zip(1..) {
        println!("n = {dimension}: the recursion {recursion:.0e}, `inverse` {inverse:.0e}");
    }
    draw(&errors)
}

fn draw(errors: &[[f64; 2]]) -> Result<(), Box<dyn Error>> {
    // An exact result is drawn at the bottom, and a refusal at the top.
    let (bottom, top) = (-17, 2);
    let area = SVGBackend::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/accuracy.svg"), (720, 380))
        .into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(70)
        .build_cartesian_2d(1.0..errors.len() as f64, f64::from(bottom)..f64::from(top))?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .x_labels(errors.len())
        .x_label_formatter(&|x| format!("{x:.0}"))
        .x_desc("generators, n")
        .y_desc("relative error")
        .y_label_formatter(&|y| format!("1e{y:.0}"))
        .label_style(("sans-serif", 15))
        .draw()?;
    let series = [("Faddeev–LeVerrier in f64", RGBColor(213, 94, 0)), ("inverse", RGBColor(0, 114, 178))];
    for (index, (label, colour)) in series.into_iter().enumerate() {
        let points = (1..)
            .map(f64::from)
            .zip(errors.iter().map(|errors| errors[index].log10().clamp(bottom.into(), top.into())));
        chart
            .draw_series(LineSeries::new(points, colour.stroke_width(2)).point_size(3))?
            .label(label)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 16, y)], colour.stroke_width(2)));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperLeft)
        .label_font(("sans-serif", 15))
        .draw()?;
    Ok(area.present()?)
}
