//! The operations that some symbols need, each once, and each after its operands.

use std::collections::BTreeMap;
use std::fmt;

use super::fingerprint::Fingerprint;
use super::symbol::{Atom, Symbol, Term};

/// A node, or its negation: the two share the work.
#[derive(Clone, Copy)]
pub struct Signed {
    pub node: usize,
    pub is_negative: bool,
}

impl Signed {
    fn negated_if(self, condition: bool) -> Self {
        Self { is_negative: self.is_negative != condition, ..self }
    }
}

pub enum Node {
    Input(usize),
    /// Not negative.
    Constant(i64),
    Product(usize, usize),
    Quotient(usize, usize),
    /// Two or more terms, of which the first is positive.
    Sum(Vec<Signed>),
}

impl Node {
    pub fn operands(&self) -> Vec<usize> {
        match self {
            Self::Input(_) | Self::Constant(_) => Vec::new(),
            Self::Product(left, right) | Self::Quotient(left, right) => vec![*left, *right],
            Self::Sum(terms) => terms.iter().map(|term| term.node).collect(),
        }
    }
}

/// How many operations a kernel takes. Subtractions count as additions, and changes of sign as nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cost {
    pub multiplications: usize,
    pub additions: usize,
    pub divisions: usize,
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let (products, sums) =
            (count(self.multiplications, "multiplication"), count(self.additions, "addition"));
        match self.divisions {
            0 => write!(f, "{products} and {sums}"),
            divisions => write!(f, "{products}, {sums} and {}", count(divisions, "division")),
        }
    }
}

/// Straight-line code.
#[derive(Default)]
pub struct Program {
    pub(super) nodes: Vec<Node>,
    pub(super) outputs: Vec<Signed>,
    /// The node for each value up to sign, with that node's own value.
    known: BTreeMap<Fingerprint, (usize, Fingerprint)>,
}

impl Program {
    pub fn new(outputs: &[Symbol]) -> Self {
        let mut program = Self::default();
        program.outputs = outputs.iter().map(|output| program.symbol(output)).collect();
        program
    }

    pub fn cost(&self) -> Cost {
        let mut cost = Cost::default();
        for node in &self.nodes {
            match node {
                Node::Input(_) | Node::Constant(_) => {}
                Node::Product(..) => cost.multiplications += 1,
                Node::Quotient(..) => cost.divisions += 1,
                Node::Sum(terms) => cost.additions += terms.len() - 1,
            }
        }
        cost
    }

    /// The node that has `value`, made by `make` if there is none yet. That also says if it gives the negation.
    fn shared(&mut self, value: Fingerprint, make: impl FnOnce(&mut Self) -> (Node, bool)) -> Signed {
        if let Some(&(node, own)) = self.known.get(&value.unsigned()) {
            return Signed { node, is_negative: own != value };
        }
        let (node, is_negative) = make(self);
        self.known.insert(value.unsigned(), (self.nodes.len(), if is_negative { -value } else { value }));
        self.nodes.push(node);
        Signed { node: self.nodes.len() - 1, is_negative }
    }

    fn constant(&mut self, value: i64) -> Signed {
        self.shared(Fingerprint::of_integer(value), |_| (Node::Constant(value.abs()), value < 0))
    }

    fn atom(&mut self, term: &Term) -> Signed {
        match &term.atom {
            Atom::One => self.constant(1),
            Atom::Group(inner) => self.symbol(inner),
            Atom::Input(index) => self.shared(term.value, |_| (Node::Input(*index), false)),
            Atom::Product(left, right) => self.shared(term.value, |this| {
                let (left, right) = (this.symbol(left), this.symbol(right));
                (Node::Product(left.node, right.node), left.is_negative != right.is_negative)
            }),
            Atom::Quotient(numerator, divisor) => self.shared(term.value, |this| {
                let (numerator, divisor) = (this.symbol(numerator), this.constant(*divisor));
                (Node::Quotient(numerator.node, divisor.node), numerator.is_negative != divisor.is_negative)
            }),
        }
    }

    /// The sum of `count` parts, which has `value`.
    fn sum(
        &mut self,
        value: Fingerprint,
        count: usize,
        mut part: impl FnMut(&mut Self, usize) -> Signed,
    ) -> Signed {
        if count == 1 {
            return part(self, 0);
        }
        self.shared(value, |this| {
            let mut parts: Vec<Signed> = (0..count).map(|index| part(this, index)).collect();
            let first_positive = parts.iter().position(|part| !part.is_negative);
            parts[..=first_positive.unwrap_or(0)].rotate_right(1);
            (
                Node::Sum(parts.iter().map(|part| part.negated_if(first_positive.is_none())).collect()),
                first_positive.is_none(),
            )
        })
    }

    /// Terms of one magnitude of weight are added first and scaled once.
    fn symbol(&mut self, symbol: &Symbol) -> Signed {
        let mut groups = BTreeMap::<i64, Vec<&Term>>::new();
        symbol.terms().iter().for_each(|term| groups.entry(term.weight.abs()).or_default().push(term));
        let groups: Vec<_> = groups.into_iter().collect();
        if groups.is_empty() {
            return self.constant(0);
        }
        self.sum(symbol.value(), groups.len(), |this, index| this.multiple(groups[index].0, &groups[index].1))
    }

    fn multiple(&mut self, weight: i64, terms: &[&Term]) -> Signed {
        let signed = terms.iter().map(|term| if term.weight < 0 { -term.value } else { term.value });
        let value = signed.fold(Fingerprint::ZERO, |sum, value| sum + value);
        let unscaled = |this: &mut Self| {
            this.sum(value, terms.len(), |this, index| {
                this.atom(terms[index]).negated_if(terms[index].weight < 0)
            })
        };
        match terms {
            [Term { atom: Atom::One, weight, .. }] => self.constant(*weight),
            _ if weight == 1 => unscaled(self),
            _ => self.shared(value * Fingerprint::of_integer(weight), |this| {
                let (weight, sum) = (this.constant(weight), unscaled(this));
                (Node::Product(weight.node, sum.node), sum.is_negative)
            }),
        }
    }
}
