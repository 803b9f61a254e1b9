using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// Latitude and longitude shifted by a bilinearly interpolated grid (IOGP 7-2, method 9615). Heights stay as they are.
/// </summary>
/// <param name="file">The surface.</param>
public readonly struct DistortionSurface(SurfaceFile file) : IMethod, IShift
{
    // phi' = phi + dphi(phi, lambda) and lambda' = lambda + dlambda(phi, lambda), with the shifts in arc-seconds, north
    // and east positive. Bilinear has the interpolation. Iteration finds the cell that holds the inverse, and
    // BilinearInverse its place there.
    static Traits IMethod.Traits => Traits.LooksUp | Traits.FarInverse | Traits.HasWindow;

    Surface IMethod.Surface => file.Shifts;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Apply(in this, ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) =>
        Iteration.Search(new ShiftTo<T>(file.Shifts, point), ref point, point, ref guard);

    // A point just inside the edge can have been shifted to just outside it.
    [MethodImpl(Inline)]
    PointStatus IMethod.InverseFar<T>(ref Point<T> point, ref Guard<T> guard)
    {
        if (!guard.Within(point.First, 90))
        {
            return PointStatus.LatitudeOutOfRange;
        }

        var guess = point;
        for (var lane = 0; lane < T.Count; lane++)
        {
            ref var latitude = ref ValueIn(ref guess.First, lane);
            ref var longitude = ref ValueIn(ref guess.Second, lane);
            (latitude, longitude) = file.Shifts.Nearest(latitude, longitude);
        }

        return Iteration.Search(new ShiftTo<T>(file.Shifts, point), ref point, guess, ref guard);
    }

    [MethodImpl(Inline)]
    PointStatus IShift.ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
    {
        var status = file.Shifts.Interpolate(new Bilinear<T>(), point.First, point.Second, out var seconds, ref guard);
        shift = InDegrees(seconds.First, seconds.Second);
        return status;
    }

    int IMethod.ApplyIn<TPath>(in SurfaceWindow window, in Block block, LaneWidth width)
    {
        var near = new DistortionWindow(this, window, isInverse: typeof(TPath) == typeof(Backwards));
        return Kernel<DistortionWindow, TPath>.Apply(ref near, block, width);
    }

    [MethodImpl(Inline)]
    internal static Point<T> InDegrees<T>(T northSeconds, T eastSeconds)
        where T : struct, ILane<T> => new(northSeconds * (1.0 / 3600), eastSeconds * (1.0 / 3600), 0);

    /// <summary>The shift that ends at a target, by the cell that holds a guess.</summary>
    private readonly struct ShiftTo<T>(Surface surface, Point<T> target) : IShift<T>
        where T : struct, ILane<T>
    {
        private readonly BilinearInverse<T> _lookUp = new(target.First, target.Second);

        [MethodImpl(Inline)]
        public PointStatus ShiftAt(in Point<T> point, out Point<T> shift, ref Guard<T> guard)
        {
            var status = surface.Interpolate(_lookUp, point.First, point.Second, out var seconds, ref guard);
            shift = InDegrees(seconds.First, seconds.Second);
            return status;
        }
    }
}
