using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Datumsmith.Importing;

namespace Datumsmith;

// Systems from what an app learns at run time. An app that calls none of these is trimmed of the readers.
public sealed partial record ReferenceSystem
{
    /// <summary>
    /// The system of a code, an id, a name, WKT 1 or 2, PROJJSON, a PROJ string or the text of a .prj. A definition of a
    /// known system gives that system. Whatever order it gives its axes, routes take latitude or easting first.
    /// </summary>
    /// <exception cref="RouteException">The name is unknown, or the definition cannot be used.</exception>
    public static ReferenceSystem Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ParseOrNull(text) ?? Catalog.BuiltIn.FindSystem(Bare(text));
    }

    /// <summary>The same, or false. <see cref="Parse"/> says why.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out ReferenceSystem? system)
    {
        try
        {
            system = string.IsNullOrWhiteSpace(text) ? null : ParseOrNull(text);
        }
        catch (RouteException)
        {
            system = null;
        }

        return system is not null;
    }

    /// <summary>The system of an SRID as PostGIS has them: EPSG's codes, ESRI's, and 900913 for Web Mercator.</summary>
    /// <exception cref="RouteException">It is unknown, or cannot be computed.</exception>
    public static ReferenceSystem FromSrid(int srid) => Catalog.BuiltIn.FindSystem(NameOf(srid));

    /// <summary>The same, or false.</summary>
    public static bool TryFromSrid(int srid, [NotNullWhen(true)] out ReferenceSystem? system)
    {
        try
        {
            system = Catalog.BuiltIn.FindSystemOrNull(NameOf(srid));
        }
        catch (RouteException)
        {
            system = null;
        }

        return system is not null;
    }

    /// <summary>PostGIS has ESRI's code wherever EPSG has none with that number.</summary>
    private static string NameOf(int srid)
    {
        var digits = srid.ToString(CultureInfo.InvariantCulture);
        var esris = Registry.RegisterKey.EsriPrefix + digits;
        return SystemCodes.RowOf(digits) is null && SystemCodes.RowOf(esris) is not null ? esris : digits;
    }

    private static ReferenceSystem? ParseOrNull(string text)
    {
        var bare = Bare(text);
        return ForeignText.IsDefinition(bare) ? SystemParser.Parse(bare) : Catalog.BuiltIn.FindSystemOrNull(bare);
    }

    /// <summary>Without what a saved file has around it, and without the +init= that PROJ 4 put before a code.</summary>
    private static string Bare(string text)
    {
        var bare = text.Trim().Trim('\uFEFF', '\0').Trim();
        var words = bare.StartsWith("+init=", StringComparison.Ordinal)
            ? bare.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            : [];
        return words is [var init, ..] && words.Skip(1).All(word => word is "+no_defs" or "+type=crs")
            ? init["+init=".Length..]
            : bare;
    }
}
