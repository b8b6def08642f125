//! The steps that depend on no input. A shader's compiler refuses one that overflows, and a device rounds them badly.

use crate::program::{Function, Node, Operation, Program, Signed};

/// For each node, its value if it is a number that is known already.
pub struct Constants(Vec<Option<f64>>);

impl Constants {
    /// # Errors
    /// The first value that is no finite `f32`.
    pub fn new(program: &Program) -> Result<Self, f64> {
        let mut constants = Self(Vec::new());
        for node in &program.nodes {
            let operands: Option<Vec<_>> =
                node.operands().iter().map(|operand| constants.exact(*operand)).collect();
            match operands.and_then(|operands| value(node, &operands)) {
                Some(value) if !(value as f32).is_finite() => return Err(value),
                value => constants.0.push(value),
            }
        }
        Ok(constants)
    }

    pub fn get(&self, node: usize) -> Option<f32> {
        self.0[node].map(|value| value as f32)
    }

    fn exact(&self, of: Signed) -> Option<f64> {
        self.0[of.node].map(|value| if of.is_negative { -value } else { value })
    }
}

fn value(node: &Node, operands: &[f64]) -> Option<f64> {
    Some(match (node, operands) {
        (Node::Constant(value), _) => value.numerator() as f64 / value.denominator() as f64,
        (Node::Product(_), _) => operands.iter().product(),
        (Node::Sum(_), _) => operands.iter().sum(),
        (Node::Call(Operation::Divide | Operation::DivideWhole, _), [a, b]) => a / b,
        (Node::Call(Operation::Abs, _), [x]) => x.abs(),
        (Node::Call(Operation::Real(function), _), [x, ..]) => match function {
            Function::Sqrt => x.sqrt(),
            Function::Sin => x.sin(),
            Function::Cos => x.cos(),
            Function::Sinh => x.sinh(),
            Function::Cosh => x.cosh(),
            Function::Exp => x.exp(),
            Function::Ln => x.ln(),
            Function::Atan2 => x.atan2(operands[1]),
        },
        _ => return None,
    })
}
