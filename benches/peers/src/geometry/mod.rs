//! Rotors and motors against the quaternions and isometries of `glam`, `nalgebra` and `ultraviolet`.
//!
//! Each is timed as a program would run it: `out[i] = f(a[i], b[i])`, in a loop that the compiler may vectorise.

#[macro_use]
mod operands;
mod batches;
mod single;

use std::hint::black_box;

use rivals::timing::{Timed, assert_agree, race_all};

use self::operands::Numbers;

pub fn run() {
    single::run();
    batches::run();
}

/// Runs `fill` again and again on one output.
fn filling<O: Numbers + 'static>(count: usize, mut out: O, fill: impl Fn(&mut O) + 'static) -> Timed {
    fill(&mut out);
    Timed::whole(count, out.numbers(), move || fill(black_box(&mut out)))
}

/// The loop over an operation. It is the only caller of that, which the compiler is therefore free to inline.
fn each<A: Copy, B: Copy, O: Numbers + Clone + Default + 'static>(
    a: &'static [A],
    b: &'static [B],
    operation: impl Fn(A, B) -> O + 'static,
) -> Timed {
    #[inline(never)]
    fn pass<A: Copy, B: Copy, O>(a: &[A], b: &[B], out: &mut [O], operation: &impl Fn(A, B) -> O) {
        for ((slot, a), b) in out.iter_mut().zip(a).zip(b) {
            *slot = operation(*a, *b);
        }
    }
    filling(a.len(), vec![O::default(); a.len()], move |out| pass(a, b, out, &operation))
}

/// The times of our forms of one operation, and the name and the time of its best peer.
struct Outcome<const OURS: usize> {
    ours: [f64; OURS],
    peer: &'static str,
    theirs: f64,
}

/// Times them, if all agree to within half of the digits. The peers' slerps are no more accurate than that.
fn contest<const OURS: usize>(
    epsilon: f64,
    ours: [Timed; OURS],
    peers: Vec<(&'static str, Timed)>,
) -> Outcome<OURS> {
    let (names, peers): (Vec<_>, Vec<_>) = peers.into_iter().unzip();
    let mut all: Vec<_> = ours.into_iter().chain(peers).collect();
    all.iter().for_each(|timed| assert_agree(timed.results(), all[0].results(), epsilon.sqrt()));
    let times = race_all(&mut all);
    let peers = names.into_iter().zip(times[OURS..].iter().copied());
    let (peer, theirs) = peers.min_by(|a, b| a.1.total_cmp(&b.1)).expect("a peer");
    Outcome { ours: std::array::from_fn(|index| times[index]), peer, theirs }
}
