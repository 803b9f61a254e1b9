using System.Text;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;
using Datumsmith.Survey;

namespace Datumsmith.Files.Converting;

/// <summary>A row's results as numbers and text, for the formats whose cells have types.</summary>
internal sealed class ResultCells(Converter converter, OutputLayout layout, OutputStyle style)
{
    private readonly ReferenceSystem _target = converter.To.Zones[0];
    private readonly AngleWriter _angles = new(style, '.', Encoding.UTF8.GetBytes("°"));
    private readonly ShapeText _shapes = new(style, converter.To.Zones[0].IsGeographic);

    /// <summary>Whether a column of results holds numbers.</summary>
    public bool IsNumeric(Content content) =>
        content is Content.Third or Content.Extra or (>= Content.EastDeviation and <= Content.Convergence)
        || (
            content is Content.First or Content.Second && (!_target.IsGeographic || style.Angles == AngleStyle.Degrees)
        );

    /// <summary>Null if it is unknown.</summary>
    public static double? DeviationOf(Content content, in FilePoint point)
    {
        var metres = content switch
        {
            Content.EastDeviation => point.Deviations!.East,
            Content.NorthDeviation => point.Deviations!.North,
            _ => point.Deviations!.Up,
        };
        return double.IsFinite(metres) ? metres : null;
    }

    /// <summary>False if the input's cell stays. A result that failed is null.</summary>
    public bool TryGet(OutputColumn column, RowBlock block, int row, RowConverter rows, out object? value)
    {
        value = null;
        ref readonly var point = ref rows.PointOf(row, column);
        if (column.IsFactor)
        {
            value = point.Problem is null ? FactorOf(column.Content, rows.FactorsOf(row)) : null;
            return true;
        }

        if (column.Content == Content.Shape)
        {
            var feature = rows.ShapeOf(row)!;
            value = feature.Shape is null ? null : TextOf(feature, feature.Shape);
            return value is not null || feature.Problem is not null;
        }

        if (column.Content == Content.Extra)
        {
            var result = rows.ExtraOf(column.Extra, row);

            // A year in a cell that is formatted as a date would be read as a day in 1905.
            var wasDate = rows.IsEpoch(column.Extra) && TimeText.Read(block.Text(row, column.Source)) is not null;
            result = wasDate && result is not null ? LayerField.TextOf(result) : result;
            value = point.Problem is null ? result : null;
            return result is not null;
        }

        if (column.Content == Content.Copy || layout.LeavesCell(column, block, row, point))
        {
            return false;
        }

        value = point.Problem is null ? ValueOf(column.Content, point) : null;
        return true;
    }

    private static double? FactorOf(Content content, PointFactors factors)
    {
        var factor = content switch
        {
            Content.ScaleFactor => factors.ScaleFactor,
            Content.HeightFactor => factors.HeightFactor,
            Content.CombinedFactor => factors.CombinedFactor,
            _ => factors.ConvergenceDegrees,
        };

        // Adding zero takes the sign from a negative zero.
        return double.IsFinite(factor) ? Math.Round(factor, OutputStyle.FactorDecimals) + 0.0 : null;
    }

    private string TextOf(TableShape feature, Shape shape) =>
        (feature.HasSrid && _target.Horizontal.Epsg > 0 ? $"SRID={_target.Horizontal.Epsg};" : "") + _shapes.Wkt(shape);

    private object? ValueOf(Content content, in FilePoint point) =>
        content switch
        {
            Content.First => Position(point.First, "NS"u8),
            Content.Second => Position(point.Second, "EW"u8),
            Content.Third => style.Round(point.Third * layout.HeightScale, isAngle: false),
            >= Content.EastDeviation and <= Content.UpDeviation => DeviationOf(content, point) is { } metres
                ? style.Round(metres, isAngle: false)
                : null,
            Content.Zone or Content.Reference => point.ZoneLabel,
            _ => layout.TargetZone,
        };

    private object Position(double value, ReadOnlySpan<byte> hemispheres)
    {
        if (IsNumeric(Content.First))
        {
            return style.Round(value, _target.IsGeographic);
        }

        var text = new ByteBuffer();
        _angles.Write(text, value, hemispheres, doublesQuote: false);
        return Encoding.UTF8.GetString(text.Written);
    }
}
