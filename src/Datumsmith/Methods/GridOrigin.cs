namespace Datumsmith.Methods;

/// <summary>A projection's central meridian and false origin.</summary>
internal readonly struct GridOrigin(double centralMeridian, double falseEasting, double falseNorthing)
{
    /// <summary>How far past the edge of a map a rounded coordinate may lie, in metres.</summary>
    public const double EdgeRounding = 0.01;

    /// <summary>A point's degrees east of the central meridian, from -180 to 180.</summary>
    [MethodImpl(Inline)]
    public T FromMeridian<T>(in Point<T> point)
        where T : struct, ILane<T> => WrapDegrees(point.Second - centralMeridian);

    /// <summary>Makes the point the one that lies x metres east and y north of the origin.</summary>
    [MethodImpl(Inline)]
    public void Place<T>(ref Point<T> point, T x, T y)
        where T : struct, ILane<T>
    {
        point.First = x + falseEasting;
        point.Second = y + falseNorthing;
    }

    /// <summary>A grid point's metres east and north of the origin.</summary>
    [MethodImpl(Inline)]
    public void Offset<T>(in Point<T> point, out T x, out T y)
        where T : struct, ILane<T>
    {
        x = point.First - falseEasting;
        y = point.Second - falseNorthing;
    }

    /// <summary>Makes the point the one at a latitude, and some degrees east of the central meridian.</summary>
    [MethodImpl(Inline)]
    public void Locate<T>(ref Point<T> point, T latitude, T fromMeridian)
        where T : struct, ILane<T>
    {
        // A rounded point on the map's edge stays on its own side of the antimeridian.
        if (T.Outside(fromMeridian, 180) != 0)
        {
            fromMeridian = T.IfLess(
                T.Abs(T.Abs(fromMeridian) - (180 + 5e-8)),
                5e-8,
                T.FlipSign(180, fromMeridian),
                fromMeridian
            );
        }

        point.First = latitude;
        point.Second = WrapDegrees(fromMeridian + centralMeridian);
    }

    /// <summary>The same, some metres along a parallel that is evenly divided and ends at the map's edge.</summary>
    [MethodImpl(Inline)]
    public PointStatus LocateOnParallel<T>(
        ref Point<T> point,
        ref Guard<T> guard,
        T latitude,
        T along,
        T metresPerDegree
    )
        where T : struct, ILane<T>
    {
        // A pole may be a point, whose parallel has no length.
        Locate(ref point, latitude, Clamp(along / (metresPerDegree + 1e-300), 180));
        return guard.Within(along, T.Fma(metresPerDegree, 180, EdgeRounding))
            ? PointStatus.Ok
            : PointStatus.OutsideDomain;
    }

    /// <summary>The same on a cylinder, whose map carries on for half a turn past each edge.</summary>
    [MethodImpl(Inline)]
    public PointStatus LocateOnCylinder<T>(ref Point<T> point, ref Guard<T> guard, T latitude, T fromMeridian)
        where T : struct, ILane<T>
    {
        Locate(ref point, latitude, fromMeridian);
        return guard.Within(fromMeridian, 360) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }
}
