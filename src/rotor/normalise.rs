//! The rotor nearest to an even element, and with it the root of a rotor.

use clifford_kit_core::element::Arithmetic;
use clifford_kit_core::functions::logarithm;
use clifford_kit_core::functions::split::Split;
use clifford_kit_core::grades::Grades;
use clifford_kit_core::scale::{exponent, times_two_to};
use clifford_kit_core::{Element, Error};

use super::exponential::{STUDY_UP_TO, as_simple};
use super::{Even, RealFloat, body_size, compose, expect_finite, reverse, scaled};
use crate::graded::division::through_full;
use crate::graded::linear::{convert, mapped, scalar_product, sum};
use crate::multivector::zero;
use crate::shape::Algebra;

/// X·(X̃·X)^(−1/2), which undoes also the part of grade 4 that X̃·X has from n = 4.
pub fn normalise<A: Algebra, T: RealFloat>(x: &Even<A, T>) -> Result<Even<A, T>, Error> {
    expect_finite(x.as_ref(), Error::NotFinite)?;
    let scale = exponent(body_size::<A::Even, T>(x));
    let x =
        if scale.abs() < 8 { *x } else { mapped::<A::Even, T>(x, |_, value| times_two_to(value, -scale)) };
    let rotor = if A::DIMENSION <= STUDY_UP_TO {
        by_study_number::<A, T>(&x)
    } else {
        through_full::<A::Even, A::Even, T>(x.as_ref(), in_six_dimensions::<A, T>)
    };
    let rotor =
        rotor.map_err(|error| if error == Error::NoPrincipalValue { Error::NotAVersor } else { error })?;
    expect_finite(rotor.as_ref(), Error::Overflow).map(|()| rotor)
}

#[inline]
fn by_study_number<A: Algebra, T: RealFloat>(x: &Even<A, T>) -> Result<Even<A, T>, Error> {
    let scalar = scalar_product::<A::Even, A::Even, T>(x.as_ref(), x.as_ref(), Grades::REVERSE);
    let noise = 16.0 * T::EPSILON * body_size::<A::Even, T>(x) * body_size::<A::Even, T>(x);
    if A::DIMENSION < 4 {
        return match scalar.to_f64() {
            value if value > noise => Ok(scaled::<A::Even, T>(x, T::one() / scalar.sqrt())),
            value if value < -noise => Err(Error::NotAVersor),
            _ => Err(Error::Singular),
        };
    }
    let norm = compose::<A, T>(&reverse::<A, T>(x), x);
    let quadvector =
        mapped::<A::Even, T>(&norm, |mask, value| if mask.count_ones() == 4 { value } else { T::zero() });
    let square =
        scalar_product::<A::Even, A::Even, T>(quadvector.as_ref(), quadvector.as_ref(), Grades::NONE);
    let determinant = scalar * scalar - square;
    if determinant.to_f64().abs() <= noise * (noise + scalar.to_f64().abs()) {
        return Err(Error::Singular);
    }
    let (alpha, beta) = Split::new(scalar, square).sqrt()?;
    let reciprocal = T::one() / determinant.sqrt();
    let mut factor = scaled::<A::Even, T>(&quadvector, -beta * reciprocal);
    factor.as_mut()[0] = alpha * reciprocal;
    Ok(compose::<A, T>(x, &factor))
}

/// For n = 6, R̃·R = 1 still allows a factor exp(φ·I), which would give the image of a vector a part of grade 5.
fn in_six_dimensions<A: Algebra, T: RealFloat>(x: &A::Element<T>) -> Result<A::Element<T>, Error> {
    let root = |u: &A::Element<T>| u.derived(|out| logarithm::sqrt(u, out));
    let unit = x.times(&root(&x.negated(Grades::REVERSE).times(x))?.inverted()?);
    let Some(generator) = A::SIGNATURE.metric().position(|square| square != 0) else { return Ok(unit) };
    let vector = zero::<A, T>().edited(|vector| vector.coefficients_mut()[1 << generator] = T::one());
    // The image is w·exp(−2φ·I), so its vector part times it is a multiple of that exponential.
    let image = unit.times(&vector).times(&unit.negated(Grades::REVERSE));
    let mut phase = image.edited(|part| part.keep(Grades::only(1))).times(&image);
    phase.keep(Grades::only(0).union(Grades::only(A::DIMENSION)));
    phase.scale(&vector.scalar_of_product(&vector));
    if phase.scalar().to_f64() < 1e-3 {
        return Err(Error::NotAVersor);
    }
    phase.scale(&(T::one() / phase.scalar_of_product(&phase.negated(Grades::BAR)).sqrt()));
    Ok(unit.times(&root(&phase)?))
}

/// The rotor that goes half as far: 1 + R, normalised.
pub fn sqrt<A: Algebra, T: RealFloat>(rotor: &Even<A, T>) -> Result<Even<A, T>, Error> {
    expect_finite(rotor.as_ref(), Error::NotFinite)?;
    if let Some((split, b)) = as_simple::<A, T>(rotor) {
        let (alpha, beta) = split.sqrt().map_err(|_| Error::NoPrincipalValue)?;
        let mut root = convert::<A::Bivector, A::Even, T>(scaled::<A::Bivector, T>(&b, beta).as_ref());
        root.as_mut()[0] = alpha;
        return Ok(root);
    }
    let mut shifted = *rotor;
    shifted.as_mut()[0] = shifted.as_ref()[0] + T::one();
    let root = normalise::<A, T>(&shifted).map_err(|_| Error::NoPrincipalValue)?;
    // Near an eigenvalue of -1, all that is left of 1 + R may be rounding.
    let excess =
        sum::<true, A::Even, A::Even, A::Even, T>(compose::<A, T>(&root, &root).as_ref(), rotor.as_ref());
    let relative = body_size::<A::Even, T>(&excess) / body_size::<A::Even, T>(rotor);
    if relative * relative <= T::EPSILON { Ok(root) } else { Err(Error::NoPrincipalValue) }
}
