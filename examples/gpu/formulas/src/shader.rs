//! Runs one call of a generated shader on many operands, in both languages.

use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, process};

use clifford_kit_codegen::{Generator, Language, Spec};
use device::{Gpu, WORKGROUP};

use crate::values::{Operands, Value, random};

static GPU: LazyLock<Gpu> = LazyLock::new(|| Gpu::open(wgpu::Features::PASSTHROUGH_SHADERS).unwrap());

/// How far a result's numbers may be off, in units of `f32::EPSILON`.
#[derive(Clone, Copy)]
pub enum Tolerance {
    /// Times the largest of them.
    Relative(f32),
    /// Times that, or 1 if it is less: for operands of ordinary size, whose terms may cancel.
    Ordinary(f32),
    /// Times that, plus how far the rounding of the operands can move them.
    Conditioned(f32),
}

/// The generated source in each language.
pub struct Shader([(Language, String); 2]);

impl Shader {
    pub fn new(spec: Spec) -> Self {
        let generator = Generator::new().algebra(spec);
        Self(
            [Language::Wgsl, Language::Glsl]
                .map(|language| (language, generator.clone().language(language).source().unwrap())),
        )
    }

    /// Changes the source in both languages.
    pub fn edited(self, edit: impl Fn(String) -> String) -> Self {
        Self(self.0.map(|(language, source)| (language, edit(source))))
    }

    /// On random operands, a call is what Rust gives, but for how the device rounds and fuses.
    #[track_caller]
    pub fn agrees<O: Operands, V: Value>(&self, call: &str, rust: impl Fn(O) -> V) {
        self.agrees_on(&random(), Tolerance::Ordinary(8.0), call, rust);
    }

    /// `call` is an expression of both languages. `number` makes 0 or 1 of a `bool`.
    #[track_caller]
    pub fn agrees_on<O: Operands, V: Value>(
        &self,
        cases: &[O],
        tolerance: Tolerance,
        call: &str,
        rust: impl Fn(O) -> V,
    ) {
        let expected: Vec<_> = cases.iter().map(|case| rust(*case).floats()).collect();
        let operands: Vec<_> = cases.iter().map(O::each_floats).collect();
        let (Tolerance::Relative(limit) | Tolerance::Ordinary(limit) | Tolerance::Conditioned(limit)) =
            tolerance;
        let size = |(case, expected): (&O, &Vec<f32>)| match (tolerance, largest(expected.iter().copied())) {
            (Tolerance::Relative(_), size) => size,
            (Tolerance::Ordinary(_), size) => size.max(1.0),
            (Tolerance::Conditioned(_), size) => size + sensitivity(case, &rust),
        };
        let sizes: Vec<_> = cases.iter().zip(&expected).map(size).collect();
        for (language, library) in &self.0 {
            let module = module(*language, library, call, &O::types_in(*language), &V::type_in(*language));
            let results = run(&module, &operands, expected[0].len());
            let found: Vec<_> = results.chunks(expected[0].len()).collect();
            let errors = (0..cases.len()).flat_map(|index| {
                let unit = f32::EPSILON * sizes[index];
                expected[index].iter().zip(found[index]).map(move |(a, b)| (((a - b) / unit).abs(), index))
            });
            // In this order NaN is the greatest.
            let (worst, index) = errors.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
            let (case, found, expected) = (cases[index], found[index], &expected[index]);
            assert!(
                worst <= limit,
                "{language:?}: {call} of {case:?}\nis {found:?},\nnot {expected:?}: off by {worst} ε"
            );
            println!("{language:?}: {call} is within {worst:.1} ε, of {limit}");
        }
    }
}

fn largest(numbers: impl Iterator<Item = f32>) -> f32 {
    numbers.fold(f32::MIN_POSITIVE, |size, number| size.max(number.abs()))
}

/// The sum, over the numbers of the operands, of how fast the result moves as each grows in proportion.
fn sensitivity<O: Operands, V: Value>(case: &O, rust: impl Fn(O) -> V) -> f32 {
    const STEP: f32 = 1.0 / 16384.0;
    let (numbers, result) = (case.each_floats().concat(), rust(*case).floats());
    let slope = |index: usize| {
        let mut numbers = numbers.clone();
        numbers[index] *= 1.0 + STEP;
        let moved = rust(O::each_from(&mut numbers.into_iter())).floats();
        largest(moved.iter().zip(&result).map(|(a, b)| a - b)) / STEP
    };
    (0..numbers.len()).map(slope).sum()
}

/// The results of all cases, one after another. A number that is not written is NaN.
fn run(module: &wgpu::ShaderModule, operands: &[Vec<Vec<f32>>], result_len: usize) -> Vec<f32> {
    let results = GPU.upload(&vec![f32::NAN; operands.len() * result_len]);
    let column = |index: usize| {
        GPU.upload(&Vec::from_iter(operands.iter().flat_map(|case| case[index].iter().copied())))
    };
    let columns: Vec<_> = (0..operands[0].len()).map(column).collect();
    GPU.compute(module, &Vec::from_iter([&results].into_iter().chain(&columns)), operands.len());
    GPU.download(&results)
}

/// The library, with a buffer for the results and one for each operand, and a `main` that makes the call.
fn module(
    language: Language,
    library: &str,
    call: &str,
    operands: &[String],
    result: &str,
) -> wgpu::ShaderModule {
    let (mut buffers, mut loads) = (String::new(), String::new());
    let types = [result].into_iter().chain(operands.iter().map(String::as_str));
    for (binding, (name, of_type)) in ["result", "a", "b", "c"].into_iter().zip(types).enumerate() {
        if language == Language::Wgsl {
            buffers += &format!(
                "@group(0) @binding({binding}) var<storage, read_write> {name}_all: array<{of_type}>;\n"
            );
            loads += &format!("let {name} = {name}_all[i];\n");
        } else {
            buffers += &format!(
                "layout(std430, binding = {binding}) buffer Of_{name} {{ {of_type} {name}_all[]; }};\n"
            );
            loads += &format!("{of_type} {name} = {name}_all[i];\n");
        }
    }
    if language == Language::Wgsl {
        return GPU.wgsl(&format!(
            "{library}{buffers}
            fn number(test: bool) -> f32 {{ return f32(test); }}
            @compute @workgroup_size({WORKGROUP}) fn main(@builtin(global_invocation_id) id: vec3u) {{
                let i = id.x;
                if i < arrayLength(&result_all) {{ {loads} result_all[i] = {call}; }}
            }}"
        ));
    }
    glsl(&format!(
        "#version 450\n{library}{buffers}
        float number(bool test) {{ return float(test); }}
        layout(local_size_x = {WORKGROUP}) in;
        void main() {{
            uint i = gl_GlobalInvocationID.x;
            if (i < result_all.length()) {{ {loads} result_all[i] = {call}; }}
        }}"
    ))
}

/// The reference compiler must take it without a warning. Its SPIR-V goes straight to the driver.
fn glsl(source: &str) -> wgpu::ShaderModule {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let path = env::temp_dir().join(format!(
        "formula-{}-{}.spv",
        process::id(),
        COUNT.fetch_add(1, Ordering::Relaxed)
    ));
    validate(source, &["-V", "--spirv-val", "-o", path.to_str().unwrap()]);
    let bytes = fs::read(&path).unwrap();
    fs::remove_file(path).unwrap();
    let words = bytes.as_chunks().0.iter().map(|word| u32::from_ne_bytes(*word));
    let main = wgpu::PassthroughShaderEntryPoint { name: "main".into(), workgroup_size: (WORKGROUP, 1, 1) };
    let descriptor = wgpu::ShaderModuleDescriptorPassthrough {
        spirv: Some(words.collect()),
        entry_points: vec![main].into(),
        ..Default::default()
    };
    // SAFETY: the module was validated, and `main` indexes no buffer past the number of cases.
    unsafe { GPU.device.create_shader_module_passthrough(descriptor) }
}

pub fn validate(source: &str, options: &[&str]) {
    let mut validator = Command::new("glslangValidator")
        .args(["--stdin", "-S", "comp"])
        .args(options)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("glslangValidator is needed: Debian has it in glslang-tools");
    validator.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = validator.wait_with_output().unwrap();
    let log = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && !log.to_lowercase().contains("warning"), "{source}\n{log}");
}

/// Declares an algebra in Rust, and a function that gives the same declaration to the generator.
macro_rules! algebra {
    ($spec:ident: $($arguments:tt)*) => {
        clifford_kit::clifford!($($arguments)*);

        pub fn $spec() -> clifford_kit_codegen::Spec {
            stringify!($($arguments)*).parse().unwrap()
        }
    };
}

pub(crate) use algebra;
