//! WebAssembly's 128-bit vectors. A module cannot ask for them at run time, so the build's target features decide.

use core::arch::wasm32::*;

use super::Lanes;

register! {
    F64x2(v128): [f64; 2],
    splat: f64x2_splat,
    add: f64x2_add, sub: f64x2_sub, mul: f64x2_mul, div: f64x2_div, max: f64x2_pmax, min: f64x2_pmin,
    |a, b, c|
    and: v128_and(a, b), xor: v128_xor(a, b), less: i64x2_bitmask(f64x2_lt(a, b)),
    below: f64x2_lt(a, b), select: v128_bitselect(a, b, c),
    add_product: f64x2_add(c, f64x2_mul(a, b)), sub_product: f64x2_sub(c, f64x2_mul(a, b)),
    zip: [i64x2_shuffle::<0, 2>(a, b), i64x2_shuffle::<1, 3>(a, b)],
    unzip: [i64x2_shuffle::<0, 2>(a, b), i64x2_shuffle::<1, 3>(a, b)],
    swap: [_ => i64x2_shuffle::<1, 0>(a, a)]
}

register! {
    F32x4(v128): [f32; 4],
    splat: f32x4_splat,
    add: f32x4_add, sub: f32x4_sub, mul: f32x4_mul, div: f32x4_div, max: f32x4_pmax, min: f32x4_pmin,
    |a, b, c|
    and: v128_and(a, b), xor: v128_xor(a, b), less: i32x4_bitmask(f32x4_lt(a, b)),
    below: f32x4_lt(a, b), select: v128_bitselect(a, b, c),
    add_product: f32x4_add(c, f32x4_mul(a, b)), sub_product: f32x4_sub(c, f32x4_mul(a, b)),
    zip: [i32x4_shuffle::<0, 4, 1, 5>(a, b), i32x4_shuffle::<2, 6, 3, 7>(a, b)],
    unzip: [i32x4_shuffle::<0, 2, 4, 6>(a, b), i32x4_shuffle::<1, 3, 5, 7>(a, b)],
    swap: [0 => i32x4_shuffle::<1, 0, 3, 2>(a, a), _ => i32x4_shuffle::<2, 3, 0, 1>(a, a)]
}

only_level!(f32: F32x4, f64: F64x2);
