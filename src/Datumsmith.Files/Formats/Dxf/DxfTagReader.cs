using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>How a drawing's tags are laid out.</summary>
/// <param name="Preamble">The bytes before the first tag.</param>
/// <param name="CodeBytes">The length of a group code in a binary file, or zero in text.</param>
/// <param name="NewLine">How a line of text ends.</param>
internal sealed record DxfLayout(byte[] Preamble, int CodeBytes, string NewLine);

/// <summary>Reads a drawing's tags from its start.</summary>
internal sealed class DxfTagReader
{
    private const int MostTagBytes = 1 << 18;

    private readonly InputFile _input;
    private readonly byte[] _buffer = new byte[2 * MostTagBytes];
    private int _start;
    private int _end;
    private long _count;

    public DxfTagReader(InputFile input)
    {
        _input = input;
        input.Rewind();
        Fill();
        var sentinel = "AutoCAD Binary DXF\r\n\u001a\0"u8;
        var start = _buffer.AsSpan(0, _end);
        if (start.StartsWith(sentinel))
        {
            // Before R13 a code is one byte, so the first tag's text follows a single zero.
            Layout = new([.. sentinel], start[sentinel.Length..] is [_, 0, ..] ? 2 : 1, "");
        }
        else
        {
            var firstEnd = start.IndexOf((byte)'\n');
            Layout = new(
                start.StartsWith(Encoding.UTF8.Preamble) ? [.. Encoding.UTF8.Preamble] : [],
                0,
                firstEnd > 0 && start[firstEnd - 1] == '\r' ? "\r\n" : "\n"
            );
        }

        _start = Layout.Preamble.Length;
    }

    public DxfLayout Layout { get; }

    /// <summary>The line of the last tag's code, or in a binary file its number.</summary>
    public long Place => Layout.CodeBytes == 0 ? (2 * _count) - 1 : _count;

    public string PlaceNoun => Layout.CodeBytes == 0 ? "line" : "tag";

    /// <summary>The caller stops at EOF, so the end of the file is a fault.</summary>
    public DxfTag Next()
    {
        if (_end - _start < MostTagBytes)
        {
            Fill();
        }

        _count++;
        var rest = _buffer.AsSpan(_start, _end - _start);
        var tag = Layout.CodeBytes == 0 ? TextTag(rest) : BinaryTag(rest);
        _start += tag.Raw!.Length;
        return tag;
    }

    public FileException Damaged(string cause) =>
        new($"{_input.Name}, {PlaceNoun} {Place}: {cause}. The drawing is damaged or cut short, or is no DXF.");

    private void Fill()
    {
        if (_start > 0 && _end < _buffer.Length)
        {
            return;
        }

        _buffer.AsSpan(_start, _end - _start).CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        _end += _input.Stream.ReadAtLeast(_buffer.AsSpan(_end), _buffer.Length - _end, throwOnEndOfStream: false);
    }

    private DxfTag TextTag(ReadOnlySpan<byte> rest)
    {
        var codeEnd = rest.IndexOf((byte)'\n');
        if (
            codeEnd < 0
            || !int.TryParse(rest[..codeEnd], NumberStyles.Integer, CultureInfo.InvariantCulture, out var code)
        )
        {
            throw Damaged(codeEnd < 0 ? "it ends before its EOF" : "there is no group code");
        }

        // The last line needs no end.
        var value = rest[(codeEnd + 1)..];
        var length = value.IndexOf((byte)'\n') is >= 0 and var end ? end + 1 : value.Length;
        if (length > MostTagBytes / 2)
        {
            throw Damaged($"a value is longer than the limit of {MostTagBytes / 2} bytes");
        }

        var raw = rest[..(codeEnd + 1 + length)].ToArray();
        if (DxfTag.KindOf(code) is ValueKind.Text or ValueKind.Bytes)
        {
            return new(code, Encoding.Latin1.GetString(value[..length].Trim(" \r\n\u001a"u8)), double.NaN, raw);
        }

        return double.TryParse(value[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? new(code, "", number, raw)
            : throw Damaged($"the value of group {code} is not a number");
    }

    private DxfTag BinaryTag(ReadOnlySpan<byte> rest)
    {
        const byte LongCode = 255;
        var codeLength = Layout.CodeBytes == 1 && rest is [LongCode, ..] ? 3 : Layout.CodeBytes;
        if (rest.Length <= codeLength)
        {
            throw Damaged("it ends before its EOF");
        }

        var code = codeLength == 1 ? rest[0] : BinaryPrimitives.ReadUInt16LittleEndian(rest[(codeLength - 2)..]);
        var value = rest[codeLength..];
        var kind = DxfTag.KindOf(code);
        var length = kind switch
        {
            ValueKind.Real or ValueKind.Long => 8,
            ValueKind.Whole => 4,
            ValueKind.Short => 2,
            ValueKind.Flag => 1,
            ValueKind.Bytes => 1 + value[0],
            _ => value.IndexOf((byte)0) + 1,
        };
        if (length == 0 || length > value.Length)
        {
            throw Damaged("it ends before its EOF");
        }

        var number = kind switch
        {
            ValueKind.Real => BinaryPrimitives.ReadDoubleLittleEndian(value),
            ValueKind.Whole => BinaryPrimitives.ReadInt32LittleEndian(value),
            ValueKind.Short => BinaryPrimitives.ReadInt16LittleEndian(value),
            _ => double.NaN,
        };
        return new(
            code,
            kind == ValueKind.Text ? Encoding.Latin1.GetString(value[..(length - 1)]) : "",
            number,
            rest[..(codeLength + length)].ToArray()
        );
    }
}
