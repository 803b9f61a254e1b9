using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// What must be known of a whole file before its route is chosen. It also finds damage before any is written.
/// </summary>
internal sealed class LandXmlSurvey
{
    private Extent _extent = new();

    public LandXmlSurvey(LandXmlFile file)
    {
        foreach (var element in file.Elements())
        {
            foreach (var point in PointsOf(element))
            {
                FirstPoint ??= point;
                _extent.X.Add(point.X);
                _extent.Y.Add(point.Y);
            }

            Look(element);
        }
    }

    public LandXmlUnits? Units { get; private set; }

    /// <summary>The file's own, and any in the headers of its surveys.</summary>
    public List<LandElement> CoordinateSystems { get; } = [];

    public Extent Extent => _extent;

    public Triple? FirstPoint { get; private set; }

    /// <summary>The names of the points that sizes, directions or levels elsewhere depend on.</summary>
    public HashSet<string> References { get; } = [];

    /// <summary>Whether it has dimensions or totals, whose new values need a reading of their own.</summary>
    public bool NeedsMeasuring { get; private set; }

    /// <summary>The first element that a mirror would turn the wrong way.</summary>
    public LandElement? FirstHanded { get; private set; }

    /// <summary>The points in plan that an element has as its own text.</summary>
    public static IEnumerable<Triple> PointsOf(LandElement element) =>
        element.IsPoint || element.IsListInPlan ? new NumberText(element).Points().Select(each => each.Point) : [];

    private void Look(LandElement element)
    {
        var isDimensioned = element.IsSegment && Segment.IsDimensioned(element);
        if (element is { Kind: "Metric" or "Imperial", Owner.Kind: "Units" })
        {
            var units = LandXmlUnits.Read(element);
            Units ??= units;
            if (units.Length != Units.Length)
            {
                throw element.Error(
                    "has another linearUnit than the file's first Units. Save its survey as a file of its own."
                );
            }
        }
        else if (element.Kind == "CoordinateSystem")
        {
            CoordinateSystems.Add(element);
        }
        else if (element.Kind == "Struct" || isDimensioned)
        {
            References.UnionWith(NamedPoints.NamesIn(element));
        }

        NeedsMeasuring |= isDimensioned || element.Kind == "Alignment" || SurfaceTotals.AreIn(element);
        if (element.Kind is "Curve" or "Spiral" or "CrossSect" || (element.IsSegment && element["dir"] is not null))
        {
            FirstHanded ??= element;
        }
    }
}
