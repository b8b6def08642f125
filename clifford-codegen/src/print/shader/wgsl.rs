//! The WebGPU Shading Language.

use super::syntax::{SHARED_FUNCTIONS, Syntax, after_vector_or_matrix, is_among};
use crate::program::Function;

/// With the words that are reserved for later.
const KEYWORDS: &str = "_ NULL Self abstract active alias alignas alignof as asm asm_fragment async attribute auto \
    await become binding_array break case cast catch class co_await co_return co_yield coherent column_major common \
    compile compile_fragment concept const const_assert const_cast consteval constexpr constinit continue continuing \
    crate debugger decltype default delete demote demote_to_helper diagnostic discard do dynamic_cast else enable \
    enum explicit export extends extern external fallthrough false filter final finally fn for friend from fxgroup \
    get goto groupshared highp if impl implements import inline instanceof interface layout let loop lowp macro \
    macro_rules match mediump meta mod module move mut mutable namespace new nil noexcept noinline nointerpolation \
    non_coherent noncoherent noperspective null nullptr of operator override package packoffset partition pass patch \
    pixelfragment precise precision premerge priv protected pub public readonly ref regardless register \
    reinterpret_cast require requires resource restrict return self set shared sizeof smooth snorm static \
    static_assert static_cast std struct subroutine super switch target template this thread_local throw trait true \
    try type typedef typeid typename typeof union unless unorm unsafe unsized use using var varying virtual volatile \
    wgsl where while with writeonly yield";

/// With `main`, which is left for the entry point.
const BUILT_IN: &str = "array atan2 atomic bitcast bool dpdx dpdy f16 f32 function i32 main private ptr read \
    read_write sampler saturate select storage u32 uniform workgroup write";

pub struct Wgsl;

impl Syntax for Wgsl {
    fn is_keyword(&self, name: &str) -> bool {
        is_among(KEYWORDS, name)
    }

    fn is_built_in(&self, name: &str) -> bool {
        is_among(SHARED_FUNCTIONS, name)
            || is_among(BUILT_IN, name)
            || matches!(after_vector_or_matrix(name), Some("" | "f" | "h" | "i" | "u"))
    }

    fn spelling(&self, name: &str) -> String {
        if name.starts_with("__") { format!("_{}", name.trim_start_matches('_')) } else { name.to_owned() }
    }

    fn float(&self) -> &'static str {
        "f32"
    }

    fn array(&self, item: &str, len: usize) -> String {
        format!("array<{item}, {len}>")
    }

    fn typed(&self, name: &str, of_type: &str) -> String {
        format!("{name}: {of_type}")
    }

    fn structure(&self, name: &str, fields: &[String]) -> String {
        format!("struct {name} {{\n    {},\n}}", fields.join(",\n    "))
    }

    fn alias(&self, name: &str, target: &str) -> String {
        format!("alias {name} = {target};")
    }

    fn signature(&self, name: &str, parameters: &str, result: &str) -> String {
        format!("fn {name}({parameters}) -> {result}")
    }

    fn variable(&self, name: &str, _: &str) -> String {
        format!("let {name}")
    }

    fn select(&self, test: &str, then: &str, otherwise: &str) -> String {
        format!("select({otherwise}, {then}, {test})")
    }

    fn function(&self, function: Function) -> &'static str {
        if function == Function::Ln { "log" } else { function.name() }
    }
}
