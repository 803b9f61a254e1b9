namespace Datumsmith.Surveying;

/// <summary>A host's own words for the choices that a fit's messages suggest: members in C#, and flags in the tool.</summary>
internal sealed record FitWording(
    string DropBlunders,
    string HeightUnit,
    string Ellipsoidal,
    string Target,
    string FullReports
)
{
    public static FitWording ForCode { get; } =
        new("DropBlunders = true", "HeightUnit", "Heights = StatedHeights.Ellipsoidal", "a Target", "Html and Json");
}
