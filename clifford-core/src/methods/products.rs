//! The names and documentation of the products and dualities.

/// Calls `$callback!` with the documented name of each product that is not an operator alone.
#[doc(hidden)]
#[macro_export]
macro_rules! __for_each_product {
    ($($callback:ident)::+ ! { $($argument:tt)* }) => {
        $($callback)::+! {
            $($argument)*
            /// The outer product, also written `^`: grade j + k of the product of grades j and k.
            outer = Outer;
            /// The regressive product, also written `&`: the outer product of the complements, complemented back.
            regressive = Regressive;
            /// The inner product, also written `|`: grade |j − k| of the product of grades j and k, scalars included.
            inner = Inner;
            /// The left contraction: grade k − j of the product of grades j and k.
            left_contraction = LeftContraction;
            /// The right contraction: grade j − k of the product of grades j and k.
            right_contraction = RightContraction;
            /// The commutator product (ab − ba)/2.
            commutator = Commutator;
            /// The anticommutator product (ab + ba)/2.
            anticommutator = Anticommutator;
        }
    };
}

/// Calls `$callback!` with the documented name of each duality.
#[doc(hidden)]
#[macro_export]
macro_rules! __for_each_duality {
    ($($callback:ident)::+ ! { $($argument:tt)* }) => {
        $($callback)::+! {
            $($argument)*
            /// The dual: x·I⁻¹, or the right complement in an algebra with null generators.
            dual = Dual;
            /// The inverse of `dual`.
            undual = Undual;
            /// The right complement, with b ∧ rc(b) = I for each basis blade.
            right_complement = RightComplement;
            /// The left complement, with lc(b) ∧ b = I for each basis blade.
            left_complement = LeftComplement;
        }
    };
}
