use rand::RngExt;

use crate::{Cl3_0, cl1_3, cl3_0, cl3_0_1, cl6_0, distance, seeded};

#[test]
fn coefficients_are_drawn_in_mask_order() {
    assert_eq!(seeded(1).random::<Cl3_0>().to_array(), seeded(1).random::<[f64; 8]>());
    assert_eq!(seeded(1).random::<cl3_0::Vector<f32>>().to_array(), seeded(1).random::<[f32; 3]>());
}

#[test]
fn a_random_rotor_keeps_vectors_and_their_lengths_and_uses_every_blade() {
    let mut rng = seeded(2);
    macro_rules! check {
        ($($algebra:ident),*) => {$(for _ in 0..20 {
            let (rotor, v): ($algebra::Rotor<f64>, $algebra::Vector<f64>) = (rng.random(), rng.random());
            let full = $algebra::Multivector::from(rotor);
            let image = full * v * full.reverse();
            assert!(distance(image.as_slice(), image.grade(1).as_slice()) < 1e-13);
            assert!((image.norm_squared() - v.norm_squared()).abs() < 1e-13);
            assert!(rotor.to_array().iter().all(|&value| value != 0.0));
        })*};
    }
    check!(cl3_0, cl3_0_1, cl1_3, cl6_0);
}

#[test]
fn euclidean_rotors_have_the_moments_of_the_uniform_distribution() {
    let mut rng = seeded(3);
    let rotors: Vec<cl3_0::Rotor<f64>> = (0..4000).map(|_| rng.random()).collect();
    // Spin(3) is the unit sphere in four dimensions.
    for (power, expected, tolerance) in [(1, 0.0, 0.03), (2, 0.25, 0.015), (4, 0.125, 0.012)] {
        let sum: cl3_0::Even<f64> = rotors.iter().map(|rotor| rotor.map(|value| value.powi(power))).sum();
        assert!(distance(&(sum / 4000.0).to_array(), &[expected; 4]) < tolerance, "moment {power}: {sum}");
    }
    // By Schur's orthogonality, all 32 coefficients in Spin(6) have one mean square.
    let sum: cl6_0::Even<f64> = (0..1000).map(|_| rng.random::<cl6_0::Rotor<f64>>().map(|x| x * x)).sum();
    assert!(distance(&(sum / 1000.0).to_array(), &[1.0 / 32.0; 32]) < 0.006, "{sum}");
}
