using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Text;

/// <summary>
/// The short way to write nearly every row of a long file: cells that are copied, and coordinates in plain decimals. It
/// gives the bytes that <see cref="RowWriter"/> would.
/// </summary>
internal sealed class PlainRowWriter(OutputLayout layout, byte separator, char mark, bool hasAngles)
{
    private readonly OutputColumn[] _columns = layout.Columns;
    private readonly int _inputWidth = layout.InputWidth;
    private readonly double _heightScale = layout.HeightScale;
    private readonly int _decimals = OutputStyle.Decimals(hasAngles);
    private readonly bool _writesThird = Array.Exists(layout.Columns, column => column.Content == Content.Third);

    /// <summary>Whether a table's columns are all of those kinds, with none of the input's copied twice.</summary>
    public static bool Suits(OutputLayout layout)
    {
        var copied = new bool[layout.InputWidth];
        foreach (var column in layout.Columns)
        {
            if (column.Content == Content.Copy && (uint)column.Source < copied.Length && !copied[column.Source])
            {
                copied[column.Source] = true;
            }
            else if (column.Pair > 0 || column.Content is not (Content.First or Content.Second or Content.Third))
            {
                return false;
            }
        }

        return layout.Columns.Length > 0;
    }

    /// <summary>False, with nothing written, for a row that is out of the ordinary.</summary>
    public bool TryWrite(ByteBuffer output, RowBlock block, int row, in FilePoint point)
    {
        if (point.Problem is not null || (_writesThird && !point.HasHeight) || block.Width(row) != _inputWidth)
        {
            return false;
        }

        var room = output.Room(
            block.BytesBefore(row + 1) - block.BytesBefore(row) + (_columns.Length * DecimalWriter.Room)
        );
        var length = 0;
        foreach (var column in _columns)
        {
            if (column.Content == Content.Copy)
            {
                var cell = block.Raw(row, column.Source);
                cell.CopyTo(room[length..]);
                length += cell.Length;
            }
            else
            {
                var (value, decimals) = column.Content switch
                {
                    Content.First => (point.First, _decimals),
                    Content.Second => (point.Second, _decimals),
                    _ => (point.Third * _heightScale, OutputStyle.Decimals(isAngle: false)),
                };
                var count = DecimalWriter.TryWrite(room[length..], value, decimals, mark);
                if (count == 0)
                {
                    return false;
                }

                length += count;
            }

            room[length++] = separator;
        }

        // The ending takes the last separator's place.
        length--;
        foreach (var sign in block.Ending(row))
        {
            room[length++] = sign;
        }

        output.Length += length;
        return true;
    }
}
