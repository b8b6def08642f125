//! The arguments of every front end: numbers, then `option = value`, separated by commas.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};

/// One argument, not yet understood.
pub struct Argument {
    /// The name before `=`.
    pub option: Option<Ident>,
    /// The tokens of the value.
    pub value: TokenStream,
    /// Where to point if there are none.
    pub span: Span,
}

impl Argument {
    /// An error that points at the value.
    pub fn error(&self, message: impl std::fmt::Display) -> Error {
        if self.value.is_empty() {
            Error::new(self.span, message)
        } else {
            Error::new_spanned(&self.value, message)
        }
    }

    /// The value, as written.
    pub fn text(&self) -> String {
        flatten(self.value.clone()).iter().map(ToString::to_string).collect()
    }

    /// The value as an integer, if it is a literal one. One beyond `i64` saturates.
    pub fn integer(&self) -> Option<i64> {
        let tokens = flatten(self.value.clone());
        let (sign, literal) = match &tokens[..] {
            [TokenTree::Literal(literal)] => (1, literal),
            [TokenTree::Punct(sign), TokenTree::Literal(literal)] if sign.as_char() == '-' => (-1, literal),
            [TokenTree::Punct(sign), TokenTree::Literal(literal)] if sign.as_char() == '+' => (1, literal),
            _ => return None,
        };
        let Lit::Int(integer) = Lit::new(literal.clone()) else { return None };
        let has_integer_type = integer.suffix().is_empty() || integer.suffix().starts_with(['i', 'u']);
        has_integer_type.then(|| integer.base10_parse::<i64>().unwrap_or(i64::MAX).saturating_mul(sign))
    }

    /// The items of the value, if it is a list in square brackets.
    pub fn list(&self) -> Option<Vec<Argument>> {
        match &flatten(self.value.clone())[..] {
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
                Some(split(group.stream()))
            }
            _ => None,
        }
    }

    /// The value as a piece of Rust syntax.
    pub fn parse<T: syn::parse::Parse>(&self) -> Result<T> {
        syn::parse2(self.value.clone())
    }
}

/// The tokens without the invisible groups in which `macro_rules!` forwards a fragment.
pub fn flatten(tokens: TokenStream) -> Vec<TokenTree> {
    let flat = tokens.into_iter().flat_map(|token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => flatten(group.stream()),
        other => vec![other],
    });
    flat.collect()
}

/// Splits at the commas outside angle brackets. A trailing comma ends nothing.
pub fn split(tokens: TokenStream) -> Vec<Argument> {
    let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0_usize);
    for token in tokens {
        match &token {
            TokenTree::Punct(punct) if punct.as_char() == ',' && depth == 0 => {
                arguments.push(argument(std::mem::take(&mut current), punct.span()));
                continue;
            }
            TokenTree::Punct(punct) if punct.as_char() == '<' => depth += 1,
            TokenTree::Punct(punct) if punct.as_char() == '>' => depth = depth.saturating_sub(1),
            _ => {}
        }
        current.push(token);
    }
    if let Some(span) = current.last().map(TokenTree::span) {
        arguments.push(argument(current, span));
    }
    arguments
}

fn argument(mut tokens: Vec<TokenTree>, span: Span) -> Argument {
    let option = match &tokens[..] {
        [TokenTree::Ident(option), TokenTree::Punct(equals), ..] if equals.as_char() == '=' => {
            Some(option.clone())
        }
        _ => None,
    };
    let span = option.as_ref().map_or(span, Ident::span);
    let value = tokens.split_off(if option.is_some() { 2 } else { 0 }).into_iter().collect();
    Argument { option, value, span }
}
