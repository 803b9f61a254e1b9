using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// Eastings and northings shifted by a biquadratically interpolated table on the first grid's plane, as the Czech
/// agency's correction from S-JTSK to S-JTSK/05 is. Heights stay as they are.
/// </summary>
/// <param name="file">The table.</param>
public readonly struct PlaneSurface(SurfaceFile file) : IMethod, IShift
{
    // E' = E + dE(E, N) + E0 and N' = N + dN(E, N) + N0, where E0 and N0 are the file's constants. Biquadratic has the
    // interpolation, and Iteration the inverse. Both work in degrees, so the plane is scaled down to such numbers.
    private const double Scale = Surface.PlaneMetresPerDegree;

    static Traits IMethod.Traits => Traits.LooksUp;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard)
    {
        var constant = file.PlaneShifts.Constant;
        if (!TryScale(point, out var place, ref guard))
        {
            return PointStatus.OffSurface;
        }

        var status = Iteration.Apply(in this, ref place, ref guard);
        point = new((place.Second * Scale) + constant.First, (place.First * Scale) + constant.Second, point.Third);
        return status;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        var constant = file.PlaneShifts.Constant;
        var shifted = new Point<T>(point.First - constant.First, point.Second - constant.Second, point.Third);
        if (!TryScale(shifted, out var place, ref guard))
        {
            return PointStatus.OffSurface;
        }

        var status = Iteration.Invert(in this, ref place, place, ref guard);
        point = new(place.Second * Scale, place.First * Scale, point.Third);
        return status;
    }

    [MethodImpl(Inline)]
    PointStatus IShift.ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
    {
        var status = file.PlaneShifts.Interpolate(
            new Biquadratic<T>(),
            point.First,
            point.Second,
            out var metres,
            ref guard
        );
        shift = new(metres.Second * (1 / Scale), metres.First * (1 / Scale), 0);
        return status;
    }

    /// <summary>An easting beyond 180 of these degrees would be wrapped round, as a longitude is.</summary>
    [MethodImpl(Inline)]
    private static bool TryScale<T>(Point<T> point, out Point<T> place, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        place = new(point.Second * (1 / Scale), point.First * (1 / Scale), 0);
        return guard.Within(T.Abs(place.First) + T.Abs(place.Second), 90);
    }
}
