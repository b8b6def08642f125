use clifford_kit::clifford;

clifford!(metric = [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1]);

fn main() {}
