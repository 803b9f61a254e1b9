using Datumsmith.Registry;

namespace Datumsmith.Importing;

/// <summary>The syntax that WKT 1 and WKT 2 share.</summary>
internal static class WktText
{
    /// <summary>Starts the REMARK in which PROJ says what WKT cannot.</summary>
    public const string ProjRemark = "PROJ CRS string: ";

    /// <summary>KEYWORD[part,part]. A part that is null is left out.</summary>
    public static string Node(string keyword, params IEnumerable<string?> parts) =>
        $"{keyword}[{string.Join(',', parts.OfType<string>())}]";

    public static string Quote(string text)
    {
        var escaped = text.ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }

    public static string Number(double value) => NumberText.Exact(value);

    /// <summary>The node that names an EPSG code, or null if there is no code.</summary>
    public static string? Code(string keyword, int code) =>
        code > 0 ? Node(keyword, Quote("EPSG"), Number(code)) : null;

    public static string MeridianName(DatumDefinition datum) =>
        datum.PrimeMeridian switch
        {
            0 => "Greenwich",
            > 2.337229 and < 2.33723 => "Paris",
            _ => "Local",
        };

    public static string EllipsoidName(Catalog catalog, DatumDefinition datum)
    {
        var entry = catalog
            .Definitions.OfType<EllipsoidDefinition>()
            .FirstOrDefault(known => known.Ellipsoid == datum.Ellipsoid);
        var row = RegisterKey.Of(datum) is { } key && datum.IsRegistered ? Catalog.Register.Datums.Find(key) : null;
        var registered = row is null ? null : Catalog.Register.Ellipsoids.Find(row["ellipsoid"]);
        return entry?.Name ?? entry?.Id ?? registered?["name"] ?? "unknown";
    }

    /// <summary>The register's row for a vertical datum, or null for a project's own.</summary>
    public static RegisterRow? RowOf(VerticalDatumDefinition vertical) =>
        RegisterKey.Of(vertical) is { } key ? Catalog.Register.Verticals.Find(key) : null;

    public static string NameOf(VerticalDatumDefinition vertical) =>
        RowOf(vertical)?.Name ?? vertical.Name ?? vertical.Id;

    public static string DatumNameOf(VerticalDatumDefinition vertical) =>
        RowOf(vertical)?["datum-name"] ?? NameOf(vertical);

    /// <summary>The name of a unit of length, from those that the dialect has.</summary>
    public static string UnitName(double metresPerUnit, string metre, string foot, string surveyFoot) =>
        metresPerUnit switch
        {
            1 => metre,
            Feet.International => foot,
            Feet.UsSurvey => surveyFoot,
            _ => "Unit",
        };
}
