//! Batches against a loop over the same elements, and on two cores against one.

use std::hint::black_box;

use clifford_kit::Soa;
use rivals::timing::{Timed, assert_agree, operands, race, race_equals};

use crate::ours::{Cl4_1, Numbers};
use crate::table::{heading, ratio, row, time};

/// A pass that overwrites `out`, which has `count` results.
fn batch<O: 'static>(
    count: usize,
    mut out: O,
    run: impl Fn(&mut O) + 'static,
    read: impl Fn(&O) -> Vec<f64>,
) -> Timed {
    run(&mut out);
    Timed::whole(count, read(&out), move || run(black_box(&mut out)))
}

pub fn run() {
    let columns = ["", "Product", "Determinant", "Inverse", "Inverse in a loop"];
    heading("A loop's time over a batch's: slices, and `Soa`", &columns);
    macro_rules! compare {
        ($($module:ident $T:ident;)*) => {$({
            type M = crate::ours::$module::Multivector<$T>;
            let signature = crate::ours::$module::SIGNATURE;
            let inputs = operands(signature.blade_count(), |values| M::from_fn(|mask| values[mask] as $T));
            let [a, b] = [0, 1].map(|side| &*inputs.iter().map(|pair| pair[side]).collect::<Vec<_>>().leak());
            let [tiled_a, tiled_b] = [a, b].map(|side| &*Box::leak(Box::new(side.iter().copied().collect::<Soa<M>>())));
            let (count, tolerance) = (a.len(), 1e5 * f64::from($T::EPSILON));
            let tiles = |out: &Soa<M>| out.iter().flat_map(|element| element.numbers()).collect();
            let times = [
                race_equals(tolerance, [
                    ours!($module, $T, |a, b| a * b),
                    batch(count, a.to_vec(), |out| M::product_slice(a, b, out).unwrap(), |out| out.numbers()),
                    batch(count, tiled_a.clone(), |out| tiled_a.product(tiled_b, out).unwrap(), tiles),
                ]),
                race_equals(tolerance, [
                    ours!($module, $T, |a, _| a.determinant()),
                    batch(count, vec![0.0; count], |out| M::determinant_slice(a, out).unwrap(), |out| out.numbers()),
                    batch(count, vec![0.0; count], |out| tiled_a.determinant(out).unwrap(), |out| out.numbers()),
                ]),
                race_equals(tolerance, [
                    ours!($module, $T, |a, _| a.inverse()),
                    batch(count, a.to_vec(), |out| M::inverse_slice(a, out).unwrap(), |out| out.numbers()),
                    batch(count, tiled_a.clone(), |out| tiled_a.inverse(out).unwrap(), tiles),
                ]),
            ];
            let cells = times.map(|[single, slice, soa]| format!("{}, {}", ratio(single / slice), ratio(single / soa)));
            row(format!("{signature} `{}`", stringify!($T)), cells.into_iter().chain([time(times[2][0])]));
        })*};
    }
    compare!(cl1_0 f64; cl2_0 f64; cl3_0 f64; cl3_0_1 f64; cl1_3 f64; cl3_0 f32; cl3_0_1 f32; cl4_1 f64; cl4_1 f32; cl6_0 f64;);

    on_all_cores();
}

/// `par_inverse_slice` against the serial form, beside what the cores give to work that shares nothing.
fn on_all_cores() {
    let pairs = operands(32, |values| Cl4_1::from_fn(|mask| values[mask]));
    let a = &*pairs.iter().flatten().copied().cycle().take(1 << 16).collect::<Vec<_>>().leak();
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let share = move || {
        let mut out = a[..64].to_vec();
        (0..a.len() / 64 / cores).for_each(|_| Cl4_1::inverse_slice(&a[..64], black_box(&mut out)).unwrap());
    };
    let timed = [
        batch(a.len(), a.to_vec(), |out| Cl4_1::inverse_slice(a, out).unwrap(), |out| out.numbers()),
        batch(a.len(), a.to_vec(), |out| Cl4_1::par_inverse_slice(a, out).unwrap(), |out| out.numbers()),
        Timed::whole(a.len(), Vec::new(), move || (0..cores).for_each(|_| share())),
        Timed::whole(a.len(), Vec::new(), move || {
            std::thread::scope(|scope| {
                (1..cores).for_each(|_| drop(scope.spawn(share)));
                share();
            });
        }),
    ];
    assert_agree(timed[1].results(), timed[0].results(), 0.0);
    let [serial, parallel, in_turn, at_once] = race(timed);
    println!(
        "\n`par_inverse_slice` on {} elements of Cl(4,1), {cores} cores: {} the serial speed. Threads that share \
         nothing and stay in the cache: {}.",
        a.len(),
        ratio(serial / parallel),
        ratio(in_turn / at_once)
    );
}
