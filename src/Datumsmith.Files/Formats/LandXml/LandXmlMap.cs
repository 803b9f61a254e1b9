using System.Globalization;
using System.Numerics;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>Takes a file's places and levels through the converter, in its own units, and spells the results.</summary>
internal sealed class LandXmlMap
{
    /// <summary>Over a shorter way, the rounding of the ends would show in the turn and the scale.</summary>
    private const double ShortestBaseMetres = 0.1;

    private readonly DrawingMap _map;
    private readonly double _levelUnit;
    private readonly string _format;
    private readonly double _leastChange;

    public LandXmlMap(Converter converter, DrawingUnits units, double levelUnit)
    {
        _map = new(converter, units);
        _levelUnit = levelUnit;
        MovesPositions = !converter.KeepsPositions;
        ChangesLevels = !converter.Heights.Plan.Keeps;

        // A micrometre keeps the direction of the shortest segment to a fraction of a second.
        var decimals = 6 + (int)Math.Round(Math.Log10(units.After), MidpointRounding.ToPositiveInfinity);
        _format = converter.Style.FullPrecision ? "R" : $"F{decimals}";
        _leastChange = converter.Style.FullPrecision ? 1e-9 : 0.5 * Math.Pow(10, -decimals);
    }

    public bool MovesPositions { get; }

    public bool ChangesLevels { get; }

    /// <summary>How many points have been converted since the counts were last taken.</summary>
    public long PointsCounted => _map.Counts.Points;

    public double MetresPerUnit => _map.Units.After;

    /// <summary>Converts one of the file's own points, which is counted. A level that is NaN stays so.</summary>
    public Triple Point(Triple point) => Convert(point, isCounted: true);

    /// <summary>
    /// What has become of the points since the last call, and of levels that have none, such as a profile's.
    /// </summary>
    public PointCounts TakeCounts()
    {
        var counts = _map.Counts;
        counts.AddHeights(_map.Uncounted);
        _map.Counts = new();
        return counts;
    }

    public Complex Place(Complex place) => Convert(Triple.Of(place, double.NaN), isCounted: false).Plan;

    public double Level(Complex place, double level) =>
        ChangesLevels ? Convert(Triple.Of(place, level), isCounted: false).Z : level;

    public Similarity Near(Complex place) => _map.Near(Triple.Of(place, 0), isCounted: false);

    public Similarity Between(Complex start, Complex end) =>
        (end - start).Magnitude * _map.Units.Before < ShortestBaseMetres
            ? Near(start)
            : _map.Through(Triple.Of(start, 0), Triple.Of(end, 0), isCounted: false);

    public bool Mirrors(Triple near) => _map.Mirrors(near with { Z = 0 });

    /// <summary>The text of a new value, or null if the old text will do.</summary>
    public string? Spell(double old, double value) =>
        double.IsFinite(value) && Math.Abs(value - old) >= _leastChange
            ? value.ToString(_format, CultureInfo.InvariantCulture)
            : null;

    /// <summary>Gives an attribute a new value, if the element has it.</summary>
    public void Change(LandElement element, string attribute, Func<double, double> change)
    {
        if (element.Number(attribute) is { } old && Spell(old, change(old)) is { } text)
        {
            element[attribute] = text;
        }
    }

    /// <summary>The same for one of the numbers of a text.</summary>
    public void Change(NumberText numbers, int index, Func<double, double> change) =>
        numbers.Replace(index, Spell(numbers[index], change(numbers[index])));

    private Triple Convert(Triple point, bool isCounted)
    {
        var hasLevel = double.IsFinite(point.Z) && !NumberReader.IsNoData(point.Z);
        var result = _map.PointWithLevel(
            point with
            {
                Z = hasLevel ? point.Z * _levelUnit / _map.Units.Before : double.NaN,
            },
            isCounted
        );
        return result with { Z = hasLevel && ChangesLevels ? result.Z * _map.Units.After / _levelUnit : point.Z };
    }
}
