//! What stops a scene from being drawn.

use alloc::string::String;
use core::fmt;

/// A setting that no picture can follow, such as an unknown colour or a camera without a direction.
///
/// An element that cannot be drawn is no error: see [`Scene::omissions`](super::Scene::omissions).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SceneError(pub(super) String);

impl fmt::Display for SceneError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for SceneError {}
