using System.Runtime.CompilerServices;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Tables;
using Datumsmith.Survey;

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
    private readonly RowExtras? _extras = converter.Extras.Count > 0 ? new(converter, reader.Mark) : null;
    private readonly double _heightScale = converter.Heights.Plan.Given is { } heights
        ? converter.Heights.Scale(heights, unitOut: 1).ToRoute
        : 1;
    private readonly PointFactors[] _factors = converter.Factors is null ? [] : new PointFactors[MostRows];
    private ShapeConverter? _shapeConverter;
    private FurtherPair[]? _further;
    private int _start;

    public RowKind KindOf(int row) => _kinds[row - _start];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly FilePoint PointOf(int row) =>
        ref _points[row - _start] is var index and not NoPoint ? ref _batch[index] : ref Nothing;

    /// <summary>The point that a column of results is of.</summary>
    public ref readonly FilePoint PointOf(int row, OutputColumn column) =>
        ref column.Pair > 0 && _points[row - _start] is var index and not NoPoint
            ? ref _further![column.Pair - 1][index]
            : ref PointOf(row);

    /// <summary>One of the extras, as a number or text; or null if its cell stays as it is.</summary>
    public object? ExtraOf(int extra, int row) =>
        (_points[row - _start], converter.Extras[extra]) switch
        {
            (NoPoint, _) => null,
            (var index, ResultColumn column) => column.Of(_batch.Points[index], converter.Style),
            (var index, _) => _extras!.ResultOf(extra, index),
        };

    /// <summary>Those of a row that has a result.</summary>
    public PointFactors FactorsOf(int row) => _factors[_points[row - _start]];

    public bool IsEpoch(int extra) => converter.Extras[extra] is EpochColumn;

    /// <summary>Null if the table has no column of shapes.</summary>
    public TableShape? ShapeOf(int row) => _shapes.Count > 0 ? _shapes[row - _start] : null;

    /// <summary>The counts' records are lines of the block.</summary>
    public void Convert(RowBlock block, int start, int count, PointCounts counts)
    {
        _start = start;
        Read(block, start, count);
        if (_reader.Map.Shape is not null)
        {
            ReadShapes(block, start, count);
        }

        if (_extras is not null || converter.SystemColumn is not null)
        {
            ReadOtherCells(block, RowsWithPoints(count), counts);
        }

        if (_reader.Map.FurtherPairs.Count > 0)
        {
            ConvertFurtherPairs(block, RowsWithPoints(count), counts);
        }

        ConvertPoints(counts);
        for (var i = 0; _extras is not null && i < _batch.Count; i++)
        {
            _batch.Points[i].Problem ??= _extras.ProblemOf(i);
        }

        if (_shapes.Count > 0)
        {
            ConvertShapes(counts);
        }

        counts.CountRows(_batch);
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
            point.Third *= _heightScale;
            if (readsZones)
            {
                point.ZoneLabel = _reader.ZoneLabel(block, row);
            }

            if (readsEpochs)
            {
                point.Problem ??= _reader.Epoch(block, row, out point.Epoch);
            }

            if (converter.Velocities is { } velocities)
            {
                point.Problem ??= velocities.Read(block, row, _reader.Mark, out point.Velocity);
            }

            if (readsDeviations)
            {
                point.Problem ??= DeviationReader.Read(_reader, block, row, out point.Deviations);
            }
        }
    }

    private List<int> RowsWithPoints(int count) =>
        [.. Enumerable.Range(_start, count).Where(row => _points[row - _start] != NoPoint)];

    private void ConvertFurtherPairs(RowBlock block, List<int> rows, PointCounts counts)
    {
        _further ??=
        [
            .. _reader.Map.FurtherPairs.Select(pair => new FurtherPair(
                converter,
                _reader with
                {
                    Map = pair,
                },
                _heightScale
            )),
        ];
        foreach (var pair in _further)
        {
            pair.Convert(block, rows, _batch.Points, counts);
        }
    }

    private void ConvertPoints(PointCounts counts)
    {
        var sources = converter.Factors is null ? [] : _batch.Points.ToArray();
        converter.Convert(_batch, counts);
        for (var i = 0; i < sources.Length; i++)
        {
            _factors[i] = _batch[i].Problem is null
                ? converter.Factors!.At(sources[i], _batch[i], _batch.Keys[i])
                : default;
        }
    }

    private void ReadOtherCells(RowBlock block, List<int> rows, PointCounts counts)
    {
        _extras?.Convert(block, rows, _batch.Points, counts);
        if (converter.SystemColumn is not { } systems)
        {
            return;
        }

        foreach (var row in rows)
        {
            if (block.Text(row, systems.Index) is var cell && systems.NamesOther(cell))
            {
                counts.CountOtherSystem(cell, block.LinesBefore(row));
            }
        }
    }

    private void ReadShapes(RowBlock block, int start, int count)
    {
        var cells = new ShapeCells(_reader.System);
        _shapes.Clear();
        for (var row = start; row < start + count; row++)
        {
            var shape = KindOf(row) is RowKind.Remark or RowKind.Header
                ? new()
                : cells.Read(block.Text(row, _reader.Map.Shape!.Value), block.LinesBefore(row));
            shape.ZoneLabel = PointOf(row).ZoneLabel;
            shape.Epoch = PointOf(row).Epoch;
            _shapes.Add(shape);
        }
    }

    /// <summary>A row counts once, and fails if either its point or its shape does.</summary>
    private void ConvertShapes(PointCounts counts)
    {
        var own = new PointCounts();
        _shapeConverter ??= new(converter);
        _shapeConverter.Convert(_shapes, own);
        counts.Warnings.AddRange(own.Warnings);
        counts.AddHeights(own);
        for (var i = 0; i < _shapes.Count; i++)
        {
            if (_shapes[i].Problem is { } problem && _points[i] != NoPoint)
            {
                _batch.Points[_points[i]].Problem ??= problem;
            }
        }
    }
}
