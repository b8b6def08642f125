use clifford_kit::clifford;

clifford!();

fn main() {}
