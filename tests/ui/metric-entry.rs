use clifford_kit::clifford;

clifford!(metric = [1, 2, -1]);

fn main() {}
