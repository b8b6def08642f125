// What every algebra with rotors has.

#[fused]
impl Rotor {
    /// The image of a vector, which in projective space is a plane.
    fn transform_vector(r: Self, x: Vector) -> Vector {
        r.sandwich(x).vector_part()
    }

    /// The image of a bivector, which in projective space is a line.
    fn transform_bivector(r: Self, x: Bivector) -> Bivector {
        r.sandwich(x).bivector_part()
    }
}
