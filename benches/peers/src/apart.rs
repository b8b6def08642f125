//! Programs of this workspace that need a build of their own.

use std::process::Command;

/// What `cargo run` prints, given its arguments and the compiler's flags.
pub fn output_of(arguments: &[&str], flags: &str) -> String {
    let output = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--target-dir", "target/apart"])
        .args(arguments)
        .env("RUSTFLAGS", flags)
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .expect("cargo runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}
