using System.Numerics;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>Where the points are that other elements give by name. Only those that are needed are held.</summary>
internal sealed class NamedPoints
{
    private readonly Dictionary<string, Complex> _places = [];

    public NamedPoints(LandXmlFile file, HashSet<string> names)
    {
        foreach (var element in names.Count > 0 ? file.Elements() : [])
        {
            if (
                element.IsPoint
                && (element["name"] ?? element["id"]) is { } name
                && names.Contains(name)
                && OwnPlace(element) is { } place
            )
            {
                // A surface numbers its own points, and may use the same names.
                _places[name] = element.Kind == "CgPoint" ? place : _places.GetValueOrDefault(name, place);
            }
        }
    }

    /// <summary>The names that a segment or a structure refers to.</summary>
    public static IEnumerable<string> NamesIn(LandElement element) =>
        element.Kind == "Chain"
            ? element.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            : element
                .Children.Where(child => string.IsNullOrWhiteSpace(child.Text))
                .Select(child => child["pntRef"])
                .OfType<string>();

    /// <summary>The easting plus i times the northing that a point's text has, if it has any.</summary>
    public static Complex? OwnPlace(LandElement point) =>
        LandXmlSurvey.PointsOf(point).Select(each => (Complex?)each.Plan).FirstOrDefault();

    public Complex? PlaceOf(LandElement? point) => point is null ? null : OwnPlace(point) ?? PlaceOf(point["pntRef"]);

    public Complex? PlaceOf(string? name) =>
        name is not null && _places.TryGetValue(name, out var place) ? place : null;
}
