//! The geometric models. Each is an items block, written in the public API as a user's would be.
//!
//! The other files of this folder are not modules, but the text of those blocks. A block sees the algebra's types
//! and the runtime's public names. Its formulas number the generators in the default way, but fields follow the
//! user's `first_index`, so its plain Rust names no blade. It must be Rust of every edition from 2018.
//!
//! The files of `kernels/` are read only for shaders, which cannot call the runtime, so they are fused throughout.

use clifford_kit_core::Signature;
use proc_macro2::TokenStream;

use crate::items::Shipped;

macro_rules! files {
    ($($name:ident),*) => { &[$(include_str!(concat!(stringify!($name), ".rs"))),*] };
}

const COMMON: &[&str] = files![rigid, coordinates];
const PROJECTIVE: &[&str] = files![points, flats, motors, alignment, matrices, clouds, steps];

/// Each model's metric, its own file, and those that it shares. The shared ones need its `D` and `AXES`.
const MODELS: &[(&[i8], &[&[&str]])] = &[
    (&[1, 1, 1], &[files![rotations, turns, attitude, matrices], COMMON]),
    (&[0, 1, 1], &[files![projective_plane], PROJECTIVE, COMMON]),
    (&[0, 1, 1, 1], &[files![projective_space, screws, turns, attitude, principal_axes], PROJECTIVE, COMMON]),
    (
        &[1, 1, 1, 1, -1],
        &[files![conformal_space, rounds, shapes, round_fits, turns, principal_axes, clouds, steps], COMMON],
    ),
];

/// The model that a metric stands for, if there is one.
pub fn block(signature: Signature) -> Option<Shipped> {
    let (_, files) = MODELS.iter().find(|(metric, _)| signature.metric().eq(metric.iter().copied()))?;
    Some(Shipped { module: "model", tokens: tokens(files.concat()) })
}

/// The kernels that a shader can include, for an algebra with rotors. They continue its model's block.
#[cfg(feature = "source")]
pub fn kernels(signature: Signature) -> TokenStream {
    let (metric, p, q): (Vec<_>, _, _) = (signature.metric().collect(), signature.p(), signature.q());
    let (is_small, turns_in_one_plane) = (signature.dimension() <= 5, p.min(q) == 0 && p + q <= 3);
    let files = [
        (include_str!("kernels/compose.rs"), signature.dimension() <= 7),
        (include_str!("kernels/transform.rs"), true),
        (include_str!("kernels/study.rs"), is_small),
        (include_str!("kernels/screws.rs"), is_small && turns_in_one_plane),
        (include_str!("kernels/doubling.rs"), is_small && !turns_in_one_plane),
        (include_str!("kernels/rotations.rs"), metric == [1, 1, 1]),
        (include_str!("kernels/motors.rs"), metric == [0, 1, 1] || metric == [0, 1, 1, 1]),
    ];
    tokens(files.into_iter().filter_map(|(text, applies)| applies.then_some(text)).collect())
}

fn tokens(files: Vec<&str>) -> TokenStream {
    files.iter().map(|text| text.parse::<TokenStream>().expect("a model is made of Rust tokens")).collect()
}
