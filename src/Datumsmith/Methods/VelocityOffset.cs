using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>Moves a point between two fixed epochs, by a surface of velocities (IOGP 7-2, method 1114).</summary>
public readonly struct VelocityOffset : IMethod
{
    private readonly Drift<Velocities> _drift;

    /// <param name="source">The source datum's ellipsoid.</param>
    /// <param name="target">The target datum's ellipsoid.</param>
    /// <param name="file">The velocities east, north and up.</param>
    /// <param name="fromEpoch">The decimal year of the source.</param>
    /// <param name="toEpoch">That of the target.</param>
    public VelocityOffset(Ellipsoid source, Ellipsoid target, SurfaceFile file, double fromEpoch, double toEpoch)
        : this(source, target, file, toEpoch - fromEpoch, rates: default) { }

    internal VelocityOffset(
        Ellipsoid source,
        Ellipsoid target,
        SurfaceFile file,
        double years,
        in Displacement rates
    ) => _drift = new(new(file), rates, source, target, years);

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) => _drift.Forward(ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => _drift.Inverse(ref point, ref guard);

    private readonly struct Velocities(SurfaceFile file) : IVelocities
    {
        // With phi and lambda the latitude and longitude, and p the velocity away from the Earth's axis:
        //   p = up cos phi - north sin phi
        //   X = p cos lambda - east sin lambda      Y = p sin lambda + east cos lambda      Z = north cos phi + up sin phi
        [MethodImpl(HotLoop)]
        public PointStatus At<T>(in Point<T> place, out Point<T> velocity, ref Guard<T> guard)
            where T : struct, ILane<T>
        {
            var status = file.Open(SurfaceKind.Velocities)
                .Interpolate(new Bilinear<T>(), place.First, place.Second, out var local, ref guard);
            var (east, north, up) = local;
            SinCos(place.First * Radians, out var sin, out var cos);
            SinCosDegrees(WrapDegrees(place.Second), out var sinLambda, out var cosLambda);
            var outward = (up * cos) - (north * sin);
            velocity = new(
                (outward * cosLambda) - (east * sinLambda),
                (outward * sinLambda) + (east * cosLambda),
                (north * cos) + (up * sin)
            );
            return status;
        }
    }
}
