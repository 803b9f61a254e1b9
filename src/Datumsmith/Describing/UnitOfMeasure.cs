namespace Datumsmith;

/// <summary>A unit of length or of angle.</summary>
/// <param name="Name">EPSG's name for it, such as metre or US survey foot. One without a name has its length.</param>
/// <param name="Size">In metres, or for an angle in degrees.</param>
/// <param name="IsAngle">Whether it measures angles.</param>
public sealed record UnitOfMeasure(string Name, double Size, bool IsAngle = false)
{
    /// <summary>The metre.</summary>
    public static UnitOfMeasure Metre { get; } = new("metre", 1);

    /// <summary>The international foot.</summary>
    public static UnitOfMeasure Foot { get; } = new("foot", Feet.International);

    /// <summary>The US survey foot, which is two parts in a million longer.</summary>
    public static UnitOfMeasure UsSurveyFoot { get; } = new("US survey foot", Feet.UsSurvey);

    /// <summary>The degree.</summary>
    public static UnitOfMeasure Degree { get; } = new("degree", 1, IsAngle: true);

    /// <summary>A 400th of a turn.</summary>
    public static UnitOfMeasure Grad { get; } = new("grad", 0.9, IsAngle: true);

    /// <summary>The units that EPSG's grids and heights are in.</summary>
    private static UnitOfMeasure[] Lengths { get; } =
    [
        Metre,
        Foot,
        UsSurveyFoot,
        new("kilometre", 1000),
        new("centimetre", 0.01),
        new("millimetre", 0.001),
        new("German legal metre", 1.0000135965),
        new("yard", 0.9144),
        new("fathom", 1.8288),
        new("link", 0.201168),
        new("chain", 20.1168),
        new("Clarke's foot", 0.3047972654),
        new("Clarke's yard", 0.9143917962),
        new("Clarke's link", 0.201166195164),
        new("Gold Coast foot", 0.3047997101815088),
        new("Indian yard", 0.9143985307444408),
        new("Indian yard (1937)", 0.91439523),
        new("British foot (1936)", 0.3048007491),
        new("British foot (Sears 1922)", 0.3047994715386762),
        new("British yard (Sears 1922)", 0.9143984146160287),
        new("British chain (Sears 1922)", 20.116765121552632),
        new("British chain (Sears 1922 truncated)", 20.116756),
        new("British chain (Benoit 1895 B)", 20.116782494375872),
    ];

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    internal static UnitOfMeasure OfLength(double metres) =>
        Array.Find(Lengths, unit => Math.Abs((unit.Size / metres) - 1) < 1e-9)
        ?? new(NumberText.Exact(metres, "m"), metres);
}
