using System.Numerics;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// What becomes of an alignment's stations. It starts at the same one, and each segment adds its new length.
/// </summary>
/// <param name="start">The alignment's staStart.</param>
internal sealed class Stationing(double start)
{
    /// <summary>Chords of so small a part of an arc are near enough to it to find the change of level.</summary>
    private const int ChordsPerArc = 8;

    private static readonly Comparer<Mark> ByOldStation = Comparer<Mark>.Create((a, b) => a.Old.CompareTo(b.Old));

    private readonly List<Mark> _marks = [];
    private bool _hasGap;

    /// <summary>False if the file lacks some or all of its segments' places.</summary>
    public bool IsKnown => _marks.Count > 1 && !_hasGap;

    public double Start => start;

    /// <summary>How much longer it has become.</summary>
    public double Growth => _marks[^1].New - _marks[^1].Old;

    public void Add(Segment? segment, LandXmlMap map)
    {
        _hasGap |= segment is null;
        if (segment is not { Length: > 0 and var length })
        {
            return;
        }

        if (_marks.Count == 0)
        {
            _marks.Add(new(start, start, segment.Start));
        }

        var (from, scale) = (_marks[^1], segment.ScaleUnder(map));
        var chords = map.ChangesLevels && segment.Centre is not null ? ChordsPerArc : 1;
        for (var i = 1; i <= chords; i++)
        {
            var along = length * i / chords;
            _marks.Add(new(from.Old + along, from.New + (scale * along), segment.At((double)i / chords)));
        }
    }

    /// <summary>The new station of the ground at an old one. Both are internal, with no equations applied.</summary>
    public double NewStation(double station)
    {
        var (from, _) = Around(station);
        return from.New + ((station - from.Old) * ScaleAt(station));
    }

    public double ScaleAt(double station)
    {
        var (from, to) = Around(station);
        return (to.New - from.New) / (to.Old - from.Old);
    }

    /// <summary>The old place at an old station, and some way to the right of it.</summary>
    public Complex PlaceAt(double station, double offset = 0)
    {
        var (from, to) = Around(station);
        var chord = to.Place - from.Place;
        return from.Place
            + (chord * (station - from.Old) / (to.Old - from.Old))
            + Complex.FromPolarCoordinates(offset, chord.Phase - (Math.PI / 2));
    }

    /// <summary>Beyond either end, the last stretch goes on.</summary>
    private (Mark From, Mark To) Around(double station)
    {
        var found = _marks.BinarySearch(new(station, 0, 0), ByOldStation);
        var next = Math.Clamp(found < 0 ? ~found : found, 1, _marks.Count - 1);
        return (_marks[next - 1], _marks[next]);
    }

    private readonly record struct Mark(double Old, double New, Complex Place);
}
