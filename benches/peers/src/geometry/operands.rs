//! The same rotations, motions and points in the types of each crate.

use clifford_kit::Soa;
use glam::DVec3;

/// The operands of a loop.
pub const LEN: usize = 256;

/// A turn by less than a half one either way, then a shift; and a point.
#[derive(Clone, Copy)]
pub struct Sample {
    pub scaled_axis: DVec3,
    pub shift: DVec3,
    pub point: DVec3,
}

pub fn samples<I>(count: usize, seed: u64, make: impl Fn(Sample) -> I) -> &'static [I] {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut vector = || DVec3::new(rng.f64(), rng.f64(), rng.f64()) * 2.0 - 1.0;
    let mut sample =
        || Sample { scaled_axis: vector().normalize() * vector().x * 3.0, shift: vector(), point: vector() };
    (0..count).map(|_| make(sample())).collect::<Vec<_>>().leak()
}

/// Two lists of operands.
pub fn pairs<I>(make: impl Fn(Sample) -> I) -> [&'static [I]; 2] {
    [1, 2].map(|seed| samples(LEN, seed, &make))
}

/// What an output means, in numbers that are the same for each crate: for a motion, the images of some points.
pub trait Numbers {
    fn numbers(&self) -> Vec<f64>;
}

impl<X: Numbers> Numbers for Vec<X> {
    fn numbers(&self) -> Vec<f64> {
        self.iter().flat_map(X::numbers).collect()
    }
}

impl<X: Numbers + clifford_kit::Record> Numbers for Soa<X> {
    fn numbers(&self) -> Vec<f64> {
        self.iter().flat_map(|item| item.numbers()).collect()
    }
}

macro_rules! precision {
    ($module:ident: $T:ident, $Quat:ident, $Vec3:ident, $Fast:ident, $Affine:ident, $Turn:ident, $Step:ident, $Pose:ident) => {
        pub mod $module {
            use glam::DVec3;
            use nalgebra as na;

            use super::{Numbers, Sample};
            use crate::ours::{cl3_0, cl3_0_1};

            pub type T = $T;
            pub const EPSILON: f64 = T::EPSILON as f64;

            pub type Rotor = cl3_0::Rotor<T>;
            pub type Vector = cl3_0::Vector<T>;
            pub type Bivector = cl3_0::Bivector<T>;
            pub type Motor = cl3_0_1::Motor<T>;
            pub type Point = cl3_0_1::Point<T>;
            // `Fast` is the vector that `glam` pads to a register, where it has one.
            pub use glam::{$Affine as Affine, $Fast as Fast, $Quat as Quat, $Vec3 as Vec3};
            pub use ultraviolet::{$Pose as Pose, $Step as Step, $Turn as Turn};
            pub type Unit = na::UnitQuaternion<T>;
            pub type Dual = na::UnitDualQuaternion<T>;
            pub type Isometry = na::Isometry3<T>;
            pub type Column = na::Vector3<T>;
            pub type Position = na::Point3<T>;

            pub fn narrow<V: From<[T; 3]>>(vector: DVec3) -> V {
                vector.to_array().map(|value| value as T).into()
            }

            pub fn point<V: From<[T; 3]>>(sample: Sample) -> V {
                narrow(sample.point)
            }

            pub fn quat(sample: Sample) -> Quat {
                Quat::from_scaled_axis(narrow(sample.scaled_axis))
            }

            pub fn unit(sample: Sample) -> Unit {
                Unit::new(narrow::<Column>(sample.scaled_axis))
            }

            pub fn turn(sample: Sample) -> Turn {
                Turn::from_quaternion_array(quat(sample).into())
            }

            pub fn rotor(sample: Sample) -> Rotor {
                Rotor::from_quaternion_unchecked(quat(sample).into())
            }

            pub fn bivector(sample: Sample) -> Bivector {
                narrow::<Vector>(sample.scaled_axis) * cl3_0::Trivector::new(-0.5)
            }

            pub fn motor(sample: Sample) -> Motor {
                Motor::from_translation(narrow(sample.shift))
                    * Motor::from_quaternion_unchecked(quat(sample).into())
            }

            pub fn affine(sample: Sample) -> Affine {
                Affine::from_rotation_translation(quat(sample), narrow(sample.shift))
            }

            pub fn isometry(sample: Sample) -> Isometry {
                Isometry::from_parts(narrow(sample.shift), unit(sample))
            }

            pub fn dual(sample: Sample) -> Dual {
                Dual::from_isometry(&isometry(sample))
            }

            pub fn pose(sample: Sample) -> Pose {
                Pose::new(narrow(sample.shift), turn(sample))
            }

            fn images<V: From<[T; 3]> + Numbers>(map: impl Fn(V) -> V) -> Vec<f64> {
                [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]
                    .iter()
                    .flat_map(|&at| map(at.into()).numbers())
                    .collect()
            }

            numbers! {
                |x|
                [T; 3] => x.map(f64::from).into(),
                Vector => x.to_array().numbers(),
                Point => x.to_array().numbers(),
                Vec3 => x.to_array().numbers(),
                Step => x.as_array().numbers(),
                Column => <[T; 3]>::from(*x).numbers(),
                Position => x.coords.numbers(),
                Bivector => (x * cl3_0::Trivector::new(2.0)).numbers(),
                Rotor => images(|at: Vector| x.transform(at)),
                Motor => images(|at: Point| x.transform(at)),
                Quat => images(|at: Vec3| *x * at),
                Affine => images(|at: Fast| x.matrix3 * at + x.translation),
                Turn => images(|at: Step| *x * at),
                Pose => images(|at: Step| *x * at),
                Unit => images(|at: Position| x * at),
                Dual => images(|at: Position| x * at),
                Isometry => images(|at: Position| x * at),
                [[T; 4]; 4] => x.as_flattened().iter().copied().map(f64::from).collect(),
                na::Matrix4<T> => x.transpose().data.0.numbers(),
            }
        }
    };
}

macro_rules! numbers {
    (|$x:ident| $($Type:ty => $numbers:expr,)*) => {$(
        impl Numbers for $Type {
            fn numbers(&self) -> Vec<f64> {
                let $x = self;
                $numbers
            }
        }
    )*};
}

precision!(single: f32, Quat, Vec3, Vec3A, Affine3A, Rotor3, Vec3, Isometry3);
precision!(double: f64, DQuat, DVec3, DVec3, DAffine3, DRotor3, DVec3, DIsometry3);
numbers!(|x| glam::Vec3A => x.to_array().numbers(),);

/// The value of an expression with the names of each precision: `f32`, then `f64`.
macro_rules! in_both {
    ($value:expr) => {
        [
            {
                use super::operands::single::*;
                $value
            },
            {
                use super::operands::double::*;
                $value
            },
        ]
    };
}
