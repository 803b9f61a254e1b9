using System.Globalization;
using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>
/// A new bbox in place of an old one. One that crosses 180 degrees has its west greater than its east (RFC 7946,
/// section 5.2).
/// </summary>
internal sealed class BoundingBox
{
    private readonly double _turn;
    private readonly bool _hadHeights;
    private readonly bool _wasCrossing;

    /// <summary>A meridian that a box across 180 degrees would not hold, or null if it cannot be such a box.</summary>
    private readonly double? _gap;

    private Extent _extent = new();

    /// <summary>Longitudes counted eastwards from the gap.</summary>
    private Bounds _fromGap = new();
    private bool _spansGap;

    public BoundingBox(ReadOnlySpan<byte> old, Converter converter)
    {
        var numbers = Array.ConvertAll(
            Encoding.UTF8.GetString(old).Trim('[', ']').Split(','),
            text => double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : double.NaN
        );
        var (west, east) = (numbers[0], numbers[numbers.Length / 2]);
        _turn = converter.TargetAxes.Turn;
        _hadHeights = numbers.Length > 4;
        _wasCrossing = converter.SourceAxes.IsGeographic && west > east;
        if (converter.TargetAxes.IsGeographic && (_wasCrossing || !converter.SourceAxes.IsGeographic))
        {
            _gap = _wasCrossing ? (west + east) / 2 : 0;
        }
    }

    public void Add(Shape? shape)
    {
        _extent.Add(shape);
        if (_gap is not { } gap || shape is null)
        {
            return;
        }

        foreach (var leaf in shape.Leaves())
        {
            var span = Extent.Of(leaf).X;
            var shift = span.Max < gap ? _turn : 0;
            _spansGap |= span.Min < gap && span.Max >= gap;
            _fromGap.Add(span.Min + shift);
            _fromGap.Add(span.Max + shift);
        }
    }

    public void Write(ByteBuffer output, ShapeText text)
    {
        if (_extent.IsEmpty)
        {
            output.Add("null"u8);
            return;
        }

        var (west, east) = (_extent.X.Min, _extent.X.Max);
        var isNarrowAcross = _fromGap.Width < _turn / 2 && _extent.X.Width > _turn / 2;
        if (
            _gap is not null
            && !_spansGap
            && (_wasCrossing || isNarrowAcross)
            && _fromGap.Min <= _turn / 2
            && _fromGap.Max > _turn / 2
        )
        {
            (west, east) = (_fromGap.Min, _fromGap.Max - _turn);
        }

        var hasHeights = _hadHeights && !_extent.Z.IsEmpty;
        output.Add((byte)'[');
        text.AddVertex(output, new(west, _extent.Y.Min, hasHeights ? _extent.Z.Min : double.NaN), ',');
        output.Add((byte)',');
        text.AddVertex(output, new(east, _extent.Y.Max, hasHeights ? _extent.Z.Max : double.NaN), ',');
        output.Add((byte)']');
    }
}
