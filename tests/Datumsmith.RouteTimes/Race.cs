using System.Diagnostics;

namespace Datumsmith.RouteTimes;

/// <summary>One route's million points, and the best time so far of each way to transform them.</summary>
internal sealed class Race : IDisposable
{
    private const int Count = 1_000_000;

    /// <summary>PROJ's time does not depend on the cache, so it gets fewer points.</summary>
    private const int CountForProj = 50_000;

    private readonly RealRoute _real;
    private readonly Route _route;
    private readonly Proj _proj;
    private readonly double[] _epochs = [];
    private readonly double[][] _given;
    private readonly double[][] _expected;

    // All races take turns with these.
    private static readonly double[][] Columns = [new double[Count], new double[Count], new double[Count]];
    private static readonly double[] Interleaved = new double[3 * Count];

    public Race(RealRoute real)
    {
        _real = real;
        _route = real.Route;
        _proj = Proj.IsInstalled ? Proj.Create($"+proj=pipeline +step {real.ProjSteps}") : null;

        const double HalfSide = 15.0 / 111;
        var random = new Random(1);
        double[] Column(double middle, double reach) =>
            [.. Enumerable.Range(0, Count).Select(_ => middle + (reach * ((2 * random.NextDouble()) - 1)))];
        _given =
        [
            Column(real.Latitude, HalfSide),
            Column(real.Longitude, HalfSide / Math.Cos(double.DegreesToRadians(real.Latitude))),
            Column(100, 100),
        ];
        if (_route.From.Horizontal is GridDefinition grid)
        {
            Catalog.BuiltIn.FindRoute(grid.Parent, grid.Id).Transform(_given[0], _given[1], _given[2]);
        }

        _epochs = real.HasEpochForEachPoint ? Column(2024, 2) : [];
        _expected = Array.ConvertAll(_given, column => column[..CountForProj]);
        for (var i = 0; i < CountForProj; i++)
        {
            var epoch = real.HasEpochForEachPoint ? _epochs[i] : double.NaN;
            (_expected[0][i], _expected[1][i], _expected[2][i]) = _route.Transform(
                _given[0][i],
                _given[1][i],
                _given[2][i],
                epoch
            );
        }
    }

    /// <summary>Nanoseconds a point: in columns, interleaved, on all cores, and in PROJ.</summary>
    public double[] Best { get; } = [double.MaxValue, double.MaxValue, double.MaxValue, double.MaxValue];

    public void TakeTurn()
    {
        var (first, second, third) = (Columns[0], Columns[1], Columns[2]);
        var ownEpochs = _real.HasEpochForEachPoint;
        double[] times =
        [
            InColumns(() =>
                ownEpochs
                    ? _route.TransformInto(first, second, third, first, second, third, _epochs)
                    : _route.Transform(first, second, third)
            ),
            InOneArray(),
            InColumns(() =>
                ownEpochs
                    ? _route.TransformParallel(first, second, third, _epochs)
                    : _route.TransformParallel(first, second, third)
            ),
            _proj is null ? double.NaN : InProj(),
        ];
        for (var i = 0; i < times.Length; i++)
        {
            Best[i] = Math.Min(Best[i], times[i]);
        }
    }

    public void Dispose() => _proj?.Dispose();

    private static double Time(int count, Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / count;
    }

    private double InColumns(Func<BatchResult> transform)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            _given[axis].CopyTo(Columns[axis], 0);
        }

        var time = Time(Count, () => transform());
        Check("A batch of columns", (axis, i) => Columns[axis][i], tolerance: 0);
        return time;
    }

    private double InOneArray()
    {
        for (var axis = 0; axis < 3; axis++)
        {
            var (column, place) = (_given[axis], AsXyz(axis, _route.From));
            for (var i = 0; i < Count; i++)
            {
                Interleaved[(3 * i) + place] = column[i];
            }
        }

        var time = Time(Count, () => _route.TransformInterleaved(Interleaved, Interleaved, ArrayLayout.XYZ, _epochs));
        Check("An interleaved batch", (axis, i) => Interleaved[(3 * i) + AsXyz(axis, _route.To)], tolerance: 0);
        return time;
    }

    private double InProj()
    {
        static double PerDegree(int axis, ReferenceSystem system) =>
            system.IsGeographic && axis < 2 ? Math.PI / 180 : 1;

        var xyz = new double[3][];
        for (var axis = 0; axis < 3; axis++)
        {
            var scale = PerDegree(axis, _route.From);
            xyz[AsXyz(axis, _route.From)] = Array.ConvertAll(_given[axis][..CountForProj], value => value * scale);
        }

        var epochs = _real.HasEpochForEachPoint ? _epochs[..CountForProj] : [RealRoute.Epoch];
        var time = Time(CountForProj, () => _proj.Transform(xyz[0], xyz[1], xyz[2], epochs));
        Check("PROJ", (axis, i) => xyz[AsXyz(axis, _route.To)][i] / PerDegree(axis, _route.To), _real.Agreement);
        return time;
    }

    /// <summary>The place of one of our columns among X, Y and Z, where the longitude comes first.</summary>
    private static int AsXyz(int axis, ReferenceSystem system) => system.IsGeographic && axis < 2 ? 1 - axis : axis;

    private void Check(string who, Func<int, int, double> result, double tolerance)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            var metres = _route.To.IsGeographic && axis < 2 ? 111_700 : 1;
            for (var i = 0; i < CountForProj; i++)
            {
                var miss = Math.Abs(result(axis, i) - _expected[axis][i]) * metres;
                if (!(miss <= tolerance))
                {
                    throw new InvalidOperationException($"{_real.Name}: {who} is {miss} m from our single call.");
                }
            }
        }
    }
}
