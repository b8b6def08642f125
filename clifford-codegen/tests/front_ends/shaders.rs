//! The text of a shader, and what it refuses. `examples/gpu` runs shaders on a device.

use clifford_kit_codegen::Language::{self, Glsl, Rust, Wgsl};
use clifford_kit_codegen::{Generator, Spec};

/// The source below its header.
pub fn shader(spec: Spec, language: Language) -> Result<String, String> {
    let source =
        Generator::new().algebra(spec).language(language).source().map_err(|error| error.to_string())?;
    Ok(source.split_once("\n\n").unwrap().1.to_owned())
}

fn of_items(items: &str, language: Language) -> Result<String, String> {
    shader(Spec::new(2, 0, 0).items(items), language)
}

/// The names of the functions that a WGSL shader has.
fn functions(spec: Spec) -> String {
    let source = shader(spec, Wgsl).unwrap();
    let names = source.lines().filter_map(|line| Some(line.strip_prefix("fn ")?.split_once('(')?.0));
    Vec::from_iter(names).join(" ")
}

const ITEMS: &str = "
    #[element] pub struct Step { pub e2: T, pub e1: T }
    pub fn plain() {}
    #[fused] impl Step {
        /// Its share of a path.
        pub fn share(&self, path: [Vector; 2], flip: bool) -> (T, bool) {
            let area = (self ^ (path[1] - path[0])).e12;
            (if flip { -area } else { area.ln() / 3 }, area <= 0.1)
        }
    }";

#[test]
fn wgsl_reads_as_it_would_be_written() {
    let expected = "\
struct Step {
    e2: f32,
    e1: f32,
}

struct Vector {
    e1: f32,
    e2: f32,
}

struct Tuple_T_bool {
    _0: f32,
    _1: bool,
}

// Its share of a path.
fn Step_share(self_: Step, path: array<Vector, 2>, flip: bool) -> Tuple_T_bool {
    let t0 = path[1].e1 - path[0].e1;
    let t1 = path[1].e2 - path[0].e2;
    let t2 = self_.e1 * t1 - self_.e2 * t0;
    let result0 = select(log(t2) / 3.0, -t2, flip);
    let result1 = t2 <= 0.1;
    return Tuple_T_bool(result0, result1);
}
";
    assert_eq!(of_items(ITEMS, Wgsl).unwrap(), expected);
}

#[test]
fn glsl_reads_as_it_would_be_written() {
    let expected = "\
struct Step {
    float e2;
    float e1;
};

struct Vector {
    float e1;
    float e2;
};

struct Tuple_T_bool {
    float _0;
    bool _1;
};

// Its share of a path.
Tuple_T_bool Step_share(Step self, Vector[2] path, bool flip) {
    float t0 = path[1].e1 - path[0].e1;
    float t1 = path[1].e2 - path[0].e2;
    float t2 = self.e1 * t1 - self.e2 * t0;
    float result0 = (flip ? -t2 : log(t2) / 3.0);
    bool result1 = t2 <= 0.1;
    return Tuple_T_bool(result0, result1);
}
";
    assert_eq!(of_items(ITEMS, Glsl).unwrap(), expected);
}

#[test]
fn names_that_a_language_refuses_are_renamed() {
    let items = "#[element(filter * e1 + step * e2)] struct Ray { filter: T, step: T }
        #[fused] fn dot(ray: Ray) -> T { ray.filter + ray.step }
        #[fused] fn dot_(__x: T, gl_y: T, θ: T, input: T, target: T) -> T { θ }";
    for (language, expected) in [
        (Wgsl, ["fn dot_2(ray: Ray)", "fn dot_(_x: f32, gl_y: f32, θ: f32, input: f32, target_: f32)"]),
        (
            Glsl,
            [
                "float dot_2(Ray ray)",
                "float dot_(float _x, float _gl_y, float u03b8, float input_, float target)",
            ],
        ),
    ] {
        let source = of_items(items, language).unwrap();
        for text in expected.into_iter().chain(["ray.filter_ + ray.step;"]) {
            assert!(source.contains(text), "{text} is not in\n{source}");
        }
    }
}

#[test]
fn a_declared_type_keeps_its_name_beside_the_built_in_one_that_it_shadows() {
    let items = "#[element] struct Vector { e2: T } #[fused] fn twice(x: Vector) -> Vector { 2 * x }";
    let source = shader(Spec::new(2, 0, 0).items(items).include("transform_vector"), Wgsl).unwrap();
    for text in
        ["struct Vector {\n    e2: f32,\n}", "fn twice(x: Vector) -> Vector {", "x: Vector_) -> Vector_ {"]
    {
        assert!(source.contains(text), "{text} is not in\n{source}");
    }
}

#[test]
fn what_a_shader_cannot_express_is_refused_at_its_item() {
    let parameters: String = (0..256).map(|index| format!("x{index}: T, ")).collect();
    for (function, cause) in [
        ("f(x: Even) -> Result<Even, Error> { x.inverse() }", "it returns a `Result`; return the value"),
        ("f(x: [T; 0]) -> T { 1 }", "it takes or returns an empty array or tuple"),
        ("f(x: T) -> T { x * 100.exp() }", "it has the constant 2.6881171418161"),
        ("f(x: T) -> T { x * (-2).ln() }", "it has the constant NaN"),
        ("f(x: [T; 2048]) -> T { x[0] }", "an array has 2048 items, and the limit there is 2047"),
        (&format!("f({parameters}) -> T {{ x0 }}"), "it has 256 parameters, and the limit there is 255"),
    ] {
        for language in [Wgsl, Glsl] {
            let message = of_items(&format!("#[fused]\nfn {function}"), language).unwrap_err();
            assert!(
                message.starts_with(&format!("items:2:4: `f` cannot be in a shader: {cause}")),
                "{message}"
            );
        }
    }
    let wide = Spec::new(10, 0, 0).items("#[fused] fn f(x: Multivector) -> T { x.scalar }");
    assert!(shader(wide, Wgsl).unwrap_err().contains("has 1024 fields, and the limit there is 1023"));

    let two = "#[fused] fn f(x: [T; 0]) -> T { 1 }\n#[fused] fn g(x: T) -> Result<T, Error> { Ok(x) }";
    let message = of_items(two, Wgsl).unwrap_err();
    assert_eq!(Vec::from_iter(message.lines().map(|line| &line[..10])), ["items:1:13", "items:2:13"]);
}

#[test]
fn a_request_that_gives_no_shader_says_why() {
    let space = || Spec::new(3, 0, 0);
    let two = Generator::new().algebra(space()).algebra(Spec::new(2, 0, 0)).language(Glsl);
    for (message, cause) in [
        (shader(space(), Wgsl).unwrap_err(), "the shader would be empty"),
        (shader(space().include("exp"), Rust).unwrap_err(), "only a shader includes `exp`"),
        (two.source().unwrap_err().to_string(), "holds one algebra, not 2"),
        ("hlsl".parse::<Language>().unwrap_err().to_string(), "there is no language `hlsl`"),
        (
            shader(space().include("normalise"), Glsl).unwrap_err(),
            "there is no kernel `normalise` to include: Cl(3,0) has `blend`, `compose`, `exp`, `ln`, `normalized`, \
             `to_matrix`, `transform`, `transform_bivector`, `transform_vector`",
        ),
        (shader(Spec::new(6, 0, 0).include("exp"), Wgsl).unwrap_err(), "Cl(6,0) has `compose`, `transform`,"),
        (shader(Spec::new(8, 0, 0).include("compose"), Wgsl).unwrap_err(), "Cl(8,0) has `transform`,"),
        (shader(Spec::new(9, 0, 0).include("exp"), Wgsl).unwrap_err(), "Cl(9,0) has no rotors"),
    ] {
        assert!(message.contains(cause), "{message}");
    }
}

/// With this many null generators, X̃·X = 1 does not prove that a sandwich keeps its grade.
#[test]
fn a_very_degenerate_algebra_has_its_kernels() {
    let spec = Spec::new(1, 0, 4).include("transform").include("ln");
    assert_eq!(functions(spec), "Rotor_transform_vector Rotor_transform_bivector Rotor_ln");
}

#[test]
fn a_kernel_comes_once_under_the_name_of_its_type() {
    assert_eq!(
        functions(Spec::new(3, 0, 0).include("ln").include("compose").include("ln")),
        "Rotor_compose Rotor_ln"
    );
    assert_eq!(
        functions(Spec::new(2, 0, 1).include("transform_point").include("transform")),
        "Motor_transform_vector Motor_transform_bivector Motor_transform_point Motor_transform_direction"
    );
}
