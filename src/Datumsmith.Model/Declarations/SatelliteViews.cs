using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>The views of geostationary satellites, whose two kinds of scanner put a place kilometres apart.</summary>
internal static class SatelliteViews
{
    private static readonly ParameterSpec Height = ParameterSpec.One(
        "satellite-height",
        new(Dimension.Length, 1000, 1e9)
    );

    /// <summary>ESRI's parameter for the kind of scanner.</summary>
    private static readonly ForeignParameter Option = ParameterSpec
        .One("option", new(Dimension.Whole, 0, 1))
        .Called("Option");

    private static readonly ForeignParameter[] EpsgView =
    [
        EpsgKeys.Longitude,
        Height.Called("Satellite Height"),
        EpsgKeys.Easting,
        EpsgKeys.Northing,
    ];
    private static readonly ForeignParameter[] ProjView =
    [
        ProjKeys.Longitude,
        Height.Called("h"),
        ProjKeys.Easting,
        ProjKeys.Northing,
    ];
    private static readonly ForeignParameter[] GdalView =
    [
        EsriKeys.Longitude,
        Height.Called("Satellite_Height"),
        EsriKeys.Easting,
        EsriKeys.Northing,
    ];
    private static readonly ForeignParameter[] EsriView =
    [
        EsriKeys.CentreLongitude,
        Height.Called("Height"),
        EsriKeys.Easting,
        EsriKeys.Northing,
    ];

    public static readonly MethodSpec Meteosat = Projection(
        "geostationary",
        "Geostationary",
        new(
            Formula: "Scanning angles times the height, as Meteosat and Himawari scan",
            Range: "What the satellite sees",
            Accuracy: "1 µm, but at the horizon"
        )
    ) with
    {
        Parameters = [CentralMeridian, Height, FalseEasting, FalseNorthing],
        Variant = "sweepsEast: false",
        Epsg = [new("Geostationary Satellite (Sweep Y)", EpsgView)],
        Esri =
        [
            new("Geostationary_Satellite", [.. GdalView, Option with { OnlyIf = _ => false }])
            {
                Complete = RefuseOtherScanner,
            },
        ],
        Proj = [new("geos", ProjView)],
    };

    public static readonly MethodSpec Goes = Meteosat with
    {
        Name = "goes-geostationary",
        Variant = "sweepsEast: true",
        Epsg = [new("Geostationary Satellite (Sweep X)", EpsgView)],
        Esri =
        [
            new("Geostationary_Satellite", [.. EsriView, Option with { Fixed = 0 }])
            {
                IsExported = false,
                Remark =
                    "ESRI's option 0 is GOES's way of scanning, which is used. PROJ and GDAL take it for Meteosat's, kilometres away.",
            },
        ],
        Proj = [new("geos", ProjView) { Marker = "sweep=x" }],
        Manual = Meteosat.Manual with { Formula = "The same, as GOES scans" },
    };

    public static readonly MethodSpec[] All = [Meteosat, Goes];

    /// <summary>GDAL's WKT 1 has no option, and means Meteosat. ESRI's has 1 for that.</summary>
    private static void RefuseOtherScanner(ForeignValues values) =>
        values.Refusal = values.Find(Option.Ours) is null or 1 ? null : "The option of a geostationary view is 0 or 1.";
}
