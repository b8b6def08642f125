use clifford_kit::clifford;

clifford!(3, 0, crate = super::ga);

fn main() {}
