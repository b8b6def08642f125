// Spheres, circles, and motions with scaling: Cl(4,1). This file makes them from coordinates.
//
// A shape is the element whose inner product with its points is zero, so the outer product intersects.

const D: usize = 3;

#[fused]
const AXES: [Vector; D] = [e1, e2, e3];

#[fused]
const ORIGIN: Vector = (e5 - e4) / 2;

#[fused]
const INFINITY: Vector = e4 + e5;

/// A point: the null vector o + x + ½·x²·∞, or a multiple of it.
pub type Point<T = DefaultScalar> = Vector<T>;

/// A sphere: the vector up(centre) − ½·radius²·∞, whose inner product with its points is zero.
pub type Sphere<T = DefaultScalar> = Vector<T>;

/// A plane: the vector normal + offset·∞, whose inner product with its points is zero.
pub type Plane<T = DefaultScalar> = Vector<T>;

/// A circle: the outer product of two spheres, or of a sphere and a plane, that meet in it.
pub type Circle<T = DefaultScalar> = Bivector<T>;

/// A line: the outer product of two planes that meet in it.
pub type Line<T = DefaultScalar> = Bivector<T>;

/// A point paired with ∞: the outer product of a line and a plane that meet in it.
pub type FlatPoint<T = DefaultScalar> = Trivector<T>;

/// Two points: the outer product of a circle and a sphere or plane that meet in them.
pub type PointPair<T = DefaultScalar> = Trivector<T>;

#[fused]
impl Vector {
    /// The point o at the origin: half of the fifth generator less the fourth.
    #[must_use]
    pub fn origin() -> Self {
        ORIGIN
    }

    /// The point ∞ at infinity: the sum of the last two generators.
    #[must_use]
    pub fn infinity() -> Self {
        INFINITY
    }
}

impl<T: Coefficient + Field> Vector<T> {
    /// The point with these coordinates.
    #[inline]
    #[must_use]
    pub fn up(position: [T; 3]) -> Self {
        Ball::around(position, dot(position, position)).to_sphere()
    }
}

impl<T: RealFloat> Vector<T> {
    /// The sphere with this centre and radius.
    ///
    /// # Errors
    /// `NegativeSize` for a negative radius; `NotFinite` and `Overflow`.
    pub fn from_center_radius(center: [T; 3], radius: T) -> Result<Self, Error> {
        in_range(Ball::of_radius(center, radius)?.to_sphere().to_array()).map(Self::from_array)
    }

    /// The sphere through four points.
    ///
    /// # Errors
    /// `Singular` if they are in one plane to within rounding; `NotFinite` and `Overflow`.
    pub fn from_points(points: [[T; 3]; 4]) -> Result<Self, Error> {
        in_range(Circumsphere::new(points)?.ball.to_sphere().to_array()).map(Self::from_array)
    }

    /// The plane at the signed distance `offset` from the origin along `normal`, of any length.
    ///
    /// # Errors
    /// `Singular` if the normal is zero, and `NotFinite`.
    pub fn from_normal_offset(normal: [T; 3], offset: T) -> Result<Self, Error> {
        expect_finite(&[offset])?;
        Ok(plane(unit(normal)?, offset))
    }
}

#[fused]
fn plane(normal: [T; 3], offset: T) -> Plane {
    vector(normal) + offset * INFINITY
}

impl<T: RealFloat> Bivector<T> {
    /// The circle with this centre and radius, in the plane with this normal, of any length.
    ///
    /// # Errors
    /// `Singular` if the normal is zero, `NegativeSize` for a negative radius; `NotFinite` and `Overflow`.
    pub fn from_center_normal_radius(center: [T; 3], normal: [T; 3], radius: T) -> Result<Self, Error> {
        let (ball, normal) = (Ball::of_radius(center, radius)?, unit(normal)?);
        in_range(section(ball, normal, dot(normal, center)).to_array()).map(Self::from_array)
    }

    /// The circle through three points. Seen from the side of its normal, they run counterclockwise.
    ///
    /// # Errors
    /// `Singular` if they are on one line to within rounding; `NotFinite` and `Overflow`.
    pub fn from_points(points: [[T; 3]; 3]) -> Result<Self, Error> {
        let Circumsphere { ball, anchor, axes: [_, first, second] } = Circumsphere::new(points)?;
        let normal = cross(first, second);
        in_range(section(ball, normal, dot(normal, anchor)).to_array()).map(Self::from_array)
    }

    /// The line through a point, along a direction of any length.
    ///
    /// # Errors
    /// `Singular` if the direction is zero; `NotFinite` and `Overflow`.
    pub fn from_point_direction(point: [T; 3], direction: [T; 3]) -> Result<Self, Error> {
        expect_finite(&point)?;
        in_range(line_through(point, unit(direction)?).to_array()).map(Self::from_array)
    }
}

#[fused]
fn line_through(point: [T; 3], direction: [T; 3]) -> Line {
    vector(direction) * e123 + (vector(cross(point, direction)) ^ INFINITY)
}

#[fused]
impl Trivector {
    /// The flat point with these coordinates.
    #[must_use]
    pub fn from_position(position: [T; 3]) -> Self {
        e123 + ((vector(position) * e123) ^ INFINITY)
    }
}

#[fused]
fn section(ball: Ball, normal: [T; 3], offset: T) -> Circle {
    ball ^ plane(normal, offset)
}

#[fused]
impl Rotor {
    /// The translator that adds `offset` to each point.
    #[must_use]
    pub fn from_translation(offset: [T; 3]) -> Self {
        1 - vector(offset) * INFINITY / 2
    }
}

impl<T: RealFloat> Rotor<T> {
    /// The dilator that scales by `factor` about the origin.
    ///
    /// # Errors
    /// `Singular` for a factor of zero, `NegativeSize` for a negative one; `NotFinite` and `Overflow`.
    pub fn from_scale(factor: T) -> Result<Self, Error> {
        expect_size(factor)?;
        if factor.to_f64() == 0.0 {
            return Err(Error::Singular);
        }
        let rotor = dilator(factor);
        in_range(rotor.to_array()).map(|_| rotor)
    }
}

/// exp(½·ln(factor)·o∧∞), where o∧∞ squares to 1.
#[fused]
fn dilator(factor: T) -> Rotor {
    ((factor + 1 + (factor - 1) * (ORIGIN ^ INFINITY)) / (2 * factor.sqrt())).assume_unit()
}

#[fused]
fn dual_quaternion(rotor: Even) -> [[T; 4]; 2] {
    let dual = -ORIGIN.left_contraction(rotor);
    [[rotor.e32, rotor.e13, rotor.e21, rotor.scalar], [dual.e1, dual.e2, dual.e3, dual.e123]]
}

#[fused]
fn of_dual_quaternion([[x, y, z, w], [a, b, c, d]]: [[T; 4]; 2]) -> Even {
    w - e123 * vector([x, y, z]) + INFINITY * (vector([a, b, c]) + d * e123)
}

fn expect_size<T: RealFloat>(size: T) -> Result<(), Error> {
    expect_finite(&[size])?;
    if size.to_f64() < 0.0 { Err(Error::NegativeSize) } else { Ok(()) }
}

/// A sphere by its centre and the power of the origin, which is centre² − radius².
///
/// Its formulas run in the null basis, where ∞∧∞ is zero and leaves no rounding.
#[element(ORIGIN + vector([x, y, z]) + power / 2 * INFINITY)]
struct Ball {
    x: T,
    y: T,
    z: T,
    power: T,
}

impl<T: Coefficient> Ball<T> {
    #[inline]
    fn around([x, y, z]: [T; 3], power: T) -> Self {
        Self { x, y, z, power }
    }

    /// The larger of the last two coefficients is rounded and the other follows it, so that the weight is exactly 1.
    #[inline]
    fn to_sphere(self) -> Sphere<T> {
        let fourth = (self.power + T::one()) / T::from_i32(2) - T::one();
        Sphere::new(self.x, self.y, self.z, fourth, fourth + T::one())
    }
}

impl<T: RealFloat> Ball<T> {
    fn of_radius(center: [T; 3], radius: T) -> Result<Self, Error> {
        expect_finite(&center)?;
        expect_size(radius)?;
        Ok(Self::around(center, dot(center, center) - radius * radius))
    }
}

/// The smallest sphere through `N` points.
struct Circumsphere<T, const N: usize> {
    ball: Ball<T>,
    /// The point nearest to the origin, which carries the least rounding.
    anchor: [T; 3],
    /// Zero, then an orthonormal basis of the steps from the anchor to the others, oriented as they are.
    axes: [[T; 3]; N],
}

impl<T: RealFloat, const N: usize> Circumsphere<T, N> {
    /// Gram–Schmidt on the steps. Each moves the centre along its new axis, which keeps the earlier points on.
    fn new(mut points: [[T; 3]; N]) -> Result<Self, Error> {
        expect_finite(points.as_flattened())?;
        let nearest = index_of_greatest(0..N, |index| -largest(&points[index]));
        points.rotate_left(nearest);
        let (anchor, two) = (points[0], T::from_i32(2));
        let mut steps = points.map(|point| difference(point, anchor));
        let (mut spoke, mut axes) = ([T::zero(); 3], [[T::zero(); 3]; N]);
        for index in 1..N {
            // The tallest goes first: an axis from a short step would magnify rounding in the later heights.
            let heights = steps.map(|step| rejection(step, &axes[1..index]));
            let tallest = index_of_greatest(index..N, |index| largest(&heights[index]));
            expect_significant(heights[tallest], largest(points.as_flattened()))?;
            steps.swap(index, tallest);
            let sign = if tallest == index { T::one() } else { -T::one() };
            axes[index] = unit(heights[tallest])?.map(|value| value * sign);

            let (step, height) = (steps[index], sign * length(&heights[tallest]));
            let to_bisector = difference(step.map(|value| value / two), spoke);
            spoke = along(spoke, dot(step.map(|value| value / height), to_bisector), axes[index]);
        }
        // Centre² − radius² would cancel where the points are nearly flat.
        let power = dot(anchor, along(anchor, two, spoke));
        Ok(Self { ball: Ball::around(in_range(along(anchor, T::one(), spoke))?, power), anchor, axes })
    }
}

/// The first of the indices at which `measure` is greatest.
#[inline]
fn index_of_greatest(indices: Range<usize>, measure: impl Fn(usize) -> f64) -> usize {
    let first = indices.start;
    indices.fold(first, |best, index| if measure(index) > measure(best) { index } else { best })
}

kit::conversions!(conformal_space);
