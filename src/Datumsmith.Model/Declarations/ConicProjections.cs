using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>Projections onto a cone.</summary>
internal static class ConicProjections
{
    private static readonly ParameterSpec Parallels = new(
        "standard-parallels",
        ParameterShape.OneOrTwo,
        [new(Dimension.Latitude, 89.999)]
    )
    {
        Meaning = "one or two",
        Check = CheckCone,
    };

    private static readonly ForeignParameter[] EpsgFalseOrigin =
    [
        CentralMeridian.Called("Longitude of false origin", 8822),
        LatitudeOfOrigin.Called("Latitude of false origin", 8821),
        Parallels.Called("Latitude of 1st standard parallel", 8823),
        Parallels.Called("Latitude of 2nd standard parallel", 8824, index: 1),
        FalseEasting.Called("Easting at false origin", 8826),
        FalseNorthing.Called("Northing at false origin", 8827),
    ];

    private static readonly ForeignParameter[] EsriParallels = Parallels.EachCalled(
        "Standard_Parallel_1",
        "Standard_Parallel_2"
    );

    private static readonly ForeignParameter[] ProjAngles =
    [
        ProjKeys.Longitude,
        ProjKeys.Latitude,
        .. Parallels.EachCalled("lat_1", "lat_2"),
    ];

    public static readonly MethodSpec LambertConformalConic = new(
        "lambert-conformal-conic",
        "LambertConformalConic",
        Signature.Projection
    )
    {
        Ellipsoids = Ellipsoids.Source,
        Parameters =
        [
            CentralMeridian,
            LatitudeOfOrigin,
            Parallels,
            ScaleFactor with
            {
                Default = "1",
            },
            FalseEasting,
            FalseNorthing,
        ],
        Heights = HeightEffect.Keeps,
        Epsg =
        [
            new("Lambert Conic Conformal (1SP)", EpsgKeys.NaturalOrigin)
            {
                Codes = [9801],
                OnlyIf = IsTangentAtOrigin,
                Complete = AssumeTangentAtOrigin,
            },
            new("Lambert Conic Conformal (2SP)", EpsgFalseOrigin)
            {
                Codes = [9802],
                OnlyIf = call => call.Number(ScaleFactor) == 1,
                Complete = AssumeTangentAtOrigin,
            },
            new(
                "Lambert Conic Conformal (1SP variant B)",
                [
                    Parallels.Called("Latitude of natural origin", 8801),
                    EpsgKeys.Scale,
                    .. EpsgFalseOrigin.Where(parameter => parameter.Ours != Parallels),
                ]
            )
            {
                Codes = [1102],
                OnlyIf = IsTangent,
            },
            new(
                "Lambert Conic Conformal (2SP Michigan)",
                [.. EpsgFalseOrigin, ScaleFactor.Called("Ellipsoid scaling factor", 1038)]
            )
            {
                Codes = [1051],
                Complete = AssumeTangentAtOrigin,
            },
            new("Lambert Conic Conformal (West Orientated)", EpsgKeys.NaturalOrigin)
            {
                Codes = [9826],
                IsExported = false,
                Complete = PointWest,
            },
        ],
        Esri =
        [
            new(
                "Lambert_Conformal_Conic",
                [
                    EsriKeys.Longitude,
                    EsriKeys.Latitude,
                    EsriParallels[0],
                    EsriParallels[1] with
                    {
                        OnlyIf = call => !IsTangentAtOrigin(call),
                    },
                    EsriKeys.Scale with
                    {
                        OnlyIf = call => IsTangentAtOrigin(call) || call.Number(ScaleFactor) != 1,
                    },
                    EsriKeys.Easting,
                    EsriKeys.Northing,
                ]
            )
            {
                OtherNames = ["Lambert_Conformal_Conic_1SP", "Lambert_Conformal_Conic_2SP"],
                Complete = AssumeTangentAtOrigin,
            },
        ],
        Proj =
        [
            new("lcc", [.. ProjAngles, ProjKeys.K0, ProjKeys.Easting, ProjKeys.Northing])
            {
                Complete = AssumeOriginOnParallel,
            },
        ],
        Manual = new(Formula: "Closed formulas [2], [8]", Range: "All but the far pole", Accuracy: "1 µm"),
    };

    public static readonly MethodSpec AlbersEqualArea = new(
        "albers-equal-area",
        "AlbersEqualArea",
        Signature.Projection
    )
    {
        Ellipsoids = Ellipsoids.Source,
        Parameters = [CentralMeridian, LatitudeOfOrigin, Parallels, FalseEasting, FalseNorthing],
        Heights = HeightEffect.Keeps,
        Epsg = [new("Albers Equal Area", EpsgFalseOrigin) { Codes = [9822], Complete = AssumeTangentAtOrigin }],
        Esri =
        [
            new(
                "Albers",
                [EsriKeys.Longitude, EsriKeys.Latitude, .. EsriParallels, EsriKeys.Easting, EsriKeys.Northing]
            )
            {
                OtherNames = ["Albers_Conic_Equal_Area"],
                Complete = AssumeTangentAtOrigin,
            },
        ],
        Proj =
        [
            new("aea", [.. ProjAngles, ProjKeys.Easting, ProjKeys.Northing])
            {
                Complete = AssumeSecondParallelOnEquator,
            },
        ],
        Manual = new(
            Formula: "Closed formulas [2], [8]; back by a series",
            Range: "Everywhere",
            Accuracy: "1 µm to 88°; the inverse loses digits nearer a pole"
        ),
    };

    public static readonly MethodSpec BelgianConic = LambertConformalConic with
    {
        Name = "belgian-lambert-conic",
        InProj = "PROJ and GDAL leave out this method's turn of 29.2985 seconds, which is 750 m in Belgium.",
        Parameters = AlbersEqualArea.Parameters,
        Variant = "turn: 29.2985 / 3600, scaleFactor: 1",
        Epsg =
        [
            new("Lambert Conic Conformal (2SP Belgium)", EpsgFalseOrigin)
            {
                Codes = [9803],

                IsExported = false,
            },
        ],
        Esri =
        [
            AlbersEqualArea.Esri[0] with
            {
                Name = "Lambert_Conformal_Conic_2SP_Belgium",
                OtherNames = [],
                IsExported = false,
            },
        ],
        Proj = [],
        Manual = LambertConformalConic.Manual with { Formula = "The Lambert conic, turned by 29.2985″ [2]" },
    };

    public static readonly MethodSpec AmericanPolyconic = Projection(
        "american-polyconic",
        "AmericanPolyconic",
        new(Formula: "Closed formulas [2]; back by Newton's method", Range: "Everywhere", Accuracy: "1 µm")
    ) with
    {
        Parameters = Origin,
        Epsg = [new("American Polyconic", EpsgKeys.Origin) { Codes = [9818] }],
        Esri = [new("Polyconic", EsriKeys.Origin)],
        Proj = [new("poly", ProjKeys.Origin)],
    };

    public static readonly MethodSpec EquidistantConic = Projection(
        "equidistant-conic",
        "EquidistantConic",
        new(Formula: "The meridian arc, by a series to n^5 [2], [8]", Range: "Everywhere", Accuracy: "1 µm")
    ) with
    {
        Parameters = AlbersEqualArea.Parameters,
        Epsg = [new("Equidistant Conic", EpsgFalseOrigin) { Codes = [1119], Complete = AssumeTangentAtOrigin }],
        Esri = [AlbersEqualArea.Esri[0] with { Name = "Equidistant_Conic", OtherNames = [] }],
        Proj = [AlbersEqualArea.Proj[0] with { Name = "eqdc" }],
    };

    public static readonly MethodSpec Bonne = Projection(
        "bonne",
        "Bonne",
        new(Formula: "The meridian arc, by a series to n^5 [2]", Range: "Everywhere", Accuracy: "1 µm")
    ) with
    {
        Parameters = [CentralMeridian, LatitudeOfOrigin with { Check = CheckBonne }, FalseEasting, FalseNorthing],
        Epsg =
        [
            new("Bonne", EpsgKeys.Origin) { Codes = [9827] },
            new("Bonne (South Orientated)", EpsgKeys.Origin)
            {
                Codes = [9828],
                IsExported = false,
                Complete = values => values.TurnRound(),
            },
        ],
        Esri =
        [
            new(
                "Bonne",
                [
                    EsriKeys.Longitude,
                    LatitudeOfOrigin.Called("Standard_Parallel_1"),
                    EsriKeys.Easting,
                    EsriKeys.Northing,
                ]
            ),
        ],
        Proj =
        [
            new("bonne", [ProjKeys.Longitude, LatitudeOfOrigin.Called("lat_1"), ProjKeys.Easting, ProjKeys.Northing]),
        ],
    };

    public static readonly MethodSpec[] All =
    [
        LambertConformalConic,
        BelgianConic,
        AlbersEqualArea,
        EquidistantConic,
        AmericanPolyconic,
        Bonne,
    ];

    private static string? CheckBonne(ValueList<double> latitude) =>
        Math.Abs(latitude[0]) < 0.01 ? "On the equator, Bonne's projection is the sinusoidal. Use that." : null;

    private static string? CheckCone(ValueList<double> parallels)
    {
        var twiceTheMean = parallels[0] + parallels[parallels.Count - 1];
        return Math.Abs(twiceTheMean) < 1e-6
            ? "Standard parallels on the equator, or mirrored about it, make no cone."
            : null;
    }

    private static bool IsTangent(MethodCall call) => call.Number(Parallels, 0) == call.Number(Parallels, 1);

    private static bool IsTangentAtOrigin(MethodCall call) =>
        IsTangent(call) && call.Number(Parallels) == call.Number(LatitudeOfOrigin);

    /// <summary>The false easting of this form is a false westing.</summary>
    private static void PointWest(ForeignValues values)
    {
        AssumeTangentAtOrigin(values);
        values.IsWesting = true;
        values[FalseEasting] *= -1;
    }

    private static void AssumeTangentAtOrigin(ForeignValues values) =>
        values.Assume(Parallels, values[LatitudeOfOrigin]);

    /// <summary>PROJ puts a tangent cone's origin on its parallel.</summary>
    private static void AssumeOriginOnParallel(ForeignValues values)
    {
        if (values.Find(Parallels, index: 1) is null)
        {
            values.Assume(LatitudeOfOrigin, values[Parallels]);
        }
    }

    private static void AssumeSecondParallelOnEquator(ForeignValues values) => values.Assume(Parallels, 0, index: 1);
}
