use clifford_kit::clifford;

clifford!(3, 0, scalar = Modular<{ 2 + 5 }>);

fn main() {}
