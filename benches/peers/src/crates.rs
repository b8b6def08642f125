//! Dense products and inverses against other crates.

use rivals::timing::{assert_agree, race, race_equals};
use rivals::{fft, pga, unrolled};

use crate::apart::output_of;
use crate::chart;
use crate::table::{heading, ratio, row, time};

pub fn against_other_crates() {
    let columns =
        ["", "Product", "`ga_generator`", "Ratio", "`tclifford`", "Ratio", "Inverse", "`tclifford`", "Ratio"];
    heading("Against other crates", &columns);
    let mut bars = Vec::new();
    macro_rules! compare {
        ($($module:ident $unrolled:expr;)*) => {$({
            let [product, inverse] = fft::$module();
            let (own, unrolled, by_fft) = match $unrolled {
                Some(unrolled) => {
                    let [own, unrolled, by_fft] = race_equals(1e-12, [ours!($module, f64, |a, b| a * b), unrolled, product]);
                    (own, Some(unrolled), by_fft)
                }
                None => {
                    let [own, by_fft] = race_equals(1e-12, [ours!($module, f64, |a, b| a * b), product]);
                    (own, None, by_fft)
                }
            };
            let [inverted, theirs] = race_equals(1e-10, [ours!($module, f64, |a, _| a.inverse()), inverse]);
            let plain = unrolled.map_or([String::new(), String::new()], |unrolled| [time(unrolled), ratio(unrolled / own)]);
            let rest = [time(by_fft), ratio(by_fft / own), time(inverted), time(theirs), ratio(theirs / inverted)];
            let signature = crate::ours::$module::SIGNATURE;
            row(signature, [time(own)].into_iter().chain(plain).chain(rest));
            bars.push((signature.to_string(), [unrolled.unwrap_or(by_fft) / own, theirs / inverted]));
        })*};
    }
    compare! {
        cl3_0 Some(unrolled::cl3_0());
        cl1_3 Some(unrolled::cl1_3());
        cl4_1 Some(unrolled::cl4_1());
        cl6_0 Some(unrolled::cl6_0());
        cl8_0 None;
    }
    chart::draw(&bars).expect("the chart can be written");
}

/// The times of `geometric_algebra`'s products, from a build for this CPU.
fn native_times() -> Vec<f64> {
    let output = output_of(&["--release", "--package", "rivals", "--bin", "native"], "-C target-cpu=native");
    output.lines().map(|line| line.parse().expect("a time")).collect()
}

pub fn single_precision() {
    heading(
        "Single precision",
        &["", "`f32` product", "`f64` over `f32`", "`f32` inverse", "`f64` over `f32`"],
    );
    macro_rules! compare {
        ($($module:ident)*) => {$({
            let [double, single] = race_equals(1e-5, [ours!($module, f64, |a, b| a * b), ours!($module, f32, |a, b| a * b)]);
            let inverses = race_equals(1e-2, [ours!($module, f64, |a, _| a.inverse()), ours!($module, f32, |a, _| a.inverse())]);
            let cells = [time(single), ratio(double / single), time(inverses[1]), ratio(inverses[0] / inverses[1])];
            row(crate::ours::$module::SIGNATURE, cells);
        })*};
    }
    compare!(cl4_1 cl6_0 cl8_0 cl10_0 cl6_6);

    let native = native_times();
    heading(
        "Against `geometric_algebra`, built for the native CPU",
        &["", "`f32` product", "Theirs", "Ratio"],
    );
    let own = [ours!(cl3_0_1, f32, |a, b| a * b), ours!(cl4_0, f32, |a, b| a * b)];
    own.iter()
        .zip(pga::products())
        .for_each(|(own, theirs)| assert_agree(theirs.results(), own.results(), 1e-5));
    for ((name, own), theirs) in ["Cl(3,0,1)", "Cl(4,0)"].into_iter().zip(race(own)).zip(native) {
        row(name, [time(own), time(theirs), ratio(theirs / own)]);
    }
}
