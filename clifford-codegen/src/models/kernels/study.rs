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

/// How far the two eigenvalues s ± √(q²) are from s.
#[fused]
fn spread(z: Even) -> T {
    let square = (z.grade(4) * z.grade(4)).scalar_part();
    if square == 0 { 0 } else { square.abs().sqrt() }
}

/// The lesser size of the two eigenvalues, to a factor of √2.
#[fused]
fn least(z: Even) -> T {
    let (s, q) = (z.scalar_part(), z.grade(4));
    if q * q == 0 { s.abs() } else { (s * s - q * q) / (s.abs() + spread(z)) }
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

    /// The normalised weighted sum, as skinning needs it. Each takes the sign that is nearer to those before it.
    fn blend(r: [Even; 4], weights: [T; 4]) -> Self {
        // Signs follow the sum by the weights' magnitudes, which a negative weight cannot turn round.
        let (mut sum, mut guide) = (weights[0] * r[0], weights[0].abs() * r[0]);
        for i in 1..4 {
            let is_opposed = r[i].reverse().scalar_product(guide) < 0;
            sum += r[i] * if is_opposed { -weights[i] } else { weights[i] };
            guide += r[i] * if is_opposed { -weights[i].abs() } else { weights[i].abs() };
        }
        Self::normalized(sum)
    }

    /// The principal bivector whose `exp` this is. Where rounding hides it, by a full turn, that of −R, which moves alike.
    fn ln(x: Even) -> Bivector {
        // R = cos θ + sinc θ·B. Near a full turn 1 + cos θ cancels, and is found as sin² θ/(1 − cos θ), unless boosts
        // or a second plane make sin² θ cancel more.
        let r = without_drift_or_scale(x);
        let (cos, b) = (r - r.grade(2), r.grade(2));
        let sin_squared = -b * b;
        let cancelled = sum_of_squares(b) - sin_squared.scalar + spread(sin_squared);
        let quotient = sin_squared * (1 / (1 - cos));
        let vercos = if cos.scalar < 0 && cancelled < 1 { quotient - quotient.grade(2) } else { 1 + cos };
        let is_clear = cos.scalar >= 0 || least(vercos) >= cancelled.min(1) / 16;
        let (vercos, sign) =
            if is_clear && real_square(vercos) > 1e-14 { (vercos, 1) } else { (1 - cos, -1) };

        // By Viète, sinc θ = cos(θ/2)·cos(θ/4)·…, which needs no `atan2`. The factors left are (2 + the last)/3.
        let (mut half, mut rest) = (root(vercos / 2), 1);
        let chord = (b * (1 / half)).bivector_part();
        for _ in 0..6 {
            half = root((1 + half) / 2);
            rest *= half;
        }
        (chord * (3 * sign / (rest * (2 + half)))).bivector_part()
    }
}
