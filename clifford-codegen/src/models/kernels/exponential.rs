// Turns and screws. There B² = −θ² + q, with a quadvector q whose square is zero, and θ is half of the angle.
//
// A device's `sin`, `cos` and `atan2` may be wrong in the fourth digit, so up to a full turn nothing relies on them.

/// Σ (−θ²)ʲ/(k + 2j)!, times k!. It has the precision of `f32` for θ² ≤ 10 and k ≥ 2.
#[fused]
fn stumpff(k: T, square: T) -> T {
    let mut sum = 1;
    for j in (1..9).rev() {
        sum = 1 - square * sum / ((k + 2 * j - 1) * (k + 2 * j));
    }
    sum
}

/// cos θ, sinc θ = sin θ/θ and (sinc θ − cos θ)/θ², for θ² ≤ 10.
#[fused]
fn by_series(square: T) -> (T, T, T) {
    let (c2, c3) = (stumpff(2, square) / 2, stumpff(3, square) / 6);
    (1 - square * c2, 1 - square * c3, c2 - c3)
}

/// The angle of a point on the unit circle. A step of Newton's method corrects the device's.
#[fused]
fn angle(sin: T, cos: T) -> T {
    let guess = sin.atan2(cos);
    let (guess_cos, guess_sinc, _) = by_series(guess * guess);
    guess + (sin * guess_cos - cos * guess * guess_sinc)
}

#[fused]
impl Rotor {
    /// The exponential. exp(−θ/2·e12) turns e1 towards e2 by θ.
    fn exp(b: Bivector) -> Self {
        let (square, half_q) = (-(b | b), (b ^ b) / 2);
        let (cos, sinc, slope) = if square <= 10 {
            by_series(square)
        } else {
            let theta = square.sqrt();
            let (cos, sinc) = (theta.cos(), theta.sin() / theta);
            (cos, sinc, (sinc - cos) / square)
        };
        (cos + sinc * (b + half_q) + slope * half_q * b).assume_unit()
    }

    /// The bivector whose `exp` this is, with at most a full turn. Within rounding of a full turn, whose axis is
    /// lost, it is that of −R, which moves alike.
    fn ln(x: Even) -> Bivector {
        let r = Self::normalized(x);
        let (cos, b, q) = (r.scalar_part(), r.bivector_part(), r.grade(4));
        let sin_squared = -(b | b);
        let (ratio, slope) = if cos > 0 && sin_squared < 1e-4 {
            (1 + sin_squared / 6, 1 / 3)
        } else if sin_squared < 1e-14 {
            (-1, 0)
        } else {
            let sin = sin_squared.sqrt();
            let ratio = angle(sin, cos) / sin;
            (ratio, (1 - ratio * cos) / sin_squared)
        };
        ratio * b - slope * q * b
    }
}
