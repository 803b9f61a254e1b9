using System.Numerics;
using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Converting;

/// <summary>A point of a drawing has no result.</summary>
internal sealed class OffTheMapException(string cause) : Exception(cause);

/// <summary>What the route does near a point, as a turn and a scale about it.</summary>
/// <param name="Anchor">The point.</param>
/// <param name="Image">Where it goes.</param>
/// <param name="Factor">What a level vector is multiplied by, as a complex number.</param>
/// <param name="ZScale">The same for an upright one.</param>
internal readonly record struct Similarity(Triple Anchor, Triple Image, Complex Factor, double ZScale)
{
    public double Scale => Factor.Magnitude;

    public Triple Point(Triple point) => Image + Vector(point - Anchor);

    public Triple Vector(Triple vector) => Triple.Of(vector.Plan * Factor, vector.Z * ZScale);

    public Triple Direction(Triple direction) => Triple.Of(direction.Plan * Factor / Scale, direction.Z);
}

/// <summary>The size in metres of a drawing's unit. It is that of all three axes.</summary>
/// <param name="Before">As it is read.</param>
/// <param name="After">As it is written.</param>
internal record DrawingUnits(double Before, double After);

/// <summary>Takes a drawing's points through the converter, in the drawing's own units.</summary>
internal sealed class DrawingMap(Converter converter, DrawingUnits units)
{
    private readonly ColumnConverter _converter = new(converter);
    private readonly double _toSource = units.Before / LengthUnits.OfPositions(converter.From.Zones[0]);
    private readonly double _fromTarget = LengthUnits.OfPositions(converter.To.Zones[0]) / units.After;

    public DrawingUnits Units => units;

    /// <summary>Takes what becomes of the points that are a part of the drawing.</summary>
    public PointCounts Counts { get; set; } = new();

    /// <summary>Takes what becomes of the other points, which are converted only to find something out.</summary>
    public PointCounts Uncounted { get; } = new();

    /// <summary>A level of zero is none, so that a flat drawing stays flat.</summary>
    public Triple Point(Triple point, bool isCounted = true) =>
        point.Z == 0
            ? PointWithLevel(point with { Z = double.NaN }, isCounted) with
            {
                Z = 0,
            }
            : PointWithLevel(point, isCounted);

    /// <summary>Only a level that is NaN is none.</summary>
    public Triple PointWithLevel(Triple point, bool isCounted)
    {
        Span<double> x = [point.X * _toSource];
        Span<double> y = [point.Y * _toSource];
        Span<double> z = [point.Z * units.Before];
        var counts = isCounted ? Counts : Uncounted;
        _converter.Convert(x, y, z, epochs: [], firstRecord: 0, counts);
        if (counts.Failures is [var (_, cause), ..])
        {
            counts.Failures.Clear();
            throw new OffTheMapException(cause);
        }

        var keepsZ = converter.Heights.KeepsZ && units.Before == units.After;
        return new(
            x[0] * _fromTarget,
            y[0] * _fromTarget,
            keepsZ ? point.Z : z[0] * converter.Heights.MetresPerZ / units.After
        );
    }

    /// <summary>The nearest similarity: the mean of what a step east and a step north become.</summary>
    public Similarity Near(Triple anchor, bool isCounted = true)
    {
        var (east, north) = Slopes(anchor);
        return new(
            anchor,
            Point(anchor, isCounted),
            (east - (Complex.ImaginaryOne * north)) / 2,
            units.Before / units.After
        );
    }

    /// <summary>The similarity that is exact at two points, so that an arc still meets its neighbours.</summary>
    public Similarity Through(Triple start, Triple end, bool isCounted = true)
    {
        var image = Point(start, isCounted);
        return new(
            start,
            image,
            (Point(end, isCounted).Plan - image.Plan) / (end.Plan - start.Plan),
            units.Before / units.After
        );
    }

    public bool Mirrors(Triple near) => Slopes(near) is var (east, north) && (north / east).Imaginary < 0;

    private (Complex East, Complex North) Slopes(Triple at)
    {
        var step = converter.SourceAxes.IsGeographic ? 1e-4 : 10 / units.Before;
        Complex Slope(Triple along) =>
            (
                Point(at with { Z = 0 } + along, isCounted: false).Plan
                - Point(at with { Z = 0 } - along, isCounted: false).Plan
            ) / (2 * step);
        return (Slope(new(step, 0)), Slope(new(0, step)));
    }
}
