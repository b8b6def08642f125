// Where a bivector may boost, or turn in two planes, θ² = −B² is any Study number.

#[fused]
impl Rotor {
    /// The exponential, for angles up to 20,000. exp(−θ/2·e12) turns e1 towards e2 by θ, if both are positive.
    fn exp(b: Bivector) -> Self {
        // θ is halved until the series hold, and doubled again.
        let (mut square, mut is_halved) = (-b * b, [false; 12]);
        let mut size = square.scalar.abs() + spread(square);
        for step in 0..12 {
            is_halved[step] = size > 10;
            size /= 4;
            square *= if is_halved[step] { 1 / 4 } else { 1 };
        }
        let (mut cos, mut sinc) = (1 - square * stumpff(2, square), 1 - square * stumpff(3, square));
        for is_halved in is_halved {
            if is_halved {
                (cos, sinc, square) = (cos * cos - square * (sinc * sinc), sinc * cos, 4 * square);
            }
        }
        (cos + (sinc * b).bivector_part()).assume_unit()
    }
}
