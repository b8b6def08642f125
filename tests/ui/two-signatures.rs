use clifford_kit::clifford;

clifford!(2, 0, metric = [1, 1]);

fn main() {}
