namespace Datumsmith.Benchmarks;

/// <summary>
/// Some points, and the answers that every way of transforming them must give. Each timing is one run, for a caller
/// that takes the best of its rounds.
/// </summary>
internal sealed class Workload
{
    public const int Million = 1_000_000;
    private readonly int _count;
    private readonly double[][] _input;
    private readonly double[][] _expected;
    private readonly double[][] _columns;
    private readonly Report _report;
    private readonly string _name;
    private Proj _proj;

    /// <summary>
    /// The points are spread at random over the area. The answers are those of single calls.
    /// </summary>
    public Workload(Report report, string name, Route route, Area area, double epoch = double.NaN, int count = Million)
    {
        _count = count;
        _columns = [new double[count], new double[count], new double[count]];
        _report = report;
        _name = name;
        Route = route;
        var random = new Random(1);
        double[] Column(double least, double most) =>
            [.. Enumerable.Range(0, _count).Select(_ => double.Lerp(least, most, random.NextDouble()))];
        _input = [Column(area.South, area.North), Column(area.West, area.East), Column(0, 2000)];
        if (route.From.Horizontal is GridDefinition grid)
        {
            BatchCases.Catalog.FindRoute(grid.Parent, grid.Id).Transform(_input[0], _input[1], _input[2]);
        }

        _expected =
        [
            [.. _input[0]],
            [.. _input[1]],
            [.. _input[2]],
        ];
        for (var i = 0; i < _count; i++)
        {
            route.TryTransform(ref _expected[0][i], ref _expected[1][i], ref _expected[2][i], epoch);
        }

        // A biquadratic surface has hairline cracks, where its inverse fails.
        if (_expected[0].Count(double.IsNaN) > _count / 1000)
        {
            throw new InvalidOperationException($"{name}: the points are out of range.");
        }
    }

    public Route Route { get; }

    /// <summary>Nanoseconds a point, for work on columns in our order and in degrees, in place.</summary>
    public double Time(Action<double[], double[], double[]> work)
    {
        var time = TimeUnchecked(work);
        Check("Datumsmith", Miss(i => (_columns[0][i], _columns[1][i], _columns[2][i])), 0);
        return time;
    }

    /// <summary>The same for work with other results. The points may be changed first, which is not timed.</summary>
    public double TimeUnchecked(Action<double[], double[], double[]> work, Action<double[]> changeFirstColumn = null) =>
        NanosecondsEach(
            () =>
            {
                Fill(1, swap: false);
                changeFirstColumn?.Invoke(_columns[0]);
            },
            () => work(_columns[0], _columns[1], _columns[2])
        );

    /// <summary>The same for a million points, which are these over again. No cache holds them.</summary>
    public double TimeRepeated(Action<double[], double[], double[]> work, double[][] million) =>
        Timing.Once(
            () =>
            {
                for (var i = 0; i < 3 * Million; i += _count)
                {
                    _input[i / Million].CopyTo(million[i / Million], i % Million);
                }
            },
            () => work(million[0], million[1], million[2])
        );

    public double TimePoints<TFrom, TTo>(
        Func<double, double, double, TFrom> create,
        Action<TFrom[], TTo[]> work,
        Func<TTo, (double, double, double)> read
    )
    {
        var points = new TFrom[_count];
        var results = new TTo[_count];
        var time = NanosecondsEach(
            () =>
                Enumerable
                    .Range(0, _count)
                    .ToList()
                    .ForEach(i => points[i] = create(_input[0][i], _input[1][i], _input[2][i])),
            () => work(points, results)
        );
        Check("Datumsmith", Miss(i => read(results[i])), 0);
        return time;
    }

    /// <summary>
    /// A peer's work, longitude first, in its own unit of angle. Converting to and from that is not timed.
    /// </summary>
    public double TimePeer(string peer, double perDegree, double tolerance, Action<double[], double[], double[]> work)
    {
        var time = NanosecondsEach(
            () => Fill(Route.From.IsGeographic ? perDegree : 1, Route.From.IsGeographic),
            () => work(_columns[0], _columns[1], _columns[2])
        );
        var miss = Miss(
            i =>
                Route.To.IsGeographic
                    ? (_columns[1][i] / perDegree, _columns[0][i] / perDegree, _columns[2][i])
                    : (_columns[0][i], _columns[1][i], _columns[2][i]),
            heights: peer == "PROJ"
        );
        Check(peer, miss, tolerance);
        _report.Note($"- {_name}: {peer} agrees within {miss:G2} m.");
        return time;
    }

    /// <summary>The shortest pipeline that does the work, in radians, or NaN without PROJ.</summary>
    public double TimeProj(
        string steps,
        bool inverse = false,
        double tolerance = 1e-6,
        double epoch = 0,
        bool singly = false
    )
    {
        if (!Proj.IsInstalled)
        {
            return double.NaN;
        }

        // It is kept, since PROJ reads a grid's blocks as it first needs them.
        var proj = _proj ??= Proj.Create(
            steps.Contains("+step", StringComparison.Ordinal) ? $"+proj=pipeline +step {steps}" : steps
        );
        return TimePeer(
            "PROJ",
            Math.PI / 180,
            tolerance,
            (x, y, z) =>
            {
                for (var i = 0; singly && i < _count; i++)
                {
                    (x[i], y[i], z[i], _) = proj.Transform(x[i], y[i], z[i], inverse, epoch);
                }

                if (!singly)
                {
                    proj.Transform(x, y, z, inverse, epoch);
                }
            }
        );
    }

    private double NanosecondsEach(Action prepare, Action work) => Timing.Once(prepare, work) * Million / _count;

    private void Fill(double scale, bool swap)
    {
        for (var i = 0; i < _count; i++)
        {
            _columns[swap ? 1 : 0][i] = _input[0][i] * scale;
            _columns[swap ? 0 : 1][i] = _input[1][i] * scale;
            _columns[2][i] = _input[2][i];
        }
    }

    private double Miss(Func<int, (double First, double Second, double Third)> result, bool heights = true) =>
        Enumerable
            .Range(0, _count)
            .Where(i => !double.IsNaN(_expected[0][i]))
            .Select(i =>
                double.Hypot(
                    double.Hypot(result(i).First - _expected[0][i], result(i).Second - _expected[1][i])
                        * (Route.To.IsGeographic ? 111_700 : 1),
                    heights ? result(i).Third - _expected[2][i] : 0
                )
            )
            .Aggregate(Math.Max);

    private void Check(string who, double miss, double tolerance)
    {
        if (!(miss <= tolerance) && !double.IsPositiveInfinity(tolerance))
        {
            throw new InvalidOperationException($"{_name}: {who} is {miss} m from our single calls.");
        }
    }
}
