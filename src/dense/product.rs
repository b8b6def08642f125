//! The products of floats: the direct sum, or matrices.

use clifford_kit_core::element::products::{self, Product};
use clifford_kit_core::element::support;

use super::algebra::{Algebra, Array, DIRECT_UP_TO};
use super::nested::Nested;
use super::{direct, matrices};
use crate::simd::Native;
use crate::simd::dispatch::Dispatch;

/// Whether the product is always the direct sum. At n = 6, dense operands are faster as matrices.
const fn is_direct<A: Algebra>() -> bool {
    A::DIMENSION < DIRECT_UP_TO || A::DIMENSION == DIRECT_UP_TO && A::SIGNATURE.r() > 0
}

/// The direct sum, as a value: a small result then goes straight to where it is wanted.
#[inline(always)]
fn direct_product<A: Algebra, F: Native>(
    level: impl Dispatch,
    a: &Array<A, F>,
    b: &Array<A, F>,
) -> Array<A, F> {
    // A call would cost more than the sixteen terms of n = 2.
    if const { A::DIMENSION <= 2 } { A::product(a, b) } else { level.run(direct::Product::<A, F>(a, b)) }
}

/// The geometric product.
#[inline(always)]
pub fn product<A: Algebra, F: Native, D: Dispatch>(
    level: D,
    a: &Array<A, F>,
    b: &Array<A, F>,
    out: &mut Array<A, F>,
) {
    choose!(fn(D, &Array<A, F>, &Array<A, F>, &mut Array<A, F>);
        if is_direct::<A>() => write_direct::<A, F, D>,
        else => dense_product::<A, F, D>,
    )(level, a, b, out);
}

#[inline(always)]
fn write_direct<A: Algebra, F: Native, D: Dispatch>(
    level: D,
    a: &Array<A, F>,
    b: &Array<A, F>,
    out: &mut Array<A, F>,
) {
    *out = direct_product::<A, F>(level, a, b);
}

/// The product by matrices, unless they decline the operands.
#[inline(always)]
fn dense_product<A: Algebra, F: Native, D: Dispatch>(
    level: D,
    a: &Array<A, F>,
    b: &Array<A, F>,
    out: &mut Array<A, F>,
) {
    if !level.run(matrices::Product::<A, F> { a, b, out, allows_zeros: false }) {
        choose!(fn(D, &Array<A, F>, &Array<A, F>, &mut Array<A, F>);
            if A::DIMENSION <= DIRECT_UP_TO => write_direct::<A, F, D>,
            else => sparse_product::<A, F, D>,
        )(level, a, b, out);
    }
}

/// The product of operands that have zeros, or values near the end of the range.
#[inline(never)]
fn sparse_product<A: Algebra, F: Native, D: Dispatch>(
    level: D,
    a: &Array<A, F>,
    b: &Array<A, F>,
    out: &mut Array<A, F>,
) {
    if !is_short::<A, F>(a, b) && level.run(matrices::Product::<A, F> { a, b, out, allows_zeros: true }) {
        support::restore_zeros(A::SIGNATURE, a.as_ref(), b.as_ref(), out.as_mut());
    } else {
        products::direct(Product::Geometric, A::SIGNATURE, a.as_ref(), b.as_ref(), out.as_mut());
    }
}

/// Whether the operands have so few terms that a kernel would cost more than their sum.
#[inline(always)]
fn is_short<A: Algebra, F: Native>(a: &Array<A, F>, b: &Array<A, F>) -> bool {
    support::count(a.as_ref()) * support::count(b.as_ref()) <= 8 * A::LEN
}

/// Whether a product other than the geometric one has a kernel. Below that, its terms are few enough to unroll.
pub const fn has_kernel<A: Algebra>(product: Product) -> bool {
    match product {
        Product::Geometric => false,
        Product::Commutator | Product::Anticommutator if !is_direct::<A>() => A::SIGNATURE.r() == 0,
        Product::Inner => A::DIMENSION >= 3,
        _ => A::DIMENSION >= 4,
    }
}

/// Whether a product has so many of the direct sum's terms that it is fastest to mask the others.
const fn is_masked<A: Algebra>(product: Product) -> bool {
    match product {
        Product::Inner => A::DIMENSION < DIRECT_UP_TO,
        Product::Commutator | Product::Anticommutator => is_direct::<A>(),
        _ => false,
    }
}

/// The factors, and the room for their product.
type Operands<'a, A, F> = (&'a Array<A, F>, &'a Array<A, F>, &'a mut Array<A, F>);

/// Writes the product `KIND` over zeros and returns `true`, or declines.
#[inline(always)]
pub fn other_product<const KIND: usize, A: Algebra, F: Native, D: Dispatch>(
    level: D,
    operands: Operands<A, F>,
) -> bool {
    choose!(fn(D, Operands<A, F>) -> bool;
        if !has_kernel::<A>(Product::ALL[KIND]) => |_, _| false,
        if is_masked::<A>(Product::ALL[KIND]) => |level: D, (a, b, out)| {
            *out = level.run(direct::Product::<A, F, KIND>(a, b));
            true
        },
        if KIND == Product::Commutator as usize => bracket::<-1, A, F, D>,
        if KIND == Product::Anticommutator as usize => bracket::<1, A, F, D>,
        if KIND == Product::Inner as usize => inner::<A, F, D>,
        else => nested::<KIND, A, F, D>,
    )(level, operands)
}

/// (a·b ± b·a)/2, of operands without zeros.
#[inline(always)]
fn bracket<const SIGN: i8, A: Algebra, F: Native, D: Dispatch>(
    level: D,
    (a, b, out): Operands<A, F>,
) -> bool {
    let is_done = level.run(matrices::Product::<A, F, SIGN> { a, b, out, allows_zeros: false });
    if SIGN < 0 {
        // No commutator has a term in the centre.
        out.as_mut()[0] = F::ZERO;
        out.as_mut()[A::DIMENSION % 2 * (A::LEN - 1)] = F::ZERO;
    }
    is_done
}

/// The sum of the contractions, which share only the terms of the scalar.
#[inline(always)]
fn inner<A: Algebra, F: Native, D: Dispatch>(level: D, (a, b, out): Operands<A, F>) -> bool {
    let is_done = nested::<{ Product::LeftContraction as usize }, A, F, D>(level, (a, b, out));
    if is_done {
        let scalar = out.as_ref()[0];
        level.run(Nested::<{ Product::RightContraction as usize }, A, F> { a, b, out });
        out.as_mut()[0] = scalar;
    }
    is_done
}

#[inline(always)]
fn nested<const KIND: usize, A: Algebra, F: Native, D: Dispatch>(
    level: D,
    (a, b, out): Operands<A, F>,
) -> bool {
    // Up to n = 8 the kernel takes about as long as a search for the terms.
    let is_worth = A::DIMENSION <= 8 || !is_short::<A, F>(a, b);
    if is_worth {
        level.run(Nested::<KIND, A, F> { a, b, out });
    }
    is_worth
}
