// Rotation matrices, and what every read-out of a rotor needs.

/// A rotor or motor at norm 1, if many products have let it drift.
#[inline]
fn without_drift<T: Coefficient>(rotor: Rotor<T>) -> Rotor<T> {
    match drift_correction(|| rotor.norm_squared()) {
        Some(factor) => Rotor::from_even_unchecked(rotor.to_even().map(|value| value * factor)),
        None => rotor,
    }
}

/// Each row of the matrix is the image of an axis under the inverse rotation. The `scale` is 2 over the squared norm.
#[fused]
fn rotation_matrix(rotor: Even, scale: T) -> [[T; D]; D] {
    let (mut rows, turn) = ([[0; D]; D], scale * rotor.bivector_part());
    for axis in 0..D {
        rows[axis] = coordinates(AXES[axis] + (AXES[axis].commutator(turn) * rotor).vector_part());
    }
    rows
}

/// The rotor of a finite matrix, which must give that matrix back.
fn rotor_of_matrix<T: RealFloat>(rows: [[T; D]; D]) -> Result<Rotor<T>, Error> {
    let rotor = guess_rotor(rows)?;
    expect_entries(rows.as_flattened(), rotation_matrix(rotor.to_even(), T::from_i32(2)).as_flattened())?;
    Ok(rotor)
}

/// Refuses entries that are not those of a rigid motion. The tolerance admits matrices that were built in `f32`.
fn expect_entries<T: RealFloat>(found: &[T], rigid: &[T]) -> Result<(), Error> {
    let is_near = |(found, rigid): (&T, &T)| (*found - *rigid).to_f64().abs() <= 1e-4;
    if found.iter().zip(rigid).all(is_near) { Ok(()) } else { Err(Error::NotAVersor) }
}
