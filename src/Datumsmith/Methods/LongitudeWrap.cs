namespace Datumsmith.Methods;

/// <summary>Puts longitudes within half a turn of a meridian: from 0 to 360, if that is 180.</summary>
/// <param name="centralMeridian">Degrees.</param>
public readonly struct LongitudeWrap(double centralMeridian) : IMethod
{
    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Wrap(ref point, ref guard, centralMeridian);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => Wrap(ref point, ref guard, middle: 0);

    [MethodImpl(Inline)]
    private static PointStatus Wrap<T>(ref Point<T> point, ref Guard<T> guard, double middle)
        where T : struct, ILane<T>
    {
        // Only whole turns are taken off, so a longitude that is in range keeps its bits.
        point.Second = T.Fma(T.Round((point.Second - middle) / 360), -360, point.Second);
        return guard.Within(point.First, 90) ? PointStatus.Ok : PointStatus.LatitudeOutOfRange;
    }
}
