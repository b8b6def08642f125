//! SSE2, AVX2 with FMA, and AVX-512.

use core::arch::x86_64::*;

use super::dispatch::Level;
use super::register::Unaligned;
use super::{Kernel, Lanes, Native, Portable, Registers};

register! {
    F64x2(__m128d): [f64; 2] in xmm_reg of "sse2",
    splat: _mm_set1_pd,
    add: _mm_add_pd, sub: _mm_sub_pd, mul: _mm_mul_pd, div: _mm_div_pd, max: _mm_max_pd, min: _mm_min_pd,
    |a, b, c|
    and: _mm_and_pd(a, b), xor: _mm_xor_pd(a, b), less: _mm_movemask_pd(_mm_cmplt_pd(a, b)),
    below: _mm_cmplt_pd(a, b), select: _mm_or_pd(_mm_and_pd(c, a), _mm_andnot_pd(c, b)),
    add_product: _mm_add_pd(c, _mm_mul_pd(a, b)), sub_product: _mm_sub_pd(c, _mm_mul_pd(a, b)),
    zip: [_mm_unpacklo_pd(a, b), _mm_unpackhi_pd(a, b)],
    unzip: [_mm_unpacklo_pd(a, b), _mm_unpackhi_pd(a, b)],
    swap: [_ => _mm_shuffle_pd::<1>(a, a)]
}

register! {
    FusedF64x2(__m128d): [f64; 2] in xmm_reg of "sse2",
    splat: _mm_set1_pd,
    add: _mm_add_pd, sub: _mm_sub_pd, mul: _mm_mul_pd, div: _mm_div_pd, max: _mm_max_pd, min: _mm_min_pd,
    |a, b, c|
    and: _mm_and_pd(a, b), xor: _mm_xor_pd(a, b), less: _mm_movemask_pd(_mm_cmplt_pd(a, b)),
    below: _mm_cmplt_pd(a, b), select: _mm_blendv_pd(b, a, c),
    add_product: _mm_fmadd_pd(a, b, c), sub_product: _mm_fnmadd_pd(a, b, c),
    zip: [_mm_unpacklo_pd(a, b), _mm_unpackhi_pd(a, b)],
    unzip: [_mm_unpacklo_pd(a, b), _mm_unpackhi_pd(a, b)],
    swap: [_ => _mm_permute_pd::<1>(a)]
}

register! {
    F32x4(__m128): [f32; 4] in xmm_reg of "sse2",
    splat: _mm_set1_ps,
    add: _mm_add_ps, sub: _mm_sub_ps, mul: _mm_mul_ps, div: _mm_div_ps, max: _mm_max_ps, min: _mm_min_ps,
    |a, b, c|
    and: _mm_and_ps(a, b), xor: _mm_xor_ps(a, b), less: _mm_movemask_ps(_mm_cmplt_ps(a, b)),
    below: _mm_cmplt_ps(a, b), select: _mm_or_ps(_mm_and_ps(c, a), _mm_andnot_ps(c, b)),
    add_product: _mm_add_ps(c, _mm_mul_ps(a, b)), sub_product: _mm_sub_ps(c, _mm_mul_ps(a, b)),
    zip: [_mm_unpacklo_ps(a, b), _mm_unpackhi_ps(a, b)],
    unzip: [_mm_shuffle_ps::<0x88>(a, b), _mm_shuffle_ps::<0xDD>(a, b)],
    swap: [0 => _mm_shuffle_ps::<0xB1>(a, a), _ => _mm_shuffle_ps::<0x4E>(a, a)]
}

register! {
    FusedF32x4(__m128): [f32; 4] in xmm_reg of "sse2",
    splat: _mm_set1_ps,
    add: _mm_add_ps, sub: _mm_sub_ps, mul: _mm_mul_ps, div: _mm_div_ps, max: _mm_max_ps, min: _mm_min_ps,
    |a, b, c|
    and: _mm_and_ps(a, b), xor: _mm_xor_ps(a, b), less: _mm_movemask_ps(_mm_cmplt_ps(a, b)),
    below: _mm_cmplt_ps(a, b), select: _mm_blendv_ps(b, a, c),
    add_product: _mm_fmadd_ps(a, b, c), sub_product: _mm_fnmadd_ps(a, b, c),
    zip: [_mm_unpacklo_ps(a, b), _mm_unpackhi_ps(a, b)],
    unzip: [_mm_shuffle_ps::<0x88>(a, b), _mm_shuffle_ps::<0xDD>(a, b)],
    swap: [0 => _mm_permute_ps::<0xB1>(a), _ => _mm_permute_ps::<0x4E>(a)]
}

register! {
    F64x4(__m256d): [f64; 4] in ymm_reg of "avx",
    splat: _mm256_set1_pd,
    add: _mm256_add_pd, sub: _mm256_sub_pd, mul: _mm256_mul_pd, div: _mm256_div_pd, max: _mm256_max_pd, min: _mm256_min_pd,
    |a, b, c|
    and: _mm256_and_pd(a, b), xor: _mm256_xor_pd(a, b), less: _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(a, b)),
    below: _mm256_cmp_pd::<_CMP_LT_OQ>(a, b), select: _mm256_blendv_pd(b, a, c),
    add_product: _mm256_fmadd_pd(a, b, c), sub_product: _mm256_fnmadd_pd(a, b, c),
    zip: [_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b)],
    unzip: [_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b)],
    swap: [0 => _mm256_permute_pd::<5>(a), _ => _mm256_permute2f128_pd::<1>(a, a)],
    permute: |order| _mm256_castps_pd(_mm256_permutevar8x32_ps(_mm256_castpd_ps(a), half(order, 0))),
    halves: F64x2 => _mm256_set_m128d
}

register! {
    F32x8(__m256): [f32; 8] in ymm_reg of "avx",
    splat: _mm256_set1_ps,
    add: _mm256_add_ps, sub: _mm256_sub_ps, mul: _mm256_mul_ps, div: _mm256_div_ps, max: _mm256_max_ps, min: _mm256_min_ps,
    |a, b, c|
    and: _mm256_and_ps(a, b), xor: _mm256_xor_ps(a, b), less: _mm256_movemask_ps(_mm256_cmp_ps::<_CMP_LT_OQ>(a, b)),
    below: _mm256_cmp_ps::<_CMP_LT_OQ>(a, b), select: _mm256_blendv_ps(b, a, c),
    add_product: _mm256_fmadd_ps(a, b, c), sub_product: _mm256_fnmadd_ps(a, b, c),
    zip: [_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b)],
    unzip: [_mm256_shuffle_ps::<0x88>(a, b), _mm256_shuffle_ps::<0xDD>(a, b)],
    swap: [0 => _mm256_permute_ps::<0xB1>(a), 1 => _mm256_permute_ps::<0x4E>(a), _ => _mm256_permute2f128_ps::<1>(a, a)],
    permute: |order| _mm256_permutevar8x32_ps(a, half(order, 0)),
    halves: F32x4 => _mm256_set_m128
}

register! {
    F64x8(__m512d): [f64; 8] in zmm_reg of "avx512f",
    splat: _mm512_set1_pd,
    add: _mm512_add_pd, sub: _mm512_sub_pd, mul: _mm512_mul_pd, div: _mm512_div_pd, max: _mm512_max_pd, min: _mm512_min_pd,
    |a, b, c|
    and: _mm512_and_pd(a, b), xor: _mm512_xor_pd(a, b), less: _mm512_cmp_pd_mask::<_CMP_LT_OQ>(a, b),
    below: _mm512_castsi512_pd(_mm512_movm_epi64(_mm512_cmp_pd_mask::<_CMP_LT_OQ>(a, b))),
    select: _mm512_mask_blend_pd(_mm512_movepi64_mask(_mm512_castpd_si512(c)), b, a),
    add_product: _mm512_fmadd_pd(a, b, c), sub_product: _mm512_fnmadd_pd(a, b, c),
    zip: [_mm512_unpacklo_pd(a, b), _mm512_unpackhi_pd(a, b)],
    unzip: [_mm512_unpacklo_pd(a, b), _mm512_unpackhi_pd(a, b)],
    swap: [
        0 => _mm512_permute_pd::<0x55>(a),
        1 => _mm512_shuffle_f64x2::<0xB1>(a, a),
        _ => _mm512_shuffle_f64x2::<0x4E>(a, a)
    ],
    permute: |order| _mm512_castps_pd(_mm512_permutexvar_ps(by_halves(order), _mm512_castpd_ps(a))),
    constant: |table| _mm512_castsi512_pd(by_halves(table))
}

register! {
    F32x16(__m512): [f32; 16] in zmm_reg of "avx512f",
    splat: _mm512_set1_ps,
    add: _mm512_add_ps, sub: _mm512_sub_ps, mul: _mm512_mul_ps, div: _mm512_div_ps, max: _mm512_max_ps, min: _mm512_min_ps,
    |a, b, c|
    and: _mm512_and_ps(a, b), xor: _mm512_xor_ps(a, b), less: _mm512_cmp_ps_mask::<_CMP_LT_OQ>(a, b),
    below: _mm512_castsi512_ps(_mm512_movm_epi32(_mm512_cmp_ps_mask::<_CMP_LT_OQ>(a, b))),
    select: _mm512_mask_blend_ps(_mm512_movepi32_mask(_mm512_castps_si512(c)), b, a),
    add_product: _mm512_fmadd_ps(a, b, c), sub_product: _mm512_fnmadd_ps(a, b, c),
    zip: [_mm512_unpacklo_ps(a, b), _mm512_unpackhi_ps(a, b)],
    unzip: [_mm512_shuffle_ps::<0x88>(a, b), _mm512_shuffle_ps::<0xDD>(a, b)],
    swap: [
        0 => _mm512_permute_ps::<0xB1>(a),
        1 => _mm512_permute_ps::<0x4E>(a),
        2 => _mm512_shuffle_f32x4::<0xB1>(a, a),
        _ => _mm512_shuffle_f32x4::<0x4E>(a, a)
    ],
    permute: |order| _mm512_permutexvar_ps(by_halves(order), a),
    constant: |table| _mm512_castsi512_ps(by_halves(table))
}

/// The 256 bits at `index`, counted in such halves.
#[inline(always)]
fn half<T: Copy>(numbers: &[T], index: usize) -> __m256i {
    let len = size_of::<__m256i>() / size_of::<T>();
    // SAFETY: the slice has that many bits, its numbers have no padding, and any bits are a valid vector.
    unsafe { (*numbers[index * len..][..len].as_ptr().cast::<Unaligned<__m256i>>()).0 }
}

/// The first 512 bits. LLVM folds no load of more than 256 bits into a constant, but joins two that stay loads.
///
/// # Safety
///
/// The CPU must have AVX-512 F.
#[inline(always)]
unsafe fn by_halves<T: Copy>(numbers: &[T]) -> __m512i {
    // SAFETY: the caller vouches for the instructions.
    unsafe { _mm512_inserti64x4::<1>(_mm512_castsi256_si512(half(numbers, 0)), half(numbers, 1)) }
}

#[target_feature(enable = "avx2,fma,popcnt")]
fn with_avx2<V: Lanes, K: Kernel<V::Item>>(kernel: K) -> K::Output {
    kernel.run::<V>()
}

#[target_feature(enable = "avx512f,avx512dq,avx512vl,avx2,fma,popcnt")]
fn with_avx512<V: Lanes, K: Kernel<V::Item>>(kernel: K) -> K::Output {
    kernel.run::<V>()
}

#[inline(never)]
fn with_sse2<V: Lanes, K: Kernel<V::Item>>(kernel: K) -> K::Output {
    kernel.run::<V>()
}

/// Runs the kernel on the widest of the three sizes of register that the level has and the data fills.
#[inline(always)]
fn run<F, Sse, Fused, Avx2, Roomy, Avx512, K>(level: Level, kernel: K) -> K::Output
where
    F: Native,
    Sse: Lanes<Item = F>,
    Fused: Lanes<Item = F>,
    Avx2: Lanes<Item = F>,
    Roomy: Lanes<Item = F>,
    Avx512: Lanes<Item = F>,
    K: Kernel<F>,
{
    if const { K::MAX_LANES >= Avx2::WIDTH } && level.has_avx512() {
        let run = choose!(unsafe fn(K) -> K::Output;
            if K::IS_LONG && K::MAX_LANES >= Avx512::WIDTH => with_avx512::<Avx512, K>,
            else => with_avx512::<Roomy, K>,
        );
        // SAFETY: a `Level` is proof that the CPU has its instructions.
        return unsafe { run(kernel) };
    }
    if const { K::MAX_LANES >= Sse::WIDTH } && level.has_avx2() {
        let run = choose!(unsafe fn(K) -> K::Output;
            if K::MAX_LANES >= Avx2::WIDTH => with_avx2::<Avx2, K>,
            else => with_avx2::<Fused, K>,
        );
        // SAFETY: as above.
        return unsafe { run(kernel) };
    }
    choose!(fn(K) -> K::Output;
        if K::MAX_LANES >= Sse::WIDTH => with_sse2::<Sse, K>,
        else => with_sse2::<Portable<F, 1>, K>,
    )(kernel)
}

impl Registers for f32 {
    type Baseline = F32x4;

    #[inline(always)]
    fn run<K: Kernel<Self>>(level: Level, kernel: K) -> K::Output {
        run::<Self, F32x4, FusedF32x4, F32x8<true>, F32x8, F32x16, K>(level, kernel)
    }
}

impl Registers for f64 {
    type Baseline = F64x2;

    #[inline(always)]
    fn run<K: Kernel<Self>>(level: Level, kernel: K) -> K::Output {
        run::<Self, F64x2, FusedF64x2, F64x4<true>, F64x4, F64x8, K>(level, kernel)
    }
}
