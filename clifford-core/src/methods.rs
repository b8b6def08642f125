//! The public methods that generated types and the generic path share.
//!
//! They are inherent, so that they need no import, and a macro writes them into both `impl` blocks.

/// The conjugations, for any type whose `negate` is given.
#[doc(hidden)]
#[macro_export]
macro_rules! __conjugation_methods {
    ($negated:path) => {
        /// Negates the odd grades: the automorphism that takes each vector to its negative.
        #[inline]
        #[must_use]
        pub fn grade_involution(&self) -> Self {
            $negated(self, $crate::grades::Grades::GRADE_INVOLUTION)
        }

        /// Reverses the order of the generators in each blade, which negates the grades 2 and 3 modulo 4.
        #[inline]
        #[must_use]
        pub fn reverse(&self) -> Self {
            $negated(self, $crate::grades::Grades::REVERSE)
        }

        /// Reversion and grade involution together, which negates the grades 1 and 2 modulo 4.
        #[inline]
        #[must_use]
        pub fn clifford_conjugate(&self) -> Self {
            $negated(self, $crate::grades::Grades::CLIFFORD_CONJUGATE)
        }

        /// The paper's △ⱼ, which negates each grade k that has bit `j` − 1 set.
        ///
        /// △₁ is the grade involution, △₂ is reversion, and △₃ negates the grades 4 to 7 modulo 8.
        ///
        /// # Panics
        /// If `j` is 0.
        #[inline]
        #[must_use]
        #[track_caller]
        pub fn special_conjugation(&self, j: usize) -> Self {
            $negated(self, $crate::grades::Grades::special(j))
        }

        /// Negates every grade but the scalar: 2⟨U⟩₀ − U.
        #[inline]
        #[must_use]
        pub fn bar(&self) -> Self {
            $negated(self, $crate::grades::Grades::BAR)
        }

        /// Negates grade `k`.
        #[inline]
        #[must_use]
        pub fn grade_negation(&self, k: usize) -> Self {
            $negated(self, $crate::grades::Grades::only(k))
        }
    };
}

/// The methods of a full multivector over the scalar `$T`, with lists of N items of type `$List`.
#[doc(hidden)]
#[macro_export]
macro_rules! __element_methods {
    ($T:ident, $List:ty, $Matrix:ty) => {
        $crate::__conjugation_methods!($crate::element::Arithmetic::negated);
        $crate::__projection_methods!($T);
        $crate::__invariant_methods!($T, $List, $Matrix);
        $crate::__equation_methods!($T);
        $crate::__function_methods!($T);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __projection_methods {
    ($T:ident) => {
        /// The coefficients, in mask order: 1, e1, e2, e12, e3, ….
        #[inline]
        #[must_use]
        pub fn as_slice(&self) -> &[$T] {
            $crate::Element::coefficients(self)
        }

        /// The coefficients, in mask order, to change in place.
        #[inline]
        pub fn as_mut_slice(&mut self) -> &mut [$T] {
            $crate::Element::coefficients_mut(self)
        }

        /// The coefficient of 1, ⟨U⟩₀.
        #[inline]
        #[must_use]
        pub fn scalar_part(&self) -> $T {
            $crate::element::Arithmetic::scalar(self)
        }

        $crate::__projection_methods! {
            /// The part of grade `k`, which is zero for k > n.
            grade(self, k) = $crate::grades::Grades::only(k);
            /// The part of even grade.
            even(self) = $crate::grades::Grades::EVEN;
            /// The part of odd grade.
            odd(self) = $crate::grades::Grades::ODD;
            /// The part whose grades equal `k` modulo 4.
            quaternion_type(self, k) = $crate::grades::Grades::quaternion_type(k);
            /// The paper's projection on the centre: grade 0, and for odd n also grade n.
            center_part(self) = $crate::grades::Grades::center($crate::Element::signature(self).dimension());
        }

        /// The Hermitian conjugate U†, whose matrix β′ is the conjugate transpose of U's.
        ///
        /// It takes each blade to its inverse and conjugates complex coefficients. A null generator is
        /// treated as a positive one.
        #[must_use]
        pub fn hermitian_conjugate(&self) -> Self {
            $crate::element::Arithmetic::edited(self, $crate::equations::hermitian_conjugate)
        }
    };
    ($($(#[$doc:meta])* $name:ident($this:ident $(, $k:ident)?) = $grades:expr;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub fn $name(&$this $(, $k: usize)?) -> Self {
            $crate::element::Arithmetic::edited($this, |part| $crate::element::Arithmetic::keep(part, $grades))
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __invariant_methods {
    ($T:ident, $List:ty, $Matrix:ty) => {
        /// The trace N·⟨U⟩₀, where N = 2^⌈n/2⌉.
        #[inline]
        #[must_use]
        pub fn trace(&self) -> $T {
            self.scalar_part() * <$T as $crate::Scalar>::from_i32($crate::Element::signature(self).degree() as i32)
        }

        /// The determinant: that of the N × N matrix β′(U), and zero exactly if there is no inverse.
        ///
        /// For floats it is infinite if out of range (see `ln_abs_determinant`), and NaN if the input is not finite.
        ///
        /// # Panics
        /// If an exact scalar overflows; `checked_determinant` returns that as an error.
        #[inline]
        #[must_use]
        #[track_caller]
        pub fn determinant(&self) -> $T {
            $crate::invariants::determinant(self)
        }

        /// The determinant.
        ///
        /// # Errors
        /// `Overflow` if it is beyond the scalar's range, and `NotFinite` for NaN or infinity in the input.
        pub fn checked_determinant(&self) -> ::core::result::Result<$T, $crate::Error> {
            $crate::invariants::checked_determinant(self)
        }

        /// The adjugate: U·Adj(U) = Adj(U)·U = Det(U). A singular element has one too.
        ///
        /// # Panics
        /// If an exact scalar overflows; `checked_adjugate` returns that as an error.
        #[inline]
        #[must_use]
        #[track_caller]
        pub fn adjugate(&self) -> Self {
            $crate::invariants::adjugate(self)
        }

        /// The adjugate.
        ///
        /// # Errors
        /// As `checked_determinant`.
        pub fn checked_adjugate(&self) -> ::core::result::Result<Self, $crate::Error> {
            $crate::element::Arithmetic::derived(self, |out| $crate::invariants::checked_adjugate(self, out))
        }

        /// C₍₁₎ … C₍N₎ of the characteristic polynomial Det(λ − U) = λᴺ − C₍₁₎λᴺ⁻¹ − … − C₍N₎.
        ///
        /// # Panics
        /// If an exact scalar overflows; `checked_characteristic_coefficients` returns that as an error.
        #[must_use]
        #[track_caller]
        pub fn characteristic_coefficients(&self) -> $List {
            $crate::invariants::coefficients(self)
        }

        /// The coefficients of the characteristic polynomial.
        ///
        /// # Errors
        /// As `checked_determinant`.
        pub fn checked_characteristic_coefficients(&self) -> ::core::result::Result<$List, $crate::Error> {
            $crate::invariants::checked_coefficients(self)
        }

        $crate::__invariant_methods! {
            /// The paper's Faddeev–LeVerrier recursion, as it stands.
            faddeev_leverrier, checked_faddeev_leverrier = Recursion;
            /// The paper's explicit form through complete Bell polynomials, as it stands.
            bell, checked_bell = Bell;
        }

        /// The paper's representation β′(U): N rows of N complex entries.
        ///
        /// # Errors
        /// `Degenerate` for r > 0, which has no such matrix; `NotFinite` and `Overflow` for floats.
        pub fn to_matrix(&self) -> ::core::result::Result<$Matrix, $crate::Error> {
            $crate::matrix::explicit::to_matrix(self)
        }
    };
    ($($(#[$doc:meta])* $name:ident, $checked:ident = $method:ident;)*) => {$(
        $(#[$doc])*
        ///
        /// It is exact for exact scalars. In floats it can lose every digit, which `determinant`, `adjugate`,
        /// `characteristic_coefficients` and `inverse` do not.
        ///
        /// # Panics
        /// If an exact scalar overflows; the `checked_` form returns that as an error.
        #[must_use]
        #[track_caller]
        pub fn $name(&self) -> $crate::Characteristic<Self> {
            $crate::Characteristic::or_undefined(self, $crate::paper::Method::$method)
        }

        $(#[$doc])*
        ///
        /// # Errors
        /// As `checked_determinant`.
        pub fn $checked(&self) -> ::core::result::Result<$crate::Characteristic<Self>, $crate::Error> {
            $crate::invariants::checked_expansion(self, $crate::paper::Method::$method)
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __equation_methods {
    ($T:ident) => {
        /// The inverse.
        ///
        /// For floats, with κ the condition number of multiplication by `self`: whenever κ·ε ≤ 1e-3 the
        /// result is `Ok`, and its relative error is at most 32·κ·ε, at any scale.
        ///
        /// # Errors
        /// `Singular` if there is none, or rounding cannot tell; `NotFinite` for NaN or infinity in the input;
        /// `Overflow` if the result is beyond the scalar's range.
        #[inline]
        pub fn inverse(&self) -> ::core::result::Result<Self, $crate::Error>
        where
            $T: $crate::Field,
        {
            $crate::Element::inverted(self)
        }

        /// An integer power. A negative one is that power of the inverse.
        ///
        /// # Errors
        /// As `inverse`, and `NotIntegral` if an integer scalar cannot hold the result.
        pub fn powi(&self, exponent: i32) -> ::core::result::Result<Self, $crate::Error> {
            $crate::element::Arithmetic::derived(self, |out| $crate::equations::powi(self, exponent, out))
        }

        /// The X with `self`·X = `c`.
        ///
        /// # Errors
        /// As `powi`.
        pub fn solve_left(
            &self,
            c: impl ::core::borrow::Borrow<Self>,
        ) -> ::core::result::Result<Self, $crate::Error> {
            $crate::element::Arithmetic::derived(self, |out| {
                $crate::equations::solve_left(self, c.borrow(), out)
            })
        }

        /// The X with X·`self` = `c`.
        ///
        /// # Errors
        /// As `powi`.
        pub fn solve_right(
            &self,
            c: impl ::core::borrow::Borrow<Self>,
        ) -> ::core::result::Result<Self, $crate::Error> {
            $crate::element::Arithmetic::derived(self, |out| {
                $crate::equations::solve_right(self, c.borrow(), out)
            })
        }

        /// The X with `self`·X·`b` = `c`.
        ///
        /// # Errors
        /// As `powi`.
        pub fn solve_two_sided(
            &self,
            b: impl ::core::borrow::Borrow<Self>,
            c: impl ::core::borrow::Borrow<Self>,
        ) -> ::core::result::Result<Self, $crate::Error> {
            $crate::element::Arithmetic::derived(self, |out| {
                $crate::equations::solve_two_sided(self, b.borrow(), c.borrow(), out)
            })
        }

        /// The X with `self`·X + X·`b` = `c`: basis-free for exact scalars, by Schur forms for floats.
        ///
        /// # Errors
        /// `Singular` if the solution is not unique or there is none; otherwise as `powi`.
        pub fn solve_sylvester(
            &self,
            b: impl ::core::borrow::Borrow<Self>,
            c: impl ::core::borrow::Borrow<Self>,
        ) -> ::core::result::Result<Self, $crate::Error> {
            $crate::element::Arithmetic::derived(self, |out| {
                $crate::equations::solve_sylvester(self, b.borrow(), c.borrow(), out)
            })
        }

        /// The X with A·X + X·A† = `c`, where A is `self` and † is `hermitian_conjugate`.
        ///
        /// # Errors
        /// As `solve_sylvester`.
        pub fn solve_lyapunov(
            &self,
            c: impl ::core::borrow::Borrow<Self>,
        ) -> ::core::result::Result<Self, $crate::Error> {
            self.solve_sylvester(&self.hermitian_conjugate(), c)
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __function_methods {
    ($T:ident) => {
        /// ln |Det(U)|, which is in range where the determinant is not. It is −∞ for a zero determinant.
        #[must_use]
        pub fn ln_abs_determinant(&self) -> $crate::RealOf<$T>
        where
            $T: $crate::Analytic,
        {
            $crate::functions::ln_abs_determinant($crate::Element::signature(self), self.as_slice())
        }

        $crate::__function_methods! {
            $T,
            /// The exponential.
            exp = Exp;
            /// The sine.
            sin = Sin;
            /// The cosine.
            cos = Cos;
            /// The hyperbolic sine.
            sinh = Sinh;
            /// The hyperbolic cosine.
            cosh = Cosh;
        }

        /// The principal logarithm: that whose eigenvalues have imaginary parts between −π and π.
        ///
        /// # Errors
        /// `NoPrincipalValue` if an eigenvalue is negative, `Singular` if one is zero, `NotFinite` and `Overflow`.
        pub fn ln(&self) -> ::core::result::Result<Self, $crate::Error>
        where
            $T: $crate::Analytic,
        {
            $crate::element::Arithmetic::derived(self, |out| $crate::functions::logarithm::ln(self, out))
        }

        /// The principal square root: that whose eigenvalues have positive real parts.
        ///
        /// # Errors
        /// As `ln`, except that zero has a root, as has s + B with B² = s² and s > 0.
        pub fn sqrt(&self) -> ::core::result::Result<Self, $crate::Error>
        where
            $T: $crate::Analytic,
        {
            $crate::element::Arithmetic::derived(self, |out| $crate::functions::logarithm::sqrt(self, out))
        }

        /// The principal power exp(`exponent`·ln U). A whole exponent needs no logarithm, and is `powi`.
        ///
        /// # Errors
        /// As `ln`.
        pub fn powf(&self, exponent: $T) -> ::core::result::Result<Self, $crate::Error>
        where
            $T: $crate::Analytic,
        {
            $crate::element::Arithmetic::derived(self, |out| $crate::functions::logarithm::powf(self, exponent, out))
        }
    };
    ($T:ident, $($(#[$doc:meta])* $name:ident = $function:ident;)*) => {$(
        $(#[$doc])*
        ///
        /// As with a float's, the result is not finite if it is out of range or the input is not finite.
        #[must_use]
        pub fn $name(&self) -> Self
        where
            $T: $crate::Analytic,
        {
            $crate::element::Arithmetic::edited(self, |u| $crate::functions::exponential::Entire::$function.apply(u))
        }
    )*};
}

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
