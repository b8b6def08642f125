//! The paper's formulas for the full multivector: the closed forms, and the recursion without its loop.

use clifford_kit_core::paper::closed;
use clifford_kit_core::paper::recursion::{self, Ratio};
use clifford_kit_core::{Element, Scalar};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::kernel::Kernel;
use super::tokens::number;
use crate::symbolic::Symbol;
use crate::types::Types;

/// The largest degree whose recursion is expanded to arithmetic. Above it, each step calls the product.
const EXPANDED_DEGREE: usize = 4;

pub fn emit(types: &Types) -> TokenStream {
    let signature = types.signature;
    let (len, degree) = (number(signature.blade_count()), number(signature.degree()));
    let closed =
        (signature.dimension() <= closed::MAX_DIMENSION).then(|| [determinant(types), adjugate(types)]);
    let closed = closed.into_iter().flatten();
    let recursion = if signature.degree() <= EXPANDED_DEGREE {
        expanded_recursion(types)
    } else {
        stepped_recursion(types)
    };
    quote! {
        impl<T: Coefficient> kit::Element for Multivector<T> {
            type Scalar = T;
            type With<U: kit::Scalar + Copy> = Multivector<U>;
            type List<U: Clone> = [U; #degree];

            #[inline(always)]
            fn signature(&self) -> kit::Signature {
                SIGNATURE
            }

            #[inline(always)]
            fn coefficients(&self) -> &[T] {
                &self.0
            }

            #[inline(always)]
            fn coefficients_mut(&mut self) -> &mut [T] {
                &mut self.0
            }

            #[inline]
            fn zero_like(&self) -> Self {
                self.zero_with()
            }

            #[inline]
            fn zero_with<U: kit::Scalar + Copy>(&self) -> Multivector<U> {
                Multivector([U::zero(); #len])
            }

            #[inline]
            fn list<U: Clone>(&self, fill: U) -> [U; #degree] {
                ::core::array::from_fn(|_| fill.clone())
            }

            #[inline]
            fn set_product(&mut self, a: &Self, b: &Self) {
                kit::dense::product::<kernels::Kernels, T>(&a.0, &b.0, &mut self.0);
            }

            #[inline]
            fn negate(&mut self, grades: kit::Grades) {
                kit::dense::negate::<kernels::Kernels, T>(&mut self.0, grades);
            }

            #[inline]
            fn fast_inverse(&self, out: &mut Self) -> bool {
                kit::dense::invert::<kernels::Kernels, Self>(self, out)
            }

            #[inline]
            fn fast_determinant(&self) -> Option<T> {
                kit::dense::determinant::<kernels::Kernels, Self>(self)
            }

            #[inline]
            fn fast_adjugate(&self, out: &mut Self) -> bool {
                kit::dense::adjugate::<kernels::Kernels, Self>(self, out)
            }

            #[inline]
            fn fast_coefficients(&self, out: &mut [T]) -> bool {
                kit::dense::coefficients::<kernels::Kernels, T>(&self.0, out)
            }

            #(#closed)*
            #recursion
        }
    }
}

fn determinant(types: &Types) -> TokenStream {
    let mut kernel = Kernel::new(types.signature);
    let u = kernel.operand("u", &types.full().blades);
    kernel.scalar("determinant", closed::determinant(&u));
    let code = kernel.finish();
    let (docs, [u], [determinant], statements) =
        (code.docs("The closed form"), &code.operands, &code.results, &code.statements);
    quote! {
        #docs
        const CLOSED_DETERMINANT: Option<fn(&Self) -> T> = Some(|u| {
            let #u = u.0;
            #statements
            #determinant
        });
    }
}

fn adjugate(types: &Types) -> TokenStream {
    let mut kernel = Kernel::new(types.signature);
    let u = kernel.operand("u", &types.full().blades);
    let mut adjugate = u.zero_like();
    let determinant = closed::adjugate(&u, &mut adjugate);
    kernel.scalar("determinant", determinant);
    kernel.element(&adjugate, &types.full().blades);
    let code = kernel.finish();
    let (docs, [u], [determinant, adjugate], statements) =
        (code.docs("The closed form"), &code.operands, &code.results, &code.statements);
    quote! {
        #docs
        const CLOSED_ADJUGATE: Option<fn(&Self, &mut Self) -> T> = Some(|u, adjugate| {
            let #u = u.0;
            #statements
            adjugate.0 = #adjugate;
            #determinant
        });
    }
}

fn expanded_recursion(types: &Types) -> TokenStream {
    let mut kernel = Kernel::new(types.signature);
    let u = kernel.operand("u", &types.full().blades);
    let (mut coefficients, mut adjugate) = (u.list(Symbol::zero()), u.zero_like());
    recursion::run(&u, &mut coefficients, &mut adjugate);
    kernel.array(
        coefficients.into_iter().enumerate().map(|(index, value)| (format_ident!("c{}", index + 1), value)),
    );
    kernel.element(&adjugate, &types.full().blades);
    let code = kernel.finish();
    let (docs, [u], [coefficients, adjugate], statements) =
        (code.docs("Faddeev–LeVerrier"), &code.operands, &code.results, &code.statements);
    quote! {
        #docs
        const RECURSION: Option<fn(&Self, &mut [T], &mut Self)> = Some(|u, coefficients, adjugate| {
            let #u = u.0;
            #statements
            coefficients.copy_from_slice(&#coefficients);
            adjugate.0 = #adjugate;
        });
    }
}

fn stepped_recursion(types: &Types) -> TokenStream {
    let degree = types.signature.degree();
    let ratio = |k: usize| {
        let Ratio(numerator, denominator) = Ratio::new(degree, k);
        let [numerator, denominator] = [numerator, denominator].map(Literal::i32_unsuffixed);
        quote!(Ratio(#numerator, #denominator))
    };
    let (first, last) = (ratio(1), number(degree - 1));
    let (indices, ratios): (Vec<_>, Vec<_>) = (2..degree).map(|k| (number(k - 1), ratio(k))).unzip();
    let docs = super::tokens::docs(&format!(
        "Faddeev–LeVerrier: {} products, and the scalar part of one more.",
        degree - 2
    ));
    quote! {
        #docs
        const RECURSION: Option<fn(&Self, &mut [T], &mut Self)> = Some(|u, coefficients, term| {
            use kit::recursion::{Ratio, finish, reduce, step};
            let spare = &mut u.zero_like();
            term.0 = u.0;
            coefficients[0] = reduce(term, #first);
            #(coefficients[#indices] = step(u, term, spare, #ratios);)*
            coefficients[#last] = finish(u, term);
        });
    }
}
