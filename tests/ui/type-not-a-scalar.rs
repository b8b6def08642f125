use clifford_kit::clifford;

pub struct Metres(pub f64);

clifford!(1, 0, scalar = Metres);

fn main() {}
