use clifford_kit::clifford;

clifford!(3, 0, vis = public);

fn main() {}
