using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using Datumsmith.Definitions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Text;

/// <summary>Writes rows with their coordinates replaced, and every other cell byte for byte.</summary>
internal sealed class RowWriter
{
    private readonly PointTable _table;
    private readonly OutputLayout _layout;
    private readonly OutputStyle _style;
    private readonly ResultCells _cells;
    private readonly IReadOnlyList<ExtraColumn> _extras;
    private readonly Dialect _dialect;
    private readonly AngleWriter _angleWriter;
    private readonly PlainRowWriter? _plain;
    private readonly Encoding _encoding;
    private readonly double _heightScale;
    private readonly bool _angles;
    private readonly bool _geocentric;
    private readonly char _mark;

    public RowWriter(PointTable table, OutputLayout layout, Converter converter, OutputStyle style)
    {
        var target = converter.To.Zones[0];
        _cells = new(converter, layout, style);
        _table = table;
        _extras = converter.Extras;
        _layout = layout;
        _style = style;
        _dialect = table.Start.Dialect;
        _mark = table.Reader.Mark;
        _angles = target.IsGeographic;
        _geocentric = target.IsGeocentric;

        // A file that is not UTF-8 is taken as Windows-1252.
        var isUtf8 = Enumerable.Range(0, table.Start.Count).All(row => Utf8.IsValid(table.Start.Whole(row)));
        _encoding = _dialect.CodePage ?? (isUtf8 ? Encoding.UTF8 : SavedText.Windows1252);
        _angleWriter = new(style, _mark, _encoding.GetBytes("°"));
        _heightScale = layout.HeightScale;

        var hasPlainNumbers =
            !style.FullPrecision && !QuotesNumbers && (!_angles || style.Angles == AngleStyle.Degrees);
        _plain =
            hasPlainNumbers && !_dialect.IsAligned && PlainRowWriter.Suits(layout)
                ? new(layout, (byte)_dialect.Separator, _mark, _angles)
                : null;
    }

    private bool QuotesNumbers => _mark == _dialect.Separator;

    /// <summary>
    /// The title and comments as they were, and the header. A table that had none gets one, unless its layout is kept,
    /// since the order may have changed.
    /// </summary>
    public void WriteStart(ByteBuffer output)
    {
        var block = _table.Start;
        var header = _table.Layout.FirstDataRow - (_table.Layout.HasHeader ? 1 : 0);
        for (var row = 0; row < header; row++)
        {
            output.Add(block.Whole(row));
        }

        if (_layout.KeepsLayout && !_table.Layout.HasHeader)
        {
            return;
        }

        var ending = block.Ending(header);
        WriteHeader(output, ending.IsEmpty ? "\n"u8 : ending);
    }

    public void WriteHeader(ByteBuffer output, ReadOnlySpan<byte> ending)
    {
        var columns = _layout.Columns;
        for (var i = 0; i < columns.Length; i++)
        {
            var start = output.Length;
            var heading = Heading(i);
            output.Add(heading);
            if (i + 1 < columns.Length)
            {
                EndCell(output, columns[i].Content, start, wasLast: heading is not [.., (byte)' ']);
            }
        }

        output.Add(ending);
    }

    /// <summary>A point that failed leaves its cells empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ByteBuffer output, RowBlock block, int row, RowConverter rows)
    {
        if (_plain?.TryWrite(output, block, row, rows.PointOf(row)) != true)
        {
            WriteAny(output, block, row, rows);
        }
    }

    private void WriteAny(ByteBuffer output, RowBlock block, int row, RowConverter rows)
    {
        var columns = _layout.Columns;
        var width = block.Width(row);
        // A kept layout adds no separator to a row that ends early.
        var endsEarly = _layout.KeepsLayout && columns.Length == _layout.InputWidth;
        var count = columns.Length + (endsEarly ? width - _layout.InputWidth : Math.Max(0, width - _layout.InputWidth));
        for (var i = 0; i < count; i++)
        {
            var column = i < columns.Length ? columns[i] : new(Content.Copy, _layout.InputWidth + i - columns.Length);
            ref readonly var point = ref rows.PointOf(row, column);
            var start = output.Length;
            if (column.Content == Content.Copy || _layout.LeavesCell(column, block, row, point))
            {
                output.Add(block.Raw(row, column.Source));
            }
            else if (column.Content is Content.Shape or Content.Extra)
            {
                WriteCell(output, column, block, row, rows);
            }
            else if (column.IsFactor)
            {
                WriteFactor(output, column, block, row, rows);
            }
            else if (point.Problem is null)
            {
                WriteResult(output, column.Content, in point);
            }

            if (i + 1 < count)
            {
                EndCell(output, column.Content, start, wasLast: column.Source + 1 == width);
            }
        }

        output.Add(block.Ending(row));
    }

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private void WriteCell(ByteBuffer output, OutputColumn column, RowBlock block, int row, RowConverter rows)
    {
        var before = block.Raw(row, column.Source);
        if (!_cells.TryGet(column, block, row, rows, out var value))
        {
            output.Add(before);
        }
        else if (value is string text)
        {
            var isQuoted = before.TrimStart((byte)' ').StartsWith("\""u8);
            output.Add(_encoding.GetBytes(isQuoted ? Quoted(text) : AsCell(text)));
        }
        else if (value is double number)
        {
            var digits = _extras[column.Extra] switch
            {
                _ when _style.FullPrecision => "R",
                BearingColumn => "0.00000##",
                LevelColumn => "F4",
                _ => "0.0####",
            };
            output.Add(AsCell(number.ToString(digits, CultureInfo.InvariantCulture).Replace('.', _mark)));
        }
    }

    /// <summary>An empty cell would shift the later ones of an aligned table.</summary>
    private void WriteFactor(ByteBuffer output, OutputColumn column, RowBlock block, int row, RowConverter rows)
    {
        _cells.TryGet(column, block, row, rows, out var value);
        if (value is double factor)
        {
            var digits = factor.ToString($"F{OutputStyle.FactorDecimals}", CultureInfo.InvariantCulture);
            output.Add(AsCell(digits.Replace('.', _mark)));
        }
        else if (_dialect.IsAligned)
        {
            output.Add("n/a");
        }
    }

    private string AsCell(string text) =>
        text.Contains(_dialect.Gap > 1 ? "  " : $"{_dialect.Separator}", StringComparison.Ordinal)
            ? Quoted(text)
            : text;

    private byte[] Heading(int column)
    {
        var input = _table.Layout;
        return _layout.Headings[column] is null && input.HasHeader
            ? input.Start.Raw(input.FirstDataRow - 1, _layout.Columns[column].Source).ToArray()
            : _encoding.GetBytes(AsCell(_layout.NameOf(column)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteResult(ByteBuffer output, Content content, in FilePoint point)
    {
        switch (content)
        {
            case Content.First:
                WriteValue(output, point.First, _angles, "NS"u8);
                break;
            case Content.Second:
                WriteValue(output, point.Second, _angles, "EW"u8);
                break;
            case Content.Third:
                WriteValue(output, point.Third * _heightScale, isAngle: false, []);
                break;
            case >= Content.EastDeviation and <= Content.UpDeviation:
                WriteDeviation(output, ResultCells.DeviationOf(content, point));
                break;
            case Content.NewZone:
                output.Add(_layout.TargetZone!);
                break;
            case Content.Reference when _dialect.IsAligned:
                output.Add(point.ZoneLabel!.Replace(" ", "", StringComparison.Ordinal));
                break;
            case Content.Zone or Content.Reference:
                output.Add(point.ZoneLabel!);
                break;
        }
    }

    /// <summary>An empty cell would shift the later ones of an aligned table.</summary>
    private void WriteDeviation(ByteBuffer output, double? metres)
    {
        if (metres is { } known)
        {
            WriteValue(output, known, isAngle: false, []);
        }
        else if (_dialect.IsAligned)
        {
            output.Add("n/a");
        }
    }

    /// <summary>In an aligned table, a copied cell has its gap with it, unless it was the last of its row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndCell(ByteBuffer output, Content content, int start, bool wasLast)
    {
        if (_dialect.IsAligned && (content != Content.Copy || wasLast || output.Written is not [.., (byte)' ']))
        {
            Pad(output, content, start);
        }

        output.Add((byte)_dialect.Separator);
    }

    // Coordinates are padded to one width, so that an aligned table stays aligned.
    private void Pad(ByteBuffer output, Content content, int start)
    {
        var width = content switch
        {
            Content.Copy => 0,
            _ when _layout.KeepsLayout && _dialect.Gap == 1 => 0,
            Content.Zone or Content.NewZone => 5,
            _ when _style.FullPrecision || _style.Angles == AngleStyle.Dms => 21,
            Content.Extra => 10,
            Content.Third when !_geocentric => 10,
            _ => 15,
        };
        for (var spaces = Math.Max(width - (output.Length - start), _dialect.Gap - 1); spaces > 0; spaces--)
        {
            output.Add((byte)' ');
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteValue(ByteBuffer output, double value, bool isAngle, ReadOnlySpan<byte> hemispheres)
    {
        var quoted = QuotesNumbers || (isAngle && _style.Angles == AngleStyle.Dms && !_dialect.IsAligned);
        if (quoted)
        {
            output.Add((byte)'"');
        }

        if (isAngle && _style.Angles != AngleStyle.Degrees)
        {
            _angleWriter.Write(output, value, hemispheres, quoted);
        }
        else if (_style.FullPrecision)
        {
            output.AddExact(value, _mark);
        }
        else
        {
            output.AddRounded(value, OutputStyle.Decimals(isAngle), _mark);
        }

        if (quoted)
        {
            output.Add((byte)'"');
        }
    }
}
