using Datumsmith.Files.Coordinates;

namespace Datumsmith.Surveying.Systems;

/// <summary>Systems and their readings in words.</summary>
internal static class CandidateText
{
    /// <summary>What --from takes for it. A code is shorter than an id from the register.</summary>
    public static string Key(ReferenceSystem system) =>
        system is { IsGeocentric: false, Horizontal: { IsRegistered: true, Code: { } code } } ? code : $"{system}";

    public static string Name(ReferenceSystem system)
    {
        var others = new[] { system.IsGeocentric ? null : system.Horizontal.Code, system.Horizontal.Name }
            .OfType<string>()
            .Except([Key(system)])
            .ToList();
        return Key(system) + (others.Count > 0 ? $" ({string.Join(", ", others)})" : "");
    }

    /// <summary>What must be supposed of the numbers, to follow the system's name; or nothing.</summary>
    public static string Suppositions(SystemCandidate candidate) =>
        (candidate.IsSwapped ? ", with the axes swapped" : "")
        + (
            candidate.OtherUnit is { } unit
                ? $", in {LengthUnits.WordFor(unit)} where it has "
                    + $"{LengthUnits.WordFor(LengthUnits.OfPositions(candidate.System))}"
                : ""
        );
}
