using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// Latitude and longitude shifted by a biquadratically interpolated grid, as NADCON 5 has it (IOGP 7-2, methods 1074
/// and 1075).
/// </summary>
/// <param name="file">The surface.</param>
/// <param name="withHeights">Whether it shifts ellipsoidal heights too.</param>
public readonly struct BiquadraticSurface(SurfaceFile file, bool withHeights) : IMethod, IShift
{
    // Biquadratic has the interpolation. The inverse is first sought among the nodes around the shifted point, and
    // otherwise by Iteration.

    static Traits IMethod.Traits => Traits.LooksUp | Traits.FarInverse;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Apply(in this, ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard)
    {
        // Among several lattices, the shift might start in another.
        if (file.Shifts.InTurn.Length > 1)
        {
            return PointStatus.OffSurface;
        }

        var status = file.Shifts.Interpolate(
            new BiquadraticInverse<T>(),
            point.First,
            point.Second,
            out var seconds,
            ref guard
        );
        var shift = DistortionSurface.InDegrees(seconds.First, seconds.Second);
        Point<T> start = new(point.First - shift.First, point.Second - shift.Second, point.Third);
        if (withHeights && status == PointStatus.Ok)
        {
            status = RiseAt(start, out var rise, ref guard);
            start.Third -= rise;
        }

        return status == PointStatus.Ok ? Iteration.Arrive(ref point, start, ref guard) : status;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.InverseFar<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Invert(in this, ref point, point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IShift.ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
    {
        var status = file.Shifts.Interpolate(
            new Biquadratic<T>(),
            point.First,
            point.Second,
            out var seconds,
            ref guard
        );
        shift = DistortionSurface.InDegrees(seconds.First, seconds.Second);
        return withHeights && status == PointStatus.Ok ? RiseAt(point, out shift.Third, ref guard) : status;
    }

    [MethodImpl(HotLoop)]
    private PointStatus RiseAt<T>(in Point<T> point, out T rise, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        var status = file.HeightShifts.Interpolate(
            new Biquadratic<T>(),
            point.First,
            point.Second,
            out var metres,
            ref guard
        );
        rise = metres.First;
        return status;
    }
}
