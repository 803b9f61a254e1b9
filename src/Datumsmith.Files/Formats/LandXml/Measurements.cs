using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// What a file states before, or far from, the coordinates that it depends on. It is found in a reading of its own.
/// </summary>
internal sealed class Measurements
{
    /// <summary>
    /// A dimension that was computed from the coordinates agrees with them this well, even if rounded to a centimetre.
    /// </summary>
    private const double ComputedWithinMetres = 0.006;

    private readonly LandXmlMap _map;
    private SurfaceTotals? _surface;

    public Measurements(LandXmlFile file, LandXmlSurvey survey, LandXmlMap map)
    {
        _map = map;
        Points = new(file, survey.References);
        Directions = new(survey.Units?.Direction ?? Directions.Radians);
        foreach (var element in survey.NeedsMeasuring ? file.Elements() : [])
        {
            try
            {
                Measure(element);
            }
            catch (OffTheMapException error)
            {
                throw element.Error($"cannot be converted: {error.Message}.");
            }
        }
    }

    public NamedPoints Points { get; }

    public Directions Directions { get; }

    /// <summary>In the order of the file.</summary>
    public List<Stationing> Alignments { get; } = [];

    public Dictionary<string, Stationing> AlignmentsByName { get; } = [];

    /// <summary>Of each Definition that states any, in the order of the file.</summary>
    public Queue<SurfaceTotals> Surfaces { get; } = [];

    /// <summary>
    /// Whether parcels' sides have the figures of a title or a plan, and not those of their coordinates.
    /// </summary>
    public bool HasTitleDimensions { get; private set; }

    private void Measure(LandElement element)
    {
        if (element.Kind == "Alignment")
        {
            Alignments.Add(new(element.Number("staStart") ?? 0));
            AlignmentsByName.TryAdd(element["name"] ?? "", Alignments[^1]);
        }
        else if (element.Kind == "Definition")
        {
            _surface = SurfaceTotals.AreIn(element) ? new() : null;
            if (_surface is not null)
            {
                Surfaces.Enqueue(_surface);
            }
        }
        else if (element.Kind == "P" && _surface is not null)
        {
            foreach (var point in LandXmlSurvey.PointsOf(element))
            {
                _surface.Add(point, _map);
            }
        }
        else if (element.IsSegment && Segment.IsDimensioned(element))
        {
            Measure(element, Segment.Of(element, Points));
        }
    }

    private void Measure(LandElement element, Segment? segment)
    {
        if (element.Owner is { Kind: "CoordGeom", Owner.Kind: "Alignment" })
        {
            Alignments[^1].Add(segment, _map);
        }

        if (segment is null)
        {
            return;
        }

        var misfit = segment.Misfit();
        foreach (var name in Segment.DirectionNames)
        {
            var heading = segment.HeadingOf(name);
            misfit = Math.Max(misfit, Directions.Learn(element, name, heading) * heading.Magnitude);
        }

        HasTitleDimensions |=
            misfit * _map.MetresPerUnit > ComputedWithinMetres && element.Within("Parcel") is not null;
    }
}
