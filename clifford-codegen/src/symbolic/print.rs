//! A program as Rust tokens, over a type `T` that implements the runtime's `Number`.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::program::{Node, Program, Signed};

/// A kernel with more multiplications than this writes its long sums as calls of `dot`, which type-check
/// several times faster than the operators that they stand for.
const SPELLED_OUT: usize = 600;

/// The most terms that are added in a chain. Longer sums are balanced trees.
const CHAIN: usize = 4;

/// How a sum takes a term that is a product.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// With operators.
    Plain,
    /// With `plus` and `minus`, for a kernel that also runs on vectors.
    Fused,
}

/// A term of a sum.
struct Summand {
    value: TokenStream,
    /// Its two factors, if it is to be fused.
    factors: Option<TokenStream>,
    is_negative: bool,
}

/// The parts of a function's body.
pub struct Body {
    /// For each input, its name, or `_` if it is not used.
    pub inputs: Vec<TokenStream>,
    /// The `let` statements.
    pub statements: TokenStream,
    /// An expression for each output.
    pub outputs: Vec<TokenStream>,
}

struct Printer<'a> {
    nodes: &'a [Node],
    /// The name of each node that is an input or is bound so far.
    names: Vec<Option<Ident>>,
    uses_dot: bool,
    style: Style,
}

impl Program {
    /// Prints the program with the given names for its inputs and outputs.
    pub fn print(&self, inputs: &[Ident], outputs: &[Ident], style: Style) -> Body {
        let is_bound = self.bound_nodes();
        let mut printer = Printer {
            nodes: &self.nodes,
            names: vec![None; self.nodes.len()],
            uses_dot: self.cost().multiplications > SPELLED_OUT,
            style,
        };
        let mut patterns = vec![quote!(_); inputs.len()];
        let (mut statements, mut temporaries) = (TokenStream::new(), 0_usize..);
        for (index, node) in self.nodes.iter().enumerate() {
            if let Node::Input(input) = node {
                let name = &inputs[*input];
                (patterns[*input], printer.names[index]) = (quote!(#name), Some(name.clone()));
            } else if is_bound[index] {
                let output = self.outputs.iter().position(|output| output.node == index);
                let name = match output.map(|output| (&outputs[output], self.outputs[output].is_negative)) {
                    Some((name, false)) => name.clone(),
                    Some((name, true)) => format_ident!("minus_{name}"),
                    None => format_ident!("t{}", temporaries.next().unwrap_or_default()),
                };
                let value = printer.expression(index);
                statements.extend(quote!(let #name = #value;));
                printer.names[index] = Some(name);
            }
        }
        let signed = |output: &Signed| {
            let (minus, value) = (output.is_negative.then(|| quote!(-)), printer.expression(output.node));
            quote!(#minus #value)
        };
        Body { inputs: patterns, statements, outputs: self.outputs.iter().map(signed).collect() }
    }

    /// A node gets a `let` if it is an output, is used twice, or is a factor that is itself computed.
    fn bound_nodes(&self) -> Vec<bool> {
        let mut uses = vec![0; self.nodes.len()];
        for node in &self.nodes {
            let is_plain = match node {
                Node::Product(left, _) => matches!(self.nodes[*left], Node::Constant(_)),
                _ => true,
            };
            node.operands().into_iter().for_each(|operand| uses[operand] += if is_plain { 1 } else { 2 });
        }
        self.outputs.iter().for_each(|output| uses[output.node] += 2);
        self.nodes
            .iter()
            .zip(uses)
            .map(|(node, uses)| uses > 1 && !matches!(node, Node::Constant(_)))
            .collect()
    }
}

impl Printer<'_> {
    fn expression(&self, index: usize) -> TokenStream {
        if let Some(name) = &self.names[index] {
            return quote!(#name);
        }
        match &self.nodes[index] {
            Node::Input(_) => unreachable!("an input is named before its first use"),
            Node::Constant(value) => {
                let value = Literal::i64_unsuffixed(*value);
                quote!(T::constant(#value))
            }
            Node::Product(left, right) => {
                let (left, right) = (self.factor(*left), self.factor(*right));
                quote!(#left * #right)
            }
            Node::Quotient(left, right) => {
                let (left, right) = (self.factor(*left), self.factor(*right));
                quote!(#left / #right)
            }
            Node::Sum(terms) => balanced(&self.summands(terms), false),
        }
    }

    /// An operand of `*` or `/`. A quotient needs its brackets too, since integers truncate.
    fn factor(&self, index: usize) -> TokenStream {
        let value = self.expression(index);
        if self.names[index].is_some() || matches!(self.nodes[index], Node::Constant(_)) {
            value
        } else {
            quote!((#value))
        }
    }

    /// Each term with its sign, the products of one sign gathered in a `dot` if the kernel is long.
    fn summands(&self, terms: &[Signed]) -> Vec<Summand> {
        let factors = |term: &Signed| match self.nodes[term.node] {
            Node::Product(left, right) if self.names[term.node].is_none() => {
                Some((self.expression(left), self.expression(right)))
            }
            _ => None,
        };
        let mut summands = Vec::new();
        for term in terms.iter().filter(|term| !self.uses_dot || factors(term).is_none()) {
            let is_sum = matches!(self.nodes[term.node], Node::Sum(_));
            let fused = (self.style == Style::Fused).then(|| factors(term)).flatten();
            summands.push(Summand {
                value: if is_sum { self.factor(term.node) } else { self.expression(term.node) },
                factors: fused.map(|(left, right)| quote!(#left, #right)),
                is_negative: term.is_negative,
            });
        }
        for is_negative in [false, true].into_iter().filter(|_| self.uses_dot) {
            let (left, right): (Vec<_>, Vec<_>) =
                terms.iter().filter(|term| term.is_negative == is_negative).filter_map(factors).unzip();
            if !left.is_empty() {
                let value = quote!(kit::dot([#(#left),*], [#(#right),*]));
                summands.push(Summand { value, factors: None, is_negative });
            }
        }
        let first_positive = summands.iter().position(|summand| !summand.is_negative).unwrap_or(0);
        summands[..=first_positive].rotate_right(1);
        summands
    }
}

/// The sum of `terms`, negated if `flips`, which is the sign of the first.
fn balanced(terms: &[Summand], flips: bool) -> TokenStream {
    let join = |left: TokenStream, right: &TokenStream, is_negative: bool| {
        if is_negative == flips { quote!(#left + #right) } else { quote!(#left - #right) }
    };
    if terms.len() > CHAIN {
        let (left, right) = terms.split_at(terms.len().div_ceil(2));
        let rest = balanced(right, right[0].is_negative);
        return join(balanced(left, flips), &quote!((#rest)), right[0].is_negative);
    }
    let (mut sum, mut is_receiver) =
        (terms[0].value.clone(), terms[0].value.clone().into_iter().count() == 1);
    for term in &terms[1..] {
        sum = match &term.factors {
            Some(factors) => {
                let receiver = if is_receiver { sum } else { quote!((#sum)) };
                let method = if term.is_negative == flips { quote!(plus) } else { quote!(minus) };
                quote!(#receiver.#method(#factors))
            }
            None => join(sum, &term.value, term.is_negative),
        };
        is_receiver = term.factors.is_some();
    }
    sum
}
