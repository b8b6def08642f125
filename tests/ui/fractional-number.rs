use clifford_kit::clifford;

clifford!(2.5, 0);

fn main() {}
