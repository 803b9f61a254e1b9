using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>A <see cref="DistortionSurface"/> in one window, where the inverse too reads a single cell.</summary>
internal readonly struct DistortionWindow : IMethod
{
    // An inverse must lie this many degrees inside its cell. The whole surface's search then ends on the same cell.
    private const double InsideCell = 10 * Iteration.LastChange;

    private readonly DistortionSurface _whole;
    private readonly SurfaceWindow _window;

    // The inverse is sought in the cell that the window's own place suggests. These are that shift, in cells.
    private readonly double _guessedRows;
    private readonly double _guessedColumns;
    private readonly double _upReach;
    private readonly double _rightReach;

    public DistortionWindow(DistortionSurface whole, in SurfaceWindow window, bool isInverse)
    {
        _whole = whole;
        _window = window;
        if (!isInverse)
        {
            return;
        }

        var lattice = window.Lattice;
        var (north, east) = lattice.NodeNear(window.Place);
        _guessedRows = double.IsFinite(north) ? north * lattice.RowsPerSecond : 0;
        _guessedColumns = double.IsFinite(east) ? east * lattice.ColumnsPerSecond : 0;
        _upReach = 0.5 - (InsideCell / lattice.Shape.LatitudeStep);
        _rightReach = 0.5 - (InsideCell / lattice.Shape.LongitudeStep);

        // An inverse that is accepted is within a cell of the guess. It must be in the window, with room for a search.
        _window = window.Inset(
            (1 + (2 * Math.Abs(_guessedRows))) * lattice.Shape.LatitudeStep,
            (1 + (2 * Math.Abs(_guessedColumns))) * lattice.Shape.LongitudeStep
        );
    }

    static Traits IMethod.Traits => Traits.InHalves | Traits.FallsBack;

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
        _window.Lattice.ReadCells(halfway.Indexes, out var north, out var east);
        var shift = DistortionSurface.InDegrees(Cell.At(north, up, right), Cell.At(east, up, right));
        return Iteration.Add(ref point, shift, ref guard);
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
    {
        guard.Refuse(_window.Outside(point));
        _window.Lattice.Count(point.First, point.Second, out var row, out var column);
        var south = WholeBelow(row - _guessedRows);
        var west = WholeBelow(column - _guessedColumns);
        halfway.Keep(_window.Lattice.IndexOf(south, west), row - south, column - west);
        return PointStatus.Ok;
    }

    [MethodImpl(Inline)]
    PointStatus IMethod.FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
    {
        var (up, right) = halfway;
        var lattice = _window.Lattice;
        guard.Refuse(BilinearInverse<T>.Solve(lattice, halfway.Indexes, up, right, out var seconds));
        guard.Within(T.Fma(seconds.First, lattice.RowsPerSecond, 0.5 - up), _upReach);
        guard.Within(T.Fma(seconds.Second, lattice.ColumnsPerSecond, 0.5 - right), _rightReach);

        var shift = DistortionSurface.InDegrees(seconds.First, seconds.Second);
        return Iteration.Arrive(
            ref point,
            new(point.First - shift.First, point.Second - shift.Second, point.Third),
            ref guard
        );
    }

    void IMethod.FallBack<TPath>(in Block block, LaneWidth width) =>
        Kernel<DistortionSurface, TPath>.Apply(ref Unsafe.AsRef(in _whole), block, width);
}
