using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Notation;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>Finds and counts what stays as it was, though it is in the old system or looks so.</summary>
internal sealed class Leftovers(LandXmlSurvey survey, LandXmlMap map)
{
    private const int MostKinds = 12;

    /// <summary>A smaller number that fits the coordinates may as well be a size or a code.</summary>
    private const double LeastTellingCoordinate = 10_000;

    /// <summary>What is this far beyond the file's points may still belong to them.</summary>
    private const double Margin = 500;

    private readonly SortedDictionary<string, long> _stale = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, long> _measured = new(StringComparer.Ordinal);

    /// <summary>Counts something that should have changed.</summary>
    public void Stale(string kind) => Count(_stale, kind);

    /// <summary>Counts something that was measured, or is on a title, and so is right to stay.</summary>
    public void Measured(string kind) => Count(_measured, kind);

    /// <summary>Looks at what an element has beside all that has been converted.</summary>
    public void Look(LandElement element)
    {
        if (element.Kind is "" or "Property")
        {
            LookAtExtension(element);
        }
        else if (element.Kind == "PointFile")
        {
            Stale("PointFile, whose points are in another file");
        }
        else if (map.MovesPositions && MeasuredIn(element) is { } measured)
        {
            Measured(measured);
        }
        else if (map.MovesPositions && StaleIn(element) is { } stale)
        {
            Stale(stale);
        }
    }

    public IEnumerable<Notice> Notices()
    {
        static IEnumerable<string> Listed(SortedDictionary<string, long> counts) =>
            counts.Select(each => $"{each.Key} ({each.Value})");

        if (_stale.Count > 0)
        {
            yield return LandXmlNotices.Stale(Listed(_stale));
        }

        if (_measured.Count > 0)
        {
            yield return LandXmlNotices.MeasuredStay(Listed(_measured));
        }
    }

    private static void Count(SortedDictionary<string, long> counts, string kind)
    {
        kind = counts.Count < MostKinds || counts.ContainsKey(kind) ? kind : "others";
        counts[kind] = counts.GetValueOrDefault(kind) + 1;
    }

    private static string? MeasuredIn(LandElement element) =>
        element.Kind switch
        {
            "Parcel" when element["area"] is not null => "area of Parcel",
            "Backsight" or "GPSVector" or "GPSPosition" or "RedHorizontalPosition" => element.Kind,
            _ => element.Kind.EndsWith("Observation", StringComparison.Ordinal) ? element.Kind : null,
        };

    private static bool Fits(Bounds bounds, double number) =>
        Math.Abs(number) > LeastTellingCoordinate && number > bounds.Min - Margin && number < bounds.Max + Margin;

    private string? StaleIn(LandElement element) =>
        element switch
        {
            { IsPoint: true } => (element["latitude"] ?? element["longitude"] ?? element["ellipsoidHeight"]) is null
                ? null
                : $"latitude and longitude of {element.Kind}",
            { Kind: "Feature", Owner.Kind: "CoordinateSystem" } => "Feature of CoordinateSystem",
            { Kind: "CrossSectPnt" }
                when (element["alignRefStation"] ?? element["planFeatureRefStation"] ?? element["parcelRefStation"])
                    is not null => "station that a CrossSectPnt refers to",
            { Kind: "Intersection" } => "stations of Intersection",

            // A face's numbers are those of its points.
            { Kind: "F" or "Chain" } or { IsList: true } => null,
            _ => StartsAsPoint(element.Text) ? element.Kind : null,
        };

    private bool StartsAsPoint(string text) =>
        NumberText.Split(text) is [var first, var second, ..]
        && NumberText.TryParse(text.AsSpan()[first], out var northing)
        && NumberText.TryParse(text.AsSpan()[second], out var easting)
        && Fits(survey.Extent.Y, northing)
        && Fits(survey.Extent.X, easting);

    /// <summary>Programs repeat coordinates, stations and levels in elements and properties of their own.</summary>
    private void LookAtExtension(LandElement element)
    {
        var isProperty = element.Name.LocalName == "Property";
        IEnumerable<(string Name, string Text)> values = isProperty
            ? [(element["label"] ?? "", element["value"] ?? "")]
            : element
                .Attributes()
                .Select(each => (each.Name.LocalName, each.Value))
                .Append((element.Name.LocalName, element.Text));
        var describesSystem = element.Name.LocalName is "CoordinateSystemDefinition" or "LocalCoordinateTransformation";
        if (describesSystem || values.Any(each => LooksStale(each.Name, each.Text)))
        {
            Stale(isProperty ? $"Property {PointText.Quoted(element["label"] ?? "")}" : element.Name.LocalName);
        }
    }

    private bool LooksStale(string name, string text)
    {
        var start = text.AsSpan().TrimStart();
        var length = start.IndexOfAny(" ,;\t\n");
        if (!NumberText.TryParse(length < 0 ? start : start[..length], out var number))
        {
            return false;
        }

        bool Says(string word) => name.Contains(word, StringComparison.OrdinalIgnoreCase);

        var isStation = name is "sta" or "staStart" or "staEnd" || Says("station") || Says("chainage");
        return (map.MovesPositions && (isStation || Fits(survey.Extent.X, number) || Fits(survey.Extent.Y, number)))
            || (map.ChangesLevels && (Says("elev") || Says("level")));
    }
}
