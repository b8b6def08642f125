//! Any name that Rust takes gives a shader that compiles and computes the same.

use clifford_kit_codegen::Spec;

use crate::shader::Shader;

/// Words of GLSL and the like, from each class that it reserves. Those of WGSL come from wgpu's own compiler.
const OTHERS: &str = "in out inout float int void main input output filter sample buffer shared flat smooth half long \
    length mod not texture sampler2D uimage3D subpassInput ivec3 dmat2x3 fvec2 VULKAN GL_core_profile gl_Position \
    __LINE__ a__b __ θ vec3f t0 side2";

#[test]
fn reserved_words_name_functions_parameters_types_and_fields() {
    use wgpu::naga::keywords::wgsl::{BUILTIN_IDENTIFIERS, RESERVED};
    let built_in = BUILTIN_IDENTIFIERS.iter().filter(|word| !word.contains(char::is_uppercase));
    let mut words: Vec<_> = RESERVED.iter().chain(built_in).copied().chain(OTHERS.split(' ')).collect();
    words.sort_unstable();
    words.dedup();
    // Rust has no raw form of the first four, and the last is a type of formulas.
    words.retain(|word| !["crate", "self", "Self", "super", "bool"].contains(word));

    let function = |word| {
        format!(
            "#[fused] fn r#{word}(r#{word}: T, y: T) -> [T; 1] {{ [(r#{word} * y).atan2(y + 1).abs().min(y.sqrt().ln())] }}"
        )
    };
    let fields = |word| {
        format!(
            "#[element(r#{word} * e1)] struct Has_{word} {{ r#{word}: T }}
             #[fused] fn twice_{word}(x: Has_{word}) -> Has_{word} {{ 2 * x }}"
        )
    };
    let types = |word| {
        format!(
            "#[element] struct r#{word} {{ e1: T }} #[fused] fn twice_{word}(x: r#{word}) -> [r#{word}; 1] {{ [2 * x] }}"
        )
    };
    for items in [&function as &dyn Fn(_) -> _, &fields, &types] {
        let items: String = words.iter().copied().map(items).collect();
        let shader = Shader::new(Spec::new(1, 0, 0).items(items + "#[fused] fn halve(x: T) -> T { x / 2 }"));
        shader.agrees("halve(a)", |(x,): (f32,)| x / 2.0);
    }
}

#[test]
fn a_renamed_item_is_called_by_the_rule_of_the_manual() {
    let items = r"
        #[element(filter * e1 + step * e2)] struct Ray { filter: T, step: T }
        /// A comment cannot swallow a line: \
        #[fused] fn reflect(ray: Ray) -> T { ray.filter - 2 * ray.step }
        #[fused] fn dot(x: T) -> T { 3 * x }
        #[fused] fn dot_(x: T) -> T { x + 1 }";
    Shader::new(Spec::new(2, 0, 0).items(items))
        .agrees("dot_2(dot_(reflect_(Ray(Ray(a, b).step, Ray(a, b).filter_))))", |(x, y): (f32, f32)| {
            3.0 * (y - 2.0 * x + 1.0)
        });
}
