// Moves each vertex by the blend of its four bones. `Motor`, `Point` and their functions are generated.

@group(0) @binding(0) var<storage, read_write> bones: array<Motor>;
@group(0) @binding(1) var<storage, read_write> joints: array<array<u32, 4>>;
@group(0) @binding(2) var<storage, read_write> weights: array<array<f32, 4>>;
@group(0) @binding(3) var<storage, read_write> positions: array<Point>;
@group(0) @binding(4) var<storage, read_write> normals: array<Direction>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
    let i = id.x;
    if i < arrayLength(&positions) {
        let j = joints[i];
        let motor = Motor_blend(array(bones[j[0]], bones[j[1]], bones[j[2]], bones[j[3]]), weights[i]);
        positions[i] = Motor_transform_point(motor, positions[i]);
        normals[i] = Motor_transform_direction(motor, normals[i]);
    }
}
