using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Converts further levels and bearings, by taking their points through the converter again. Each thread has its own.
/// </summary>
internal sealed class ExtraConverter(Converter converter)
{
    /// <summary>The points so many metres behind and ahead show how a bearing turns.</summary>
    private const double Reach = 5;

    private readonly PointBatch _batch = new();

    /// <summary>
    /// Replaces each value with its result at its own point. NaN stays, and stands for a failure too.
    /// </summary>
    /// <param name="column">What the values are.</param>
    /// <param name="points">Where they are, in the source system.</param>
    /// <param name="values">One for each point.</param>
    public void Convert(RoutedColumn column, ReadOnlySpan<FilePoint> points, Span<double> values)
    {
        if (column is LevelColumn level)
        {
            ConvertLevels(level.Scale, points, values);
        }
        else
        {
            Turn(points, values);
        }
    }

    /// <summary>Replaces each bearing, in degrees, with that of the same line in the target.</summary>
    public void Turn(ReadOnlySpan<FilePoint> points, Span<double> bearings)
    {
        _batch.Clear();
        for (var i = 0; i < points.Length; i++)
        {
            var (east, north) = Math.SinCos(double.DegreesToRadians(bearings[i]));
            var (perFirst, perSecond) = MetresPerUnit(converter.From.Zones[0], points[i]);
            var (first, second) = converter.From.Zones[0].IsGeographic ? (north, east) : (east, north);
            foreach (var metres in (ReadOnlySpan<double>)[-Reach, Reach])
            {
                _batch.AddBlank() = points[i] with
                {
                    First = points[i].First + (metres * first / perFirst),
                    Second = points[i].Second + (metres * second / perSecond),
                    Deviations = null,
                };
            }
        }

        converter.Convert(_batch, new());
        for (var i = 0; i < points.Length; i++)
        {
            bearings[i] = BearingBetween(_batch.Points[2 * i], _batch.Points[(2 * i) + 1]);
        }
    }

    /// <summary>The metres north or east that one unit of each coordinate makes at a point.</summary>
    private static (double First, double Second) MetresPerUnit(ReferenceSystem system, in FilePoint point)
    {
        if (system.Horizontal is GridDefinition grid)
        {
            return (
                grid.Westing ? -grid.MetresPerUnit : grid.MetresPerUnit,
                grid.Southing ? -grid.MetresPerUnit : grid.MetresPerUnit
            );
        }

        var ellipsoid = ((DatumDefinition)system.Horizontal).Ellipsoid;
        var parallelRadius =
            ellipsoid.PrimeVerticalRadius(point.First) * Math.Cos(double.DegreesToRadians(point.First));
        return (
            double.DegreesToRadians(ellipsoid.MeridianRadius(point.First)),
            double.DegreesToRadians(parallelRadius)
        );
    }

    private double BearingBetween(in FilePoint start, in FilePoint end)
    {
        var target = converter.To.Zones[0];
        if (
            (start.Problem ?? end.Problem) is not null
            || (converter.To.Family is not null && start.ZoneLabel != end.ZoneLabel)
        )
        {
            return double.NaN;
        }

        var (perFirst, perSecond) = MetresPerUnit(target, start with { First = (start.First + end.First) / 2 });
        var first = (end.First - start.First) * perFirst;
        var second =
            (target.IsGeographic ? Math.IEEERemainder(end.Second - start.Second, 360) : end.Second - start.Second)
            * perSecond;
        var radians = target.IsGeographic ? Math.Atan2(second, first) : Math.Atan2(first, second);
        return (double.RadiansToDegrees(radians) + 360) % 360;
    }

    private void ConvertLevels(HeightScale scale, ReadOnlySpan<FilePoint> points, Span<double> levels)
    {
        _batch.Clear();
        for (var i = 0; i < points.Length; i++)
        {
            _batch.AddBlank() = points[i] with
            {
                Third = levels[i] * scale.ToRoute,
                HasHeight = !double.IsNaN(levels[i]),
                Deviations = null,
            };
        }

        converter.Convert(_batch, new());
        for (var i = 0; i < points.Length; i++)
        {
            levels[i] = _batch.Points[i] is { Problem: null, HasHeight: true } result
                ? result.Third * scale.ToFile
                : double.NaN;
        }
    }
}
