//! NEON, which every 64-bit Arm target that reaches this file has.

use core::arch::aarch64::*;

use super::Lanes;

register! {
    F64x2(float64x2_t): [f64; 2] in vreg of "neon",
    splat: vdupq_n_f64,
    add: vaddq_f64, sub: vsubq_f64, mul: vmulq_f64, div: vdivq_f64, max: vmaxq_f64, min: vminq_f64,
    |a, b, c|
    and: vreinterpretq_f64_u64(vandq_u64(vreinterpretq_u64_f64(a), vreinterpretq_u64_f64(b))),
    xor: vreinterpretq_f64_u64(veorq_u64(vreinterpretq_u64_f64(a), vreinterpretq_u64_f64(b))),
    less: vaddvq_u64(vandq_u64(vcltq_f64(a, b), vcombine_u64(vcreate_u64(1), vcreate_u64(2)))),
    below: vreinterpretq_f64_u64(vcltq_f64(a, b)), select: vbslq_f64(vreinterpretq_u64_f64(c), a, b),
    add_product: vfmaq_f64(c, a, b), sub_product: vfmsq_f64(c, a, b),
    zip: [vzip1q_f64(a, b), vzip2q_f64(a, b)],
    unzip: [vuzp1q_f64(a, b), vuzp2q_f64(a, b)],
    swap: [_ => vextq_f64::<1>(a, a)]
}

register! {
    F32x4(float32x4_t): [f32; 4] in vreg of "neon",
    splat: vdupq_n_f32,
    add: vaddq_f32, sub: vsubq_f32, mul: vmulq_f32, div: vdivq_f32, max: vmaxq_f32, min: vminq_f32,
    |a, b, c|
    and: vreinterpretq_f32_u32(vandq_u32(vreinterpretq_u32_f32(a), vreinterpretq_u32_f32(b))),
    xor: vreinterpretq_f32_u32(veorq_u32(vreinterpretq_u32_f32(a), vreinterpretq_u32_f32(b))),
    less: vaddvq_u32(vandq_u32(vcltq_f32(a, b), vcombine_u32(vcreate_u32(2 << 32 | 1), vcreate_u32(8 << 32 | 4)))),
    below: vreinterpretq_f32_u32(vcltq_f32(a, b)), select: vbslq_f32(vreinterpretq_u32_f32(c), a, b),
    add_product: vfmaq_f32(c, a, b), sub_product: vfmsq_f32(c, a, b),
    zip: [vzip1q_f32(a, b), vzip2q_f32(a, b)],
    unzip: [vuzp1q_f32(a, b), vuzp2q_f32(a, b)],
    swap: [0 => vrev64q_f32(a), _ => vextq_f32::<2>(a, a)]
}

only_level!(f32: F32x4, f64: F64x2);
