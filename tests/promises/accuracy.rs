//! The contract of `inverse`, on generated types and on the generic path.

use clifford_kit::generic::{Algebra, Multivector};
use clifford_kit::{Error, Signature};
use fastrand::Rng;

use crate::algebras::{doubles, rows, singles};
use crate::common::{dense, norm, relative_error};
use crate::subjects::find;

type Invert<T> = Box<dyn Fn(&[T]) -> Result<Vec<T>, Error>>;

/// One way to invert, in `f64` at both ends.
struct Path {
    name: String,
    signature: Signature,
    epsilon: f64,
    invert: Invert<f64>,
}

impl Path {
    fn is_single(&self) -> bool {
        self.epsilon > f64::EPSILON
    }

    /// The nearest input that the scalar holds.
    fn round(&self, element: &Multivector<f64>) -> Vec<f64> {
        element.map(|value| if self.is_single() { f64::from(value as f32) } else { value }).into_vec()
    }
}

/// The generated type and the generic path, each in both precisions.
fn paths(signature: Signature) -> [Path; 4] {
    let algebra = Algebra::from(signature);
    let (double, single) = (find(&doubles(), signature).inverse, find(&singles(), signature).inverse);
    let in_double = |name, invert: Invert<f64>| Path {
        name: format!("{name} f64 {signature}"),
        signature,
        epsilon: f64::EPSILON,
        invert,
    };
    let in_single = |name, invert: Invert<f32>| Path {
        name: format!("{name} f32 {signature}"),
        signature,
        epsilon: f32::EPSILON.into(),
        invert: Box::new(move |a| {
            let narrow: Vec<f32> = a.iter().map(|value| *value as f32).collect();
            Ok(invert(&narrow)?.into_iter().map(f64::from).collect())
        }),
    };
    [
        in_double("generated", Box::new(double)),
        in_double("generic", Box::new(move |a| Ok(algebra.multivector(a.to_vec())?.inverse()?.into_vec()))),
        in_single("generated", Box::new(single)),
        in_single("generic", Box::new(move |a| Ok(algebra.multivector(a.to_vec())?.inverse()?.into_vec()))),
    ]
}

fn all_paths(largest: usize) -> impl Iterator<Item = Path> {
    let signatures = doubles().into_iter().map(|subject| subject.signature);
    signatures.filter(move |signature| signature.dimension() <= largest).flat_map(paths)
}

#[test]
fn the_reference_inverses_are_met_at_every_scale() {
    let mut worst = 0.0_f64;
    for row in rows("inverses") {
        let is_single = row.0["scalar"] == "f32";
        for path in paths(row.algebra().signature()).iter().filter(|path| path.is_single() == is_single) {
            let exponent = if is_single { 80 } else { 800 };
            for scale in [0, exponent, -exponent].map(|exponent| 2.0_f64.powi(exponent)) {
                let found = (path.invert)((row.element::<f64>("a") * scale).as_slice());
                let Some(expected) = row.try_element::<f64>("inverse") else {
                    assert_eq!(found, Err(Error::Singular), "{}", path.name);
                    continue;
                };
                let found = found.unwrap_or_else(|error| panic!("{}, {}: {error}", path.name, row.0["kind"]));
                let bound = row.0["condition"].as_f64().unwrap() * path.epsilon;
                let ratio = relative_error(&found, (expected / scale).as_slice()) / bound;
                assert!(ratio <= 32.0, "{}, {}: {ratio} κε", path.name, row.0["kind"]);
                worst = worst.max(ratio);
            }
        }
    }
    println!("the worst error on the reference vectors is {worst:.2} κε");
}

/// Calls `visit` with the masks, the product's mask and the signed left coefficient of each term of a·b.
fn for_each_term(signature: Signature, a: &[f64], mut visit: impl FnMut(usize, usize, f64)) {
    for (left, value) in a.iter().enumerate().filter(|(_, value)| **value != 0.0) {
        for right in 0..a.len() {
            visit(right, left ^ right, f64::from(signature.product_sign(left, right)) * value);
        }
    }
}

/// A lower bound on the 2-norm of multiplication by `a`, by the power method.
fn operator_norm(signature: Signature, a: &[f64]) -> f64 {
    let mut vector: Vec<f64> = (0..a.len()).map(|mask| 1.0 / (1 + mask * mask % 7) as f64).collect();
    let mut bound = norm(a);
    for _ in 0..if signature.dimension() <= 6 { 3 } else { 0 } {
        let (mut image, mut back) = (vec![0.0; a.len()], vec![0.0; a.len()]);
        for_each_term(signature, a, |from, to, entry| image[to] += entry * vector[from]);
        for_each_term(signature, a, |from, to, entry| back[from] += entry * image[to]);
        bound = bound.max(norm(&back) / norm(&image));
        let length = norm(&back);
        vector = back.iter().map(|value| value / length).collect();
    }
    bound
}

/// The relative error of `x` as the inverse of `a`, from a residual in twice the precision.
fn true_error(signature: Signature, a: &[f64], x: &[f64]) -> f64 {
    let (mut high, mut low) = (vec![0.0; a.len()], vec![0.0; a.len()]);
    high[0] = -1.0;
    for_each_term(signature, a, |from, to, entry| {
        let term = entry * x[from];
        let sum = high[to] + term;
        let share = sum - high[to];
        low[to] += entry.mul_add(x[from], -term) + ((high[to] - (sum - share)) + (term - share));
        high[to] = sum;
    });
    let algebra = Algebra::from(signature);
    let error = algebra.from_fn(|mask| x[mask]) * algebra.from_fn(|mask| high[mask] + low[mask]);
    norm(error.as_slice()) / norm(x)
}

/// The blades that square to 1, other than 1 itself.
fn involutions(signature: Signature) -> Vec<usize> {
    (1..signature.blade_count()).filter(|&mask| signature.product_sign(mask, mask) == 1).collect()
}

/// An element of a kind on which one of the fast formulas cancels or a pivoted factor grows.
pub fn hard_element(kind: usize, algebra: Algebra, digits: f64, rng: &mut Rng) -> Multivector<f64> {
    let (signature, involutions) = (algebra.signature(), involutions(algebra.signature()));
    let nearly_singular = |rng: &mut Rng, digits: f64| match rng.choice(&involutions) {
        Some(&mask) => algebra.blade::<f64>(mask) * (1.0 - 0.1_f64.powf(digits * rng.f64())) + 1.0,
        None => algebra.one(),
    };
    let versor = |rng: &mut Rng| {
        (0..=signature.dimension()).fold(algebra.one(), |all, _| (dense(algebra, rng).grade(1) + 1e-3) * all)
    };
    let is_null = |mask: usize| signature.product_sign(mask, mask) == 0;
    match kind {
        0 => dense(algebra, rng),
        1 => versor(rng),
        2 => nearly_singular(rng, digits),
        3 => dense(algebra, rng) * nearly_singular(rng, digits) * dense(algebra, rng),
        4 => {
            versor(rng)
                * nearly_singular(rng, digits / 2.0)
                * nearly_singular(rng, digits / 2.0)
                * versor(rng)
        }
        5 => nearly_singular(rng, digits / 2.0) + dense(algebra, rng) * 0.1_f64.powf(digits * rng.f64()),
        6 => algebra.from_fn(|_| if rng.bool() { 1.0 } else { -1.0 } * 0.1_f64.powf(4.0 * rng.f64())),
        _ => {
            let (body, size) =
                (nearly_singular(rng, digits / 3.0), 10.0_f64.powf(digits * (rng.f64() - 0.7) / 2.0));
            let nulls = algebra.from_fn(|mask| if is_null(mask) { size * (rng.f64() - 0.5) } else { 0.0 });
            if rng.bool() { &body * (nulls + 1.0) } else { body + nulls }
        }
    }
}

/// The worst error of 8·`rounds` inputs, in units of κ·ε.
///
/// The kinds take turns, and an input that is too ill-conditioned for the contract does not count.
fn sweep(path: &Path, rounds: usize, rng: &mut Rng) -> f64 {
    let (signature, wanted) = (path.signature, 8 * rounds);
    let (mut worst, mut checked) = (0.0_f64, 0);
    for kind in (0..8).cycle().take(8 * wanted) {
        if checked == wanted {
            break;
        }
        let a =
            path.round(&hard_element(kind, signature.into(), if path.is_single() { 3.5 } else { 12.0 }, rng));
        let Ok(pivoted) = Algebra::from(signature).from_fn(|mask| a[mask]).inverse() else { continue };
        let bound =
            operator_norm(signature, &a) * operator_norm(signature, pivoted.as_slice()) * path.epsilon;
        if bound <= 1e-3 {
            let x = (path.invert)(&a).unwrap_or_else(|error| panic!("{}, kind {kind}: {error}", path.name));
            let ratio = true_error(signature, &a, &x) / bound;
            assert!(ratio <= 32.0, "{}, kind {kind}: {ratio} κε for {a:?}", path.name);
            (worst, checked) = (worst.max(ratio), checked + 1);
        }
    }
    assert_eq!(checked, wanted, "{}: too few inputs were within the contract", path.name);
    worst
}

#[test]
fn hard_inputs_meet_the_contract() {
    let mut rng = Rng::with_seed(4);
    for path in all_paths(8) {
        sweep(&path, if path.signature.dimension() <= 4 { 8 } else { 1 }, &mut rng);
    }
}

#[test]
fn hard_inputs_meet_the_contract_in_lanes() {
    macro_rules! in_lanes {
        ($(($p:literal, $q:literal, $T:ident))*) => {[$({
            clifford_kit::clifford!($p, $q, name = M, scalar = $T);
            let invert = |a: &[f64]| {
                let (a, mut out, mut failure) = ([M::from_fn(|mask| a[mask] as $T); 16], [M::ZERO; 16], Ok(()));
                M::inverse_slice_with(&a, &mut out, |_, error| failure = Err(error))?;
                failure.map(|()| out[5].map(f64::from).as_slice().to_vec())
            };
            let name = format!("lanes {} {}", stringify!($T), m::SIGNATURE);
            Path { name, signature: m::SIGNATURE, epsilon: $T::EPSILON.into(), invert: Box::new(invert) }
        }),*]};
    }
    let mut rng = Rng::with_seed(19);
    // Complex entries, quaternions in two blocks, and the largest side.
    for path in in_lanes!((4, 1, f32)(5, 0, f64)(3, 3, f64)) {
        println!(
            "{:>32}: {:.2} κε",
            path.name,
            sweep(&path, if cfg!(debug_assertions) { 2 } else { 200 }, &mut rng)
        );
        expect_singular_refused(&path, &mut rng);
    }
}

#[test]
#[ignore = "slow unless optimised: cargo test --release --test promises -- --ignored --nocapture"]
fn many_hard_inputs_meet_the_contract() {
    let mut rng = Rng::with_seed(5);
    for path in all_paths(12) {
        let rounds =
            [2000, 2000, 2000, 2000, 2000, 500, 200, 100, 40, 10, 3, 1, 1][path.signature.dimension()];
        println!("{:>32}: {:.2} κε", path.name, sweep(&path, rounds, &mut rng));
    }
}

fn expect_singular_refused(path: &Path, rng: &mut Rng) {
    let algebra = Algebra::from(path.signature);
    let zero = vec![0.0; path.signature.blade_count()];
    assert_eq!((path.invert)(&zero), Err(Error::Singular), "{}", path.name);
    for mask in rng.choose_multiple(involutions(path.signature), 3) {
        let [left, right] = [(); 2].map(|()| crate::common::integers::<f64>(algebra, 9, rng));
        let singular = left * (algebra.blade::<f64>(mask) + 1.0) * right;
        assert_eq!((path.invert)(singular.as_slice()), Err(Error::Singular), "{}", path.name);
    }
}

#[test]
fn exactly_singular_inputs_are_refused() {
    let mut rng = Rng::with_seed(6);
    all_paths(8).for_each(|path| expect_singular_refused(&path, &mut rng));
}

#[test]
fn input_that_is_not_finite_and_results_out_of_range_are_named() {
    let mut rng = Rng::with_seed(7);
    for path in all_paths(9) {
        let algebra = Algebra::from(path.signature);
        for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            let mut a = dense(algebra, &mut rng).into_vec();
            let mask = rng.usize(..a.len());
            a[mask] = bad;
            assert_eq!((path.invert)(&a), Err(Error::NotFinite), "{}", path.name);
        }
        let tiny = algebra.scalar(if path.is_single() { 1e-42 } else { 1e-320 });
        assert_eq!((path.invert)(tiny.as_slice()), Err(Error::Overflow), "{}", path.name);
    }
}

#[test]
fn only_the_body_decides_singularity() {
    for path in all_paths(9).filter(|path| path.signature.r() > 0) {
        let algebra = Algebra::from(path.signature);
        let null = algebra.pseudoscalar::<f64>() * 1e9;
        let x = (path.invert)((&null + 1.0).as_slice()).unwrap();
        assert_eq!(x, (1.0 - &null).as_slice(), "{}", path.name);
        assert_eq!((path.invert)(null.as_slice()), Err(Error::Singular), "{}", path.name);
    }
}

#[test]
fn float_invariants_are_sound_near_and_at_singular_input() {
    let mut rng = Rng::with_seed(8);
    for subject in doubles().iter().filter(|subject| (2..=7).contains(&subject.signature.dimension())) {
        let (signature, algebra) = (subject.signature, Algebra::from(subject.signature));
        let Some(&mask) = rng.choice(&involutions(signature)) else { continue };
        for weight in [999.0, 1000.0] {
            // Every eigenvalue is 1999 or 1, or else 2000 or 0.
            let a = algebra.blade::<f64>(mask) * weight + 1000.0;
            let exact = a.map(|value| num_bigint::BigInt::from(value as i64));
            let float = |value: num_bigint::BigInt| value.to_string().parse::<f64>().unwrap();
            let coefficients = (subject.coefficients)(a.as_slice()).unwrap();
            let adjugate = (subject.adjugate)(a.as_slice()).unwrap();
            let bound = 32.0 * 2000.0 * f64::EPSILON;
            for (found, expected) in coefficients.iter().zip(exact.characteristic_coefficients()) {
                assert!(relative_error(&[*found], &[float(expected)]) <= bound, "{signature}");
            }
            assert!(
                relative_error(&adjugate, exact.adjugate().map(float).as_slice()) <= bound,
                "{signature}"
            );
            let determinant = (subject.determinant)(a.as_slice()).unwrap();
            assert!(relative_error(&[determinant], &[float(exact.determinant())]) <= bound, "{signature}");
        }
    }
}
