//! The description of one algebra, for build scripts and the command line.

use std::str::FromStr;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::Error;
use crate::grammar::{self, Argument};
use crate::model::Model;

/// One algebra to generate, with the options of `clifford!`.
///
/// Nothing is checked until a [`Generator`](crate::Generator) uses it, which gives the macro's messages.
/// It can also be parsed from the macro's own arguments:
///
/// ```
/// # use clifford_kit_codegen::{Generator, Spec};
/// let built = Spec::new(3, 0, 1).name("Pga").scalar("f32");
/// let parsed: Spec = "3, 0, 1, name = Pga, scalar = f32".parse()?;
/// assert_eq!(Generator::new().algebra(built).source()?, Generator::new().algebra(parsed).source()?);
/// # Ok::<(), clifford_kit_codegen::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Spec {
    /// Each argument's option, if it has one, and the text of its value.
    arguments: Vec<(Option<String>, String)>,
}

impl Spec {
    /// Cl(p,q,r): p generators square to 1, q to -1 and r to 0. They are ordered null, positive, negative.
    pub fn new(p: usize, q: usize, r: usize) -> Self {
        Self { arguments: [p, q, r].map(|count| (None, count.to_string())).into() }
    }

    /// The algebra whose generators square to `metric`, in that order.
    ///
    /// ```
    /// let spacetime = clifford_kit_codegen::Spec::metric([-1, 1, 1, 1]);
    /// ```
    pub fn metric(metric: impl AsRef<[i8]>) -> Self {
        Self { arguments: Vec::new() }.with("metric", format!("{:?}", metric.as_ref()))
    }

    /// The name of the alias, whose snake case names the module.
    ///
    /// ```
    /// let cga = clifford_kit_codegen::Spec::new(4, 1, 0).name("Cga"); // type Cga, mod cga
    /// ```
    pub fn name(self, name: impl Into<String>) -> Self {
        self.with("name", name.into())
    }

    /// The scalar of the alias, as a Rust type. It is `f64` unless given.
    ///
    /// ```
    /// let exact = clifford_kit_codegen::Spec::new(3, 0, 0).scalar("num_rational::Ratio<i64>");
    /// ```
    pub fn scalar(self, scalar: impl Into<String>) -> Self {
        self.with("scalar", scalar.into())
    }

    /// The visibility of the alias and the module. It is `pub` unless given.
    ///
    /// ```
    /// let inner = clifford_kit_codegen::Spec::new(3, 0, 0).vis("pub(crate)");
    /// ```
    pub fn vis(self, visibility: impl Into<String>) -> Self {
        self.with("vis", visibility.into())
    }

    /// The number of the first generator, 0 or 1. It is 1 unless given, or 0 if there are null generators.
    ///
    /// ```
    /// let spacetime = clifford_kit_codegen::Spec::new(1, 3, 0).first_index(0); // e0, e1, e2, e3
    /// ```
    pub fn first_index(self, first_index: usize) -> Self {
        self.with("first_index", first_index.to_string())
    }

    /// The path of `clifford-kit` in the crate that includes the source, if that renames the dependency.
    ///
    /// ```
    /// let renamed = clifford_kit_codegen::Spec::new(3, 0, 0).crate_path("::ga");
    /// ```
    pub fn crate_path(self, path: impl Into<String>) -> Self {
        self.with("crate", path.into())
    }

    fn with(mut self, option: &str, value: String) -> Self {
        self.arguments.retain(|(other, _)| other.as_deref() != Some(option));
        self.arguments.push((Some(option.to_owned()), value));
        self
    }

    pub(crate) fn model(&self) -> Result<Model, Error> {
        let arguments = self.arguments.iter().map(|(option, value)| {
            let span = Span::call_site();
            let option = option.as_ref().map(|option| Ident::new(option.trim_start_matches("r#"), span));
            Ok(Argument { option, value: tokens(value)?, span })
        });
        Model::new(&arguments.collect::<Result<Vec<_>, Error>>()?, quote!(::clifford_kit))
            .map_err(Error::request)
    }
}

fn tokens(text: &str) -> Result<TokenStream, Error> {
    // Parsing a type recurses once for each level of nesting.
    const LONGEST: usize = 400;
    if text.len() > LONGEST {
        return Err(Error::request(format!(
            "an argument is longer than {LONGEST} bytes: shorten it, with a type alias if need be"
        )));
    }
    text.parse().map_err(|_| {
        Error::request(format!("`{text}` is not made of Rust tokens: check its brackets and quotes"))
    })
}

impl FromStr for Spec {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let arguments = grammar::split(tokens(text)?).into_iter();
        let arguments = arguments
            .map(|argument| (argument.option.map(|option| option.to_string()), argument.value.to_string()));
        let spec = Self { arguments: arguments.collect() };
        spec.model().map(|_| spec)
    }
}
