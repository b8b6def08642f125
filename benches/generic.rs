//! Generated types against the generic path, on dense `f64`. Each result is checked before it is timed.

#![allow(missing_docs, reason = "criterion's macros declare the public items")]

use std::hint::black_box;

use clifford_kit::clifford;
use clifford_kit::generic::Algebra;
use criterion::{Criterion, criterion_group, criterion_main};

fn assert_agree(generated: &[f64], generic: &[f64]) {
    let bound = 1e-10 * generic.iter().fold(0.0, |largest, value| value.abs().max(largest));
    assert!(generated.iter().zip(generic).all(|(generated, generic)| (generated - generic).abs() <= bound));
}

macro_rules! compare {
    ($($name:ident($p:literal, $q:literal, $r:literal))*) => {
        $(fn $name(criterion: &mut Criterion) {
            clifford!($p, $q, $r, name = M);
            let mut rng = fastrand::Rng::with_seed(1);
            let generated = [(); 2].map(|()| M::from_fn(|_| 2.0 * rng.f64() - 1.0));
            let generic = generated.map(|element| Algebra::from(m::SIGNATURE).from_fn(|mask| element[mask]));
            compare!(@time criterion, generated, generic, "product", |a, b| a * b, |out| out.as_slice());
            compare!(@time criterion, generated, generic, "inverse", |a, _| a.inverse(), |out| out.as_ref().unwrap().as_slice());
            compare!(@time criterion, generated, generic, "determinant", |a, _| a.determinant(), |out| &[out]);
        })*

        criterion_group!(benches, $($name),*);
    };
    (@time $criterion:ident, $generated:ident, $generic:ident, $name:literal,
        |$a:ident, $b:pat_param| $operation:expr, |$out:ident| $numbers:expr) => {{
        let generated = || { let [$a, $b] = black_box(&$generated); $operation };
        let generic = || { let [$a, $b] = black_box(&$generic); $operation };
        let $out = generated();
        let found: Vec<f64> = Vec::from($numbers);
        let $out = generic();
        assert_agree(&found, $numbers);
        let mut group = $criterion.benchmark_group(format!("{} {}", m::SIGNATURE, $name));
        group.bench_function("generated", |bencher| bencher.iter(generated));
        group.bench_function("generic", |bencher| bencher.iter(generic));
    }};
}

compare!(space(3, 0, 0) spacetime(1, 3, 0) projective(3, 0, 1) conformal(4, 1, 0) six(6, 0, 0) eight(8, 0, 0));
criterion_main!(benches);
