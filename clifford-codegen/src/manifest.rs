//! The name under which a crate depends on `clifford-kit`, which Cargo does not tell its build script.
//!
//! Cargo has accepted the manifest already, so listing its keys is enough, and spares users a TOML parser.

use std::fs;
use std::path::Path;

const PACKAGE: &str = "clifford-kit";

/// The dotted path of a key, and its value if that is a string or a word.
type Entry = (Vec<String>, String);

/// The runtime's name in the code of the package in `directory`, if its manifest has the dependency.
pub fn runtime_name(directory: &Path) -> Option<String> {
    let read =
        |directory: &Path| fs::read_to_string(directory.join("Cargo.toml")).ok().map(|text| entries(&text));
    let own = read(directory)?;
    let member_of =
        lookup(&own, &["package", "workspace"]).map_or(directory.into(), |root| directory.join(root));
    let is_workspace = |manifest: &Vec<Entry>| manifest.iter().any(|(path, _)| path[0] == "workspace");
    let workspace = member_of.ancestors().filter_map(read).find(is_workspace).unwrap_or_default();

    let in_table = |table: &str| {
        own.iter().find_map(|(path, _)| {
            let start = if path[0] == "target" { 2 } else { 0 };
            let name = path.get(start + 1).filter(|_| path[start] == table)?;
            let field = |field| {
                let dependency = path[..start + 2].iter().map(String::as_str);
                lookup(&own, &dependency.chain([field]).collect::<Vec<_>>())
            };
            let package = match field("workspace") {
                Some(_) => lookup(&workspace, &["workspace", "dependencies", name, "package"]),
                None => field("package"),
            };
            (package.unwrap_or(name) == PACKAGE).then(|| name.replace('-', "_"))
        })
    };
    in_table("dependencies").or_else(|| in_table("dev-dependencies"))
}

fn lookup<'a>(entries: &'a [Entry], path: &[&str]) -> Option<&'a str> {
    entries.iter().find(|(key, _)| key == path).map(|(_, value)| value.as_str())
}

/// Every table header and key outside arrays, with its whole path. No path is empty.
fn entries(text: &str) -> Vec<Entry> {
    let (mut entries, mut key, mut tables) = (Vec::new(), Vec::new(), vec![Vec::new()]);
    let mut tokens = tokens(text);
    while let Some(token) = tokens.next() {
        match token {
            Token::Word(word) => key.push(word.to_owned()),
            Token::Mark(']') if !key.is_empty() => {
                entries.push((key.clone(), String::new()));
                tables = vec![std::mem::take(&mut key)];
            }
            Token::Mark('=') if !key.is_empty() => {
                let path = [tables.last().cloned().unwrap_or_default(), std::mem::take(&mut key)].concat();
                match tokens.next() {
                    Some(Token::Word(value)) => entries.push((path, value.to_owned())),
                    Some(Token::Mark('{')) => tables.push(path),
                    _ => skip_array(&mut tokens),
                }
            }
            Token::Mark('}') => {
                tables.pop();
                key.clear();
            }
            Token::Mark('\n' | ',') => key.clear(),
            Token::Mark(_) => {}
        }
    }
    entries
}

fn skip_array<'a>(tokens: &mut impl Iterator<Item = Token<'a>>) {
    let mut depth = 1;
    while depth > 0 {
        match tokens.next() {
            Some(Token::Mark('[')) => depth += 1,
            Some(Token::Mark(']')) | None => depth -= 1,
            _ => {}
        }
    }
}

enum Token<'a> {
    /// A bare word, or the inside of a string.
    Word(&'a str),
    Mark(char),
}

fn tokens(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    let is_bare = |letter: char| letter.is_alphanumeric() || "-_".contains(letter);
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches([' ', '\t']);
        if rest.starts_with('#') {
            rest = &rest[rest.find('\n')?..];
        }
        let first = rest.chars().next()?;
        let quote = ["\"\"\"", "'''", "\"", "'"].into_iter().find(|quote| rest.starts_with(quote));
        let (token, len) = if let Some(quote) = quote {
            let mut end = quote.len();
            while !rest.as_bytes().get(end..)?.starts_with(quote.as_bytes()) {
                end += if first == '"' && rest.as_bytes().get(end) == Some(&b'\\') { 2 } else { 1 };
            }
            // The text of a multi-line string may end in quotes of its own.
            (Token::Word(&rest[quote.len()..end]), rest.len() - rest[end..].trim_start_matches(first).len())
        } else if is_bare(first) {
            let len = rest.len() - rest.trim_start_matches(is_bare).len();
            (Token::Word(&rest[..len]), len)
        } else {
            (Token::Mark(first), first.len_utf8())
        };
        rest = &rest[len..];
        Some(token)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn name(workspace: &str, member: &str) -> Option<String> {
        let root = tempfile::tempdir().unwrap();
        let directory = root.path().join("member");
        fs::create_dir(&directory).unwrap();
        fs::write(root.path().join("Cargo.toml"), format!("[workspace]\n{workspace}")).unwrap();
        fs::write(directory.join("Cargo.toml"), member).unwrap();
        runtime_name(&directory)
    }

    #[test]
    fn finds_every_spelling_of_a_renamed_dependency() {
        for member in [
            "[dependencies]\nother = '1'\nmy-ga = { version = \"1\", package = \"clifford-kit\" }",
            "[dependencies]\r\nmy-ga = { features = [\r\n'a', # ]\r\n], package='clifford-kit' }\r\n",
            "[[bin]]\nname = 'a'\n[dependencies.\"my-ga\"] # é\nversion = '1'\npackage = 'clifford-kit'",
            "dependencies.my_ga.package = 'clifford-kit'",
            "[target.'cfg(a = \"b\")'.dependencies]\nmy-ga.package = 'clifford-kit'",
            "[dev-dependencies]\nmy-ga = { package = 'clifford-kit' }",
            "[dev-dependencies]\nclifford-kit = '1'\n[dependencies]\nmy-ga.package = 'clifford-kit'",
            "[package]\ndescription = \"\"\"\\\"é\"\"\"\"\nreadme = ''\n[dependencies]\nmy-ga.workspace = true",
        ] {
            let workspace = "[workspace.dependencies]\nmy-ga = { package = 'clifford-kit' }";
            assert_eq!(name(workspace, member).as_deref(), Some("my_ga"), "{member}");
        }
    }

    #[test]
    fn is_not_misled_by_other_mentions() {
        for member in [
            "[dependencies]\n# ga = { package = 'clifford-kit' }",
            "[build-dependencies]\nga = { package = 'clifford-kit' }",
            "[package]\ndescription = '''\n[dependencies]\nga.package = 'clifford-kit'\n'''",
            "[dependencies]\nclifford-kit = { package = 'another' }",
            "[dependencies]\nga = { package = \"clifford-kit",
            "} ] = [",
        ] {
            assert_eq!(name("dependencies.ga.package = 'clifford-kit'", member), None, "{member}");
        }
    }
}
