namespace Datumsmith.Files.Tables;

/// <summary>
/// What separates a table's cells: one character, or a run of at least <paramref name="Gap"/> spaces.
/// </summary>
internal readonly record struct Dialect(char Separator, int Gap = 0)
{
    public static readonly Dialect[] Candidates = [new(','), new(';'), new('\t'), new('|'), new(' ', 2), new(' ', 1)];

    /// <summary>What text that is not UTF-8 is in, where its headings show that it is not Windows-1252.</summary>
    public System.Text.Encoding? CodePage { get; init; }

    public bool IsAligned => Gap > 0;

    /// <summary>The separator that the CSV parser sees in the mask.</summary>
    public char MaskSeparator => IsAligned ? '\t' : Separator;

    /// <summary>
    /// Copies whole rows into a mask of the same length that is strict CSV, and returns how many bytes that is. A
    /// seconds sign in an unquoted cell is hidden, since it opens no quote, and each gap between aligned cells ends in
    /// a tab.
    /// </summary>
    public int Mask(ReadOnlySpan<byte> text, bool atEnd, Span<char> mask)
    {
        System.Text.Encoding.Latin1.GetChars(text, mask);

        // A carriage return at the very end may be half of a line ending.
        if (!atEnd && text is [.., (byte)'\r'])
        {
            text = text[..^1];
        }

        if (IsAligned || text.Contains((byte)'"'))
        {
            return MaskQuotesAndGaps(mask[..text.Length], atEnd);
        }

        if (atEnd)
        {
            return text.Length;
        }

        return text.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
    }

    private int MaskQuotesAndGaps(Span<char> text, bool atEnd)
    {
        var rowStart = 0;
        var atCellStart = true;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c is '\n' or '\r')
            {
                rowStart = i + 1;
                atCellStart = true;
            }
            else if (c == '"' && atCellStart && !text[rowStart..].StartsWith("# "))
            {
                var isStray = IsStray(text, rowStart, i, atEnd);
                if (isStray is null)
                {
                    return rowStart;
                }

                if (isStray.Value)
                {
                    text[i] = '\'';
                    atCellStart = false;
                    continue;
                }

                i = ClosingQuote(text, i + 1, atEnd);
                atCellStart = false;
                if (i < 0)
                {
                    return rowStart;
                }
            }
            else if (IsAligned && c is ' ' or '\t')
            {
                var end = MaskGap(text, i, isIndent: i == rowStart);
                atCellStart |= text[end] == '\t';
                i = end;
            }
            else
            {
                if (c == '"')
                {
                    text[i] = '\'';
                }
                atCellStart = c == Separator || (atCellStart && c == ' ');
            }
        }

        return atEnd ? text.Length : rowStart;
    }

    /// <summary>
    /// Makes a run of white space into spaces, ending in a tab if it parts two cells. Returns its last index.
    /// </summary>
    private int MaskGap(Span<char> text, int start, bool isIndent)
    {
        var length = text[start..].IndexOfAnyExcept(' ', '\t');
        var run = length < 0 ? text[start..] : text.Slice(start, length);
        var endsRow = length < 0 || text[start + length] is '\n' or '\r';
        var separates = !isIndent && !endsRow && (run.Length >= Gap || run.Contains('\t'));

        run.Fill(' ');
        if (separates)
        {
            run[^1] = '\t';
        }

        return start + run.Length - 1;
    }

    /// <summary>
    /// Whether a quote at the start of a cell opens none, as a ditto mark does. That is so when it is still open at the
    /// end of its line, and the next line is a row of its own. Null until that line is at hand.
    /// </summary>
    private bool? IsStray(ReadOnlySpan<char> text, int rowStart, int quote, bool atEnd)
    {
        var rest = text[(quote + 1)..];
        var lineEnd = rest.IndexOfAny('\r', '\n') is var found and >= 0 ? found : rest.Length;
        var line = rest[..lineEnd];

        if (line.Contains('"'))
        {
            return false;
        }

        var after = rest[lineEnd..].TrimStart("\r\n");
        var nextEnd = after.IndexOfAny('\r', '\n');
        if (nextEnd < 0 && !atEnd)
        {
            return null;
        }

        // On the last line only a lone mark is harmless. Any other may be all that is left of a truncated cell.
        if (after.IsEmpty)
        {
            return line.TrimStart(' ') is var alone && (alone.IsEmpty || alone[0] == Separator);
        }

        return AreAlike(text[rowStart..(quote + 1 + lineEnd)], nextEnd < 0 ? after : after[..nextEnd]);
    }

    /// <summary>Whether two lines have numbers in two or more of the same columns.</summary>
    private bool AreAlike(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        char[] separators = IsAligned ? [' ', '\t'] : [Separator];
        var options = IsAligned ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.TrimEntries;
        var pairs = first.ToString().Split(separators, options).Zip(second.ToString().Split(separators, options));
        return pairs.Count(pair => AngleReader.IsOneNumber(pair.First) && AngleReader.IsOneNumber(pair.Second)) >= 2;
    }

    // Only a quote that ends its cell closes it. Others are doubled, or were typed without being doubled.
    private int ClosingQuote(Span<char> text, int start, bool atEnd)
    {
        for (var i = start; text[i..].IndexOf('"') is var next and >= 0; i++)
        {
            i += next;
            var after = IsAligned ? text[(i + 1)..] : text[(i + 1)..].TrimStart(' ');
            if (after.IsEmpty || after[0] is '\n' or '\r' || after[0] == Separator || after[0] == MaskSeparator)
            {
                return after.IsEmpty && !atEnd ? -1 : i;
            }

            text[i] = '\'';
            if (text[i + 1] == '"')
            {
                i++;
                text[i] = '\'';
            }
        }

        return -1;
    }
}
