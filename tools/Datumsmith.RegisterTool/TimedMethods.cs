using Datumsmith.Declarations;
using Datumsmith.Importing;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.RegisterTool;

/// <summary>
/// Finds our methods for proj.db's transformations that have a velocity grid, or that hold at one epoch.
/// </summary>
/// <param name="source">The database.</param>
/// <param name="withFile">Gives a method the names and the checksum of the file in one of a row's columns.</param>
internal sealed class TimedMethods(Source source, Func<Row, string, MethodSpec, MethodCall> withFile)
{
    // EPSG's codes of the methods.
    private const int SpecificPositionVector = 1065;
    private const int SpecificCoordinateFrame = 1066;
    private const int HeightsByVelocities = 1113;
    private const int PositionsByVelocities = 1114;
    private const int TranslationsAndVelocities = 1142;
    private const int HelmertAndVelocities = 1143;
    private const int VelocitiesToEpoch = 1144;
    private const int PositionVector = 9606;
    private const int CoordinateFrame = 9607;

    // And of their parameters.
    private const int SourceEpoch = 1068;
    private const int TargetEpoch = 1069;

    private static readonly int[] PointMotions = [1139, 1141];
    private static readonly double[] NoRates = [0, 0, 0];

    private readonly DatabaseParameters _parameters = new(source.Database);

    /// <summary>Whether it moves a point within one datum, between any two epochs.</summary>
    public static bool IsPointMotion(Row row) => PointMotions.Contains(row.Link("method").Epsg);

    /// <summary>Whether it is a Helmert set, other than a null shift, that holds at one epoch.</summary>
    public static bool IsAtOneEpoch(Row row) =>
        row.Link("method").Epsg is SpecificPositionVector or SpecificCoordinateFrame
        && MethodChoice.EpochOfCoincidence(row) is null;

    /// <summary>The built-in model's motion to an epoch, in ITRF2014 or a frame that is aligned to it.</summary>
    public static MethodCall MotionTo(double epoch) => MotionMethods.GroundMotion.Call(epoch, NoRates, NoRates, 0.0);

    /// <summary>
    /// The Nordic commission's own row for a country: a Helmert set, and then some years of a PROJ deformation.
    /// </summary>
    public MethodCall[] OfNordic(Row set, Row deformation, double commonEpoch, Func<string, string?> checksumOf)
    {
        var words = deformation
            .Text("method_name")!
            .Split(' ')
            .Select(word => word.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        var years = double.Parse(words["+dt"], System.Globalization.CultureInfo.InvariantCulture);
        return
        [
            Helmert(set, PositionVector),
            MotionMethods.VelocityOffset.Call(
                words["+grids"],
                checksumOf(words["+grids"]),
                commonEpoch,
                commonEpoch + years
            ),
        ];
    }

    /// <summary>Null for any other method.</summary>
    public MethodCall[]? Of(Row row, End from, End to) =>
        row.Link("method").Epsg switch
        {
            _ when IsPointMotion(row) => [ToEpoch(row, EpochOf(row.Link("source_crs"), "geodetic"))],
            VelocitiesToEpoch => [ToEpoch(row, Year(row, TargetEpoch))],
            PositionsByVelocities => [BetweenDatums(row, MotionMethods.VelocityOffset, "geodetic")],
            HeightsByVelocities => [BetweenDatums(row, MotionMethods.HeightVelocityOffset, "vertical")],
            HelmertAndVelocities => [Helmert(row, PositionVector), BetweenEpochs(row, "grid_name")],
            TranslationsAndVelocities =>
            [
                withFile(row, "grid_name", GeocentricShifts.TranslationSurface),
                BetweenEpochs(row, "grid2_name"),
            ],
            SpecificPositionVector when IsAtOneEpoch(row) => AtOneEpoch(row, PositionVector, from, to),
            SpecificCoordinateFrame when IsAtOneEpoch(row) => AtOneEpoch(row, CoordinateFrame, from, to),
            _ => null,
        };

    /// <summary>Between two moving frames, motion to the set's epoch and back again cancels.</summary>
    private MethodCall[] AtOneEpoch(Row row, int method, End from, End to)
    {
        static bool Moves(End end) => end.IsMoving || end.Key == RegisterKey.Wgs84;
        var motion = MotionTo(row.Required("epoch"));
        return (Moves(from), Moves(to)) switch
        {
            (true, false) => [motion, Helmert(row, method)],
            (false, true) => [Helmert(row, method), motion with { Inverse = true }],
            _ => [Helmert(row, method)],
        };
    }

    private MethodCall Helmert(Row row, int method) =>
        ForeignShiftMethod.WithCode(method)!.Call(parameter => _parameters.Value(row, parameter));

    private double Year(Row row, int parameter) =>
        _parameters.Numbered(row, parameter, MotionMethods.ToEpoch.QuantityAt(0));

    private double EpochOf(Key system, string kind)
    {
        var datum = source.Database.Get($"{kind}_datum", source.Database.Get($"{kind}_crs", system).Link("datum"));
        return datum.Number("anchor_epoch") ?? datum.Required("frame_reference_epoch");
    }

    private MethodCall ToEpoch(Row row, double epoch) =>
        WithFile(row, "grid_name", MotionMethods.VelocitySurface, epoch, NoRates, NoRates, 0.0);

    /// <summary>The two epochs are those of the two datums.</summary>
    private MethodCall BetweenDatums(Row row, MethodSpec method, string kind) =>
        WithFile(
            row,
            "grid_name",
            method,
            EpochOf(row.Link("source_crs"), kind),
            EpochOf(row.Link("target_crs"), kind)
        );

    private MethodCall BetweenEpochs(Row row, string column) =>
        WithFile(row, column, MotionMethods.VelocityOffset, Year(row, SourceEpoch), Year(row, TargetEpoch));

    private MethodCall WithFile(Row row, string column, MethodSpec method, params object[] others)
    {
        var file = withFile(row, column, method);
        return method.Call([file.FileNames.ToArray(), file[ParameterSpec.Checksum.Key].Printed.ToArray(), .. others]);
    }
}
