//! The three functions that rigid motions need, as polynomials that the compiler derives from their series.
//!
//! They have no branch and call no library, so a loop over them is vectorised.

use crate::numbers::RealFloat;

/// Enough terms of the slowest series, which gains a bit with each.
const TERMS: usize = 72;

/// The largest θ² of [`Cosine`], [`Sinc`] and [`SincSlope`]: a rotor that is 16° short of a full turn.
pub const REACH: f64 = 9.0;

/// Coefficients by rising degree, and how many count.
type Coefficients = ([f64; TERMS], usize);

pub trait Polynomial {
    /// For `f32` and for `f64`.
    const FITS: [Coefficients; 2];

    /// By Estrin's scheme, whose steps overlap. The constant term comes last, since it is the largest.
    #[inline(always)]
    fn at<T: RealFloat>(x: T) -> T {
        let (coefficients, len) = const { &Self::FITS[(T::FLOAT_BITS != 32) as usize] };
        let (mut terms, mut power) = ([T::zero(); 32], x);
        each!(const { Self::FITS[(T::FLOAT_BITS != 32) as usize].1 - 1 }, |k| {
            terms[k] = T::from_f64(coefficients[k + 1]);
        });
        repeat!(5, |level| {
            let count = (len - 1).div_ceil(1 << level);
            repeat!(Self::FITS[(T::FLOAT_BITS != 32) as usize].1 / 2, |k| if 2 * k < count {
                terms[k] =
                    if 2 * k + 1 < count { terms[2 * k] + power * terms[2 * k + 1] } else { terms[2 * k] };
            });
            power = power * power;
        });
        T::from_f64(coefficients[0]) + x * terms[0]
    }
}

/// Each series starts with 1, and goes on by the ratio of term k to the one before. The second name is its derivative.
macro_rules! polynomials {
    ($($(#[$docs:meta])* $Name:ident $(, $Slope:ident)? on $reach:expr, |$k:ident| $ratio:expr;)*) => {$(
        $(#[$docs])*
        pub enum $Name {}

        impl $Name {
            const SERIES: [f64; TERMS] = {
                let (mut series, mut index) = ([1.0; TERMS], 1);
                while index < TERMS {
                    let $k = index as f64;
                    series[index] = series[index - 1] * $ratio;
                    index += 1;
                }
                series
            };
            const REACH: f64 = $reach;
        }

        impl Polynomial for $Name {
            const FITS: [Coefficients; 2] = fits(Self::SERIES, Self::REACH);
        }

        $(
            pub enum $Slope {}

            impl Polynomial for $Slope {
                const FITS: [Coefficients; 2] = fits(derivative($Name::SERIES), $Name::REACH);
            }
        )?
    )*};
}

polynomials! {
    /// cos θ, of θ².
    Cosine on REACH, |k| -1.0 / (2.0 * k * (2.0 * k - 1.0));
    /// sin θ/θ, of θ².
    Sinc, SincSlope on REACH, |k| -1.0 / (2.0 * k * (2.0 * k + 1.0));
    /// θ/sin θ, of 1 − cos θ, up to a right angle.
    Arc, ArcSlope on 1.0, |k| k / (2.0 * k + 1.0);
}

const fn derivative(mut series: [f64; TERMS]) -> [f64; TERMS] {
    let mut k = 1;
    while k < TERMS {
        series[k - 1] = k as f64 * series[k];
        k += 1;
    }
    series[TERMS - 1] = 0.0;
    series
}

const fn fits(series: [f64; TERMS], reach: f64) -> [Coefficients; 2] {
    [economised(series, reach, f32::EPSILON as f64 / 2.0), economised(series, reach, f64::EPSILON / 2.0)]
}

/// Lanczos's economisation: the last term gives way to the rest of x·Tₙ(x), with Chebyshev's polynomial moved to the
/// interval from 0 to `reach`, for as long as the errors add up to less than `tolerance`. The value at 0 stays exact.
const fn economised(mut series: [f64; TERMS], reach: f64, mut tolerance: f64) -> Coefficients {
    let mut len = TERMS;
    loop {
        let (mut shorter, mut term, mut degree) = (series, series[len - 1], len - 2);
        while degree > 0 {
            let (n, j) = ((len - 2) as f64, degree as f64);
            term *= -reach * j * (2.0 * j - 1.0) / (2.0 * (n + j - 1.0) * (n - j + 1.0));
            shorter[degree] -= term;
            degree -= 1;
        }
        // Tₙ is as large at 0 as anywhere.
        tolerance -= term.abs() * reach;
        if tolerance < 0.0 {
            return (series, len);
        }
        (series, len) = (shorter, len - 1);
    }
}
