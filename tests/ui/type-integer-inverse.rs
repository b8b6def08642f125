use clifford_kit::clifford;

clifford!(1, 0, scalar = i64);

fn main() {
    let _ = Cl1_0::E1.inverse();
}
