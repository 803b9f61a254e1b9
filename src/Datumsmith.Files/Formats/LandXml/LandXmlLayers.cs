using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>Reads a file's points as layers, for another format.</summary>
internal sealed class LandXmlLayers(Job job)
{
    /// <summary>What is not carried over, by the element that shows that the file has it.</summary>
    private static readonly string[] LeftOut =
    [
        "Faces",
        "Breakline",
        "Contour",
        "Alignment",
        "Parcel",
        "PlanFeature",
        "Pipe",
        "Survey",
    ];

    private static readonly string[] Layers = ["points", "structures", "surface_points", "vertices"];

    private readonly LandXmlFile _file = new(job);

    public IEnumerable<Layer> Read()
    {
        var survey = new LandXmlSurvey(_file);
        var label = LandXmlLabel.Read(survey, _file.Name, job);
        var converter = job.Prepare(_file.AsSource(label));
        var source = LengthUnits.OfPositions(converter.From.Zones[0]);
        var unit = job.Request.ShowsRawNumbers
            ? source
            : LandXmlUnits.Settle(survey, converter, job, isRewritten: false).Before;
        var levelUnit = job.Request.ShowsRawNumbers ? 1 : survey.Units?.Level ?? unit;

        HashSet<string> present = [];
        foreach (var element in _file.Elements())
        {
            present.Add(LandXmlSurvey.PointsOf(element).Any() ? LayerOf(element) : element.Kind);
        }

        foreach (
            var name in job.PickLayers([.. Layers.Where(present.Contains).DefaultIfEmpty(Layers[0])], name => name)
        )
        {
            yield return TaggedFeature.LayerOf(job, name, label, () => Features(name, unit / source, levelUnit));
        }

        if (Array.FindAll(LeftOut, present.Contains) is [_, ..] lost)
        {
            job.Note(
                FormatNotices.PartsLeftOut(
                    _file.Name,
                    [$"all but the points of {string.Join(", ", lost)}"],
                    areData: true
                )
            );
        }
    }

    private static string LayerOf(LandElement element) =>
        element switch
        {
            { Kind: "CgPoint" } => "points",
            { Kind: "P" } => "surface_points",
            { Owner.Kind: "Struct" } => "structures",
            _ => "vertices",
        };

    private IEnumerable<TaggedFeature> Features(string layer, double toSource, double levelUnit)
    {
        foreach (var element in _file.Elements().Where(element => LayerOf(element) == layer))
        {
            foreach (var point in LandXmlSurvey.PointsOf(element))
            {
                var vertex = new Vertex(point.X * toSource, point.Y * toSource, point.Z * levelUnit);
                var feature = new TaggedFeature
                {
                    Number = element.Line,
                    Shape = new(ShapeKind.Point) { Vertices = [vertex], HasZ = !double.IsNaN(point.Z) },
                };
                var described = layer == "structures" ? element.Owner! : element;
                foreach (var attribute in described.Attributes().Where(each => !each.IsNamespaceDeclaration))
                {
                    feature.Tag(attribute.Name.LocalName, attribute.Value);
                }

                feature.Tag("element", layer == "vertices" ? element.Kind : null);
                feature.Tag(
                    "part_of",
                    described
                        .Ancestors()
                        .Select(each => each.Attribute("name")?.Value)
                        .FirstOrDefault(name => name is not null)
                );
                yield return feature;
            }
        }
    }
}
