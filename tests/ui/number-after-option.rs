use clifford_kit::clifford;

clifford!(3, 0, name = Pga, 1);

fn main() {}
