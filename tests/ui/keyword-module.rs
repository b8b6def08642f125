use clifford_kit::clifford;

clifford!(3, 0, name = Type);

fn main() {}
