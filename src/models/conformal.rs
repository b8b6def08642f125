//! The conformal model Cl(4,1).
//!
//! A shape is the element whose inner product with its points is zero, so the outer product intersects.

use core::marker::PhantomData;

use clifford_kit_core::Error;
use clifford_kit_core::grades::Grades;
use clifford_kit_core::products::Duality;

use super::{
    Bivector, Even, Model, Part, Vector, along, axis, coordinates, difference, expect_significant, in_range,
    largest, length, noise, translator, unit, vector,
};
use crate::graded::linear::scalar_product;
use crate::rotor::{RealFloat, expect_finite, exponential};
use crate::shape::Coefficient;

/// The conformal model of space in the algebra `A`.
pub struct Conformal<A, T>(PhantomData<(A, T)>);

impl<A: Model, T: Coefficient> Conformal<A, T> {
    /// e4 + e5.
    #[inline]
    pub fn infinity() -> Vector<A, T> {
        Part::zero().with(axis::<A>(3), T::one()).with(axis::<A>(4), T::one())
    }

    /// (e5 − e4)/2.
    #[inline]
    pub fn origin() -> Vector<A, T> {
        Self::infinity().with(axis::<A>(3), -T::one()) * (T::one() / T::from_i32(2))
    }

    /// o + x + ½·x²·∞.
    #[inline]
    pub fn up(position: [T; 3]) -> Vector<A, T> {
        let x = vector::<A, T, 3>(position);
        Self::origin() + x + Self::infinity() * (Self::dot(x, x) / T::from_i32(2))
    }

    /// The rotor that adds `offset` to each point.
    #[inline]
    pub fn translator(offset: [T; 3]) -> Even<A, T> {
        translator::<A, T, 3>(Self::infinity(), offset)
    }

    #[inline]
    fn dot(a: Vector<A, T>, b: Vector<A, T>) -> T {
        scalar_product::<A::Vector, A::Vector, T>(a.as_slice(), b.as_slice(), Grades::NONE)
    }

    /// The coefficient of the origin.
    #[inline]
    fn weight(vector: Vector<A, T>) -> T {
        -Self::dot(vector, Self::infinity())
    }
}

impl<A: Model, T: RealFloat> Conformal<A, T> {
    /// The rotor that scales about the origin.
    pub fn dilator(factor: T) -> Result<Even<A, T>, Error> {
        expect_size(factor)?;
        expect_significant(&[factor], 0.0)?;
        let generator: Bivector<A, T> = Self::origin().outer(Self::infinity());
        Part(exponential::exp::<A, T>(&(generator * (factor.ln() / T::from_i32(2))).0)).in_range()
    }

    /// The position of a point, or the centre of a sphere.
    pub fn center(sphere: Vector<A, T>) -> Result<[T; 3], Error> {
        Self::of_unit_weight(sphere).map(coordinates::<A, T, 3>)
    }

    fn of_unit_weight(sphere: Vector<A, T>) -> Result<Vector<A, T>, Error> {
        expect_finite(sphere.as_slice(), Error::NotFinite)?;
        let weight = Self::weight(sphere);
        expect_significant(&[weight], largest(sphere.as_slice()))?;
        Ok(sphere.over(&[weight])? * T::from_f64(weight.to_f64().signum()))
    }

    /// up(centre) − ½·radius²·∞.
    pub fn sphere(center: [T; 3], radius: T) -> Result<Vector<A, T>, Error> {
        expect_finite(&center, Error::NotFinite)?;
        expect_size(radius)?;
        (Self::up(center) + Self::infinity() * (-radius * radius / T::from_i32(2))).in_range()
    }

    /// The radius of a sphere.
    pub fn radius(sphere: Vector<A, T>) -> Result<T, Error> {
        Self::root_of_square(sphere, T::one())
    }

    /// The root of `sign` times the square at weight 1. Rounding alone does not make it imaginary.
    fn root_of_square(sphere: Vector<A, T>, sign: T) -> Result<T, Error> {
        let sphere = Self::of_unit_weight(sphere)?;
        // The squares of the last two coefficients would cancel, so their difference is taken in factors.
        let center = vector::<A, T, 3>(coordinates::<A, T, 3>(sphere));
        let rest = T::from_i32(2) * Self::weight(sphere) * Self::dot(sphere, Self::origin());
        let (square, size) = (sign * (Self::dot(center, center) + rest), largest(sphere.as_slice()));
        match square.to_f64() {
            value if value > 0.0 => Ok(square.sqrt()),
            value if value >= -noise::<T>(size * size) => Ok(T::zero()),
            _ => Err(Error::NegativeSize),
        }
    }

    /// normal + offset·∞.
    pub fn plane(normal: [T; 3], offset: T) -> Result<Vector<A, T>, Error> {
        expect_finite(&[offset], Error::NotFinite)?;
        Ok(vector::<A, T, 3>(unit(normal)?) + Self::infinity() * offset)
    }

    /// The unit normal and the offset of a plane.
    pub fn normal_offset(plane: Vector<A, T>) -> Result<([T; 3], T), Error> {
        if Self::of_unit_weight(plane).is_ok() {
            return Err(Error::Singular);
        }
        let plane = plane.over(&coordinates::<A, T, 3>(plane))?;
        Ok((coordinates::<A, T, 3>(plane), -Self::dot(plane, Self::origin())))
    }

    /// Where a sphere meets a plane through its centre.
    pub fn circle(center: [T; 3], normal: [T; 3], radius: T) -> Result<Bivector<A, T>, Error> {
        let (sphere, normal) = (Self::sphere(center, radius)?, vector::<A, T, 3>(unit(normal)?));
        let plane = normal + Self::infinity() * Self::dot(normal, vector::<A, T, 3>(center));
        sphere.outer(plane).in_range()
    }

    /// The plane of a circle, and the sphere of which it is the equator.
    pub fn split(circle: Bivector<A, T>) -> Result<[Vector<A, T>; 2], Error> {
        let circle = circle.unit()?;
        let plane: Vector<A, T> = circle.inner(Self::infinity());
        let normal = coordinates::<A, T, 3>(plane);
        expect_significant(&normal, 1.0)?;
        let plane = plane.over(&normal)?;
        Ok([plane, circle.inner(plane)])
    }

    /// The unit normal of a circle.
    pub fn normal(circle: Bivector<A, T>) -> Result<[T; 3], Error> {
        Ok(coordinates::<A, T, 3>(Self::split(circle)?[0]))
    }

    /// The two points of a pair. Its dual is an imaginary circle, on whose axis they lie.
    pub fn points(pair: Part<A::Antibivector, T>) -> Result<[[T; 3]; 2], Error> {
        let [plane, sphere] = Self::split(pair.dual(Duality::Dual))?;
        let (middle, reach) = (Self::center(sphere)?, Self::root_of_square(sphere, -T::one())?);
        Ok([-reach, reach].map(|reach| along(middle, reach, coordinates::<A, T, 3>(plane))))
    }

    /// The circle through three points, counterclockwise about its normal.
    pub fn circle_through(points: [[T; 3]; 3]) -> Result<Bivector<A, T>, Error> {
        let frame = Frame::<A, T, 3>::new(points)?;
        let [a, b, c] = frame.points;
        let circle: Bivector<A, T> = Self::span(a, b, c).dual(Duality::Undual);
        expect_significant(&coordinates::<A, T, 3>(circle.inner(Self::infinity())), frame.size)?;
        let [plane, sphere] = Self::split(circle)?;
        let (center, radius) = frame.restore(sphere)?;
        Self::circle(center, coordinates::<A, T, 3>(plane), radius)
    }

    /// The sphere through four points.
    pub fn sphere_through(points: [[T; 3]; 4]) -> Result<Vector<A, T>, Error> {
        let frame = Frame::<A, T, 4>::new(points)?;
        let [a, b, c, d] = frame.points;
        let sphere: Vector<A, T> = Self::span(a, b, c).outer::<_, A::Antivector>(d).dual(Duality::Dual);
        expect_significant(&[Self::weight(sphere)], frame.size)?;
        let (center, radius) = frame.restore(sphere)?;
        Self::sphere(center, radius)
    }

    fn span(a: Vector<A, T>, b: Vector<A, T>, c: Vector<A, T>) -> Part<A::Antibivector, T> {
        a.outer::<_, A::Bivector>(b).outer(c)
    }
}

/// Points moved to the origin and scaled to about 1, where their products cancel least.
struct Frame<A: Model, T: RealFloat, const N: usize> {
    points: [Vector<A, T>; N],
    anchor: [T; 3],
    scale: T,
    /// The magnitude of the original coordinates in the frame's units, which sets their rounding.
    size: f64,
}

impl<A: Model, T: RealFloat, const N: usize> Frame<A, T, N> {
    fn new(points: [[T; 3]; N]) -> Result<Self, Error> {
        expect_finite(points.as_flattened(), Error::NotFinite)?;
        let (steps, size) =
            (points.map(|point| difference(point, points[0])), largest(points.as_flattened()));
        expect_significant(steps.as_flattened(), size)?;
        let extent = largest(steps.as_flattened());
        let (anchor, scale) = (points[0], T::from_f64(extent));
        let points = steps.map(|step| Conformal::<A, T>::up(step.map(|value| value / scale)));
        Ok(Self { points, anchor, scale, size: size / extent })
    }

    /// The centre and radius, in the original coordinates, of a sphere through the anchor.
    fn restore(&self, sphere: Vector<A, T>) -> Result<([T; 3], T), Error> {
        let center = Conformal::<A, T>::center(sphere)?;
        let [radius] = in_range([self.scale * length(&center)])?;
        Ok((in_range(along(self.anchor, self.scale, center))?, radius))
    }
}

fn expect_size<T: RealFloat>(size: T) -> Result<(), Error> {
    expect_finite(&[size], Error::NotFinite)?;
    if size.to_f64() < 0.0 { Err(Error::NegativeSize) } else { Ok(()) }
}
