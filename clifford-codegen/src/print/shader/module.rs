//! What a shader holds, in no language yet. Its names are wishes, which a language may refuse.

use super::Constants;
use crate::print::Names;
use crate::program::Program;

#[derive(Default)]
pub struct Module {
    /// Each after those that it uses.
    pub definitions: Vec<Definition>,
    pub functions: Vec<Function>,
}

#[derive(Clone, PartialEq)]
pub enum Type {
    Float,
    Bool,
    Array(Box<Type>, usize),
    /// One of the module's definitions.
    Defined(usize),
}

#[derive(Clone, PartialEq)]
pub struct Definition {
    pub name: String,
    /// Whether it keeps its name where another type has the same.
    pub has_priority: bool,
    pub meaning: Meaning,
}

#[derive(Clone, PartialEq)]
pub enum Meaning {
    Struct(Vec<(String, Type)>),
    Alias(Type),
}

pub struct Function {
    pub name: String,
    pub comment: String,
    pub parameters: Vec<(String, Type)>,
    pub result: Type,
    /// Its inputs and outputs are the numbers of the parameters and of the result, in order. No step can fail.
    pub program: Program,
    pub variables: Names,
    pub constants: Constants,
}

impl Module {
    /// The type that has this definition, which is added unless it is there.
    pub fn define(&mut self, definition: Definition) -> Type {
        Type::Defined(self.definitions.iter().position(|known| *known == definition).unwrap_or_else(|| {
            self.definitions.push(definition);
            self.definitions.len() - 1
        }))
    }
}
