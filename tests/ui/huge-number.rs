use clifford_kit::clifford;

clifford!(3, 99999999999999999999999999);

fn main() {}
