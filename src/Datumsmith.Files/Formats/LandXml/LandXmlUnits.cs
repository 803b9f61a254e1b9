using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Notation;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>What the file's Units say. They hold for its observations and sizes too, so the file keeps them.</summary>
/// <param name="Length">The size in metres of the unit of coordinates, lengths and stations.</param>
/// <param name="Level">The same for levels.</param>
/// <param name="Direction">The name of the unit of directions.</param>
internal sealed record LandXmlUnits(double Length, double Level, string Direction)
{
    private static readonly Dictionary<string, double> Sizes = new(StringComparer.OrdinalIgnoreCase)
    {
        ["meter"] = 1,
        ["millimeter"] = 0.001,
        ["centimeter"] = 0.01,
        ["kilometer"] = 1000,
        ["foot"] = Feet.International,
        ["USSurveyFoot"] = Feet.UsSurvey,
        ["inch"] = 0.0254,
        ["mile"] = 1609.344,
        ["miles"] = 1609.344,
    };

    /// <param name="element">A Metric or an Imperial.</param>
    public static LandXmlUnits Read(LandElement element)
    {
        double SizeOf(string attribute) =>
            Sizes.TryGetValue(
                element[attribute]?.Trim().Replace("metre", "meter", StringComparison.OrdinalIgnoreCase) ?? "",
                out var size
            )
                ? size
                : throw element.Error(
                    $"has {PointText.Quoted(element[attribute] ?? "")} as its {attribute}, which is no unit of LandXML."
                );

        // The schema has only one word for levels in feet, whichever foot the file is in.
        var length = SizeOf("linearUnit");
        var level = element["elevationUnit"] switch
        {
            null => length,
            "feet" => LengthUnits.IsFoot(length) ? length : Feet.International,
            _ => SizeOf("elevationUnit"),
        };
        return new(length, level, element["directionUnit"] ?? Directions.Radians);
    }

    /// <summary>The schema's word for a size.</summary>
    public static string NameOf(double metres) => Sizes.First(each => each.Value == metres).Key;

    /// <summary>
    /// The units of a file's coordinates before and after. The only change is from one foot to the other.
    /// </summary>
    public static DrawingUnits Settle(LandXmlSurvey survey, Converter converter, Job job, bool isRewritten)
    {
        var (from, to) = (converter.From.Zones[0], converter.To.Zones[0]);
        var (source, target) = (LengthUnits.OfPositions(from), LengthUnits.OfPositions(to));
        if (survey.Units is not { Length: var stated })
        {
            return source == target || !isRewritten
                ? new(source, source)
                : throw new FileException(
                    $"{job.Request.Input} has no <Units>, and {from} and {to} differ in theirs. "
                        + "Add that element, as LandXML requires."
                );
        }

        if (converter.KeepsPositions && isRewritten)
        {
            return new(stated, stated);
        }

        if (stated != source && !survey.Extent.IsEmpty)
        {
            var furthest = double.Hypot(survey.Extent.X.Max, survey.Extent.Y.Max);
            job.Note(
                LengthUnits.IsFoot(stated) && source is Feet.International or Feet.UsSurvey
                    ? LandXmlNotices.OtherFoot(
                        NameOf(stated),
                        NameOf(source),
                        from,
                        furthest * Math.Abs(stated - source)
                    )
                    : LandXmlNotices.OwnUnit(NameOf(stated), from)
            );
        }

        var after = LengthUnits.IsFoot(stated) && target is Feet.International or Feet.UsSurvey ? target : stated;
        if (after != target && isRewritten)
        {
            job.Note(LandXmlNotices.UnitKept(NameOf(after), to));
        }

        return new(stated, after);
    }
}
