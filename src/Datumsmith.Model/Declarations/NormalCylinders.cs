using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>Projections onto a cylinder about the Earth's axis.</summary>
internal static class NormalCylinders
{
    private const string OnlyOnSpheres = "EPSG defines it only on a sphere";

    private const string TwoCylinders =
        "on an ellipsoid, older versions of PROJ compute ESRI:54001 with it, and newer ones EPSG:4087, tens of kilometres away";

    private static readonly ParameterSpec SphereType = ParameterSpec.One("sphere-type", new(Dimension.Whole, 0, 3));
    private static readonly ParameterSpec[] Keys = [CentralMeridian, StandardParallel, FalseEasting, FalseNorthing];

    private static readonly ForeignParameter EpsgEquator = EpsgKeys.Latitude with { Fixed = 0 };
    private static readonly ForeignParameter[] EpsgParallel =
    [
        EpsgKeys.Parallel,
        EpsgKeys.Longitude,
        EpsgKeys.Easting,
        EpsgKeys.Northing,
    ];
    private static readonly ForeignParameter[] EpsgScaled =
    [
        EpsgEquator,
        EpsgKeys.Longitude,
        EpsgKeys.Scale,
        EpsgKeys.Easting,
        EpsgKeys.Northing,
    ];
    private static readonly ForeignParameter[] EsriMeridian = [EsriKeys.Longitude, EsriKeys.Easting, EsriKeys.Northing];
    private static readonly ForeignParameter[] EsriParallel = [.. EsriMeridian, EsriKeys.Parallel];
    private static readonly ForeignParameter[] ProjMeridian = [ProjKeys.Longitude, ProjKeys.Easting, ProjKeys.Northing];
    private static readonly ForeignParameter[] ProjParallel = [ProjKeys.Parallel, .. ProjMeridian];

    public static readonly MethodSpec Mercator = Projection(
        "mercator",
        "Mercator",
        new(Formula: "Closed formulas [2]", Range: "All but the poles", Accuracy: "1 µm")
    ) with
    {
        Parameters = [CentralMeridian, StandardParallel, UnitScaleFactor, FalseEasting, FalseNorthing],
        Epsg =
        [
            new("Mercator (variant A)", EpsgScaled)
            {
                Codes = [9804],
                OtherNames = ["Mercator (1SP)"],
                OnlyIf = TouchesEquator,
            },
            new("Mercator (variant B)", EpsgParallel)
            {
                Codes = [9805],
                OtherNames = ["Mercator (2SP)"],
                OnlyIf = IsUnscaled,
            },
            new("Mercator (1SP) (Spherical)", EpsgScaled)
            {
                Codes = [9841],
                IsExported = false,
                OnlyOnSphere = OnlyOnSpheres,
            },
        ],
        Esri =
        [
            new("Mercator", EsriParallel) { OnlyIf = IsUnscaled },
            new("Mercator_1SP", [.. EsriMeridian, EsriKeys.Scale]) { OnlyIf = TouchesEquator },
        ],
        Proj =
        [
            new("merc", [ProjKeys.K, .. ProjMeridian]) { OnlyIf = TouchesEquator },
            new("merc", ProjParallel) { OnlyIf = IsUnscaled },
        ],
    };

    public static readonly MethodSpec WebMercator = Projection(
        "web-mercator",
        "Mercator",
        Mercator.Manual with
        {
            Formula = "The sphere's Mercator formulas on the ellipsoid's latitudes [2]",
        }
    ) with
    {
        Parameters = [CentralMeridian, FalseEasting, FalseNorthing],
        Epsg =
        [
            new(
                "Popular Visualisation Pseudo Mercator",
                [EpsgEquator, EpsgKeys.Longitude, EpsgKeys.Easting, EpsgKeys.Northing]
            )
            {
                Codes = [1024],
            },
        ],
        Esri =
        [
            new(
                "Mercator_Auxiliary_Sphere",
                [
                    .. EsriMeridian,
                    EsriKeys.Parallel with
                    {
                        Fixed = 0,
                    },
                    SphereType.Called("Auxiliary_Sphere_Type") with
                    {
                        Fixed = 0,
                    },
                ]
            ),
        ],
        Proj = [new("webmerc", ProjMeridian)],
    };

    public static readonly MethodSpec EqualArea = Projection(
        "cylindrical-equal-area",
        "CylindricalEqualArea",
        new(
            Formula: "Closed formulas [2]; back by a series",
            Range: "Everywhere",
            Accuracy: "1 µm to 88°; the inverse loses digits nearer a pole"
        )
    ) with
    {
        Parameters = Keys,
        Epsg =
        [
            new("Lambert Cylindrical Equal Area", EpsgParallel) { Codes = [9835] },
            new("Lambert Cylindrical Equal Area (Spherical)", EpsgParallel)
            {
                Codes = [9834],
                IsExported = false,
                OnlyOnSphere = OnlyOnSpheres,
            },
        ],
        Esri =
        [
            new("Cylindrical_Equal_Area", EsriParallel),
            new("Behrmann", EsriParallel)
            {
                IsExported = false,
                Complete = values => values.Assume(StandardParallel, 30),
            },
        ],
        Proj = [new("cea", ProjParallel)],
    };

    public static readonly MethodSpec Equidistant = Projection(
        "equidistant-cylindrical",
        "EquidistantCylindrical",
        new(Formula: "The meridian arc, by a series to n^5 [2]", Range: "Everywhere", Accuracy: "1 µm")
    ) with
    {
        Parameters = Keys,
        Variant = "spherical: false",
        InProj =
            "Older versions of PROJ, such as 9.1, compute this method on a sphere, which is tens of kilometres off.",
        Epsg = [new("Equidistant Cylindrical", EpsgParallel) { Codes = [1028, 9842] }],
        Esri = [new("Equidistant_Cylindrical_Ellipsoidal", EsriParallel)],
        Proj = [new("eqc", ProjParallel) { Remark = $"+proj=eqc is taken as the newest PROJ has it: {TwoCylinders}." }],
    };

    public static readonly MethodSpec SphericalEquidistant = Equidistant with
    {
        Name = "spherical-equidistant-cylindrical",
        Variant = "spherical: true",
        InProj = null,
        Epsg = [new("Equidistant Cylindrical (Spherical)", EpsgParallel) { Codes = [1029, 9823] }],
        Esri = [new("Equidistant_Cylindrical", EsriParallel) { OtherNames = ["Plate_Carree", "Equirectangular"] }],
        Proj = [Equidistant.Proj[0] with { IsImported = false, OnlyOnSphere = TwoCylinders }],
        Manual = Equidistant.Manual with { Formula = "The same on a sphere of radius a [2]" },
    };

    public static readonly MethodSpec[] All = [Mercator, WebMercator, EqualArea, Equidistant, SphericalEquidistant];

    private static bool TouchesEquator(MethodCall call) => call.Number(StandardParallel) == 0;

    private static bool IsUnscaled(MethodCall call) => call.Number(ScaleFactor) == 1;
}
