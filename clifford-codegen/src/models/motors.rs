// Rigid motions of the projective models.

/// A rigid motion. `a * b` applies `b` first.
pub type Motor<T = DefaultScalar> = Rotor<T>;

#[fused]
impl Rotor {
    /// The motor that adds `offset` to each point.
    #[must_use]
    pub fn from_translation(offset: [T; D]) -> Self {
        1 - e0 * vector(offset) / 2
    }
}

impl<T: Coefficient> Rotor<T> {
    /// Where the origin goes. The motor is its rotation about the origin, followed by this translation.
    #[inline]
    #[must_use]
    pub fn translation(&self) -> [T; D] {
        move_origin(self.to_even(), kit::two_over(|| self.norm_squared())).to_array()
    }

    /// The rotation about the origin, which `translation` follows.
    #[inline]
    #[must_use]
    pub fn rotation(&self) -> Self {
        let [real, _] = dual_quaternion(without_drift(*self).to_even());
        Self::from_even_unchecked(of_dual_quaternion([real, [T::zero(); 4]]))
    }

    /// The rows of the homogeneous matrix. Its last column holds the translation.
    #[inline]
    #[must_use]
    pub fn to_matrix(&self) -> [[T; D + 1]; D + 1] {
        homogeneous_matrix(self.to_even(), kit::two_over(|| self.norm_squared()))
    }
}

impl<T: RealFloat> Rotor<T> {
    /// The motor of a homogeneous matrix, given by rows.
    ///
    /// # Errors
    /// `NotAVersor` if an entry is more than 1e-4 from that of the rigid motion found, as for a matrix
    /// that scales, reflects or has perspective; `NotFinite` and `Overflow`.
    pub fn from_matrix(rows: [[T; D + 1]; D + 1]) -> Result<Self, Error> {
        use ::core::array::from_fn;

        expect_finite(rows.as_flattened())?;
        expect_entries(&rows[D], &from_fn::<T, { D + 1 }, _>(|column| T::from_i32((column == D).into())))?;
        let rotor = rotor_of_matrix(from_fn(|row| from_fn(|column| rows[row][column])))?;
        let motor = Self::from_translation(from_fn(|row| rows[row][D])) * rotor;
        in_range(motor.to_array()).map(|_| motor)
    }

    /// The normalised weighted sum of motors, as skinning needs it. The weights need not add up to 1.
    ///
    /// M and −M are one motion, so each motor takes the sign that is nearer to those before it.
    ///
    /// # Errors
    /// `Singular` if there are none, or the weights are zero or cancel; `NotFinite` and `Overflow`.
    pub fn blend(weighted: impl IntoIterator<Item = (Self, T)>) -> Result<Self, Error> {
        kit::rotor::blend(weighted.into_iter().map(|(motor, weight)| (motor.to_even(), weight)))
            .map(Self::from_even_unchecked)
    }

    /// For each vertex, the `blend` of the `K` motors that its joints index, with its weights.
    ///
    /// # Errors
    /// `Refused` unless `joints` and `weights` are as long as the output. `Elements` if some have no blend, or a
    /// joint with an `IndexOutOfRange`.
    pub fn blend_slice<J: Copy + ::core::convert::TryInto<usize>, const K: usize>(
        motors: &[Self],
        joints: impl SliceOrValue<[J; K]>,
        weights: impl SliceOrValue<[T; K]>,
        out: &mut (impl SliceMut<Self> + ?Sized),
    ) -> Result<(), BatchError> {
        kit::rotor::skin::blends::<Even<T>, _, T, J, K>(motors, &joints, &weights, out)
    }

    /// Skinning: moves each point by the motor that `blend_slice` gives for it.
    ///
    /// # Errors
    /// As `blend_slice`.
    pub fn skin_slice<J: Copy + ::core::convert::TryInto<usize>, const K: usize>(
        motors: &[Self],
        joints: impl SliceOrValue<[J; K]>,
        weights: impl SliceOrValue<[T; K]>,
        points: impl SliceOrValue<Point<T>>,
        out: &mut (impl SliceMut<Point<T>> + ?Sized),
    ) -> Result<(), BatchError> {
        kit::rotor::skin::skin::<Even<T>, _, _, T, J, K>(motors, &joints, &weights, &points, out)
    }
}

kit::with::rayon! {
    kit::__parallel_motors!();
}

/// The `scale` is 2 over the squared norm.
#[fused]
fn homogeneous_matrix(motor: Even, scale: T) -> [[T; D + 1]; D + 1] {
    let (rotation, translation) = (rotation_matrix(motor, scale), move_origin(motor, scale).to_array());
    let mut rows = [[0; D + 1]; D + 1];
    for row in 0..D {
        for column in 0..D {
            rows[row][column] = rotation[row][column];
        }
        rows[row][D] = translation[row];
    }
    rows[D][D] = 1;
    rows
}

/// The `scale` is 2 over the squared norm.
#[fused]
fn move_origin(motor: Even, scale: T) -> Point {
    let origin = e0.right_complement();
    origin + scale * (motor.commutator(origin) * motor.reverse()).grade(D)
}

#[fused]
fn move_point(motor: Motor, point: Point) -> Point {
    motor * point * motor.reverse()
}

/// The affine map with these rows and this translation.
#[fused]
fn map_point(rows: [[T; D]; D], translation: Point, point: Point) -> [T; D] {
    let (mut image, position) = (translation.to_array(), point.to_array());
    for row in 0..D {
        for column in 0..D {
            image[row] += rows[row][column] * position[column];
        }
    }
    image
}

impl<T: Coefficient> Movable<Motor<T>> for Point<T> {
    type Image = Self;

    #[inline(always)]
    fn moved_by(&self, motor: &Motor<T>) -> Self {
        move_point(*motor, *self)
    }

    fn move_slice(points: &mut [Self], motor: &Motor<T>) {
        let (motor, two) = (motor.to_even(), T::from_i32(2));
        let (rows, translation) = (rotation_matrix(motor, two), move_origin(motor, two));
        kit::batch::update_by_field(points, move |point| {
            Self::from_array(map_point(rows, translation, point))
        });
    }
}
