//! The short forms for rotations and rigid motions of the plane and of space, in `f32` and `f64`.
//!
//! There a Study number is a dual number s + d·I, with I² = 0, and each formula is the quaternion's over those.
//! None has a branch: each gives a value and whether that is sound, so the same code serves one call and a batch.

use core::borrow::Borrow;
use core::ops::{Add, Mul, Sub};

use super::even::EvenAlgebra;
use super::series::{Arc, ArcSlope, Cosine, Polynomial, REACH, Sinc, SincSlope};
use crate::blades::{Blades, slices};
use crate::dense::element::moved;
use crate::graded::Graded;
use crate::graded::linear::{accumulate, mapped, part};
use crate::graded::product::listed;
use crate::numbers::{Coefficient, Len, RealFloat};

/// A value, and whether it is sound.
pub type Short<X> = (X, bool);

/// Whether these forms serve an algebra and a scalar.
pub const fn applies<X: Graded>() -> bool {
    let (p, q, r) = (X::SIGNATURE.p(), X::SIGNATURE.q(), X::SIGNATURE.r());
    <X::Scalar as clifford_kit_core::Scalar>::FLOAT_BITS > 0 && p * q == 0 && p + q <= 3 && r <= 1
}

/// The value of a short form if that applies and is sound, and else that of a general function.
///
/// The function is called out of line, on copies. Memory that both ways shared would keep the short one from its
/// registers.
macro_rules! short_or {
    ($E:ty, $short:expr, $function:ident $(::<$($Type:ty),*>)? ($($operand:ident),*) $($question:tt)?) => {
        if const { $crate::rotor::rigid::applies::<$E>() } {
            match $short {
                (value, true) => value,
                _ => {
                    $(let $operand = $crate::rotor::rigid::copied::<_, <$E as $crate::graded::Graded>::Scalar>(&$operand);)*
                    let general = move || $function $(::<$($Type),*>)? ($($operand),*);
                    $crate::rotor::rigid::copied::<_, <$E as $crate::graded::Graded>::Scalar>(&$crate::rotor::rigid::rarely(general) $($question)?)
                }
            }
        } else {
            $function $(::<$($Type),*>)? ($($operand),*) $($question)?
        }
    };
}

pub(super) use short_or;

#[cold]
#[inline(never)]
pub fn rarely<X>(function: impl FnOnce() -> X) -> X {
    function()
}

#[inline(always)]
pub fn copied<X: Blades<T>, T: Coefficient>(x: &X) -> X {
    X::from_parts(moved::<X::Length, T>(x.parts().borrow()))
}

/// The least cos²(θ/2) of a rotor cos θ + B·sin θ whose root is taken: it is 29° short of a full turn.
const LEAST_SQUARE: f64 = 1.0 / 64.0;

/// Squared sizes from the reciprocal of this up to it keep every product in range.
const LARGE: f64 = (1_u64 << 60) as f64;

#[derive(Clone, Copy)]
struct Dual<T> {
    re: T,
    im: T,
}

/// Below four generators there is no such I, and the compiler drops all that concerns `im`.
impl<T: RealFloat> Blades<T> for Dual<T> {
    const BLADES: &'static [u16] = &[0, 0b1111];
    type Length = Len<2>;

    #[inline(always)]
    fn parts(&self) -> impl Borrow<[T; 2]> {
        [self.re, self.im]
    }

    #[inline(always)]
    fn from_parts([re, im]: [T; 2]) -> Self {
        Self { re, im }
    }
}

macro_rules! operators {
    ($($Op:ident::$op:ident($Other:ty) = |$a:ident, $b:ident| $re:expr, $im:expr;)*) => {$(
        impl<T: RealFloat> $Op<$Other> for Dual<T> {
            type Output = Self;

            #[inline(always)]
            fn $op(self, $b: $Other) -> Self {
                let $a = self;
                Self { re: $re, im: $im }
            }
        }
    )*};
}

operators! {
    Add::add(T) = |a, b| a.re + b, a.im;
    Mul::mul(T) = |a, b| a.re * b, a.im * b;
    Sub::sub(Self) = |a, b| a.re - b.re, a.im - b.im;
    Mul::mul(Self) = |a, b| a.re * b.re, a.re * b.im + a.im * b.re;
}

impl<T: RealFloat> Dual<T> {
    /// The parts of grade 0 and 4 of ã·b.
    #[inline(always)]
    fn dot<X: Graded<Scalar = T>>(a: X, b: X) -> Self {
        listed::<X::Kernels, _, _, _, T>(&a.reverse(), &b)
    }

    /// X̃·X, in half the terms.
    #[inline(always)]
    fn norm<E: EvenAlgebra<Scalar = T>>(x: E) -> Self {
        Self { re: x.norm_squared(), ..part(&x.quadvector_of_norm()) }
    }

    #[inline(always)]
    fn times<X: Graded<Scalar = T>>(self, x: X) -> X {
        listed::<X::Kernels, _, _, _, T>(&self, &x)
    }

    /// A function of this number, given its value and its slope at `re`.
    #[inline(always)]
    fn through(self, value: T, slope: T) -> Self {
        Self { re: value, im: slope * self.im }
    }

    /// The root and the reciprocal overlap in time, as the root and its reciprocal would not.
    #[inline(always)]
    fn inverse_root(self) -> Self {
        let reciprocal = T::one() / self.re;
        let value = self.re.sqrt() * reciprocal;
        self.through(value, value * (reciprocal * T::from_f64(-0.5)))
    }

    /// cos θ and sin θ/θ, if this is θ².
    #[inline(always)]
    fn cos_sinc(self) -> Short<(Self, Self)> {
        let sinc = self.through(Sinc::at(self.re), SincSlope::at(self.re));
        let cos = self.through(Cosine::at(self.re), sinc.re * T::from_f64(-0.5));
        ((cos, sinc), is_below(self.re, T::from_f64(REACH)))
    }

    /// θ/sin θ, if this is cos θ and not negative.
    #[inline(always)]
    fn arc(self) -> Self {
        self.through(Arc::at(T::one() - self.re), -ArcSlope::at(T::one() - self.re))
    }
}

#[inline(always)]
pub fn is_below<T: RealFloat>(a: T, b: T) -> bool {
    a.to_f64() < b.to_f64()
}

/// The squared 2-norm, given that of the blades without the null generator.
#[inline(always)]
fn squares<X: Graded<Scalar = T>, T: RealFloat>(x: &X, magnitude: T) -> T {
    slices!(x);
    let mut sum = None;
    each!(X::LEN, |index| if X::mask_at(index) & X::SIGNATURE.null_mask() != 0 {
        sum = Some(accumulate(sum, x[index] * x[index], false));
    });
    accumulate(sum, magnitude, false)
}

/// (X̃·X)^(−1/2), given a way to take that root. What is only rounding stays.
#[inline(always)]
fn correction<E: EvenAlgebra<Scalar = T>, T: RealFloat>(
    x: E,
    inverse_root: impl Fn(Dual<T>) -> Short<Dual<T>>,
) -> Short<Dual<T>> {
    let (norm, noise) = (Dual::norm(x), T::from_f64(4.5 * T::EPSILON * T::EPSILON));
    let ((factor, is_sound), excess, size) = (inverse_root(norm), norm.re - T::one(), squares(&x, norm.re));
    let (skew, most) = (norm.im * norm.im, norm.re * size);
    let re = if is_below(excess * excess, noise) { T::one() } else { factor.re };
    let im = if is_below(skew, noise * most) { T::zero() } else { factor.im };
    // Removing a large part of grade 4 would leave rounding of that size.
    let is_straight = E::SIGNATURE.dimension() < 4 || is_below(skew * T::from_i32(4), most);
    (Dual { re, im }, is_sound & is_straight & is_below(size, T::from_f64(LARGE)))
}

#[inline(always)]
pub fn normalise<E: EvenAlgebra<Scalar = T>, T: RealFloat>(x: E) -> Short<E> {
    let exact = inlined!(|norm: Dual<T>| (norm.inverse_root(), is_below(T::from_f64(1.0 / LARGE), norm.re)));
    let (factor, is_sound) = correction(x, exact);
    (factor.times(x), is_sound)
}

/// The correction of a rotor that has drifted so little that the first order is exact.
#[inline(always)]
fn drift<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Short<Dual<T>> {
    let linear = inlined!(|norm: Dual<T>| {
        let excess = norm.re - T::one();
        let (value, slope) =
            (T::one() - excess * T::from_f64(0.5), excess * T::from_f64(0.75) - T::from_f64(0.5));
        (norm.through(value, slope), is_below(excess * excess, T::from_f64(T::EPSILON)))
    });
    correction(rotor, linear)
}

/// cos θ + B·sin θ/θ, with θ² = −B².
#[inline(always)]
pub fn exp<E: EvenAlgebra<Scalar = T>, T: RealFloat>(b: E::Bivector) -> Short<E> {
    let ((cos, sinc), is_sound) = Dual::dot(b, b).cos_sinc();
    let rotor = E::simple(cos.re, sinc.times(b));
    (mapped(&rotor, inlined!(|mask, value| if mask == 0b1111 { cos.im } else { value })), is_sound)
}

/// 1 + R, and its squared norm 4·cos²(θ/2), which as 2 + 2·cos θ would cancel.
#[inline(always)]
fn shifted<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Short<(E, Dual<T>)> {
    let (factor, is_unit) = drift(rotor);
    let rotor = factor.times(rotor);
    let shifted = mapped(&rotor, inlined!(|mask, value| if mask == 0 { value + T::one() } else { value }));
    let square = Dual::norm(shifted);
    ((shifted, square), is_unit & is_below(T::from_f64(4.0 * LEAST_SQUARE), square.re))
}

#[inline(always)]
pub fn sqrt<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Short<E> {
    let ((shifted, square), is_sound) = shifted(rotor);
    (square.inverse_root().times(shifted), is_sound)
}

/// Twice the logarithm of the root, whose angle is below a right one.
#[inline(always)]
pub fn ln<E: EvenAlgebra<Scalar = T>, T: RealFloat>(rotor: E) -> Short<E::Bivector> {
    let ((shifted, square), is_sound) = shifted(rotor);
    let square = square * T::from_f64(0.25);
    let secant = square.inverse_root();
    (((square * secant).arc() * secant).times(shifted.low_grades().1), is_sound)
}

/// A·cos tθ + (B − A·cos θ)·sin tθ/sin θ, where A is the nearer end, so that each end is met exactly.
#[inline(always)]
pub fn interpolate<E: EvenAlgebra<Scalar = T>, T: RealFloat>(from: E, to: E, t: T) -> Short<E> {
    let ((first, is_unit), (last, is_unit_too)) = (drift(from), drift(to));
    let (cosine, one) = (Dual::dot(from, to), T::one());
    let last = last * if is_below(cosine.re, T::zero()) { -one } else { one };
    let is_late = is_below(T::from_f64(0.5), t);
    let (cosine, t) = (cosine * first * last, if is_late { one - t } else { t });
    let (arc, sine_squared) = (cosine.arc(), (cosine * -one + one) * (cosine + one));
    let ((cos, sinc), is_in_reach) = (arc * arc * (sine_squared * (t * t))).cos_sinc();
    let (far, near) = (sinc * (arc * t), cos - sinc * (cosine * (arc * t)));
    let pick = inlined!(|late: Dual<T>, early: Dual<T>| Dual {
        re: if is_late { late.re } else { early.re },
        im: if is_late { late.im } else { early.im },
    });
    // Far beyond the ends, the two terms cancel.
    let is_sound = is_unit & is_unit_too & is_in_reach & is_below(-one, t);
    ((pick(far, near) * first).times(from) + (pick(near, far) * last).times(to), is_sound)
}

/// The root of b·a⁻¹, if the vectors are not nearly opposite.
#[inline(always)]
pub fn between<E: EvenAlgebra<Scalar = T>, T: RealFloat>(a: E::Vector, b: E::Vector) -> Short<E> {
    let sign = T::from_i32(if E::SIGNATURE.q() > 0 { -1 } else { 1 });
    let (first, second) = (a.norm_squared() * sign, b.norm_squared() * sign);
    let ((cosine, sine), product) = (E::reflections(b * sign, a).low_grades(), first * second);
    let shifted = cosine + product.sqrt();
    let square = sine.norm_squared() + shifted * shifted;
    let least = T::from_f64(1.0 / LARGE);
    let is_sound = is_below(least, first)
        & is_below(least, second)
        & is_below(product * T::from_f64(4.0 * LEAST_SQUARE), square)
        & is_below(squares(&sine, square), T::from_f64(LARGE));
    (E::simple(shifted, sine) * Dual { re: square, im: T::zero() }.inverse_root().re, is_sound)
}
