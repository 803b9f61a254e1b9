namespace Datumsmith.Files.Coordinates;

/// <summary>Units of length by their sizes in metres, and the words for them.</summary>
internal static class LengthUnits
{
    public const double Foot = Feet.International;
    public const double UsSurveyFoot = Feet.UsSurvey;

    public static double? SizeOf(HeightUnit? unit) =>
        unit switch
        {
            null => null,
            HeightUnit.Foot => Feet.International,
            HeightUnit.UsSurveyFoot => Feet.UsSurvey,
            _ => 1,
        };

    public static bool IsFoot(double metres) => Math.Abs(metres - Feet.International) < 0.0001;

    /// <summary>The unit of a system's positions, or a metre if those are angles.</summary>
    public static double OfPositions(ReferenceSystem system) =>
        (system.Horizontal as GridDefinition)?.MetresPerUnit ?? 1;

    /// <summary>As --height-unit and YAML have it.</summary>
    public static string WordFor(double metres) =>
        metres switch
        {
            1 => "m",
            Feet.UsSurvey => "us-ft",
            _ => IsFoot(metres) ? "ft" : $"units of {metres} m",
        };

    /// <summary>The word for a heading, or null for metres. A plain foot there is read as the system's own.</summary>
    public static string? HeadingWord(double metres, ReferenceSystem system) =>
        metres switch
        {
            Feet.UsSurvey => "usft",
            Feet.International when OfPositions(system) != metres && IsFoot(OfPositions(system)) => "ift",
            0.001 => "mm",
            0.01 => "cm",
            1000 => "km",
            _ => IsFoot(metres) ? "ft" : null,
        };

    /// <summary>A name that we give a column, with the unit unless that is metres.</summary>
    public static string Named(string name, double metres, ReferenceSystem system) =>
        HeadingWord(metres, system) is { } word ? $"{name}_{word}" : name;
}
