using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// A geocentric translation that is interpolated in a surface, as France's is (IOGP 7-2, method 1087).
/// </summary>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="file">The surface, which is indexed by latitude and longitude on the target datum.</param>
public readonly struct TranslationSurface(Ellipsoid source, Ellipsoid target, SurfaceFile file) : IMethod
{
    // X' = X + t(phi', lambda'), where X and X' are geocentric, and phi' and lambda' are those of X'.
    // Forwards that is solved by repetition. A translation changes by less than a part in a thousand of the distance
    // gone, so the third round leaves under a micrometre.
    private const int Rounds = 3;

    private readonly GeocentricConversion _source = new(source);
    private readonly GeocentricConversion _target = new(target);

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        var start = point;
        var status = _source.ToGeocentric(ref start, ref guard);
        for (var round = 0; round < Rounds && status == PointStatus.Ok; round++)
        {
            status = TranslationAt(point, out var move, ref guard);
            if (status == PointStatus.Ok)
            {
                point = new(start.First + move.First, start.Second + move.Second, start.Third + move.Third);
                status = _target.ToGeographic(ref point, ref guard, isRough: round == 0);
            }
        }

        return status;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        var status = TranslationAt(point, out var move, ref guard);
        if (status != PointStatus.Ok)
        {
            return status;
        }

        _target.ToGeocentric(ref point, ref guard);
        point = new(point.First - move.First, point.Second - move.Second, point.Third - move.Third);
        return _source.ToGeographic(ref point, ref guard);
    }

    [MethodImpl(Inline)]
    private PointStatus TranslationAt<T>(Point<T> place, out Point<T> move, ref Guard<T> guard)
        where T : struct, ILane<T> =>
        file.Open(SurfaceKind.Translations)
            .Interpolate(new Bilinear<T>(), place.First, place.Second, out move, ref guard);
}
