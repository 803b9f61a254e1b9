using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Las;

/// <summary>The converted cloud's file. Its header is written last, when the bounds are known.</summary>
internal sealed class LasOutput : IDisposable
{
    private readonly LasInput _input;
    private readonly List<LasRecord> _records;
    private readonly List<LasRecord> _extendedRecords;
    private readonly string? _packedPath;
    private Stream? _stream;
    private LazWriter? _packer;

    public LasOutput(Job job, LasInput input, Converter converter)
    {
        _input = input;
        Header = input.Header.Copy();
        Header.IsCompressed = FileNames.ExtensionOf(job.Request.Output) == ".laz";

        // A cloud that stays in its system keeps its label as it is.
        var keepsLabel =
            !converter.MovesPoints
            && converter.Label.Text is not null
            && !job.HasIgnoredLabel
            && job.Request is { Heights: null, HeightUnit: null }
            && (job.Request.From is null || converter.To.Zones[0].Vertical is null);
        bool Stays(LasRecord record) => !record.IsCompression && !record.IsSpatial && (keepsLabel || !record.IsLabel);
        _records = [.. input.Records.Where(Stays), .. keepsLabel ? [] : LasLabel.Write(converter, job, Header)];
        _extendedRecords = input.ExtendedRecords.FindAll(Stays);
        if (input.Records.Concat(input.ExtendedRecords).FirstOrDefault(record => record.IsSpatial) is { } index)
        {
            job.Note(index.User == "copc" ? CloudNotices.CopcFlattened(input.Name) : CloudNotices.IndexLeftOut());
        }

        // LAStools keeps a spatial index beside a cloud. That of a.las and a.laz is one file, which is then the
        // input's.
        static string IndexOf(string path) => Path.ChangeExtension(Path.GetFullPath(path), ".lax");
        if (IndexOf(job.Request.Output) != IndexOf(job.Request.Input))
        {
            job.Outputs.Remove(IndexOf(job.Request.Output));
        }

        _packedPath = Header.IsCompressed ? job.Outputs.CreatePath(job.Request.Output) : null;
        _stream = Header.IsCompressed ? null : job.OpenOutput();
        if (_stream is { CanSeek: false })
        {
            throw new FileException($"A cloud cannot be written to {job.Request.Output}. Name a file.");
        }
    }

    public LasHeader Header { get; }

    private int StartLength =>
        Header.Bytes.Length + _records.Sum(record => record.Head.Length + record.Body!.Length) + _input.Padding.Length;

    /// <summary>Makes ready for the first point. To do so again drops those that were written.</summary>
    public void Start()
    {
        _packer?.Dispose();
        _packer = null;
        if (_packedPath is not null)
        {
            _packer = new(_packedPath, Header, StartLength);
        }
        else
        {
            _stream!.Position = StartLength;
        }
    }

    public void Write(ReadOnlySpan<byte> records)
    {
        if (_packer is null)
        {
            _stream!.Write(records);
        }
        else
        {
            _packer.Write(records);
        }
    }

    /// <summary>Writes all that is around the points.</summary>
    public void Finish()
    {
        if (_packer is not null)
        {
            _packer.Finish();
            _stream = new FileStream(
                _packedPath!,
                FileMode.Open,
                FileAccess.ReadWrite,
                FileShare.ReadWrite | FileShare.Delete
            );
            _records.Add(ReadPackersRecord(_stream));
            _stream.Seek(0, SeekOrigin.End);
        }

        WriteExtendedRecords(_stream!);
        Header.PointsStart = (uint)StartLength;
        Header.RecordCount = (uint)_records.Count;
        _stream!.Position = 0;
        _stream.Write(Header.Bytes);
        _records.ForEach(record => _stream.Write([.. record.Head, .. record.Body!]));
        _stream.Write(_input.Padding);
        _stream.Flush();
    }

    public void Dispose()
    {
        _packer?.Dispose();
        if (_packedPath is not null)
        {
            _stream?.Dispose();
        }
    }

    private LasRecord ReadPackersRecord(Stream stream)
    {
        var head = new byte[LasRecord.HeadSize];
        stream.Position = LazWriter.SizeOfBareHeader(Header);
        stream.ReadExactly(head);
        var record = new LasRecord(head, Start: 0);
        var body = new byte[record.Length];
        stream.ReadExactly(body);
        return record with { Body = body };
    }

    private void WriteExtendedRecords(Stream stream)
    {
        if (_input.Header.ExtendedRecordCount > 0)
        {
            Header.ExtendedRecordsStart = _extendedRecords.Count > 0 ? (ulong)stream.Position : 0;
            Header.ExtendedRecordCount = (uint)_extendedRecords.Count;
        }

        var buffer = new byte[1 << 16];
        foreach (var record in _extendedRecords)
        {
            // A point gives its waveform's place from the start of this record, so only that start changes.
            if ((ulong)(record.Start - record.Head.Length) == _input.Header.WaveformStart)
            {
                Header.WaveformStart = (ulong)stream.Position;
            }

            stream.Write(record.Head);
            _input.Stream.Position = record.Start;
            for (var left = (long)record.Length; left > 0; left -= buffer.Length)
            {
                var piece = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
                _input.Stream.ReadExactly(piece);
                stream.Write(piece);
            }
        }
    }
}
