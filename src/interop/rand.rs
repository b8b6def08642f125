//! `rand`: the distribution `StandardUniform` for every type.

use core::f64::consts::TAU;

pub use rand::Rng;
pub use rand::distr::{Distribution, StandardUniform};

use crate::graded::linear::{convert, mapped};
use crate::graded::product::times;
use crate::rotor::exponential::exp;
use crate::rotor::{Even, RealFloat, Vector, compose};
use crate::shape::{Algebra, Coefficient, Scalars, Shape, zeros};

/// A value whose coefficients are drawn one by one, in mask order.
pub fn coefficients<S: Shape, T: Coefficient>(rng: &mut (impl Rng + ?Sized)) -> S::Of<T>
where
    StandardUniform: Distribution<T>,
{
    let mut out = zeros::<S, T>();
    out.as_mut().fill_with(|| StandardUniform.sample(rng));
    S::make(out)
}

/// A uniform rotation among the positive generators, another among the negative ones, and then a bounded
/// motion in all other planes: boosts and translations have no uniform distribution.
pub fn rotor<A: Algebra, T: RealFloat>(rng: &mut (impl Rng + ?Sized)) -> Even<A, T> {
    let (null, negative) = (A::SIGNATURE.null_mask(), A::SIGNATURE.negative_mask());
    let positive = A::SIGNATURE.full_mask() & !null & !negative;
    let mut motion = zeros::<A::Bivector, T>();
    for (index, slot) in motion.as_mut().iter_mut().enumerate() {
        let plane = A::Bivector::blade(index);
        if plane.count_ones() == 2 && plane & !positive != 0 && plane & !negative != 0 {
            *slot = T::from_f64(unit(rng) - 0.5);
        }
    }
    let rotation = compose::<A, T>(&rotation::<A, T>(positive, rng), &rotation::<A, T>(negative, rng));
    compose::<A, T>(&exp::<A, T>(&motion), &rotation)
}

/// A rotor from the Haar measure on the span of some generators with equal squares.
///
/// Spin(k) is Spin(k − 1) followed by any rotor that takes the kth generator to a uniform direction.
fn rotation<A: Algebra, T: RealFloat>(generators: usize, rng: &mut (impl Rng + ?Sized)) -> Even<A, T> {
    let sign = if unit(rng) < 0.5 { T::one() } else { -T::one() };
    let mut rotor = convert::<Scalars, A::Even, T>(&[sign]);
    for last in (0..A::DIMENSION).map(|bit| 1 << bit).filter(|mask| generators & mask != 0).skip(1) {
        let mut direction = zeros::<A::Vector, T>();
        for (index, slot) in direction.as_mut().iter_mut().enumerate() {
            let mask = A::Vector::blade(index);
            if mask.is_power_of_two() && mask <= last && generators & mask != 0 {
                *slot = normal(rng);
            }
        }
        let reach = length::<A, T>(&direction);
        let bisector = mapped::<A::Vector, T>(
            &direction,
            |mask, value| if mask == last { value + reach } else { value },
        );
        let size = length::<A, T>(&bisector);
        if size.to_f64() > T::EPSILON {
            // Dividing the generator gives the product of two unit vectors.
            let generator =
                mapped::<A::Vector, T>(
                    &bisector,
                    |mask, _| if mask == last { T::one() / size } else { T::zero() },
                );
            rotor =
                compose::<A, T>(&times::<A, A::Vector, A::Vector, A::Even, T>(&bisector, &generator), &rotor);
        }
    }
    rotor
}

fn length<A: Algebra, T: RealFloat>(vector: &Vector<A, T>) -> T {
    vector.as_ref().iter().fold(T::zero(), |sum, &value| sum + value * value).sqrt()
}

/// A number in [0, 1).
fn unit(rng: &mut (impl Rng + ?Sized)) -> f64 {
    StandardUniform.sample(rng)
}

/// A normal deviate by Box and Muller's method, but for a constant factor.
fn normal<T: RealFloat>(rng: &mut (impl Rng + ?Sized)) -> T {
    (-T::from_f64(1.0 - unit(rng)).ln()).sqrt() * T::from_f64(TAU * unit(rng)).sin_cos().1
}

#[doc(hidden)]
#[macro_export]
macro_rules! __rand {
    (Rotor) => {
        const _: () = {
            use $crate::__private::interop::rand::{Distribution, Rng, StandardUniform, rotor};

            /// A uniform rotation, followed by a bounded boost or translation if the algebra has any.
            impl<T: $crate::RealFloat> Distribution<Rotor<T>> for StandardUniform {
                fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Rotor<T> {
                    Rotor(Even::from_array(rotor::<shape::Multivector, T>(rng)))
                }
            }
        };
    };
    ($Type:ident, $len:literal) => {
        const _: () = {
            use $crate::__private::interop::rand::{Distribution, Rng, StandardUniform, coefficients};

            /// Each coefficient as its scalar is drawn: for floats, from [0, 1).
            impl<T: $crate::__private::Coefficient> Distribution<$Type<T>> for StandardUniform
            where
                Self: Distribution<T>,
            {
                fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $Type<T> {
                    coefficients::<shape::$Type, T>(rng)
                }
            }
        };
    };
}
