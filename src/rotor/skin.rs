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
fn index(joint: impl TryInto<usize>) -> usize {
    joint.try_into().unwrap_or(usize::MAX)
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
    type Stage = Gathered<R, K>;
    const IS_TILED: bool = true;

    fn expect_length(self, len: usize) -> Result<(), Error> {
        (self.joints, self.weights).expect_length(len)
    }

    #[inline(always)]
    fn part(self, range: Range<usize>) -> Self {
        let (joints, weights) = (self.joints, self.weights).part(range);
        Self { joints, weights, ..self }
    }

    fn at(self, vertex: usize) -> Self::Item {
        let mut weighted = self.weights.at(vertex).map(|weight| (filled(T::zero()), weight));
        let found =
            weighted.iter_mut().zip(self.joints.at(vertex).map(index)).try_for_each(|((slot, _), index)| {
                *slot = *self
                    .motors
                    .get(index)
                    .ok_or(Error::IndexOutOfRange { index, len: self.motors.len() })?;
                Ok(())
            });
        (weighted, found)
    }

    /// A joint without a motor makes the weights NaN, which no short form takes for sound.
    #[inline(always)]
    fn tile<V: Lanes>(self, start: usize, stage: &mut Gathered<R, K>) -> impl Fn(usize) -> Self::Item {
        let (Self { motors, joints, weights }, mut highest) = (self.part(start..start + TILE), 0);
        if let Some(last) = motors.len().checked_sub(1) {
            for (k, tile) in stage.motors.iter_mut().enumerate() {
                tile.load::<V>(inlined!(|lane: usize| motors[index(joints.at(lane)[k]).min(last)]));
            }
        }
        count!(TILE, |lane| count!(K, |k| highest = highest.max(index(joints.at(lane)[k]))));
        stage.weights.load::<V>(inlined!(|lane: usize| Row(weights.at(lane))));
        if highest >= motors.len() {
            stage.weights.compute(|_| filled(T::from_f64(f64::NAN)));
        }
        inlined!(move |lane| {
            let (mut weighted, Row(weights)) = ([(filled(T::zero()), T::zero()); K], stage.weights.at(lane));
            repeat!(K, |k| weighted[k] = (stage.motors[k].at(lane), weights[k]));
            (weighted, Ok(()))
        })
    }
}

struct Gathered<R: Graded, const K: usize> {
    motors: [Tile<R>; K],
    weights: Tile<Row<R::Scalar, K>>,
}

impl<R: Graded, const K: usize> Default for Gathered<R, K> {
    #[inline(always)]
    fn default() -> Self {
        Self { motors: core::array::from_fn(|_| Tile::default()), weights: Tile::default() }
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
