using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>
/// A layer as a plain table. Points get a column for each coordinate, and other shapes one of well-known text.
/// </summary>
internal sealed class FlatLayer
{
    private readonly Job _job;
    private readonly Layer _layer;
    private readonly ReferenceSystem _system;
    private readonly ShapeText _text;
    private readonly string[] _added;

    public FlatLayer(Job job, Layer layer)
    {
        _job = job;
        _layer = layer;
        _system = layer.Converter.To.Zones[0];
        _text = new(job.Request.Style, _system.IsGeographic);
        _added = layer.WasTable ? [] : AddedHeadings();
        Headings = layer.WasTable
            ? [.. layer.Fields.Select(field => field.Name)]
            : [.. layer.FieldNames(job, _added), .. _added];
    }

    public string[] Headings { get; }

    private bool HasOnlyPoints => _layer.Kinds.All(kind => kind == ShapeKind.Point) && !_layer.HasM;

    public IEnumerable<object?[]> Rows() =>
        _layer.Rows(_job).Select(row => (object?[])[.. row.Values, .. CellsOf(row.Shape)]);

    private string[] AddedHeadings()
    {
        if (!HasOnlyPoints)
        {
            return ["WKT"];
        }

        // The table has no label, so its header must say that the heights are levels.
        var names = CoordinateNames.Of(_system).Take(_layer.HasZ ? 3 : 2).ToArray();
        if (_layer.HasZ && (_system.Vertical is not null || _layer.Converter.KeepsHeights))
        {
            names[2] = _system.Vertical is { IsDepth: true } ? "depth" : "elevation";
        }

        return names;
    }

    private object?[] CellsOf(Shape? shape)
    {
        if (_added.Length == 1)
        {
            return [shape is null ? null : _text.Wkt(shape)];
        }

        if (_added.Length == 0 || shape is not { Vertices: [var vertex] })
        {
            return new object?[_added.Length];
        }

        var style = _job.Request.Style;
        var point = default(FilePoint);
        _layer.Converter.TargetAxes.Read(vertex, ref point);
        object?[] cells =
        [
            style.Round(point.First, _system.IsGeographic),
            style.Round(point.Second, _system.IsGeographic),
            point.HasHeight ? style.Round(point.Third, isAngle: false) : null,
        ];
        return cells[.._added.Length];
    }
}
