//! A program as Rust tokens, over a type `T`.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};

use super::Names;
use super::names::{CHAIN, sine_pairs};
use crate::program::{Function, Node, Operation, Program, Ratio, Signed};

/// A kernel with more multiplications than this writes its long sums as calls of `dot`, which type-check
/// several times faster than the operators that they stand for.
const SPELLED_OUT: usize = 600;

/// The most `let` statements of a function. Each opens a scope, and the compiler recurses through them all.
const MOST_SCOPES: usize = 1000;

/// What `T` is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// The public `Scalar`.
    Scalar,
    /// The runtime's `Number`, under the name `N`.
    Number,
    /// A `Number` that may be a vector, on which `plus` and `minus` are fused multiply-adds.
    Lanes,
}

/// A term of a sum.
struct Summand {
    value: TokenStream,
    /// Its two factors, if it is to be fused.
    factors: Option<TokenStream>,
    is_negative: bool,
}

pub struct Printer<'a> {
    program: &'a Program,
    names: Vec<Option<Ident>>,
    style: Style,
    /// The name of the runtime's hidden module.
    kit: &'a Ident,
    uses_dot: bool,
    /// Whether `T` is a `Real`, which is ordered through `to_f64`, and so need not be `PartialOrd`.
    is_real: bool,
}

impl<'a> Printer<'a> {
    pub fn new(program: &'a Program, names: &Names, style: Style, kit: &'a Ident) -> Self {
        let ident = |name: &Option<String>| name.as_ref().map(|name| Ident::new(name, Span::call_site()));
        Self {
            program,
            names: names.0.iter().map(ident).collect(),
            style,
            kit,
            uses_dot: program.cost().multiplications > SPELLED_OUT,
            is_real: program.has_real_functions(),
        }
    }

    /// For each of `count` inputs, its name, or `_` if it is not used.
    pub fn inputs(&self, count: usize) -> Vec<TokenStream> {
        let mut patterns = vec![quote!(_); count];
        for (node, name) in self.program.nodes.iter().zip(&self.names) {
            if let Node::Input(input) = node {
                patterns[*input] = quote!(#name);
            }
        }
        patterns
    }

    /// The statements. `routine` gives the expression of an attempt with some arguments, which returns any error.
    pub fn statements(&self, routine: impl Fn(usize, &[TokenStream]) -> TokenStream) -> TokenStream {
        let nodes = self.program.nodes.iter().zip(&self.names).enumerate();
        let bound: Vec<_> = nodes
            .filter_map(|(index, (node, name))| Some((index, node, name.as_ref()?)))
            .filter(|(_, node, _)| !matches!(node, Node::Input(_)))
            .collect();
        let (mut statements, binder) = if bound.len() > MOST_SCOPES {
            let is_silent =
                |node: &Node| matches!(node, Node::Call(Operation::Attempt { results: 0, .. }, _));
            let names = bound.iter().filter(|(_, node, _)| !is_silent(node)).map(|(.., name)| name);
            (quote!(let (#(#names,)*);), None)
        } else {
            (TokenStream::new(), Some(quote!(let)))
        };
        let pairs = sine_pairs(self.program);
        for (index, node, name) in bound {
            if let Some(pair) = pairs.get(&index) {
                if index == pair[0].min(pair[1]) {
                    let (names, angle) =
                        (pair.map(|node| &self.names[node]), self.number(node.operands()[0]));
                    statements.extend(quote!(#binder (#(#names),*) = T::sin_cos(#angle);));
                }
                continue;
            }
            let Node::Call(Operation::Attempt { routine: which, results }, arguments) = node else {
                let value = self.definition(index);
                statements.extend(quote!(#binder #name = #value;));
                continue;
            };
            let operands: Vec<_> = arguments[1..].iter().map(|argument| self.number(*argument)).collect();
            let (call, test) = (routine(*which, &operands), self.condition(arguments[0]));
            let len = Literal::usize_unsuffixed(*results);
            statements.extend(match (results, self.program.constant(arguments[0].node)) {
                (0, _) => quote!(if #test { #call; }),
                (_, Some(_)) => quote!(#binder #name = #call;),
                (_, None) => quote!(#binder #name = if #test { #call } else { [T::zero(); #len] };),
            });
        }
        statements
    }

    /// The expression of a number.
    pub fn number(&self, value: Signed) -> TokenStream {
        if value.is_negative {
            let value = self.factor(value.node);
            quote!(-#value)
        } else {
            self.expression(value.node)
        }
    }

    /// The expression of a condition.
    pub fn condition(&self, value: Signed) -> TokenStream {
        match (&self.program.nodes[value.node], &self.names[value.node], value.is_negative) {
            (Node::Constant(_), _, is_false) => {
                if is_false {
                    quote!(false)
                } else {
                    quote!(true)
                }
            }
            (_, _, false) => self.expression(value.node),
            (Node::Call(Operation::Equal, operands), None, true) => self.comparison(operands, &quote!(!=)),
            (_, _, true) => {
                let value = self.factor(value.node);
                quote!(!#value)
            }
        }
    }

    fn expression(&self, index: usize) -> TokenStream {
        self.names[index].as_ref().map_or_else(|| self.definition(index), |name| quote!(#name))
    }

    fn definition(&self, index: usize) -> TokenStream {
        match &self.program.nodes[index] {
            Node::Input(_) => unreachable!("every input has a name"),
            Node::Constant(value) => self.constant(*value),
            Node::Product(factors) => {
                let right = self.signed_factor(factors[1]);
                match self.program.divisor(*factors) {
                    Some(divisor) => {
                        let divisor = self.constant(divisor);
                        quote!(#right / #divisor)
                    }
                    None => {
                        let left = self.signed_factor(factors[0]);
                        quote!(#left * #right)
                    }
                }
            }
            Node::Sum(terms) => balanced(&self.summands(terms), false),
            Node::Call(operation, arguments) => self.call(*operation, arguments),
        }
    }

    fn constant(&self, value: Ratio) -> TokenStream {
        let [numerator, denominator] = [value.numerator(), value.denominator()].map(Literal::i128_unsuffixed);
        let kit = self.kit;
        match (value.to_whole().and_then(|whole| i32::try_from(whole).ok()), self.style) {
            (None, _) => quote!(#kit::fused::ratio::<T>(#numerator, #denominator)),
            (Some(0), Style::Scalar) => quote!(T::zero()),
            (Some(1), Style::Scalar) => quote!(T::one()),
            (Some(_), Style::Scalar) => quote!(T::from_i32(#numerator)),
            (Some(_), _) => quote!(N::constant(#numerator)),
        }
    }

    fn call(&self, operation: Operation, arguments: &[Signed]) -> TokenStream {
        let (kit, number) = (self.kit, |index: usize| self.number(arguments[index]));
        match operation {
            Operation::Divide | Operation::DivideWhole => {
                let [left, right] = [0, 1].map(|index| self.signed_factor(arguments[index]));
                quote!(#left / #right)
            }
            Operation::Abs => {
                let (value, zero) = (number(0), if self.is_real { quote!(0.0) } else { quote!(T::zero()) });
                let key = self.key(arguments[0]);
                quote!(#kit::fused::abs(#value, #key < #zero))
            }
            Operation::Real(function) => {
                let (name, values) = (format_ident!("{}", function.name()), (0..arguments.len()).map(number));
                match function {
                    Function::Sin => quote!(T::sin_cos(#(#values),*).0),
                    Function::Cos => quote!(T::sin_cos(#(#values),*).1),
                    Function::Sinh | Function::Cosh => quote!(#kit::fused::#name(#(#values),*)),
                    _ => quote!(T::#name(#(#values),*)),
                }
            }
            Operation::Less => self.comparison(arguments, &quote!(<)),
            Operation::LessOrEqual => self.comparison(arguments, &quote!(<=)),
            Operation::Equal => self.comparison(arguments, &quote!(==)),
            Operation::And => {
                let [left, right] = [0, 1].map(|index| self.condition(arguments[index]));
                quote!(#left && #right)
            }
            Operation::Select => {
                let (test, then, otherwise) = (self.condition(arguments[0]), number(1), number(2));
                quote!(if #test { #then } else { #otherwise })
            }
            Operation::Result(index) => {
                let (results, index) = (number(0), Literal::usize_unsuffixed(index));
                quote!(#results[#index])
            }
            Operation::Attempt { .. } => unreachable!("an attempt is a statement"),
        }
    }

    fn comparison(&self, operands: &[Signed], operator: &TokenStream) -> TokenStream {
        let [left, right] = [0, 1].map(|index| self.key(operands[index]));
        quote!(#left #operator #right)
    }

    /// What a number is compared by.
    fn key(&self, value: Signed) -> TokenStream {
        if self.is_real {
            let value = self.number(value);
            quote!(T::to_f64(#value))
        } else {
            self.signed_factor(value)
        }
    }

    /// An operand of `*` or `/`. A quotient needs its brackets too, since integers truncate.
    fn factor(&self, index: usize) -> TokenStream {
        let value = self.expression(index);
        match &self.program.nodes[index] {
            _ if self.names[index].is_some() => value,
            Node::Constant(_) | Node::Call(Operation::Abs | Operation::Real(_) | Operation::Result(_), _) => {
                value
            }
            _ => quote!((#value)),
        }
    }

    fn signed_factor(&self, value: Signed) -> TokenStream {
        if value.is_negative { self.number(value) } else { self.factor(value.node) }
    }

    /// Each term with its sign, the products of one sign gathered in a `dot` if the kernel is long.
    fn summands(&self, terms: &[Signed]) -> Vec<Summand> {
        let factors = |term: &Signed| match self.program.nodes[term.node] {
            Node::Product(pair)
                if self.names[term.node].is_none() && self.program.divisor(pair).is_none() =>
            {
                Some(pair)
            }
            _ => None,
        };
        let spelled = |[left, right]: [Signed; 2]| (self.number(left), self.number(right));
        let mut summands = Vec::new();
        for term in terms.iter().filter(|term| !self.uses_dot || factors(term).is_none()) {
            let is_loose =
                matches!(self.program.nodes[term.node], Node::Sum(_) | Node::Call(Operation::Select, _));
            let fused = factors(term).filter(|_| self.style == Style::Lanes).map(spelled);
            summands.push(Summand {
                value: if is_loose { self.factor(term.node) } else { self.expression(term.node) },
                factors: fused.map(|(left, right)| quote!(#left, #right)),
                is_negative: term.is_negative,
            });
        }
        for is_negative in [false, true].into_iter().filter(|_| self.uses_dot) {
            let alike = terms.iter().filter(|term| term.is_negative == is_negative);
            let (kit, (left, right)): (_, (Vec<_>, Vec<_>)) =
                (self.kit, alike.filter_map(factors).map(spelled).unzip());
            if !left.is_empty() {
                let value = quote!(#kit::dot([#(#left),*], [#(#right),*]));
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
