//! Control flow that is settled at compile time, so that signs and table entries fold away.

/// The first function whose constant condition holds, as a constant of the given type.
///
/// The compiler checks everything that the dead branch of an `if const` could call, but nothing of a function that
/// is only not chosen here. The call is as direct as any.
macro_rules! choose {
    ($Type:ty; $(if $condition:expr => $function:expr,)* else => $last:expr $(,)?) => {
        const { $(if $condition { $function as $Type } else)* { $last as $Type } }
    };
}

/// A closure that is always inlined, and so gets the instruction set of the kernel that calls it.
///
/// Take it as `Fn` or `FnMut`. A call as `FnOnce` goes through an adapter, which the optimiser may leave out of line.
macro_rules! inlined {
    ($closure:expr) => {
        core::convert::identity(
            #[inline(always)]
            $closure,
        )
    };
}

/// Runs the body for each index below a constant count, and leaves the unrolling to the optimiser.
///
/// That simplifies the body once and then copies it, which compiles several times faster than [`repeat`].
/// But it gives up on a body that is long, or that only looks long until its index is known.
#[cfg(not(optimised = "for size"))]
macro_rules! count {
    ($count:expr, |$index:ident| $body:expr) => {{
        let mut $index = 0;
        while $index < const { $count } {
            $body;
            $index += 1;
        }
    }};
}

/// A build for size unrolls nothing by itself.
#[cfg(optimised = "for size")]
macro_rules! count {
    ($count:expr, |$index:ident| $body:expr) => {
        repeat!($count, |$index| {
            $body;
        })
    };
}

/// Runs the body for each index below a constant count. It is unrolled if the count is at most the limit,
/// which is 16 unless given lower.
///
/// An unoptimised build folds nothing, and would only pay for the copies in compile time and stack.
#[cfg(optimised)]
macro_rules! repeat {
    ($count:expr, |$index:ident| $body:expr) => {
        repeat!($count, 16, |$index| $body)
    };
    ($count:expr, $limit:expr, |$index:ident| $body:expr) => {{
        #[allow(unused_mut)]
        let mut body = inlined!(|$index: usize| $body);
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

#[cfg(not(optimised))]
macro_rules! repeat {
    ($count:expr, |$index:ident| $body:expr) => {
        repeat!($count, 16, |$index| $body)
    };
    ($count:expr, $limit:expr, |$index:ident| $body:expr) => {{
        let _ = const { $limit };
        count!($count, |$index| $body)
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
#[inline(always)]
pub const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}
