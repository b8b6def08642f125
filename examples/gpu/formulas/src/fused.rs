//! Every kind of value and step that a fused body can hold, against the same function in Rust over `f32`.

use clifford_kit_codegen::{Generator, Language};

use crate::shader::{Shader, Tolerance, algebra, validate};
use crate::values::{random, values};

algebra!(projective: 3, 0, 1, name = Pga, scalar = f32, {
    use core::ops::{AddAssign, Mul, Neg};

    #[element(1 - (x * e01 + y * e02 + z * e03) / 2)]
    pub struct Shift { pub x: T, pub y: T, pub z: T }

    #[element]
    pub struct Quaternion { pub e23: T, pub e31: T, pub e12: T, pub scalar: T }

    #[fused]
    impl Mul for Shift {
        type Output = Shift;
        fn mul(self, other: Shift) -> Shift { self * other }
    }

    #[fused]
    impl Mul<Point> for Shift {
        type Output = Point;
        fn mul(self, p: Point) -> Point { self.sandwich(p) }
    }

    #[fused]
    impl Neg for Shift {
        type Output = Shift;
        fn neg(self) -> Shift { self.reverse() }
    }

    #[fused]
    impl AddAssign<T> for Quaternion {
        fn add_assign(&mut self, step: T) { self.scalar += step; }
    }

    #[fused]
    impl Quaternion {
        pub fn identity() -> Self { 1 }
        pub fn over(&self, other: &Self) -> Self { self / (other + 3) }
    }

    #[fused]
    pub fn carry(m: Motor, p: Point) -> Point { m * p * m.reverse() }

    #[fused]
    pub fn shadow(light: Point, p: Point, floor: Plane) -> HomogeneousPoint { (light & p) ^ floor }

    #[fused]
    pub fn dense(a: Multivector, b: Multivector) -> Multivector { a * b.reverse() - a.commutator(b).dual() }

    #[fused]
    pub fn fields(m: Motor, x: Multivector) -> [T; 4] { [m.e31, m.e0123, x.e021, x[8]] }

    #[fused]
    pub fn nested(grid: [[T; 3]; 2], [p, q]: [Point; 2]) -> [[Direction; 1]; 3] {
        let mut steps = [[q - p]; 3];
        for i in 0..3 {
            steps[i][0] = steps[i][0] * grid[0][i] / (2 + grid[1][2 - i]);
        }
        steps
    }

    #[fused]
    pub fn swap((p, t): (Point, T), flip: bool) -> (bool, (T, Point)) {
        (!flip, (if flip { -t } else { p.x }, Point { x: t, ..p }))
    }

    #[fused]
    pub fn constants(x: T) -> [T; 8] {
        let (tiny, huge) = (1e-30 * x, 123456789012345678901234567890 + x);
        [0, -0.1, x / 3 - 2 * x / 7, PI * x, 2.sqrt() - 3.ln() * x, x - 3.cos(), 1e30 * tiny.abs(), 1e-29 * huge.abs()]
    }

    #[fused]
    pub fn signs(x: T, y: T, z: T) -> [T; 6] {
        let (u, v) = (x + 3, y - 3);
        [-(x + y), -x * -y - z, z / (u * v), z / u / v, x - (y - z).abs() - (-z).abs(), u.powi(-2) + x.powi(5)]
    }

    #[fused]
    pub fn long_sum(x: [T; 11]) -> T {
        let mut sum = 0;
        for i in 0..11 {
            sum += if i == 0 || i == 3 || i == 6 || i == 7 { -x[i] } else { x[i] };
        }
        sum
    }

    #[fused]
    pub fn real(x: T, y: T) -> [T; 9] {
        let angles = [x.atan2(y), (x - y).atan2(x * y)];
        [(x + 2).sqrt(), x.sin(), x.cos(), x.sinh(), y.cosh(), y.exp(), (x + 2).ln(), angles[0], angles[1]]
    }

    #[fused]
    pub fn compare(x: T, y: T) -> [T; 10] {
        let tests = [x < y, x <= y, x > y, x >= y, x == y, x != y, x < 0 && !(y < 0), x < 0 || y == 1 && x > y];
        let mut numbers = [x.min(y), x.max(-y), 0, 0, 0, 0, 0, 0, 0, 0];
        for i in 0..8 {
            numbers[i + 2] = if tests[i] { 1 } else { -2 };
        }
        numbers
    }

    #[fused]
    pub fn tests(x: T, y: T) -> [bool; 4] { [true, false, !(x < y), if x < 0 { y < 0 } else { y > x }] }

    /// The sides that are not taken would divide by zero, or leave the domain.
    #[fused]
    pub fn guarded(x: T, y: T) -> [T; 3] {
        if y < 0 {
            return [-1, x, y];
        }
        [if x == 0 { 1 } else { y / x }, if x > 0 { x.ln() } else { 0 }, y.sqrt()]
    }
});

algebra!(conformal: 4, 1, name = Cga, scalar = f32, first_index = 0, {
    #[fused] const NI: Vector = e3 + e4;
    #[fused] const NO: Vector = (e4 - e3) / 2;

    #[element(NO + x * e0 + y * e1 + z * e2 + w * NI)]
    pub struct Point { pub x: T, pub y: T, pub z: T, pub w: T }

    #[fused]
    pub fn slide(p: Point, by: T) -> Point { (1 - by * e0 * NI / 2).sandwich(p) }

    #[fused]
    pub fn sphere([a, b, c, d]: [Vector; 4]) -> Vector { (a ^ b ^ c ^ d).dual() }

    #[fused]
    pub fn invariants(x: Bivector) -> [T; 3] {
        [(x / 2).determinant(), (1 + x / 2).adjugate().trace(), (x / 2).characteristic_coefficients()[1]]
    }
});

algebra!(large: 9, 6, name = Large, scalar = f32, {
    #[fused]
    pub fn mirror(a: Vector, x: Vector) -> Vector { a * x * a }
});

values!(pga: Rotor, Even, Vector, Trivector, Multivector, Point, Direction, Shift, Quaternion);
values!(cga: Rotor, Even, Vector, Point);
values!(large: Vector);

/// Every pair of these, so that each comparison is tried on equal numbers and on zero.
fn grid() -> Vec<(f32, f32)> {
    let numbers = [-1.5, -1.0, 0.0, 0.25, 1.0];
    numbers.iter().flat_map(|x| numbers.map(|y| (*x, y))).collect()
}

#[test]
fn elements_have_the_bytes_and_the_fields_of_rust() {
    let shader = Shader::new(projective());
    shader.agrees("carry(a, b)", |(m, p)| pga::carry(m, p));
    shader.agrees("shadow(a, b, c)", |(light, p, floor)| pga::shadow(light, p, floor));
    shader.agrees("dense(a, b)", |(a, b)| pga::dense(a, b));
    shader.agrees("fields(a, b)", |(m, x)| pga::fields(m, x));
    shader.agrees("Point(a.e31, b.e03, c.z)", |(q, m, p): (pga::Quaternion, pga::Motor, pga::Point)| {
        pga::Point::new(q.e31, m.e03, p.z)
    });
}

#[test]
fn methods_and_operators_are_functions() {
    use pga::{Point, Quaternion, Shift};
    let shader = Shader::new(projective());
    shader.agrees("Shift_mul_Point(Shift_mul(a, Shift_neg(b)), c)", |(a, b, p): (Shift, Shift, Point)| {
        a * -b * p
    });
    shader.agrees(
        "Quaternion_over(Quaternion_identity(), Quaternion_add_assign_T(a, b))",
        |(mut q, step): (Quaternion, f32)| {
            q += step;
            Quaternion::identity().over(&q)
        },
    );
}

#[test]
fn arrays_tuples_and_conditions_go_in_and_out() {
    let shader = Shader::new(projective());
    shader.agrees("nested(a, b)", |(grid, ends)| pga::nested(grid, ends));
    let swap = "swap(Tuple_Point_T(a, b), b < 0.0)";
    shader.agrees(&format!("Point(number({swap}._0), {swap}._1._0, {swap}._1._1.x)"), |(p, t): (_, f32)| {
        let (flag, (number, p)) = pga::swap((p, t), t < 0.0);
        pga::Point::new(flag.into(), number, p.x)
    });
    let call = ["0", "1", "2", "3"].map(|index| format!("number(tests(a, b)[{index}])")).join(", ");
    shader.agrees_on(&grid(), Tolerance::Relative(0.0), &format!("Vector({call})"), |(x, y)| {
        pga::Vector::from_array(pga::tests(x, y).map(f32::from))
    });
}

#[test]
fn arithmetic_keeps_its_constants_signs_and_brackets() {
    let shader = Shader::new(projective());
    shader.agrees("constants(a)", |(x,)| pga::constants::<f32>(x));
    shader.agrees("signs(a, b, c)", |(x, y, z)| pga::signs::<f32>(x, y, z));
    shader.agrees("long_sum(a)", |(x,)| pga::long_sum::<f32>(x));
}

#[test]
fn branches_take_the_side_that_rust_takes() {
    let shader = Shader::new(projective());
    shader.agrees_on(&grid(), Tolerance::Relative(0.0), "compare(a, b)", |(x, y)| pga::compare(x, y));
    shader.agrees_on(&grid(), Tolerance::Ordinary(8.0), "guarded(a, b)", |(x, y)| pga::guarded(x, y));
}

/// Both languages let a device's sine be off by 2⁻¹¹, and its `atan2` by as much of the result.
#[test]
fn real_functions_are_as_precise_as_a_device_must_be() {
    // A zero with a minus sign is left out, since a device need not keep that.
    let on_axes = [(0.0, 0.0), (0.0, 1.0), (1.0, 0.0), (1.0, 1.0), (-1.0, 0.5)];
    let cases = [random(), on_axes.into()].concat();
    Shader::new(projective())
        .agrees_on(&cases, Tolerance::Ordinary(4096.0), "real(a, b)", |(x, y)| pga::real::<f32>(x, y));
}

#[test]
fn null_bases_the_papers_formulas_and_large_algebras_run() {
    let shader = Shader::new(conformal());
    shader.agrees("slide(a, b)", |(p, by)| cga::slide(p, by));
    shader.agrees("sphere(a)", |(points,)| cga::sphere(points));
    shader.agrees("invariants(a)", |(x,)| cga::invariants::<f32>(x));
    Shader::new(large()).agrees("mirror(a, b)", |(a, x)| large::mirror(a, x));
}

#[test]
fn the_glsl_is_that_of_the_oldest_versions_that_the_manual_names() {
    let spec = ["compose", "transform", "normalized", "exp", "ln", "blend", "to_matrix"]
        .into_iter()
        .fold(projective(), |spec, kernel| spec.include(kernel));
    let library = Generator::new().algebra(spec).language(Language::Glsl).source().unwrap();
    for version in ["430", "310 es"] {
        validate(&format!("#version {version}\n{library}\nvoid main() {{}}"), &[]);
    }
}
