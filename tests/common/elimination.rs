//! The textbook determinant, as a reference that shares nothing with the library.

use clifford_kit::Field;

/// The determinant by Gaussian elimination, over an exact field.
pub fn determinant<T: Field>(mut rows: Vec<Vec<T>>) -> T {
    let mut product = T::one();
    for step in 0..rows.len() {
        let Some(from) = (step..rows.len()).find(|&row| !rows[row][step].is_zero()) else { return T::zero() };
        rows.swap(step, from);
        let top = rows[step].clone();
        product = if from == step { product } else { -product } * top[step].clone();
        for row in rows[step + 1..].iter_mut().filter(|row| !row[step].is_zero()) {
            let factor = row[step].clone() / top[step].clone();
            for (entry, above) in row.iter_mut().zip(&top).skip(step) {
                *entry = entry.clone() - factor.clone() * above.clone();
            }
        }
    }
    product
}
