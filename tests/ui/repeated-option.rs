use clifford_kit::clifford;

clifford!(3, 0, name = First, name = Second);

fn main() {}
