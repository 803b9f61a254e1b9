using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Takes some rows of any kind of table through the converter, and holds their results until the next. Each thread has
/// its own.
/// </summary>
internal sealed class RowConverter(Converter converter, RowReader reader)
{
    /// <summary>So many rows stay in cache.</summary>
    public const int MostRows = 1024;

    private const int NoPoint = -1;

    private static readonly FilePoint Nothing = new() { Problem = "the row has no position" };

    private readonly RowReader _reader = reader with { KeepsHeights = converter.KeepsHeights };
    private readonly PointBatch _batch = new();
    private readonly RowKind[] _kinds = new RowKind[MostRows];
    private readonly int[] _points = new int[MostRows];
    private readonly List<TableShape> _shapes = [];
    private ShapeConverter? _shapeConverter;
    private int _start;

    public RowKind KindOf(int row) => _kinds[row - _start];

    public ref readonly FilePoint PointOf(int row) =>
        ref _points[row - _start] is var index and not NoPoint ? ref _batch.Points[index] : ref Nothing;

    /// <summary>Null if the table has no column of shapes.</summary>
    public TableShape? ShapeOf(int row) => _shapes.Count > 0 ? _shapes[row - _start] : null;

    /// <summary>The tally's records are lines of the block.</summary>
    public void Convert(RowBlock block, int start, int count, Tally tally)
    {
        _start = start;
        Read(block, start, count);
        if (_reader.Map.Shape is not null)
        {
            ReadShapes(block, start, count);
        }

        converter.Convert(_batch, tally);
        if (_shapes.Count > 0)
        {
            ConvertShapes(tally);
        }

        tally.CountRows(_batch);
    }

    private void Read(RowBlock block, int start, int count)
    {
        var readsZones = converter.ReadsZones;
        var readsEpochs = converter.ReadsEpochs;
        var readsDeviations = converter.AddsUncertainty;
        _batch.Clear();
        for (var i = 0; i < count; i++)
        {
            var row = start + i;
            _reader.Read(block, row, out var values);
            _kinds[i] = values.Kind;
            _points[i] = values.Kind is RowKind.Point or RowKind.Failed ? _batch.Count : NoPoint;
            if (_points[i] == NoPoint)
            {
                continue;
            }

            ref var point = ref _batch.AddBlank();
            point.Record = block.LinesBefore(row);
            values.CopyTo(ref point);
            if (readsZones)
            {
                point.ZoneLabel = _reader.ZoneLabel(block, row);
            }

            if (readsEpochs)
            {
                point.Problem ??= _reader.Epoch(block, row, out point.Epoch);
            }

            if (readsDeviations)
            {
                point.Problem ??= DeviationReader.Read(_reader, block, row, out point.Deviations);
            }
        }
    }

    private void ReadShapes(RowBlock block, int start, int count)
    {
        _shapes.Clear();
        for (var row = start; row < start + count; row++)
        {
            var shape = KindOf(row) is RowKind.Remark or RowKind.Header
                ? new()
                : _reader.ReadShape(block, row, block.LinesBefore(row));
            shape.ZoneLabel = PointOf(row).ZoneLabel;
            shape.Epoch = PointOf(row).Epoch;
            _shapes.Add(shape);
        }
    }

    /// <summary>A row counts once, and fails if either its point or its shape does.</summary>
    private void ConvertShapes(Tally tally)
    {
        var own = new Tally();
        _shapeConverter ??= new(converter);
        _shapeConverter.Convert(_shapes, own);
        tally.Warnings.AddRange(own.Warnings);
        tally.AddHeights(own);
        for (var i = 0; i < _shapes.Count; i++)
        {
            if (_shapes[i].Problem is { } problem && _points[i] != NoPoint)
            {
                _batch.Points[_points[i]].Problem ??= problem;
            }
        }
    }
}
