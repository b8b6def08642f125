//! The kernels that the runtime calls: the multiplication table, the matrices and the closed forms.

use clifford_kit_core::Scalar;
use clifford_kit_core::blade::Grades;
use clifford_kit_core::element::Arithmetic;
use clifford_kit_core::paper::closed;
use proc_macro2::TokenStream;
use quote::quote;

use super::kernel::{Code, Kernel, Symbolic};
use super::multivector::conjugation_constants;
use super::tokens::{literal, number};
use crate::representation::{LANE_BITS, Representation};
use crate::symbolic::Symbol;
use crate::types::{Role, Type, Types};

/// The most blades of a type that gets a closed form of its own. Beyond, pivoting is as fast.
const MOST_CLOSED_BLADES: usize = 16;

/// The most blades of a multiplication table that batches run on lanes. Beyond, it would spill its terms.
const MOST_LANEWISE_BLADES: usize = 8;

pub fn emit(types: &Types) -> TokenStream {
    let len = number(types.signature.blade_count());
    let masks = Grades::CONJUGATIONS.map(|(name, ..)| {
        let [grades, mask] = conjugation_constants(name);
        quote!((kit::Grades::#grades, &Multivector::<()>::#mask))
    });
    let (slots, matrices) = representation(types);
    let product = types.is_unrolled().then(|| product(types));
    let fraction = fraction(types, types.full());
    quote! {
        /// The tables and unrolled formulas of the full multivector.
        #[allow(missing_docs, missing_debug_implementations, missing_copy_implementations)]
        mod kernels {
            use super::{Coefficient, Multivector, kit};
            use kit::Number;

            pub enum Kernels {}

            #slots

            impl kit::Algebra for Kernels {
                type Length = kit::Len<#len>;
                type Element<T: Coefficient> = Multivector<T>;
                const SIGNATURE: kit::Signature = super::SIGNATURE;
                const SIGN_MASKS: &'static [(kit::Grades, &'static [u64])] = &[#(#masks),*];
                #matrices
                #product
                #fraction
            }
        }
    }
}

/// The table of the matrix representation, and the items of `Algebra` that refer to it.
fn representation(types: &Types) -> (TokenStream, TokenStream) {
    if (1..=4).contains(&types.signature.dimension()) {
        return (
            TokenStream::new(),
            quote!(
                type Row = kit::Len<1>;
            ),
        );
    }
    let Representation { side, units, blocks, slots, twists } = Representation::new(types.signature);
    let masks = (0..types.signature.dimension()).map(|bit| number(slots[1 << bit].mask));
    let runs = slots.chunks(1 << LANE_BITS).map(|run| {
        let negated = run.iter().rev().fold(0, |bits, slot| 2 * bits + u16::from(slot.is_negative));
        literal(&format!("{negated:#06x}"))
    });
    let [row, side, units, blocks, len, count] =
        [side * units, side, units, blocks, slots.len(), runs.len()].map(number);
    let table = quote! {
        #[doc = " The real matrix representation: the blade of each bit of a slot, and a bit for each slot's sign."]
        const SLOTS: &kit::SlotTables<#len, #count> = &kit::SlotTables::new(&[#(#masks),*], [#(#runs),*]);
    };
    let twists = twists.into_iter().map(number);
    let items = quote! {
        const MATRICES: kit::Representation = SLOTS.representation(#side, #units, #blocks, &[#(#twists),*]);
        type Row = kit::Len<#row>;
    };
    (table, items)
}

fn product(types: &Types) -> TokenStream {
    let (blades, array) = (&types.full().blades, types.full().array_of("N"));
    let has_lanes = blades.len() <= MOST_LANEWISE_BLADES;
    let mut kernel = Kernel::for_numbers(types.signature, has_lanes);
    let (a, b) = (kernel.operand("a", blades), kernel.operand("b", blades));
    kernel.element(&a.times(&b), blades);
    let code: Code<2, 1> = kernel.finish();
    let (docs, [a, b], [product], statements) =
        (code.docs("The multiplication table"), &code.operands, &code.results, &code.statements);
    // Only inlined does a kernel get the instruction set of the batch that runs it on lanes.
    let inline = has_lanes.then(|| quote!(#[inline(always)]));
    quote! {
        #docs
        #inline
        fn product<N: Number>(&#a: &#array, &#b: &#array) -> #array {
            #statements
            #product
        }
    }
}

/// The items for the shortest closed form that holds on the type's blades, if one does.
pub fn fraction(types: &Types, own: &Type) -> Option<TokenStream> {
    let signature = types.signature;
    if own.blades.len() > MOST_CLOSED_BLADES || signature.dimension() == 0 {
        return None;
    }
    let mut kernel = Kernel::for_numbers(signature, own.role == Role::Full);
    let u = kernel.operand("u", &own.blades);
    let conjugate = u.negated(Grades::CLIFFORD_CONJUGATE);
    let norm = u.times(&conjugate);
    let (degree, cofactor) = if norm.is_scalar() { (2, u.algebra().one()) } else { (4, closed::bar(&norm)) };
    let denominator = Some(norm.times(&cofactor)).filter(Arithmetic::is_scalar)?.scalar();
    let numerator = conjugate.times(&cofactor);

    let squares = |element: &Symbolic, is_body: bool| {
        let terms = element
            .as_slice()
            .iter()
            .enumerate()
            .filter(|(mask, _)| (mask & signature.null_mask() == 0) == is_body);
        terms.fold(Symbol::zero(), |sum, (_, value)| sum + value.clone() * value.clone())
    };
    let inverse = types.inverse(own);
    kernel.element(&numerator, &inverse.blades);
    kernel.scalar("denominator", denominator);
    for (name, element) in [("input", &u), ("cofactor", &cofactor)] {
        let body = squares(element, true);
        kernel.scalar(&format!("{name}_body"), body.clone());
        kernel.scalar(name, body + squares(element, false));
    }
    kernel.scalar("size", squares(&numerator, true) + squares(&numerator, false));
    let code: Code<1, 7> = kernel.finish();

    let (docs, [u], statements) =
        (code.docs("The closed form, with the norms that check it"), &code.operands, &code.statements);
    let [numerator, denominator, input_body, input, cofactor_body, cofactor, size] = &code.results;
    let (degree, array, inverse) = (number(degree), own.array_of("N"), inverse.array_of("N"));
    Some(quote! {
        const CLOSED_DEGREE: usize = #degree;

        #docs
        #[inline(always)]
        fn fraction<N: Number>(&#u: &#array) -> (#inverse, kit::Sizes<N>) {
            #statements
            let sizes = kit::Sizes {
                denominator: #denominator,
                input: #input,
                input_body: #input_body,
                cofactor: #cofactor,
                cofactor_body: #cofactor_body,
                numerator: #size,
            };
            (#numerator, sizes)
        }
    })
}
