use clifford_kit::clifford;

clifford!(3, 0, name = Vga scalar = f32);

fn main() {}
