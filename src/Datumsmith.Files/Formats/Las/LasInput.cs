using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Las;

/// <summary>A cloud's header and records, whose sizes and counts have been checked against its length.</summary>
internal sealed class LasInput
{
    /// <summary>All that is before the points is held in memory. Real files have kilobytes of it.</summary>
    private const int MostBytesBeforePoints = 64 << 20;
    private const int MostExtendedRecords = 100_000;
    private const int MostLabelBytes = 1 << 20;

    private readonly InputFile _file;

    public LasInput(Job job)
    {
        _file = job.OpenInput(seekable: true);
        Header = ReadHeader();
        Count = (long)Math.Min(Header.PointCount, long.MaxValue);
        ReadRecords();
        ReadExtendedRecords();
        if (Header.IsCompressed)
        {
            LazCheck.Run(this);
        }
        else
        {
            CheckCount();
        }
    }

    public string Name => _file.Name;

    public Stream Stream => _file.Stream;

    public LasHeader Header { get; }

    public long Count { get; }

    public List<LasRecord> Records { get; } = [];

    /// <summary>What lies between the records and the points.</summary>
    public byte[] Padding { get; private set; } = [];

    /// <summary>Those after the points. Version 1.3 has at most one, of waveforms.</summary>
    public List<LasRecord> ExtendedRecords { get; } = [];

    private long PointsEnd => ExtendedRecords is [var first, ..] ? first.Start - first.Head.Length : Stream.Length;

    /// <summary>Reads the points from the first.</summary>
    public IPointReader OpenPoints() => Header.IsCompressed ? new LazReader(this) : new PlainPointReader(this);

    public FileException Damaged(string cause) => new($"{Name} is damaged or cut short: {cause}.");

    /// <summary>Some bytes of the file, which is damaged if it ends before them.</summary>
    public byte[] Read(long start, long length, string what)
    {
        if (start < 0 || start > Stream.Length - length)
        {
            throw Damaged($"it ends before {what} does");
        }

        var bytes = new byte[length];
        Stream.Position = start;
        Stream.ReadExactly(bytes);
        return bytes;
    }

    private LasHeader ReadHeader()
    {
        if (Stream.Length < 4 || !Read(0, 4, "its signature").AsSpan().SequenceEqual("LASF"u8))
        {
            throw new FileException(
                $"{Name} is no point cloud: it does not start with LASF. A well log has the same extension."
            );
        }

        var size = LasHeader.SizeIn(Read(0, LasHeader.LeastSize, "its header"));
        var header = new LasHeader(Read(0, Math.Max(size, LasHeader.LeastSize), "its header"));
        if (header is not { MajorVersion: 1, MinorVersion: <= 4 })
        {
            throw new FileException(
                $"{Name} is LAS {header.MajorVersion}.{header.MinorVersion}, and only 1.0 to 1.4 are supported."
            );
        }

        var problem = header switch
        {
            _ when size < LasHeader.LeastSize || (header.MinorVersion == 4 && !header.Has14Fields) =>
                $"its header says that it has {size} bytes",
            { StandardPointLength: null } => $"there is no point format {header.PointFormat}",
            _ when header.PointLength < header.StandardPointLength =>
                $"a point of format {header.PointFormat} cannot have {header.PointLength} bytes",
            _ when header.PointsStart < size || header.PointsStart > MostBytesBeforePoints =>
                $"its points cannot start at byte {header.PointsStart}",
            _ when !Array.TrueForAll(
                    header.Codings,
                    each => each.Scale is > 1e-30 and < 1e30 && Math.Abs(each.Offset) < 1e30
                ) => "a scale or an offset is no usable number",
            _ => null,
        };
        return problem is null ? header : throw Damaged(problem);
    }

    private void ReadRecords()
    {
        var start = Header.Bytes.Length;
        var bytes = Read(start, Header.PointsStart - start, "its header's records");
        var at = 0;
        for (var i = 0; i < Header.RecordCount; i++)
        {
            var body = at + LasRecord.HeadSize;
            var record = body <= bytes.Length ? new LasRecord(bytes[at..body], start + body) : null;
            if (record is null || body + (int)record.Length > bytes.Length)
            {
                throw Damaged($"record {i + 1} of the {Header.RecordCount} after its header runs into its points");
            }

            at = body + (int)record.Length;
            Records.Add(record with { Body = bytes[body..at] });
        }

        Padding = bytes[at..];
    }

    private void ReadExtendedRecords()
    {
        var (at, count) =
            Header.ExtendedRecordCount > 0
                ? (Header.ExtendedRecordsStart, Header.ExtendedRecordCount)
                : (Header.WaveformStart, Header.WaveformStart > 0 ? 1u : 0);
        if (count > 0 && (count > MostExtendedRecords || at < Header.PointsStart))
        {
            throw Damaged($"it cannot have {count} records after its points, from byte {at} on");
        }

        for (var i = 0; i < count; i++)
        {
            var what = $"record {i + 1} after its points";
            var record = new LasRecord(
                Read((long)at, LasRecord.ExtendedHeadSize, what),
                (long)at + LasRecord.ExtendedHeadSize
            );
            if (
                record.Length > (ulong)(Stream.Length - record.Start)
                || (record.IsLabel && record.Length > MostLabelBytes)
            )
            {
                throw Damaged($"it ends before {what} does");
            }

            ExtendedRecords.Add(
                record.IsLabel ? record with { Body = Read(record.Start, (long)record.Length, what) } : record
            );
            at = (ulong)record.Start + record.Length;
        }
    }

    /// <summary>
    /// A writer that was stopped leaves a count that is too low, and the rest would be lost in silence.
    /// </summary>
    private void CheckCount()
    {
        var room = (PointsEnd - Header.PointsStart) / Header.PointLength;
        if (room != Count)
        {
            throw Damaged($"its header counts {Header.PointCount} points, and it has {room}");
        }
    }
}
