//! The rotor functions at each index of some operands.
//!
//! `R` is an algebra's `Rotor`, and `E` the `Even` that it wraps.

use clifford_kit_core::Error;

use super::even::EvenAlgebra;
use super::rigid::{self, Short};
use super::{exponential, logarithm, normalise};
use crate::batch::{
    BatchError, Column, Record, Sink, SliceMut, SliceOrValue, each, filled, try_each, try_each_short,
};
use crate::blades::{slices, written};
use crate::graded::Graded;
use crate::graded::product::{listed, times};
use crate::numbers::RealFloat;

/// The most coefficients of a rotor whose products go by lanes. A longer one fills the vectors by itself.
const MOST_BY_LANES: usize = 16;

/// `a[i] * b[i]`.
pub fn product<R: Graded>(
    a: &impl SliceOrValue<R>,
    b: &impl SliceOrValue<R>,
    out: &mut (impl SliceMut<R> + ?Sized),
) -> Result<(), Error> {
    if const { R::LEN <= MOST_BY_LANES } {
        let product = inlined!(|(a, b): (R, R)| listed::<R::Kernels, _, _, _, _>(&a, &b));
        each::<R::Scalar, _, _>((a.column_by_field(), b.column_by_field()), out.sink_by_field(), product)
    } else {
        let product = |(a, b): (R, R)| Ok(times::<R::Kernels, _, _>(&a, &b));
        infallible(try_each((a.column(), b.column()), out.sink(), product, filled))
    }
}

/// Runs a function whose short form is tried first, if that applies to `E`.
#[inline(always)]
pub(super) fn run<E: Graded, C: Column, S: Sink<Item: Record>>(
    operands: C,
    out: S,
    short: impl Fn(C::Item) -> Short<S::Item>,
    function: impl Fn(C::Item) -> Result<S::Item, Error>,
) -> Result<(), BatchError> {
    if const { rigid::applies::<E>() } {
        try_each_short(operands, out, short, function)
    } else {
        try_each(operands, out, function, filled)
    }
}

/// The outcome of a batch whose elements cannot fail.
fn infallible(outcome: Result<(), BatchError>) -> Result<(), Error> {
    outcome.map_err(|(BatchError::Refused(error) | BatchError::Elements { error, .. })| error)
}

/// The same coefficients, in the other of the two types.
#[inline(always)]
pub(super) fn cast<To: Graded<Scalar = From::Scalar>, From: Graded>(x: From) -> To {
    slices!(x);
    written(inlined!(|out: &mut [From::Scalar]| count!(To::LEN, |index| out[index] = x[index])))
}

#[inline(always)]
pub(super) fn wrapped<R: Graded<Scalar = E::Scalar>, E: Graded>((x, is_sound): Short<E>) -> Short<R> {
    (cast(x), is_sound)
}

/// `b[i].exp()`.
pub fn exp<E: EvenAlgebra<Scalar: RealFloat>, R: Graded<Scalar = E::Scalar>>(
    b: &impl SliceOrValue<E::Bivector>,
    out: &mut (impl SliceMut<R> + ?Sized),
) -> Result<(), Error> {
    let short = inlined!(|b| wrapped(rigid::exp::<E, _>(b)));
    let function = |b| Ok(cast(exponential::exp::<E, _>(b)));
    infallible(run::<E, _, _>(b.column_by_field(), out.sink_by_field(), short, function))
}

/// `rotors[i].ln()`.
pub fn ln<E: EvenAlgebra<Scalar: RealFloat>, R: Graded<Scalar = E::Scalar>>(
    rotors: &impl SliceOrValue<R>,
    out: &mut (impl SliceMut<E::Bivector> + ?Sized),
) -> Result<(), BatchError> {
    let short = inlined!(|rotor: R| rigid::ln::<E, _>(cast(rotor)));
    let function = |rotor: R| logarithm::ln::<E, _>(cast(rotor));
    run::<E, _, _>(rotors.column_by_field(), out.sink_by_field(), short, function)
}

/// `rotors[i].normalized()`.
pub fn normalised<E: EvenAlgebra<Scalar: RealFloat>, R: Graded<Scalar = E::Scalar>>(
    rotors: &impl SliceOrValue<R>,
    out: &mut (impl SliceMut<R> + ?Sized),
) -> Result<(), BatchError> {
    let short = inlined!(|rotor: R| wrapped(rigid::normalise::<E, _>(cast(rotor))));
    let function = |rotor: R| normalise::normalise::<E, _>(cast(rotor)).map(cast);
    run::<E, _, _>(rotors.column_by_field(), out.sink_by_field(), short, function)
}

/// `from[i].slerp(to[i], t[i])`.
pub fn interpolate<E: EvenAlgebra<Scalar = T>, R: Graded<Scalar = T>, T: RealFloat>(
    from: &impl SliceOrValue<R>,
    to: &impl SliceOrValue<R>,
    t: &impl SliceOrValue<T>,
    out: &mut (impl SliceMut<R> + ?Sized),
) -> Result<(), BatchError> {
    let short =
        inlined!(|((from, to), t): ((R, R), T)| wrapped(rigid::interpolate::<E, T>(cast(from), cast(to), t)));
    let function =
        |((from, to), t): ((R, R), T)| logarithm::interpolate::<E, T>(cast(from), cast(to), t).map(cast);
    run::<E, _, _>(
        ((from.column_by_field(), to.column_by_field()), t.column()),
        out.sink_by_field(),
        short,
        function,
    )
}
