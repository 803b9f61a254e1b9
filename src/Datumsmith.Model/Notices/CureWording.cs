namespace Datumsmith;

/// <summary>A host's own words for a cure: flags, C# members or YAML keys.</summary>
/// <param name="Via">Names some transformations.</param>
/// <param name="Area">Says where the points are.</param>
/// <param name="Best">Asks for the best route. Null if the host cannot.</param>
/// <param name="Epoch">Gives an epoch. Null if the host takes that elsewhere.</param>
public sealed record CureWording(Func<IReadOnlyList<string>, string> Via, string Area, string? Best, string? Epoch)
{
    /// <summary>The members of a <see cref="RouteRequest"/>.</summary>
    public static CureWording ForRouteRequest { get; } =
        new(
            names => $"Via = [{string.Join(", ", names.Select(name => $"\"{name}\""))}]",
            Area: "Area = new(south, north, west, east)",
            Best: "Best = true",
            Epoch: "an Epoch"
        );

    /// <summary>Asks for the results at an epoch. It is given <see cref="Cure.Target"/> and <see cref="Cure.ToEpoch"/>.</summary>
    public Func<string, string, string> ToEpoch { get; init; } =
        (_, epoch) => $"ToEpoch = {(epoch == "published" ? "CoordinateEpoch.Published" : epoch)}";

    /// <summary>The words to paste, or null if the host has none for this cure.</summary>
    public string? Words(Cure cure)
    {
        string?[] words =
        [
            cure.Via.Count > 0 ? Via(cure.Via) : null,
            cure.Best ? Best : null,
            cure.NeedsArea ? Area : null,
            cure.NeedsEpoch ? Epoch : null,
            cure is { Target: { } target, ToEpoch: { } epoch } ? ToEpoch(target, epoch) : null,
        ];
        var isPossible = !cure.Best || Best is not null;
        return isPossible && Array.Exists(words, word => word is not null)
            ? string.Join(" and ", words.OfType<string>())
            : null;
    }
}
