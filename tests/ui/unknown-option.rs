use clifford_kit::clifford;

clifford!(3, 0, scaler = f32);

fn main() {}
