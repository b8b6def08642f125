use clifford_kit::clifford;

clifford!(3, 0, first_index = 2);

fn main() {}
