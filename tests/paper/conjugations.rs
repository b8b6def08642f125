//! Section 2: conjugations, projections and their commutation rules.

use clifford_kit::generic::{Algebra, Multivector};
use clifford_kit::{Error, Scalar};

use crate::notation::{Element, assert_identity, beside, common_value, evaluate, samples};
use crate::prime_field::{Large, Modulo};

/// U under each △ⱼ for which `set` has bit j − 1.
fn superposition<T: Scalar>(u: &Multivector<T>, set: usize) -> Multivector<T> {
    (1..=5).filter(|j| set >> (j - 1) & 1 == 1).fold(u.clone(), |u, j| u.special_conjugation(j))
}

/// One blade of each grade.
fn staircase(dimension: usize) -> Multivector<i32> {
    Algebra::new(dimension, 0, 0).unwrap().from_fn(|mask| i32::from((mask + 1).is_power_of_two()))
}

#[test]
fn scalar_and_central_parts_are_cyclic() {
    assert_identity(0..=7, "(Ua). = (aU).");
    for u in samples(0..=7) {
        let (v, w) = (beside(&u), beside(&beside(&u)));
        assert_eq!((&u * &v).center_part(), (&v * &u).center_part());
        assert_eq!((&u * &v * &w).center_part(), (&w * &u * &v).center_part());
        assert_eq!((v.inverse().unwrap() * &u * &v).center_part(), u.center_part());
        assert_eq!(u.center_part() * &v, &v * u.center_part());
    }
}

#[test]
fn conjugations_are_commuting_involutions() {
    for chain in ["U = U^^ = U~~ = U'' = U__", "C = U^~ = U~^", "U'^ = U^'", "U'~ = U~'", "U'_ = U_'"] {
        assert_identity(0..=8, chain);
    }
    for u in samples(0..=8) {
        for k in 0..10 {
            assert_eq!(u.grade_negation(k), &u - u.grade(k) - u.grade(k));
        }
    }
}

#[test]
fn classical_conjugations_respect_products() {
    for chain in ["(Ua)^ = Ga^", "(Ua)~ = a~R", "(Ua)^~ = a^~C"] {
        assert_identity(0..=7, chain);
    }
    let u = &samples(4..=4)[0];
    assert_ne!(evaluate("(UU)'", u), evaluate("U'U'", u));
}

#[test]
fn quaternion_types_are_sums_of_conjugates() {
    for u in samples(0..=9) {
        for (k, formula) in ["U+G+R+C", "U-G+R-C", "U+G-R-C", "U-G-R+C"].into_iter().enumerate() {
            assert_eq!(u.quaternion_type(k) * Large::from_i32(4), evaluate(formula, &u));
            assert_eq!(u.quaternion_type(k), u.grade(k) + u.grade(k + 4) + u.grade(k + 8));
        }
    }
}

#[test]
fn quaternion_types_grade_commutators_and_anticommutators() {
    let commutators = [[2, 3, 0, 1], [3, 2, 1, 0], [0, 1, 2, 3], [1, 0, 3, 2]];
    let anticommutators = [[0, 1, 2, 3], [1, 0, 3, 2], [2, 3, 0, 1], [3, 2, 1, 0]];
    for u in samples(1..=8) {
        for (j, k) in (0..4).flat_map(|j| (0..4).map(move |k| (j, k))) {
            let (a, b) = (u.quaternion_type(j), beside(&u).quaternion_type(k));
            let (minus, plus) = (&a * &b - &b * &a, &a * &b + &b * &a);
            assert_eq!(minus.quaternion_type(commutators[j][k]), minus);
            assert_eq!(plus.quaternion_type(anticommutators[j][k]), plus);
        }
    }
}

#[test]
fn special_conjugations_follow_binomial_coefficients() {
    let binomial =
        |k: usize, i: usize| (0..i).fold(1, |value, step| value * k.saturating_sub(step) / (step + 1));
    let u = staircase(17);
    for j in 1..=7 {
        let image = u.special_conjugation(j);
        for k in 0..=17 {
            assert_eq!(image[(1 << k) - 1], [1, -1][binomial(k, 1 << (j - 1)) % 2], "j = {j}, k = {k}");
        }
    }
    assert_eq!(u.special_conjugation(1), u.grade_involution());
    assert_eq!(u.special_conjugation(2), u.reverse());
}

#[test]
fn table_1() {
    let table = "++++++++++++++++ +-+-+-+-+-+-+-+- ++--++--++--++-- +--++--++--++--+
                 ++++----++++---- +-+--+-++-+--+-+ ++----++++----++ +--+-++-+--+-++-
                 ++++++++-------- +-+-+-+--+-+-+-+ ++--++----++--++ +--++--+-++--++-
                 ++++--------++++ +-+--+-+-+-++-+- ++----++--++++-- +--+-++--++-+--+";
    let u = staircase(15);
    for (set, row) in table.split_whitespace().enumerate() {
        let image = superposition(&u, set);
        let signs: String = (0..16).map(|k| if image[(1 << k) - 1] > 0 { '+' } else { '-' }).collect();
        assert_eq!(signs, row);
    }
}

fn sum_of_superpositions(u: &Element) -> (Element, Large) {
    let count = 2 << u.algebra().signature().dimension().ilog2();
    ((1..count).fold(u.clone(), |sum, set| sum + superposition(u, set)), Large::from_i32(count as i32))
}

#[test]
fn scalar_part_through_conjugations() {
    for u in samples(1..=9) {
        let (sum, count) = sum_of_superpositions(&u);
        assert_eq!(sum / count, u.grade(0));
        assert_eq!(u.scalar_part_by_conjugations(), Ok(u.grade(0)));
    }
    assert_eq!(staircase(16).scalar_part_by_conjugations(), Ok(staircase(16).grade(0)));
    assert_identity(1..=1, "2U. = U+G");
    assert_identity(2..=3, "4U. = U+G+R+C");
    assert_identity(4..=7, "8U. = U+G+R+C+U'+G'+R'+C'");
    assert_identity(2..=2, "2U. = U+C = G+R");
    assert_identity(4..=6, "4U. = U+C+G'+R' = G+R+U'+C'");
    assert_identity(4..=5, "4U. = U+G+R'+C' = R+C+U'+G'");
    assert_identity(4..=4, "4U. = U+R+G'+C' = G+C+U'+R'");
}

#[test]
fn centre_through_conjugations() {
    for (n, formula) in [(3, "(U+C)/2"), (5, "(U+R+G'+C')/4"), (7, "(U+C+G'+R')/4")] {
        for u in samples(n..=n) {
            assert_eq!(evaluate(formula, &u), u.grade(0) + u.grade(n));
        }
    }
    for u in samples(0..=13) {
        assert_eq!(u.center_part_by_conjugations(), Ok(u.center_part()));
    }
}

#[test]
fn bar_through_conjugations() {
    for u in samples(1..=9) {
        let (sum, count) = sum_of_superpositions(&u);
        assert_eq!((&sum + &sum) / count - &u, u.bar());
        assert_eq!(u.bar_by_conjugations(), Ok(u.bar()));
    }
    assert_identity(0..=9, "U_ = 2U.-U");
    assert_identity(1..=1, "U_ = G");
    assert_identity(2..=3, "2U_ = G+R+C-U");
    assert_identity(4..=7, "4U_ = G+R+C+U'+G'+R'+C'-3U");
    assert_identity(2..=2, "U_ = C");
    assert_identity(4..=6, "2U_ = G'+R'+C-U");
    assert_identity(4..=5, "2U_ = G+R'+C'-U");
    assert_identity(4..=4, "2U_ = G'+R+C'-U");
}

#[test]
fn means_of_conjugates_keep_the_whole_range() {
    let algebra = Algebra::new(3, 2, 0).unwrap();
    let (whole, float) = (algebra.from_fn(|_| i64::MAX), algebra.from_fn(|_| f32::MAX));
    assert_eq!(whole.bar_by_conjugations(), Ok(whole.bar()));
    assert_eq!(float.bar_by_conjugations(), Ok(float.bar()));
    assert_eq!(whole.center_part_by_conjugations(), Ok(whole.center_part()));
    assert_eq!(algebra.from_fn(|_| i64::MIN).bar_by_conjugations(), Err(Error::Overflow));
    assert_eq!(algebra.one::<Modulo<2>>().scalar_part_by_conjugations(), Err(Error::SmallCharacteristic));
}

#[test]
fn triangle_commutes_past_conjugates() {
    for chain in ["U(RG)' = (GR)'U", "G(CU)' = (UC)'G", "R(UC)' = (CU)'R", "C(GR)' = (RG)'C"] {
        assert_identity(0..=7, chain);
    }
    for chain in ["U(CG)' = (GC)'U", "G(RU)' = (UR)'G", "R(GC)' = (CG)'R", "C(UR)' = (RU)'C"] {
        assert_identity(0..=5, chain);
    }
    // The bounds on n are sharp.
    for (n, difference) in [(8, "U(RG)' - (GR)'U"), (6, "U(CG)' - (GC)'U")] {
        let u = &samples(n..=n)[0];
        assert_ne!(common_value(difference, u, &[]), u.algebra().zero());
    }
}

#[test]
fn bar_commutes_past_products() {
    assert_identity(0..=8, "(Ua)_U = U(aU)_");
    assert_identity(0..=8, "U_U = UU_");
}
