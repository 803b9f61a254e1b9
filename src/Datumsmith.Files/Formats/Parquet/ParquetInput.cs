using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;
using ParquetSharp;
using ParquetSharp.Schema;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>An open Parquet file, which is read one row group at a time.</summary>
internal sealed class ParquetInput : IDisposable
{
    private readonly ParquetFileReader _reader;
    private readonly FileMetaData _footer;

    public ParquetInput(string path)
    {
        Name = path;
        InputFile.OpenFile(path).Dispose();
        using var properties = ReaderProperties.GetDefaultReaderProperties();
        properties.EnableBufferedStream();
        properties.EnablePageChecksumVerification();
        _reader = new(path, properties);
        _footer = _reader.FileMetaData;
        Metadata = _footer.KeyValueMetadata;
        Leaves = [.. Enumerable.Range(0, _footer.NumColumns).Select(i => new Leaf(i, _footer.Schema.Column(i)))];
    }

    public string Name { get; }

    public IReadOnlyDictionary<string, string> Metadata { get; }

    public List<Leaf> Leaves { get; }

    public string SchemaName => _footer.Schema.Name;

    /// <summary>How far the latest call of <see cref="Rows"/> has come through the file.</summary>
    public double Fraction { get; private set; }

    /// <summary>That of the first column, which is nearly always that of all.</summary>
    public Compression Compression
    {
        get
        {
            foreach (var group in Groups())
            {
                using var chunk = group.Reader.MetaData.GetColumnChunkMetaData(0);
                return chunk.Compression;
            }

            return Compression.Snappy;
        }
    }

    /// <summary>The field that a leaf is, or is part of.</summary>
    public Node FieldOf(Leaf leaf) => _footer.Schema.ColumnRoot(leaf.Index);

    /// <summary>Each lasts until the next is asked for.</summary>
    public IEnumerable<RowGroup> Groups()
    {
        long rowsBefore = 0;
        for (var i = 0; i < _footer.NumRowGroups; i++)
        {
            using var reader = _reader.RowGroup(i);
            var count = reader.MetaData.NumRows;
            yield return new(reader, rowsBefore, count);
            rowsBefore += count;
        }
    }

    /// <summary>The rows of a group, counted from 1 through the file. Only the given leaves have values.</summary>
    public IEnumerable<CellRow> Rows(RowGroup group, IEnumerable<Leaf> leaves)
    {
        var columns = leaves.Select(leaf => (leaf.Index, Values: leaf.Values(group.Reader).GetEnumerator())).ToList();
        var total = _footer.NumRows;
        try
        {
            for (var number = group.RowsBefore + 1; number <= group.RowsBefore + group.Count; number++)
            {
                var values = new object?[Leaves.Count];
                foreach (var column in columns)
                {
                    values[column.Index] = column.Values.MoveNext()
                        ? column.Values.Current
                        : throw new FileException($"{Name} is damaged: a column ends before row {number}.");
                }

                Fraction = (double)number / total;
                yield return new(number, values);
            }
        }
        finally
        {
            columns.ForEach(column => column.Values.Dispose());
        }
    }

    public void RefuseListsOfLists()
    {
        if (Leaves.Find(leaf => leaf.HasListsOfLists) is { } nested)
        {
            throw new FileException(
                $"'{nested.Path[0]}' in {Name} holds lists of lists, which only Parquet can take. Write a .parquet."
            );
        }
    }

    public void Dispose() => _reader.Dispose();
}

internal sealed record RowGroup(RowGroupReader Reader, long RowsBefore, long Count);
