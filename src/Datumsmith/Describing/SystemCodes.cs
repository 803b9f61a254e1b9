using Datumsmith.Registry;

namespace Datumsmith;

/// <summary>What the register says of a whole system, and its definitions do not.</summary>
internal static class SystemCodes
{
    private static Register Register => Catalog.Register;

    /// <summary>The key that it was found by, or else that of its parts. Most pairs of parts have none.</summary>
    public static string? KeyOf(ReferenceSystem system) =>
        system.Key
        ?? (system.Kind, system.Horizontal) switch
        {
            (SystemKind.Geocentric, DatumDefinition datum) => EpsgKey(datum.EpsgGeocentric),
            (SystemKind.Geographic3D, DatumDefinition datum) => EpsgKey(datum.Epsg3D),
            (SystemKind.Compound, _) => CompoundKey(
                RegisterKey.Of(system.Horizontal),
                RegisterKey.Of(system.Vertical!)
            ),
            (SystemKind.Projected3D, _) => RowOf(system.Horizontal) is { } grid && grid.List("axes").Contains("up")
                ? grid.Key
                : null,
            _ => RegisterKey.Of(system.Horizontal),
        };

    public static int SridOf(string? key) => key is null ? 0 : Math.Max(RegisterKey.Epsg(key), RegisterKey.Esri(key));

    public static string? CompoundKey(string? horizontal, string? vertical) =>
        Register
            .Compounds.Rows.FirstOrDefault(row =>
                row["horizontal"] == horizontal && row["vertical"] == vertical && !row.IsDeprecated
            )
            ?.Key;

    public static RegisterRow? RowOf(ReferenceSystem system) => KeyOf(system) is { } key ? RowOf(key) : null;

    public static RegisterRow? RowOf(SystemDefinition part) => RegisterKey.Of(part) is { } key ? RowOf(key) : null;

    public static RegisterRow? RowOf(string key) =>
        Register.Datums.Find(key)
        ?? Register.Forms.Find(key)
        ?? Register.Grids.Find(key)
        ?? Register.Compounds.Find(key)
        ?? Register.Verticals.Find(key);

    public static string NameOf(SystemDefinition part) => RowOf(part)?.Name ?? part.Name ?? part.Id;

    /// <summary>A datum may have one code in degrees and another in grads.</summary>
    public static bool IsInGrads(ReferenceSystem system) =>
        system.IsGeographic
        && ((system.Vertical is null ? RowOf(system) : null) ?? RowOf(system.Horizontal))
            ?.List("traits")
            .Contains("grads") == true;

    private static string? EpsgKey(int code) => code > 0 ? $"{code}" : null;
}
