using Datumsmith.Interchange;
using static System.FormattableString;

namespace Datumsmith.Files.Formats.Las;

/// <summary>Says what a cloud's GeoTIFF keys do, as a code or as WKT for the converter to read.</summary>
internal sealed class KeyedSystem(GeoKeys keys, Catalog catalog)
{
    private const int Datum = 2050;
    private const int Ellipsoid = 2056;
    private const int SemiMajorAxis = 2057;
    private const int InverseFlattening = 2059;
    private const int Conversion = 3074;
    private const int Method = 3075;
    private const int VerticalDatum = 4098;
    private const int GeographicModel = 2;
    private const int GeocentricModel = 3;

    private static readonly Dictionary<int, string> Methods = new()
    {
        [1] = "Transverse_Mercator",
        [8] = "Lambert_Conformal_Conic_2SP",
        [9] = "Lambert_Conformal_Conic_1SP",
        [11] = "Albers_Conic_Equal_Area",
        [16] = "Oblique_Stereographic",
        [18] = "Cassini_Soldner",
    };

    /// <summary>Writers differ in which of several keys they give an origin by.</summary>
    private static readonly (string Name, int[] Keys)[] Parameters =
    [
        ("standard_parallel_1", [3078]),
        ("standard_parallel_2", [3079]),
        ("latitude_of_origin", [3085, 3081, 3089]),
        ("central_meridian", [3084, 3080, 3088]),
        ("scale_factor", [3092, 3093]),
        ("false_easting", [3086, 3082, 3090]),
        ("false_northing", [3087, 3083, 3091]),
    ];

    /// <summary>Whether the keys spell out a projection, which any WKT beside them does better.</summary>
    public bool IsSpeltOut => IsProjected && keys.Code(GeoKeys.Projected) is null;

    /// <summary>What Z is, in the words of a heading, where no vertical system says.</summary>
    public string? Heights
    {
        get
        {
            var isEllipsoidal = keys.Code(GeoKeys.Vertical) is >= 5001 and <= 5033 or 4979;
            var kind =
                isEllipsoidal ? "ellipsoidal_height"
                : keys.Has(GeoKeys.Vertical) || keys.Has(VerticalDatum) ? "level"
                : "height";
            return keys.Unit(GeoKeys.VerticalUnit) switch
            {
                null => kind == "height" ? null : kind,
                Feet.UsSurvey => $"{kind}_usft",
                Feet.International => $"{kind}_ift",
                _ => $"{kind}_m",
            };
        }
    }

    private bool IsProjected =>
        keys.Code(GeoKeys.ModelType) is not (GeographicModel or GeocentricModel)
        && (keys.Has(GeoKeys.Projected) || keys.Has(Method) || keys.Has(Conversion));

    /// <summary>Null if the keys name no system.</summary>
    /// <exception cref="FileException">They name one in a way that is not understood.</exception>
    public string? Text()
    {
        if (Horizontal() is not { } horizontal)
        {
            return null;
        }

        if (Vertical() is not { } vertical)
        {
            return horizontal;
        }

        if (!horizontal.Contains('[', StringComparison.Ordinal))
        {
            return $"{horizontal}+{vertical.Code}";
        }

        var whole = Wkt(catalog, catalog.FindSystem("Wgs84") with { Vertical = vertical });
        var start = whole.IndexOf("VERT_CS[", StringComparison.Ordinal);
        return $"COMPD_CS[\"Keys\",{horizontal},{whole[start..WktClause.EndOf(whole, start)]}]";
    }

    private static string Wkt(Catalog catalog, ReferenceSystem system) =>
        Exporter.Export(catalog, system, ExportFormat.Wkt1).Text;

    private string? Horizontal()
    {
        if (!IsProjected)
        {
            // A model that is projected has no system if it names only a datum.
            return
                keys.Code(GeoKeys.ModelType) is GeographicModel or GeocentricModel or null
                && keys.Code(GeoKeys.Geographic) is { } datum
                ? $"EPSG:{datum}"
                : null;
        }

        if (keys.Code(GeoKeys.Projected) is not { } code)
        {
            return keys.Has(Method) || keys.Code(Conversion) is not null ? SpeltOut() : null;
        }

        // American surveys often give a grid's code in metres, and say by another key that they are in feet.
        if (
            catalog.FindSystem($"EPSG:{code}").Horizontal is not GridDefinition grid
            || keys.Unit(GeoKeys.LinearUnit) is not { } unit
            || Math.Abs(unit - grid.MetresPerUnit) < 1e-12
        )
        {
            return $"EPSG:{code}";
        }

        var other = new GridDefinition($"{grid.Id}InOtherUnit", grid.Steps)
        {
            Parent = grid.Parent,
            MetresPerUnit = unit,
        };
        return Wkt(catalog.With([other]), new(other));
    }

    private string SpeltOut()
    {
        var unit = keys.Unit(GeoKeys.LinearUnit) ?? 1;
        var (method, values) = keys.Code(Conversion) switch
        {
            > 16000 and <= 16060 and var north => ("Transverse_Mercator", Utm(north - 16000, falseNorthing: 0, unit)),
            > 16100 and <= 16160 and var south => (
                "Transverse_Mercator",
                Utm(south - 16100, falseNorthing: 10_000_000, unit)
            ),
            _ when Methods.TryGetValue(keys.Code(Method) ?? 0, out var name) => (
                name,
                Parameters.Select(each => keys.Number(each.Keys)).ToArray()
            ),
            _ => throw new FileException(
                $"they define a projection, by the code {keys.Code(Method) ?? keys.Code(Conversion)}, "
                    + "that is not read from keys."
            ),
        };

        // Some writers fill in every key, whatever the method.
        var hasParallels = method is "Lambert_Conformal_Conic_2SP" or "Albers_Conic_Equal_Area";
        bool IsUsed(string name) =>
            name.StartsWith("standard", StringComparison.Ordinal)
                ? hasParallels
                : name != "scale_factor" || !(hasParallels || method == "Cassini_Soldner");
        var parameters = Parameters
            .Zip(values)
            .Where(each => each.Second is not null && IsUsed(each.First.Name))
            .Select(each => Invariant($"PARAMETER[\"{each.First.Name}\",{each.Second}],"));
        return Invariant(
            $"PROJCS[\"Keys\",{BaseWkt()},PROJECTION[\"{method}\"],{string.Concat(parameters)}UNIT[\"Unit\",{unit}]]"
        );
    }

    private static double?[] Utm(int zone, double falseNorthing, double unit) =>
        [null, null, 0, (6 * zone) - 183, 0.9996, 500_000 / unit, falseNorthing / unit];

    private string BaseWkt()
    {
        // EPSG's older datums have the codes of their systems, plus 2000.
        if (
            (
                keys.Code(GeoKeys.Geographic)
                ?? (keys.Code(Datum) is > 6000 and < 7000 and var datum ? datum - 2000 : null)
            ) is
            { } code
        )
        {
            return Wkt(catalog, catalog.FindSystem($"EPSG:{code}"));
        }

        var (axis, flattening) = (
            keys.Number(SemiMajorAxis),
            keys.Number(InverseFlattening),
            keys.Code(Ellipsoid)
        ) switch
        {
            ({ } given, { } inverse, _) => (given, inverse),
            (_, _, 7019) => (6_378_137, 298.257222101),
            (_, _, 7030) => (6_378_137, 298.257223563),
            _ => throw new FileException("they name no datum and no ellipsoid that is known."),
        };
        return Invariant(
            $"GEOGCS[\"Unknown\",DATUM[\"Unknown\",SPHEROID[\"Unknown\",{axis},{flattening}]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]"
        );
    }

    /// <summary>The vertical system in the unit that the keys give, or null if they name none that is known.</summary>
    private VerticalDatumDefinition? Vertical()
    {
        // GeoTIFF 1.0 gave six vertical systems the codes of their datums. Writers also mix up the two keys.
        var named = new[] { keys.Code(GeoKeys.Vertical), keys.Code(VerticalDatum) }
            .OfType<int>()
            .Select(code => VerticalOf($"EPSG:{(code is >= 5101 and <= 5106 ? code + 600 : code)}"))
            .FirstOrDefault(found => found is not null);
        if (
            named is null
            || keys.Unit(GeoKeys.VerticalUnit) is not { } unit
            || Math.Abs(unit - named.MetresPerUnit) < 1e-12
        )
        {
            return named;
        }

        var stem = named.Name?.Split(' ')[0] ?? named.Id;
        var others = catalog
            .SearchRegister(stem)
            .Where(entry => entry.Kind == "vertical datum")
            .Select(entry => VerticalOf(entry.Code));
        return others.FirstOrDefault(other =>
                other is { IsDepth: false }
                && (other.Base ?? other.Id) == (named.Base ?? named.Id)
                && Math.Abs(other.MetresPerUnit - unit) < 1e-12
            ) ?? named;
    }

    private VerticalDatumDefinition? VerticalOf(string code) =>
        catalog.SearchRegister(code).Any(entry => entry is { Kind: "vertical datum", IsUsable: true })
            ? catalog.FindSystem($"Wgs84+{code}").Vertical
            : null;
}
