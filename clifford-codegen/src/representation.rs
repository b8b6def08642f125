//! The smallest real representation of an algebra: the paper's γ, extended to null generators.
//!
//! Two generators a and b, of which a squares to 1, generate the real 2 × 2 matrices. Times ab, every other
//! generator commutes with both and still anticommutes with the rest, so the algebra is those matrices tensored
//! with a smaller Clifford algebra. What cannot be split further is ℝ, ℂ or ℍ, or two copies of ℝ or ℍ.

use clifford_kit_core::Signature;
use clifford_kit_core::signature::bits;

/// A basis blade or its negation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SignedBlade {
    pub mask: usize,
    pub is_negative: bool,
}

/// The shape of the matrices, in the terms of the runtime's `Plan`.
pub struct Representation {
    pub side: usize,
    pub units: usize,
    pub blocks: usize,
    /// The element that each slot stands for.
    pub slots: Vec<SignedBlade>,
}

impl Representation {
    pub fn new(signature: Signature) -> Self {
        let times = |left: SignedBlade, right: SignedBlade| SignedBlade {
            mask: left.mask ^ right.mask,
            is_negative: left.is_negative
                ^ right.is_negative
                ^ (signature.product_sign(left.mask, right.mask) < 0),
        };
        let product = |factors: &[SignedBlade]| factors.iter().copied().fold(SignedBlade::default(), times);
        let square = |blade: &SignedBlade| signature.product_sign(blade.mask, blade.mask);

        let generators =
            (0..signature.dimension()).map(|index| SignedBlade { mask: 1 << index, is_negative: false });
        let (mut nulls, mut rest): (Vec<_>, Vec<_>) =
            generators.partition(|generator| square(generator) == 0);
        let (mut zs, mut xs) = (Vec::new(), Vec::new());
        loop {
            match rest.iter().position(|generator| square(generator) > 0) {
                Some(positive) if rest.len() >= 2 => {
                    let (a, b) = (rest.remove(positive), rest.remove(0));
                    zs.push(a);
                    xs.push(if square(&b) > 0 { b } else { times(a, b) });
                    rest.iter_mut().chain(&mut nulls).for_each(|other| *other = times(*other, times(a, b)));
                }
                // Times their product, four negative generators are positive.
                None if rest.len() >= 4 => {
                    let all = product(&rest[..4]);
                    rest[..4].iter_mut().for_each(|generator| *generator = times(*generator, all));
                }
                _ => break,
            }
        }
        // A product of all that are left, if it squares to 1, is central among them and splits the blocks.
        let splitter = (rest.len() % 2 == 1 && square(&product(&rest)) > 0).then(|| product(&rest));
        let imaginary = &rest[..rest.len() - usize::from(splitter.is_some())];

        // From the lowest bit of a slot up; in a slot's element the higher factors stand further left.
        let fields = [imaginary, &xs, &zs, splitter.as_slice(), &nulls];
        let element = |mut slot: usize| {
            fields.iter().fold(SignedBlade::default(), |right, field| {
                let chosen: Vec<_> = bits((slot % (1 << field.len())) as u64).map(|bit| field[bit]).collect();
                slot >>= field.len();
                times(product(&chosen), right)
            })
        };
        Self {
            side: 1 << zs.len(),
            units: 1 << imaginary.len(),
            blocks: 1 + usize::from(splitter.is_some()),
            slots: (0..signature.blade_count()).map(element).collect(),
        }
    }
}
