using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.TextTables;

namespace Datumsmith.Files.Tables;

/// <summary>What goes in a cell of the output.</summary>
internal enum Content
{
    First,
    Second,
    Third,
    Zone,

    /// <summary>A cell of the input, byte for byte.</summary>
    Copy,
}

/// <summary>A column of the output. A copy has the index of the input's column.</summary>
internal readonly record struct OutputColumn(Content Content, int Source = -1);

/// <summary>The columns of a converted table. The results take the places of the old coordinates.</summary>
internal sealed class OutputLayout
{
    private readonly PointTable _table;
    private readonly ColumnMap _map;
    private readonly SystemChoice _to;

    /// <summary>The input's zone column, if it stops being true.</summary>
    private readonly int? _oldZone;

    public OutputLayout(PointTable table, SystemChoice from, SystemChoice to)
    {
        _table = table;
        _map = table.Reader.Map;
        _to = to;
        _oldZone = from.Family is null ? null : _map.Zone!.Column;

        InputWidth = Math.Max(table.Reader.Header.Length, _map.CoordinateColumns.Max() + 1);
        Columns = [.. Enumerable.Range(0, InputWidth).SelectMany(InPlaceOf)];
        Headings = Array.ConvertAll(Columns, HeadingOf);
    }

    /// <summary>How many of the input's columns are accounted for. A row's further cells follow as they are.</summary>
    public int InputWidth { get; }

    public OutputColumn[] Columns { get; }

    public byte[][] Headings { get; }

    public List<string> Notes { get; } = [];

    private OutputColumn[] InPlaceOf(int column)
    {
        var writesZone = _to.Family is not null;

        // The results stand in the order that they are named, whichever came first in the input.
        if (column == Math.Min(_map.First.Column, _map.Second.Column))
        {
            return writesZone && _oldZone is null ? [new(Content.Zone), new(Content.First)] : [new(Content.First)];
        }

        if (column == Math.Max(_map.First.Column, _map.Second.Column))
        {
            var gainsZ = _to.Zones[0].IsGeocentric && _map.Third is null;
            return gainsZ ? [new(Content.Second), new(Content.Third)] : [new(Content.Second)];
        }

        if (column == _map.Third?.Column)
        {
            return [new(Content.Third)];
        }

        if (column == _oldZone)
        {
            return writesZone ? [new(Content.Zone)] : [];
        }

        // An angle's minutes, seconds and hemisphere go with its degrees.
        return _map.CoordinateColumns.Contains(column) ? [] : [new(Content.Copy, column)];
    }

    private string NameOf(Content result) =>
        result == Content.Zone ? "zone" : CoordinateNames.Of(_to.Zones[0])[(int)result];

    private byte[] HeadingOf(OutputColumn column)
    {
        if (column.Content != Content.Copy)
        {
            return Encoding.UTF8.GetBytes(NameOf(column.Content));
        }

        var name = _table.Reader.Header.ElementAtOrDefault(column.Source) ?? "";
        var taken = Columns.Where(other => other.Content != Content.Copy).Select(other => NameOf(other.Content));
        if (taken.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            Notes.Add($"note: the input's own '{name}' column is kept as 'input_{name}'.");
            return Encoding.UTF8.GetBytes("input_" + name);
        }

        var layout = _table.Layout;
        return layout.HasHeader
            ? _table.Start.Raw(layout.FirstDataRow - 1, column.Source).ToArray()
            : Encoding.UTF8.GetBytes(name);
    }
}
