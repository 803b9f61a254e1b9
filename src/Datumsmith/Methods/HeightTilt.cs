namespace Datumsmith.Methods;

/// <summary>An inclined plane over a grid, added to a height: a site calibration's vertical adjustment.</summary>
/// <param name="origin">The easting and northing where only the offset is added, in metres.</param>
/// <param name="offset">Metres.</param>
/// <param name="slope">Its rise eastwards and northwards, in parts per million.</param>
public readonly struct HeightTilt(ReadOnlySpan<double> origin, double offset, ReadOnlySpan<double> slope) : IMethod
{
    // H' = H + offset + slope east (E - E0) + slope north (N - N0)
    // The position does not change, so the inverse subtracts the same amount.
    private readonly double _east = origin[0];
    private readonly double _north = origin[1];
    private readonly double _eastSlope = slope[0] * 1e-6;
    private readonly double _northSlope = slope[1] * 1e-6;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        point.Third += Rise(point.First, point.Second);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        point.Third -= Rise(point.First, point.Second);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    private T Rise<T>(T east, T north)
        where T : struct, ILane<T> => T.Fma(east - _east, _eastSlope, T.Fma(north - _north, _northSlope, offset));
}
