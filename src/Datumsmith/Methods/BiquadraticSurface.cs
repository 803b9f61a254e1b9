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
    // Biquadratic has the interpolation, and Iteration the inverse.

    static Traits IMethod.Traits => Traits.LooksUp;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Apply(in this, ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) =>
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
        shift = new(seconds.First * (1.0 / 3600), seconds.Second * (1.0 / 3600), 0);
        if (withHeights && status == PointStatus.Ok)
        {
            status = file.HeightShifts.Interpolate(
                new Biquadratic<T>(),
                point.First,
                point.Second,
                out var metres,
                ref guard
            );
            shift.Third = metres.First;
        }

        return status;
    }
}
