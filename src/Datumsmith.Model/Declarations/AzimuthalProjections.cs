using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>The projections onto a plane that are not conformal.</summary>
internal static class AzimuthalProjections
{
    private const string GnomonicOnSphere =
        "The gnomonic projection is computed on the ellipsoid, as in PROJ from 9.2. Older versions take a sphere.";

    public static readonly MethodSpec EqualArea = Projection(
        "lambert-azimuthal-equal-area",
        "LambertAzimuthalEqualArea",
        new(
            Formula: "By way of the authalic sphere [2]; back by a series",
            Range: "All but the point opposite the origin",
            Accuracy: "1 µm to 175° from the origin"
        )
    ) with
    {
        Parameters = Origin,
        Variant = "spherical: false",
        Epsg = [new("Lambert Azimuthal Equal Area", EpsgKeys.Origin) { Codes = [9820] }],
        Esri = [new("Lambert_Azimuthal_Equal_Area", EsriKeys.Origin)],
        Proj = [new("laea", ProjKeys.Origin)],
    };

    public static readonly MethodSpec SphericalEqualArea = EqualArea with
    {
        Name = "spherical-lambert-azimuthal-equal-area",
        Variant = "spherical: true",
        Epsg = [new("Lambert Azimuthal Equal Area (Spherical)", EpsgKeys.Origin) { Codes = [1027] }],
        Esri = [EqualArea.Esri[0] with { IsImported = false, OnlyOnSphere = "on an ellipsoid it is the other form" }],
        Proj = [new("laea", ProjKeys.Origin) { Marker = "R_A" }],
        Manual = EqualArea.Manual with { Formula = "The sphere's formulas on the ellipsoid's latitudes [2]" },
    };

    public static readonly MethodSpec Equidistant = Projection(
        "azimuthal-equidistant",
        "AzimuthalEquidistant",
        new(
            Formula: "Geodesics from the origin [1], [2]",
            Range: "All but about 1° around the point opposite the origin",
            Accuracy: "1 µm"
        )
    ) with
    {
        Parameters = Origin,
        Epsg = [new("Azimuthal Equidistant", EpsgKeys.Origin) { Codes = [1125], Since = "9.2" }],
        Esri = [new("Azimuthal_Equidistant", EsriKeys.Origin)],
        Proj = [new("aeqd", ProjKeys.Origin)],
    };

    public static readonly MethodSpec ModifiedEquidistant = Projection(
        "modified-azimuthal-equidistant",
        "IslandEquidistant",
        new(
            Formula: "A series for the normal section [2]; back by Newton's method",
            Range: "8° from the origin",
            Accuracy: "1 µm from the series"
        )
    ) with
    {
        Parameters = Origin,
        Variant = "guam: false",
        Epsg = [new("Modified Azimuthal Equidistant", EpsgKeys.Origin) { Codes = [9832] }],

        // On the islands that use it, it is within 0.1 mm of the form that other programs have.
        Esri = [Equidistant.Esri[0] with { IsImported = false }],
        Proj = [Equidistant.Proj[0] with { IsImported = false }],
    };

    public static readonly MethodSpec Guam = ModifiedEquidistant with
    {
        Name = "guam",
        Variant = "guam: true",
        Epsg = [new("Guam Projection", EpsgKeys.Origin) { Codes = [9831] }],
        Esri = [],
        Proj = [new("aeqd", ProjKeys.Origin) { Marker = "guam" }],
        Manual = ModifiedEquidistant.Manual with { Formula = "Guam's approximation [2]; back by Newton's method" },
    };

    public static readonly MethodSpec Orthographic = Projection(
        "orthographic",
        "Orthographic",
        new(Formula: "Closed formulas [2]", Range: "The near side", Accuracy: "1 µm to 89° from the origin")
    ) with
    {
        Parameters =
        [
            CentralMeridian,
            LatitudeOfOrigin,
            Azimuth with
            {
                Default = "0 deg",
                Meaning = "of grid north",
            },
            UnitScaleFactor,
            FalseEasting,
            FalseNorthing,
        ],
        Epsg =
        [
            new("Orthographic", EpsgKeys.Origin) { Codes = [9840], OnlyIf = IsPlain },
            new(
                "Local Orthographic",
                [
                    EpsgKeys.CentreLatitude,
                    EpsgKeys.CentreLongitude,
                    EpsgKeys.CentreAzimuth,
                    EpsgKeys.CentreScale,
                    EpsgKeys.CentreEasting,
                    EpsgKeys.CentreNorthing,
                ]
            )
            {
                Codes = [1130],
            },
        ],
        Esri =
        [
            new("Local", EsriKeys.Centre),
            new("Orthographic", EsriKeys.Origin)
            {
                IsExported = false,
                OnlyOnSphere = "ESRI computes it on a sphere and GDAL on the ellipsoid",
            },
        ],
        Proj =
        [
            new("ortho", ProjKeys.Origin) { OnlyIf = IsPlain },
            new("ortho", [.. ProjKeys.Origin, Azimuth.Called("alpha"), ProjKeys.K]) { Since = "9.5" },
        ],
    };

    public static readonly MethodSpec Gnomonic = Projection(
        "gnomonic",
        "Gnomonic",
        new(Formula: "Geodesics from the origin [1]", Range: "89.9° from the origin", Accuracy: "1 µm on the ground")
    ) with
    {
        Parameters = Origin,
        Epsg = [new("Gnomonic", EpsgKeys.Origin) { Remark = GnomonicOnSphere }],
        Esri =
        [
            new("Gnomonic", [EsriKeys.CentreLongitude, EsriKeys.CentreLatitude, EsriKeys.Easting, EsriKeys.Northing])
            {
                Remark = GnomonicOnSphere,
            },
        ],
        Proj = [new("gnom", ProjKeys.Origin) { Since = "9.2", Remark = GnomonicOnSphere }],
    };

    public static readonly MethodSpec[] All =
    [
        EqualArea,
        SphericalEqualArea,
        Equidistant,
        ModifiedEquidistant,
        Guam,
        Orthographic,
        Gnomonic,
    ];

    private static bool IsPlain(MethodCall call) => call.Number(Azimuth) == 0 && call.Number(ScaleFactor) == 1;
}
