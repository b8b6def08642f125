//! The kernels that a shader includes, against the runtime's own methods in `f64` on the same operands.

use std::f64::consts::{PI, TAU};

use clifford_kit_codegen::Spec;

use crate::fused::{cga, conformal, pga, projective};
use crate::shader::Tolerance::{Conditioned, Ordinary, Relative};
use crate::shader::{Shader, algebra};
use crate::values::{random, values};

algebra!(rotations: 3, 0, name = Space, scalar = f32);
algebra!(planar: 2, 0, 1, name = Plane, scalar = f32, first_index = 1);
algebra!(spacetime: 1, 3, name = Sta, scalar = f32);

values!(space: Rotor, Even, Vector);
values!(plane: Rotor, Even, Vector, Point, Direction);
values!(sta: Rotor, Even, Vector);

fn including(spec: Spec, kernels: &str) -> Shader {
    Shader::new(kernels.split(' ').fold(spec, Spec::include))
}

fn narrow(number: f64) -> f32 {
    number as f32
}

/// The same shader with the worst sine and cosine that the languages allow.
fn with_rough_sines(shader: Shader) -> Shader {
    shader.edited(|source| {
        let (before, kernels) = source.split_once("_exp(").unwrap();
        let rough = kernels.replace("= sin(", "= 0.00049 + sin(").replace("= cos(", "= 0.00049 + cos(");
        assert_eq!(rough.matches("0.00049").count(), 2);
        format!("{before}_exp({rough}")
    })
}

/// Angles of turns: none, tiny, around a half turn, and up to nearly a full one.
fn angles() -> impl Iterator<Item = f64> {
    let half = [-1e-2, -1e-4, -1e-6, 0.0, 1e-6, 1e-4, 1e-2].map(|step| PI + step);
    let (tiny, nearly_full) = ((1..=15).map(|k| 0.01_f64.powi(k)), (1..=5).map(|k| TAU - 0.1_f64.powi(k)));
    (0..63).map(|k| f64::from(k) / 10.0).chain(tiny).chain(half).chain(nearly_full)
}

/// A module with the exact `exp` and `ln`, and a test of the kernels that every algebra has up to five generators.
macro_rules! rotors {
    ($name:ident, $spec:expr, $module:ident, $owner:literal) => {
        mod $name {
            use super::*;
            use $module::{Bivector, Even, Rotor, Vector};

            pub fn exp((b,): (Bivector,)) -> Rotor {
                Rotor::<f64>::exp(b.map(f64::from)).cast()
            }

            pub fn ln((r,): (Rotor,)) -> Bivector {
                wide(r).ln().unwrap().map(narrow)
            }

            fn wide(r: Rotor) -> Rotor<f64> {
                r.cast()
            }

            #[test]
            fn compose_move_normalise_and_blend() {
                let shader = including($spec, "compose transform normalized blend");
                let call = |rest: &str| format!("{}_{rest}", $owner);

                shader.agrees(&call("compose(a, b)"), |(a, b)| (wide(a) * wide(b)).cast::<f32>());
                shader.agrees_on(&random(), Conditioned(4.0), &call("transform_vector(a, b)"), |(r, x)| {
                    wide(r).transform(Vector::map(&x, f64::from)).map(narrow)
                });
                shader.agrees_on(&random(), Conditioned(4.0), &call("transform_bivector(a, b)"), |(r, x)| {
                    wide(r).transform(Bivector::map(&x, f64::from)).map(narrow)
                });

                let drifted = random().into_iter().zip([1.0, -1e-6, 1e6].into_iter().cycle());
                let drifted = drifted.map(|((r, drift), scale): ((Rotor, Even), f32)| {
                    (Rotor::from_even_unchecked((r.to_even() + drift * 0.02) * scale),)
                });
                shader.agrees_on(
                    &Vec::from_iter(drifted),
                    Conditioned(4.0),
                    &call("normalized(a)"),
                    |(r,)| wide(r).normalized().unwrap().cast::<f32>(),
                );

                // Neighbouring bones, of either sign, some without weight.
                let bones = random().into_iter().map(|(base, steps, [a, b, c, d]): (_, [_; 4], [f32; 4])| {
                    let bone = |b: Bivector| (wide(base) * wide(exp((b * 0.2,)))).cast::<f32>();
                    let bones =
                        steps.map(|b| if Bivector::to_array(&b)[0] < 0.0 { -bone(b) } else { bone(b) });
                    (bones, [a.abs() + 0.1, b.max(0.0), c.max(0.0), d.abs()])
                });
                let blend = |(bones, weights): ([Rotor; 4], [f32; 4])| {
                    let is_opposite = |i: usize| (wide(bones[0]).reverse() * wide(bones[i])).scalar < 0.0;
                    let weight = |i: usize| f64::from(if is_opposite(i) { -weights[i] } else { weights[i] });
                    let sum =
                        (0..4).fold(Even::default(), |sum, i| sum + wide(bones[i]).to_even() * weight(i));
                    sum.normalized().unwrap().cast::<f32>()
                };
                shader.agrees_on(&Vec::from_iter(bones), Conditioned(4.0), &call("blend(a, b)"), blend);
            }
        }
    };
}

rotors!(of_space, rotations(), space, "Rotor");
rotors!(of_the_plane, planar(), plane, "Motor");
rotors!(of_projective_space, projective(), pga, "Motor");
rotors!(of_spacetime, spacetime(), sta, "Rotor");
rotors!(of_conformal_space, conformal(), cga, "Rotor");

/// The kernels of turns and screws.
macro_rules! turns {
    ($test:ident, $exact:ident, $spec:expr, $module:ident, $owner:literal) => {
        #[test]
        fn $test() {
            use $module::{Bivector, Rotor};
            let [exp, ln, to_matrix] = ["exp", "ln", "to_matrix"].map(|name| format!("{}_{name}(a)", $owner));
            // Each angle about several axes, with a translation of no, ordinary or great length.
            let screws = |angles: Vec<f64>| {
                let cases = angles.into_iter().flat_map(|angle| [0.0, 1.0, 1.0, 1e3].map(|far| (angle, far)));
                let screw = |((angle, far), (b,)): ((f64, f64), (Bivector,))| {
                    let (mut numbers, wide) = (b.to_array(), b.map(f64::from));
                    for (number, (mask, _)) in numbers.iter_mut().zip(wide.terms()) {
                        let is_null = $owner == "Motor" && mask & 1 == 1;
                        *number *= narrow(if is_null { far } else { angle / 2.0 / wide.norm() });
                    }
                    (Bivector::from_array(numbers),)
                };
                Vec::from_iter(cases.zip(random().into_iter().cycle()).map(screw))
            };
            let bivectors = screws(angles().collect());
            let drifted =
                |b| [1.0, 1.01].map(|by| (Rotor::from_even_unchecked($exact::exp(b).to_even() * by),));
            let rotors = Vec::from_iter(bivectors.iter().copied().flat_map(drifted));

            let shader = including($spec, "exp ln to_matrix");
            shader.agrees_on(&rotors, Conditioned(4.0), &ln, $exact::ln);
            shader.agrees_on(&rotors, Ordinary(8.0), &to_matrix, |(r,)| {
                r.cast::<f64>().normalized().unwrap().to_matrix().map(|row| row.map(narrow))
            });
            // A full turn has no axis, and gets the logarithm of its negation.
            let full_turns = Vec::from_iter(screws(vec![0.0]).into_iter().map(|b| (-$exact::exp(b),)));
            shader.agrees_on(&full_turns, Relative(4.0), &ln, |(r,)| $exact::ln((-r,)));
            // Only past a full turn is the device's own sine used.
            let far = screws(vec![6.32, 6.33, 7.0, 2.0 * TAU, 50.0]);
            shader.agrees_on(&far, Relative(4096.0), &exp, $exact::exp);
            with_rough_sines(shader).agrees_on(&bivectors, Conditioned(4.0), &exp, $exact::exp);
        }
    };
}

turns!(turns_of_space_are_right_at_every_angle, of_space, rotations(), space, "Rotor");
turns!(motions_of_the_plane_are_right_at_every_angle, of_the_plane, planar(), plane, "Motor");
turns!(screws_are_right_at_every_angle, of_projective_space, projective(), pga, "Motor");

#[test]
fn motors_move_points_and_directions() {
    let (point, direction) = ("Motor_transform_point(a, b)", "Motor_transform_direction(a, b)");
    let shader = including(projective(), "transform");
    shader.agrees(point, |(m, p): (pga::Motor, pga::Point)| m.transform(p));
    shader.agrees(direction, |(m, d): (pga::Motor, pga::Direction)| m.transform(d));
    let shader = including(planar(), "transform");
    shader.agrees(point, |(m, p): (plane::Motor, plane::Point)| m.transform(p));
    shader.agrees(direction, |(m, d): (plane::Motor, plane::Direction)| m.transform(d));
}

/// Bones that are far apart take their signs by the rule of `Motor::blend`, where one without weight has no say.
#[test]
fn motors_blend_as_they_do_in_rust() {
    let cases = random().into_iter().map(|(bones, [a, b, c, d]): ([pga::Motor; 4], [f32; 4])| {
        (bones, [a.max(0.0), b.abs() + 0.5, c / 4.0, d.max(0.0)])
    });
    let shader = including(projective(), "blend");
    shader.agrees_on(&Vec::from_iter(cases), Ordinary(8.0), "Motor_blend(a, b)", |(bones, weights)| {
        pga::Motor::blend(bones.into_iter().zip(weights)).unwrap()
    });
}

#[test]
fn boosts_with_turns_are_right_at_every_angle() {
    use of_spacetime::{exp, ln};
    use sta::{Bivector, Even, Rotor};
    let motion =
        |angle: f64, boost: f32| Bivector { e12: boost, e34: narrow(angle / 2.0), ..Default::default() };
    let cases = angles().flat_map(|angle| [0.0, 1e-3, 1.0, 4.0].map(|boost| (motion(angle, boost),)));
    let null = Bivector { e12: 3.0, e23: 3.0, ..Default::default() };
    let mut bivectors = Vec::from_iter(cases.chain(random()).chain([(null,)]));
    let rotors = Vec::from_iter(bivectors.iter().map(|b| (exp(*b),)));
    bivectors.extend([7.0, 50.0, 1e3, 2e4].map(|angle| (motion(angle, 1.0),)));

    let shader = including(spacetime(), "exp ln normalized");
    shader.agrees_on(&bivectors, Conditioned(4.0), "Rotor_exp(a)", exp);
    shader.agrees_on(&rotors, Conditioned(4.0), "Rotor_ln(a)", ln);
    // A negated boost has no logarithm.
    shader.agrees_on(&[(-exp((motion(0.0, 1.0),)),)], Relative(8.0), "Rotor_ln(a)", |(r,)| ln((-r,)));

    // Where X̃·X is nearly −1, the usual form of its root cancels.
    let phases = [0.5, 1.0, 1.5, 1.57, 1.572, 2.0, 3.0_f32].map(|phase| {
        (Rotor::from_even_unchecked(Even { scalar: phase.cos(), e1234: phase.sin(), ..Even::default() }),)
    });
    shader.agrees_on(&phases, Relative(8.0), "Rotor_normalized(a)", |(r,)| {
        r.cast::<f64>().normalized().unwrap().cast::<f32>()
    });
}

#[test]
fn conformal_motions_are_right_at_every_angle() {
    use cga::{Bivector, Rotor};
    use of_conformal_space::{exp, ln};
    let turn = |angle: f64| Bivector { e01: narrow(angle / 2.0), ..Default::default() };
    let screw = |angle: f64| Bivector { e23: 2.0, e24: 2.0, ..turn(angle) };
    let double = |first: f64, second: f64| Bivector { e23: narrow(second / 2.0), ..turn(first) };
    // A turn alone, with a dilation, and with an equal turn in a second plane.
    let plain = angles().flat_map(|a| [turn(a), Bivector { e34: 0.5, ..turn(a) }, double(a / 4.0, a / 4.0)]);
    let ordinary = random().into_iter().map(|(b,): (Bivector,)| b * 0.7);
    // With a slide, or with planes whose angles add up, `f32` cannot tell the last degrees before a full turn.
    let delicate = |angle: f64| [screw(angle), double(0.9 * angle, 0.1 * angle)];
    let (clear, hidden): (Vec<_>, Vec<_>) = angles().partition(|angle| *angle < 5.55);
    let [clear, hidden] = [clear, hidden].map(|angles| angles.into_iter().flat_map(delicate));
    let bivectors = Vec::from_iter(plain.chain(ordinary).chain(clear).map(|b| (b,)));
    let hidden = Vec::from_iter(hidden.map(|b| (b,)));
    let rotors = |bivectors: &[(Bivector,)]| Vec::from_iter(bivectors.iter().map(|b| (exp(*b),)));

    let shader = including(conformal(), "exp ln normalized transform_vector");
    shader.agrees_on(&[&bivectors[..], &hidden].concat(), Conditioned(4.0), "Rotor_exp(a)", exp);
    shader.agrees_on(&rotors(&bivectors), Conditioned(4.0), "Rotor_ln(a)", ln);
    // There the logarithm may be that of −R, and is the same motion.
    let moved = rotors(&hidden).into_iter().zip(random()).map(|((r,), (x,)): (_, (cga::Vector,))| (r, x));
    let there_and_back = "Rotor_transform_vector(Rotor_exp(Rotor_ln(a)), b)";
    shader.agrees_on(&Vec::from_iter(moved), Conditioned(4.0), there_and_back, |(r, x)| r.transform(x));

    // Far from the origin X̃·X is mostly rounding, which must not move a rotor.
    let away = Rotor::<f64>::from_translation([300.0, -200.0, 100.0]);
    let far = (0..63).map(|k| ((away * exp((turn(f64::from(k) / 10.0),)).cast::<f64>()).cast::<f32>(),));
    let far = Vec::from_iter(far);
    shader.agrees_on(&far, Relative(4.0), "Rotor_normalized(a)", |(r,)| r);
    let slides = [1e-6, 1.0, 1e3, 1e6].map(|by| (Bivector { e23: by, e24: by, ..turn(0.0) },));
    shader.agrees_on(&slides, Relative(4.0), "Rotor_exp(a)", exp);
    shader.agrees_on(&rotors(&slides), Relative(4.0), "Rotor_ln(a)", ln);
}
