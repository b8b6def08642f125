// Up to five generators X̃·X is a Study number s + q: a scalar, and a quadvector whose square is a scalar.

#[fused]
impl Rotor {
    /// The rotor X·(X̃·X)^(−1/2), which undoes the drift of many products.
    fn normalized(x: Even) -> Self {
        let norm = x.reverse() * x;
        let (s, q) = (norm.scalar_part(), norm.grade(4));
        let modulus = if q * q == 0 { s } else { (s * s - q * q).sqrt() };
        // The root of s + q is c + q/2c, and that times its conjugate is the modulus.
        let c = ((s + modulus) / 2).sqrt();
        (x * (c / modulus - q * (1 / (2 * c) / modulus))).assume_unit()
    }

    /// The normalised weighted sum, as skinning needs it. Each takes the sign that is nearer to the first.
    fn blend(r: [Even; 4], weights: [T; 4]) -> Self {
        let mut sum = weights[0] * r[0];
        for i in 1..4 {
            let is_opposite = r[0].reverse().scalar_product(r[i]) < 0;
            sum += r[i] * if is_opposite { -weights[i] } else { weights[i] };
        }
        Self::normalized(sum)
    }
}
