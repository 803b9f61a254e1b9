using System.Globalization;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Formats.Typed;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files;

/// <summary>One figure of a converted point.</summary>
/// <param name="Name">What a table would head it, such as easting, level or zone.</param>
/// <param name="Text">It as a person reads it, with its unit.</param>
/// <param name="Number">It as a number, unless it is a label or has minutes and seconds.</param>
public sealed record PointValue(string Name, string Text, double? Number);

/// <summary>The answer for one typed point.</summary>
/// <param name="Values">The result. It is empty if the point cannot be converted, and a notice then says why.</param>
/// <param name="Route">The route that it took.</param>
/// <param name="Accuracy">That of the route at the point in metres, if it is known.</param>
public sealed record PointResult(IReadOnlyList<PointValue> Values, Route Route, double? Accuracy)
{
    /// <summary>What was assumed, and what may make the result worse than it looks.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}

/// <summary>
/// Converts one point in any notation that the library parses, as <c>datumsmith transform --point</c> does.
/// </summary>
public static class PointConversion
{
    /// <summary>Make the request with <see cref="ConversionRequest.OfPoint"/>, and give it a source.</summary>
    /// <exception cref="FileException">The text is not a point in that system.</exception>
    /// <exception cref="RouteException">A name is unknown, or nothing joins the two systems.</exception>
    public static PointResult Run(ConversionRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return FileConversion.ForProgram(
            terminal => Run(request, terminal),
            (result, notices) => result with { Notices = notices }
        );
    }

    internal static PointResult Run(ConversionRequest request, ITerminal terminal)
    {
        List<PointValue> values = [];
        var answer = new FileFormat("answer", [], Traits.IsText | Traits.HasColumns)
        {
            Write = (job, layers) => values.AddRange(ValuesOf(layers[0], job)),
        };

        // The route is a part of the answer, and a point has no header to correct.
        var filtered = new FilteredTerminal(
            terminal,
            notice => notice.Code is FileNoticeCodes.RouteUsed or FileNoticeCodes.AxesSwapped ? null : notice
        );
        using var job = new Job(request, filtered, _ => TypedPoint.Format, answer);
        var result = job.Run();
        return new(result.Failed > 0 ? [] : values, result.Routes[0], result.AccuracyOf(result.Routes[0]));
    }

    private static IEnumerable<PointValue> ValuesOf(Layer layer, Job job)
    {
        var converter = layer.Converter;
        var row = layer.Rows(job).Single();
        foreach (var (i, column) in layer.Columns.Index())
        {
            var isKeptHeight = column.Source == converter.Contents.Map!.Third?.Column && converter.Lettering is null;
            if (row.Values[i] is { } value && (column.Content != Content.Copy || isKeptHeight))
            {
                var number = value as double?;
                var text = number is null ? $"{value}" : TextOf(number.Value, column, converter);
                yield return new(layer.Fields[i].Name, text, number);
            }
        }
    }

    private static string TextOf(double value, OutputColumn column, Converter converter)
    {
        var target = converter.To.Zones[0];
        var units = converter.Heights;
        string Digits(int decimals) =>
            value.ToString(converter.Style.FullPrecision ? "R" : $"F{decimals}", CultureInfo.InvariantCulture);
        string Length(double unit) => $"{Digits(OutputStyle.Decimals(isAngle: false))} {LengthUnits.WordFor(unit)}";
        string Angle(ReadOnlySpan<byte> hemispheres) =>
            $"{Digits(OutputStyle.Decimals(isAngle: true))}  {AngleWriter.WithSeconds(value, hemispheres)}";

        return column.Content switch
        {
            Content.First when target.IsGeographic => Angle("NS"u8),
            Content.Second when target.IsGeographic => Angle("EW"u8),
            Content.First or Content.Second => Length(LengthUnits.OfPositions(target)),
            Content.Third => Length(units.UsualUnitOut),
            Content.Copy => Length(units.UnitOf(units.Plan.Given!)),
            Content.Convergence => $"{Digits(OutputStyle.FactorDecimals)} degrees",
            _ when column.IsFactor => Digits(OutputStyle.FactorDecimals),
            _ => Length(unit: 1),
        };
    }
}
