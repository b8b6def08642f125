use clifford_kit::clifford;

clifford!(1, 1, 1, 1);

fn main() {}
