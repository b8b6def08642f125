use clifford_kit::clifford;

clifford!(3, 0, scalar = f46);

fn main() {}
