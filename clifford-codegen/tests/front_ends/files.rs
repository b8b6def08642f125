//! A file is replaced whole, or left as it was.

use std::fs::{self, File};
use std::path::Path;
use std::time::{Duration, SystemTime};

use clifford_kit_codegen::{Generator, Spec};
use tempfile::tempdir;

fn generator(p: usize) -> Generator {
    Generator::new().algebra(Spec::new(p, 0, 0))
}

fn holds(path: &Path, generator: &Generator) -> bool {
    fs::read_to_string(path).unwrap() == generator.source().unwrap()
}

#[test]
fn only_a_change_touches_the_file() {
    let directory = tempdir().unwrap();
    // The longest name that most file systems allow leaves no room for a suffix.
    let path = directory.path().join("a".repeat(255));
    let long_ago = SystemTime::UNIX_EPOCH + Duration::from_secs(1_000_000_000);
    generator(1).write_to(&path).unwrap();
    File::options().write(true).open(&path).unwrap().set_modified(long_ago).unwrap();

    generator(1).write_to(&path).unwrap();
    assert!(generator(13).write_to(&path).is_err());
    assert_eq!(fs::metadata(&path).unwrap().modified().unwrap(), long_ago);

    generator(0).write_to(&path).unwrap();
    assert!(holds(&path, &generator(0)));
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 1);
}

#[test]
fn a_failure_names_the_file_and_leaves_nothing() {
    let directory = tempdir().unwrap();
    let read_only = directory.path().join("read-only.rs");
    fs::write(&read_only, "old").unwrap();
    let mut permissions = fs::metadata(&read_only).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&read_only, permissions).unwrap();

    for name in ["read-only.rs", "read-only.rs/a.rs", "missing/a.rs", "missing/", "", "nul\0"] {
        let path = directory.path().join(name);
        let message = generator(0).write_to(&path).unwrap_err().to_string();
        assert!(message.starts_with(&format!("cannot write {}: ", path.display())), "{message}");
    }
    assert_eq!(fs::read_to_string(&read_only).unwrap(), "old");
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 1);
}

#[test]
fn racing_writers_never_show_part_of_a_file() {
    let directory = tempdir().unwrap();
    let path = &directory.path().join("a.rs");
    let sources = &[0, 1].map(|p| generator(p).source().unwrap());
    std::thread::scope(|scope| {
        for writer in 0..4 {
            scope.spawn(move || {
                for round in 0..20 {
                    generator((writer + round) % 2).write_to(path).unwrap();
                    assert!(sources.contains(&fs::read_to_string(path).unwrap()));
                }
            });
        }
    });
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let directory = tempdir().unwrap();
    let [link, target, cycle] = ["link.rs", "target.rs", "cycle.rs"].map(|name| directory.path().join(name));
    symlink("target.rs", &link).unwrap();
    generator(0).write_to(&link).unwrap();
    fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
    generator(1).write_to(&link).unwrap();
    assert!(link.is_symlink() && holds(&target, &generator(1)));
    assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o640);

    symlink("cycle.rs", &cycle).unwrap();
    assert!(generator(0).write_to(&cycle).is_err());
}

#[test]
fn out_dir_needs_a_build_script() {
    let message = generator(0).write_to_out_dir("a.rs").unwrap_err().to_string();
    assert!(message.contains("use `write_to`"), "{message}");
}
