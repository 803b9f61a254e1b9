using System.Text.Json;
using Datumsmith.Files.Values;
using ParquetSharp;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>
/// One stored column of a Parquet file. A plain field is one leaf, and a struct, a list or a map has one for each of
/// its members. Each value comes with two levels, which say how much of its path is not null, and where a list starts.
/// </summary>
internal sealed class Leaf
{
    private const int BatchSize = 1024;

    private readonly short _levelOfValues;
    private readonly short _depthOfLists;
    private readonly short _levelOfElements;

    public Leaf(int index, ColumnDescriptor column)
    {
        Index = index;
        Path = column.Path.ToDotVector();
        Type = new(column);
        _levelOfValues = column.MaxDefinitionLevel;
        _depthOfLists = column.MaxRepetitionLevel;
        _levelOfElements = _levelOfValues;
        for (var node = column.SchemaNode; node is { Repetition: not Repetition.Repeated }; node = node.Parent)
        {
            _levelOfElements -= (short)(node.Repetition == Repetition.Optional ? 1 : 0);
        }

        Name = string.Join('.', Path).Replace(".list.element", "").Replace(".list.item", "").Replace(".key_value", "");
    }

    public int Index { get; }

    /// <summary>The names from its field down to itself.</summary>
    public string[] Path { get; }

    public string Name { get; }

    public LeafType Type { get; }

    public bool IsPlain => Path.Length == 1 && _depthOfLists == 0;

    public LayerField Field =>
        new(Name, _depthOfLists > 0 ? FieldType.Json : Type.FieldType) { DeclaredBits = Type.Bits };

    /// <summary>Whether <see cref="Values"/> would lose its structure.</summary>
    public bool HasListsOfLists => _depthOfLists > 1;

    /// <summary>A value for each row of a group. A list comes as JSON.</summary>
    public IEnumerable<object?> Values(RowGroupReader group)
    {
        using var column = group.Column(Index);
        var entries = column.Apply(new Reader(this));
        foreach (var value in _depthOfLists == 0 ? entries.Select(entry => entry.Value) : Lists(entries))
        {
            yield return value;
        }
    }

    /// <summary>
    /// Copies the values and their levels without looking at them, so that any type and nesting survives.
    /// </summary>
    public void CopyTo(RowGroupWriter target, RowGroupReader group)
    {
        using var source = group.Column(Index);
        using var copy = target.NextColumn();
        source.Apply(new Copier(copy));
    }

    private static JsonText JsonOf(List<object?> elements)
    {
        static string TextOf(object? value) =>
            value switch
            {
                null => "null",
                bool or long or ExactNumber or JsonText => LayerField.TextOf(value),
                double real when double.IsFinite(real) => NumberDigits.AsReal(real),
                _ => $"\"{JsonEncodedText.Encode(LayerField.TextOf(value))}\"",
            };

        return new($"[{string.Join(',', elements.Select(TextOf))}]");
    }

    private IEnumerable<object?> Lists(IEnumerable<Entry> entries)
    {
        List<object?>? list = null;
        var isFirst = true;
        foreach (var entry in entries)
        {
            if (entry.StartsRow)
            {
                if (!isFirst)
                {
                    yield return list is null ? null : JsonOf(list);
                }

                list = entry.Level >= _levelOfElements - 1 ? [] : null;
                isFirst = false;
            }

            if (entry.Level >= _levelOfElements)
            {
                list?.Add(entry.Value);
            }
        }

        if (!isFirst)
        {
            yield return list is null ? null : JsonOf(list);
        }
    }

    private readonly record struct Entry(object? Value, short Level, bool StartsRow);

    /// <summary>The library's own buffers, to which text and bytes point, last until the next batch is read.</summary>
    private sealed class Batch<T>(ColumnReader<T> reader)
        where T : unmanaged
    {
        public short[] Definitions { get; } = new short[BatchSize];

        public short[] Repetitions { get; } = new short[BatchSize];

        /// <summary>Only those that are not null.</summary>
        public T[] Values { get; } = new T[BatchSize];

        public int Count { get; private set; }

        public bool Read()
        {
            Count = reader.HasNext ? (int)reader.ReadBatch(BatchSize, Definitions, Repetitions, Values, out _) : 0;
            return Count > 0;
        }
    }

    private sealed class Reader(Leaf leaf) : IColumnReaderVisitor<IEnumerable<Entry>>
    {
        public IEnumerable<Entry> OnColumnReader<T>(ColumnReader<T> columnReader)
            where T : unmanaged
        {
            var batch = new Batch<T>(columnReader);
            while (batch.Read())
            {
                var next = 0;
                for (var i = 0; i < batch.Count; i++)
                {
                    var level = batch.Definitions[i];
                    var value = level == leaf._levelOfValues ? leaf.Type.ValueOf(batch.Values[next++]) : null;
                    yield return new(value, level, batch.Repetitions[i] == 0);
                }
            }
        }
    }

    private sealed class Copier(ColumnWriter target) : IColumnReaderVisitor<bool>
    {
        public bool OnColumnReader<T>(ColumnReader<T> columnReader)
            where T : unmanaged
        {
            var batch = new Batch<T>(columnReader);
            while (batch.Read())
            {
                ((ColumnWriter<T>)target).WriteBatch(batch.Count, batch.Definitions, batch.Repetitions, batch.Values);
            }

            return true;
        }
    }
}
