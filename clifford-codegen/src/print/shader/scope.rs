//! The rule by which a name that the language refuses becomes one that it takes.

use std::collections::BTreeSet;

use super::Syntax;

/// The names that are in use.
#[derive(Clone)]
pub struct Scope<'a> {
    syntax: &'a dyn Syntax,
    taken: BTreeSet<String>,
    is_of_fields: bool,
}

impl<'a> Scope<'a> {
    pub fn new(syntax: &'a dyn Syntax) -> Self {
        Self { syntax, taken: BTreeSet::new(), is_of_fields: false }
    }

    /// The scope of a struct's fields. A type's name is not for them, since it may be a macro.
    pub fn of_fields(syntax: &'a dyn Syntax, types: impl IntoIterator<Item = String>) -> Self {
        Self { syntax, taken: types.into_iter().collect(), is_of_fields: true }
    }

    /// Gives each its name. Those that can keep theirs come first, so that renaming one never renames another.
    pub fn declare<'n>(&mut self, names: impl IntoIterator<Item = &'n mut String>) {
        let refused: Vec<_> = names
            .into_iter()
            .filter(|name| self.syntax.spelling(name) != **name || !self.take(name))
            .collect();
        for name in refused {
            let stem = name.trim_end_matches('_');
            let others = (2_usize..).map(|number| format!("{stem}_{number}"));
            let (syntax, wishes) =
                (self.syntax, [name.clone(), format!("{stem}_")].into_iter().chain(others));
            let free = wishes.map(|wish| syntax.spelling(&wish)).find(|wish| self.take(wish));
            *name = free.expect("there is no end of numbers");
        }
    }

    fn take(&mut self, name: &str) -> bool {
        !self.syntax.is_keyword(name)
            && (self.is_of_fields || !self.syntax.is_built_in(name))
            && self.taken.insert(name.to_owned())
    }
}
