namespace Datumsmith.Methods;

/// <summary>A height in another unit, or as a depth (IOGP 7-2, methods 1069 and 1068).</summary>
/// <param name="factor">What the height is multiplied by. It is negative between a height and a depth.</param>
public readonly struct HeightScale(double factor) : IMethod
{
    // H' = factor H, whatever kind of position the height goes with.

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        point.Third *= factor;
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        point.Third /= factor;
        return PointStatus.Ok;
    }
}
