use clifford_kit::clifford;

clifford!(3 0);

fn main() {}
