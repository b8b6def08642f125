//! The figure of each type of the four models. The geometry is that of the models' own read-outs.

use alloc::vec::Vec;
use core::f64::consts::PI;

use clifford_kit_core::{Error, Real};

use super::draw::{Draw, Figures};
use super::figure::{Absence, Figure, Round};
use super::xyz::Xyz;

/// `Draw` and `Motion` for the types of one model.
#[doc(hidden)]
#[macro_export]
macro_rules! __picture {
    (euclidean_space) => {
        $crate::__picture!(Vector, |vector, figures| figures.arrow(vector.to_array()));
        $crate::__picture!(Bivector, |bivector, figures| figures.disc(bivector.dual().to_array()));
        $crate::__picture!(@rotor |rotor, position| Ok(rotor.transform(Vector::from_array(position)).to_array()));
        $crate::__picture!(@grades 1 vector_part, 2 bivector_part);
    };
    (projective_plane) => {
        $crate::__picture!(@projective Bivector);
        $crate::__picture!(Vector, |line, figures| {
            let read = |(normal, offset): ([T; 2], T)| {
                figures.line(normal.map(|value| value * offset), line.direction()?, false);
                Ok(())
            };
            let outcome = line.to_normal_offset().and_then(read);
            figures.flat(outcome, &line.to_array());
        });
        $crate::__picture!(@grades 1 vector_part, 2 bivector_part);
    };
    (projective_space) => {
        $crate::__picture!(@projective Trivector);
        $crate::__picture!(Vector, |plane, figures| {
            let outcome = plane.to_normal_offset().map(|(normal, offset)| figures.plane(normal, offset));
            figures.flat(outcome, &plane.to_array());
        });
        $crate::__picture!(Bivector, |line, figures| {
            let outcome = line.project(Point::from_array([T::zero(); 3])).and_then(|foot| {
                let direction = line.direction()?;
                let axis = Line::from_point_direction(foot, direction)?;
                let is_screw = $crate::picture::Figures::differ(&line.to_array(), &axis.to_array());
                figures.line(foot.to_array(), direction, is_screw);
                Ok(())
            });
            figures.flat(outcome, &line.to_array());
        });
        $crate::__picture!(@grades 1 vector_part, 2 bivector_part, 3 trivector_part);
    };
    (conformal_space) => {
        $crate::__picture!(Shape, |shape, figures| match *shape {
            Shape::Point { position } | Shape::FlatPoint { position } => figures.point(position),
            Shape::Sphere { center, radius } => figures.sphere(center, radius, false),
            Shape::ImaginarySphere { center, radius } => figures.sphere(center, radius, true),
            Shape::Circle { center, normal, radius } => figures.circle(center, normal, radius, false),
            Shape::ImaginaryCircle { center, normal, radius } => figures.circle(center, normal, radius, true),
            Shape::PointPair { points } => figures.pair(points),
            Shape::ImaginaryPointPair { center, direction, radius } => figures.imaginary_pair(center, direction, radius),
            Shape::Plane { normal, offset } => figures.plane(normal, offset),
            Shape::Line { point, direction } => figures.line(point, direction, false),
            Shape::AtInfinity => figures.at_infinity(),
        });
        $crate::__picture!(Vector, |vector, figures| match (vector.classify(), vector.down()) {
            (Err($crate::Error::Singular), Ok(center)) => figures.speck(center),
            (shape, _) => figures.shape(shape, &vector.to_array()),
        });
        $crate::__picture!(Bivector, |circle, figures| figures.shape(circle.classify(), &circle.to_array()));
        $crate::__picture!(Trivector, |pair, figures| figures.shape(pair.classify(), &pair.to_array()));
        $crate::__picture!(Grade4, |outer, figures| $crate::picture::Draw::add_to(&outer.to_dual_form(), figures));
        $crate::__picture!(@rotor |rotor, position| rotor.transform(Vector::up(position)).down());
        $crate::__picture!(@grades 1 vector_part, 2 bivector_part, 3 trivector_part, 4 grade4_part);
    };
    (@projective $Homogeneous:ident) => {
        $crate::__picture!(Point, |point, figures| figures.point(point.to_array()));
        $crate::__picture!(Direction, |direction, figures| figures.direction(direction.to_array()));
        $crate::__picture!($Homogeneous, |point, figures| {
            let [_, step @ ..] = point.left_complement().to_array();
            match Point::from_homogeneous(*point) {
                Err($crate::Error::Singular) => figures.direction(step),
                finite => $crate::picture::Draw::add_to(&finite, figures),
            }
        });
        $crate::__picture!(@rotor |rotor, position| Ok(rotor.transform(Point::from_array(position)).to_array()));
    };
    (@rotor |$rotor:ident, $position:ident| $image:expr) => {
        $crate::__picture!(Rotor, |$rotor, figures| figures.pose(|$position| $image));

        impl<T: $crate::RealFloat> $crate::picture::Motion for Rotor<T> {
            fn partway(&self, fraction: f64) -> ::core::result::Result<Self, $crate::Error> {
                self.powf(T::from_f64(fraction))
            }
        }
    };
    (@grades $($grade:literal $part:ident),*) => {
        $crate::__picture!(Multivector, |element, figures| match figures.only_grade(element.as_slice()) {
            $(Some($grade) => $crate::picture::Draw::add_to(&element.$part(), figures),)*
            Some(_) => figures.no_shape(),
            None => {}
        });
        $crate::__picture!(Even, |even, figures| $crate::picture::Draw::add_to(&Multivector::from(*even), figures));
        $crate::__picture!(Odd, |odd, figures| $crate::picture::Draw::add_to(&Multivector::from(*odd), figures));
    };
    ($Type:ident, |$element:ident, $figures:ident| $body:expr) => {
        impl<T: $crate::RealFloat> $crate::picture::Draw for $Type<T> {
            fn add_to(&self, $figures: &mut $crate::picture::Figures) {
                let $element = self;
                $body;
            }
        }
    };
}

/// What the macro calls. A `Shape` may be a user's, so no direction is trusted to have length 1.
#[allow(missing_docs)]
impl Figures {
    pub fn point<T: Real, const D: usize>(&mut self, position: [T; D]) {
        let point = self.read(position);
        self.push(Figure::Point(point));
    }

    pub fn speck<T: Real>(&mut self, center: [T; 3]) {
        let center = self.read(center);
        self.push(Figure::Speck(center));
    }

    pub fn direction<T: Real, const D: usize>(&mut self, step: [T; D]) {
        let step = self.read(step);
        self.push(Figure::Direction(step));
    }

    pub fn arrow<T: Real>(&mut self, step: [T; 3]) {
        let step = self.read(step);
        self.push(Figure::Arrow { tail: Xyz::ZERO, step });
    }

    /// The disc whose area is the length of its normal.
    pub fn disc<T: Real>(&mut self, normal: [T; 3]) {
        let radius = (self.read(normal) / 4.0).length().sqrt() * 2.0 / PI.sqrt();
        self.oriented(normal, |normal| round(Xyz::ZERO, radius, Round::Disc { normal }, false));
    }

    pub fn line<T: Real, const D: usize>(&mut self, point: [T; D], direction: [T; D], is_screw: bool) {
        let point = self.read(point);
        self.oriented(direction, |direction| Figure::Line { point, direction, is_screw });
    }

    pub fn plane<T: Real>(&mut self, normal: [T; 3], offset: T) {
        self.oriented(normal, |normal| Figure::Plane { point: normal * offset.to_f64(), normal });
    }

    pub fn sphere<T: Real>(&mut self, center: [T; 3], radius: T, is_imaginary: bool) {
        let center = self.read(center);
        self.push(round(center, radius.to_f64(), Round::Sphere, is_imaginary));
    }

    pub fn circle<T: Real>(&mut self, center: [T; 3], normal: [T; 3], radius: T, is_imaginary: bool) {
        let center = self.read(center);
        self.oriented(normal, |normal| {
            round(center, radius.to_f64(), Round::Circle { normal }, is_imaginary)
        });
    }

    pub fn pair<T: Real>(&mut self, points: [[T; 3]; 2]) {
        let points = points.map(|point| self.read(point));
        self.push(Figure::Pair(points));
    }

    pub fn imaginary_pair<T: Real>(&mut self, center: [T; 3], direction: [T; 3], radius: T) {
        let center = self.read(center);
        self.oriented(direction, |direction| round(center, radius.to_f64(), Round::Pair { direction }, true));
    }

    /// The images of the origin and of the unit point on each axis.
    pub fn pose<T: Real, const D: usize>(&mut self, image: impl Fn([T; D]) -> Result<[T; D], Error>) {
        let point = |axis| core::array::from_fn(|index| T::from_i32((index == axis).into()));
        let images = (0..=D).map(|axis| image(point(axis)).map(|image| self.read(image)));
        match images.collect::<Result<Vec<_>, _>>() {
            Ok(images) => {
                let origin = images[D];
                self.push(Figure::Pose {
                    origin,
                    steps: images[..D].iter().map(|&tip| tip - origin).collect(),
                });
            }
            Err(error) => self.omit(error),
        }
    }

    pub fn at_infinity(&mut self) {
        self.omit(Absence::AtInfinity);
    }

    pub fn no_shape(&mut self) {
        self.omit(Absence::NoShape);
    }

    /// Reports a projective flat that could not be read.
    pub fn flat<T: Real>(&mut self, outcome: Result<(), Error>, coefficients: &[T]) {
        if let Err(error) = outcome {
            self.omit(absence(error, coefficients, Absence::AtInfinity));
        }
    }

    /// Adds what `classify` found.
    pub fn shape<T: Real>(&mut self, shape: Result<impl Draw, Error>, coefficients: &[T]) {
        match shape {
            Ok(shape) => shape.add_to(self),
            Err(error) => self.omit(absence(error, coefficients, Absence::NoShape)),
        }
    }

    /// The grade of a multivector, beside which the others are rounding. If there is none, that is reported.
    pub fn only_grade<T: Real>(&mut self, coefficients: &[T]) -> Option<u32> {
        let size = largest(coefficients);
        let significant = coefficients
            .iter()
            .zip(0_u32..)
            .filter(|(value, _)| value.to_f64().abs() > T::EPSILON.sqrt() * size);
        let mut grades = significant.map(|(_, mask)| mask.count_ones());
        self.omit(match grades.next() {
            _ if !coefficients.iter().all(|value| value.is_finite()) => Absence::NotFinite,
            Some(grade) if grades.all(|other| other == grade) => return Some(grade),
            Some(_) => Absence::SeveralGrades,
            None => Absence::Zero,
        });
        None
    }

    /// Whether neither is a positive multiple of the other, to half of the digits.
    pub fn differ<T: Real>(a: &[T], b: &[T]) -> bool {
        let (of_a, of_b) = (largest(a), largest(b));
        a.iter().zip(b).any(|(a, b)| (a.to_f64() / of_a - b.to_f64() / of_b).abs() > T::EPSILON.sqrt())
    }

    fn oriented<T: Real, const D: usize>(&mut self, axis: [T; D], figure: impl FnOnce(Xyz) -> Figure) {
        let axis = self.read(axis);
        match axis.unit() {
            Some(unit) => self.push(figure(unit)),
            None => self.omit(if axis.is_finite() { Absence::Zero } else { Absence::NotFinite }),
        }
    }
}

fn round(center: Xyz, radius: f64, kind: Round, is_imaginary: bool) -> Figure {
    if radius < 0.0 {
        return Figure::Absent(Error::NegativeSize.into());
    }
    Figure::Round { center, radius, kind, is_imaginary }
}

fn largest<T: Real>(coefficients: &[T]) -> f64 {
    coefficients.iter().map(|value| value.to_f64().abs()).fold(0.0, f64::max)
}

/// A read-out says `Singular` for zero, and for what is `otherwise`.
fn absence<T: Real>(error: Error, coefficients: &[T], otherwise: Absence) -> Absence {
    match error {
        Error::Singular if largest(coefficients) == 0.0 => Absence::Zero,
        Error::Singular => otherwise,
        _ => error.into(),
    }
}
