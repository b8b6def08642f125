//! The checked-in source is what the generator writes today.

use std::path::Path;

use clifford_kit_codegen::{Generator, Spec};

const ALGEBRAS: [(&str, [usize; 3]); 7] = [
    ("cl2_0", [2, 0, 0]),
    ("cl3_0", [3, 0, 0]),
    ("cl1_3", [1, 3, 0]),
    ("cl3_1", [3, 1, 0]),
    ("cl4_1", [4, 1, 0]),
    ("cl2_0_1", [2, 0, 1]),
    ("cl3_0_1", [3, 0, 1]),
];

#[test]
fn checked_in_source_is_fresh() {
    for (name, [p, q, r]) in ALGEBRAS {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("src/{name}.rs"));
        let generator = Generator::new().algebra(Spec::new(p, q, r));
        if std::env::var_os("REGENERATE").is_some() {
            generator.write_to(&path).unwrap();
        }
        assert!(
            std::fs::read_to_string(&path).unwrap() == generator.source().unwrap(),
            "{name}.rs is stale: run `REGENERATE=1 cargo test -p clifford-kit-generated --no-default-features`"
        );
    }
}
