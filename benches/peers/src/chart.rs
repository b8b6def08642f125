//! The chart of `docs/performance.md`.

use std::error::Error;

use plotters::prelude::*;

use crate::table::ratio;

const SERIES: [(&str, RGBColor); 2] = [
    ("product, against ga_generator (Cl(8,0): tclifford)", RGBColor(0, 114, 178)),
    ("inverse, against tclifford", RGBColor(230, 159, 0)),
];

/// Draws, for each algebra, the other crate's time over ours for the product and the inverse.
pub fn draw(bars: &[(String, [f64; 2])]) -> Result<(), Box<dyn Error>> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/performance.svg");
    let area = SVGBackend::new(path, (720, 380)).into_drawing_area();
    area.fill(&WHITE)?;
    let top = bars.iter().flat_map(|(_, ratios)| *ratios).fold(10.0, f64::max) * 4.0;
    let mut chart = ChartBuilder::on(&area)
        .margin(12)
        .x_label_area_size(30)
        .y_label_area_size(60)
        .build_cartesian_2d(-0.5..bars.len() as f64 - 0.5, (1.0..top).log_scale())?;
    chart
        .configure_mesh()
        .disable_x_mesh()
        .max_light_lines(0)
        .x_labels(bars.len())
        .x_label_formatter(&|x| {
            bars.get(x.round() as usize).map_or_else(String::new, |(name, _)| name.clone())
        })
        .y_label_formatter(&|y| format!("{y:.0}×"))
        .y_desc("their time over ours")
        .label_style(("sans-serif", 15))
        .draw()?;
    for (series, (label, colour)) in SERIES.into_iter().enumerate() {
        let tops = bars
            .iter()
            .enumerate()
            .map(|(index, (_, ratios))| (index as f64 - 0.38 + 0.39 * series as f64, ratios[series]));
        chart
            .draw_series(
                tops.clone().map(|(x, y)| Rectangle::new([(x, 1.0), (x + 0.37, y)], colour.filled())),
            )?
            .label(label)
            .legend(move |(x, y)| Rectangle::new([(x, y - 5), (x + 12, y + 5)], colour.filled()));
        chart
            .draw_series(tops.map(|(x, y)| Text::new(ratio(y), (x + 0.05, y * 1.35), ("sans-serif", 15))))?;
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperRight)
        .label_font(("sans-serif", 15))
        .draw()?;
    Ok(area.present()?)
}
