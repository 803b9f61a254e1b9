namespace Datumsmith.Methods;

/// <summary>
/// A geocentric translation, seven-parameter Helmert or Molodensky-Badekas transformation, from latitude, longitude and
/// height to the same (IOGP 7-2, methods 9603, 9606, 9607 and 9636). It holds everywhere, to 0.1 micrometre.
/// </summary>
public readonly struct Helmert : IMethod
{
    // The published way has three steps: to geocentric coordinates on the source ellipsoid, the move of Displacement,
    // and back from geocentric coordinates on the target ellipsoid. ApplyFar computes just that. The short path spares
    // the last step's iteration and arctangents, since the new latitude and longitude are so near the old.
    //
    // Symbols:
    //   phi, lambda, h   latitude, longitude and ellipsoidal height
    //   p, z             the distances from the axis and from the equator's plane
    //   w                = sqrt(1 - e^2 sin^2 phi)
    //   nu, rho          the radii of curvature east to west, a / w, and north to south, a (1 - e^2) / w^3
    private readonly Shift _forward;
    private readonly Shift _inverse;

    /// <summary>Three parameters, in metres.</summary>
    public Helmert(Ellipsoid source, Ellipsoid target, ReadOnlySpan<double> translation)
        : this(source, target, RotationConvention.PositionVector, translation, [0, 0, 0], 0) { }

    /// <summary>Metres, arc-seconds and parts per million, about the geocentre or a <paramref name="pivot"/>.</summary>
    public Helmert(
        Ellipsoid source,
        Ellipsoid target,
        RotationConvention convention,
        ReadOnlySpan<double> translation,
        ReadOnlySpan<double> rotation,
        double scale,
        ReadOnlySpan<double> pivot = default
    )
    {
        var move = Displacement.Of(translation, rotation, scale, convention, pivot);
        _forward = new(source, target, move);
        _inverse = new(target, source, Displacement.OfInverse(translation, rotation, scale, convention, pivot));
    }

    /// <summary>The same about the geocentre, for rotations that may be too large for the small-angle matrix.</summary>
    public Helmert(
        Ellipsoid source,
        Ellipsoid target,
        RotationConvention convention,
        ReadOnlySpan<double> translation,
        ReadOnlySpan<double> rotation,
        double scale,
        bool fullMatrix
    )
    {
        var move = fullMatrix
            ? Displacement.OfFullRotation(translation, rotation, scale, convention)
            : Displacement.Of(translation, rotation, scale, convention);
        _forward = new(source, target, move);
        _inverse = new(
            target,
            source,
            fullMatrix
                ? move.InverseOfFullRotation(scale)
                : Displacement.OfInverse(translation, rotation, scale, convention, pivot: [])
        );
    }

    static Traits IMethod.Traits => Traits.InHalves | Traits.FarPaths;

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        _forward.Begin(point, ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard) =>
        _forward.Finish(ref point, halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard) =>
        _inverse.Begin(point, ref halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard) =>
        _inverse.Finish(ref point, halfway, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.ForwardFar<T>(ref Point<T> point, ref Guard<T> guard) =>
        _forward.ApplyFar(ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.InverseFar<T>(ref Point<T> point, ref Guard<T> guard) =>
        _inverse.ApplyFar(ref point, ref guard);

    private readonly struct Shift(Ellipsoid source, Ellipsoid target, Displacement move)
    {
        // Moves of up to 950 m north, and 0.06 degrees of longitude, are solved by series in the move itself. Their
        // error, e^2/2 times the cube of the angle, is 70 nm at this limit and under 1 nm for a move of 200 m.
        private const double NearLatitude = 1.5e-4;
        private const double NearLongitude = 1e-3;

        private readonly Displacement _move = move;
        private readonly GeocentricConversion _source = new(source);
        private readonly GeocentricConversion _target = new(target);
        private readonly double _a = source.SemiMajorAxis;
        private readonly double _minusE2 = -source.EccentricitySquared;
        private readonly double _polar = 1 - source.EccentricitySquared;
        private readonly double _targetA = target.SemiMajorAxis;
        private readonly double _targetMinusE2 = -target.EccentricitySquared;
        private readonly double _targetAE2 = target.SemiMajorAxis * target.EccentricitySquared;
        private readonly double _targetMeridian = target.SemiMajorAxis * (1 - target.EccentricitySquared);
        private readonly double _targetCurve = 1.5 * target.EccentricitySquared;

        // Depths that could reach the axis or the centre go by the general path.
        private readonly double _nearHeight = source.SemiMajorAxis / 4;

        [MethodImpl(Inline)]
        public PointStatus Begin<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
            where T : struct, ILane<T>
        {
            if (!guard.Within(point.First, 89) || !guard.Within(point.Third, _nearHeight))
            {
                return PointStatus.OutsideDomain;
            }

            // 1. The geocentric position, and its move.
            SinCos(point.First * Radians, out var sin, out var cos);
            SinCosDegrees(WrapDegrees(point.Second), out var sinLambda, out var cosLambda);

            var nu = _a / T.Sqrt(T.Fma(sin * sin, _minusE2, 1));
            T p = (nu + point.Third) * cos;
            T z = T.Fma(nu, _polar, point.Third) * sin;
            var (dx, dy, dz) = _move.At(p * cosLambda, p * sinLambda, z);

            // 2. The move outwards and eastwards. The longitude changes by atan(east / p), and p grows to sqrt(p^2 +
            // east^2).
            p = T.Fma(dx, cosLambda, T.Fma(dy, sinLambda, p));
            var east = T.Fma(dy, cosLambda, -dx * sinLambda);
            var tangent = east / p;
            halfway.Keep(sin, cos, T.Fma(east * tangent, T.Fma(tangent * tangent, -0.125, 0.5), p), z + dz, tangent);
            return PointStatus.Ok;
        }

        [MethodImpl(Inline)]
        public PointStatus Finish<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
            where T : struct, ILane<T>
        {
            var (sin, cos, p, z, tangent) = halfway;

            // 3. The moved point from the target ellipsoid's surface at the old latitude, which gives the change of
            // latitude to first order as the angle north / (rho + up):
            //   north = z cos phi - p sin phi + e^2 nu sin phi cos phi        up = p cos phi + z sin phi - a w
            var w = T.Sqrt(T.Fma(sin * sin, _targetMinusE2, 1));
            var inverseW = 1 / w;
            T sinCosOverW = sin * cos * inverseW;
            T rho = inverseW * inverseW * inverseW * _targetMeridian;
            var north = T.Fma(sinCosOverW, _targetAE2, T.Fma(z, cos, -p * sin));
            var up = T.Fma(p, cos, T.Fma(z, sin, -w * _targetA));
            var curvature = 1 / (rho + up);
            var angle = north * curvature;
            if (!guard.Within(angle, NearLatitude) || !guard.Within(tangent, NearLongitude))
            {
                return PointStatus.OutsideDomain;
            }

            // 4. The next orders, where growth is half of d(rho) / d(phi):
            //   change of phi = angle - angle^2 growth / (rho + up) - angle^3 / 3
            //   h = up + north angle / 2 - growth angle^3 / 3
            var growth = rho * sinCosOverW * inverseW * _targetCurve;
            var angle2 = angle * angle;
            point = new(
                T.Fma(T.Fma(-angle2, T.Fma(growth, curvature, angle * (1.0 / 3)), angle), Degrees, point.First),
                WrapDegrees(T.Fma(tangent, T.Fma(tangent * tangent, -Degrees / 3, Degrees), point.Second)),
                T.Fma(angle, T.Fma(growth * angle2, -1.0 / 3, north * 0.5), up)
            );
            return PointStatus.Ok;
        }

        [MethodImpl(Inline)]
        public PointStatus ApplyFar<T>(ref Point<T> point, ref Guard<T> guard)
            where T : struct, ILane<T>
        {
            var status = _source.ToGeocentric(ref point, ref guard);
            var (dx, dy, dz) = _move.At(point.First, point.Second, point.Third);
            point = new(point.First + dx, point.Second + dy, point.Third + dz);
            return status == PointStatus.Ok ? _target.ToGeographic(ref point, ref guard) : status;
        }
    }
}
