// Rotors, in every algebra that has them. The runtime's numerical methods decide which formula is sound.

use core::borrow::Borrow;

impl<T: Coefficient> Rotor<T> {
    /// The reverse, which is the inverse.
    #[inline]
    #[must_use]
    pub fn reverse(&self) -> Self {
        Self(self.0.reverse())
    }

    /// The rotor that undoes this one: its reverse.
    #[inline]
    #[must_use]
    pub fn inverse(&self) -> Self {
        self.reverse()
    }

    /// R·x·R̃, in the type of `x`.
    #[inline]
    #[must_use]
    pub fn transform<X: Movable<Self>>(&self, x: X) -> X::Image {
        x.moved_by(self)
    }

    /// The same as `transform`, under the name that every type has.
    #[inline]
    #[must_use]
    pub fn sandwich<X: Movable<Self>>(&self, x: X) -> X::Image {
        x.moved_by(self)
    }

    /// Replaces each item with its `transform`. The map is prepared once, and applied with SIMD.
    pub fn transform_slice<X: Copy + Movable<Self, Image = X>>(&self, items: &mut [X]) {
        X::move_slice(items, self);
    }

    /// `a * b` at each index. Here and in the other `_slice` forms, an operand is a slice, a `Soa` or one value for
    /// all, and each result has the bits that a single call gives.
    ///
    /// # Errors
    /// `LengthMismatch` unless each slice is as long as the output, which is then left alone.
    pub fn product_slice(
        a: impl SliceOrValue<Self>,
        b: impl SliceOrValue<Self>,
        out: &mut (impl SliceMut<Self> + ?Sized),
    ) -> Result<(), Error> {
        kit::rotor::slices::product(&a, &b, out)
    }
}

impl<T: Real> Rotor<T> {
    /// The same rotor over another real scalar, such as `f32` for `f64`. Only the values carry over.
    #[inline]
    #[must_use]
    pub fn cast<U: Real>(&self) -> Rotor<U> {
        Rotor(self.0.map(|value| U::from_f64(value.to_f64())))
    }

    /// Of R and −R, which move alike, the one that turns less.
    #[inline]
    #[must_use]
    pub fn shortest(&self) -> Self {
        if self.scalar.to_f64() < 0.0 { -*self } else { *self }
    }
}

impl<T: RealFloat> Rotor<T> {
    /// The exponential of a bivector. In a Euclidean plane, exp(−θ/2·e12) turns e1 towards e2 by θ.
    ///
    /// Up to six generators `b.exp()` is the same; above, that is a `Multivector`.
    #[inline]
    #[must_use]
    pub fn exp(b: impl Borrow<Bivector<T>>) -> Self {
        Self(kit::rotor::exp(*b.borrow()))
    }

    /// The `shortest` rotor that takes each generator, in order, to its image.
    ///
    /// # Errors
    /// `NotAVersor` if an image is more than 1e-4 of its size from that under the rotor found, as for a frame that is
    /// mirrored or not orthonormal; `NotFinite` and `Overflow`.
    pub fn from_frame(images: [Vector<T>; SIGNATURE.dimension()]) -> Result<Self, Error> {
        kit::rotor::from_frame(images).map(Self)
    }

    /// The rotor in the plane of two vectors that takes the direction of `from` to that of `to`.
    ///
    /// For opposite vectors it is a half turn in some plane that holds them. Nearly opposite planes of a
    /// model meet too far away to turn about, and get a half turn about a nearer line, with a shift.
    ///
    /// # Errors
    /// `Singular` if a vector is zero or null; `NotAVersor` if no rotor does it, as between vectors
    /// whose squares differ in sign; `NotFinite`.
    #[inline]
    pub fn from_vectors(from: impl Borrow<Vector<T>>, to: impl Borrow<Vector<T>>) -> Result<Self, Error> {
        kit::rotor::between::<_, Even<kit::rotor::Double<T>>, T>(*from.borrow(), *to.borrow()).map(Self)
    }

    /// The principal bivector whose `exp` this is: no two of its turns add up to more than a full one.
    ///
    /// Here and in `sqrt` and `slerp`, a rotor that has drifted counts as its `normalized` one.
    ///
    /// # Errors
    /// `NoPrincipalValue` if there is no real logarithm, and possibly within rounding of the branch cut, as
    /// for the full turn -1; `NotFinite`; `Overflow`.
    #[inline]
    pub fn ln(&self) -> Result<Bivector<T>, Error> {
        kit::rotor::ln(self.0)
    }

    /// The rotor that goes half as far.
    ///
    /// # Errors
    /// As `ln`.
    #[inline]
    pub fn sqrt(&self) -> Result<Self, Error> {
        kit::rotor::sqrt(self.0).map(Self)
    }

    /// The rotor that goes `t` times as far: exp(t·ln R). For the way that turns less, take `shortest` first.
    ///
    /// # Errors
    /// As `ln`.
    pub fn powf(&self, t: T) -> Result<Self, Error> {
        kit::rotor::power(self.0, t).map(Self)
    }

    /// The rotor a fraction `t` of the way to `to`, at constant speed along the shortest path.
    ///
    /// `to` and `-to` move alike, so the path ends at whichever is nearer. Of several shortest paths it
    /// takes one.
    ///
    /// # Errors
    /// `NoPrincipalValue` if no real bivector leads to `to` or `-to`, which never happens between rotations
    /// or rigid motions; `NotFinite`; `Overflow`.
    #[inline]
    pub fn slerp(&self, to: impl Borrow<Self>, t: T) -> Result<Self, Error> {
        kit::rotor::interpolate(self.0, to.borrow().0, t).map(Self)
    }

    /// `exp` at each index.
    ///
    /// # Errors
    /// As `product_slice`.
    pub fn exp_slice(
        b: impl SliceOrValue<Bivector<T>>,
        out: &mut (impl SliceMut<Self> + ?Sized),
    ) -> Result<(), Error> {
        kit::rotor::slices::exp::<Even<T>, _>(&b, out)
    }

    /// `ln` at each index.
    ///
    /// # Errors
    /// `Refused` unless each slice is as long as the output, and `Elements` if some have no result.
    pub fn ln_slice(
        rotors: impl SliceOrValue<Self>,
        out: &mut (impl SliceMut<Bivector<T>> + ?Sized),
    ) -> Result<(), BatchError> {
        kit::rotor::slices::ln::<Even<T>, _>(&rotors, out)
    }

    /// `normalized` at each index.
    ///
    /// # Errors
    /// As `ln_slice`.
    pub fn normalized_slice(
        rotors: impl SliceOrValue<Self>,
        out: &mut (impl SliceMut<Self> + ?Sized),
    ) -> Result<(), BatchError> {
        kit::rotor::slices::normalised::<Even<T>, _>(&rotors, out)
    }

    /// `slerp` at each index.
    ///
    /// # Errors
    /// As `ln_slice`.
    pub fn slerp_slice(
        from: impl SliceOrValue<Self>,
        to: impl SliceOrValue<Self>,
        t: impl SliceOrValue<T>,
        out: &mut (impl SliceMut<Self> + ?Sized),
    ) -> Result<(), BatchError> {
        kit::rotor::slices::interpolate::<Even<T>, _, T>(&from, &to, &t, out)
    }
}

kit::with::rayon! {
    kit::__parallel_rotors!();
}

impl<T: RealFloat> Even<T> {
    /// The rotor X·(X̃·X)^(−1/2). On a rotor, it undoes the drift of many products.
    ///
    /// An element that is a rotor to within its rounding stays where it is, however large a boost it is.
    ///
    /// # Errors
    /// `Singular` if there is no inverse; `NotAVersor` if X̃·X is negative, or from seven generators if no rotor is
    /// near that quotient; `NotFinite`.
    #[inline]
    pub fn normalized(&self) -> Result<Rotor<T>, Error> {
        kit::rotor::normalise(*self).map(Rotor)
    }
}

impl<T: RealFloat> Bivector<T> {
    /// Simple bivectors that commute and add up to this one, by falling `norm`: null parts come after the others,
    /// and zeros last. Where angles are equal there are many such splits, and it takes one.
    ///
    /// # Errors
    /// `NoRealSplit` if there is none, as may happen with two positive and two negative generators; `NotFinite` and
    /// `Overflow`.
    pub fn split(&self) -> Result<[Self; SIGNATURE.dimension() / 2], Error>
    where
        T: Into<f64>,
    {
        kit::rotor::split(*self)
    }
}
