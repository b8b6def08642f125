//! Section 4: the matrix representation β′, and the real matrix algebras.

use clifford_kit::generic::{Algebra, Multivector};
use clifford_kit::{DivisionRing, Error, Scalar};
use fastrand::Rng;
use num_complex::Complex;
use num_rational::BigRational;

use crate::common::{algebras, integers};
use crate::elimination::determinant;

type Matrix = Vec<Vec<Complex<i64>>>;

fn matrix(size: usize, entry: impl Fn(usize, usize) -> Complex<i64>) -> Matrix {
    (0..size).map(|row| (0..size).map(|column| entry(row, column)).collect()).collect()
}

fn product(a: &Matrix, b: &Matrix) -> Matrix {
    matrix(a.len(), |row, column| (0..a.len()).map(|k| a[row][k] * b[k][column]).sum())
}

fn scaled(a: &Matrix, factor: Complex<i64>) -> Matrix {
    matrix(a.len(), |row, column| a[row][column] * factor)
}

/// diag(A, −A).
fn doubled(a: &Matrix) -> Matrix {
    let size = a.len();
    matrix(2 * size, |row, column| {
        a[row % size][column % size] * [[1, 0], [0, -1]][row / size][column / size]
    })
}

/// β′ of the generators of Cl(n,0), by the paper's recursion.
fn generators(n: usize) -> Vec<Matrix> {
    if n == 1 {
        return vec![doubled(&vec![vec![Complex::from(1)]])];
    }
    let mut known = generators(n - 1);
    let size = known[0].len();
    if n.is_multiple_of(2) {
        known.push(matrix(size, |row, column| i64::from(row.abs_diff(column) == size / 2).into()));
        return known;
    }
    let all = known[1..].iter().fold(known[0].clone(), |all, next| product(&all, next));
    known.push(scaled(&all, Complex::i().powu(n as u32 / 2)));
    known.iter().map(doubled).collect()
}

fn beta(u: &Multivector<i64>) -> Matrix {
    u.to_matrix().unwrap().into_iter().map(|row| row.into_iter().map(Into::into).collect()).collect()
}

fn exact_determinant(a: &Matrix) -> Complex<BigRational> {
    let exact = |value: i64| BigRational::from_integer(value.into());
    determinant(
        a.iter().map(|row| row.iter().map(|z| Complex::new(exact(z.re), exact(z.im))).collect()).collect(),
    )
}

/// A dense element of every Cl(p,q) up to n = 6, and of one for each further n.
fn samples(largest: usize) -> Vec<Multivector<i64>> {
    let mut rng = Rng::with_seed(4);
    let all = (0..=6).flat_map(|n| algebras(n, 0)).chain((7..=largest).filter_map(|n| algebras(n, 0).nth(2)));
    all.map(|algebra| integers(algebra, 3, &mut rng)).collect()
}

#[test]
fn generators_follow_the_recursion() {
    for n in 1..=9 {
        let positive = generators(n);
        for algebra in algebras(n, 0) {
            for (index, expected) in positive.iter().enumerate() {
                let factor = if index < algebra.signature().p() { 1.into() } else { Complex::i() };
                assert_eq!(beta(&algebra.blade(1 << index)), scaled(expected, factor), "{algebra}");
            }
        }
    }
}

#[test]
fn the_representation_is_a_faithful_homomorphism() {
    for u in samples(9) {
        let v = integers(u.algebra(), 3, &mut Rng::with_seed(5));
        assert_eq!(beta(&(&u * &v)), product(&beta(&u), &beta(&v)));
        assert_eq!(u.algebra().from_matrix(&u.to_matrix().unwrap()), Ok(u));
    }
}

#[test]
fn the_example_in_two_dimensions() {
    let [u, u1, u2, u12] = [2, 3, 7, 19];
    let element = Algebra::new(1, 1, 0).unwrap().multivector(vec![u, u1, u2, u12]).unwrap();
    let (re, im) = (Complex::from, |value| Complex::new(0, value));
    assert_eq!(beta(&element), [[re(u + u1), im(u2 + u12)], [im(u2 - u12), re(u - u1)]]);
    assert_eq!(element.determinant(), u * u - u1 * u1 + u2 * u2 - u12 * u12);
}

#[test]
fn trace_is_that_of_the_matrix() {
    for u in samples(9) {
        let diagonal = beta(&u).into_iter().enumerate().map(|(index, row)| row[index]);
        assert_eq!(diagonal.sum::<Complex<i64>>(), u.trace().into());
    }
}

#[test]
fn determinant_is_that_of_the_matrix() {
    for u in samples(8) {
        let expected = u.map(|value| BigRational::from_i32(value as i32)).determinant();
        assert_eq!(exact_determinant(&beta(&u)), expected.into(), "{}", u.algebra());
    }
}

#[test]
fn determinant_does_not_depend_on_the_representation() {
    // Negating every generator's matrix gives, for odd n, the one representation that is not similar to β′.
    // Listing the generators in the opposite order gives yet other matrices.
    for u in samples(6) {
        let signature = u.algebra().signature();
        let metric: Vec<i8> = signature.metric().collect();
        let mirror = Algebra::from_metric(&metric.into_iter().rev().collect::<Vec<_>>()).unwrap();
        let reversed = u.reverse();
        let mirrored = mirror.from_fn(|mask| {
            reversed[(mask as u32).reverse_bits().unbounded_shr(32 - signature.dimension() as u32) as usize]
        });
        let expected = BigRational::from_integer(u.determinant().into());
        for other in [u.grade_involution(), mirrored] {
            assert_eq!(exact_determinant(&beta(&other)), expected.clone().into());
        }
    }
}

#[test]
fn real_matrix_algebras() {
    let name = |p, q| Algebra::new(p, q, 0).unwrap().signature().matrix_algebra().unwrap().to_string();
    assert_eq!(
        [name(0, 1), name(0, 2), name(3, 1), name(1, 3)],
        ["Mat(1, C)", "Mat(1, H)", "Mat(4, R)", "Mat(2, H)"]
    );
    assert_eq!([name(1, 0), name(5, 0)], ["Mat(1, R) ⊕ Mat(1, R)", "Mat(2, H) ⊕ Mat(2, H)"]);
    // The dimension and the signature of the form ⟨U²⟩₀ tell the five kinds apart.
    for signature in (0..=12).flat_map(|n| algebras(n, 0)).map(|algebra| algebra.signature()) {
        let found = signature.matrix_algebra().unwrap();
        let (dimension, excess) = match found.ring {
            DivisionRing::Real => (1, 1),
            DivisionRing::Complex => (2, 0),
            DivisionRing::Quaternion => (4, -2),
        };
        assert_eq!(found.blocks * found.size * found.size * dimension, signature.blade_count());
        let squares = (0..signature.blade_count()).map(|mask| i32::from(signature.product_sign(mask, mask)));
        assert_eq!(squares.sum::<i32>(), (found.blocks * found.size) as i32 * excess, "{signature}");
    }
    assert_eq!(Algebra::new(3, 0, 1).unwrap().signature().matrix_algebra(), Err(Error::Degenerate));
}
