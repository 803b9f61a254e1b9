using Datumsmith;
using Datumsmith.World;

namespace FixService;

/// <summary>A GNSS position as it was observed. The ground moves, so it means nothing without its time.</summary>
internal sealed class Fix
{
    public required string Name { get; init; }

    public required Geographic<Itrf2014> Position { get; init; }

    public required DateTimeOffset Observed { get; init; }

    /// <summary>Why it cannot be stored, or null.</summary>
    public string? Problem()
    {
        if (string.IsNullOrWhiteSpace(Name))
        {
            return "The fix needs a name.";
        }

        if (Math.Abs(Position.LatitudeDegrees) > 90 || Math.Abs(Position.LongitudeDegrees) > 180)
        {
            return $"{Position} is not on the globe. Are the latitude and the longitude swapped?";
        }

        return Epochs.IsPlausible(Epochs.Of(Observed)) ? null : $"{Observed:O} is not a plausible time.";
    }
}
