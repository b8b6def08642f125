//! A shader computes what Rust does, in WGSL and in GLSL, on a real device.
#![cfg(test)]

mod fused;
mod kernels;
mod names;
mod shader;
mod values;
