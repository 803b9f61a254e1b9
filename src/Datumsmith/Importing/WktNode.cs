using System.Globalization;
using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>KEYWORD[value, value, CHILD[...]]: the syntax that every version of well-known text shares.</summary>
internal sealed record WktNode(string Keyword, List<string> Values, List<WktNode> Children)
{
    public string Name => Values.FirstOrDefault() ?? "";

    public IEnumerable<WktNode> All(params string[] keywords) =>
        Children.Where(child => keywords.Contains(child.Keyword));

    public WktNode? Find(params string[] keywords) => All(keywords).FirstOrDefault();

    public WktNode Require(params string[] keywords) =>
        Find(keywords) ?? throw new InterchangeException($"{Keyword}[\"{Name}\"] has no {keywords[0]}.");

    /// <summary>Its EPSG code, or zero.</summary>
    public int Epsg =>
        All("AUTHORITY", "ID").FirstOrDefault(id => id.Name.Equals("EPSG", StringComparison.OrdinalIgnoreCase))
            is { } code
            ? (int)code.Number(1)
            : 0;

    /// <summary>Its own unit, or that of its first axis, in metres or radians.</summary>
    public double? Unit => Find(WktClauses.Units)?.Number(1) ?? Find("AXIS")?.Unit;

    public List<ForeignAxis> Axes =>
        [.. All("AXIS").Select(axis => new ForeignAxis(axis.Name, axis.Values.ElementAtOrDefault(1) ?? ""))];

    public WktNode Inner => Children.FirstOrDefault() ?? throw new InterchangeException($"{Keyword} is empty.");

    /// <summary>The text of GDAL's EXTENSION with this name, or null.</summary>
    public string? Extension(string name) =>
        All("EXTENSION").FirstOrDefault(extension => extension.Name == name)?.Values.ElementAtOrDefault(1);

    /// <summary>
    /// A PARAMETER's value in our base unit. The units are those that count where it has none of its own.
    /// </summary>
    public double Measure(QuantitySpec quantity, double metresPerUnit, double radiansPerUnit) =>
        quantity switch
        {
            { IsInDegrees: true } => InDegrees(Number(1), Unit ?? radiansPerUnit),
            { Dimension: Dimension.Length } => Number(1) * (Unit ?? metresPerUnit),
            _ => Number(1) * (Unit ?? 1),
        };

    // Files print the radians in a degree or a grad rounded.
    public static double InDegrees(double value, double radiansPerUnit)
    {
        var degreesPerUnit = radiansPerUnit * 180 / Math.PI;
        var rounded = Math.Round(degreesPerUnit, 1);
        return value * (rounded > 0 && Math.Abs(degreesPerUnit - rounded) < 1e-8 ? rounded : degreesPerUnit);
    }

    public double Number(int index)
    {
        var text = Values.ElementAtOrDefault(index);
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
        )
        {
            return number;
        }

        throw new InterchangeException($"Value {index + 1} of {Keyword}[\"{Name}\"] is not a number.");
    }
}
