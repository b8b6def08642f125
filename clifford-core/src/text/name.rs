//! Reading the name of a blade.

use super::error::{Cause, ParseError};
use crate::Signature;
use crate::blade::BladeName;

/// The letters that begin a name. The bold one is kingdon's.
pub(super) const PREFIXES: [char; 3] = ['e', 'E', '𝐞'];

/// The mask of the blade with this canonical name: `1`, or `e` and ascending indices in lower case.
///
/// # Errors
/// For any other spelling, and for a generator that the algebra lacks.
pub fn blade(signature: Signature, name: &str) -> Result<usize, ParseError> {
    let mask = match name.strip_prefix('e') {
        None if name == "1" => Ok(0),
        None | Some("") => Err(Cause::NotCanonical),
        Some(indices) => product(signature, indices).and_then(|(mask, _)| {
            let is_canonical = BladeName::new(signature, mask).indices().eq(indices.chars());
            if is_canonical { Ok(mask) } else { Err(Cause::NotCanonical) }
        }),
    };
    mask.map_err(|cause| ParseError::new(signature, name, cause.at(&(0..name.len()))))
}

fn index(c: char) -> Option<usize> {
    match c {
        '₀'..='₉' => Some(c as usize - '₀' as usize),
        _ => c.to_digit(36).map(|index| index as usize),
    }
}

/// The mask of the generator that the index `c` stands for.
pub(super) fn generator(signature: Signature, c: char) -> Option<usize> {
    let bit = index(c)?.checked_sub(signature.first_index())?;
    (bit < signature.dimension()).then(|| 1 << bit)
}

/// The mask of the generators that `indices` lists, and whether sorting them changes the sign.
pub(super) fn product(signature: Signature, indices: &str) -> Result<(usize, bool), Cause> {
    indices.chars().try_fold((0, false), |(mask, is_negative), c| {
        let next = generator(signature, c).ok_or(Cause::UnknownGenerator)?;
        if mask & next != 0 {
            return Err(Cause::RepeatedGenerator);
        }
        Ok((mask | next, is_negative ^ (signature.product_sign(mask, next) < 0)))
    })
}

/// Whether `text` begins with a name that cannot be the rest of another: in `e1e2` the second `e` is no index.
pub(super) fn begins_anew(text: &str) -> bool {
    let is_clear = |c| matches!(c, '0'..='9' | '₀'..='₉' | '_');
    text.strip_prefix(PREFIXES).is_some_and(|rest| rest.starts_with(is_clear))
}

/// Splits a leading `e12`, `e_12` or `e_{12}` into its indices and what follows the name.
pub(super) fn split(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix(PREFIXES)?;
    let braced = text.strip_prefix("_{");
    let text = braced.or(text.strip_prefix('_')).unwrap_or(text);
    let ends = |&(at, c): &(usize, char)| index(c).is_none() || (at > 0 && begins_anew(&text[at..]));
    let (indices, rest) = text.split_at(text.char_indices().find(ends).map_or(text.len(), |(at, _)| at));
    let rest = if braced.is_some() { rest.strip_prefix('}')? } else { rest };
    (!indices.is_empty()).then_some((indices, rest))
}
