// Up to five generators, B² and X̃·X are Study numbers s + q: a scalar, and a quadvector whose square is a scalar.
// A test of what is always zero, as q² is for motors, leaves no branch.

/// The square of the scalar part of a Study number's root, in a form that does not cancel.
#[fused]
fn real_square(z: Even) -> T {
    let (s, q) = (z.scalar_part(), z.grade(4));
    if q * q == 0 {
        return s;
    }
    let modulus = (s * s - q * q).sqrt();
    (if s < 0 { q * q / (s - modulus) } else { s + modulus }) / 2
}

#[fused]
fn root(z: Even) -> Even {
    let c = real_square(z).sqrt();
    c + z.grade(4) * (1 / (2 * c))
}

#[fused]
fn sum_of_squares(x: Even) -> T {
    x.hermitian_conjugate().scalar_product(x)
}

/// X·(X̃·X)^(−1/2). In a boost the terms of X̃·X cancel, and what may be their rounding is no drift.
#[fused]
fn without_drift_or_scale(x: Even) -> Even {
    let norm = x.reverse() * x;
    let rounding = 4e-7 * (sum_of_squares(x) - norm.scalar_part());
    let is_rotor = rounding > 0 && sum_of_squares(norm - 1) < rounding * rounding;
    x * (1 / root(if is_rotor { 1 } else { norm }))
}

/// Σ (−θ²)ʲ/(k + 2j)!. It has the precision of `f32` for |θ²| ≤ 10 and k ≥ 2.
#[fused]
fn stumpff(k: T, square: Even) -> Even {
    let mut sum = 0;
    for j in (0..9).rev() {
        sum = 1 / factorial(k + 2 * j) - square * sum;
    }
    sum
}

#[fused]
fn factorial(n: T) -> T {
    let mut product = 1;
    for factor in 1..=n {
        product *= factor;
    }
    product
}

#[fused]
impl Rotor {
    /// The rotor X·(X̃·X)^(−1/2), which undoes the drift of many products.
    fn normalized(x: Even) -> Self {
        without_drift_or_scale(x).assume_unit()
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

    /// The principal bivector whose `exp` this is. If it has none, as for a full turn, that of −R, which moves alike.
    fn ln(x: Even) -> Bivector {
        // R = cos θ + sinc θ·B. Near a full turn 1 + cos θ cancels, and is found as sin² θ/(1 − cos θ).
        let r = without_drift_or_scale(x);
        let (cos, b) = (r - r.grade(2), r.grade(2));
        let quotient = -b * b * (1 / (1 - cos));
        let vercos = if cos.scalar < 0 { quotient - quotient.grade(2) } else { 1 + cos };
        let (vercos, sign) = if real_square(vercos) > 1e-14 { (vercos, 1) } else { (1 - cos, -1) };

        // By Viète, sinc θ = cos(θ/2)·cos(θ/4)·…, which needs no `atan2`. The factors left are (2 + the last)/3.
        let mut half = root(vercos / 2);
        let mut sinc = half;
        for _ in 0..6 {
            half = root((1 + half) / 2);
            sinc *= half;
        }
        (b * (3 * sign / (sinc * (2 + half)))).bivector_part()
    }
}
