//! The determinant, characteristic polynomial and inverse of a dense element of Cl(4,1).

use clifford_kit::{Error, clifford};

clifford!(4, 1);

fn main() -> Result<(), Error> {
    // All 32 coefficients, from -4 to 6 and none of them zero.
    let a = Cl4_1::from_fn(|mask| ((mask * mask + 3 * mask) % 11) as f64 - 4.5);
    println!("a = {a}\n");
    println!("determinant = {:.6e}\n", a.determinant());

    let coefficients = a.characteristic_coefficients();
    print!("characteristic polynomial = λ^{}", coefficients.len());
    for (coefficient, power) in coefficients.iter().zip((0..coefficients.len()).rev()) {
        let sign = if *coefficient > 0.0 { '-' } else { '+' };
        let variable = if power == 0 { String::new() } else { format!(" λ^{power}") };
        print!(" {sign} {:.6e}{variable}", coefficient.abs());
    }

    let x = a.inverse()?;
    println!("\n\ninverse = {x:.6}\n");
    let residual = a * x - 1.0;
    let largest = residual.as_slice().iter().fold(0.0, |largest, value| value.abs().max(largest));
    println!("residual: the largest coefficient of a * inverse - 1 is {largest:.1e}");
    Ok(())
}
