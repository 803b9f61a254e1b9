namespace Datumsmith.Methods;

/// <summary>The ground's velocities over some area.</summary>
internal interface IVelocities
{
    /// <summary>Metres a year along X, Y and Z, at a latitude and a longitude.</summary>
    PointStatus At<T>(in Point<T> place, out Point<T> velocity, ref Guard<T> guard)
        where T : struct, ILane<T>;
}

/// <summary>Moves a point over some years by a steady velocity (IOGP 7-2, methods 1064 and 1141).</summary>
/// <param name="velocities">The ground's, in their own frame.</param>
/// <param name="rates">What the points' frame adds to them.</param>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="years">From the source's epoch to the target's. It is negative back in time.</param>
internal readonly struct Drift<TVelocities>(
    TVelocities velocities,
    Displacement rates,
    Ellipsoid source,
    Ellipsoid target,
    double years
)
    where TVelocities : struct, IVelocities
{
    // With X1 the geocentric position at the earlier epoch and X2 that at the later:
    //   X2 = X1 + |years| V(X1)
    // The velocity always belongs to the earlier position, so going back is the exact inverse of going on. That is
    // solved by repetition. Over the years a move changes by less than a part in a thousand of the distance gone, so
    // the third round leaves nanometres.
    private const int RoundsBack = 3;

    private readonly GeocentricConversion _source = new(source);
    private readonly GeocentricConversion _target = new(target);
    private readonly bool _staysStill = years == 0 && source == target;

    [MethodImpl(Inline)]
    public PointStatus Forward<T>(ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> => Move(_source, _target, years, ref point, ref guard);

    [MethodImpl(Inline)]
    public PointStatus Inverse<T>(ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> => Move(_target, _source, -years, ref point, ref guard);

    [MethodImpl(HotLoop)]
    private PointStatus Move<T>(
        in GeocentricConversion from,
        in GeocentricConversion to,
        double span,
        ref Point<T> point,
        ref Guard<T> guard
    )
        where T : struct, ILane<T>
    {
        var start = point;
        var status = from.ToGeocentric(ref start, ref guard);
        var earlier = start;
        for (
            var left =
                _staysStill ? 0
                : span < 0 ? RoundsBack
                : 1;
            left > 0 && status == PointStatus.Ok;
            left--
        )
        {
            status = velocities.At(point, out var ground, ref guard);
            if (status == PointStatus.Ok)
            {
                var frame = rates.At(earlier.First, earlier.Second, earlier.Third);
                earlier = new(
                    T.Fma(ground.First + frame.First, span, start.First),
                    T.Fma(ground.Second + frame.Second, span, start.Second),
                    T.Fma(ground.Third + frame.Third, span, start.Third)
                );
                point = earlier;
                status = to.ToGeographic(ref point, ref guard, isRough: left > 1);
            }
        }

        return status;
    }
}
