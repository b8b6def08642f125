// Draws the mesh as instance 0, and its shadow as instance 1.

@group(0) @binding(0) var<storage> camera: Motor;
@group(0) @binding(1) var<storage> positions: array<Point>;
@group(0) @binding(2) var<storage> normals: array<Direction>;
@group(0) @binding(3) var<storage> stripes: array<f32>;

const SUN = vec3f(-0.36, -0.48, 0.8);

struct Corner {
    @builtin(position) position: vec4f,
    @location(0) light: f32,
    @location(1) @interpolate(flat) colour: vec3f,
}

fn clip(p: Point) -> vec4f {
    let seen = project(camera, p);
    return vec4f(seen[0] * seen[2], seen[1] * seen[2], seen[2] - 1.0, seen[2]);
}

@vertex
fn corner(@builtin(vertex_index) i: u32, @builtin(instance_index) instance: u32) -> Corner {
    if instance == 1 {
        return Corner(clip(shadow(Direction(SUN.x, SUN.y, SUN.z), positions[i])), 1.0, vec3f(0.68, 0.7, 0.74));
    }
    let facing = dot(vec3f(normals[i].x, normals[i].y, normals[i].z), SUN);
    let colour = mix(vec3f(0.03, 0.2, 0.55), vec3f(0.95, 0.6, 0.15), stripes[i]);
    return Corner(clip(positions[i]), 0.2 + 0.8 * smoothstep(-0.5, 1.0, facing), colour);
}

@fragment
fn pixel(corner: Corner) -> @location(0) vec4f {
    return vec4f(corner.light * corner.colour, 1.0);
}
