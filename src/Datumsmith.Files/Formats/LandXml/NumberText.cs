using System.Globalization;
using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Notation;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// Numbers with white space between them. Those that are not replaced keep their spelling, and so does the space.
/// </summary>
internal sealed class NumberText
{
    private readonly string _text;
    private readonly LandElement _element;
    private readonly List<Range> _places;
    private readonly string?[] _replacements;

    /// <param name="element">Is named in messages.</param>
    /// <param name="text">That of an attribute, or null for the element's own.</param>
    public NumberText(LandElement element, string? text = null)
    {
        _element = element;
        _text = text ?? element.Text;
        _places = Split(_text);
        _replacements = new string?[_places.Count];
    }

    public int Count => _places.Count;

    public double this[int index] => Parse(_text.AsSpan()[_places[index]], _element);

    public static List<Range> Split(string text)
    {
        List<Range> places = [];
        var start = 0;
        for (var i = 0; i <= text.Length; i++)
        {
            if (i < text.Length && !char.IsWhiteSpace(text[i]))
            {
                continue;
            }

            if (i > start)
            {
                places.Add(start..i);
            }

            start = i + 1;
        }

        return places;
    }

    public static bool TryParse(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    /// <summary>XML Schema spells infinity as INF.</summary>
    public static double Parse(ReadOnlySpan<char> text, LandElement element, string? attribute = null) =>
        TryParse(text, out var number) ? number
        : text.TrimStart("+-").Equals("INF", StringComparison.OrdinalIgnoreCase) ? double.PositiveInfinity
        : throw element.Error(
            $"has {PointText.Quoted(text.ToString())}{(attribute is null ? "" : $" as its {attribute}")}, "
                + "which is not a number."
        );

    /// <summary>Each point in plan, with the index of its northing. A level that is missing is NaN.</summary>
    public IEnumerable<(int Index, Triple Point)> Points()
    {
        if (!_element.IsList && Count is 1 or > 3)
        {
            throw _element.Error(
                $"should have a northing, an easting and perhaps a level, but has {PointText.Quoted(_text.Trim())}."
            );
        }

        var size = _element.IsList ? _element.NumbersPerPoint : Math.Max(Count, 2);
        foreach (var i in Starts(size))
        {
            var point = new Triple(X: this[i + 1], Y: this[i], Z: size == 3 ? this[i + 2] : double.NaN);
            yield return double.IsFinite(point.X + point.Y)
                ? (i, point)
                : throw _element.Error("has a coordinate that is not finite.");
        }
    }

    /// <summary>The index of the first number of each point.</summary>
    public IEnumerable<int> Starts(int numbersPerPoint) =>
        Count % numbersPerPoint == 0
            ? Enumerable.Range(0, Count / numbersPerPoint).Select(point => point * numbersPerPoint)
            : throw _element.Error(
                $"should have {numbersPerPoint} numbers for each point, but ends with a part of one."
            );

    /// <summary>Null keeps the number.</summary>
    public void Replace(int index, string? text) => _replacements[index] = text;

    /// <summary>Makes it the element's text.</summary>
    public void Save()
    {
        if (Array.Exists(_replacements, text => text is not null))
        {
            _element.Text = ToString();
        }
    }

    public override string ToString()
    {
        var result = new StringBuilder(_text.Length + (8 * Count));
        var copied = 0;
        for (var i = 0; i < Count; i++)
        {
            if (_replacements[i] is { } replacement)
            {
                result.Append(_text.AsSpan(copied.._places[i].Start.Value)).Append(replacement);
                copied = _places[i].End.Value;
            }
        }

        return result.Append(_text.AsSpan(copied)).ToString();
    }
}
