//! Bad input gets the macro's message, and never a panic.

use std::fs;

use clifford_kit_codegen::{Generator, Spec};

use crate::{expansion, parsed_source, source};

fn macro_message(arguments: &str) -> Option<String> {
    let error: syn::ItemMacro = syn::parse2(expansion(arguments)).ok()?;
    Some(error.mac.parse_body::<syn::LitStr>().unwrap().value())
}

#[test]
fn spec_says_what_the_compiler_shows() {
    let mut compared = 0;
    for path in fs::read_dir("../tests/ui").unwrap().map(|entry| entry.unwrap().path()) {
        let text = fs::read_to_string(&path).unwrap();
        // The compiler's own errors have a code, and `Spec` cannot see those.
        let Some(message) = text.lines().next().and_then(|line| line.strip_prefix("error: ")) else {
            continue;
        };
        let case = fs::read_to_string(path.with_extension("rs")).unwrap();
        if let Some(arguments) =
            case.lines().find_map(|line| line.strip_prefix("clifford!(")?.strip_suffix(");"))
        {
            assert_eq!(parsed_source(arguments).unwrap_err(), message);
            compared += 1;
        }
    }
    assert!(compared >= 25, "only {compared} cases were found");
}

#[test]
fn the_builder_says_what_the_macro_says() {
    let plane = || Spec::new(2, 0, 0);
    for (spec, arguments, remedy) in [
        (Spec::new(13, 0, 0), "13, 0", "generic::Algebra"),
        (Spec::new(1, usize::MAX, usize::MAX), &*format!("1, {}", usize::MAX), "generic::Algebra"),
        (Spec::metric([1, i8::MIN]), "metric = [1, -128]", "write 1, -1 or 0"),
        (Spec::metric([1; 500]), &format!("metric = {:?}", [1; 500]), "500 generators are too many"),
        (plane().first_index(2), "2, 0, first_index = 2", "0 or 1"),
        (plane().name(""), "2, 0, name =", "has no value"),
        (plane().name("Two words"), "2, 0, name = Two words", "`Two words` cannot name"),
        (plane().name("Core"), "2, 0, name = Core", "`CoreAlgebra`"),
        (plane().scalar("&f64"), "2, 0, scalar = &f64", "use `f32`"),
        (plane().scalar("A<B: const C>"), "2, 0, scalar = A<B: const C>", "type alias"),
        (plane().scalar("A<dyn* B>"), "2, 0, scalar = A<dyn* B>", "type alias"),
        (plane().vis("crate"), "2, 0, vis = crate", "`pub(crate)`"),
        (plane().crate_path("self::ga"), "2, 0, crate = self::ga", "full path"),
    ] {
        let message = source(spec).unwrap_err();
        assert!(message.contains(remedy), "{message}");
        assert_eq!(Some(message), macro_message(arguments));
    }
}

#[test]
fn text_that_no_macro_could_receive_is_refused() {
    assert!(parsed_source("metric = [1, 1").unwrap_err().contains("check its brackets"));
    assert!(source(Spec::new(1, 0, 0).name("A, scalar = f32")).unwrap_err().contains("cannot name"));
    for (open, close) in [("(", ")"), ("A<", ">"), ("<", ""), ("&", ""), ("-", "")] {
        let deep = format!("{}f64{}", open.repeat(20_000), close.repeat(20_000));
        for option in ["metric", "name", "scalar", "vis", "first_index", "crate"] {
            assert!(parsed_source(&format!("0, 0, {option} = {deep}")).is_err());
        }
    }
}

#[test]
fn two_algebras_cannot_share_a_module() {
    let error =
        Generator::new().algebra(Spec::new(1, 1, 0)).algebra(Spec::metric([-1, 1])).source().unwrap_err();
    assert_eq!(format!("{error:?}"), "two algebras would be the module `cl1_1`: give one a `name`");
}

#[test]
fn random_arguments_get_the_same_verdict_from_both() {
    const STARTS: [&str; 7] =
        ["", "0,", "0, 0,", "0, 0, scalar = A <", "0, 0, name =", "0, 0, crate =", "0, 0, vis = pub"];
    const WORDS: &str = "0 0 , , , = = - + < > > :: : _ # ! & 'a 1.5 1e3 0u8 0f32 0ux b'a' c\"a\" \"\" [] [0] [,] (crate) \
                         (in) {} A A Self ℂ r#type r#name f32 name scalar metric vis crate first_index pub as dyn";
    let words: Vec<&str> = WORDS.split_whitespace().collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..5000 {
        let tail = (0..random.usize(1..5)).map(|_| words[random.usize(..words.len())]).collect::<Vec<_>>();
        let arguments = format!("{} {}", STARTS[random.usize(..STARTS.len())], tail.join(" "));
        let verdict = parsed_source(&arguments).err();
        assert_eq!(verdict, macro_message(&arguments), "{arguments}");
        accepted += usize::from(verdict.is_none());
    }
    assert!(accepted > 20, "only {accepted} reached the emitter");
}
