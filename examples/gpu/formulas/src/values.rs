//! The values that go to the device, under their Rust names and with their Rust bytes.

use std::any::type_name;

use clifford_kit_codegen::Language;
use fastrand::Rng;

pub trait Value: Copy + std::fmt::Debug {
    /// Its bytes.
    fn floats(&self) -> Vec<f32>;

    fn from_floats(floats: &mut dyn Iterator<Item = f32>) -> Self;

    /// One of ordinary size.
    fn random(rng: &mut Rng) -> Self {
        Self::from_floats(&mut std::iter::repeat_with(|| 2.0 * rng.f32() - 1.0))
    }

    fn type_in(_: Language) -> String {
        type_name::<Self>().trim_end_matches("<f32>").rsplit("::").next().unwrap().to_owned()
    }
}

impl Value for f32 {
    fn floats(&self) -> Vec<f32> {
        vec![*self]
    }

    fn from_floats(floats: &mut dyn Iterator<Item = f32>) -> Self {
        floats.next().unwrap()
    }

    fn type_in(language: Language) -> String {
        if language == Language::Wgsl { "f32" } else { "float" }.to_owned()
    }
}

impl<V: Value, const N: usize> Value for [V; N] {
    fn floats(&self) -> Vec<f32> {
        self.iter().flat_map(V::floats).collect()
    }

    fn from_floats(floats: &mut dyn Iterator<Item = f32>) -> Self {
        std::array::from_fn(|_| V::from_floats(floats))
    }

    fn random(rng: &mut Rng) -> Self {
        std::array::from_fn(|_| V::random(rng))
    }

    fn type_in(language: Language) -> String {
        match (language, V::type_in(language)) {
            (Language::Wgsl, item) => format!("array<{item}, {N}>"),
            (_, item) if item.contains('[') => item.replacen('[', &format!("[{N}]["), 1),
            (_, item) => format!("{item}[{N}]"),
        }
    }
}

/// Makes values of element types, and of `Rotor`.
macro_rules! values {
    (@one $Type:ty, $from:expr $(, $random:expr)?) => {
        impl $crate::values::Value for $Type {
            fn floats(&self) -> Vec<f32> {
                bytemuck::cast_slice(&[*self]).to_vec()
            }

            fn from_floats(floats: &mut dyn Iterator<Item = f32>) -> Self {
                $from($crate::values::Value::from_floats(floats))
            }

            $(fn random(rng: &mut fastrand::Rng) -> Self {
                $random($crate::values::Value::random(rng))
            })?
        }
    };
    ($module:ident: Rotor $(, $Type:ident)*) => {
        values!(@one $module::Rotor<f32>, $module::Rotor::from_even_unchecked, |b: $module::Bivector<f32>| {
            $module::Rotor::<f64>::exp(b.map(f64::from)).cast()
        });
        values!($module: Bivector $(, $Type)*);
    };
    ($module:ident: $($Type:ident),*) => {
        $(values!(@one $module::$Type<f32>, $module::$Type::from_array);)*
    };
}

pub(crate) use values;

/// The operands of one call, which a shader knows as `a`, `b` and `c`.
pub trait Operands: Copy + std::fmt::Debug {
    fn each_floats(&self) -> Vec<Vec<f32>>;

    fn each_from(floats: &mut dyn Iterator<Item = f32>) -> Self;

    fn each_random(rng: &mut Rng) -> Self;

    fn types_in(language: Language) -> Vec<String>;
}

macro_rules! operands {
    ($(($($V:ident $index:tt),*))*) => {$(
        impl<$($V: Value),*> Operands for ($($V,)*) {
            fn each_floats(&self) -> Vec<Vec<f32>> {
                vec![$(self.$index.floats()),*]
            }

            fn each_from(floats: &mut dyn Iterator<Item = f32>) -> Self {
                ($($V::from_floats(floats),)*)
            }

            fn each_random(rng: &mut Rng) -> Self {
                ($($V::random(rng),)*)
            }

            fn types_in(language: Language) -> Vec<String> {
                vec![$($V::type_in(language)),*]
            }
        }
    )*};
}

operands!((A 0) (A 0, B 1) (A 0, B 1, C 2));

pub fn random<O: Operands>() -> Vec<O> {
    let rng = &mut Rng::with_seed(1);
    (0..256).map(|_| O::each_random(rng)).collect()
}
