using BitMiracle.LibTiff.Classic;
using Datumsmith.Surfaces;

namespace Datumsmith.GeoTiff;

/// <summary>Decodes one image's pixels, a strip or a row of tiles at a time.</summary>
internal sealed class TiffImage
{
    // No lossless coding in TIFF packs tighter than this, so a header that claims more is false.
    private const int MostCompression = 2000;

    private readonly Tiff _tiff;
    private readonly string _path;
    private readonly Band[] _bands;
    private readonly Func<byte[], int, double> _sample;
    private readonly long _directory;
    private readonly int _columns;
    private readonly int _rows;
    private readonly int _chunkColumns;
    private readonly int _chunkRows;
    private readonly int _across;
    private readonly int _down;
    private readonly int _interleaved;
    private readonly int _sampleBytes;
    private readonly bool _topDown;
    private readonly bool _tiled;
    private readonly bool _planes;
    private readonly double _noData;

    public TiffImage(Tiff tiff, string path, long fileLength, TiffMetadata metadata, Band[] bands)
    {
        _tiff = tiff;
        _path = path;
        _bands = bands;
        _directory = tiff.CurrentDirOffset();
        _tiled = tiff.IsTiled();
        _topDown = metadata.IsTopDown;
        _columns = metadata.Shape.Columns;
        _rows = metadata.Shape.Rows;
        _sampleBytes = metadata.Whole(TiffTag.BITSPERSAMPLE) / 8;
        _chunkColumns = _tiled ? metadata.Whole(TiffTag.TILEWIDTH) : _columns;
        _chunkRows = _tiled
            ? metadata.Whole(TiffTag.TILELENGTH)
            : (int)Math.Min((uint)metadata.Whole(TiffTag.ROWSPERSTRIP), (uint)_rows);
        _planes = metadata.Whole(TiffTag.PLANARCONFIG) == (int)PlanarConfig.SEPARATE;
        _interleaved = _planes ? 1 : metadata.Whole(TiffTag.SAMPLESPERPIXEL);
        _across = (_columns + _chunkColumns - 1) / _chunkColumns;
        _down = (_rows + _chunkRows - 1) / _chunkRows;
        var format = (SampleFormat)metadata.Whole(TiffTag.SAMPLEFORMAT);
        _noData = (format, _sampleBytes) == (SampleFormat.IEEEFP, 4) ? (float)metadata.NoData : metadata.NoData;
        _sample = (format, _sampleBytes) switch
        {
            (SampleFormat.IEEEFP, 4) => (bytes, at) => BitConverter.ToSingle(bytes, at),
            (SampleFormat.IEEEFP, 8) => BitConverter.ToDouble,
            (SampleFormat.INT, 2) => (bytes, at) => BitConverter.ToInt16(bytes, at),
            (SampleFormat.INT, 4) => (bytes, at) => BitConverter.ToInt32(bytes, at),
            (SampleFormat.UINT, 2) => (bytes, at) => BitConverter.ToUInt16(bytes, at),
            (SampleFormat.UINT, 4) => (bytes, at) => BitConverter.ToUInt32(bytes, at),
            _ => throw new FormatException($"samples of type {format} with {8 * _sampleBytes} bits are not supported."),
        };

        CheckSize(fileLength);
    }

    public Range ReadRows(int row, float[] values) => GeoTiffReader.Guard(_path, () => ReadChunksAt(row, values));

    /// <summary>Refuses an image whose last bytes were never written. A decoder may take zeros for pixels.</summary>
    public void RefuseZeroFill(Stream stream)
    {
        var offsets = _tiff.GetField(TiffTag.STRIPOFFSETS)[0].TolongArray();
        var sizes = _tiff.GetField(TiffTag.STRIPBYTECOUNTS)[0].TolongArray();
        var nodeBytes = _interleaved * _sampleBytes;
        var rowBytes = (long)_columns * nodeBytes;
        var isZeroFilled = (Compression)_tiff.GetFieldDefaulted(TiffTag.COMPRESSION)[0].ToInt() switch
        {
            Compression.NONE => !_tiled
                && !_planes
                && offsets[0] + (rowBytes * _rows) == stream.Length
                && ZeroFill.Ends(stream, offsets[0], stream.Length, nodeBytes, rowBytes),
            Compression.DEFLATE or Compression.ADOBE_DEFLATE or Compression.LZW => EndsInZeros(
                stream,
                offsets.Zip(sizes, (offset, size) => offset + size).Max()
            ),
            _ => false,
        };
        if (isZeroFilled)
        {
            throw new FormatException(ZeroFill.Cause);
        }
    }

    /// <summary>Deflate ends with a checksum and LZW with a code, and neither is zero.</summary>
    private static bool EndsInZeros(Stream stream, long end)
    {
        Span<byte> tail = stackalloc byte[8];
        stream.Position = Math.Max(0, end - tail.Length);
        stream.ReadExactly(tail);
        return !tail.ContainsAnyExcept((byte)0);
    }

    private void CheckSize(long fileLength)
    {
        var offsets = _tiff.GetField(TiffTag.STRIPOFFSETS)[0].TolongArray();
        var sizes = _tiff.GetField(TiffTag.STRIPBYTECOUNTS)[0].TolongArray();
        if (offsets.Zip(sizes).Any(chunk => chunk.Second < 0 || chunk.First + chunk.Second > fileLength))
        {
            throw new FormatException($"it is cut short: pixels should lie past its end at byte {fileLength}.");
        }

        var pixels = (double)_across * _chunkColumns * Math.Max(_rows, _chunkRows);
        if (pixels * _interleaved * _sampleBytes > (double)fileLength * MostCompression)
        {
            throw new FormatException($"an image of {_columns} by {_rows} pixels cannot fit in {fileLength} bytes.");
        }
    }

    /// <summary>
    /// Reads the strip, or the row of tiles, that has a row. Returns the rows that it filled, counted from the south.
    /// </summary>
    private Range ReadChunksAt(int row, float[] values)
    {
        var chunkRow = (_topDown ? _rows - 1 - row : row) / _chunkRows;
        var top = chunkRow * _chunkRows;
        var count = Math.Min(_chunkRows, _rows - top);
        var bytes = new byte[checked(_chunkColumns * (_tiled ? _chunkRows : count) * _interleaved * _sampleBytes)];

        // All of a file's images share one reader.
        lock (_tiff)
        {
            if (_tiff.CurrentDirOffset() != _directory && !_tiff.SetSubDirectory(_directory))
            {
                throw GeoTiffReader.Errors.Last("an image's directory is damaged");
            }

            for (var across = 0; across < _across; across++)
            {
                for (var band = 0; band < _bands.Length; band++)
                {
                    // Interleaved bands are all in one chunk. In planes, each has chunks of its own.
                    if (_planes || band == 0)
                    {
                        var plane = _planes ? _bands[band].Sample : 0;
                        Decode((((plane * _down) + chunkRow) * _across) + across, bytes);
                    }

                    Copy(bytes, values, band, top, count, across * _chunkColumns);
                }
            }
        }

        return _topDown ? (_rows - top - count)..(_rows - top) : top..(top + count);
    }

    private void Decode(int chunk, byte[] bytes)
    {
        var decoded = _tiled
            ? _tiff.ReadEncodedTile(chunk, bytes, 0, bytes.Length)
            : _tiff.ReadEncodedStrip(chunk, bytes, 0, bytes.Length);
        if (decoded != bytes.Length)
        {
            throw GeoTiffReader.Errors.Last($"its {(_tiled ? "tile" : "strip")} {chunk} cannot be decoded");
        }
    }

    private void Copy(byte[] bytes, float[] values, int bandIndex, int top, int count, int left)
    {
        var band = _bands[bandIndex];
        for (var y = 0; y < count; y++)
        {
            var start = ((_topDown ? _rows - 1 - top - y : top + y) * _columns) + left;
            for (var x = 0; x < Math.Min(_chunkColumns, _columns - left); x++)
            {
                var sample = (((y * _chunkColumns) + x) * _interleaved) + (_planes ? 0 : band.Sample);
                var stored = _sample(bytes, sample * _sampleBytes);
                values[((start + x) * _bands.Length) + bandIndex] =
                    stored == _noData || (band.NeedsPositive && stored <= 0)
                        ? float.NaN
                        : (float)((stored * band.Scale) + band.Offset);
            }
        }
    }
}
