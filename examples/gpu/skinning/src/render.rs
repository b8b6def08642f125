//! Rendering off screen.

use std::error::Error;
use std::fs::File;
use std::path::Path;

use device::Gpu;
use wgpu::{TextureFormat, TextureUsages};

const SIZE: wgpu::Extent3d = wgpu::Extent3d { width: 512, height: 320, depth_or_array_layers: 1 };
const COLOUR: TextureFormat = TextureFormat::Rgba8UnormSrgb;
const DEPTH: TextureFormat = TextureFormat::Depth32Float;
const SAMPLES: u32 = 4;

/// Rows of RGBA pixels, from the top.
pub struct Picture(Vec<[u8; 4]>);

impl Picture {
    /// Whether there is something with a colour at this place, from −1 to 1. The floor and the shadow are grey.
    pub fn is_coloured(&self, x: f32, y: f32) -> bool {
        let [column, row] =
            [(x, SIZE.width), (-y, SIZE.height)].map(|(at, len)| ((at + 1.0) / 2.0 * len as f32) as u32);
        let [red, _, blue, _] = self.0[(row * SIZE.width + column) as usize];
        red.abs_diff(blue) > 16
    }

    pub fn save(&self, path: &Path) -> Result<(), Box<dyn Error>> {
        let file = File::create(path).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        let mut encoder = png::Encoder::new(file, SIZE.width, SIZE.height);
        encoder.set_color(png::ColorType::Rgba);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.0.as_flattened())?;
        Ok(writer.finish()?)
    }
}

/// Draws two instances of the triangles on white, with these storage buffers as group 0.
pub fn render(
    gpu: &Gpu,
    module: &wgpu::ShaderModule,
    buffers: &[&wgpu::Buffer],
    triangles: &[[u32; 3]],
) -> Picture {
    let (pipeline, indices) = (pipeline(gpu, module), gpu.upload(triangles));
    let [samples, depth, image] =
        [(COLOUR, SAMPLES), (DEPTH, SAMPLES), (COLOUR, 1)].map(|(format, count)| texture(gpu, format, count));
    let pixels = gpu.upload(&vec![0_u32; (SIZE.width * SIZE.height) as usize]);
    gpu.submit(|encoder| {
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: &samples.create_view(&Default::default()),
                depth_slice: None,
                resolve_target: Some(&image.create_view(&Default::default())),
                ops: cleared_to(wgpu::Color::WHITE),
            })],
            depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                view: &depth.create_view(&Default::default()),
                depth_ops: Some(cleared_to(1.0)),
                stencil_ops: None,
            }),
            ..Default::default()
        });
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &gpu.bind(&pipeline.get_bind_group_layout(0), buffers), &[]);
        pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
        pass.draw_indexed(0..3 * triangles.len() as u32, 0, 0..2);
        drop(pass);
        let layout =
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(4 * SIZE.width), ..Default::default() };
        encoder.copy_texture_to_buffer(
            image.as_image_copy(),
            wgpu::TexelCopyBufferInfo { buffer: &pixels, layout },
            SIZE,
        );
    });
    Picture(gpu.download(&pixels))
}

fn cleared_to<V>(value: V) -> wgpu::Operations<V> {
    wgpu::Operations { load: wgpu::LoadOp::Clear(value), store: wgpu::StoreOp::Store }
}

fn texture(gpu: &Gpu, format: TextureFormat, sample_count: u32) -> wgpu::Texture {
    gpu.device.create_texture(&wgpu::TextureDescriptor {
        label: None,
        size: SIZE,
        mip_level_count: 1,
        sample_count,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage: TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC,
        view_formats: &[],
        texture_binding_view_dimension: None,
    })
}

fn pipeline(gpu: &Gpu, module: &wgpu::ShaderModule) -> wgpu::RenderPipeline {
    gpu.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: None,
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &[],
        },
        primitive: Default::default(),
        depth_stencil: Some(wgpu::DepthStencilState {
            format: DEPTH,
            depth_write_enabled: Some(true),
            depth_compare: Some(wgpu::CompareFunction::Less),
            stencil: Default::default(),
            bias: Default::default(),
        }),
        multisample: wgpu::MultisampleState { count: SAMPLES, ..Default::default() },
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(COLOUR.into())],
        }),
        multiview_mask: None,
        cache: None,
    })
}
