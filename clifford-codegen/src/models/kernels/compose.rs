// From eight generators the product is past the limit of a fused function.

#[fused]
impl Rotor {
    /// The product: `second` after `first`.
    fn compose(second: Self, first: Self) -> Self {
        second * first
    }
}
