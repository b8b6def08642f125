//! The profiles that people build in, against `release`.

use crate::apart::output_of;
use crate::table::{heading, ratio, row, time};

/// As the manifest names and defines them.
const PROFILES: [&str; 3] = ["release", "checked", "small"];

pub fn run() {
    let timed = |profile| {
        let output = output_of(&["--package", "profiles", "--profile", profile], "");
        let rows = output.lines().map(|line| line.split_once('\t').expect("a name and a time"));
        rows.map(|(name, time)| (name.to_owned(), time.parse().expect("a time"))).collect::<Vec<(_, f64)>>()
    };
    // Each runs in a process of its own, so they take turns.
    let rounds = [(); 3].map(|()| PROFILES.map(timed));
    let least = |profile: usize, index: usize| {
        rounds.iter().map(|round| round[profile][index].1).fold(f64::INFINITY, f64::min)
    };
    heading(
        "Profiles: the time over that of `release`",
        &["", "`release`", "`dev` at `opt-level = 3`", "`opt-level = \"s\"`"],
    );
    for (index, (name, _)) in rounds[0][0].iter().enumerate() {
        let release = least(0, index);
        row(name, [time(release), ratio(least(1, index) / release), ratio(least(2, index) / release)]);
    }
}
