using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Listing;

/// <summary>
/// A table or a layer as it stands in its file, whatever its system. X is its easting or its longitude.
/// </summary>
internal sealed class RawLayer
{
    private const int MostSampled = 200;

    private Extent _extent = new();

    /// <param name="layer">It has come through a system that changes no number.</param>
    /// <param name="job">The run that read it.</param>
    /// <param name="nameColumn">The heading of the names, if the user picks one.</param>
    /// <param name="keeps">Chooses by name the points to keep, beside the sample.</param>
    public RawLayer(Layer layer, Job job, string? nameColumn, Predicate<string> keeps)
    {
        var converter = layer.Converter;
        var map = converter.Contents.Map;
        var names = NameColumn.Find(layer, nameColumn);
        Name = layer.Name;
        Count = layer.Count;
        IsTable = layer.WasTable;
        Kinds = [.. layer.Kinds.Order()];
        Label = converter.Label;
        Heights = layer.HasZ ? converter.Contents.Heights : null;
        ReadAs = converter.From.Zones[0];
        NameHeading = names is null ? null : layer.Fields[names.Value].Name;
        Columns = map is null
            ? [.. layer.Fields.Select(field => (field.Name, (string?)null))]
            : ColumnsOf(map, converter.Contents);
        MetresPerUnit = ReadAs.IsGeographic || map is null || map.First.Scale == 1 ? null : map.First.Scale;
        NamedSystems =
        [
            .. converter
                .Contents.Positions.Select(name => name.Heading)
                .Concat(converter.Contents.Titles)
                .SelectMany(text => SystemNames.In(text, converter.Catalog))
                .Select(name => name.Text)
                .Distinct(),
        ];

        // The converter has turned what the headings say is in feet into metres.
        var heightScale = Heights is null ? 1 : converter.Heights.Z.Unit / converter.Heights.UnitOf(Heights);
        Gather(layer.Rows(job), names, keeps, 1 / (MetresPerUnit ?? 1), heightScale);
    }

    public string Name { get; }

    /// <summary>Its rows or features, those without coordinates included.</summary>
    public long Count { get; }

    public long WithoutCoordinates { get; private set; }

    public bool IsTable { get; }

    public IReadOnlyList<ShapeKind> Kinds { get; }

    public SystemLabel Label { get; }

    /// <summary>Null if no point has a height.</summary>
    public FileHeights? Heights { get; }

    /// <summary>The stand-in whose columns it has: a grid, a datum, or the grid of its lettered references.</summary>
    public ReferenceSystem ReadAs { get; }

    /// <summary>Each heading, and what its column is read as if it is a coordinate.</summary>
    public List<(string Heading, string? Role)> Columns { get; }

    public string? NameHeading { get; }

    /// <summary>The size of the unit that its headings give the positions, unless that is the metre.</summary>
    public double? MetresPerUnit { get; }

    /// <summary>The datums, grids and zones that its headings and titles name.</summary>
    public List<string> NamedSystems { get; }

    public Extent Extent => _extent;

    /// <summary>A vertex of each of some records, evenly through the file.</summary>
    public List<Vertex> Sample { get; } = [];

    public List<(string Name, Vertex Vertex)> Kept { get; } = [];

    private List<(string, string?)> ColumnsOf(ColumnMap map, FileContents contents)
    {
        var axes = CoordinateNames.Of(ReadAs);
        string? RoleOf(int column) =>
            column == map.Shape ? "geometry"
            : map.Lettering is not null && column == map.First.Column ? "grid reference"
            : map.First.Columns.Contains(column) ? axes[0]
            : map.Second.Columns.Contains(column) ? axes[1]
            : column == map.Third?.Column ? "height"
            : map.Zone?.Columns.Contains(column) == true ? "zone"
            : column == map.Epoch?.Column ? "epoch"
            : map.Sigmas.Any(sigma => sigma?.Column == column) ? "standard deviation"
            : map.Heights.Any(each => each.Column == column) ? "further height"
            : null;

        string HeadingOf(int column) =>
            contents.Others.FirstOrDefault(other => other.Index == column)?.Name.Text ?? map.Names[column].Heading;

        return [.. map.Names.Select((_, column) => (HeadingOf(column), RoleOf(column)))];
    }

    private void Gather(
        IEnumerable<LayerRow> rows,
        int? names,
        Predicate<string> keeps,
        double scale,
        double heightScale
    )
    {
        var stride = 1 + ((Count - 1) / MostSampled);
        long placed = 0;
        foreach (var row in rows)
        {
            var vertices = (row.Shape?.Leaves().SelectMany(leaf => leaf.Vertices) ?? [])
                .Where(vertex => double.IsFinite(vertex.X + vertex.Y))
                .Select(vertex => new Vertex(vertex.X * scale, vertex.Y * scale, vertex.Z * heightScale))
                .ToArray();
            if (vertices.Length == 0)
            {
                WithoutCoordinates++;
                continue;
            }

            _extent.Add(new Shape(ShapeKind.LineString) { Vertices = vertices });
            if (placed++ % stride == 0)
            {
                Sample.Add(vertices[0]);
            }

            if (vertices.Length == 1 && NameColumn.NameOf(row, names) is var name && keeps(name))
            {
                Kept.Add((name, vertices[0]));
            }
        }
    }
}
