use clifford_kit::clifford;

clifford!(3);

fn main() {}
