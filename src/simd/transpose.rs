//! Between records that lie one after another, and a vector for each of their fields.
//!
//! Each block works by itself, on as many records as it has lanes. To transpose 2ᵏ records of any length
//! is to riffle their numbers k times, as a deck of cards, and a riffle takes one shuffle for each vector.

use clifford_kit_core::ConstScalar;

use super::{Lanes, MAX_WIDTH};
use crate::numbers::Length;

/// Calls `visit` with each lane of a row, and the record and the field that lie there before any riffle.
///
/// One loop over sixteen lanes would not be unrolled but vectorised, with gathers from the stack.
#[inline(always)]
fn places<V: Lanes, L: Length>(row: usize, mut visit: impl FnMut(usize, usize, usize)) {
    repeat!(V::WIDTH / V::BLOCK, 4, |block| count!(V::BLOCK, |lane| {
        let (first, at) = (block * V::BLOCK, row * V::BLOCK + lane);
        visit(first + lane, first + at / L::LEN, at % L::LEN);
    }));
}

/// For each field, a vector with that of `record(lane)` in each lane.
#[inline(always)]
pub fn to_lanes<V: Lanes, L: Length>(record: impl Fn(usize) -> L::Array<V::Item>) -> L::Array<V> {
    let mut records = [L::filled(V::Item::ZERO); MAX_WIDTH];
    // A loop would become one copy through the stack, and the loads from that would wait.
    repeat!(V::WIDTH, |lane| records[lane] = record(lane));
    let mut rows = L::filled(V::zero());
    each!(L::LEN, |row| {
        let mut numbers = [V::Item::ZERO; MAX_WIDTH];
        places::<V, L>(
            row,
            inlined!(|lane: usize, at: usize, field: usize| numbers[lane] = records[at].as_ref()[field]),
        );
        // Unpinned, the loads and shuffles would merge into one load for each number.
        rows.as_mut()[row] = V::load(&numbers).pinned();
    });
    repeat!(V::BLOCK.ilog2() as usize, |_riffle| {
        let deck = rows;
        each!(L::LEN, |row| {
            let (upper, lower) = (deck.as_ref()[row / 2], deck.as_ref()[(row + L::LEN) / 2]);
            // With an odd length, the deck is cut in the middle of a block.
            let lower = lower.xor_lanes(L::LEN % 2 * V::BLOCK / 2);
            rows.as_mut()[row] = upper.zip(lower, row % 2);
        });
    });
    rows
}

/// The other way: calls `record` with each lane and its fields.
#[inline(always)]
pub fn from_lanes<V: Lanes, L: Length>(
    mut rows: L::Array<V>,
    mut record: impl FnMut(usize, L::Array<V::Item>),
) {
    repeat!(V::BLOCK.ilog2() as usize, |_riffle| {
        let deck = rows;
        each!(L::LEN, |row| {
            let (first, second) = (deck.as_ref()[2 * row % L::LEN], deck.as_ref()[(2 * row + 1) % L::LEN]);
            let second = second.xor_lanes(usize::from(2 * row + 1 == L::LEN));
            rows.as_mut()[row] = first.unzip(second, 2 * row / L::LEN);
        });
    });
    let mut records = [L::filled(V::Item::ZERO); MAX_WIDTH];
    each!(L::LEN, |row| {
        let numbers = rows.as_ref()[row].pinned().numbers();
        places::<V, L>(
            row,
            inlined!(|lane: usize, at: usize, field: usize| records[at].as_mut()[field] = numbers[lane]),
        );
    });
    repeat!(V::WIDTH, |lane| record(lane, records[lane]));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numbers::Len;
    use crate::simd::dispatch::{Dispatch, Emulated, Level};
    use crate::simd::{Kernel, Native};

    struct RoundTrip<const LEN: usize>;

    impl<F: Native, const LEN: usize> Kernel<F> for RoundTrip<LEN> {
        const MAX_LANES: usize = MAX_WIDTH;
        type Output = ();

        fn run<V: Lanes<Item = F>>(self) {
            let record = |lane: usize| core::array::from_fn(|field| F::from_f64((lane * LEN + field) as f64));
            let (fields, mut seen) = (to_lanes::<V, Len<LEN>>(record), 0);
            for lane in 0..V::WIDTH {
                assert!(
                    fields.map(|field| field.numbers()[lane]) == record(lane),
                    "{LEN} fields, in lane {lane}"
                );
            }
            from_lanes::<V, Len<LEN>>(fields, |lane, numbers| seen += usize::from(numbers == record(lane)));
            assert_eq!(seen, V::WIDTH);
        }
    }

    fn every_length<F: Native>(level: impl Dispatch) {
        level.run::<F, _>(RoundTrip::<1>);
        level.run::<F, _>(RoundTrip::<3>);
        level.run::<F, _>(RoundTrip::<6>);
        level.run::<F, _>(RoundTrip::<7>);
    }

    /// The tests of the dense batches have the powers of two.
    #[test]
    fn every_level_transposes_records_of_any_length() {
        for level in Level::available() {
            every_length::<f32>(level);
            every_length::<f64>(level);
        }
        every_length::<f32>(Emulated::<16>);
        every_length::<f64>(Emulated::<8>);
    }
}
