//! Fixed-width integers and fractions give the true result or `Overflow`, in every profile.

use std::panic::catch_unwind;

use clifford_kit::generic::Multivector;
use clifford_kit::{Complex, Error};
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::Ratio;

use crate::common::{algebras, integers};
use crate::reference::{cl, terms};

/// Where `results` lists `solve_lyapunov`.
const LYAPUNOV: usize = 8;

macro_rules! results {
    ($u:expr, $v:expr) => {{
        let (u, v) = ($u, $v);
        let n = u.algebra().signature().dimension();
        let map: Vec<_> = (0..n).map(|row| &v.as_slice()[row..row + n]).collect();
        [
            u.checked_determinant().map(|determinant| vec![determinant]),
            u.checked_characteristic_coefficients(),
            u.checked_adjugate().map(Multivector::into_vec),
            u.checked_bell().map(|found| found.coefficients),
            u.checked_faddeev_leverrier().map(|found| vec![found.determinant]),
            u.explicit_characteristic().map(|found| found.coefficients),
            u.powi(3).map(Multivector::into_vec),
            u.solve_right(u).map(Multivector::into_vec),
            u.solve_lyapunov(u.algebra().zero()).map(Multivector::into_vec),
            u.bar_by_conjugations().map(Multivector::into_vec),
            u.outermorphism(&map).map(Multivector::into_vec),
            u.to_matrix().map(|rows| rows.into_iter().flatten().flat_map(|z| [z.re, z.im]).collect()),
        ]
    }};
}

#[test]
fn every_result_is_true_or_an_overflow() {
    let (mut rng, mut seen) = (Rng::with_seed(1), [[0; 2]; 12]);
    for algebra in (0..=5).flat_map(|n| algebras(n, 0).take(2).chain(algebras(n, 1).take(1))) {
        for bits in [2, 7, 15, 31, 62, 63, 64] {
            let mut next = |_| {
                if bits == 64 { [i64::MIN, i64::MAX, 0][rng.usize(..3)] } else { rng.i64(..) >> (63 - bits) }
            };
            let (u, v) = (algebra.from_fn(&mut next), algebra.from_fn(&mut next));
            let (big_u, big_v) = (u.map(BigInt::from), v.map(BigInt::from));
            for (index, (found, expected)) in
                results!(&u, &v).into_iter().zip(results!(&big_u, &big_v)).enumerate()
            {
                let is_overflow = found == Err(Error::Overflow);
                seen[index][usize::from(is_overflow)] += 1;
                assert!(
                    is_overflow || found.map(|list| list.into_iter().map(BigInt::from).collect()) == expected
                );
                // From n = 5 the Sylvester solver, whose steps have degree N², needs big integers.
                assert!(
                    !is_overflow || bits > 2 || (index == LYAPUNOV && algebra.signature().dimension() == 5)
                );
            }
        }
    }
    assert!(seen.iter().flatten().all(|count| *count > 0), "{seen:?}");
}

#[test]
fn unchecked_forms_panic_with_the_cause() {
    let u = terms(cl(3, 0, 0), &[(0, i32::MAX), (1, 5)]);
    let outcomes = [
        catch_unwind(|| u.trace()),
        catch_unwind(|| u.determinant()),
        catch_unwind(|| u.adjugate()[0]),
        catch_unwind(|| u.characteristic_coefficients()[0]),
        catch_unwind(|| u.bell().determinant),
        catch_unwind(|| u.faddeev_leverrier().determinant),
    ];
    for outcome in outcomes {
        assert_eq!(outcome.unwrap_err().downcast_ref(), Some(&Error::Overflow.to_string()));
    }
}

#[test]
fn results_at_the_edge_of_the_range() {
    let algebra = cl(3, 0, 0);
    for value in [i64::MAX, -i64::MAX] {
        for u in (0..8).map(|mask| algebra.blade::<i64>(mask) * value) {
            assert_eq!(algebra.from_matrix(&u.to_matrix().unwrap()), Ok(u));
        }
    }
    assert_eq!(cl(0, 0, 0).scalar(i64::MIN).checked_bell().unwrap().determinant, i64::MIN);
    // The squares overflow, and their difference does not.
    assert_eq!(terms(cl(1, 0, 0), &[(0, 1 << 40), (1, (1_i64 << 40) - 1)]).determinant(), (1 << 41) - 1);
    let fraction = terms(cl(1, 0, 0), &[(0, Ratio::new(1, i64::MAX)), (1, Ratio::new(1, i64::MAX - 1))]);
    assert_eq!(
        [fraction.to_matrix().err(), fraction.checked_determinant().err()],
        [Some(Error::Overflow); 2]
    );
}

#[test]
fn a_fractional_result_is_refused() {
    let algebra = cl(2, 1, 0);
    let u = integers::<i64>(algebra, 5, &mut Rng::with_seed(2));
    assert_eq!([u.powi(-1).err(), u.solve_left(algebra.one()).err()], [Some(Error::NotIntegral); 2]);
    assert_eq!(u.solve_two_sided(algebra.zero(), algebra.one()), Err(Error::Singular));
    let half_projector = [[1, 0], [0, 0]].map(|row| row.map(|re| Complex::new(re, 0)));
    assert_eq!(cl(1, 0, 0).from_matrix::<i64>(&half_projector), Err(Error::NotIntegral));
}
