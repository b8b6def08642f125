//! Tells `src/unroll.rs` what the optimiser will do, which no built-in `cfg` says.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(optimised, values(none(), \"for size\"))");
    let level = std::env::var("OPT_LEVEL").unwrap_or_default();
    if level != "0" {
        println!("cargo::rustc-cfg=optimised");
    }
    if level == "s" || level == "z" {
        println!("cargo::rustc-cfg=optimised=\"for size\"");
    }
}
