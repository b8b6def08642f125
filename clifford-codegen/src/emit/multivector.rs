//! The full multivector: its struct, its blades and its sign masks.

use clifford_kit_core::Signature;
use clifford_kit_core::blade::Grades;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::tokens::{blade_constants, docs, literal, number};
use super::{batches, paper};
use crate::types::{Type, Types};

/// The names of a conjugation's constant in `Grades`, and of its sign mask.
pub fn conjugation_constants(name: &str) -> [Ident; 2] {
    let stem = name.to_uppercase().replace(' ', "_");
    [format_ident!("{stem}"), format_ident!("{stem}_MASK")]
}

pub fn emit(types: &Types, own: &Type) -> TokenStream {
    let signature = types.signature;
    let [len, degree] = [signature.blade_count(), signature.degree()].map(number);
    let (type_docs, blades, masks) =
        (type_docs(signature), blade_constants(signature, own), sign_masks(signature));
    let (paper, batches) = (paper::emit(types), batches::emit());
    quote! {
        #type_docs
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct Multivector<T = DefaultScalar>([T; #len]);

        #blades

        impl<T> Multivector<T> {
            #masks

            /// The multivector with these coefficients, in mask order: 1, e1, e2, e12, e3, ….
            #[inline]
            #[must_use]
            pub const fn from_array(coefficients: [T; #len]) -> Self {
                Self(coefficients)
            }

            /// The multivector whose coefficient of each mask is `coefficient(mask)`.
            #[inline]
            #[must_use]
            pub fn from_fn(coefficient: impl FnMut(usize) -> T) -> Self
            where
                T: Copy,
            {
                Self(kit::from_fn(coefficient))
            }
        }

        impl<T: Copy> Multivector<T> {
            /// The coefficients, in mask order.
            #[inline]
            #[must_use]
            pub const fn to_array(&self) -> [T; #len] {
                self.0
            }

            /// The multivector with these coefficients, in grade order: 1, e1, e2, e3, e12, ….
            #[must_use]
            pub fn from_grade_order(coefficients: [T; #len]) -> Self {
                Self(kit::from_grade_order(coefficients))
            }

            /// The coefficients, in grade order.
            #[must_use]
            pub fn to_grade_order(&self) -> [T; #len] {
                kit::to_grade_order(&self.0)
            }

            /// Applies `f` to each coefficient, which may change the scalar type.
            #[inline]
            #[must_use]
            pub fn map<U: Copy>(&self, mut f: impl FnMut(T) -> U) -> Multivector<U> {
                Multivector::from_fn(|mask| f(self.0[mask]))
            }
        }

        impl<T: Coefficient> Multivector<T> {
            kit::element_methods!(T, kit::dense::inverted::<kernels::Kernels, T>, #degree);

            /// The multivector whose matrix β′ has these rows.
            ///
            /// # Errors
            /// `Degenerate` for r > 0, `LengthMismatch` unless the matrix is N × N, and `NotInAlgebra` or
            /// `NotIntegral` if no multivector over this scalar has it.
            pub fn from_matrix(rows: &[impl AsRef<[kit::Entry<T>]>]) -> Result<Self, Error> {
                kit::dense::from_matrix(rows)
            }
        }

        impl<T> ops::Index<usize> for Multivector<T> {
            type Output = T;

            /// The coefficient of a mask.
            #[inline]
            fn index(&self, mask: usize) -> &T {
                &self.0[mask]
            }
        }

        impl<T> ops::IndexMut<usize> for Multivector<T> {
            #[inline]
            fn index_mut(&mut self, mask: usize) -> &mut T {
                &mut self.0[mask]
            }
        }

        impl<T> kit::Holds for Multivector<T> {
            type Scalar = T;
        }

        /// Each coefficient under the name of its blade.
        impl<T: fmt::Debug> fmt::Debug for Multivector<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                kit::text::write_debug(f, SIGNATURE, |mask| self.0.get(mask))
            }
        }

        impl<T: Coefficient> kit::GeometricAlgebra for Multivector<T> {
            type Dense = kernels::Kernels;
        }

        #paper
        #batches
        kit::traits!(@generic);
        kit::traits!(@bytemuck Multivector: [T; #len]);
    }
}

fn type_docs(signature: Signature) -> TokenStream {
    let len = signature.blade_count();
    docs(&format!(
        "Any element of {signature}: {len} coefficients in mask order, with no allocation.\n\n\
         ```text\n\
         let a = Multivector::from_fn(|mask| 1.0 / (1 + mask) as f64);\n\
         let x = a.inverse()?;\n\
         println!(\"{{:.3}}  det = {{}}\", a * x, a.determinant());\n\
         ```"
    ))
}

fn sign_masks(signature: Signature) -> TokenStream {
    let constants = Grades::CONJUGATIONS.map(|(name, grades, method)| {
        let words = grades.blade_bits(signature.blade_count()).map(|word| literal(&format!("{word:#x}")));
        let ([_, name], len) = (conjugation_constants(name), number(signature.blade_count().div_ceil(64)));
        let text =
            docs(&format!("Bit `mask % 64` of word `mask / 64` is set if `{method}` negates that blade."));
        quote!(#text pub const #name: [u64; #len] = [#(#words),*];)
    });
    constants.into_iter().collect()
}
