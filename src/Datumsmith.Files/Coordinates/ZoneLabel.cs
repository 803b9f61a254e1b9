namespace Datumsmith.Files.Coordinates;

/// <summary>A zone as people write it: 56, 56.0, Zone 56, 56S, 56 south, or 56H with a latitude band.</summary>
/// <param name="Number">Its digits, without leading zeros.</param>
/// <param name="Letters">What follows them, in capitals.</param>
internal readonly record struct ZoneLabel(string Number, string Letters)
{
    /// <summary>The latitude bands of MGRS, 8 degrees each from 80 south. The last has 12.</summary>
    private const string Bands = "CDEFGHJKLMNPQRSTUVWX";

    /// <summary>Whether its letter can only be a latitude band.</summary>
    public bool HasBand =>
        Letters is [not ('N' or 'S') and var letter] && Bands.Contains(letter, StringComparison.Ordinal);

    /// <summary>The southern edge of the band with its letter.</summary>
    public double BandStart => -80 + (8 * Bands.IndexOf(Letters[0], StringComparison.Ordinal));

    public static ZoneLabel Read(string text)
    {
        // A spreadsheet may have made 52 into 52.0.
        var plain = Spelling.Plain(text is [.. var whole, '.' or ',', '0'] ? whole : text);
        plain = plain.StartsWith("ZONE", StringComparison.Ordinal) ? plain["ZONE".Length..] : plain;
        var digits = plain.TakeWhile(char.IsAsciiDigit).Count();
        return new(plain[..digits].TrimStart('0'), plain[digits..]);
    }

    /// <summary>
    /// The label of a grid that is a zone: its family's, or the one that ends its name. Null for any other system.
    /// </summary>
    public static string? Of(ReferenceSystem system)
    {
        if (system.Horizontal is not GridDefinition grid)
        {
            return null;
        }

        return grid.Zone
            ?? (grid.Name?.Split(' ') is [.., "zone" or "Zone", [>= '1' and <= '9', ..] label] ? label : null);
    }

    public bool BandHolds(double latitude)
    {
        // A survey that crosses the edge of a band is given one letter.
        const double Margin = 1;
        return latitude >= BandStart - Margin && latitude <= BandStart + (Letters == "X" ? 12 : 8) + Margin;
    }
}
