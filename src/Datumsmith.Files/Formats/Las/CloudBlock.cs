using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Las;

/// <summary>
/// Some of a cloud's records, whose coordinates are converted where they lie. One thread has it at a time.
/// </summary>
internal sealed class CloudBlock(Converter converter, LasHeader header)
{
    private const int MostBytes = 1 << 20;

    /// <summary>So many points stay in cache.</summary>
    private const int PointsAtOnce = 1024;

    private readonly int _length = header.PointLength;
    private readonly AxisCoding[] _codings = header.Codings;
    private readonly byte[] _records = new byte[Math.Max(MostBytes, header.PointLength)];
    private readonly double[][] _axes = [new double[PointsAtOnce], new double[PointsAtOnce], new double[PointsAtOnce]];
    private readonly double[] _epochs = new double[converter.ReadsEpochs ? PointsAtOnce : 0];
    private readonly ColumnConverter _converter = new(converter);
    private int _count;

    /// <summary>The index of its first point in the cloud.</summary>
    public long First { get; private set; }

    public Span<byte> Records => _records.AsSpan(0, _count * _length);

    public PointCounts Counts { get; private set; } = new();

    /// <summary>Those of the results' x, y and z, before they are rounded.</summary>
    public Bounds[] Bounds { get; } = new Bounds[3];

    /// <summary>
    /// Reads as many of the points from <paramref name="first"/> on as it holds, and returns how many.
    /// </summary>
    public int Fill(IPointReader reader, long first, long total)
    {
        First = first;
        _count = (int)Math.Min(total - first, _records.Length / _length);
        reader.Read(Records);
        return _count;
    }

    /// <summary>
    /// Converts its points, and writes each axis that has a coding. Its bounds show whether they fitted.
    /// </summary>
    public void Convert(AxisCoding?[] codings)
    {
        Counts = new();
        Array.Fill(Bounds, new());
        for (var start = 0; start < _count; start += PointsAtOnce)
        {
            var count = Math.Min(PointsAtOnce, _count - start);
            var records = _records.AsSpan(start * _length, count * _length);
            Decode(records, count);
            _converter.Convert(
                _axes[0].AsSpan(0, count),
                _axes[1].AsSpan(0, count),
                _axes[2].AsSpan(0, count),
                _epochs,
                First + start + 1,
                Counts
            );
            for (var axis = 0; axis < 3; axis++)
            {
                Encode(records[(4 * axis)..], _axes[axis].AsSpan(0, count), codings[axis], ref Bounds[axis]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Decode(ReadOnlySpan<byte> records, int count)
    {
        var (x, y, z) = (_axes[0], _axes[1], _axes[2]);
        for (var i = 0; i < count; i++)
        {
            (x[i], y[i], z[i], _) = CloudSource.VertexOf(records.Slice(i * _length, _length), _codings);
        }

        for (var i = 0; i < Math.Min(count, _epochs.Length); i++)
        {
            _epochs[i] = CloudSource.EpochOf(records[(i * _length)..], header.TimeOffset!.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Encode(Span<byte> records, ReadOnlySpan<double> values, AxisCoding? coding, ref Bounds bounds)
    {
        foreach (var value in values)
        {
            bounds.Add(value);
        }

        if (coding is not var (scale, offset))
        {
            return;
        }

        for (var i = 0; i < values.Length; i++)
        {
            BinaryPrimitives.WriteInt32LittleEndian(
                records[(i * _length)..],
                (int)Math.Round((values[i] - offset) / scale)
            );
        }
    }
}
