//! Skins a mesh with motors on the GPU, checks its vertices against the CPU, and renders it off screen.
//!
//! `cargo run -- arm.png` saves the picture.

mod mesh;
mod render;

use std::env;
use std::error::Error;

use device::Gpu;
use pga::{Direction, Motor, Point};

include!(concat!(env!("OUT_DIR"), "/pga.rs"));

/// The same items as a shader's library, with the kernels that `build.rs` includes.
const LIBRARY: &str = include_str!(concat!(env!("OUT_DIR"), "/pga.wgsl"));

fn main() -> Result<(), Box<dyn Error>> {
    let picture = skin_and_render()?;
    env::args_os().nth(1).map_or(Ok(()), |path| picture.save(path.as_ref()))
}

#[test]
fn the_vertices_and_the_picture_agree_with_the_cpu() {
    skin_and_render().unwrap();
}

fn skin_and_render() -> Result<render::Picture, Box<dyn Error>> {
    let (gpu, arm, bones) = (Gpu::open(wgpu::Features::empty())?, mesh::arm(), mesh::pose()?);

    // The slices go to the device as they are, and come back as they are.
    let (positions, normals) = (gpu.upload(&arm.positions), gpu.upload(&arm.normals));
    let buffers =
        [&gpu.upload(&bones), &gpu.upload(&arm.joints), &gpu.upload(&arm.weights), &positions, &normals];
    gpu.compute(&gpu.wgsl(&[LIBRARY, include_str!("skin.wgsl")].concat()), &buffers, arm.positions.len());
    let (skinned, turned): (Vec<Point>, Vec<Direction>) = (gpu.download(&positions), gpu.download(&normals));

    let (mut expected, mut motors) = (arm.positions.clone(), vec![Motor::IDENTITY; skinned.len()]);
    Motor::skin_slice(&bones, &arm.joints, &arm.weights, &arm.positions, &mut expected)?;
    Motor::blend_slice(&bones, &arm.joints, &arm.weights, &mut motors)?;
    let mut worst = 0_f32;
    for (i, motor) in motors.iter().enumerate() {
        let errors =
            [expected[i] - skinned[i], motor.transform(arm.normals[i]) - turned[i]].map(|step| step.length());
        assert!(errors.iter().all(|error| *error < 1e-5), "vertex {i} and its normal are off by {errors:?}");
        worst = errors.into_iter().fold(worst, f32::max);
    }
    println!("{} vertices are within {worst:.1e} of the CPU's", skinned.len());

    let camera = Motor::look_at(Point::new(2.9, -7.4, 4.2), Point::new(1.55, 0.0, 1.15), Direction::Z)?;
    let buffers = [&gpu.upload(&[camera]), &positions, &normals, &gpu.upload(&arm.stripes)];
    let shader = gpu.wgsl(&[LIBRARY, include_str!("draw.wgsl")].concat());
    let picture = render::render(&gpu, &shader, &buffers, &arm.triangles);

    // The picture has the arm where the CPU projects it, but for some vertices on an edge.
    let places = skinned.iter().map(|vertex| pga::project(camera, *vertex));
    let shown = places.filter(|[x, y, _]| picture.is_coloured(*x, *y)).count();
    assert!(shown > skinned.len() * 3 / 4, "the picture shows only {shown} vertices");
    Ok(picture)
}
