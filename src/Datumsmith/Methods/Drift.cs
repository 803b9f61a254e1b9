namespace Datumsmith.Methods;

/// <summary>
/// Moves a point from its own epoch to a fixed one, by a steady velocity (IOGP 7-2, methods 1064 and 1141). The inverse
/// leads from there to the point's epoch.
/// </summary>
/// <param name="velocities">The ground's, in their own frame.</param>
/// <param name="rates">What the points' frame adds to them.</param>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="toEpoch">The decimal year of the target.</param>
internal readonly partial struct Drift<TVelocities>(
    TVelocities velocities,
    Displacement rates,
    Ellipsoid source,
    Ellipsoid target,
    double toEpoch
) : ITimedFormula
    where TVelocities : struct, IVelocities
{
    // With X1 the geocentric position at the earlier epoch and X2 that at the later:
    //   X2 = X1 + |years| V(X1)
    // The velocity always belongs to the earlier position, so going back is the exact inverse of going on. That is
    // solved by repetition. Over the years a move changes by less than a part in a thousand of the distance gone, so
    // the third round leaves nanometres.
    private const int RoundsBack = 3;

    private readonly TVelocities _velocities = velocities;
    private readonly Displacement _rates = rates;
    private readonly bool _isOneEllipsoid = source == target;
    private readonly SmallMove _small = new(source, source);
    private readonly GeocentricConversion _source = new(source);
    private readonly GeocentricConversion _target = new(target);

    [MethodImpl(HotLoop)]
    public PointStatus Apply<TDirection, T>(ref Point<T> point, in T epoch, ref Guard<T> guard)
        where TDirection : struct
        where T : struct, ILane<T>
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var years = YearsFrom<TDirection, T>(epoch);
        var moving = guard.Accepted & (_isOneEllipsoid ? T.Outside(years, 0) : Guard<T>.AllLanes);
        var back = GoingBack(years);
        var status = Move<TDirection, T>(ref point, years, moving & ~back, rounds: 1, ref guard);
        return status == PointStatus.Ok
            ? Move<TDirection, T>(ref point, years, moving & back, RoundsBack, ref guard)
            : status;
    }

    [MethodImpl(Inline)]
    private static int GoingBack<T>(T years)
        where T : struct, ILane<T> => T.Outside(T.Lesser(years, 0), 0);

    [MethodImpl(Inline)]
    private static Point<T> Sum<T>(Point<T> a, Point<T> b)
        where T : struct, ILane<T> => new(a.First + b.First, a.Second + b.Second, a.Third + b.Third);

    /// <summary>They are negative back in time.</summary>
    [MethodImpl(Inline)]
    private T YearsFrom<TDirection, T>(T epoch)
        where TDirection : struct
        where T : struct, ILane<T> => typeof(TDirection) == typeof(Forwards) ? toEpoch - epoch : epoch - toEpoch;

    /// <summary>Moves some lanes, and leaves the others as they are.</summary>
    [MethodImpl(HotLoop)]
    private PointStatus Move<TDirection, T>(ref Point<T> point, in T years, int lanes, int rounds, ref Guard<T> guard)
        where TDirection : struct
        where T : struct, ILane<T>
    {
        if (lanes == 0)
        {
            return PointStatus.Ok;
        }

        var (from, to) = typeof(TDirection) == typeof(Forwards) ? (_source, _target) : (_target, _source);
        var own = new Guard<T> { Refused = Guard<T>.AllLanes & ~lanes };
        var place = point;
        var start = point;
        var status = from.ToGeocentricApart(ref start, ref own);
        var earlier = start;
        for (var left = rounds; left > 0 && status == PointStatus.Ok; left--)
        {
            status = GeocentricVelocity(place, out var ground, ref own);
            if (status == PointStatus.Ok)
            {
                var (x, y, z) = Sum(ground, _rates.At(earlier.First, earlier.Second, earlier.Third));
                earlier = new(
                    T.Fma(x, years, start.First),
                    T.Fma(y, years, start.Second),
                    T.Fma(z, years, start.Third)
                );
                place = earlier;
                status = to.ToGeographic(ref place, ref own, isRough: left > 1);
            }
        }

        SetLanes(ref point, lanes, place);
        return guard.Refuse(status == PointStatus.Ok ? lanes & own.Refused : lanes) ? PointStatus.Ok : status;
    }

    [MethodImpl(HotLoop)]
    private PointStatus GeocentricVelocity<T>(in Point<T> place, out Point<T> velocity, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        var status = _velocities.At(place, out velocity, ref guard);
        if (TVelocities.AreLocal)
        {
            velocity = LocalAxes<T>.At(place).ToGeocentric(velocity);
        }

        return status;
    }
}
