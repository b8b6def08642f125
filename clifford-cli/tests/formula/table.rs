//! `clifford table` agrees with sorting words of generators, in every format.

use std::process::{Command, Output};

fn run(arguments: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_clifford")).arg("table").args(arguments.split(' ')).output().unwrap()
}

fn printed(arguments: &str) -> String {
    let Output { status, stdout, stderr } = run(arguments);
    assert!(status.success() && stderr.is_empty(), "{arguments}: {}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

type Rows = Vec<Vec<String>>;

/// The two tables, each with its heading first.
fn tables(arguments: &str, format: &str) -> [Rows; 2] {
    let text = printed(&format!("{arguments} --format {format}"));
    let cells = |line: &str| -> Option<Vec<String>> {
        let cells: Vec<&str> = match format {
            "text" => line
                .split_once(" | ")
                .map(|(name, rest)| [name].into_iter().chain(rest.split_whitespace()))?
                .collect(),
            "markdown" => line
                .strip_prefix('|')?
                .strip_suffix('|')
                .filter(|row| !row.contains(':'))?
                .split('|')
                .collect(),
            _ => line.strip_suffix(r"\\")?.split('&').collect(),
        };
        let markup = [r"\textrm", r"\mathtt", "_", "{", "}"];
        Some(
            cells
                .iter()
                .map(|cell| {
                    markup.iter().fold(cell.trim().into(), |cell: String, part| cell.replace(part, ""))
                })
                .collect(),
        )
    };
    let mut rows: Rows = text.lines().filter_map(cells).collect();
    let conjugations = rows.split_off(rows.len() - 6);
    [rows, conjugations]
}

/// A factor, and generators by the characters that name them.
type Term = (i32, Vec<char>);

struct Algebra {
    generators: Vec<char>,
    squares: Vec<i32>,
}

fn word(name: &str) -> Vec<char> {
    name.chars().skip(1).collect()
}

impl Algebra {
    fn new(first_index: u32, squares: &[i32]) -> Self {
        let generators =
            (first_index..).take(squares.len()).map(|index| char::from_digit(index, 36).unwrap());
        Self { generators: generators.collect(), squares: squares.into() }
    }

    /// Swaps neighbours that are out of order, and replaces equal ones with their square.
    fn times(&self, a: &[char], b: &[char]) -> Term {
        let (mut factor, mut word) = (1, [a, b].concat());
        while let Some(at) = word.windows(2).position(|pair| pair[0] >= pair[1]) {
            if word[at] == word[at + 1] {
                factor *= self.squares[self.generators.binary_search(&word[at]).unwrap()];
                word.drain(at..at + 2);
            } else {
                factor = -factor;
                word.swap(at, at + 1);
            }
        }
        (factor, word)
    }

    fn rest(&self, blade: &[char]) -> Vec<char> {
        self.generators.iter().copied().filter(|generator| !blade.contains(generator)).collect()
    }

    fn product(&self, name: &str, a: &[char], b: &[char]) -> Term {
        let ((factor, word), (swapped, _)) = (self.times(a, b), self.times(b, a));
        let (j, k) = (a.len() as i32, b.len() as i32);
        let of_grade = |grade| if word.len() as i32 == grade { factor } else { 0 };
        let factor = match name {
            "geometric" => factor,
            "outer" => of_grade(j + k),
            "inner" => of_grade((j - k).abs()),
            "left-contraction" => of_grade(k - j),
            "right-contraction" => of_grade(j - k),
            "scalar" => of_grade(0),
            "commutator" => (factor - swapped) / 2,
            "anticommutator" => (factor + swapped) / 2,
            _ => {
                let [(of_a, a), (of_b, b)] =
                    [a, b].map(|blade| (self.times(blade, &self.rest(blade)).0, self.rest(blade)));
                let (factor, joined) = self.product("outer", &a, &b);
                let result = self.rest(&joined);
                return (of_a * of_b * factor * self.times(&result, &joined).0, result);
            }
        };
        (factor, word)
    }

    fn check(&self, arguments: &str, product: &str, format: &str, count: usize) {
        let [rows, _] = tables(&format!("{arguments} --product {product}"), format);
        let names = &rows[0][1..];
        assert_eq!(std::collections::BTreeSet::from_iter(names).len(), count, "{arguments}");
        let expected = names.iter().map(|left| {
            let cell = |right: &String| match self.product(product, &word(left), &word(right)) {
                (0, _) => "0".into(),
                (factor, word) if word.is_empty() => factor.to_string(),
                (factor, word) => {
                    format!("{}e{}", if factor < 0 { "-" } else { "" }, String::from_iter(word))
                }
            };
            [left.clone()].into_iter().chain(names.iter().map(cell)).collect()
        });
        assert_eq!(rows[1..], expected.collect::<Rows>(), "{arguments}, {product}, {format}");
    }
}

#[test]
fn every_product_is_that_of_sorting_words() {
    let twenty = [[0; 2].as_slice(), &[1; 9], &[-1; 9]].concat();
    let cases = [
        ("0 0", Algebra::new(1, &[]), 1),
        ("3 0 1", Algebra::new(0, &[0, 1, 1, 1]), 16),
        ("4 1", Algebra::new(1, &[1, 1, 1, 1, -1]), 32),
        ("2 2 2 --first-index 1", Algebra::new(1, &[0, 0, 1, 1, -1, -1]), 64),
        ("--metric -1,1,1 --first-index 0", Algebra::new(0, &[-1, 1, 1]), 8),
        ("--metric [1,0,-1]", Algebra::new(0, &[1, 0, -1]), 8),
        (
            "9 9 2 --blades ej,1,e0,e7aj,e27,e0123456789abcdefghi,e123456789bcdefghij",
            Algebra::new(0, &twenty),
            7,
        ),
    ];
    let products = "geometric outer regressive inner left-contraction right-contraction scalar commutator anticommutator";
    for (case, (arguments, algebra, count)) in cases.iter().enumerate() {
        for (index, product) in products.split(' ').enumerate() {
            algebra.check(arguments, product, ["text", "markdown", "latex"][(case + index) % 3], *count);
        }
    }
}

#[test]
fn conjugations_have_the_signs_and_masks_of_their_definitions() {
    let algebra = Algebra::new(1, &[1; 6]);
    for format in ["text", "markdown", "latex"] {
        let [_, rows] = tables("6 0", format);
        let blades = rows[0][1..65].iter().map(|name| word(name));
        let mut expected = ["grade involution", "reverse", "Clifford conjugate", "triangle", "bar"]
            .map(|name| (vec![name.to_owned()], 0_u64));
        for blade in blades {
            let is_odd = blade.len() % 2 == 1;
            let is_reversed = algebra.times(&Vec::from_iter(blade.iter().rev().copied()), &[]).0 < 0;
            let mask: u32 = blade.iter().map(|index| 1 << (index.to_digit(10).unwrap() - 1)).sum();
            let negated = [is_odd, is_reversed, is_odd != is_reversed, blade.len() >= 4, !blade.is_empty()];
            for ((row, bits), is_negated) in expected.iter_mut().zip(negated) {
                row.push(if is_negated { "-" } else { "+" }.into());
                *bits |= u64::from(is_negated) << mask;
            }
        }
        assert_eq!(rows[1..], expected.map(|(row, bits)| [row, vec![format!("{bits:#x}")]].concat()));
    }
    let [_, large] = tables("7 0 --blades e1234567,e12", "text");
    assert_eq!([&large[0][..], &large[2]], [["", "e1234567", "e12"], ["reverse", "-", "-"]]);
}

#[test]
fn each_format_is_laid_out_as_its_readers_expect() {
    let start = |format: &str, lines: usize| {
        printed(&format!("0 1 --format {format}")).lines().take(lines).collect::<Vec<_>>().join("\n")
    };
    let title = "Geometric product in Cl(0,1), of the row and the column";
    assert_eq!(start("text", 6), format!("{title}\n\n   |  1 e1\n---+------\n 1 |  1 e1\ne1 | e1 -1"));
    assert_eq!(
        start("markdown", 5),
        format!("{title}:\n\n|    |  1 | e1 |\n| -: | -: | -: |\n|  1 |  1 | e1 |")
    );
    let array = r"\[
\begin{array}{r|rr}
      &     1 & e_{1} \\
\hline
    1 &     1 & e_{1} \\
e_{1} & e_{1} &    -1 \\
\end{array}
\]";
    assert_eq!(start("latex", 9), format!("{title}:\n{array}"));
}

#[test]
fn bad_requests_are_refused_with_the_cause() {
    let pairs = ('1'..='9').flat_map(|a| ('a'..='h').map(move |b| format!("e{a}{b}")));
    let too_many = format!("20 0 --blades {}", pairs.take(65).collect::<Vec<_>>().join(","));
    for (arguments, cause) in [
        ("7 0", "128 by 128 blades is too large to read; choose at most 64 with --blades"),
        ("20 0", "--blades"),
        (&too_many, "65 by 65"),
        ("11 10", "the limit is 20"),
        ("3", "<Q>"),
        ("3 -1", "a whole number"),
        ("3 0 --blades e1,e4", "`e4` is not a blade of Cl(3,0)"),
        ("3 0 --blades e1,e1", "twice"),
        ("3 0 --product cross", "left-contraction"),
        ("3 0 --first-index 2", "0..=1"),
        ("3 0 --metric 1,1", "cannot be used with"),
        ("--metric 1,2", "must be 1, -1 or 0"),
        ("--metric 1;1", "with commas between"),
    ] {
        let Output { status, stdout, stderr } = run(arguments);
        let message = String::from_utf8(stderr).unwrap();
        assert!(matches!(status.code(), Some(1 | 2)) && stdout.is_empty(), "{arguments}: {status}");
        assert!(message.starts_with("error: ") && message.contains(cause), "{arguments}: {message}");
    }
}

#[test]
fn the_examples_in_the_help_are_accepted() {
    let help = printed("--help");
    let examples: Vec<_> = help.lines().filter_map(|line| line.strip_prefix("  clifford table ")).collect();
    assert!(!examples.is_empty());
    examples.into_iter().for_each(|example| assert!(printed(example).contains("Signs of the conjugations")));
}
