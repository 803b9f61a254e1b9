namespace Datumsmith.Reading;

/// <summary>Which files hold definitions.</summary>
internal static class DefinitionFileNames
{
    public static bool IsDefinition(string path) => EndsWith(path, ".datum.yaml") || EndsWith(path, ".datum.yml");

    /// <summary>Whether it is other YAML, or a definition that an editor has saved as text.</summary>
    public static bool IsNearMiss(string path) =>
        !IsDefinition(path)
        && (
            EndsWith(path, ".yaml")
            || EndsWith(path, ".yml")
            || EndsWith(path, ".datum")
            || (EndsWith(path, ".txt") && IsDefinition(path.Remove(path.Length - 4)))
        );

    /// <summary>
    /// Whether a text has a section that only we have. Other tools' files have 'routes' and 'imports' too, so those
    /// count only beside our version and our words.
    /// </summary>
    public static bool LooksLikeDefinitions(string[] lines)
    {
        bool HasKey(string key) => Array.Exists(lines, line => line.StartsWith(key + ":", StringComparison.Ordinal));

        return Array.Exists([Keys.Ellipsoids, Keys.Datums, Keys.VerticalDatums], HasKey)
            || (
                HasKey("version")
                && Array.Exists([.. Keys.Sections, Keys.Imports], HasKey)
                && Array.Exists(lines, IsOurs)
            );
    }

    public static string Advice(string path) =>
        $"{Path.GetFileName(path)} looks like Datumsmith's definitions, but only files named *.datum.yaml or *.datum.yml are read.";

    private static bool IsOurs(string line) =>
        Array.Exists(["epsg", "EPSG:", "ESRI:", "datum:", "accuracy:", "Wgs84"], word => line.Contains(word));

    private static bool EndsWith(string path, string ending) =>
        path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);
}
