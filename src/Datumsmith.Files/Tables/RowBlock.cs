using System.Runtime.CompilerServices;
using Datumsmith.Definitions;
using Datumsmith.Files.Values;
using nietras.SeparatedValues;

namespace Datumsmith.Files.Tables;

/// <summary>
/// A block of a table, split into rows and cells that are still the file's own bytes. It is reused from block to block.
/// </summary>
internal sealed class RowBlock
{
    /// <summary>A block's size, and so the limit on a row's length.</summary>
    public const int MaxBytes = 1 << 18;

    private byte[] _bytes = GC.AllocateUninitializedArray<byte>(MaxBytes);
    private readonly char[] _mask = GC.AllocateUninitializedArray<char>(MaxBytes);

    private int[] _cellEnds = new int[256];

    // One for each row, and one past the last.
    private RowStart[] _rows = new RowStart[64];

    public Dialect Dialect { get; private set; }

    public int Length { get; private set; }

    public int Count { get; private set; }

    public int LineCount => LinesBefore(Count);

    /// <summary>
    /// Copies as many whole rows as there are. None means that a row is too long or a quote is never closed.
    /// </summary>
    public void Take(ReadOnlySpan<byte> text, bool atEnd, Dialect dialect)
    {
        Dialect = dialect;
        Length = dialect.Mask(text, atEnd, _mask);
        text[..Length].CopyTo(_bytes);
    }

    public void Split()
    {
        var options = new SepReaderOptions(new Sep(Dialect.MaskSeparator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableFastFloat = true,
        };
        using var reader = options.From(new MaskReader(_mask, Length));
        var hasQuotes = _bytes.AsSpan(0, Length).Contains((byte)'"');

        var start = 0;
        var cells = 0;
        var count = 0;
        var line = 0;
        foreach (var row in reader)
        {
            if (count + 2 > _rows.Length || cells + row.ColCount > _cellEnds.Length)
            {
                Array.Resize(ref _rows, Math.Max(_rows.Length, 2 * (count + 2)));
                Array.Resize(ref _cellEnds, Math.Max(_cellEnds.Length, 2 * (cells + row.ColCount)));
            }

            _rows[count] = new(start, cells, line);
            count++;

            var end = start - 1;
            for (var i = 0; i < row.ColCount; i++)
            {
                end += row[i].Span.Length + 1;
                _cellEnds[cells] = end;
                cells++;
            }

            // A quoted cell may span lines.
            line += hasQuotes ? 1 + _bytes.AsSpan(start..end).Count((byte)'\n') : 1;
            var ending = end + 1 < Length && _bytes[end] == '\r' && _bytes[end + 1] == '\n' ? 2 : 1;
            start = Math.Min(Length, end + ending);
        }

        _rows[count] = new(Length, cells, line);
        Count = count;
    }

    /// <summary>
    /// Takes rows that have been split already, as a workbook's are. Each has its line, counted as the caller likes.
    /// </summary>
    public void Fill(IEnumerable<(int Line, string[] Cells)> rows)
    {
        Dialect = new('\t');
        var text = new ByteBuffer();
        List<int> cellEnds = [];
        List<RowStart> starts = [];
        foreach (var (line, cells) in rows)
        {
            starts.Add(new(text.Length, cellEnds.Count, line));
            foreach (var cell in cells.DefaultIfEmpty(""))
            {
                text.Add(cell);
                cellEnds.Add(text.Length);
                text.Add((byte)'\t');
            }
        }

        Count = starts.Count;
        Length = text.Length;
        _bytes = _bytes.Length < Length ? new byte[2 * Length] : _bytes;
        text.Written.CopyTo(_bytes);
        _cellEnds = [.. cellEnds];
        _rows = [.. starts, new(Length, cellEnds.Count, Line: 0)];
    }

    /// <summary>The number of lines in the block before a row.</summary>
    public int LinesBefore(int row) => _rows[row].Line;

    /// <summary>The indexes of up to so many rows.</summary>
    public IEnumerable<int> RowsFrom(int first, int most) => Enumerable.Range(first, Math.Min(most, Count - first));

    public int BytesBefore(int row) => _rows[row].Start;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Width(int row) => _rows[row + 1].FirstCell - _rows[row].FirstCell;

    public bool IsBlank(int row) => AreBlank(Whole(row));

    /// <summary>The block's bytes, if they are nothing but blank rows. Such a block need not be split.</summary>
    public bool TryPassOver(out ReadOnlySpan<byte> rows)
    {
        rows = _bytes.AsSpan(0, Length);
        if (!AreBlank(rows))
        {
            return false;
        }

        Count = 0;
        _rows[0] = new(Length, 0, Math.Max(rows.Count((byte)'\n'), rows.Count((byte)'\r')));
        return true;
    }

    /// <summary>The row with its line ending.</summary>
    public ReadOnlySpan<byte> Whole(int row) => _bytes.AsSpan(_rows[row].Start.._rows[row + 1].Start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Ending(int row) =>
        _bytes.AsSpan(_cellEnds[_rows[row + 1].FirstCell - 1].._rows[row + 1].Start);

    /// <summary>Where a cell starts, counted from the start of its row.</summary>
    public int Offset(int row, int column) =>
        column == 0 ? 0 : _cellEnds[_rows[row].FirstCell + column - 1] + 1 - _rows[row].Start;

    /// <summary>A cell as it stands, quotes and all. One past the end of the row is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Raw(int row, int column)
    {
        var cell = _rows[row].FirstCell + column;
        if (cell >= _rows[row + 1].FirstCell)
        {
            return default;
        }

        var start = column == 0 ? _rows[row].Start : _cellEnds[cell - 1] + 1;
        return _bytes.AsSpan(start.._cellEnds[cell]);
    }

    /// <inheritdoc cref="NumberReader.TryPlain(ReadOnlySpan{byte}, char, out double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPlain(int row, int column, char mark, out double value)
    {
        value = 0;
        var cell = _rows[row].FirstCell + column;
        return cell < _rows[row + 1].FirstCell
            && NumberReader.TryPlain(
                _bytes,
                column == 0 ? _rows[row].Start : _cellEnds[cell - 1] + 1,
                _cellEnds[cell],
                mark,
                out value
            );
    }

    /// <summary>A cell's value, without quotes or any padding.</summary>
    public string Text(int row, int column) => Value(row, column).Trim();

    /// <summary>A cell's value. Spaces inside its quotes are part of it.</summary>
    public string Value(int row, int column)
    {
        var raw = Raw(row, column);
        var decoded = Dialect.CodePage?.GetString(raw) ?? SavedText.DecodeNarrow(raw);
        var text = decoded.Trim().Trim('\uFEFF', '\u200B');
        return text is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"", StringComparison.Ordinal) : text;
    }

    public string[] Texts(int row) => [.. Enumerable.Range(0, Width(row)).Select(column => Text(row, column))];

    private bool AreBlank(ReadOnlySpan<byte> rows)
    {
        var separator = Dialect.Separator;
        foreach (var sign in rows)
        {
            if (sign is not ((byte)'\n' or (byte)'\r' or (byte)' ' or (byte)'\t') && sign != separator)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A row's first byte, first cell and first line, each counted from the start of the block.</summary>
    private readonly record struct RowStart(int Start, int FirstCell, int Line);

    private sealed class MaskReader(char[] mask, int length) : TextReader
    {
        private int _position;

        public override int Peek() => _position < length ? mask[_position] : -1;

        public override int Read() => _position < length ? mask[_position++] : -1;

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        public override int Read(Span<char> buffer)
        {
            var count = Math.Min(buffer.Length, length - _position);
            mask.AsSpan(_position, count).CopyTo(buffer);
            _position += count;
            return count;
        }
    }
}
