using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>Methods from one grid's plane to another's.</summary>
internal static class PlaneMethods
{
    public static readonly ParameterSpec Scale = ParameterSpec.One("scale-factor", new(Dimension.Number, 0.001, 1000));
    public static readonly ParameterSpec Rotation = ParameterSpec.One("rotation", new(Dimension.Angle, 360)) with
    {
        Meaning = "by which bearings grow",
    };

    private static readonly QuantitySpec Factor = new(Dimension.Number, 1000);
    private static readonly ParameterSpec Matrix = ParameterSpec.Vector("matrix", Factor, Factor, Factor, Factor) with
    {
        Meaning = "by rows",
        Check = CheckInvertible,
    };
    private static readonly ParameterSpec Translation = ParameterSpec.Vector(
        "translation",
        PlaneCoordinate,
        PlaneCoordinate
    );

    private static readonly ParameterSpec Origin = ParameterSpec.Vector("origin", PlaneCoordinate, PlaneCoordinate);
    private static readonly ParameterSpec Offset = ParameterSpec.One("offset", new(Dimension.Length, 100_000));
    private static readonly QuantitySpec Rise = new(Dimension.Scale, 1e6);
    private static readonly ParameterSpec Slope = ParameterSpec.Vector("slope", Rise, Rise) with
    {
        Meaning = "rising eastwards and northwards",
    };

    public static readonly MethodSpec Similarity = new("similarity", "PlaneAffine", Signature.Plane)
    {
        Parameters = [Scale, Rotation, Translation],
        Heights = HeightEffect.Keeps,
        Epsg =
        [
            new(
                "Similarity transformation",
                [
                    Translation.Called("Ordinate 1 of evaluation point in target CRS", 8621, index: 0),
                    Translation.Called("Ordinate 2 of evaluation point in target CRS", 8622, index: 1),
                    Scale.Called("Scale factor for source CRS axes", 1061),
                    Rotation.Called("Rotation angle of source CRS axes", 8614),
                ]
            )
            {
                Codes = [9621],
                IsImported = false,
            },
        ],
        Proj = [new("affine", []) { Derived = SimilarityAsAffine }],
        Manual = new(Formula: "A scale, a turn and a translation [2]", Range: "Everywhere", Accuracy: "Exact"),
    };

    public static readonly MethodSpec Affine = new("affine", "PlaneAffine", Signature.Plane)
    {
        Parameters = [Matrix, Translation],
        Heights = HeightEffect.Keeps,
        Epsg =
        [
            new(
                "Affine parametric transformation",
                [
                    Translation.Called("A0", 8623, index: 0),
                    Matrix.Called("A1", 8624, index: 0),
                    Matrix.Called("A2", 8625, index: 1),
                    Translation.Called("B0", 8639, index: 1),
                    Matrix.Called("B1", 8640, index: 2),
                    Matrix.Called("B2", 8641, index: 3),
                ]
            )
            {
                Codes = [9624],
                IsImported = false,
            },
        ],
        Proj =
        [
            new(
                "affine",
                [.. Matrix.EachCalled("s11", "s12", "s21", "s22"), .. Translation.EachCalled("xoff", "yoff")]
            ),
        ],
        Manual = new(Formula: "A matrix and a translation [2]", Range: "Everywhere", Accuracy: "Exact"),
    };

    public static readonly MethodSpec Triangulation = new("triangulation", "TriangulatedShift", Signature.Plane)
    {
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum],
        Variant = "geographic: false",
        Heights = HeightEffect.DependsOnFile,
        Proj = [new("tinshift", []) { FileKey = "file" }],
        Manual = new(Formula: "Linear in each triangle", Range: "Inside the network", Accuracy: "1 µm"),
    };

    public static readonly MethodSpec Surface = new("plane-surface", "PlaneSurface", Signature.Plane)
    {
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum],
        Heights = HeightEffect.Keeps,
        Proj =
        [
            new("gridshift", [])
            {
                FileKey = "grids",
                Ending = "+interpolation=biquadratic",
                Since = "9.4",
            },
        ],
        Manual = new(
            Formula: "Parabolas through the nine nearest nodes of a table of eastings and northings",
            Range: "On the surface",
            Accuracy: "0.1 mm"
        ),
    };

    public static readonly MethodSpec HeightTilt = new("height-tilt", "HeightTilt", Signature.Plane)
    {
        Parameters = [Origin, Offset, Slope],
        Heights = HeightEffect.Converts,
        Proj = [new("affine", []) { Derived = TiltAsAffine }],
        Manual = new(
            Formula: "An inclined plane over the grid is added to the height",
            Range: "Everywhere",
            Accuracy: "Exact"
        ),
    };

    public static readonly MethodSpec[] All = [Similarity, Affine, Triangulation, Surface, HeightTilt];

    private static ProjValue[] TiltAsAffine(MethodCall call, Ellipsoid source, Ellipsoid target)
    {
        var east = call.Number(Slope, 0) * 1e-6;
        var north = call.Number(Slope, 1) * 1e-6;
        var atZero = call.Number(Offset) - (east * call.Number(Origin, 0)) - (north * call.Number(Origin, 1));
        return [new("s31", east), new("s32", north), new("zoff", atZero)];
    }

    private static string? CheckInvertible(ValueList<double> matrix)
    {
        var determinant = (matrix[0] * matrix[3]) - (matrix[1] * matrix[2]);
        return Math.Abs(determinant) < 1e-9 ? "This matrix flattens the plane, and has no inverse." : null;
    }

    private static ProjValue[] SimilarityAsAffine(MethodCall call, Ellipsoid source, Ellipsoid target)
    {
        var radians = call.Number(Rotation) * Math.PI / 180;
        var scaledCos = call.Number(Scale) * Math.Cos(radians);
        var scaledSin = call.Number(Scale) * Math.Sin(radians);
        return
        [
            new("s11", scaledCos),
            new("s12", scaledSin),
            new("s21", -scaledSin),
            new("s22", scaledCos),
            new("xoff", call.Number(Translation, 0)),
            new("yoff", call.Number(Translation, 1)),
        ];
    }
}
