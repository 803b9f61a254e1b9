namespace Datumsmith;

/// <summary>A system's name, and the epoch that may follow it after an at sign, as in EPSG:9989@2026.5.</summary>
/// <param name="Name">All before the epoch.</param>
/// <param name="Epoch">The epoch, or the default value if there is none.</param>
public readonly record struct DatedName(string Name, CoordinateEpoch Epoch)
{
    /// <summary>An at sign that no epoch follows is part of the name, as in a PROJ string or a file's name.</summary>
    public static DatedName Read(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var sign = text.LastIndexOf('@');
        return sign > 0 && CoordinateEpoch.TryParse(text[(sign + 1)..], out var epoch)
            ? new(text[..sign].TrimEnd(), epoch)
            : new(text, default);
    }
}
