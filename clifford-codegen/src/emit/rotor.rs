//! The rotor, and the kernels by which it moves each grade.

use clifford_kit_core::Scalar;
use clifford_kit_core::element::Arithmetic;
use proc_macro2::TokenStream;
use quote::quote;

use super::docs;
use super::kernel::{Code, Kernel, Symbolic};
use crate::symbolic::Symbol;
use crate::types::{Role, Type, Types};

/// A rotor and its operand with more pairs of blades than this go through two SIMD products instead.
const MOST_PAIRS: usize = 200;

pub fn emit(types: &Types) -> TokenStream {
    let Some(rotor) = types.get(Role::Rotor) else { return TokenStream::new() };
    let moved = types.declared().iter().filter(|own| own.role != Role::Rotor).map(Type::ident);

    let mut kernel = Kernel::new(types.signature);
    let (a, b) = (kernel.operand("a", &rotor.blades), kernel.operand("b", &rotor.blades));
    kernel.element(&a.times(&b), &rotor.blades);
    let type_docs = docs(&format!(
        "An [`Even`] element of {} that is known to be a unit versor, so that R·x·R̃ keeps grades and lengths.\n\n\
         It comes from [`Bivector::exp`], [`Rotor::from_vectors`] or [`Even::normalized`]. `a * b` applies `b`\n\
         first; the product has {}.\n\n\
         ```text\n\
         let rotor = Rotor::from_vectors(from, to)?;\n\
         let halfway = rotor.sqrt()?.transform(from);\n\
         ```",
        types.signature,
        kernel.finish::<2, 1>().cost
    ));
    quote! {
        #type_docs
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct Rotor<T>(Even<T>);

        kit::rotor_methods!(moves = [#(#moved),*]);
    }
}

/// R·x·R̃ for a unit rotor, in the grades of x.
///
/// R·x = x·R + 2·(R × x) and R·R̃ = 1, so this is x + 2·(R × x)·R̃. The commutator has half the terms of
/// the product, and none with the rotor's scalar.
pub fn sandwich(rotor: &Symbolic, x: &Symbolic) -> Symbolic {
    x + rotor.commutator(x).times(&rotor.reverse()) * Symbol::from_i32(2)
}

/// The item of `Member` that moves the type, if unrolling pays.
pub fn sandwich_kernel(types: &Types, own: &Type) -> Option<TokenStream> {
    let rotor = types.get(Role::Rotor).filter(|rotor| rotor.blades.len() * own.blades.len() <= MOST_PAIRS)?;
    if !own.has_fields() {
        return None;
    }
    let mut kernel = Kernel::new(types.signature);
    let (r, x) = (kernel.operand("r", &rotor.blades), kernel.operand("x", &own.blades));
    kernel.element(&sandwich(&r, &x), &own.blades);
    let code: Code<2, 1> = kernel.finish();
    let (docs, [r, x], [image], statements) =
        (code.docs("R·x·R̃"), &code.operands, &code.results, &code.statements);
    let (rotor, array) = (rotor.array(), own.array());
    Some(quote! {
        #docs
        #[inline]
        fn sandwich<T: kit::Coefficient>(&#r: &#rotor, &#x: &#array) -> #array {
            #statements
            #image
        }
    })
}
