namespace Datumsmith.Declarations;

/// <summary>Datum shifts that work on latitude and longitude directly.</summary>
internal static class GeographicShifts
{
    private const double SecondsPerDegree = 3600;

    private static readonly ParameterSpec LatitudeOffset = ParameterSpec.One(
        "latitude-offset",
        new(Dimension.Angle, 1)
    );
    private static readonly ParameterSpec LongitudeOffset = ParameterSpec.One(
        "longitude-offset",
        new(Dimension.Angle, 180)
    );

    /// <summary>A coefficient, the power of U and the power of V.</summary>
    private static readonly QuantitySpec[] Term =
    [
        new(Dimension.SmallAngle, 1e6),
        new(Dimension.Whole, 0, 12),
        new(Dimension.Whole, 0, 12),
    ];

    public static readonly MethodSpec Identity = new("identity", "GeographicOffset", Signature.DatumShift)
    {
        Heights = HeightEffect.Keeps,
        IsHelmertSet = true,
        Proj = [new("noop", [])],
        Manual = new(Formula: "A declared null shift", Range: "Everywhere", Accuracy: "Exact"),
    };

    public static readonly MethodSpec Offset = new("geographic-offset", "GeographicOffset", Signature.DatumShift)
    {
        Parameters = [LatitudeOffset, LongitudeOffset],
        Heights = HeightEffect.Keeps,
        Epsg =
        [
            new(
                "Geographic2D offsets",
                [LatitudeOffset.Called("Latitude offset", 8601), LongitudeOffset.Called("Longitude offset", 8602)]
            )
            {
                Codes = [9619],
            },
        ],
        Proj =
        [
            new(
                "geogoffset",
                [
                    LatitudeOffset.Called("dlat") with
                    {
                        Factor = SecondsPerDegree,
                    },
                    LongitudeOffset.Called("dlon") with
                    {
                        Factor = SecondsPerDegree,
                    },
                ]
            ),
        ],
        Manual = new(Formula: "Two constants are added [2]", Range: "Everywhere", Accuracy: "Exact"),
    };

    public static readonly MethodSpec Regression = new("regression", "Regression", Signature.DatumShift)
    {
        Parameters =
        [
            ParameterSpec.Vector("origin", QuantitySpec.Latitude, QuantitySpec.Longitude),
            ParameterSpec.One("normalisation", new(Dimension.Number, 1e-3, 1e6)),
            ParameterSpec.Rows("latitude-terms", Term) with
            {
                Meaning = "each a row of coefficient, power of U and power of V",
            },
            ParameterSpec.Rows("longitude-terms", Term) with
            {
                Meaning = "the same",
            },
            ParameterSpec.Rows("boundary", QuantitySpec.Latitude, QuantitySpec.Longitude) with
            {
                Meaning = "rows of latitude and longitude",
                FewestRows = 3,
            },
        ],
        Heights = HeightEffect.Keeps,
        Manual = new(Formula: "Polynomials [4], equations 15 to 18", Range: "Inside its boundary", Accuracy: "1 µm"),
    };

    public static readonly MethodSpec DistortionSurface = new(
        "distortion-surface",
        "DistortionSurface",
        Signature.DatumShift
    )
    {
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum],
        Heights = HeightEffect.Keeps,
        Epsg =
        [
            new("NTv2", []) { Codes = [9615], ReadsAgencyFile = true },
            new("NTv1", []) { Codes = [9614] },
            new("NADCON", []) { Codes = [9613] },
        ],
        Proj = [new("hgridshift", []) { FileKey = "grids" }],
        Manual = new(
            Formula: "Bilinear in the finest sub-grid [2]",
            Range: "On the surface",
            Accuracy: "0.1 mm, as files are single precision"
        ),
    };

    public static readonly MethodSpec BiquadraticSurface = new(
        "biquadratic-surface",
        "BiquadraticSurface",
        Signature.DatumShift
    )
    {
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum],
        Variant = "withHeights: false",
        Heights = HeightEffect.Keeps,
        InReverse =
            "NADCON 5 runs backwards here, by its exact inverse. NGS's own program does not iterate, so its results "
            + "differ where the shift changes fast: by up to 0.8 m in Hawaii.",
        Epsg = [new("NADCON5 (2D)", []) { Codes = [1074] }],
        Proj =
        [
            new("gridshift", [])
            {
                FileKey = "grids",
                Ending = "+interpolation=biquadratic +no_z_transform",
                Since = "9.2",
            },
        ],
        Manual = new(
            Formula: "Parabolas through the nine nearest nodes [2]",
            Range: "On the surface",
            Accuracy: "0.1 mm"
        ),
    };

    public static readonly MethodSpec BiquadraticSurfaceWithHeights = BiquadraticSurface with
    {
        Name = "biquadratic-surface-with-heights",
        Variant = "withHeights: true",
        Heights = HeightEffect.Shifts,
        Epsg = [new("NADCON5 (3D)", []) { Codes = [1075] }],
        Proj = [BiquadraticSurface.Proj[0] with { Ending = "+interpolation=biquadratic" }],
        Manual = BiquadraticSurface.Manual with { Formula = "The same, for the ellipsoidal height too [2]" },
    };

    public static readonly MethodSpec Deformation = new("deformation", "Deformation", Signature.DatumShift)
    {
        Ellipsoids = Ellipsoids.Source,
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum],
        Heights = HeightEffect.DependsOnFile,
        IsTimed = true,
        HasComponentFiles = true,
        Proj = [new("defmodel", []) { FileKey = "model" }],
        Manual = new(
            Formula: "The sum of bilinear components times their time functions; geocentric variants are refused",
            Range: "The model's extent and years",
            Accuracy: "0.1 mm"
        ),
    };

    public static readonly MethodSpec Triangulation = new(
        "geographic-triangulation",
        "TriangulatedShift",
        Signature.DatumShift
    )
    {
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum],
        Variant = "geographic: true",
        Heights = HeightEffect.DependsOnFile,
        Epsg = [new("Geographic2D Offsets by TIN Interpolation (JSON)", []) { Codes = [1145] }],
        Proj = [new("tinshift", []) { FileKey = "file", Space = ProjSpace.Degrees }],
        Manual = new(Formula: "Linear in each triangle", Range: "Inside the network", Accuracy: "1 µm"),
    };

    public static readonly MethodSpec[] All =
    [
        Identity,
        Offset,
        Regression,
        DistortionSurface,
        BiquadraticSurface,
        BiquadraticSurfaceWithHeights,
        Deformation,
        Triangulation,
    ];
}
