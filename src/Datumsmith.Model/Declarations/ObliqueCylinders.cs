using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>Projections onto a cylinder that touches a line at any azimuth.</summary>
internal static class ObliqueCylinders
{
    private const double DueEast = 90;

    private static readonly ParameterSpec LineAzimuth = Azimuth with
    {
        Meaning = "of the central line",
        Check = CheckNorthwards,
    };
    private static readonly ParameterSpec GridBearing = ParameterSpec.One(
        "grid-bearing",
        new(Dimension.Angle, 360)
    ) with
    {
        Meaning = "of the same line on the grid",
    };

    private static readonly ForeignParameter[] EpsgLine =
    [
        EpsgKeys.CentreLatitude,
        EpsgKeys.CentreLongitude,
        EpsgKeys.CentreAzimuth,
        GridBearing.Called("Angle from Rectified to Skew Grid", 8814),
        EpsgKeys.CentreScale,
    ];
    private static readonly ForeignParameter[] EsriSkew =
    [
        .. EsriKeys.Centre,
        GridBearing.Called("XY_Plane_Rotation") with
        {
            OtherNames = ["Rectified_Grid_Angle"],
        },
    ];
    private static readonly ForeignParameter[] ProjLine =
    [
        ProjKeys.Latitude,
        CentralMeridian.Called("lonc"),
        Azimuth.Called("alpha"),
        GridBearing.Called("gamma"),
        ProjKeys.K,
        ProjKeys.Easting,
        ProjKeys.Northing,
    ];

    private static readonly ParameterSpec FirstPoint = ParameterSpec.Vector(
        "first-point",
        new(Dimension.Latitude, 89.999),
        QuantitySpec.Longitude
    ) with
    {
        Meaning = "a latitude and a longitude on the central line",
    };
    private static readonly ParameterSpec SecondPoint = FirstPoint with { Key = "second-point", Meaning = "another" };
    private static readonly ForeignParameter[] NamedPoints =
    [
        FirstPoint.Called("Latitude of 1st point") with
        {
            OtherNames = ["Latitude_Of_Point_1"],
        },
        FirstPoint.Called("Longitude of 1st point", index: 1) with
        {
            OtherNames = ["Longitude_Of_Point_1"],
        },
        SecondPoint.Called("Latitude of 2nd point") with
        {
            OtherNames = ["Latitude_Of_Point_2"],
        },
        SecondPoint.Called("Longitude of 2nd point", index: 1) with
        {
            OtherNames = ["Longitude_Of_Point_2"],
        },
    ];

    public static readonly MethodSpec HotineA = Projection(
        "hotine-oblique-mercator-a",
        "HotineObliqueMercator",
        new(
            Formula: "Mercator on Gauss's sphere [2], with the false origin where the central line meets the equator",
            Range: "All but the central line's poles, and a sliver opposite the centre",
            Accuracy: "1 µm"
        )
    ) with
    {
        Parameters =
        [
            CentralMeridian,
            LatitudeOfOrigin,
            LineAzimuth,
            GridBearing,
            ScaleFactor,
            FalseEasting,
            FalseNorthing,
        ],
        Variant = "originAtCentre: false",
        Epsg =
        [
            new("Hotine Oblique Mercator (variant A)", [.. EpsgLine, EpsgKeys.Easting, EpsgKeys.Northing])
            {
                Codes = [9812],
            },
        ],
        Esri =
        [
            new("Rectified_Skew_Orthomorphic_Natural_Origin", EsriSkew)
            {
                OtherNames = ["Hotine_Oblique_Mercator_Azimuth_Natural_Origin", "Hotine_Oblique_Mercator"],
                Complete = AssumeNorthUp,
            },
        ],
        Proj = [new("omerc", ProjLine) { Marker = "no_uoff", Complete = AssumeAzimuthOfBearing }],
    };

    public static readonly MethodSpec HotineB = HotineA with
    {
        Name = "hotine-oblique-mercator-b",
        Variant = "originAtCentre: true",
        Epsg =
        [
            new("Hotine Oblique Mercator (variant B)", [.. EpsgLine, EpsgKeys.CentreEasting, EpsgKeys.CentreNorthing])
            {
                Codes = [9815],
            },
        ],
        Esri =
        [
            new("Hotine_Oblique_Mercator_Azimuth_Center", EsriKeys.Centre)
            {
                OnlyIf = call => call.Number(Azimuth) == call.Number(GridBearing),
                Complete = AssumeNorthUp,
            },
            new("Rectified_Skew_Orthomorphic_Center", EsriSkew)
            {
                OtherNames = ["Oblique_Mercator"],
                Complete = AssumeNorthUp,
            },
            new("Swiss_Oblique_Cylindrical", EsriKeys.Origin) { IsExported = false, Complete = AssumeSwiss },
        ],
        Proj =
        [
            new("somerc", [.. ProjKeys.Origin, ProjKeys.K0])
            {
                OnlyIf = call => call.Number(Azimuth) == DueEast && call.Number(GridBearing) == DueEast,
                Complete = AssumeSwiss,
            },
            new("omerc", ProjLine) { Complete = AssumeAzimuthOfBearing },
        ],
        Manual = HotineA.Manual with
        {
            Formula = "The same with the false origin at the centre; at 90° it is the Swiss form [2]",
        },
    };

    public static readonly MethodSpec Laborde = Projection(
        "laborde",
        "Laborde",
        new(
            Formula: "A complex cubic on Gauss's sphere [2]; back by Newton's method",
            Range: "3,800 km from the centre",
            Accuracy: "1 µm"
        )
    ) with
    {
        Parameters = [CentralMeridian, LatitudeOfOrigin, Azimuth, ScaleFactor, FalseEasting, FalseNorthing],
        InProj = "PROJ computes Laborde's projection by a short series, which is up to some centimetres off.",
        Epsg =
        [
            new(
                "Laborde Oblique Mercator",
                [.. EpsgLine.Where(parameter => parameter.Ours != GridBearing), EpsgKeys.Easting, EpsgKeys.Northing]
            )
            {
                Codes = [9813],
            },
        ],
        Esri = [new("Laborde_Oblique_Mercator", EsriKeys.Centre)],
        Proj = [new("labrd", [.. ProjKeys.Origin, Azimuth.Called("azi"), ProjKeys.K])],
    };

    public static readonly MethodSpec TwoPoint = Projection(
        "two-point-oblique-mercator",
        "TwoPointObliqueMercator",
        HotineA.Manual with
        {
            Formula =
                "Hotine's, along the line through two points [8], with the false origin on it at the latitude of origin",
        }
    ) with
    {
        Parameters = [LatitudeOfOrigin, FirstPoint, SecondPoint, ScaleFactor, FalseEasting, FalseNorthing],
        Epsg =
        [
            new(
                "Hotine Oblique Mercator Two Point Natural Origin",
                [
                    EpsgKeys.CentreLatitude,
                    .. NamedPoints,
                    EpsgKeys.CentreScale,
                    EpsgKeys.CentreEasting,
                    EpsgKeys.CentreNorthing,
                ]
            )
            {
                Complete = RequireTwoPoints,
            },
        ],
        Esri =
        [
            new(
                "Hotine_Oblique_Mercator_Two_Point_Natural_Origin",
                [
                    EsriKeys.CentreLatitude,
                    .. NamedPoints.Select(point => point with { Name = point.Name.Replace(' ', '_') }),
                    EsriKeys.Scale,
                    EsriKeys.Easting,
                    EsriKeys.Northing,
                ]
            )
            {
                Complete = RequireTwoPoints,
            },
        ],
        Proj =
        [
            new(
                "omerc",
                [
                    ProjKeys.Latitude,
                    .. FirstPoint.EachCalled("lat_1", "lon_1"),
                    .. SecondPoint.EachCalled("lat_2", "lon_2"),
                    ProjKeys.K,
                    ProjKeys.Easting,
                    ProjKeys.Northing,
                ]
            )
            {
                Complete = RequireTwoPoints,
            },
        ],
    };

    public static readonly MethodSpec[] All = [HotineA, HotineB, TwoPoint, Laborde];

    /// <summary>
    /// The published formulas take the arcsine of sin(azimuth), and so mirror a line that points south.
    /// </summary>
    private static string? CheckNorthwards(ValueList<double> azimuth) =>
        Math.Abs(Math.IEEERemainder(azimuth[0], 360)) > DueEast
            ? "Programs read a southward azimuth in different ways. Give the line's northward one."
            : null;

    private static void AssumeNorthUp(ForeignValues values)
    {
        if (values.Find(Azimuth) is null)
        {
            values.Refusal = "An oblique Mercator projection needs the azimuth of its central line.";
        }

        values.Assume(GridBearing, values[Azimuth]);
    }

    /// <summary>Without +alpha, PROJ takes +gamma for the line's azimuth on the equator of Gauss's sphere too.</summary>
    private static void AssumeAzimuthOfBearing(ForeignValues values)
    {
        if (values.Find(Azimuth) is null && values.Find(GridBearing) is { } bearing)
        {
            // sin azimuth = sin gamma / cos chi0, with sin chi0 = sin phi0 / n.
            const double Radians = Math.PI / 180;
            var e2 = values.Ellipsoid.EccentricitySquared;
            var sin = Math.Sin(values[LatitudeOfOrigin] * Radians);
            var n2 = 1 + (e2 * Math.Pow(1 - (sin * sin), 2) / (1 - e2));
            values[Azimuth] = Math.Asin(Math.Sin(bearing * Radians) / Math.Sqrt(1 - (sin * sin / n2))) / Radians;
            values.Refusal = double.IsNaN(values[Azimuth]) ? "A line with this +gamma does not reach +lat_0." : null;
        }

        AssumeNorthUp(values);
    }

    private static void RequireTwoPoints(ForeignValues values) =>
        values.Refusal =
            values[FirstPoint] == values[SecondPoint]
                ? "An oblique Mercator projection needs its line's azimuth, or two points at different latitudes."
                : null;

    private static void AssumeSwiss(ForeignValues values)
    {
        values.Assume(Azimuth, DueEast);
        values.Assume(GridBearing, DueEast);
    }
}
