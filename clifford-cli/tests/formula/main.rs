//! `clifford formula` prints polynomials that agree with the generic path, and refuses what it cannot do.

mod table;

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::process::{Command, Output, Stdio};

use clifford_kit_core::blade::BladeName;
use clifford_kit_core::generic::{Algebra, Multivector};
use num_bigint::BigInt;

fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_clifford"));
    command.arg("formula").args(arguments.split(' ')).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn printed(arguments: &str) -> String {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    assert!(status.success() && stderr.is_empty(), "{arguments}: {}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

fn count(arguments: &str) -> usize {
    printed(&format!("{arguments} --format count")).trim_end().parse().unwrap()
}

#[track_caller]
fn assert_refused(arguments: &str, cause: &str) {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    let message = String::from_utf8(stderr).unwrap();
    assert!(matches!(status.code(), Some(1 | 2)) && stdout.is_empty(), "{arguments}: {status}, {message}");
    assert!(message.starts_with("error: ") && message.contains(cause), "{arguments}: {message}");
}

/// Values by heading; those that are zero are left out.
type Values = HashMap<String, BigInt>;

/// An element with random coefficients, none of them zero, on some or all blades.
struct Point {
    /// The arguments that ask for its formulas.
    request: String,
    element: Multivector<BigInt>,
    variables: HashMap<String, BigInt>,
}

impl Point {
    fn new([p, q, r]: [usize; 3], blades: Option<&str>) -> Self {
        let algebra = Algebra::new(p, q, r).unwrap();
        let mut random = fastrand::Rng::with_seed((p * 441 + q * 21 + r) as u64);
        let mut variables = HashMap::new();
        let element = algebra.from_fn(|mask| {
            let name = BladeName::new(algebra.signature(), mask).to_string();
            if blades.is_some_and(|list| list.split(',').all(|blade| blade != name)) {
                return BigInt::ZERO;
            }
            let value = BigInt::from(random.i32(1..1000) * if random.bool() { 1 } else { -1 });
            variables.insert(format!("u{}", &name[1..]), value.clone());
            value
        });
        let option = blades.map(|list| format!(" --blades {list}")).unwrap_or_default();
        Self { request: format!("{p} {q} {r}{option}"), element, variables }
    }

    /// Reads the text of a quantity as it streams, and gives its values here and its number of terms.
    fn evaluate(&self, quantity: &str) -> (Values, usize) {
        let mut child = command(&format!("{quantity} {}", self.request)).spawn().unwrap();
        let (mut sums, mut terms) = (Vec::new(), 0);
        let mut powers = HashMap::<String, BigInt>::new();
        for line in BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap) {
            let Some(term) = line.strip_prefix("  ") else {
                sums.push((line.split_once(" =").unwrap().0.to_owned(), BigInt::ZERO));
                continue;
            };
            let (sign, product) = term.split_once(' ').unwrap();
            let mut value: BigInt = format!("{sign}1").parse().unwrap();
            for factor in product.split('*') {
                if !powers.contains_key(factor) {
                    powers.insert(factor.into(), self.factor(factor));
                }
                value *= &powers[factor];
            }
            assert_ne!(value, BigInt::ZERO, "{line}");
            sums.last_mut().unwrap().1 += value;
            terms += 1;
        }
        assert!(child.wait().unwrap().success(), "{quantity} {}", self.request);
        (nonzero(sums), terms)
    }

    fn factor(&self, text: &str) -> BigInt {
        let (base, exponent) = text.split_once('^').unwrap_or((text, "1"));
        let base = self.variables.get(base).cloned().unwrap_or_else(|| base.parse().unwrap());
        base.pow(exponent.parse().unwrap())
    }

    fn expected(&self, quantity: &str) -> Values {
        let u = &self.element;
        match quantity {
            "determinant" => nonzero([("Det".into(), u.determinant())]),
            "adjugate" => {
                let name = |mask| format!("Adj[{}]", BladeName::new(u.algebra().signature(), mask));
                nonzero((0..).map(name).zip(u.adjugate().into_vec()))
            }
            _ => nonzero((1..).map(|k| format!("C{k}")).zip(u.characteristic_coefficients())),
        }
    }

    /// Compares a quantity with the generic path, and gives its number of terms.
    fn check(&self, quantity: &str) -> usize {
        let (values, terms) = self.evaluate(quantity);
        assert_eq!(values, self.expected(quantity), "{quantity} {}", self.request);
        terms
    }

    fn check_all(&self) {
        for quantity in ["determinant", "adjugate", "coefficients"] {
            assert_eq!(self.check(quantity), count(&format!("{quantity} {}", self.request)));
        }
    }
}

fn nonzero(values: impl IntoIterator<Item = (String, BigInt)>) -> Values {
    values.into_iter().filter(|(_, value)| *value != BigInt::ZERO).collect()
}

#[test]
fn every_signature_up_to_four_generators_agrees_with_the_generic_path() {
    for p in 0..=4 {
        for q in 0..=4 - p {
            (0..=4 - p - q).for_each(|r| Point::new([p, q, r], None).check_all());
        }
    }
}

#[test]
fn five_generators_agree_with_the_generic_path() {
    assert_eq!(Point::new([4, 1, 0], None).check("determinant"), 698_340);
    Point::new([1, 1, 3], None).check_all();
    Point::new([0, 0, 5], None).check_all();
}

#[test]
fn null_generators_cost_a_determinant_nothing() {
    Point::new([2, 1, 4], None).check("determinant");
    Point::new([1, 1, 5], None).check("coefficients");
    assert_eq!(printed("determinant 0 0 20"), "Det =\n  + u^1024\n");
}

#[test]
fn chosen_blades_agree_with_the_generic_path() {
    for (signature, blades) in [
        ([7, 0, 0], "1"),
        ([3, 4, 0], "e1234567"),
        ([8, 0, 0], "e12,1,e1"),
        ([2, 5, 0], "1,e15,e134"),
        ([3, 3, 0], "1,e1,e2,e3,e4,e5,e6"),
        ([6, 0, 0], "1,e1,e23,e45,e6,e123,e246,e1356,e3"),
        ([5, 2, 0], "e1,e23,e123,e4"),
        ([5, 4, 0], "1,e1,e89"),
        ([4, 1, 2], "1,e0,e2,e01,e13,e6"),
        ([0, 0, 8], "1,e01,e23,e45,e67"),
        ([3, 0, 2], "e0,e12"),
        ([1, 0, 1], "e0"),
        // Commuting blades need the whole recursion, here on 128-bit integers.
        ([4, 4, 0], "1,e12,e34,e56,e78"),
    ] {
        Point::new(signature, Some(blades)).check_all();
    }
}

#[test]
fn random_sets_of_blades_agree_with_the_generic_path() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..60 {
        let [p, q, r] = [random.usize(1..=2), random.usize(1..=3), random.usize(0..=2)];
        let signature = Algebra::new(p, q, r).unwrap().signature();
        let size = random.usize(1..=4);
        let masks = random.choose_multiple(0..signature.blade_count(), size);
        let names: Vec<_> = masks.iter().map(|&mask| BladeName::new(signature, mask).to_string()).collect();
        Point::new([p, q, r], Some(&names.join(","))).check_all();
    }
}

/// `cargo test --release -p clifford-kit-cli --test formula -- --ignored big_integers`
#[test]
#[ignore = "a recursion of degree 64 takes a minute"]
fn a_recursion_on_big_integers_is_exact() {
    // These blades commute and square to 1, so the eigenvalues are their coefficients summed with all signs.
    let point = Point::new([6, 6, 0], Some("e17,e28,e39,e4a,e5b,e6c"));
    let eigenvalue = |signs: usize| -> BigInt {
        point
            .variables
            .values()
            .enumerate()
            .map(|(i, u)| if signs >> i & 1 == 1 { -u } else { u.clone() })
            .sum()
    };
    assert_eq!(point.evaluate("determinant").0["Det"], (0..64).map(eigenvalue).product());
}

#[test]
fn few_blades_work_at_twenty_generators() {
    // The generic path is too slow here. U has the same shape in Cl(2,2), whose degree is 4 in place of 1024.
    let point = Point::new([10, 10, 0], Some("1,e1,e2k"));
    let [u, u1, u2k] = ["u", "u1", "u2k"].map(|name| point.variables[name].clone());
    let mut small = Algebra::new(2, 2, 0).unwrap().scalar(u);
    (small[0b1], small[0b1010]) = (u1, u2k);
    assert_eq!(point.evaluate("determinant").0["Det"], small.determinant().pow(256));

    let point = Point::new([10, 10, 0], Some("1,ek"));
    let [u, uk] = ["u", "uk"].map(|name| &point.variables[name]);
    let cofactor = (u * u + uk * uk).pow(511);
    let adjugate = nonzero([("Adj[1]".into(), u * &cofactor), ("Adj[ek]".into(), -uk * &cofactor)]);
    assert_eq!(point.evaluate("adjugate").0, adjugate);

    let (coefficients, _) = point.evaluate("coefficients");
    let characteristic_at_3 =
        (1..=1024).fold(BigInt::from(1), |sum, k| sum * 3 - &coefficients[&format!("C{k}")]);
    assert_eq!(characteristic_at_3, ((u - 3_i32).pow(2) + uk * uk).pow(512));
}

#[test]
fn determinants_have_the_known_numbers_of_terms() {
    assert_eq!([1, 2, 3, 4, 5].map(|n| count(&format!("determinant {n} 0"))), [2, 4, 42, 196, 698_340]);
}

/// `cargo test --release -p clifford-kit-cli --test formula -- --ignored six_generators`
#[test]
#[ignore = "evaluates 47 million terms"]
fn the_determinant_of_six_generators_agrees_with_the_generic_path() {
    assert_eq!(Point::new([6, 0, 0], None).check("determinant"), 46_856_200);
}

#[test]
fn text_has_one_term_a_line_in_lexicographic_order() {
    assert_eq!(printed("coefficients 1 0"), "C1 =\n  + 2*u\nC2 =\n  - u^2\n  + u1^2\n");
    assert_eq!(printed("determinant 3 0 --blades e3,1"), "Det =\n  + u^4\n  - 2*u^2*u3^2\n  + u3^4\n");
    assert_eq!(printed("adjugate 0 0"), "Adj[1] =\n  + 1\n");
}

#[test]
fn zero_polynomials_are_printed_and_have_no_terms() {
    assert_eq!(printed("coefficients 0 1 --blades e1"), "C1 = 0\nC2 =\n  - u1^2\n");
    assert_eq!(printed("adjugate 3 0 1 --blades e0"), "Adj[1] = 0\n");
    assert_eq!(count("determinant 3 0 1 --blades e0"), 0);
}

#[test]
fn latex_is_one_environment() {
    let determinant = r"\begin{align*}
\operatorname{Det}(U) ={}& u^{4} \\
  & + 2 u^{2} u_{12}^{2} \\
  & + u_{12}^{4}
\end{align*}
";
    assert_eq!(printed("determinant 3 0 --blades 1,e12 --format latex"), determinant);
    let adjugate = r"\begin{align*}
\operatorname{Adj}(U)_{e} ={}& u \\
\operatorname{Adj}(U)_{e_{1}} ={}& - u_{1}
\end{align*}
";
    assert_eq!(printed("adjugate 1 0 --format latex"), adjugate);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let mut child = command("determinant 5 0").spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let Output { status, stderr, .. } = child.wait_with_output().unwrap();
    assert_eq!((first.as_str(), status.code(), stderr.len()), ("Det =", Some(0), 0));
}

#[test]
fn what_cannot_finish_is_refused_with_its_size() {
    assert_refused("determinant 7 0", "e18 terms");
    assert_refused("adjugate 4 3 --format count", "GiB of memory");
    assert_refused("coefficients 20 0", "over 1e300 terms");
    assert_refused("adjugate 10 0 10", "estimated size");
    assert_refused("determinant 20 0 --blades 1,e1,e2,e3,e4,e5", "estimated size");
}

#[test]
fn bad_blades_are_named() {
    for name in ["e4", "e0", "e21", "e11", "e", "E1", "2", "x", "e1é", "ez"] {
        assert_refused(
            &format!("determinant 3 0 --blades 1,{name}"),
            &format!("`{name}` is not a blade of Cl(3,0)"),
        );
    }
    assert_refused("determinant 0 0 --blades e1", "its only blade is `1`");
    assert_refused("determinant 3 0 --blades e1,1,e1", "`e1` twice");
    assert_refused("determinant 3 0 --blades 1,,e1", "empty entry");
    assert_refused("determinant 3 0 --blades=", "empty entry");
}

#[test]
fn bad_numbers_are_named() {
    for numbers in ["-1 0", "3 -2", "3 0 1.5", "x 0", "99999999999999999999999 0"] {
        assert_refused(&format!("determinant {numbers}"), "a whole number from 0 to 20");
    }
    assert_refused("determinant 10 10 1", "20");
    assert_refused("determinant 4294967295 4294967295", "20");
    assert_refused("determinant 3", "<Q>");
    assert_refused("trace 3 0", "determinant, adjugate, coefficients");
}

#[test]
fn the_examples_in_the_help_are_accepted() {
    let help = printed("--help");
    let examples: Vec<_> = help.lines().filter_map(|line| line.strip_prefix("  clifford formula ")).collect();
    assert!(!examples.is_empty());
    examples.into_iter().for_each(|example| assert!(!printed(example).is_empty()));
}
