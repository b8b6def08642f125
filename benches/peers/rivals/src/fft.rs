//! `tclifford`: through its fast Fourier transform.

use tclifford::{Multivector, declare_algebra};

use crate::timing::{Timed, operands};

macro_rules! algebras {
    ($($name:ident $squares:tt $len:literal;)*) => {$(
        /// The product and the inverse.
        pub fn $name() -> [Timed; 2] {
            declare_algebra!(A, $squares);
            type M = Multivector<f64, A>;
            let inputs = || operands($len, |values| M::from_indexed_iter(values.iter().copied().enumerate()).unwrap());
            let read = |out: &M| out.coeff_array_view().to_vec();
            [
                // Its blades have their generators in descending order, which swaps the factors.
                Timed::each(inputs(), |[a, b]| (b.fft() * a.fft()).ifft(), read),
                Timed::each(inputs(), |[a, _]| a.fft().inv().unwrap().ifft(), read),
            ]
        }
    )*};
}

algebras! {
    cl3_0 [+, +, +] 8;
    cl1_3 [+, -, -, -] 16;
    cl4_1 [+, +, +, +, -] 32;
    cl6_0 [+, +, +, +, +, +] 64;
    cl8_0 [+, +, +, +, +, +, +, +] 256;
}
