//! Each mistake in `tests/ui` gets one error, at the offending token, that says the remedy.
//!
//! The cases are built from this package, where `clifford-kit` has only its default features, so that the
//! compiler's lists of implementations do not change with the optional ones. `TRYBUILD=overwrite` renews them.

use std::fs;

#[test]
fn each_mistake_gets_its_one_error() {
    trybuild::TestCases::new().compile_fail("../tests/ui/*.rs");

    let paths = fs::read_dir("../tests/ui").unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|extension| extension == "rs")) {
        let snapshot = fs::read_to_string(path.with_extension("stderr")).unwrap();
        let reports =
            snapshot.lines().filter(|line| line.starts_with("error") || line.starts_with("warning"));
        assert_eq!(reports.count(), 1, "{}", path.display());
    }
}
