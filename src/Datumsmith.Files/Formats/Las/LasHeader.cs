using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Datumsmith.Files.Formats.Las;

/// <summary>How whole numbers stand for one coordinate: it is the number times the scale, plus the offset.</summary>
internal readonly record struct AxisCoding(double Scale, double Offset)
{
    public double Decode(int number) => (number * Scale) + Offset;
}

/// <summary>
/// The public header block of LAS 1.0 to 1.4 (ASPRS LAS Specification 1.4 R15, table 3). It keeps its bytes, so that
/// what is not set stays as it was.
/// </summary>
internal sealed class LasHeader(byte[] bytes)
{
    public const int LeastSize = 227;

    private const int SizeOf13 = 235;
    private const int SizeOf14 = 375;
    private const byte CompressedBits = 0xC0;

    /// <summary>The length of a record of each point format, without any extra bytes.</summary>
    private static readonly int[] StandardLengths = [20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67];

    public byte[] Bytes => bytes;

    /// <summary>Whether GPS time counts from 1980, less 10^9 seconds, and not from the start of a week.</summary>
    public bool HasStandardTime => MinorVersion >= 2 && (bytes[6] & 0x01) != 0;

    public bool PrefersWkt
    {
        get => (bytes[6] & 0x10) != 0;
        set => bytes[6] = (byte)(value ? bytes[6] | 0x10 : bytes[6] & ~0x10);
    }

    public int MajorVersion => bytes[24];

    public int MinorVersion => bytes[25];

    /// <summary>That of its version. A header may be longer.</summary>
    public int StandardSize =>
        MinorVersion switch
        {
            < 3 => LeastSize,
            3 => SizeOf13,
            _ => SizeOf14,
        };

    public uint PointsStart
    {
        get => Get<uint>(96);
        set => Set(96, value);
    }

    public uint RecordCount
    {
        get => Get<uint>(100);
        set => Set(100, value);
    }

    public int PointFormat => bytes[104] & ~CompressedBits;

    public bool IsCompressed
    {
        get => (bytes[104] & CompressedBits) != 0;
        set => bytes[104] = (byte)(PointFormat | (value ? 0x80 : 0));
    }

    public int PointLength => Get<ushort>(105);

    /// <summary>Null if the format is not known.</summary>
    public int? StandardPointLength => PointFormat < StandardLengths.Length ? StandardLengths[PointFormat] : null;

    /// <summary>Formats 6 to 10 have another layout than 0 to 5.</summary>
    public bool HasExtendedPoints => PointFormat >= 6;

    /// <summary>Where a point has its GPS time, if it has one.</summary>
    public int? TimeOffset =>
        PointFormat switch
        {
            0 or 2 => null,
            < 6 => 20,
            _ => 22,
        };

    public bool HasWaveforms => PointFormat is 4 or 5 or 9 or 10;

    /// <summary>Version 1.4 has the count twice, and some writers fill only the older field.</summary>
    public ulong PointCount => Has14Fields && Get<ulong>(247) is > 0 and var count ? count : Get<uint>(107);

    public ulong WaveformStart
    {
        get => MinorVersion >= 3 && bytes.Length >= SizeOf13 ? Get<ulong>(227) : 0;
        set => Set(227, value);
    }

    public bool Has14Fields => MinorVersion >= 4 && bytes.Length >= SizeOf14;

    public ulong ExtendedRecordsStart
    {
        get => Has14Fields ? Get<ulong>(235) : 0;
        set => Set(235, value);
    }

    public uint ExtendedRecordCount
    {
        get => Has14Fields ? Get<uint>(243) : 0;
        set => Set(243, value);
    }

    /// <summary>Those of x, y and z.</summary>
    public AxisCoding[] Codings
    {
        get =>
            [
                .. Enumerable
                    .Range(0, 3)
                    .Select(axis => new AxisCoding(Get<double>(131 + (8 * axis)), Get<double>(155 + (8 * axis)))),
            ];
        set
        {
            for (var axis = 0; axis < 3; axis++)
            {
                Set(131 + (8 * axis), value[axis].Scale);
                Set(155 + (8 * axis), value[axis].Offset);
            }
        }
    }

    public static int SizeIn(ReadOnlySpan<byte> start) => BinaryPrimitives.ReadUInt16LittleEndian(start[94..]);

    public (double Min, double Max) BoundsOf(int axis) =>
        (Get<double>(187 + (16 * axis)), Get<double>(179 + (16 * axis)));

    public void SetBounds(int axis, double min, double max)
    {
        Set(179 + (16 * axis), max);
        Set(187 + (16 * axis), min);
    }

    public LasHeader Copy() => new([.. bytes]);

    private T Get<T>(int offset)
        where T : struct => MemoryMarshal.Read<T>(bytes.AsSpan(offset));

    private void Set<T>(int offset, T value)
        where T : struct => MemoryMarshal.Write(bytes.AsSpan(offset), in value);
}
