//! Loops whose index must be a constant, so that signs and table entries fold away.

/// Runs the body for each index below a constant count. It is unrolled if the count is at most the limit,
/// which is 16 unless given lower.
///
/// An unoptimised build folds nothing, and would only pay for the copies in compile time and stack.
#[cfg(not(debug_assertions))]
macro_rules! repeat {
    ($count:expr, |$index:ident| $body:expr) => {
        repeat!($count, 16, |$index| $body)
    };
    ($count:expr, $limit:expr, |$index:ident| $body:expr) => {{
        #[allow(unused_mut)]
        let mut body = core::convert::identity(
            #[inline(always)]
            |$index: usize| $body,
        );
        if const { $count <= $limit } {
            repeat!(@copies body, $count, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
        } else {
            for index in 0..$count {
                body(index);
            }
        }
    }};
    (@copies $body:ident, $count:expr, $($index:literal)*) => {
        $(if const { $count > $index } { $body($index); })*
    };
}

#[cfg(debug_assertions)]
macro_rules! repeat {
    ($count:expr, |$index:ident| $body:expr) => {
        repeat!($count, 16, |$index| $body)
    };
    ($count:expr, $limit:expr, |$index:ident| $body:expr) => {{
        let _ = const { $limit };
        let mut $index = 0;
        while $index < const { $count } {
            $body;
            $index += 1;
        }
    }};
}

/// As [`repeat`], but unrolled up to a count of 64.
macro_rules! each {
    ($count:expr, |$index:ident| $body:expr) => {
        repeat!(usize::div_ceil($count, 8), 8, |group| {
            repeat!($crate::unroll::min($count, 8), |offset| {
                let $index = 8 * group + offset;
                if $index < $count {
                    $body;
                }
            });
        })
    };
}

/// The smaller of two constants.
pub const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}
