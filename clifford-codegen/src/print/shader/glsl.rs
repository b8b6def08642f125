//! The OpenGL Shading Language.

use super::syntax::{SHARED_FUNCTIONS, Syntax, after_vector_or_matrix, is_among};
use crate::program::Function;

/// With the words that are reserved for later, the macro `VULKAN`, and `length`, which after a dot is a method.
const KEYWORDS: &str = "VULKAN active asm atomic_uint attribute bool break buffer case cast centroid class coherent \
    common const continue default devicecoherent discard do double else enum extern external false filter fixed flat \
    float for goto half highp if in inline inout input int interface invariant layout length long lowp mediump \
    namespace noinline nonprivate noperspective out output partition patch precise precision public \
    queuefamilycoherent readonly resource restrict return sample sampler shadercallcoherent shared short sizeof \
    smooth static struct subgroupcoherent subroutine superp switch template this true typedef uint uniform union \
    unsigned using varying void volatile while workgroupcoherent writeonly";

const BUILT_IN: &str = "barrier equal faceforward inverse inversesqrt isinf isnan main mod noise1 noise2 noise3 \
    noise4 not texture";

/// Whether it is a vector, a matrix, or a type such as `usampler2DArray`. They are all keywords.
fn is_type(name: &str) -> bool {
    let is_opaque = |name: &str| {
        let rests = ["sampler", "image", "texture", "subpass"].map(|kind| name.strip_prefix(kind));
        let shapes = ["1D", "2D", "3D", "Cube", "Buffer", "Shadow", "External", "Input"];
        !name.contains('_')
            && rests.iter().flatten().any(|rest| shapes.iter().any(|shape| rest.starts_with(shape)))
    };
    let unprefixed = name.strip_prefix(['b', 'd', 'f', 'h', 'i', 'u']);
    [name]
        .into_iter()
        .chain(unprefixed)
        .any(|name| after_vector_or_matrix(name) == Some("") || is_opaque(name))
}

pub struct Glsl;

impl Syntax for Glsl {
    fn is_keyword(&self, name: &str) -> bool {
        is_among(KEYWORDS, name) || is_type(name)
    }

    fn is_built_in(&self, name: &str) -> bool {
        is_among(SHARED_FUNCTIONS, name) || is_among(BUILT_IN, name)
    }

    fn spelling(&self, name: &str) -> String {
        let mut spelling = String::new();
        for letter in name.chars() {
            match letter {
                '_' if spelling.ends_with('_') => {}
                _ if letter.is_ascii() => spelling.push(letter),
                _ => spelling += &format!("u{:04x}", u32::from(letter)),
            }
        }
        if spelling.starts_with("gl_") || spelling.starts_with("GL_") {
            format!("_{spelling}")
        } else {
            spelling
        }
    }

    fn float(&self) -> &'static str {
        "float"
    }

    /// The outermost length comes first.
    fn array(&self, item: &str, len: usize) -> String {
        let (stem, inner) = item.split_at(item.find('[').unwrap_or(item.len()));
        format!("{stem}[{len}]{inner}")
    }

    fn typed(&self, name: &str, of_type: &str) -> String {
        format!("{of_type} {name}")
    }

    fn structure(&self, name: &str, fields: &[String]) -> String {
        format!("struct {name} {{\n    {};\n}};", fields.join(";\n    "))
    }

    fn alias(&self, name: &str, target: &str) -> String {
        format!("#define {name} {target}")
    }

    fn signature(&self, name: &str, parameters: &str, result: &str) -> String {
        format!("{result} {name}({parameters})")
    }

    fn variable(&self, name: &str, of_type: &str) -> String {
        self.typed(name, of_type)
    }

    fn select(&self, test: &str, then: &str, otherwise: &str) -> String {
        format!("({test} ? {then} : {otherwise})")
    }

    fn function(&self, function: Function) -> &'static str {
        match function {
            Function::Ln => "log",
            Function::Atan2 => "atan",
            other => other.name(),
        }
    }
}
