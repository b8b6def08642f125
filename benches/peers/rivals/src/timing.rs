//! Times operations side by side, after checking that they agree.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// An operation with its inputs, ready to run.
pub struct Timed {
    pass: Box<dyn FnMut()>,
    /// The operations in one pass.
    count: usize,
    /// The numbers that a pass computes.
    results: Vec<f64>,
}

impl Timed {
    /// Applies `operation` to each input, and stores each output. `read` gives an output's numbers.
    pub fn each<I: 'static, O: 'static>(
        inputs: Vec<I>,
        operation: impl Fn(&I) -> O + 'static,
        read: impl Fn(&O) -> Vec<f64>,
    ) -> Self {
        let mut outputs: Vec<O> = inputs.iter().map(&operation).collect();
        let (count, results) = (inputs.len(), outputs.iter().flat_map(read).collect());
        Self::whole(count, results, move || {
            for (input, output) in inputs.iter().zip(black_box(&mut outputs)) {
                // Hiding each address keeps the compiler from vectorising across elements.
                *output = operation(black_box(input));
            }
        })
    }

    /// A pass that does `count` operations by itself, and whose first run gave `results`.
    pub fn whole(count: usize, results: Vec<f64>, pass: impl FnMut() + 'static) -> Self {
        Self { pass: Box::new(pass), count, results }
    }

    /// The numbers that a pass computes.
    pub fn results(&self) -> &[f64] {
        &self.results
    }

    fn nanoseconds(&mut self, passes: u32) -> f64 {
        let start = Instant::now();
        (0..passes).for_each(|_| (self.pass)());
        start.elapsed().as_secs_f64() * 1e9 / (f64::from(passes) * self.count as f64)
    }
}

/// The least time of each operation, in nanoseconds, over many short samples taken in turn.
pub fn race<const N: usize>(mut runners: [Timed; N]) -> [f64; N] {
    race_all(&mut runners).try_into().expect("a time for each")
}

/// As [`race`], for any number of them.
pub fn race_all(runners: &mut [Timed]) -> Vec<f64> {
    const SAMPLE_NANOSECONDS: f64 = 5e5;
    const DURATION: Duration = Duration::from_millis(200);
    let passes = runners.iter_mut().map(|runner| {
        let pass = runner.nanoseconds(1).min(runner.nanoseconds(1)) * runner.count as f64;
        (SAMPLE_NANOSECONDS / pass).ceil() as u32
    });
    let passes: Vec<_> = passes.collect();
    let (start, mut best, mut rounds) = (Instant::now(), vec![f64::INFINITY; runners.len()], 0);
    while rounds < 5 || start.elapsed() < DURATION * runners.len() as u32 {
        for ((runner, passes), best) in runners.iter_mut().zip(&passes).zip(&mut best) {
            *best = best.min(runner.nanoseconds(*passes));
        }
        rounds += 1;
    }
    best
}

/// As [`race`], for operations that must give the same numbers. No wrong result is timed.
pub fn race_equals<const N: usize>(tolerance: f64, runners: [Timed; N]) -> [f64; N] {
    runners.iter().for_each(|runner| assert_agree(runner.results(), runners[0].results(), tolerance));
    race(runners)
}

/// Checks the largest difference against the largest expected number.
pub fn assert_agree(found: &[f64], expected: &[f64], tolerance: f64) {
    let bound = tolerance * expected.iter().fold(0.0, |largest, value| value.abs().max(largest));
    let agree = found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() <= bound);
    assert!(agree && found.len() == expected.len() && !found.is_empty(), "the results differ");
}

/// Seeded pairs of dense operands with `len` coefficients each, as many as fit the first-level cache.
///
/// The coefficients are uniform in (-1, 1), and exact in `f32`.
pub fn operands<M>(len: usize, make: impl Fn(&[f64]) -> M) -> Vec<[M; 2]> {
    let mut rng = fastrand::Rng::with_seed(len as u64);
    let mut dense = || make(&(0..len).map(|_| f64::from(2.0 * rng.f32() - 1.0)).collect::<Vec<_>>());
    (0..(1024 / len).clamp(2, 128)).map(|_| [dense(), dense()]).collect()
}
