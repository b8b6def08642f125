//! `clifford generate` gives the source and the messages of `Spec`, and writes files as safely.

use std::fs::{self, File};
use std::process::{Command, Output};
use std::time::{Duration, SystemTime};

use clifford_kit_codegen::{Generator, Language, Spec};

const CLIFFORD: &str = env!("CARGO_BIN_EXE_clifford");

/// Runs the command on arguments that are separated by `|`.
fn run(arguments: &str) -> Output {
    Command::new(CLIFFORD).arg("generate").args(arguments.split_terminator('|')).output().unwrap()
}

fn source(spec: Spec) -> Vec<u8> {
    Generator::new().algebra(spec).source().unwrap().into_bytes()
}

fn refusal(output: Output) -> String {
    assert_eq!((output.status.code(), output.stdout.len()), (Some(1), 0), "{output:?}");
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn prints_the_source_of_spec() {
    let pga = Spec::new(2, 0, 1).name("Pga").scalar("f32").vis("pub(crate)");
    for (arguments, spec) in [
        ("3|1", Spec::new(3, 1, 0)),
        ("1,|1|-o|-", Spec::new(1, 1, 0)),
        ("2|0|1|--name|Pga|--scalar|f32|--vis|pub(crate)", pga.clone()),
        ("2, 0, 1, name = Pga|scalar=f32|--vis=pub(crate)", pga.clone()),
        ("2|0|1|--name|Pga // a comment hides no other option|--scalar|f32|--vis|pub(crate)", pga),
        ("--metric|-1,1|--first-index|0", Spec::metric([-1, 1]).first_index(0)),
        ("--metric|[0, 1]|--crate|::ga", Spec::metric([0, 1]).crate_path("::ga")),
    ] {
        let output = run(arguments);
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}: {output:?}");
        assert!(output.stdout == source(spec), "{arguments}");
    }
}

#[test]
fn refuses_with_the_message_of_spec() {
    for (arguments, in_the_macro) in [
        ("", ""),
        ("3", "3"),
        ("3|-1", "3, -1"),
        ("2.5|0", "2.5, 0"),
        ("3|99999999999999999999999", "3, 99999999999999999999999"),
        ("P|0", "P, 0"),
        ("7|6", "7, 6"),
        ("3|0|scaler=f32", "3, 0, scaler = f32"),
        ("3|0|--name|A|--name|B", "3, 0, name = A, name = B"),
        ("3|0|--name|vga", "3, 0, name = vga"),
        ("3|0|--name=", "3, 0, name ="),
        ("3|0|--scalar|u8", "3, 0, scalar = u8"),
        ("3|0|--scalar|A<B|--vis|pub", "3, 0, vis = pub, scalar = A<B"),
        ("3|0|--first-index|-1", "3, 0, first_index = -1"),
        ("--metric|1,2", "metric = [1, 2]"),
        ("2|0|--metric|1,1", "2, 0, metric = [1, 1]"),
    ] {
        let message = in_the_macro.parse::<Spec>().unwrap_err();
        assert_eq!(refusal(run(arguments)), format!("error: {message}\n"), "{arguments}");
    }
    assert!(refusal(run("3|0|--name|A, scalar = f32")).contains("cannot name an algebra"));
}

#[test]
fn only_a_change_touches_the_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("a.rs");
    let write = |signature: &str| run(&format!("{signature}|-o|{}", path.display()));
    let long_ago = SystemTime::UNIX_EPOCH + Duration::from_secs(1_000_000_000);

    refusal(write("13|0"));
    assert!(!path.exists());
    assert!(write("1|0").status.success());
    File::options().write(true).open(&path).unwrap().set_modified(long_ago).unwrap();
    assert!(write("1|0").status.success());
    refusal(write("13|0"));
    assert_eq!(fs::metadata(&path).unwrap().modified().unwrap(), long_ago);

    assert!(write("0|1").status.success());
    assert!(fs::read(&path).unwrap() == source(Spec::new(0, 1, 0)));
}

/// A limit on file size stands in for a full disk.
#[cfg(unix)]
#[test]
fn a_write_that_fails_half_way_leaves_the_old_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("a.rs");
    fs::write(&path, "old").unwrap();
    let script = r#"trap '' XFSZ; ulimit -f 1; exec "$0" generate 2 0 -o "$1""#;
    let output = Command::new("sh").args(["-c", script, CLIFFORD]).arg(&path).output().unwrap();
    assert!(refusal(output).starts_with(&format!("error: cannot write {}: ", path.display())));
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 1);
}

#[test]
fn items_come_from_a_file() {
    let directory = tempfile::tempdir().unwrap();
    let (path, items) = (
        directory.path().join("items.rs"),
        "#[fused] pub fn area(a: Vector, b: Vector) -> T { (a ^ b).e12 }",
    );
    fs::write(&path, items).unwrap();
    for p in [2, 20] {
        assert!(
            run(&format!("{p}|0|--items|{}", path.display())).stdout
                == source(Spec::new(p, 0, 0).items(items))
        );
    }

    let formula = |arguments: [&str; 3]| {
        Command::new(CLIFFORD).arg("formula").args(arguments).arg("--items").arg(&path).output().unwrap()
    };
    let steps = "result = a_e1*b_e2 - a_e2*b_e1\n# 2 multiplications and 1 addition\n";
    assert_eq!(String::from_utf8(formula(["area", "2", "0"]).stdout).unwrap(), steps);
    assert_eq!(
        refusal(formula(["volume", "2", "0"])),
        "error: there is no fused function `volume`: name one of `area`\n"
    );
    let place = format!("error: {}:1:59: `e12` is not a blade of Cl(1,0)", path.display());
    assert!(refusal(run(&format!("1|0|--items|{}", path.display()))).starts_with(&place));
}

#[test]
fn a_shader_has_the_kernels_that_are_named() {
    let spec = Spec::new(3, 0, 0).include("compose").include("to_matrix");
    for (arguments, language) in [
        ("3|0|--language|wgsl|--include|compose, to_matrix", Language::Wgsl),
        ("3|0|--include|to_matrix|--language=glsl|--include|compose", Language::Glsl),
    ] {
        let expected = Generator::new().algebra(spec.clone()).language(language).source().unwrap();
        assert_eq!(String::from_utf8(run(arguments).stdout).unwrap(), expected);
    }
    assert!(refusal(run("3|0|--include|exp")).contains("choose the language `wgsl` or `glsl`"));
    assert!(refusal(run("3|0|--language|wgsl|--include|log")).contains("there is no kernel `log`"));
    let unknown = run("3|0|--language|hlsl");
    assert_eq!(unknown.status.code(), Some(2));
    assert!(String::from_utf8(unknown.stderr).unwrap().contains("write `rust`, `wgsl` or `glsl`"));
}
