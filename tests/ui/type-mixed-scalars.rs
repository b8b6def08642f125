use clifford_kit::clifford;

clifford!(1, 0);

fn main() {
    let _ = Cl1_0::E1 * cl1_0::Multivector::<f32>::E1;
}
