using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.RegisterTool;

/// <summary>Says how widely a grid is used, from the purpose that EPSG states and the age of its datum.</summary>
internal sealed class GridUses(Source source)
{
    private static readonly string[] Surveying =
    [
        "topographic mapping",
        "cadastre",
        "engineering survey",
        "spatial referencing",
        "pan-european conformal",
    ];
    private static readonly string[] OtherGeneral =
    [
        "spatial data management",
        "web mapping",
        "gis",
        "geodesy",
        "statistical",
        "conformal mapping",
    ];
    private static readonly string[] Narrow =
    [
        "railway",
        "transport",
        "project",
        "tunnel",
        "facilities",
        "highway",
        "oil and gas",
        "military",
        "mine",
        "emulation",
        "prior to",
        "published between",
        "strictly enforced",
    ];

    private readonly ILookup<Key, string> _scopes = source
        .Query(
            """
            SELECT s.scope, u.object_auth_name, u.object_code FROM usage u
            JOIN scope s ON s.auth_name = u.scope_auth_name AND s.code = u.scope_code
            WHERE u.object_table_name = 'projected_crs'
            """
        )
        .ToLookup(row => row.Link("object"), row => row.Text("scope")!);

    /// <summary>"common" for surveying and mapping today, null for other general use, and "special" for the rest.</summary>
    public string? Of(Row grid, DatumDefinition? datum)
    {
        var key = Source.KeyOf(grid.Key);
        if (source.Judged(Judgement.National).Any(judgement => judgement.Key == key))
        {
            return "common";
        }

        var scopes = _scopes[grid.Key].Where(scope => !Mentions(scope, Narrow)).ToList();
        if (!scopes.Exists(scope => Mentions(scope, [.. Surveying, .. OtherGeneral])))
        {
            return "special";
        }

        // Datums that were made with satellites have the ellipsoid of GRS 1980, or one within a metre of it.
        var isModern = datum is not null && Math.Abs(datum.Ellipsoid.SemiMajorAxis - 6378137) <= 1;
        return isModern && scopes.Exists(scope => Mentions(scope, Surveying)) ? "common" : null;
    }

    private static bool Mentions(string scope, string[] words) =>
        Array.Exists(words, word => scope.Contains(word, StringComparison.OrdinalIgnoreCase));
}
