use clifford_kit::clifford;

pub const P: usize = 3;

clifford!(P, 0);

fn main() {}
