using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>The conformal projections onto a plane.</summary>
internal static class StereographicProjections
{
    private const string DiffersFromDouble =
        "away from a pole it is Snyder's form, which differs from EPSG's oblique stereographic on an ellipsoid";

    private static readonly ParameterSpec Parallel = ParameterSpec.One("standard-parallel", QuantitySpec.Latitude) with
    {
        Meaning = "90 or -90 degrees for a scale factor at the pole",
        Check = parallel => parallel[0] == 0 ? "The equator does not say which pole is meant." : null,
    };

    private static readonly ForeignParameter EpsgParallel = Parallel.Called("Latitude of standard parallel", 8832);
    private static readonly ForeignParameter EpsgMeridian = CentralMeridian.Called("Longitude of origin", 8833);
    private static readonly ForeignParameter[] EsriParallel =
    [
        EsriKeys.Longitude,
        Parallel.Called("Standard_Parallel_1"),
        EsriKeys.Easting,
        EsriKeys.Northing,
    ];
    private static readonly ForeignParameter[] EsriScaled =
    [
        EsriKeys.Longitude,
        EsriKeys.Latitude with
        {
            Ours = Parallel,
        },
        EsriKeys.Scale,
        EsriKeys.Easting,
        EsriKeys.Northing,
    ];

    public static readonly MethodSpec Polar = Projection(
        "polar-stereographic",
        "PolarStereographic",
        new(Formula: "Closed formulas [2], variants A and B", Range: "All but the far pole", Accuracy: "1 µm")
    ) with
    {
        Parameters = [CentralMeridian, Parallel, UnitScaleFactor, FalseEasting, FalseNorthing],
        Variant = "originAtPole: true",
        Epsg =
        [
            new(
                "Polar Stereographic (variant A)",
                [
                    EpsgKeys.Latitude with
                    {
                        Ours = Parallel,
                    },
                    EpsgKeys.Longitude,
                    EpsgKeys.Scale,
                    EpsgKeys.Easting,
                    EpsgKeys.Northing,
                ]
            )
            {
                Codes = [9810],
                OnlyIf = TouchesPole,
                Complete = RequirePole,
            },
            new("Polar Stereographic (variant B)", [EpsgParallel, EpsgMeridian, EpsgKeys.Easting, EpsgKeys.Northing])
            {
                Codes = [9829],
                OnlyIf = IsUnscaled,
            },
        ],
        Esri =
        [
            new("Stereographic", EsriScaled)
            {
                OtherNames = ["Polar_Stereographic_Variant_A"],
                OnlyIf = TouchesPole,
                Complete = RequirePole,
            },
            new("Stereographic_North_Pole", EsriParallel)
            {
                OnlyIf = call => IsUnscaled(call) && call.Number(Parallel) > 0,
                Complete = values => values[Parallel] = Math.Abs(values[Parallel]),
            },
            new("Stereographic_South_Pole", EsriParallel)
            {
                OnlyIf = IsUnscaled,
                Complete = values => values[Parallel] = -Math.Abs(values[Parallel]),
            },
            new("Polar_Stereographic", EsriScaled) { IsExported = false, Complete = RefuseTwoScales },
        ],
        Proj =
        [
            new(
                "stere",
                [Parallel.Called("lat_ts"), ProjKeys.Longitude, ProjKeys.K, ProjKeys.Easting, ProjKeys.Northing]
            )
            {
                Switches = ["lat_0"],
                Derived = (call, _, _) => [new("lat_0", 90 * Math.Sign(call.Number(Parallel)))],
                OnlyIf = call => TouchesPole(call) || IsUnscaled(call),
                Complete = TakePoleFromOrigin,
            },
            new("ups", [])
            {
                Switches = ["south"],
                IsExported = false,
                Complete = PlaceUps,
            },
        ],
    };

    public static readonly MethodSpec PolarC = Polar with
    {
        Name = "polar-stereographic-c",
        InProj = "PROJ cannot compute variant C of the polar stereographic projection.",
        Variant = "originAtPole: false",
        Epsg =
        [
            new(
                "Polar Stereographic (variant C)",
                [
                    EpsgParallel,
                    EpsgMeridian,
                    FalseEasting.Called("Easting at false origin", 8826),
                    FalseNorthing.Called("Northing at false origin", 8827),
                ]
            )
            {
                Codes = [9830],
                OnlyIf = IsUnscaled,
            },
        ],
        Esri = [new("Polar_Stereographic_Variant_C", EsriParallel) { OnlyIf = IsUnscaled }],
        Proj = [],
        Manual = Polar.Manual with { Formula = "The same with the false origin on the standard parallel [2]" },
    };

    public static readonly MethodSpec Oblique = Projection(
        "oblique-stereographic",
        "ObliqueStereographic",
        new(Formula: "By way of Gauss's sphere [2]", Range: "All but a sliver opposite the origin", Accuracy: "1 µm")
    ) with
    {
        Parameters = [CentralMeridian, LatitudeOfOrigin, ScaleFactor, FalseEasting, FalseNorthing],
        Epsg = [new("Oblique Stereographic", EpsgKeys.NaturalOrigin) { Codes = [9809] }],
        Esri =
        [
            new("Double_Stereographic", [.. EsriKeys.Origin, EsriKeys.Scale]),
            new("Stereographic", [.. EsriKeys.Origin, EsriKeys.Scale])
            {
                IsExported = false,
                OnlyOnSphere = DiffersFromDouble,
            },
        ],
        Proj =
        [
            new("sterea", [.. ProjKeys.Origin, ProjKeys.K]),
            new("stere", [.. ProjKeys.Origin, ProjKeys.K]) { IsExported = false, OnlyOnSphere = DiffersFromDouble },
        ],
    };

    public static readonly MethodSpec Snyder = Projection(
        "snyder-stereographic",
        "SnyderStereographic",
        new(
            Formula: "On the conformal latitudes [8], as PROJ's `stere` and ESRI's",
            Range: "All but the point opposite the origin",
            Accuracy: "1 µm"
        )
    ) with
    {
        Parameters = Oblique.Parameters,
        Epsg = [new("Stereographic", EpsgKeys.NaturalOrigin) { IsImported = false }],
        Esri = [new("Stereographic", [.. EsriKeys.Origin, EsriKeys.Scale])],
        Proj = [new("stere", [.. ProjKeys.Origin, ProjKeys.K])],
    };

    public static readonly MethodSpec[] All = [Polar, PolarC, Oblique, Snyder];

    private static bool TouchesPole(MethodCall call) => Math.Abs(call.Number(Parallel)) == 90;

    private static bool IsUnscaled(MethodCall call) => call.Number(ScaleFactor) == 1;

    private static void RequirePole(ForeignValues values)
    {
        if (Math.Abs(values[Parallel]) != 90)
        {
            values.Refusal = $"This stereographic projection is supported only at a pole: {DiffersFromDouble}.";
        }
    }

    private static void RefuseTwoScales(ForeignValues values)
    {
        if (Math.Abs(values[Parallel]) != 90 && values[ScaleFactor] != 1)
        {
            values.Refusal = "A polar stereographic projection has a standard parallel or a scale factor, not both.";
        }
    }

    private static void TakePoleFromOrigin(ForeignValues values)
    {
        values.Switches.TryGetValue("lat_0", out var pole);
        var parallel = Math.Abs(values.Find(Parallel) ?? pole);
        values[Parallel] = pole;
        RequirePole(values);
        if (values.Refusal is null)
        {
            values[Parallel] = parallel * Math.Sign(pole);
            RefuseTwoScales(values);
        }
    }

    private static void PlaceUps(ForeignValues values)
    {
        values[Parallel] = values.Switches.ContainsKey("south") ? -90 : 90;
        values[ScaleFactor] = 0.994;
        values[FalseEasting] = 2_000_000;
        values[FalseNorthing] = 2_000_000;
    }
}
