//! No block makes the front end panic, overflow its stack or run on.

use clifford_kit_codegen::{Language, Spec};
use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use crate::shaders::shader;
use crate::source;

const SAMPLE: &str = include_str!("sample_items.rs.txt");

fn all_tokens(stream: TokenStream, found: &mut Vec<TokenTree>) {
    for token in stream {
        if let TokenTree::Group(group) = &token {
            all_tokens(group.stream(), found);
        }
        found.push(token);
    }
}

/// Replaces the token at some place with one of its kind from the pool, or with any, or with none.
fn mutate(stream: TokenStream, place: &mut usize, pool: &[TokenTree], rng: &mut Rng) -> TokenStream {
    let mut change = |token: TokenTree| {
        *place = place.wrapping_sub(1);
        let is_alike = |other: &&TokenTree| std::mem::discriminant(*other) == std::mem::discriminant(&token);
        match (&token, *place, rng.usize(..8)) {
            (_, 0, 0) => None,
            (_, 0, 1) => rng.choice(pool).cloned(),
            (_, 0, _) => rng.choice(pool.iter().filter(is_alike).collect::<Vec<_>>()).cloned(),
            (TokenTree::Group(group), ..) => {
                Some(Group::new(group.delimiter(), mutate(group.stream(), place, pool, rng)).into())
            }
            _ => Some(token),
        }
    };
    stream.into_iter().filter_map(&mut change).collect()
}

/// `MUTATIONS` runs more.
#[test]
fn mutated_blocks_compile_or_are_refused() {
    let (mut pool, rng) = (Vec::new(), &mut Rng::with_seed(1));
    let extremes = "0 1e400 1e-400 170141183460469231731687303715884105727 99999999999999999999999999999999999999999 \
                    2147483647 0.0 'a' \"\" 1x r#type r#e1 _ Self self T I e0 e11 e9 é loop match unsafe dyn";
    all_tokens(format!("{SAMPLE} {extremes}").parse().unwrap(), &mut pool);
    let (declarations, functions) = SAMPLE.split_once("\n\n\n").unwrap();
    let functions: Vec<_> = functions.split("\n\n").collect();
    let count: usize = std::env::var("MUTATIONS").map_or(300, |count| count.parse().unwrap());
    let mut accepted = 0;
    for turn in 0..count {
        let mut parts = [declarations, functions[turn % functions.len()]]
            .map(|text| text.parse::<TokenStream>().unwrap());
        let (part, mut tokens) = (&mut parts[usize::from(turn % 5 > 0)], Vec::new());
        all_tokens(part.clone(), &mut tokens);
        *part = mutate(part.clone(), &mut rng.usize(1..=tokens.len()), &pool, rng);
        let block = Group::new(Delimiter::None, parts.into_iter().collect()).to_string();
        match source(Spec::new(1, 1, 0).items(&block)) {
            Ok(_) => {
                accepted += 1;
                if let Err(message) = shader(Spec::new(1, 1, 0).items(&block), Language::Glsl) {
                    assert!(message.contains("shader"), "{message}\n{block}");
                }
            }
            Err(message) => assert!(message.starts_with("items:1:"), "{message}\n{block}"),
        }
    }
    assert!(accepted * 40 > count, "only {accepted} reached the emitter");
}

#[test]
fn the_sample_compiles() {
    source(Spec::new(1, 1, 0).items(SAMPLE)).unwrap();
}

#[test]
fn deep_nesting_is_refused() {
    let expressions = [
        ("(", ")"),
        ("[", "]"),
        ("{", "}"),
        ("-", ""),
        ("!", ""),
        ("&", ""),
        ("&mut ", ""),
        ("*", ""),
        ("x + ", ""),
        ("", " + x"),
        ("", ".reverse()"),
        ("", "?"),
        ("", "[0]"),
        ("", "()"),
        ("", " as T"),
        ("x = ", ""),
        ("x += ", ""),
        ("|| ", ""),
        ("|a, b| ", ""),
        ("move || ", ""),
        ("return ", ""),
        ("..", ""),
        (".. ", ""),
        ("if x < 0 { x } else ", ""),
        ("if ", " { x }"),
        ("-#[a] ", ""),
        ("let x = ", ""),
        ("x <<= ", ""),
        ("x >>= ", ""),
        ("break 'a ", ""),
        ("f::<", ">"),
    ];
    let types = [
        ("(", ",)"),
        ("[", "; 1]"),
        ("&", ""),
        ("&'a ", ""),
        ("*const ", ""),
        ("A<", ">"),
        ("A<B, ", ">"),
        ("fn() -> ", ""),
        ("<", " as A>::B"),
        ("A<fn() -> B, ", ">"),
    ];
    let items = [("mod a {", "}"), ("use a::", "")];
    let deep = |(open, close): (&str, &str), core: &str| {
        format!("{}{core}{}", open.repeat(10_000), close.repeat(10_000))
    };
    let expressions = expressions.map(|pair| format!("#[fused] fn f(x: T) -> T {{ {} }}", deep(pair, "x")));
    let types = types.map(|pair| format!("#[fused] fn f(x: {}) -> T {{ 1 }}", deep(pair, "T")));
    let patterns = [("(", ",)"), ("&", ""), ("a @ ", ""), ("box ", "")]
        .map(|pair| format!("fn f({}: T) {{}}", deep(pair, "x")));
    for block in expressions.into_iter().chain(types).chain(patterns).chain(items.map(|pair| deep(pair, "")))
    {
        let message = source(Spec::new(1, 0, 0).items(&block)).unwrap_err();
        assert!(message.contains("nested too deeply"), "{}: {message}", &block[..60]);
    }
}

/// What the limit lets through fits the stack of a test's thread, in an unoptimised build.
#[test]
fn nesting_up_to_the_limit_is_safe() {
    for (open, close) in [
        ("(", ")"),
        ("{", "}"),
        ("-", ""),
        ("x + ", ""),
        ("", ".reverse()"),
        ("if x < 0 { x } else {", "}"),
        ("[", "][0]"),
        ("x * (1 + ", ")"),
    ] {
        let compile = |depth: usize| {
            source(Spec::new(1, 0, 0).items(format!(
                "#[fused] fn f(x: T) -> T {{ {}x{} }}",
                open.repeat(depth),
                close.repeat(depth)
            )))
        };
        let depths: Vec<usize> = (0..2000).collect();
        assert!(depths.partition_point(|depth| compile(*depth).is_ok()) >= 16, "{open}{close}");
    }
    let calls: String = (0..200)
        .map(|index| {
            format!("#[fused] fn f{index}(x: T) -> T {{ if x < 0 {{ f{}(x) }} else {{ x }} }}\n", index + 1)
        })
        .collect();
    assert!(source(Spec::new(1, 0, 0).items(calls)).unwrap_err().contains("through all calls"));
}

#[test]
fn endless_work_is_refused_with_its_size() {
    let doubling: String = (0..30)
        .map(|index| format!("#[fused] fn f{}(x: T) -> T {{ f{index}(x) * f{index}(x + 1) }}\n", index + 1))
        .collect();
    for (dimension, block, cause) in [
        (
            1,
            "#[fused] fn f(x: T) -> T { let mut y = x; for _ in 0..1_000_000_000 { y *= y; } y }",
            "has 1000000000 turns: the limit is 10000",
        ),
        (1, "#[fused] fn f(x: T) -> T { for _ in 0..9000 { for _ in 0..9000 {} } x }", "the limit is 400000"),
        (1, "#[fused] fn f(x: [[[T; 9000]; 9000]; 9000]) -> T { 1 }", "the limit is 400000"),
        (1, "#[fused] fn f(x: T) -> T { [x; 1000000000][0] }", "this is 1000000000"),
        (
            1,
            "#[fused] fn f(x: T) -> T { let mut y = x; for _ in 0..9000 { y = (y, y); } x }",
            "the limit is 16",
        ),
        (1, &format!("#[fused] fn f0(x: T) -> T {{ x }}\n{doubling}"), "the limit is 400000"),
        (
            7,
            "#[fused] fn f(a: Multivector, b: Multivector) -> Multivector { a * b }",
            "it has 32640 operations, and the limit is 30000",
        ),
        (12, "#[fused] fn f(a: Multivector, b: Multivector) -> Multivector { a * b }", "the limit is 400000"),
        (20, "#[fused] fn f(a: Bivector) -> T { a.determinant() }", "the limit is 400000"),
    ] {
        let message = source(Spec::new(dimension, 0, 0).items(block)).unwrap_err();
        assert!(message.contains(cause), "{block}: {message}");
    }
}
