//! The statements and expressions of one function. They group as those of the Rust back end do.

use super::scope::Scope;
use super::{Constants, Syntax};
use crate::print::Names;
use crate::print::names::CHAIN;
use crate::program::{Function, Node, Operation, Program, Signed};

pub struct Body<'a> {
    syntax: &'a dyn Syntax,
    program: &'a Program,
    constants: &'a Constants,
    /// The expression of each input.
    inputs: &'a [String],
    variables: Vec<Option<String>>,
}

impl<'a> Body<'a> {
    pub fn new(
        syntax: &'a dyn Syntax,
        function: &'a super::Function,
        inputs: &'a [String],
        mut scope: Scope<'_>,
    ) -> Self {
        let super::Function { program, constants, variables: Names(wishes), .. } = function;
        let mut variables = wishes.clone();
        for node in &program.nodes {
            // These are used twice: see `call`.
            if let Node::Call(Operation::Real(Function::Atan2), sides) = node {
                for side in sides {
                    variables[side.node].get_or_insert_with(|| format!("side{}", side.node));
                }
            }
        }
        for (index, (node, variable)) in program.nodes.iter().zip(&mut variables).enumerate() {
            variable.take_if(|_| matches!(node, Node::Input(_)) || constants.get(index).is_some());
        }
        scope.declare(variables.iter_mut().flatten());
        Self { syntax, program, constants, inputs, variables }
    }

    /// A line for each variable.
    pub fn statements(&self) -> String {
        use Operation::{And, Equal, Less, LessOrEqual};
        let statement = |(index, name): (usize, &Option<String>)| {
            let is_condition =
                matches!(self.program.nodes[index], Node::Call(Less | LessOrEqual | Equal | And, _));
            let variable =
                self.syntax.variable(name.as_ref()?, if is_condition { "bool" } else { self.syntax.float() });
            Some(format!("    {variable} = {};\n", self.definition(index)))
        };
        self.variables.iter().enumerate().filter_map(statement).collect()
    }

    pub fn number(&self, value: Signed) -> String {
        if value.is_negative { self.factor(value) } else { self.expression(value.node) }
    }

    pub fn condition(&self, value: Signed) -> String {
        match self.program.constant(value.node) {
            Some(_) => (!value.is_negative).to_string(),
            None if value.is_negative => format!("!{}", self.factor(-value)),
            None => self.expression(value.node),
        }
    }

    fn expression(&self, index: usize) -> String {
        let literal = || self.constants.get(index).map(|value| format!("{value:?}"));
        self.variables[index].clone().or_else(literal).unwrap_or_else(|| self.definition(index))
    }

    /// An operand of `*` or `/`.
    fn factor(&self, value: Signed) -> String {
        let is_negative = value.is_negative && self.constants.get(value.node) != Some(0.0);
        let (sign, text) = (if is_negative { "-" } else { "" }, self.expression(value.node));
        let is_tight = match (&self.program.nodes[value.node], self.constants.get(value.node)) {
            (_, Some(constant)) => constant.is_sign_positive(),
            (Node::Input(_) | Node::Call(Operation::Abs | Operation::Real(_) | Operation::Select, _), _) => {
                true
            }
            _ => self.variables[value.node].is_some(),
        };
        if is_tight { format!("{sign}{text}") } else { format!("{sign}({text})") }
    }

    fn definition(&self, index: usize) -> String {
        match &self.program.nodes[index] {
            Node::Input(input) => self.inputs[*input].clone(),
            Node::Constant(_) => unreachable!("a constant is a literal"),
            Node::Product(factors) => match self.program.divisor(*factors) {
                Some(divisor) => format!("{} / {:?}", self.factor(factors[1]), divisor.numerator() as f32),
                None => self.infix(factors, "*"),
            },
            Node::Sum(terms) => self.sum(terms),
            Node::Call(operation, arguments) => self.call(*operation, arguments),
        }
    }

    fn infix(&self, operands: &[Signed], operator: &str) -> String {
        format!("{} {operator} {}", self.factor(operands[0]), self.factor(operands[1]))
    }

    /// A balanced tree of the terms, with the first of them taken as positive.
    fn sum(&self, terms: &[Signed]) -> String {
        let operator = |term: Signed| if term.is_negative == terms[0].is_negative { '+' } else { '-' };
        if terms.len() > CHAIN {
            let (left, right) = terms.split_at(terms.len().div_ceil(2));
            return format!("{} {} ({})", self.sum(left), operator(right[0]), self.sum(right));
        }
        let magnitude = |term: Signed| match self.program.nodes[term.node] {
            Node::Sum(_) => self.factor(Signed::plus(term.node)),
            _ => self.expression(term.node),
        };
        let add = |sum, term: &Signed| format!("{sum} {} {}", operator(*term), magnitude(*term));
        terms[1..].iter().fold(magnitude(terms[0]), add)
    }

    fn call(&self, operation: Operation, arguments: &[Signed]) -> String {
        let number = |index: usize| self.number(arguments[index]);
        match operation {
            Operation::Divide | Operation::DivideWhole => self.infix(arguments, "/"),
            Operation::Abs => format!("abs({})", number(0)),
            // Neither language defines the angle of the origin, which for Rust is 0.
            Operation::Real(Function::Atan2) => {
                let (name, y, x) = (self.syntax.function(Function::Atan2), number(0), number(1));
                self.syntax.select(&format!("{y} == 0.0 && {x} == 0.0"), "0.0", &format!("{name}({y}, {x})"))
            }
            Operation::Real(function) => format!("{}({})", self.syntax.function(function), number(0)),
            Operation::Less => self.infix(arguments, "<"),
            Operation::LessOrEqual => self.infix(arguments, "<="),
            Operation::Equal => self.infix(arguments, "=="),
            Operation::And => format!("{} && {}", self.condition(arguments[0]), self.condition(arguments[1])),
            Operation::Select => self.syntax.select(&self.condition(arguments[0]), &number(1), &number(2)),
            Operation::Attempt { .. } | Operation::Result(_) => unreachable!("no step of a shader can fail"),
        }
    }
}
