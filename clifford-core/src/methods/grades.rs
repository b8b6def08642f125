//! Conjugations and projections.

/// The conjugations, for any type whose `negate` is given.
#[doc(hidden)]
#[macro_export]
macro_rules! __conjugation_methods {
    ($negated:path) => {
        /// Negates the odd grades: the automorphism that takes each vector to its negative.
        #[inline]
        #[must_use]
        pub fn grade_involution(&self) -> Self {
            $negated(self, $crate::blade::Grades::GRADE_INVOLUTION)
        }

        /// Reverses the order of the generators in each blade, which negates the grades 2 and 3 modulo 4.
        #[inline]
        #[must_use]
        pub fn reverse(&self) -> Self {
            $negated(self, $crate::blade::Grades::REVERSE)
        }

        /// Reversion and grade involution together, which negates the grades 1 and 2 modulo 4.
        #[inline]
        #[must_use]
        pub fn clifford_conjugate(&self) -> Self {
            $negated(self, $crate::blade::Grades::CLIFFORD_CONJUGATE)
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
            $negated(self, $crate::blade::Grades::special(j))
        }

        /// Negates every grade but the scalar: 2⟨U⟩₀ − U.
        #[inline]
        #[must_use]
        pub fn bar(&self) -> Self {
            $negated(self, $crate::blade::Grades::BAR)
        }

        /// Negates grade `k`.
        #[inline]
        #[must_use]
        pub fn grade_negation(&self, k: usize) -> Self {
            $negated(self, $crate::blade::Grades::only(k))
        }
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

        /// The grades that have a coefficient other than zero, ascending. Rounding counts too.
        pub fn grades(&self) -> impl ::core::iter::Iterator<Item = usize> + use<$T> {
            $crate::element::support::grades(self.as_slice())
        }

        $crate::__projection_methods! {
            /// The part of grade `k`, which is zero for k > n.
            grade(self, k) = $crate::blade::Grades::only(k);
            /// The part of even grade.
            even(self) = $crate::blade::Grades::EVEN;
            /// The part of odd grade.
            odd(self) = $crate::blade::Grades::ODD;
            /// The part whose grades equal `k` modulo 4.
            quaternion_type(self, k) = $crate::blade::Grades::quaternion_type(k);
            /// The paper's projection on the centre: grade 0, and for odd n also grade n.
            center_part(self) = $crate::blade::Grades::center($crate::Element::signature(self).dimension());
        }

        /// The Hermitian conjugate U†, whose matrix β′ is the conjugate transpose of U's.
        ///
        /// It takes each blade to its inverse and conjugates complex coefficients. A null generator is
        /// treated as a positive one.
        #[must_use]
        pub fn hermitian_conjugate(&self) -> Self {
            $crate::element::Arithmetic::edited(self, $crate::numerical::equations::hermitian_conjugate)
        }
    };
    ($($(#[$doc:meta])* $name:ident($this:ident $(, $k:ident)?) = $grades:expr;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub fn $name(&$this $(, $k: usize)?) -> Self {
            $crate::element::Arithmetic::projected($this, $grades)
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __by_conjugations_methods {
    () => {
        $crate::__by_conjugations_methods! {
            /// `grade(0)` as the paper writes it: the mean of U under all superpositions of △₁, △₂, ….
            scalar_part_by_conjugations = scalar_part;
            /// `center_part` as the paper writes it: the mean of U under the superpositions that fix the centre.
            center_part_by_conjugations = center_part;
            /// `bar` as the paper writes it: twice `scalar_part_by_conjugations`, less U.
            bar_by_conjugations = bar;
        }
    };
    ($($(#[$doc:meta])* $name:ident = $formula:ident;)*) => {$(
        $(#[$doc])*
        ///
        /// # Errors
        /// `SmallCharacteristic` if 2 is zero among the scalars, `NotFinite` for NaN or infinity in the input,
        /// and `Overflow` for an integer that has no negation.
        pub fn $name(&self) -> ::core::result::Result<Self, $crate::Error> {
            $crate::element::Arithmetic::derived(self, |out| $crate::paper::conjugations::$formula(self, out))
        }
    )*};
}
