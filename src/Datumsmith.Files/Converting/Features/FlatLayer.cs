using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;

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

    public IEnumerable<LayerRow> Rows() =>
        _layer.Rows(_job).Select(row => row with { Values = [.. row.Values, .. CellsOf(row.Shape)] });

    private string[] AddedHeadings()
    {
        if (!HasOnlyPoints)
        {
            return ["WKT"];
        }

        // The table has no label, so its header must say what the heights are.
        var names = CoordinateNames.Of(_system).Take(_layer.HasZ ? 3 : 2).ToArray();
        if (_layer.HasZ && _layer.Converter.Heights is var heights)
        {
            var level = _system.Vertical is { IsDepth: true } ? "depth" : "elevation";
            names[2] = LengthUnits.Named(heights.Plan.GivesLevels ? level : names[2], heights.Z.Unit, _system);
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
