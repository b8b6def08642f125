use clifford_kit::clifford;

clifford!(3, 0, scalar = u32);

fn main() {}
