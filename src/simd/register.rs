//! The implementation of [`Lanes`](super::Lanes) for a machine register, from the names of its intrinsics.

/// A vector at any address. Under debug assertions, `read_unaligned` checks its addresses, and so keeps every vector
/// in memory.
#[repr(C, packed)]
pub struct Unaligned<Raw>(pub Raw);

/// Declares the vector type `$Name` over the register `$Raw`.
macro_rules! register {
    (
        $Name:ident($Raw:ty): [$F:ty; $width:literal] $(in $class:ident of $feature:literal)?,
        splat: $splat:ident,
        add: $add:ident, sub: $sub:ident, mul: $mul:ident, div: $div:ident, max: $max:ident, min: $min:ident,
        |$a:ident, $b:ident, $c:ident|
        and: $and:expr, xor: $xor:expr, less: $less:expr,
        below: $below:expr, select: $select:expr,
        add_product: $add_product:expr, sub_product: $sub_product:expr,
        zip: [$zip_first:expr, $zip_second:expr], unzip: [$unzip_even:expr, $unzip_odd:expr],
        swap: [$($bit:pat => $swap:expr),*]
        $(, permute: |$order:ident| $permute:expr)?
        $(, constant: |$table:ident| $constant:expr)?
        $(, halves: $Half:ty => $join:ident)?
    ) => {
        #[derive(Clone, Copy)]
        pub struct $Name<const IS_CRAMPED: bool = false>($Raw);

        register!(@operators $Name: Add::add = $add, Sub::sub = $sub, Mul::mul = $mul, Div::div = $div);

        impl<const IS_CRAMPED: bool> core::ops::Neg for $Name<IS_CRAMPED> {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                self.xor(Self::splat(-0.0))
            }
        }

        impl<const IS_CRAMPED: bool> Lanes for $Name<IS_CRAMPED> {
            type Item = $F;
            const WIDTH: usize = $width;
            const IS_CRAMPED: bool = IS_CRAMPED;

            #[inline(always)]
            fn splat(value: $F) -> Self {
                Self(register!(@call $splat(value)))
            }

            #[inline(always)]
            fn load(values: &[$F]) -> Self {
                let values = &values[..$width];
                // SAFETY: the slice has a whole vector, and any bits are a valid one.
                Self(unsafe { (*values.as_ptr().cast::<super::register::Unaligned<$Raw>>()).0 })
            }

            #[inline(always)]
            fn store(self, values: &mut [$F]) {
                let values = &mut values[..$width];
                // SAFETY: as for `load`, and the slice is exclusive.
                unsafe { (*values.as_mut_ptr().cast::<super::register::Unaligned<$Raw>>()).0 = self.0 }
            }

            register!(@binary max, |$a, $b| $max($a, $b));
            register!(@binary min, |$a, $b| $min($a, $b));
            register!(@binary and, |$a, $b| $and);
            register!(@binary xor, |$a, $b| $xor);
            register!(@binary below, |$a, $b| $below);
            register!(@either zip, |$a, $b| $zip_first, $zip_second);
            register!(@either unzip, |$a, $b| $unzip_even, $unzip_odd);
            register!(@ternary select, |$a, $b, $c| $select);
            register!(@ternary add_product, |$a, $b, $c| $add_product);
            register!(@ternary sub_product, |$a, $b, $c| $sub_product);

            #[inline(always)]
            fn less(self, other: Self) -> u32 {
                let ($a, $b) = (self.0, other.0);
                register!(@call $less) as u32
            }

            $(
                #[inline(always)]
                fn pinned(self) -> Self {
                    #[inline]
                    #[target_feature(enable = $feature)]
                    #[allow(asm_sub_register)]
                    fn pin(mut raw: $Raw) -> $Raw {
                        // SAFETY: the template is only a comment.
                        unsafe { core::arch::asm!("/* {0} */", inout($class) raw, options(nomem, nostack, preserves_flags)) };
                        raw
                    }
                    if cfg!(miri) { self } else { Self(register!(@call pin(self.0))) }
                }
            )?

            #[inline(always)]
            fn swap(self, bit: usize) -> Self {
                let $a = self.0;
                Self(match bit {
                    $($bit => register!(@call $swap),)*
                })
            }

            $(
                #[inline(always)]
                fn permute(self, order: &super::Order) -> Self {
                    let ($a, $order) = (self.0, order);
                    Self(register!(@call $permute))
                }
            )?

            $(
                #[inline(always)]
                fn constant(table: &[$F], index: usize) -> Self {
                    let $table = &table[index * $width..][..$width];
                    Self(register!(@call $constant))
                }
            )?

            $(
                #[inline(always)]
                fn operand(values: &[$F], index: usize) -> Self {
                    // The pin stops the compiler from joining the two loads again.
                    let low = <$Half>::at(values, 2 * index).pinned();
                    Self(register!(@call $join(<$Half>::at(values, 2 * index + 1).0, low.0)))
                }
            )?
        }
    };
    (@operators $Name:ident: $($Op:ident::$op:ident = $intrinsic:ident),*) => {$(
        impl<const IS_CRAMPED: bool> core::ops::$Op for $Name<IS_CRAMPED> {
            type Output = Self;
            register!(@binary $op, |a, b| $intrinsic(a, b));
        }
    )*};
    (@binary $name:ident, |$a:ident, $b:ident| $value:expr) => {
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            let ($a, $b) = (self.0, other.0);
            Self(register!(@call $value))
        }
    };
    (@either $name:ident, |$a:ident, $b:ident| $first:expr, $second:expr) => {
        #[inline(always)]
        fn $name(self, other: Self, which: usize) -> Self {
            let ($a, $b) = (self.0, other.0);
            Self(if which == 0 { register!(@call $first) } else { register!(@call $second) })
        }
    };
    (@ternary $name:ident, |$a:ident, $b:ident, $c:ident| $value:expr) => {
        #[inline(always)]
        fn $name(self, a: Self, b: Self) -> Self {
            let ($a, $b, $c) = (a.0, b.0, self.0);
            Self(register!(@call $value))
        }
    };
    (@call $value:expr) => {{
        // SAFETY: these intrinsics touch no memory, and the dispatcher names a vector type only on a CPU that
        // has its instructions.
        #[allow(unused_unsafe)]
        unsafe {
            $value
        }
    }};
}
