using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Datumsmith.Definitions;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>Decodes the text of a .dbf, by its .cpg or else by the code page in its header.</summary>
internal sealed class DbfText
{
    private readonly Encoding? _encoding;

    public DbfText(DbfHeader header, ShapefileParts parts)
    {
        var page = parts.ReadText(".cpg");
        var driver =
            page is null ? header.LanguageDriver
            : page.StartsWith("LDID/", StringComparison.Ordinal) && byte.TryParse(page.AsSpan(5), out var number)
                ? number
            : -1;
        _encoding = driver >= 0 ? Numbered(CodePageOf(driver)) : Named(page!);
        UnknownName =
            driver < 0 && _encoding is null && Spelling.Plain(page!) is not ("ASCII" or "SYSTEM" or "ANSI")
                ? page
                : null;
        IsUnstated = driver == 0;
    }

    /// <summary>What new text is written in.</summary>
    public Encoding Encoding => _encoding ?? Encoding.UTF8;

    /// <summary>What the .cpg says, if that is no encoding that is known.</summary>
    public string? UnknownName { get; }

    /// <summary>Whether nothing says how it is encoded.</summary>
    public bool IsUnstated { get; }

    /// <summary>Text that is not labelled is tried as UTF-8, and otherwise taken as Windows-1252.</summary>
    /// <param name="bytes">The text.</param>
    /// <param name="doubt">What was wrong with it and what was done, or null.</param>
    public string Decode(ReadOnlySpan<byte> bytes, out string? doubt)
    {
        doubt = null;
        if (_encoding is null || Ascii.IsValid(bytes))
        {
            return SavedText.DecodeNarrow(bytes);
        }

        if (_encoding is not UTF8Encoding || Utf8.IsValid(bytes))
        {
            var text = _encoding.GetString(bytes);
            doubt =
                _encoding is not UTF8Encoding && text.Contains('\uFFFD', StringComparison.Ordinal)
                    ? $"some of its bytes are no letters of {_encoding.WebName}, and are written as U+FFFD"
                    : null;
            return text;
        }

        // Programs cut text at its field's width, even inside a letter.
        var last = bytes.LastIndexOfAnyExceptInRange((byte)0x80, (byte)0xBF);
        if (
            last >= 0
            && Rune.DecodeFromUtf8(bytes[last..], out _, out _) == System.Buffers.OperationStatus.NeedMoreData
            && Utf8.IsValid(bytes[..last])
            && !Ascii.IsValid(bytes[..last])
        )
        {
            doubt = "it ends in half a letter, which is left out";
            return _encoding.GetString(bytes[..last]);
        }

        doubt = "it is not UTF-8 as the .cpg says, and is read as Windows-1252";
        return SavedText.DecodeNarrow(bytes);
    }

    /// <summary>A .cpg has a name such as UTF-8, or a number such as 1252, ANSI 1252 or 88591.</summary>
    private static Encoding? Named(string page)
    {
        var plain = Spelling.Plain(page);
        var digits = new string([.. plain.SkipWhile(char.IsLetter)]);
        var name = digits.StartsWith("8859", StringComparison.Ordinal) ? $"iso-8859-{digits[4..]}" : page;
        return (plain, digits) switch
        {
            ("UTF8", _) or (_, "65001") => Encoding.UTF8,
            ("LATIN1", _) or (_, "88591" or "28591") => SavedText.Windows1252,
            ("EUC", _) => Numbered(51932),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(
                name,
                EncoderFallback.ReplacementFallback,
                new DecoderReplacementFallback("\uFFFD")
            ) ?? (ushort.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? Numbered(number) : null),
        };
    }

    private static Encoding? Numbered(int codePage) =>
        codePage == 0
            ? null
            : CodePagesEncodingProvider.Instance.GetEncoding(
                codePage,
                EncoderFallback.ReplacementFallback,
                new DecoderReplacementFallback("\uFFFD")
            );

    /// <summary>dBASE's language drivers. Programs write 87, for Windows' own page, when they do not know.</summary>
    private static int CodePageOf(int driver) =>
        driver switch
        {
            1 or 9 or 11 or 13 or 15 or 17 or 21 or 24 or 25 or 27 => 437,
            2 or 10 or 14 or 16 or 18 or 20 or 22 or 26 or 29 or 37 or 55 => 850,
            3 or 88 or 89 => 1252,
            4 => 10000,
            8 or 23 or 102 => 865,
            19 or 123 => 932,
            28 or 108 => 863,
            31 or 34 or 35 or 64 or 100 or 135 => 852,
            36 => 860,
            38 or 101 => 866,
            77 or 122 => 936,
            78 or 121 => 949,
            79 or 120 => 950,
            80 or 124 => 874,
            103 => 861,
            106 or 134 => 737,
            107 or 136 => 857,
            125 => 1255,
            126 => 1256,
            150 => 10007,
            151 => 10029,
            152 => 10006,
            200 => 1250,
            201 => 1251,
            202 => 1254,
            203 => 1253,
            204 => 1257,
            _ => 0,
        };
}
