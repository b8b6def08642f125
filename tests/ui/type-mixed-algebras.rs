use clifford_kit::clifford;

clifford!(1, 0);
clifford!(0, 1);

fn main() {
    let _ = Cl1_0::E1 * Cl0_1::E1;
}
