using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// A height corrected by a bilinearly interpolated surface: H = h - N for a geoid (IOGP 7-2, method 9665), or plus the
/// value of a relationship grid between two vertical datums (method 1084).
/// </summary>
/// <param name="file">The surface.</param>
/// <param name="subtract">True for a geoid.</param>
public readonly struct HeightSurface(SurfaceFile file, bool subtract) : IMethod
{
    // h is the ellipsoidal height, H a gravity-related one, and N the geoid's height above the ellipsoid.
    // A geoid:              H = h - N(phi, lambda)
    // A relationship grid:  H' = H + value(phi, lambda)
    private readonly double _sign = subtract ? -1 : 1;

    static Traits IMethod.Traits => Traits.LooksUp | Traits.HasWindow;

    Surface IMethod.Surface => file.Heights;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, _sign);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) => Raise(ref point, ref guard, -_sign);

    int IMethod.ApplyIn<TPath>(in SurfaceWindow window, in Block block, LaneWidth width)
    {
        // The inverse is the same with the other sign.
        var near = new InWindow(new(file, subtract == (typeof(TPath) == typeof(Forwards))), window);
        return Kernel<InWindow, Forwards>.Apply(ref near, block, width);
    }

    [MethodImpl(Inline)]
    private PointStatus Raise<T>(ref Point<T> point, ref Guard<T> guard, double sign)
        where T : struct, ILane<T>
    {
        var status = file.Heights.Interpolate(new Bilinear<T>(), point.First, point.Second, out var values, ref guard);
        point.Third = T.Fma(values.First, sign, point.Third);
        return status;
    }

    private readonly struct InWindow(HeightSurface whole, SurfaceWindow window) : IMethod
    {
        private readonly HeightSurface _whole = whole;
        private readonly SurfaceWindow _window = window;

        static Traits IMethod.Traits => Traits.ForwardInHalves | Traits.FallsBack;

        [MethodImpl(Inline)]
        PointStatus IMethod.BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
        {
            _window.FindCells(point, ref halfway, ref guard);
            return PointStatus.Ok;
        }

        [MethodImpl(Inline)]
        PointStatus IMethod.FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
        {
            var (up, right) = halfway;
            _window.Lattice.ReadCells(halfway.Indexes, out var cell);
            point.Third = T.Fma(Cell.At(cell, up, right), _whole._sign, point.Third);
            return PointStatus.Ok;
        }

        void IMethod.FallBack<TPath>(in Block block, LaneWidth width) =>
            Kernel<HeightSurface, TPath>.Apply(ref Unsafe.AsRef(in _whole), block, width);
    }
}
