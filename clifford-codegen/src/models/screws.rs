// Rigid motions of space as screws, and those that align lines or clouds of points.

impl<T: RealFloat> Rotor<T> {
    /// The right-handed turn by `angle` radians about a line, with a slide by `distance` along it.
    ///
    /// # Errors
    /// `Singular` if the line is zero or at infinity; `NotFinite` and `Overflow`.
    pub fn from_screw(line: Line<T>, angle: T, distance: T) -> Result<Self, Error> {
        expect_finite(&[angle, distance])?;
        // Made anew, the axis is a line even if the bivector was not quite one.
        let (foot, direction) = foot_direction(line)?;
        let axis = Line::from_point_direction(Point::from_array(foot), direction)?;
        let (sin, cos) = (angle / T::from_i32(2)).sin_cos();
        let motor = screw(axis, cos, sin, direction.map(|value| value * distance));
        in_range(motor.to_array()).map(|_| motor)
    }

    /// The line, the angle from 0 to 2π and the distance of which `from_screw` makes this motor, with its sign.
    ///
    /// A translation slides along a line through the origin, and the identity's line is the x axis.
    ///
    /// # Errors
    /// `NotFinite` and `Overflow`, and `Singular` for a zero that was taken for a motor.
    pub fn to_screw(&self) -> Result<(Line<T>, T, T), Error> {
        let motor = Even::from_array(per_length(self.to_array(), &quaternion(*self))?);
        // The parts are sin·axis + cos, and sin·moment + ½·distance·(cos·axis − sin).
        let [[x, y, z, cos], [a, b, c, last]] = dual_quaternion(motor);
        let (sin, dual, two) = (length(&[x, y, z]), [a, b, c], T::from_i32(2));
        // A turn that may be rounding would put the line of a translation anywhere far away.
        let turns = sin.to_f64() > (2.0 * T::EPSILON).min(half_precision::<T>() * largest(&dual));
        let along_x = [T::one(), T::zero(), T::zero()];
        let axis = unit(if turns { [x, y, z] } else { dual.map(|value| value * cos) }).unwrap_or(along_x);
        let half = if turns { sin } else { T::zero() }.atan2(cos);
        // Near a full turn the rounded angle has quite another sine, by which `from_screw` will multiply.
        let foot =
            if turns { cross(axis, dual).map(|value| value / half.sin_cos().0) } else { [T::zero(); 3] };
        let [distance] = in_range([two * (cos * dot(dual, axis) - sin * last)])?;
        Ok((Line::from_point_direction(Point::from_array(in_range(foot)?), axis)?, two * half, distance))
    }
}

#[fused]
fn screw(axis: Line, cos: T, sin: T, slide: [T; 3]) -> Motor {
    (Motor::from_translation(slide) * (cos - sin * axis)).assume_unit()
}

#[fused]
fn dual_quaternion(motor: Even) -> [[T; 4]; 2] {
    [[motor.e32, motor.e13, motor.e21, motor.scalar], [motor.e10, motor.e20, motor.e30, -motor.e0123]]
}

#[fused]
fn of_dual_quaternion([[x, y, z, w], [a, b, c, d]]: [[T; 4]; 2]) -> Even {
    w - e123 * vector([x, y, z]) - e0 * (vector([a, b, c]) + d * e123)
}

impl<T: RealFloat> Alignable<Motor<T>> for Line<T> {
    /// This is √(target / self), by steps that do not cancel for opposite lines.
    fn motor_to(&self, target: &Self) -> Result<Motor<T>, Error> {
        const REACH: f64 = 32.0;
        let ((from, first), (to, second)) = (foot_direction(*self)?, foot_direction(*target)?);
        // Any slide along the target would do. This one pairs the points where the lines are closest, unless they
        // are nearly opposite and that is so far out that its rounding would misplace the image.
        let bisector = along(first, T::one(), second);
        let slide = T::from_i32(2) * dot(difference(from, to), bisector) / dot(bisector, bisector);
        let is_near = largest(&bisector) > noise::<T>(1.0)
            && slide.to_f64().abs() / REACH <= largest([from, to].as_flattened());
        let rotation = Rotor::from_vectors(vector(first), vector(second))?;
        carrying(rotation, from, if is_near { along(to, slide, second) } else { to })
    }
}

/// The rotation about the origin that best aligns two clouds.
///
/// It takes the first singular vector of their covariance to its image, and then turns about that. The angle comes
/// from the points, since the covariance of a thin cloud has lost it.
fn best_rotation<T: RealFloat>(
    from: &Cloud<'_, Point<T>, T>,
    to: &Cloud<'_, Point<T>, T>,
) -> Result<Rotor<T>, Error> {
    let covariance = [0, 1, 2].map(|row| {
        mean(from.indices(), &|index| along([T::zero(); 3], to.step(index)[row], from.step(index)))
    });
    let size = largest(covariance.as_flattened());
    if size <= T::EPSILON * T::EPSILON {
        return Ok(Rotor::default());
    }
    let rows = covariance.map(|row| row.map(|value| value / T::from_f64(size)));
    let [source, _, _] = principal_axes(0..3, &|row| rows[row]);
    let axis = unit(rows.map(|row| dot(row, source)))?;
    let swing = Rotor::from_vectors(vector(source), vector(axis))?;
    let matrix = rotation_matrix(swing.to_even(), T::from_i32(2));
    let [cos, sin] = mean(from.indices(), &|index| {
        let step = from.step(index);
        let (a, b) =
            (rejection(matrix.map(|row| dot(row, step)), &[axis]), rejection(to.step(index), &[axis]));
        [dot(a, b), dot(cross(a, b), axis)]
    });
    // Points on one line leave the angle free.
    if largest(&[cos, sin]) <= 4.0 * from.rounding * to.rounding {
        return Ok(swing);
    }
    Ok(Rotor::from_axis_angle(axis, sin.atan2(cos))? * swing)
}
