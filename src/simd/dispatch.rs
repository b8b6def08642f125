//! The choice of the vector type that a kernel runs on.

pub use super::level::Level;
use super::{Kernel, Lanes, Native, Portable};

/// A way to pick the vector type of a kernel.
pub trait Dispatch: Copy {
    /// Runs the kernel.
    fn run<F: Native, K: Kernel<F>>(self, kernel: K) -> K::Output;
}

/// The best level, looked up only when a kernel runs.
#[derive(Clone, Copy, Debug)]
pub struct Best;

impl Dispatch for Best {
    #[inline(always)]
    fn run<F: Native, K: Kernel<F>>(self, kernel: K) -> K::Output {
        Level::best().run(kernel)
    }
}

impl Dispatch for Level {
    #[inline(always)]
    fn run<F: Native, K: Kernel<F>>(self, kernel: K) -> K::Output {
        F::run(self, kernel)
    }
}

/// Portable vectors of one width, on any CPU. The wide ones run the logic of levels that the CPU lacks.
#[derive(Clone, Copy, Debug)]
pub struct Emulated<const WIDTH: usize>;

impl<const WIDTH: usize> Dispatch for Emulated<WIDTH> {
    #[inline(always)]
    fn run<F: Native, K: Kernel<F>>(self, kernel: K) -> K::Output {
        run_or_scalar::<Portable<F, WIDTH>, K>(kernel)
    }
}

/// Runs the kernel on `V`, or lane by lane if the data does not fill one.
#[inline(never)]
pub(super) fn run_or_scalar<V: Lanes, K: Kernel<V::Item>>(kernel: K) -> K::Output {
    if const { K::MAX_LANES >= V::WIDTH } { kernel.run::<V>() } else { kernel.run::<Portable<V::Item, 1>>() }
}

/// Names the registers of a target that has only one instruction set.
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
macro_rules! only_level {
    ($($F:ty: $Vector:ty),*) => {$(
        impl super::Registers for $F {
            type Baseline = $Vector;

            #[inline(always)]
            fn run<K: super::Kernel<Self>>(_: super::Level, kernel: K) -> K::Output {
                super::dispatch::run_or_scalar::<$Vector, K>(kernel)
            }
        }
    )*};
}

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon"),
    all(target_arch = "wasm32", target_feature = "simd128")
)))]
only_level!(f32: Portable<f32, 4>, f64: Portable<f64, 2>);
