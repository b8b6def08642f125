//! A Vulkan device without a window, and its buffers as slices.

use std::error::Error;

use bytemuck::{NoUninit, Pod};
use wgpu::util::{BufferInitDescriptor, DeviceExt};
use wgpu::{Buffer, BufferUsages};

/// The invocations of a workgroup, which a compute shader must declare too.
pub const WORKGROUP: u32 = 64;

pub struct Gpu {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
}

impl Gpu {
    pub fn open(required_features: wgpu::Features) -> Result<Self, Box<dyn Error>> {
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle());
        let adapter = pollster::block_on(instance.request_adapter(&Default::default())).map_err(|_| {
            "there is no Vulkan device: install a driver, such as the software one in Debian's mesa-vulkan-drivers"
        })?;
        println!("on {}", adapter.get_info().name);
        let descriptor = wgpu::DeviceDescriptor { required_features, ..Default::default() };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor))?;
        Ok(Self { device, queue })
    }

    /// A storage buffer that has the bytes of a slice, as they are.
    pub fn upload<V: NoUninit>(&self, values: &[V]) -> Buffer {
        self.device.create_buffer_init(&BufferInitDescriptor {
            label: None,
            contents: bytemuck::cast_slice(values),
            usage: BufferUsages::STORAGE
                | BufferUsages::INDEX
                | BufferUsages::COPY_SRC
                | BufferUsages::COPY_DST,
        })
    }

    pub fn download<V: Pod>(&self, buffer: &Buffer) -> Vec<V> {
        let copy = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: buffer.size(),
            usage: BufferUsages::MAP_READ | BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        self.submit(|encoder| encoder.copy_buffer_to_buffer(buffer, 0, &copy, 0, None));
        copy.map_async(wgpu::MapMode::Read, .., |mapped| mapped.expect("the buffer was made to be mapped"));
        self.device.poll(wgpu::PollType::wait_indefinitely()).expect("the device finishes its work");
        bytemuck::cast_slice(&copy.get_mapped_range(..).expect("the buffer is mapped")).to_vec()
    }

    pub fn wgsl(&self, source: &str) -> wgpu::ShaderModule {
        let source = wgpu::ShaderSource::Wgsl(source.into());
        let errors = self.device.push_error_scope(wgpu::ErrorFilter::Validation);
        let module = self.device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source });
        if let Some(error) = pollster::block_on(errors.pop()) {
            let messages = pollster::block_on(module.get_compilation_info()).messages;
            panic!("{error}{}", String::from_iter(messages.into_iter().map(|message| message.message)));
        }
        module
    }

    /// Runs a shader's `main` at least `count` times, with these `read_write` storage buffers as group 0.
    pub fn compute(&self, module: &wgpu::ShaderModule, buffers: &[&Buffer], count: usize) {
        let entry = |binding| wgpu::BindGroupLayoutEntry {
            binding,
            visibility: wgpu::ShaderStages::COMPUTE,
            ty: wgpu::BindingType::Buffer {
                ty: wgpu::BufferBindingType::Storage { read_only: false },
                has_dynamic_offset: false,
                min_binding_size: None,
            },
            count: None,
        };
        let entries: Vec<_> = (0..).take(buffers.len()).map(entry).collect();
        let group = self
            .device
            .create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries });
        let layout =
            wgpu::PipelineLayoutDescriptor { bind_group_layouts: &[Some(&group)], ..Default::default() };
        let pipeline = self.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: Some(&self.device.create_pipeline_layout(&layout)),
            module,
            entry_point: Some("main"),
            compilation_options: Default::default(),
            cache: None,
        });
        self.submit(|encoder| {
            let mut pass = encoder.begin_compute_pass(&Default::default());
            pass.set_pipeline(&pipeline);
            pass.set_bind_group(0, &self.bind(&group, buffers), &[]);
            pass.dispatch_workgroups((count as u32).div_ceil(WORKGROUP), 1, 1);
        });
    }

    /// The buffers, numbered from 0.
    pub fn bind(&self, layout: &wgpu::BindGroupLayout, buffers: &[&Buffer]) -> wgpu::BindGroup {
        let entries: Vec<_> = (0..)
            .zip(buffers)
            .map(|(binding, buffer)| wgpu::BindGroupEntry { binding, resource: buffer.as_entire_binding() })
            .collect();
        self.device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout, entries: &entries })
    }

    pub fn submit(&self, record: impl FnOnce(&mut wgpu::CommandEncoder)) {
        let mut encoder = self.device.create_command_encoder(&Default::default());
        record(&mut encoder);
        self.queue.submit([encoder.finish()]);
    }
}
