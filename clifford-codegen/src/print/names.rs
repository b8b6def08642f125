//! Which nodes get a variable, and what it is called.

use std::collections::{BTreeMap, BTreeSet};

use crate::program::{Function, Node, Operation, Program};

/// The deepest that one expression nests.
const DEEPEST: usize = 8;

/// The most terms that are added in a chain. Longer sums are balanced trees.
pub const CHAIN: usize = 4;

/// The names that are in use.
#[derive(Clone, Default)]
pub struct Scope(BTreeSet<String>);

impl Scope {
    pub fn reserve(&mut self, name: impl Into<String>) {
        self.0.insert(name.into());
    }

    /// Takes the name, with as many underscores after it as make it new.
    pub fn fresh(&mut self, name: impl Into<String>) -> String {
        let mut name = name.into();
        while self.0.contains(&name) || !is_usable(&name) {
            name.push('_');
        }
        self.reserve(&name);
        name
    }
}

/// Whether it is a keyword in no edition of Rust.
fn is_usable(name: &str) -> bool {
    let may_be_keyword = name.len() > 1 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    !may_be_keyword || name != "gen" && syn::parse_str::<syn::Ident>(name).is_ok()
}

/// For each node, its variable. One without is spelled out where it is used.
pub struct Names(pub Vec<Option<String>>);

impl Names {
    /// The names of the inputs and the outputs must be in the scope already.
    pub fn new(program: &Program, inputs: &[String], outputs: &[String], mut scope: Scope) -> Self {
        let mut wishes = vec![None; program.nodes.len()];
        for (output, name) in program.outputs.iter().zip(outputs).rev() {
            wishes[output.node] = Some((name, output.is_negative));
        }
        let mut temporaries = (0_usize..).map(|index| format!("t{index}"));
        let nodes = program.nodes.iter().zip(bound_nodes(program)).zip(wishes);
        let names = nodes.map(|((node, is_bound), wish)| match node {
            Node::Input(input) => Some(inputs[*input].clone()),
            _ if !is_bound => None,
            _ => match wish {
                Some((name, false)) => Some(name.clone()),
                Some((name, true)) => Some(scope.fresh(format!("minus_{name}"))),
                None => temporaries.next().map(|name| scope.fresh(name)),
            },
        });
        Self(names.collect())
    }
}

/// For the sine and the cosine of one angle, the nodes of both. One call gives them.
pub fn sine_pairs(program: &Program) -> BTreeMap<usize, [usize; 2]> {
    let calls = |function: Function| {
        program.nodes.iter().enumerate().filter_map(move |(index, node)| match node {
            Node::Call(Operation::Real(own), angle) if *own == function => {
                Some(((angle[0].node, angle[0].is_negative), index))
            }
            _ => None,
        })
    };
    let sines: BTreeMap<_, _> = calls(Function::Sin).collect();
    let pairs = calls(Function::Cos).filter_map(|(angle, cosine)| Some([*sines.get(&angle)?, cosine]));
    pairs.flat_map(|pair| pair.map(|node| (node, pair))).collect()
}

/// A node is bound if it is an output, is used twice, is a factor that is itself computed, or nests too deeply.
fn bound_nodes(program: &Program) -> Vec<bool> {
    let mut uses = vec![0; program.nodes.len()];
    for node in &program.nodes {
        let (operands, weight) = match node {
            Node::Product(factors) if program.divisor(*factors).is_some() => (&factors[1..], 1),
            Node::Product(factors) if program.constant(factors[0].node).is_none() => (&factors[..], 2),
            Node::Call(Operation::Abs | Operation::Divide, arguments) => (&arguments[..], 2),
            other => (other.operands(), 1),
        };
        operands.iter().for_each(|operand| uses[operand.node] += weight);
    }
    program.outputs.iter().for_each(|output| uses[output.node] += 2);
    sine_pairs(program).into_keys().for_each(|node| uses[node] += 2);

    let mut depths: Vec<usize> = Vec::new();
    let is_bound = |(node, uses): (&Node, usize)| {
        let depth = 1 + node.operands().iter().map(|operand| depths[operand.node]).max().unwrap_or(0);
        let is_bound = match node {
            Node::Constant(value) => uses > 1 && value.to_whole().is_none(),
            _ => uses > 1 || depth > DEEPEST || node.can_fail(),
        };
        depths.push(if is_bound { 0 } else { depth });
        is_bound
    };
    program.nodes.iter().zip(uses).map(is_bound).collect()
}
