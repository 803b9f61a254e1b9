using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>
/// The projections of world maps. EPSG has no methods for them, so their forms in WKT 2 are PROJ's, and have no codes.
/// </summary>
internal static class WorldProjections
{
    /// <summary>acos(2 / pi), which was Winkel's own choice.</summary>
    private const double WinkelsParallel = 50.45977625218981;

    private static readonly ParameterSpec WinkelParallel = StandardParallel with { Default = "50.45977625218981 deg" };

    private static readonly ForeignParameter[] EpsgMeridian = [EpsgKeys.Longitude, EpsgKeys.Easting, EpsgKeys.Northing];
    private static readonly ForeignParameter[] EsriMeridian = [EsriKeys.Longitude, EsriKeys.Easting, EsriKeys.Northing];
    private static readonly ForeignParameter[] ProjMeridian = [ProjKeys.Longitude, ProjKeys.Easting, ProjKeys.Northing];

    public static readonly MethodSpec Sinusoidal = OfMeridian(
        "sinusoidal",
        "Sinusoidal",
        name: "Sinusoidal",
        proj: "sinu",
        new(Formula: "The meridian arc, by a series to n^5 [8]", Range: "Everywhere", Accuracy: "1 µm")
    );

    public static readonly MethodSpec Mollweide = OfMeridian(
        "mollweide",
        "Mollweide",
        name: "Mollweide",
        proj: "moll",
        new(Formula: "On a sphere of radius a [8], by Newton's method", Range: "Everywhere", Accuracy: "1 µm")
    );

    public static readonly MethodSpec EckertIV = OfMeridian(
        "eckert-iv",
        "EckertIV",
        name: "Eckert IV",
        proj: "eck4",
        Mollweide.Manual with
        {
            Accuracy = "1 µm to 88°; the inverse loses digits nearer a pole",
        }
    );

    public static readonly MethodSpec Robinson = OfMeridian(
        "robinson",
        "Robinson",
        name: "Robinson",
        proj: "robin",
        new(
            Formula: "On a sphere of radius a, by PROJ's cubics through Robinson's table; back by Newton's method",
            Range: "Everywhere",
            Accuracy: "1 µm from the cubics, which step by up to 2 m at every fifth parallel"
        )
    );

    public static readonly MethodSpec Miller = OfMeridian(
        "miller",
        "Miller",
        name: "Miller Cylindrical",
        proj: "mill",
        new(Formula: "Closed formulas on a sphere of radius a [8]", Range: "Everywhere", Accuracy: "1 µm")
    ) with
    {
        Variant = "authalic: false",
        Epsg =
        [
            new("Miller Cylindrical", EpsgMeridian)
            {
                IsImported = false,
                OnlyOnSphere = "WKT means the authalic sphere",
            },
        ],
        Esri =
        [
            new("Miller_Cylindrical", EsriMeridian)
            {
                IsImported = false,
                OnlyOnSphere = "WKT means the authalic sphere",
            },
        ],
    };

    public static readonly MethodSpec AuthalicMiller = Miller with
    {
        Name = "authalic-miller",
        Variant = "authalic: true",
        Epsg = [new("Miller Cylindrical", EpsgMeridian)],
        Esri = [new("Miller_Cylindrical", EsriMeridian)],
        Proj = [new("mill", ProjMeridian) { Marker = "R_A" }],
        Manual = Miller.Manual with { Formula = "The same on the sphere of equal surface, as GDAL reads it from WKT" },
    };

    public static readonly MethodSpec WinkelTripel = Projection(
        "winkel-tripel",
        "WinkelTripel",
        new(
            Formula: "Closed formulas on a sphere of radius a; back by Newton's method",
            Range: "Everywhere",
            Accuracy: "1 µm"
        )
    ) with
    {
        Parameters = [CentralMeridian, WinkelParallel, FalseEasting, FalseNorthing],
        Epsg = [new("Winkel Tripel", [.. EpsgMeridian, EpsgKeys.Parallel]) { Complete = AssumeWinkelsParallel }],
        Esri = [new("Winkel_Tripel", [.. EsriMeridian, EsriKeys.Parallel]) { Complete = AssumeWinkelsParallel }],
        Proj =
        [
            new("wintri", [.. ProjMeridian, StandardParallel.Called("lat_1")]) { Complete = AssumeWinkelsParallel },
        ],
    };

    public static readonly MethodSpec[] All =
    [
        Sinusoidal,
        Mollweide,
        EckertIV,
        Robinson,
        Miller,
        AuthalicMiller,
        WinkelTripel,
    ];

    /// <summary>A projection that needs only its central meridian and its false origin.</summary>
    private static MethodSpec OfMeridian(string key, string structName, string name, string proj, ManualEntry manual) =>
        Projection(key, structName, manual) with
        {
            Parameters = [CentralMeridian, FalseEasting, FalseNorthing],
            Epsg = [new(name, EpsgMeridian)],
            Esri = [new(name.Replace(' ', '_'), EsriMeridian)],
            Proj = [new(proj, ProjMeridian)],
        };

    private static void AssumeWinkelsParallel(ForeignValues values) => values.Assume(StandardParallel, WinkelsParallel);
}
