//! Skinning: for each vertex, a blend of the motors that its joints name.

use core::ops::Range;

use clifford_kit_core::Error;

use super::blend::{blend, short};
use super::even::EvenAlgebra;
use super::slices::{cast, run, wrapped};
use super::transform::Movable;
use crate::batch::{BatchError, Column, Record, Row, SliceMut, SliceOrValue, TILE, Tile, filled};
use crate::graded::Graded;
use crate::numbers::RealFloat;
use crate::simd::Lanes;

/// What moves each vertex: `K` of the motors, each with its weight.
#[derive(Clone, Copy)]
struct Influences<'a, R, Joints, Weights> {
    motors: &'a [R],
    joints: Joints,
    weights: Weights,
}

#[inline(always)]
fn motor<R>(motors: &[R], joint: impl TryInto<usize>) -> Result<&R, Error> {
    let index = joint.try_into().unwrap_or(usize::MAX);
    motors.get(index).ok_or(Error::IndexOutOfRange { index, len: motors.len() })
}

impl<R, T, J, Joints, Weights, const K: usize> Column for Influences<'_, R, Joints, Weights>
where
    R: Graded<Scalar = T>,
    T: RealFloat,
    J: Copy + TryInto<usize>,
    Joints: Column<Item = [J; K]>,
    Weights: Column<Item = [T; K]>,
{
    /// The weighted motors, and whether all joints have one.
    type Item = ([(R, T); K], Result<(), Error>);
    const IS_TILED: bool = true;

    fn expect_length(self, len: usize) -> Result<(), Error> {
        (self.joints, self.weights).expect_length(len)
    }

    #[inline(always)]
    fn part(self, range: Range<usize>) -> Self {
        let (joints, weights) = (self.joints, self.weights).part(range);
        Self { joints, weights, ..self }
    }

    fn at(self, index: usize) -> Self::Item {
        let mut weighted = self.weights.at(index).map(|weight| (filled(T::zero()), weight));
        let mut slots = weighted.iter_mut().zip(self.joints.at(index));
        let found =
            slots.try_for_each(|((slot, _), joint)| motor(self.motors, joint).map(|motor| *slot = *motor));
        (weighted, found)
    }

    /// A joint without a motor gives NaN, which no short form takes for sound.
    #[inline(always)]
    fn tile<V: Lanes>(self, start: usize) -> impl Fn(usize) -> Self::Item {
        let (this, missing) = (self.part(start..start + TILE), filled::<R>(T::from_f64(f64::NAN)));
        let weights = Tile::loaded::<V>(inlined!(|lane: usize| Row(this.weights.at(lane))));
        let mut motors = [Tile::zeros(); K];
        for (k, tile) in motors.iter_mut().enumerate() {
            *tile = Tile::loaded::<V>(inlined!(
                |lane: usize| *motor(self.motors, this.joints.at(lane)[k]).unwrap_or(&missing)
            ));
        }
        inlined!(move |lane| {
            let (mut weighted, Row(weights)) = ([(missing, T::zero()); K], weights.at(lane));
            repeat!(K, |k| weighted[k] = (motors[k].at(lane), weights[k]));
            (weighted, Ok(()))
        })
    }
}

#[inline(always)]
fn unwrapped<E: EvenAlgebra<Scalar = T>, R: Graded<Scalar = T>, T: RealFloat, const K: usize>(
    weighted: [(R, T); K],
) -> [(E, T); K] {
    let mut even = [(E::default(), T::zero()); K];
    repeat!(K, |k| even[k] = (cast(weighted[k].0), weighted[k].1));
    even
}

/// The blend for each vertex.
pub fn blends<E, R, T, J: Copy + TryInto<usize>, const K: usize>(
    motors: &[R],
    joints: &impl SliceOrValue<[J; K]>,
    weights: &impl SliceOrValue<[T; K]>,
    out: &mut (impl SliceMut<R> + ?Sized),
) -> Result<(), BatchError>
where
    E: EvenAlgebra<Scalar = T>,
    R: Graded<Scalar = T>,
    T: RealFloat,
{
    let influences = Influences { motors, joints: joints.column(), weights: weights.column() };
    run::<E, _, _>(
        influences,
        out.sink_by_field(),
        inlined!(|(weighted, _)| wrapped(short(unwrapped::<E, R, T, K>(weighted)))),
        |(weighted, found)| found.and_then(|()| blend(unwrapped::<E, R, T, K>(weighted))).map(cast),
    )
}

/// Each vertex, moved by its blend.
pub fn skin<E, R, X, T, J: Copy + TryInto<usize>, const K: usize>(
    motors: &[R],
    joints: &impl SliceOrValue<[J; K]>,
    weights: &impl SliceOrValue<[T; K]>,
    vertices: &impl SliceOrValue<X>,
    out: &mut (impl SliceMut<X> + ?Sized),
) -> Result<(), BatchError>
where
    E: EvenAlgebra<Scalar = T>,
    R: Graded<Scalar = T>,
    X: Record<Number = T> + Movable<R, Image = X>,
    T: RealFloat,
{
    let influences = Influences { motors, joints: joints.column(), weights: weights.column() };
    run::<E, _, _>(
        (influences, vertices.column_by_field()),
        out.sink_by_field(),
        inlined!(|((weighted, _), vertex): ((_, _), X)| {
            let (motor, is_sound) = short(unwrapped::<E, R, T, K>(weighted));
            (vertex.moved_by(&cast(motor)), is_sound)
        }),
        |((weighted, found), vertex)| {
            found?;
            Ok(vertex.moved_by(&cast(blend(unwrapped::<E, R, T, K>(weighted))?)))
        },
    )
}
