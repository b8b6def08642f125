//! Products, dualities and outermorphisms, in metrics of any order.

use clifford_kit::Error;
use clifford_kit::generic::{Algebra, Multivector};
use fastrand::Rng;

use crate::common::{algebras, dense, integers, rows};
use crate::reference::{EPSILON, assert_near, cl, eighths, exact, plain_product, rounded, terms};

#[test]
fn products_match_the_vectors() {
    for row in rows("products") {
        let (a, b) = (row.element::<f64>("a"), row.element::<f64>("b"));
        let found = [
            ("outer", &a ^ &b),
            ("regressive", &a & &b),
            ("inner", &a | &b),
            ("left_contraction", a.left_contraction(&b)),
            ("right_contraction", a.right_contraction(&b)),
            ("right_complement", a.right_complement()),
            ("dual", a.dual()),
        ];
        for (name, found) in found {
            assert_eq!(found, row.element(name), "{name}");
        }
        assert_eq!(a.dual().undual(), a);
        assert_eq!(a.right_complement().left_complement(), a);
        assert_eq!(a.commutator(&b) * 2.0, &a * &b - &b * &a);
        assert_eq!(a.anticommutator(&b) * 2.0, &a * &b + &b * &a);
        assert_eq!(a.scalar_product(&b), (&a * &b).scalar_part());
        assert_eq!(a.norm_squared(), (a.reverse() * &a).scalar_part());
    }
}

#[test]
fn every_metric_in_every_order() {
    let mut rng = Rng::with_seed(1);
    let small = (0..=4).flat_map(|n| {
        (0..3_i32.pow(n)).map(move |code| (0..n).map(|k| (code / 3_i32.pow(k) % 3 - 1) as i8).collect())
    });
    let large = [
        vec![-1, 0, 1, 0, 1],
        vec![1, -1, 0, 1, -1, 0],
        vec![-1, 1, 1, 0, -1, 1, 1],
        vec![1, 0, -1, 1, -1, 1, 0, 1],
    ];
    for metric in small.chain(large) {
        let algebra = Algebra::from_metric(&metric).unwrap();
        let (a, b) =
            (eighths(algebra, &mut rng) + 2.0 * metric.len() as f64 + 2.0, eighths(algebra, &mut rng));
        assert_near(&(&a * &b), &plain_product(&a, &b), 8.0 * EPSILON);
        assert_near(&plain_product(&a, &a.inverse().unwrap()), &algebra.one(), 64.0 * EPSILON);
        assert_near(&a.ln().unwrap().exp(), &a, 256.0 * EPSILON);
        let x = a.solve_sylvester(&b, &a).unwrap();
        assert_near(&(plain_product(&a, &x) + plain_product(&x, &b)), &a, 64.0 * EPSILON);
        if metric.len() <= 6 {
            assert_near(&a.adjugate(), &exact(&a).adjugate().map(rounded), 64.0 * EPSILON);
        }
    }
    assert_eq!(Algebra::from_metric(&[1, 2]), Err(Error::InvalidMetric));
}

#[test]
fn sparse_products_keep_their_exact_zeros() {
    let mut rng = Rng::with_seed(2);
    let patterns: [fn(usize) -> bool; 4] = [
        |mask| mask.count_ones() % 2 == 0,
        |mask| mask.count_ones() == 3,
        |mask| mask & 4 == 0,
        |mask| mask & 1 == 1,
    ];
    for algebra in [cl(7, 0, 0), cl(4, 4, 0), cl(6, 1, 1), cl(5, 2, 2), cl(4, 5, 0)] {
        for (left, right) in [(0, 0), (1, 1), (0, 1), (2, 2), (3, 3), (2, 3)] {
            let [a, b] = [left, right]
                .map(|k| algebra.from_fn(|mask| if patterns[k](mask) { rng.f64() + 0.5 } else { 0.0 }));
            let (found, expected) = (&a * &b, plain_product(&a, &b));
            assert_near(&found, &expected, 32.0 * EPSILON);
            assert_eq!(found.map(|value| value == 0.0), expected.map(|value| value == 0.0));
        }
        let even = dense(algebra, &mut rng).even() / 32.0 + 1.0;
        for function in [even.inverse().unwrap(), even.exp(), even.ln().unwrap(), even.adjugate()] {
            assert_eq!(function.odd(), algebra.zero());
        }
    }
}

#[test]
fn norm_is_the_root_of_a_magnitude_at_any_scale() {
    let blade = terms(cl(3, 1, 0), &[(0b1001, 1.0), (0b1010, 1.0)]);
    assert_eq!(blade.norm_squared(), -2.0);
    for scale in [1.0, 2_f64.powi(900), 2_f64.powi(-900)] {
        assert_eq!((&blade * scale).norm(), 2_f64.sqrt() * scale);
    }
}

#[test]
fn an_outermorphism_wedges_the_images_of_the_generators() {
    let mut rng = Rng::with_seed(3);
    for algebra in (0..=6).flat_map(|n| algebras(n, n / 3).take(2)) {
        let n = algebra.signature().dimension();
        let map: Vec<Vec<i64>> = (0..n).map(|_| (0..n).map(|_| rng.i64(-4..=4)).collect()).collect();
        let image = |column: usize| {
            terms(algebra, &(0..n).map(|row| (1 << row, map[row][column])).collect::<Vec<_>>())
        };
        let full: Multivector<i64> = integers(algebra, 5, &mut rng);
        for u in [full.grade(2), full.odd(), algebra.zero(), full] {
            let blades = (0..1 << n).map(|mask: usize| {
                (0..n)
                    .filter(|bit| mask >> bit & 1 == 1)
                    .fold(algebra.scalar(u[mask]), |blade, bit| blade ^ image(bit))
            });
            assert_eq!(u.outermorphism(&map).ok(), blades.reduce(|sum, blade| sum + blade));
        }
    }
    let refused = cl(2, 0, 0).one::<f64>().outermorphism(&[vec![1.0, 0.0], vec![1.0]]);
    assert_eq!(refused, Err(Error::LengthMismatch { expected: 2, found: 1 }));
}
