//! The text of a module: its types, and then its functions.

use super::body::Body;
use super::scope::Scope;
use super::{Definition, Function, Meaning, Module, Syntax, Type};
use crate::program::Signed;

pub fn source(Module { mut definitions, mut functions }: Module, syntax: &dyn Syntax) -> String {
    let mut scope = Scope::new(syntax);
    let mut types: Vec<_> = definitions.iter_mut().collect();
    types.sort_by_key(|definition| !definition.has_priority);
    let types = types.into_iter().map(|definition| &mut definition.name);
    scope.declare(types.chain(functions.iter_mut().map(|function| &mut function.name)));

    let of_fields = Scope::of_fields(syntax, definitions.iter().map(|definition| definition.name.clone()));
    for definition in &mut definitions {
        if let Meaning::Struct(fields) = &mut definition.meaning {
            of_fields.clone().declare(fields.iter_mut().map(|(name, _)| name));
        }
    }

    let printer = Printer { syntax, definitions: &definitions, scope };
    let types = definitions.iter().map(|definition| printer.definition(definition));
    types
        .chain(functions.iter().map(|function| printer.function(function)))
        .map(|item| format!("\n{item}\n"))
        .collect()
}

struct Printer<'a> {
    syntax: &'a dyn Syntax,
    definitions: &'a [Definition],
    /// The names of the types and the functions.
    scope: Scope<'a>,
}

impl Printer<'_> {
    fn definition(&self, Definition { name, meaning, .. }: &Definition) -> String {
        match meaning {
            Meaning::Struct(fields) => self.syntax.structure(name, &self.typed(fields)),
            Meaning::Alias(target) => self.syntax.alias(name, &self.type_name(target)),
        }
    }

    fn function(&self, function: &Function) -> String {
        let (mut scope, mut parameters) = (self.scope.clone(), function.parameters.clone());
        scope.declare(parameters.iter_mut().map(|(name, _)| name));
        let inputs: Vec<_> =
            parameters.iter().flat_map(|(name, of_type)| self.unpack(name, of_type)).collect();
        let body = Body::new(self.syntax, function, &inputs, scope);
        format!(
            "{}{} {{\n{}    return {};\n}}",
            comment(&function.comment),
            self.syntax.signature(
                &function.name,
                &self.typed(&parameters).join(", "),
                &self.type_name(&function.result)
            ),
            body.statements(),
            self.pack(&function.result, &body, &mut function.program.outputs.iter().copied()),
        )
    }

    fn type_name(&self, of_type: &Type) -> String {
        match of_type {
            Type::Float => self.syntax.float().to_owned(),
            Type::Bool => "bool".to_owned(),
            Type::Array(item, len) => self.syntax.array(&self.type_name(item), *len),
            Type::Defined(index) => self.definitions[*index].name.clone(),
        }
    }

    fn typed(&self, names: &[(String, Type)]) -> Vec<String> {
        names.iter().map(|(name, of_type)| self.syntax.typed(name, &self.type_name(of_type))).collect()
    }

    /// The fields or items of a type, each with what is written after a value to reach it.
    fn parts<'t>(&'t self, of_type: &'t Type) -> Option<Vec<(String, &'t Type)>> {
        match of_type {
            Type::Float | Type::Bool => None,
            Type::Array(item, len) => Some((0..*len).map(|index| (format!("[{index}]"), &**item)).collect()),
            Type::Defined(index) => match &self.definitions[*index].meaning {
                Meaning::Struct(fields) => {
                    Some(fields.iter().map(|(name, part)| (format!(".{name}"), part)).collect())
                }
                Meaning::Alias(target) => self.parts(target),
            },
        }
    }

    /// The expression of each number of the value at `place`.
    fn unpack(&self, place: &str, of_type: &Type) -> Vec<String> {
        let Some(parts) = self.parts(of_type) else { return vec![place.to_owned()] };
        parts.into_iter().flat_map(|(access, part)| self.unpack(&format!("{place}{access}"), part)).collect()
    }

    /// The value that has the next outputs for its numbers.
    fn pack(&self, of_type: &Type, body: &Body<'_>, outputs: &mut impl Iterator<Item = Signed>) -> String {
        let Some(parts) = self.parts(of_type) else {
            let output = outputs.next().expect("a result has an output for each number");
            return if *of_type == Type::Bool { body.condition(output) } else { body.number(output) };
        };
        let parts: Vec<_> = parts.into_iter().map(|(_, part)| self.pack(part, body, outputs)).collect();
        format!("{}({})", self.type_name(of_type), parts.join(", "))
    }
}

/// WGSL ends a line at more characters than Rust does, and in GLSL a last `\` would make the next line a comment.
fn comment(text: &str) -> String {
    let lines = text.split_terminator(|letter: char| {
        letter.is_control() && letter != '\t' || "\u{2028}\u{2029}".contains(letter)
    });
    lines.map(|line| format!("//{}\n", line.trim_end_matches(['\\', ' ', '\t']))).collect()
}
