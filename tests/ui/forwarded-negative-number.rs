use clifford_kit::clifford;

macro_rules! algebra {
    ($q:expr) => {
        clifford!(3, $q);
    };
}

algebra!(-1);

fn main() {}
