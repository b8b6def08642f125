// Turns and screws, where B² = −θ² + q with q² = 0. The angle of the turn is 2θ.

#[fused]
impl Rotor {
    /// The exponential. exp(−θ/2·e12) turns e1 towards e2 by θ.
    fn exp(b: Bivector) -> Self {
        let (square, half_q) = (-(b | b), (b ^ b) / 2);
        // A device's sine may be wrong in the fourth digit, so up to a full turn series stand in for it.
        let (cos, sinc, slope) = if square <= 10 {
            let (c2, c3) = (stumpff(2, square), stumpff(3, square));
            (1 - square * c2, 1 - square * c3, c2 - c3)
        } else {
            let theta = square.sqrt();
            let (cos, sinc) = (theta.cos(), theta.sin() / theta);
            (cos, sinc, (sinc - cos) / square)
        };
        (cos + sinc * (b + half_q) + slope * half_q * b).assume_unit()
    }
}
