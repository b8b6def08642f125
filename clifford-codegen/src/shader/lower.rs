//! From a fused function to a shader's, or to the reason why a shader cannot have it.

use std::rc::Rc;

use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::{Attribute, Error, Expr, ExprLit, Lit, Result};

use crate::compile::Fused;
use crate::evaluate::ValueType;
use crate::items::ElementType;
use crate::print::Scope;
use crate::print::shader::{Constants, Definition, Function, Meaning, Module, Type};

/// The most parameters, fields and items of an array's value that every compiler of WGSL must take.
const MOST_PARAMETERS: usize = 255;
const MOST_FIELDS: usize = 1023;
const MOST_ITEMS: usize = 2047;

pub struct Lowering<'m> {
    pub module: &'m mut Module,
    /// The user's own types, which shadow the built-in ones.
    pub declared: Vec<Rc<ElementType>>,
}

impl Lowering<'_> {
    /// Adds a function and its types. For a method, `operands` are its owner and the arguments of its trait.
    pub fn function(&mut self, fused: &Fused<'_>, operands: &[&ValueType]) -> Result<()> {
        let (Fused { function, prototype, program, .. }, ident) = (fused, &fused.function.signature.ident);
        let refusal =
            |why: String| Error::new(ident.span(), format!("`{ident}` cannot be in a shader: {why}"));
        if prototype.can_fail {
            return Err(refusal(
                "it returns a `Result`; return the value, with a `bool` if it may be missing, and divide with `/` \
                 in place of `inverse`"
                    .to_owned(),
            ));
        }
        at_most(MOST_PARAMETERS, prototype.parameters.len(), "it", "parameters").map_err(refusal)?;
        let constants = Constants::new(program)
            .map_err(|value| refusal(format!("it has the constant {value:e}, which is no finite `f32`")))?;
        let types = prototype.parameters.iter().map(|parameter| self.of_type(&parameter.value_type));
        let types = types.collect::<std::result::Result<Vec<_>, _>>().map_err(refusal)?;
        let (result, naming) =
            (self.of_type(&prototype.result).map_err(refusal)?, fused.naming(Scope::default()));
        self.module.functions.push(Function {
            name: function_name(ident, operands),
            comment: docs(function.attributes),
            parameters: naming.parameters.into_iter().zip(types).collect(),
            result,
            program: program.clone(),
            variables: naming.nodes,
            constants,
        });
        Ok(())
    }

    fn of_type(&mut self, value_type: &ValueType) -> std::result::Result<Type, String> {
        let (name, fields, has_priority): (_, Vec<_>, _) = match value_type {
            ValueType::Scalar => return Ok(Type::Float),
            ValueType::Bool => return Ok(Type::Bool),
            _ if value_type.items().is_some_and(|items| items.is_empty()) => {
                return Err("it takes or returns an empty array or tuple; remove that".to_owned());
            }
            ValueType::Array(item, len) => {
                at_most(MOST_ITEMS, *len, "an array", "items")?;
                return Ok(Type::Array(Box::new(self.of_type(item)?), *len));
            }
            ValueType::Tuple(items) => {
                let field = |(index, item)| Ok((format!("_{index}"), self.of_type(item)?));
                let fields: std::result::Result<_, String> = items.iter().enumerate().map(field).collect();
                (word(value_type), fields?, false)
            }
            ValueType::Element(of_type, _) => (
                of_type.name.clone(),
                of_type.members.iter().map(|member| (member.clone(), Type::Float)).collect(),
                self.declared.iter().any(|own| Rc::ptr_eq(own, of_type)),
            ),
        };
        at_most(MOST_FIELDS, fields.len(), &format!("`{name}`"), "fields")?;
        let alias = Some(word(value_type)).filter(|written| *written != name);
        let own = self.module.define(Definition { name, has_priority, meaning: Meaning::Struct(fields) });
        Ok(match alias {
            Some(name) => self.module.define(Definition { name, has_priority, meaning: Meaning::Alias(own) }),
            None => own,
        })
    }
}

fn at_most(limit: usize, count: usize, owner: &str, parts: &str) -> std::result::Result<(), String> {
    if count <= limit {
        Ok(())
    } else {
        Err(format!("{owner} has {count} {parts}, and the limit there is {limit}"))
    }
}

/// A shader has no methods and no overloading: `Mul<Point> for Shift` gives `Shift_mul_Point`.
fn function_name(ident: &Ident, operands: &[&ValueType]) -> String {
    let mut words: Vec<_> = operands.iter().map(|operand| word(operand)).collect();
    if matches!(&words[..], [owner, argument] if owner == argument) {
        words.pop();
    }
    words.insert(words.len().min(1), ident.unraw().to_string());
    words.join("_")
}

/// A type as it was written, in one word.
fn word(value_type: &ValueType) -> String {
    match value_type {
        ValueType::Scalar => "T".to_owned(),
        ValueType::Bool => "bool".to_owned(),
        ValueType::Element(_, written) => written.unraw().to_string(),
        ValueType::Tuple(items) => {
            items.iter().fold("Tuple".to_owned(), |all, item| format!("{all}_{}", word(item)))
        }
        ValueType::Array(item, len) => format!("{}x{len}", word(item)),
    }
}

/// The lines of an item's documentation.
fn docs(attributes: &[Attribute]) -> String {
    let line = |attribute: &Attribute| match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) if attribute.path().is_ident("doc") => {
            Some(text.value() + "\n")
        }
        _ => None,
    };
    attributes.iter().filter_map(line).collect()
}
