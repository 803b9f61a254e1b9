namespace Datumsmith.Methods;

/// <summary>
/// Molodensky-Badekas sets of several sub-networks, interpolated by position as Featherstone 1997 proposes. Each set is
/// weighted by the inverse fourth power of the distance to its pivot (Shepard's method), which is smooth and exact at
/// the pivots.
/// </summary>
public readonly struct RegionalMolodenskyBadekas : IMethod, IShift
{
    // With x the geocentric position, and p_i and m_i(x) the pivot and the move of each set (Shepard 1968):
    //   x' = x + sum of w_i m_i(x) / sum of w_i, where w_i = 1 / |x - p_i|^4
    private const int RowLength = 10;
    private readonly GeocentricConversion _source;
    private readonly GeocentricConversion _target;
    private readonly RegionalSet[] _sets;

    /// <summary>
    /// Each row of <paramref name="sets"/> is a pivot and a translation in metres, a rotation in arc-seconds and a
    /// scale in ppm.
    /// </summary>
    public RegionalMolodenskyBadekas(
        Ellipsoid source,
        Ellipsoid target,
        RotationConvention convention,
        ReadOnlySpan<double> sets
    )
    {
        _source = new(source);
        _target = new(target);
        _sets = new RegionalSet[sets.Length / RowLength];
        for (var i = 0; i < _sets.Length; i++)
        {
            var row = sets.Slice(i * RowLength, RowLength);
            _sets[i] = new(
                new(row[0], row[1], row[2]),
                Displacement.Of(row[3..6], row[6..9], row[9], convention, row[..3])
            );
        }
    }

    /// <summary>Of a set whose pivot is this far away. One square metre keeps it finite at the pivot itself.</summary>
    [MethodImpl(Inline)]
    internal static T Weight<T>(in T x, in T y, in T z)
        where T : struct, ILane<T>
    {
        var distance2 = T.Fma(x, x, T.Fma(y, y, T.Fma(z, z, 1)));
        return 1 / (distance2 * distance2);
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Apply(in this, ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Invert(in this, ref point, point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IShift.ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
    {
        var moved = point;
        var status = _source.ToGeocentric(ref moved, ref guard);
        var (x, y, z) = moved;

        T sumX = 0;
        T sumY = 0;
        T sumZ = 0;
        T total = 0;
        foreach (var (pivot, move) in _sets)
        {
            var weight = Weight(x - pivot.First, y - pivot.Second, z - pivot.Third);
            var (dx, dy, dz) = move.At(x, y, z);
            sumX = T.Fma(dx, weight, sumX);
            sumY = T.Fma(dy, weight, sumY);
            sumZ = T.Fma(dz, weight, sumZ);
            total += weight;
        }

        moved = new(x + (sumX / total), y + (sumY / total), z + (sumZ / total));
        if (status == PointStatus.Ok)
        {
            status = _target.ToGeographic(ref moved, ref guard);
        }

        shift = new(moved.First - point.First, WrapDegrees(moved.Second - point.Second), moved.Third - point.Third);
        return status;
    }

    private readonly record struct RegionalSet(Point<double> Pivot, Displacement Move);
}
