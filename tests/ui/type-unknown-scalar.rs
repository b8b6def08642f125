use clifford_kit::clifford;

clifford!(1, 0, scalar = Rational);

fn main() {}
