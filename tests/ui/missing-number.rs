use clifford_kit::clifford;

clifford!(3, , 1);

fn main() {}
