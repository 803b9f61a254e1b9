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

    /// <summary>
    /// Looks at an element that has nothing to convert by the schema, or at what else a converted one has.
    /// </summary>
    public void Look(LandElement element)
    {
        if (element.Kind is "" or "Property")
        {
            LookAtExtension(element);
        }
        else if (element.Kind is "PointFile")
        {
            Stale("PointFile, whose points are in another file");
        }
        else if (!map.MovesPositions)
        {
            return;
        }
        else if (
            element.IsPoint && (element["latitude"] ?? element["longitude"] ?? element["ellipsoidHeight"]) is not null
        )
        {
            Stale($"latitude and longitude of {element.Kind}");
        }
        else if (element.Kind is "Parcel" && element["area"] is not null)
        {
            Measured("area of Parcel");
        }
        else if (
            element.Kind.EndsWith("Observation", StringComparison.Ordinal)
            || element.Kind is "Backsight" or "GPSVector" or "GPSPosition" or "RedHorizontalPosition"
        )
        {
            Measured(element.Kind);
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

    private static bool Fits(Bounds bounds, double number) =>
        Math.Abs(number) > LeastTellingCoordinate && number > bounds.Min - Margin && number < bounds.Max + Margin;

    /// <summary>Programs repeat coordinates, stations and levels in elements and properties of their own.</summary>
    private void LookAtExtension(LandElement element)
    {
        var isProperty = element.Name.LocalName == "Property";
        var values = isProperty
            ? [(element["label"] ?? "", element["value"] ?? "")]
            : element
                .Attributes()
                .Select(each => (each.Name.LocalName, each.Value))
                .Append((element.Name.LocalName, element.Text));
        if (values.Any(each => LooksStale(each.Item1, each.Item2)))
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
