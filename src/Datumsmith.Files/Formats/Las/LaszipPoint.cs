using System.Runtime.CompilerServices;

namespace Datumsmith.Files.Formats.Las;

/// <summary>
/// Copies between a LAS record and the library's laszip_point, which has the fields of every format side by side.
/// </summary>
internal sealed unsafe class LaszipPoint
{
    // Where laszip_point has its fields. Its first 20 bytes are laid out as format 0 is.
    private const int Returns = 14;
    private const int Class = 15;
    private const int ScanAngleRank = 16;
    private const int UserData = 17;
    private const int SourceId = 18;
    private const int ExtendedScanAngle = 20;
    private const int ExtendedFlags = 22;
    private const int ExtendedClass = 23;
    private const int ExtendedReturns = 24;
    private const int Time = 32;
    private const int Colour = 40;
    private const int Waveform = 48;

    private const int ExtraPointer = 88;

    private const int WaveformLength = 29;

    private readonly byte* _point;
    private readonly bool _isExtended;
    private readonly Piece[] _pieces;

    /// <param name="point">It belongs to an open reader or writer.</param>
    /// <param name="header">Gives the format.</param>
    public LaszipPoint(byte* point, LasHeader header)
    {
        _point = point;
        _isExtended = header.HasExtendedPoints;
        var colour = header.PointFormat switch
        {
            2 or 3 or 5 or 7 => 6,
            8 or 10 => 8,
            _ => 0,
        };
        var extra = header.PointLength - header.StandardPointLength!.Value;

        // The parts that are copied whole, in the order of the record. A null place is one that is packed apart.
        (nint Place, int Length)[] parts =
        [
            .. _isExtended
                ? new[]
                {
                    ((nint)point, 14),
                    (0, 3),
                    ((nint)point + UserData, 1),
                    ((nint)point + ExtendedScanAngle, 2),
                    ((nint)point + SourceId, 2),
                }
                : [((nint)point, 20)],
            ((nint)point + Time, header.TimeOffset is null ? 0 : 8),
            ((nint)point + Colour, colour),
            ((nint)point + Waveform, header.HasWaveforms ? WaveformLength : 0),
            (Unsafe.ReadUnaligned<nint>(point + ExtraPointer), extra),
        ];
        _pieces =
        [
            .. parts
                .Select((part, i) => new Piece(part.Place, parts[..i].Sum(before => before.Length), part.Length))
                .Where(piece => piece is { Place: not 0, Length: > 0 }),
        ];
    }

    public void CopyTo(Span<byte> record)
    {
        foreach (var piece in _pieces)
        {
            new Span<byte>((byte*)piece.Place, piece.Length).CopyTo(record[piece.Offset..]);
        }

        if (_isExtended)
        {
            // The record has four flags, then the channel, then the scan's direction and the edge of the flight line.
            var flags = _point[ExtendedFlags];
            record[14] = _point[ExtendedReturns];
            record[15] = (byte)((flags >> 4) | ((flags & 0x0C) << 2) | (_point[Returns] & 0xC0));
            record[16] = _point[ExtendedClass];
        }
    }

    public void CopyFrom(ReadOnlySpan<byte> record)
    {
        foreach (var piece in _pieces)
        {
            record.Slice(piece.Offset, piece.Length).CopyTo(new((byte*)piece.Place, piece.Length));
        }

        if (_isExtended)
        {
            // The library requires the older fields to agree with the newer ones, as far as they can.
            var (returns, flags, kind) = (record[14], record[15], record[16]);
            _point[ExtendedReturns] = returns;
            _point[ExtendedFlags] = (byte)(1 | ((flags & 0x30) >> 2) | (flags << 4));
            _point[ExtendedClass] = kind;
            _point[Returns] = (byte)(Math.Min(returns & 0x0F, 7) | (Math.Min(returns >> 4, 7) << 3) | (flags & 0xC0));
            _point[Class] = (byte)((kind < 32 ? kind : 0) | (flags << 5));
            _point[ScanAngleRank] = 0;
        }
    }

    private readonly record struct Piece(nint Place, int Offset, int Length);
}
