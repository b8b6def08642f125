//! Differentiates through an inverse with dual numbers, and checks the result against the analytic derivatives.

use clifford_kit::{Error, clifford};
use num_dual::Dual2_64;

clifford!(3, 1);

fn main() -> Result<(), Error> {
    // The path U(t) = A + t·B, at t = 0.
    let a = 3.0 + Cl3_1::E1 - 2.0 * Cl3_1::E23 + 0.5 * Cl3_1::E124;
    let b = Cl3_1::E2 + 4.0 * Cl3_1::E14;
    let t = Dual2_64::from_re(0.0).derivative();
    let path = a.map(Dual2_64::from_re) + t * b.map(Dual2_64::from_re);
    let inverse = path.inverse()?;

    // From U·X = 1: X′ = −X·B·X and X″ = 2·X·B·X·B·X.
    let x = a.inverse()?;
    let first = ("first", inverse.map(|dual| dual.v1), -x * b * x);
    let second = ("second", inverse.map(|dual| dual.v2), 2.0 * x * b * x * b * x);
    for (order, found, analytic) in [first, second] {
        let error: f64 = (found - analytic).as_slice().iter().map(|value| value.abs()).sum();
        println!("{order} derivative = {found:.4}\ndistance from the analytic one: {error:.1e}\n");
        assert!(error < 1e-12);
    }
    Ok(())
}
