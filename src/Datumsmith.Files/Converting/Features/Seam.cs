using Datumsmith.Declarations;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Keeps lines whole where the target's coordinates start again: at 180 degrees, and at the edge of a cylindrical map.
/// A line that crosses there runs on past the edge, and so stays the size that it was.
/// </summary>
internal sealed class Seam
{
    /// <summary>Only a step this long on a grid can be a jump from one edge of the world to the other.</summary>
    private const double LongStepMetres = 10_000_000;

    private readonly Converter _converter;
    private readonly ReferenceSystem _from;
    private readonly ReferenceSystem _to;
    private readonly double _longSourceStep;
    private readonly double _longTargetStep;
    private readonly Lazy<World?> _world;

    public Seam(Converter converter)
    {
        _converter = converter;
        _from = converter.From.Zones[0];
        _to = converter.To.Zones[0];
        _longSourceStep = _from.Horizontal is GridDefinition source
            ? LongStepMetres / source.MetresPerUnit
            : converter.SourceAxes.Turn / 2;
        _longTargetStep = _to.Horizontal is GridDefinition target ? LongStepMetres / target.MetresPerUnit : 180;
        _world = new(FindWorld);
    }

    /// <summary>
    /// Moves results by whole turns. False if a line is torn, and the target has no way to hold it whole.
    /// </summary>
    /// <param name="feature">Whose they are.</param>
    /// <param name="leaves">Its points and lines, still in the source system.</param>
    /// <param name="points">The results of their vertices, in order.</param>
    public bool TryMend(Feature feature, ReadOnlySpan<Shape> leaves, Span<FilePoint> points)
    {
        if (_to.IsGeocentric)
        {
            return true;
        }

        var isWhole = true;
        Interval? overhang = null;
        var rest = points;
        foreach (var leaf in leaves)
        {
            var line = rest[..leaf.Vertices.Length];
            rest = rest[line.Length..];
            if (leaf.Kind == ShapeKind.Point)
            {
                continue;
            }

            if (_from.IsGeographic && _to.IsGeographic)
            {
                KeepTurns(leaf.Vertices, line);
            }
            else if (MayCross(leaf.Vertices, line))
            {
                isWhole &= _world.Value is not null || !IsTorn(feature, leaf, line);
                var span = _world.Value is { } world ? Unwrap(feature, leaf, line, world) : null;
                overhang ??= span;
            }
        }

        if (overhang is { } outer)
        {
            BringHolesAlong(leaves, points, outer, _world.Value!);
        }

        return isWhole;
    }

    /// <summary>From degrees to degrees, each longitude is written as the file had it: 180.5 or -179.5.</summary>
    public void KeepTurns(ReadOnlySpan<Vertex> source, Span<FilePoint> line)
    {
        if (!_from.IsGeographic || !_to.IsGeographic)
        {
            return;
        }

        var meridians =
            ((DatumDefinition)_from.Horizontal).PrimeMeridian - ((DatumDefinition)_to.Horizontal).PrimeMeridian;
        var degreesPerUnit = 360 / _converter.SourceAxes.Turn;
        for (var i = 0; i < line.Length; i++)
        {
            var before = (source[i].X * degreesPerUnit) + meridians;
            line[i].Second += 360 * Math.Round((before - line[i].Second) / 360);
        }
    }

    /// <summary>Whether a line has a step so long that it may need more mending than its turns.</summary>
    public bool MayCross(ReadOnlySpan<Vertex> source, Span<FilePoint> line)
    {
        for (var i = 1; i < line.Length; i++)
        {
            if (IsLongStep(source, line, i))
            {
                return !_from.IsGeographic || !_to.IsGeographic;
            }
        }

        return false;
    }

    private ref double East(ref FilePoint point) => ref _to.IsGeographic ? ref point.Second : ref point.First;

    private bool IsLongStep(ReadOnlySpan<Vertex> source, Span<FilePoint> line, int i) =>
        Math.Abs(East(ref line[i]) - East(ref line[i - 1])) > _longTargetStep
        || Math.Abs(source[i].X - source[i - 1].X) > _longSourceStep;

    /// <summary>
    /// How far east each third of the edge before a vertex goes. The way round is that of the edge as the source draws
    /// it.
    /// </summary>
    private double[] Thirds(Feature feature, Shape leaf, Span<FilePoint> line, int i)
    {
        var start = leaf.Vertices[i - 1];
        var end = leaf.Vertices[i];
        var batch = new PointBatch();
        foreach (var share in new[] { 1 / 3.0, 2 / 3.0 })
        {
            ref var point = ref batch.AddBlank();
            _converter.Read(
                start with
                {
                    X = double.Lerp(start.X, end.X, share),
                    Y = double.Lerp(start.Y, end.Y, share),
                },
                ref point
            );
            point.ZoneLabel = feature.ZoneLabel;
            point.Epoch = feature.Epoch;
        }

        _converter.Convert(batch, new());
        double[] easts =
        [
            East(ref line[i - 1]),
            East(ref batch.Points[0]),
            East(ref batch.Points[1]),
            East(ref line[i]),
        ];
        return batch.Points is [{ Problem: null }, { Problem: null }]
            ? [easts[1] - easts[0], easts[2] - easts[1], easts[3] - easts[2]]
            : [easts[3] - easts[0]];
    }

    /// <summary>A true edge shares its length among its thirds. A jump is all in one.</summary>
    private bool IsTorn(Feature feature, Shape leaf, Span<FilePoint> line)
    {
        for (var i = 1; i < line.Length; i++)
        {
            var step = Math.Abs(East(ref line[i]) - East(ref line[i - 1]));
            if (step > _longTargetStep && Thirds(feature, leaf, line, i).Max(Math.Abs) > 0.9 * step)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns what the line then spans, if it runs past the edge.</summary>
    private Interval? Unwrap(Feature feature, Shape leaf, Span<FilePoint> line, World world)
    {
        var turns = new double[line.Length];
        for (var i = 1; i < line.Length; i++)
        {
            var thirds = IsLongStep(leaf.Vertices, line, i) ? Thirds(feature, leaf, line, i) : [];
            turns[i] = turns[i - 1] - thirds.Sum(step => Math.Round(step / world.Width));
        }

        // A ring around a pole gains a turn, and cannot both be unwrapped and stay closed.
        if (leaf.IsClosed && turns[^1] != 0)
        {
            return null;
        }

        for (var i = 0; i < line.Length; i++)
        {
            East(ref line[i]) += turns[i] * world.Width;
        }

        // The line's middle goes on the map. One that straddles the edge evenly hangs over in the east.
        const double Tolerance = 1e-6;
        var span = SpanOf(line);
        Shift(line, -world.Width * Math.Round(((span.Middle - world.Middle) / world.Width) - Tolerance));
        span = SpanOf(line);
        var reach = Math.Max(span.East - world.Middle, world.Middle - span.West) / world.Width;
        return reach > 0.5 + Tolerance ? span : null;
    }

    private void BringHolesAlong(ReadOnlySpan<Shape> leaves, Span<FilePoint> points, Interval outer, World world)
    {
        foreach (var leaf in leaves)
        {
            var line = points[..leaf.Vertices.Length];
            points = points[line.Length..];
            var middle = SpanOf(line).Middle;
            var shift = world.Width * Math.Round((outer.Middle - middle) / world.Width);
            if (middle + shift >= outer.West && middle + shift <= outer.East)
            {
                Shift(line, shift);
            }
        }
    }

    private Interval SpanOf(Span<FilePoint> line)
    {
        var span = new Interval(double.PositiveInfinity, double.NegativeInfinity);
        foreach (ref var point in line)
        {
            span = new(Math.Min(span.West, East(ref point)), Math.Max(span.East, East(ref point)));
        }

        return span;
    }

    private void Shift(Span<FilePoint> line, double distance)
    {
        foreach (ref var point in line)
        {
            East(ref point) += distance;
        }
    }

    /// <summary>
    /// A map repeats itself if a degree of longitude is equally long at two latitudes, and runs due east.
    /// </summary>
    private World? FindWorld()
    {
        if (_to.Horizontal is not GridDefinition grid)
        {
            return new(Middle: 0, Width: 360);
        }

        if (
            grid is not { Steps: [var projection], Parent: { } datum }
            || !projection.Has(ProjectionKeys.CentralMeridian)
        )
        {
            return null;
        }

        var meridian = projection.Number(ProjectionKeys.CentralMeridian);
        double[] first = [0, 0, 40, 40];
        double[] second = [meridian, meridian + 90, meridian, meridian + 90];
        _converter
            .Catalog.FindRoute(
                new ReferenceSystem((SystemDefinition)_converter.Catalog.FindDefinition(datum)!),
                new ReferenceSystem(grid)
            )
            .Transform(first, second);

        const double Millimetre = 0.001;
        var isCylinder = Math.Abs(first[1] - first[3]) < Millimetre && Math.Abs(second[2] - second[3]) < Millimetre;
        return isCylinder ? new(first[0], 4 * Math.Abs(first[1] - first[0])) : null;
    }

    /// <summary>The whole world from west to east, in the target's coordinates.</summary>
    private sealed record World(double Middle, double Width);

    private readonly record struct Interval(double West, double East)
    {
        public double Middle => (West + East) / 2;
    }
}
