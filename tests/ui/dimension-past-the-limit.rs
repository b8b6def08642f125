use clifford_kit::clifford;

clifford!(7, 6);

fn main() {}
