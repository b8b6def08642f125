//! The projection from space to a plane.

use super::error::SceneError;
use super::stage::Stage;
use super::xyz::Xyz;

#[derive(Clone, Copy, Debug)]
pub struct Camera {
    pub right: Xyz,
    pub up: Xyz,
    pub forward: Xyz,
    /// The direction that was given as up, which the floor is normal to.
    pub vertical: Xyz,
    /// Without it, rays are parallel.
    pub perspective: Option<Perspective>,
}

#[derive(Clone, Copy, Debug)]
pub struct Perspective {
    pub eye: Xyz,
    pub target: Xyz,
}

impl Camera {
    /// The view of the plane z = 0, or of space from above and to one side, where no axis hides another.
    pub fn standard(is_spatial: bool) -> Self {
        let [_, y, z] = Xyz::AXES;
        let (sight, vertical) = if is_spatial { (Xyz([-0.42, 0.82, -0.39]), z) } else { (-z, y) };
        Self::of_units(sight / sight.length(), vertical, None)
    }

    pub fn new(sight: Xyz, up: Xyz, perspective: Option<Perspective>) -> Result<Self, SceneError> {
        let fault = match (sight.unit(), up.unit()) {
            (Some(forward), Some(vertical)) if forward.cross(vertical).length() > 1e-6 => {
                return Ok(Self::of_units(forward, vertical, perspective));
            }
            (None, _) => "the camera has no line of sight: it is zero, or the eye is at the target",
            _ => "the camera's `up` is zero, or along its line of sight",
        };
        Err(SceneError(fault.into()))
    }

    fn of_units(forward: Xyz, vertical: Xyz, perspective: Option<Perspective>) -> Self {
        let [up, right] = forward.tangents(vertical);
        Self { right, up, forward, vertical, perspective }
    }

    /// The same camera in the stage's coordinates.
    pub fn on(self, stage: &Stage) -> Self {
        let place =
            |Perspective { eye, target }| Perspective { eye: stage.place(eye), target: stage.place(target) };
        Self { perspective: self.perspective.map(place), ..self }
    }

    /// The image (x/w, y/w) as [x, y, w], where w is positive in front of the camera.
    pub fn project(&self, point: Xyz) -> Xyz {
        let (offset, depth) = match self.perspective {
            Some(Perspective { eye, target }) => (point - target, (point - eye).dot(self.forward)),
            None => (point, 1.0),
        };
        Xyz([offset.dot(self.right), offset.dot(self.up), depth])
    }

    /// The unit step from a point towards the eye, and the distance.
    pub fn towards_eye(&self, point: Xyz) -> (Xyz, f64) {
        match self.perspective {
            Some(Perspective { eye, .. }) => {
                ((eye - point).unit().unwrap_or(-self.forward), (eye - point).length())
            }
            None => (-self.forward, f64::INFINITY),
        }
    }
}
