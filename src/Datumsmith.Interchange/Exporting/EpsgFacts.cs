using Datumsmith.Registry;

namespace Datumsmith.Interchange.Exporting;

/// <summary>What the register says of a system, and its definition does not.</summary>
internal static class EpsgFacts
{
    /// <summary>The code of a whole system, or zero. Most pairs of a grid and a vertical datum have none.</summary>
    public static int CodeOf(ReferenceSystem system) => RegisterKey.Epsg(SystemCodes.KeyOf(system.WithoutName()) ?? "");

    public static string NameOf(SystemDefinition system) => RowOf(system)?.Name ?? system.Name ?? system.Id;

    private static RegisterRow? RowOf(SystemDefinition system) =>
        system is DatumDefinition { Epsg: > 0 } ? Catalog.Register.Datums.Find($"{system.Epsg}") : null;
}
