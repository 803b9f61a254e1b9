using System.Runtime.InteropServices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;
using ParquetSharp;
using ParquetSharp.Schema;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>A plain column whose values are gathered for one row group, and may be null.</summary>
/// <param name="name">Its name.</param>
/// <param name="type">What its values are, as a layer has them.</param>
/// <param name="fieldId">The number by which table formats know the column that it replaces.</param>
internal sealed class NewColumn(string name, FieldType type, int fieldId = -1) : IOutputField
{
    private readonly List<short> _levels = [];

    /// <summary>Numbers, truths and times as the bits that are stored; or the lengths of text and bytes.</summary>
    private readonly List<long> _numbers = [];
    private readonly Values.ByteBuffer _bytes = new();

    public string Name => name;

    public FieldType Type => type;

    /// <summary>Whether its times are in UTC, and not on some local clock.</summary>
    public bool IsUtc { get; init; }

    /// <summary>Those of a number or a time of day.</summary>
    public int Bits { get; init; } = 64;

    public long PendingBytes => _bytes.Length + (sizeof(long) * (long)_numbers.Count);

    public Node CreateNode()
    {
        var (logical, physical) = type switch
        {
            FieldType.Boolean => (LogicalType.None(), PhysicalType.Boolean),
            FieldType.Integer when Bits < 64 => (LogicalType.Int(Bits, isSigned: true), PhysicalType.Int32),
            FieldType.Real when Bits < 64 => (LogicalType.None(), PhysicalType.Float),
            FieldType.Time when Bits < 64 => (
                LogicalType.Time(isAdjustedToUtc: false, TimeUnit.Millis),
                PhysicalType.Int32
            ),
            FieldType.Time => (LogicalType.Time(isAdjustedToUtc: false, TimeUnit.Micros), PhysicalType.Int64),
            FieldType.Integer => (LogicalType.None(), PhysicalType.Int64),
            FieldType.Real => (LogicalType.None(), PhysicalType.Double),
            FieldType.Date => (LogicalType.Date(), PhysicalType.Int32),
            FieldType.DateTime => (LogicalType.Timestamp(IsUtc, TimeUnit.Micros), PhysicalType.Int64),
            FieldType.Json => (LogicalType.Json(), PhysicalType.ByteArray),
            FieldType.Blob => (LogicalType.None(), PhysicalType.ByteArray),
            _ => (LogicalType.String(), PhysicalType.ByteArray),
        };
        return new PrimitiveNode(name, Repetition.Optional, logical, physical, primitiveLength: -1, fieldId);
    }

    public void Add(object? value)
    {
        _levels.Add((short)(value is null ? 0 : 1));
        if (value is null)
        {
            return;
        }

        var before = _bytes.Length;
        if (value is byte[] bytes)
        {
            _bytes.Add(bytes);
        }
        else if (value is string or JsonText)
        {
            _bytes.Add(LayerField.TextOf(value));
        }

        _numbers.Add(
            value switch
            {
                bool truth => truth ? 1 : 0,
                long integer => integer,
                double real => BitConverter.DoubleToInt64Bits(real),
                DateOnly date => date.DayNumber - DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber,
                DateTime time => (time.Ticks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMicrosecond,
                DateTimeOffset time => (time.UtcTicks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMicrosecond,
                TimeOnly time => time.Ticks / (Bits < 64 ? TimeSpan.TicksPerMillisecond : TimeSpan.TicksPerMicrosecond),
                _ => _bytes.Length - before,
            }
        );
    }

    public void AddShape(Shape? shape, bool withMeasures = true)
    {
        _levels.Add((short)(shape is null ? 0 : 1));
        if (shape is not null)
        {
            var before = _bytes.Length;
            Wkb.Write(_bytes, shape, withMeasures);
            _numbers.Add(_bytes.Length - before);
        }
    }

    public void WriteTo(RowGroupWriter target, RowGroup? source)
    {
        using var column = target.NextColumn();
        var levels = CollectionsMarshal.AsSpan(_levels);
        var numbers = CollectionsMarshal.AsSpan(_numbers);
        switch (column)
        {
            case ColumnWriter<bool> truths:
                truths.WriteBatch(levels.Length, levels, default, [.. _numbers.Select(number => number != 0)]);
                break;
            case ColumnWriter<int> days:
                days.WriteBatch(levels.Length, levels, default, [.. _numbers.Select(number => (int)number)]);
                break;
            case ColumnWriter<long> integers:
                integers.WriteBatch(levels.Length, levels, default, numbers);
                break;
            case ColumnWriter<float> singles:
                singles.WriteBatch(
                    levels.Length,
                    levels,
                    default,
                    [.. _numbers.Select(bits => (float)BitConverter.Int64BitsToDouble(bits))]
                );
                break;
            case ColumnWriter<double> reals:
                reals.WriteBatch(levels.Length, levels, default, MemoryMarshal.Cast<long, double>(numbers));
                break;
            case ColumnWriter<ByteArray> arrays:
                WriteBytes(arrays, levels);
                break;
        }

        _levels.Clear();
        _numbers.Clear();
        _bytes.Length = 0;
    }

    private void WriteBytes(ColumnWriter<ByteArray> column, ReadOnlySpan<short> levels)
    {
        using var pinned = _bytes.Pin(out var next);
        var values = new ByteArray[_numbers.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = new(next, (int)_numbers[i]);
            next += values[i].Length;
        }

        column.WriteBatch(levels.Length, levels, default, values);
    }
}
