using System.Numerics;
using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// A line, an arc, a spiral or a chain of points, as the file has it. A place is its easting plus i times its northing.
/// </summary>
internal sealed class Segment
{
    /// <summary>The attributes of all kinds that are lengths in plan. A clothoid's constant is one too.</summary>
    public static readonly string[] Lengths =
    [
        "length",
        "radius",
        "chord",
        "external",
        "midOrd",
        "tangent",
        "radiusStart",
        "radiusEnd",
        "constant",
        "totalX",
        "totalY",
        "tanLong",
        "tanShort",
    ];

    public static readonly string[] DirectionNames = ["dir", "dirStart", "dirEnd"];

    private readonly LandElement _element;

    /// <summary>Its ends, and the vertices between if it has any.</summary>
    private readonly List<Complex> _path;
    private readonly Complex? _intersection;

    private Segment(LandElement element, List<Complex> path, NamedPoints points)
    {
        (_element, _path) = (element, path);
        Centre = element.Kind == "Curve" ? points.PlaceOf(element.Child("Center")) : null;
        _intersection = points.PlaceOf(element.Child("PI"));
    }

    public Complex Start => _path[0];

    public Complex End => _path[^1];

    public Complex? Centre { get; }

    /// <summary>Whether it has one shape from end to end, and no vertices that go their own ways.</summary>
    public bool IsRigid => _element.Kind is "Line" or "Curve" or "Spiral";

    /// <summary>What it adds to the stations.</summary>
    public double Length => _element.Number("length") ?? LengthByCoordinates ?? (End - Start).Magnitude;

    private double? LengthByCoordinates =>
        _element.Kind switch
        {
            "Spiral" => null,
            "Curve" => Radius * Math.Abs(Sweep),
            _ => LengthOf(_path),
        };

    private double? Radius => (Start - Centre)?.Magnitude;

    /// <summary>One for an arc that runs anticlockwise, and minus one for the other way.</summary>
    private int Sense => _element["rot"] == "cw" ? -1 : 1;

    /// <summary>An arc's angle in radians, anticlockwise. One that ends where it starts is a circle.</summary>
    private double Sweep
    {
        get
        {
            var angle = Centre is { } centre ? Sense * ((End - centre) * Complex.Conjugate(Start - centre)).Phase : 0;
            return Sense * (angle > 0 ? angle : angle + Math.Tau);
        }
    }

    /// <summary>Whether it has anything but its points to convert, or bears on the stations of what follows.</summary>
    public static bool IsDimensioned(LandElement element) =>
        element.Within("Alignment") is not null
        || element
            .Attributes()
            .Any(each =>
                each.Name.LocalName is var name
                && (name == "staStart" || Lengths.Contains(name) || DirectionNames.Contains(name))
            );

    /// <summary>Null if the file lacks the places of its ends.</summary>
    public static Segment? Of(LandElement element, NamedPoints points)
    {
        List<Complex?> path =
            element.Kind == "Chain"
                ? [.. NamedPoints.NamesIn(element).Select(points.PlaceOf)]
                :
                [
                    points.PlaceOf(element.Child("Start")),
                    .. element
                        .Children.Where(child => child.IsList)
                        .SelectMany(LandXmlSurvey.PointsOf)
                        .Select(point => point.Plan),
                    points.PlaceOf(element.Child("End")),
                ];
        return path.Count == 0 || path.Contains(null)
            ? null
            : new(element, path.ConvertAll(place => place!.Value), points);
    }

    /// <summary>A vector along one of its directions, or zero if its points do not give that.</summary>
    public Complex HeadingOf(string direction) =>
        direction switch
        {
            "dirStart" => ((Start - Centre) * new Complex(0, Sense)) ?? (_intersection - Start) ?? 0,
            "dirEnd" => ((End - Centre) * new Complex(0, Sense)) ?? (End - _intersection) ?? 0,
            _ => End - Start,
        };

    /// <summary>The most that its stated length or radius differs from what its coordinates give.</summary>
    public double Misfit() =>
        Math.Max(
            Math.Abs((_element.Number("length") - LengthByCoordinates) ?? 0),
            _element.Number("radius") is { } radius ? Math.Abs((Math.Abs(radius) - Radius) ?? 0) : 0
        );

    /// <summary>The place at a fraction of its length. That on a spiral, or between vertices, is only near.</summary>
    public Complex At(double fraction) =>
        Centre is { } centre
            ? centre + ((Start - centre) * Complex.FromPolarCoordinates(1, fraction * Sweep))
            : Start + (fraction * (End - Start));

    /// <summary>
    /// The turn and scale that take its ends to their new places, so that it still meets its neighbours.
    /// </summary>
    public Similarity Under(LandXmlMap map) => map.Between(Start, End);

    /// <summary>What its length is multiplied by.</summary>
    public double ScaleUnder(LandXmlMap map) =>
        IsRigid || LengthOf(_path) == 0 ? Under(map).Scale : LengthOf(_path.ConvertAll(map.Place)) / LengthOf(_path);

    private static double LengthOf(List<Complex> path) =>
        path.Zip(path.Skip(1), (from, to) => (to - from).Magnitude).Sum();
}
