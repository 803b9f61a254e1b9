namespace Datumsmith.Methods;

/// <summary>A constant added to a height (IOGP 7-2, method 9616).</summary>
/// <param name="offset">Metres.</param>
public readonly struct HeightOffset(double offset) : IMethod
{
    // H' = H + the offset. H is gravity-related, or is ellipsoidal where the geoid is taken as level.
    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, offset);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, -offset);

    [MethodImpl(Inline)]
    private static PointStatus Raise<T>(ref Point<T> point, ref Guard<T> guard, double metres)
        where T : struct, ILane<T>
    {
        point.Third += metres;
        return guard.Within(point.First, 90) ? PointStatus.Ok : PointStatus.LatitudeOutOfRange;
    }
}
