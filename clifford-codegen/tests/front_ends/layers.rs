//! Imports point one way: no files form a circle, and a top-level module uses only the layers before it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use proc_macro2::{TokenStream, TokenTree};

#[test]
fn core() {
    check(
        "clifford-core/src/lib.rs",
        "error scratch blade scalar element matrix paper numerical functions methods generic text serde",
    );
}

#[test]
fn generator() {
    check(
        "clifford-codegen/src/lib.rs",
        "program algebra optimise print symbolic representation types items models shipped grammar options evaluate compile emit \
         error file manifest layout source spec language shader formula generator",
    );
}

#[test]
fn runtime() {
    check(
        "src/lib.rs",
        "unroll native numbers simd blades dense graded batch fused drift frame motion rotor picture interop",
    );
}

#[test]
fn command() {
    check("clifford-cli/src/main.rs", "failure arguments generate analyze formula table");
}

#[test]
fn a_circle_through_re_exports_is_found() {
    let files = BTreeMap::from([
        ("lib.rs", "mod a; mod b; pub use b::*;"),
        (
            "a.rs",
            "use crate::{B as C}; pub fn f() {} #[macro_export] macro_rules! m { () => { $crate::b::g() } }",
        ),
        ("b/mod.rs", "mod c; pub use c::B; pub fn g() { crate::m!() }"),
        ("b/c.rs", "pub struct B; macro_rules! n { () => { $crate::a::f() } }"),
    ]);
    let faults = faults("lib.rs", "a b", &|file| files.get(file).map(|text| text.to_string()));
    assert_eq!(faults, ["a.rs uses the later b/c.rs", "a circle: a.rs -> b/c.rs -> a.rs"]);
}

fn check(root: &str, layers: &str) {
    let (folder, root) = root.rsplit_once('/').unwrap();
    let read =
        |file: &str| fs::read_to_string(format!("{}/../{folder}/{file}", env!("CARGO_MANIFEST_DIR"))).ok();
    let faults = faults(root, layers, &read);
    assert!(faults.is_empty(), "in {folder}:\n{}", faults.join("\n"));
}

type Path = Vec<String>;
type Read<'a> = &'a dyn Fn(&str) -> Option<String>;

#[derive(Default)]
struct Module {
    file: String,
    /// The names that its items define, and those that `use` binds; a glob's is `*`.
    items: BTreeSet<String>,
    bound: Vec<(String, Path)>,
    /// What its code names. A re-export is no part of that.
    paths: BTreeSet<Path>,
}

#[derive(Default)]
struct Crate(BTreeMap<Path, Module>);

impl Crate {
    fn scan(&mut self, at: &Path, file: &str, stream: TokenStream, read: Read) {
        self.0.entry(at.clone()).or_default().file = file.into();
        let tokens = Vec::from_iter(stream);
        let words = Vec::from_iter(tokens.iter().map(word));
        let word = |i: usize| words.get(i).cloned().unwrap_or_default();
        let (mut i, mut is_public, mut is_exported) = (0, false, false);
        while i < tokens.len() {
            let module = self.0.get_mut(at).unwrap();
            match (word(i).as_str(), &tokens[i]) {
                ("#export", _) => is_exported = true,
                ("pub", _) => is_public = word(i + 1) == "use" || word(i + 2) == "use",
                ("use", _) if word(i + 1) != "<" => {
                    let end = (i..tokens.len()).find(|&j| word(j) == ";").unwrap();
                    let bound = bindings(&tokens[i + 1..end], &[]);
                    module.paths.extend(bound.iter().filter(|_| !is_public).map(|(_, path)| path.clone()));
                    module.bound.extend(bound);
                    (i, is_public) = (end, false);
                }
                // These bodies expand in other crates.
                ("quote", _) if word(i + 1) == "!" => i += 2,
                ("macro_rules", _) if is_exported => {
                    module.items.insert(word(i + 2));
                    let path = [&["crate".into()], &at[..], &[word(i + 2)]].concat();
                    self.0.get_mut(&[][..]).unwrap().bound.push((word(i + 2), path));
                    (i, is_exported) = (i + 3, false);
                }
                ("mod", _) if matches!(word(i + 2).as_str(), ";" | "()") => {
                    let child = [&at[..], &[word(i + 1)]].concat();
                    if let TokenTree::Group(body) = &tokens[i + 2] {
                        self.scan(&child, file, body.stream(), read);
                    } else {
                        let files = [".rs", "/mod.rs"].map(|end| child.join("/") + end);
                        let (file, text) = files.iter().find_map(|file| Some((file, read(file)?))).unwrap();
                        self.scan(&child, file, text.parse().unwrap(), read);
                    }
                    i += 2;
                }
                ("struct" | "enum" | "trait" | "type" | "fn" | "const" | "static", _) => {
                    _ = module.items.insert(word(i + 1))
                }
                // A field or a method.
                (".", _) if matches!(tokens.get(i + 1), Some(TokenTree::Ident(_))) && word(i + 2) != ":" => {
                    i += 1
                }
                (_, TokenTree::Group(group)) => self.scan(at, file, group.stream(), read),
                (first, TokenTree::Ident(_)) => {
                    let mut path = vec![first.to_owned()];
                    while word(i + 1) == ":"
                        && word(i + 2) == ":"
                        && matches!(tokens.get(i + 3), Some(TokenTree::Ident(_)))
                    {
                        i += 3;
                        path.push(word(i));
                    }
                    module.paths.insert(path);
                }
                _ => {}
            }
            i += 1;
        }
    }

    /// The module that defines what `path` names, if that is an item of this crate.
    fn resolve(&self, at: &[String], path: &[String], fuel: u32) -> Option<&Module> {
        let ((first, rest), module, fuel) = (path.split_first()?, &self.0[at], fuel.checked_sub(1)?);
        let child = [at, &path[..1]].concat();
        let bound =
            |name: String| module.bound.iter().filter(move |(own, _)| *own == name).map(|(_, path)| path);
        match first.as_str() {
            "crate" => self.resolve(&[], rest, fuel),
            "self" => self.resolve(at, rest, fuel),
            "super" => self.resolve(at.split_last()?.1, rest, fuel),
            _ if self.0.contains_key(&child) && !rest.is_empty() => self.resolve(&child, rest, fuel),
            _ => bound(first.clone())
                .find_map(|target| self.resolve(at, &[target, rest].concat(), fuel))
                .or(module.items.contains(first).then_some(module))
                .or_else(|| {
                    bound("*".into()).find_map(|glob| self.resolve(at, &[glob, path].concat(), fuel))
                }),
        }
    }
}

/// A token's text. Of groups, only the attribute that exports a macro is told apart.
fn word(token: &TokenTree) -> String {
    let TokenTree::Group(group) = token else { return token.to_string() };
    let first = group.stream().into_iter().next();
    if matches!(first, Some(TokenTree::Ident(name)) if name == "macro_export") { "#export" } else { "()" }
        .into()
}

/// The names that a `use` tree binds, each with its path.
fn bindings(tokens: &[TokenTree], prefix: &[String]) -> Vec<(String, Path)> {
    let mut found = Vec::new();
    for tree in tokens.split(|token| word(token) == ",").filter(|tree| !tree.is_empty()) {
        let names = tree.iter().filter(|token| matches!(token, TokenTree::Ident(_))).map(ToString::to_string);
        let mut path = prefix.to_vec();
        path.extend(names.take_while(|name| name != "as").filter(|name| name != "self"));
        match tree.last().unwrap() {
            TokenTree::Group(group) => found.extend(bindings(&Vec::from_iter(group.stream()), &path)),
            last if last.to_string() == "self" => found.push((path.last().unwrap().clone(), path)),
            last => found.push((last.to_string(), path)),
        }
    }
    found
}

/// Each import of a later layer, and the shortest circle through each file that is on no earlier one.
fn faults(root: &str, layers: &str, read: Read) -> Vec<String> {
    let mut source = Crate::default();
    source.scan(&Vec::new(), root, read(root).unwrap().parse().unwrap(), read);
    let mut imports = BTreeSet::new();
    for (at, module) in &source.0 {
        let used = module.paths.iter().filter_map(|path| source.resolve(at, path, 12));
        imports.extend(used.map(|other| (&*module.file, &*other.file)).filter(|(from, to)| from != to));
    }
    let layer = |file: &str| {
        let name = file.split(['/', '.']).next().unwrap();
        let place =
            layers.split(' ').position(|layer| layer == name).or((file == root).then_some(usize::MAX));
        place.unwrap_or_else(|| panic!("`{name}` is not in the list of layers"))
    };
    let upward = imports.iter().filter(|(from, to)| layer(from) < layer(to));
    let mut faults = Vec::from_iter(upward.map(|(from, to)| format!("{from} uses the later {to}")));
    let mut reported = BTreeSet::new();
    for start in BTreeSet::from_iter(imports.iter().map(|(from, _)| *from)) {
        let (mut walks, mut seen, mut next) = (vec![vec![start]], BTreeSet::new(), 0);
        while let Some(walk) = walks.get(next).filter(|_| !reported.contains(start)).cloned() {
            if next > 0 && walk.ends_with(&[start]) {
                faults.push(format!("a circle: {}", walk.join(" -> ")));
                reported.extend(walk.clone());
            }
            let steps = imports.iter().filter(|(from, to)| walk.ends_with(&[from]) && seen.insert(*to));
            walks.extend(steps.map(|(_, to)| [&walk[..], &[to]].concat()));
            next += 1;
        }
    }
    faults
}
