//! The description of one algebra, for build scripts and the command line.

use std::path::PathBuf;
use std::str::FromStr;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::Error;
use crate::grammar::{self, Argument};
use crate::options::Options;
use crate::source::Items;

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
    pub(crate) items: Option<Items>,
    /// The names of those that a shader includes.
    pub(crate) kernels: Vec<String>,
}

impl Spec {
    /// Cl(p,q,r): p generators square to 1, q to -1 and r to 0. They are ordered null, positive, negative.
    pub fn new(p: usize, q: usize, r: usize) -> Self {
        Self::of([p, q, r].map(|count| (None, count.to_string())).into(), None)
    }

    /// The algebra whose generators square to `metric`, in that order.
    ///
    /// ```
    /// let spacetime = clifford_kit_codegen::Spec::metric([-1, 1, 1, 1]);
    /// ```
    pub fn metric(metric: impl AsRef<[i8]>) -> Self {
        Self::of(Vec::new(), None).with("metric", format!("{:?}", metric.as_ref()))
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

    /// The path of `clifford-kit` in the crate that includes the source. It is `::clifford_kit` unless given,
    /// or the new name if [`write_to_out_dir`](crate::Generator::write_to_out_dir) finds the dependency renamed.
    ///
    /// ```
    /// let renamed = clifford_kit_codegen::Spec::new(3, 0, 0).crate_path("::ga");
    /// ```
    pub fn crate_path(self, path: impl Into<String>) -> Self {
        self.with("crate", path.into())
    }

    /// The items block, without its braces. It replaces any earlier one.
    ///
    /// ```
    /// let dot = clifford_kit_codegen::Spec::new(3, 0, 0).items("#[fused] pub fn dot(a: Vector, b: Vector) -> T { a | b }");
    /// ```
    pub fn items(self, text: impl Into<String>) -> Self {
        Self { items: Some(Items::Text(text.into())), ..self }
    }

    /// As [`Self::items`], from a file. In a build script, Cargo is told to watch it.
    ///
    /// ```
    /// let pga = clifford_kit_codegen::Spec::new(3, 0, 1).items_file("pga.rs"); // beside Cargo.toml
    /// ```
    pub fn items_file(self, path: impl Into<PathBuf>) -> Self {
        Self { items: Some(Items::File(path.into())), ..self }
    }

    /// Adds to a [shader](crate::Generator::language) one of the kernels of rotors or motors: `compose`, `transform`,
    /// `normalized`, `exp`, `ln`, `blend` or `to_matrix`. The error for any other name lists the algebra's own.
    ///
    /// ```
    /// let skinning = clifford_kit_codegen::Spec::new(3, 0, 1).include("blend").include("transform");
    /// ```
    pub fn include(mut self, kernel: impl Into<String>) -> Self {
        self.kernels.push(kernel.into());
        self
    }

    fn of(arguments: Vec<(Option<String>, String)>, items: Option<Items>) -> Self {
        Self { arguments, items, kernels: Vec::new() }
    }

    fn with(mut self, option: &str, value: String) -> Self {
        self.arguments.retain(|(other, _)| other.as_deref() != Some(option));
        self.arguments.push((Some(option.to_owned()), value));
        self
    }

    /// The arguments of a macro call, and then some options whose values cannot run into each other.
    #[doc(hidden)]
    pub fn from_command_line(
        text: &str,
        options: Vec<(&str, String)>,
        items: Option<PathBuf>,
    ) -> Result<Self, Error> {
        let (_, mut leading) = arguments(text)?;
        let block = leading.pop_if(|last| last.block().is_some() && items.is_none());
        let items = items.map(Items::File).or(block.map(|block| Items::of_block(&block.value[0])));
        let leading = leading
            .into_iter()
            .map(|argument| (argument.option.as_ref().map(Ident::to_string), argument.tokens().to_string()));
        let options = options.into_iter().map(|(option, value)| (Some(option.to_owned()), value));
        let spec = Self::of(leading.chain(options).collect(), items);
        spec.options(None).map(|_| spec)
    }

    /// The model, with an empty block for any items. `runtime` is the name of the dependency on `clifford-kit`, if
    /// that is known.
    pub(crate) fn options(&self, runtime: Option<&str>) -> Result<Options, Error> {
        let span = Span::call_site();
        let given = self.arguments.iter().map(|(option, value)| {
            let option = option.as_ref().map(|option| Ident::new(option, span));
            Ok(Argument { option, value: arguments(value)?.0.into_iter().collect(), span })
        });
        let block = self
            .items
            .iter()
            .map(|_| Ok(Argument { option: None, value: quote!({}).into_iter().collect(), span }));
        // A dependency may be named like a keyword.
        let runtime = runtime
            .and_then(|name| syn::parse_str(name).or_else(|_| syn::parse_str(&format!("r#{name}"))).ok())
            .unwrap_or_else(|| Ident::new("clifford_kit", span));
        Options::new(&given.chain(block).collect::<Result<Vec<_>, Error>>()?, quote!(::#runtime))
            .map_err(Error::request)
    }
}

fn arguments(text: &str) -> Result<(TokenStream, Vec<Argument>), Error> {
    let tokens: TokenStream = text.parse().map_err(|_| {
        Error::request(format!("`{text}` is not made of Rust tokens: check its brackets and quotes"))
    })?;
    Ok((tokens.clone(), grammar::arguments(tokens).map_err(Error::request)?))
}

impl FromStr for Spec {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_command_line(text, Vec::new(), None)
    }
}
