//! All that a shading language decides.

use crate::program::Function;

pub trait Syntax {
    /// Whether nothing can have this name. No keyword ends in `_` and a number.
    fn is_keyword(&self, name: &str) -> bool;

    /// Whether a declaration of this name would hide one of the language's own. A field hides nothing.
    fn is_built_in(&self, name: &str) -> bool;

    /// The name, in the characters that the language allows and without a prefix that it reserves.
    fn spelling(&self, name: &str) -> String;

    fn float(&self) -> &'static str;

    fn array(&self, item: &str, len: usize) -> String;

    /// The declaration of a field or a parameter.
    fn typed(&self, name: &str, of_type: &str) -> String;

    fn structure(&self, name: &str, fields: &[String]) -> String;

    fn alias(&self, name: &str, target: &str) -> String;

    /// What comes before a function's body.
    fn signature(&self, name: &str, parameters: &str, result: &str) -> String;

    /// What comes before the `=` of a new variable.
    fn variable(&self, name: &str, of_type: &str) -> String;

    /// An expression that needs no brackets around it.
    fn select(&self, test: &str, then: &str, otherwise: &str) -> String;

    fn function(&self, function: Function) -> &'static str;
}

/// The functions that both languages have built in. Here and in their own lists, those in camel case are left out.
pub const SHARED_FUNCTIONS: &str = "abs acos acosh all any asin asinh atan atanh ceil clamp cos cosh cross degrees \
    determinant distance dot exp exp2 floor fma fract frexp fwidth ldexp length log log2 max min mix modf normalize \
    pow radians reflect refract round sign sin sinh smoothstep sqrt step tan tanh transpose trunc";

pub fn is_among(words: &str, name: &str) -> bool {
    words.contains(name) && words.split(' ').any(|word| word == name)
}

/// What follows the size in a name such as `vec3` or `mat4x2f`.
pub fn after_vector_or_matrix(name: &str) -> Option<&str> {
    const SIZES: [char; 3] = ['2', '3', '4'];
    let rest = name.strip_prefix("vec").or(name.strip_prefix("mat"))?.strip_prefix(SIZES)?;
    rest.strip_prefix('x').map_or(Some(rest), |rows| rows.strip_prefix(SIZES))
}
