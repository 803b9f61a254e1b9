using System.Text;
using Datumsmith.Definitions;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.Text;

/// <summary>
/// A table's bytes, in blocks of whole rows. UTF-16 and UTF-32 are turned into UTF-8; other encodings pass through
/// untouched, so that cells come out exactly as they went in.
/// </summary>
internal sealed class TextSource
{
    private readonly byte[] _buffer = new byte[RowBlock.MaxBytes];
    private readonly Encoding? _wide;
    private readonly Stream _stream;
    private readonly bool _hasMark;
    private int _length;

    public TextSource(InputFile input)
    {
        Name = input.Name;
        var start = new byte[4];
        start = start[..input.Stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        _wide = SavedText.WideEncoding(start);
        if (_wide is null)
        {
            _stream = input.Stream;
            start.CopyTo(_buffer, 0);
            _length = start.Length;
        }
        else
        {
            var whole = new PrefixedStream(start, input.Stream);
            _stream = Encoding.CreateTranscodingStream(whole, _wide, Encoding.UTF8, leaveOpen: true);
        }

        Fill();
        _hasMark = Pending.StartsWith(Encoding.UTF8.Preamble);
        if (_hasMark)
        {
            Consume(Encoding.UTF8.Preamble.Length);
        }
        if (Pending.StartsWith("!table"u8))
        {
            throw new FileException($"{Name} is a MapInfo .tab, which is not supported. Save it as a GeoPackage.");
        }

        if (Pending[..Math.Min(_length, 1024)].Count((byte)0) > 1)
        {
            var isZip = Pending.StartsWith("PK"u8);
            var advice = isZip ? " A spreadsheet must be named .xlsx, and an archive of shapefiles .zip." : "";
            throw new FileException($"{Name} is not a text table.{advice}");
        }
    }

    public string Name { get; }

    /// <summary>Whether <see cref="Pending"/> reaches the end of the file.</summary>
    public bool AtEnd { get; private set; }

    public ReadOnlySpan<byte> Pending => _buffer.AsSpan(0, _length);

    public void Consume(int count)
    {
        Pending[count..].CopyTo(_buffer);
        _length -= count;
        Fill();
    }

    /// <summary>A stream that writes in this file's encoding. Dispose it to flush; the output stays open.</summary>
    public Stream? EncodeLike(Stream output)
    {
        var encoded = _wide is null
            ? null
            : Encoding.CreateTranscodingStream(output, _wide, Encoding.UTF8, leaveOpen: true);
        if (_hasMark)
        {
            (encoded ?? output).Write(Encoding.UTF8.Preamble);
        }
        return encoded;
    }

    private void Fill()
    {
        if (!AtEnd)
        {
            var room = _buffer.Length - _length;
            var read = _stream.ReadAtLeast(_buffer.AsSpan(_length), room, throwOnEndOfStream: false);
            _length += read;
            AtEnd = read < room;

            // The end-of-file mark of old DOS programs.
            if (AtEnd && Pending is [.., 0x1A])
            {
                _length--;
            }
        }
    }

    /// <summary>Puts back the bytes that were read to find the encoding.</summary>
    private sealed class PrefixedStream(byte[] prefix, Stream rest) : MemoryStream(prefix)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = base.Read(buffer, offset, count);
            return read > 0 ? read : rest.Read(buffer, offset, count);
        }
    }
}
