using System.Buffers.Binary;

namespace Datumsmith.Surfaces;

/// <summary>Reads a grid file at any offset, in either byte order, and says so when it is too short.</summary>
internal sealed class BinaryFile(SurfaceSource source) : IDisposable
{
    private const int RowsAtOnce = 16;
    private readonly Lock _gate = new();
    private readonly Stream _stream = source.Open();

    public delegate void RowDecoder(ReadOnlySpan<byte> bytes, Span<float> values);

    public bool BigEndian { get; set; }

    public long Length => _stream.Length;

    public SurfaceException Damaged(string cause) => SurfaceException.Damaged(source.Name, cause);

    public void Require(long end, string what)
    {
        if (end > Length)
        {
            throw Damaged($"it is cut short: {what} should end at byte {end}, but the file has {Length}.");
        }
    }

    public byte[] Read(long offset, long count, string what)
    {
        Require(offset + count, what);
        if (count > Array.MaxLength)
        {
            throw Damaged($"{what} is too large.");
        }

        var bytes = new byte[count];
        lock (_gate)
        {
            _stream.Position = offset;
            if (_stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
            {
                throw Damaged($"it ended inside {what}.");
            }
        }

        return bytes;
    }

    /// <summary>
    /// A lattice whose rows lie one after another from the south, with <paramref name="nodeBytes"/> bytes a node.
    /// </summary>
    public Lattice ReadLattice(long offset, LatticeShape shape, int nodeBytes, int bands, RowDecoder decode)
    {
        long rowBytes = (long)shape.Columns * nodeBytes;
        Require(offset + (rowBytes * shape.Rows), $"a grid of {shape.Rows} by {shape.Columns} nodes");
        return new(
            shape,
            bands,
            (row, values) =>
            {
                int first = row / RowsAtOnce * RowsAtOnce;
                int count = Math.Min(RowsAtOnce, shape.Rows - first);
                int length = shape.Columns * bands;
                var bytes = Read(offset + (first * rowBytes), count * rowBytes, "a row");
                for (var i = 0; i < count; i++)
                {
                    decode(bytes.AsSpan(i * (int)rowBytes, (int)rowBytes), values.AsSpan((first + i) * length, length));
                }

                return first..(first + count);
            }
        );
    }

    /// <summary>Refuses a file whose last lattice was not written to its end.</summary>
    public void RefuseZeroFill(long offset, LatticeShape shape, int nodeBytes)
    {
        long rowBytes = (long)shape.Columns * nodeBytes;
        lock (_gate)
        {
            if (ZeroFill.Ends(_stream, offset, offset + (rowBytes * shape.Rows), nodeBytes, rowBytes))
            {
                throw Damaged(ZeroFill.Cause);
            }
        }
    }

    public int Int32(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadInt32BigEndian(bytes) : BinaryPrimitives.ReadInt32LittleEndian(bytes);

    public float Single(ReadOnlySpan<byte> bytes) => BitConverter.Int32BitsToSingle(Int32(bytes));

    public double Double(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadDoubleBigEndian(bytes) : BinaryPrimitives.ReadDoubleLittleEndian(bytes);

    public void Dispose() => _stream.Dispose();
}
