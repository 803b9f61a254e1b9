using Datumsmith.Declarations;
using Datumsmith.Importing;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.RegisterTool;

/// <summary>Finds our method for one of proj.db's transformations, or throws the reason why there is none.</summary>
internal sealed class MethodChoice(Source source, Dictionary<string, string> checksums)
{
    // EPSG's codes of the methods that have no declaration of their own.
    private const int LongitudeRotation = 9601;
    private const int GridOffsets = 9656;
    private const int GridTriangulation = 1138;
    private const int DeformationModel = 1079;
    private const int HeightTriangulation = 1137;
    private const int Vertcon = 9658;

    /// <summary>
    /// NRCan's files hold the difference of two geoids, which is taken from the height and not added to it.
    /// </summary>
    private static readonly int[] GeoidDifferences = [1112, 1126];

    private static readonly QuantitySpec Length = ProjectionKeys.PlaneCoordinate;

    private readonly DatabaseParameters _parameters = new(source.Database);

    /// <summary>
    /// The epoch at which alone a null shift holds, as when a national frame is an ITRF at a date; or null.
    /// </summary>
    public static double? EpochOfCoincidence(Row row)
    {
        string[] parameters = ["tx", "ty", "tz", "rx", "ry", "rz", "scale_difference"];
        return IsNamed(row, "Time-specific") && parameters.All(column => row.Number(column) == 0)
            ? row.Number("epoch")
            : null;
    }

    /// <summary>Whether it has another value for a prime meridian than the one that defines its datum.</summary>
    public static bool HasOtherMeridian(Row row, MethodCall call) =>
        CodeOf(row) == LongitudeRotation && !HelmertSets.IsNull(call);

    /// <summary>
    /// The file of a PROJ string that does no more than shift eastings and northings by one; or null.
    /// </summary>
    public static string? PlaneSurfaceOf(Row row) =>
        row.Text("method_name")?.Split(' ') is ["+proj=gridshift", var grids] ? grids.Split('=')[1] : null;

    /// <summary>Whether its file is too coarse to tell datums apart, as VERTCON's is between NAD27 and NAD83.</summary>
    public static bool TakesAnyPositions(Row row) =>
        CodeOf(row) == Vertcon
        || (row.Text("grid_name") is null && HeightMethods.Offset.Epsg[0].Codes.Contains(CodeOf(row)));

    /// <param name="row">The transformation.</param>
    /// <param name="from">Its source.</param>
    /// <param name="to">Its target.</param>
    /// <param name="positions">What its file is indexed by, if it says.</param>
    public MethodCall[] Of(Row row, End from, End to, End? positions)
    {
        if (new TimedMethods(source, WithFile).Of(row, from, to) is { } timed)
        {
            return timed;
        }

        if (CodeOf(row) != HeightTriangulation)
        {
            return [Of(row, from, to)];
        }

        // Its triangles lie on a grid, so the position goes there and back.
        return positions?.Definition is GridDefinition { Steps: [var projection], MetresPerUnit: 1 }
            ? [projection, WithFile(row, PlaneMethods.Triangulation), projection with { Inverse = true }]
            : throw Unsupported(row);
    }

    public MethodCall[] OfNordic(Row set, Row deformation, double commonEpoch) =>
        new TimedMethods(source, WithFile).OfNordic(set, deformation, commonEpoch, checksums.GetValueOrDefault);

    private MethodCall Of(Row row, End from, End to) =>
        (from, to) switch
        {
            ({ Horizontal: not null }, _) => throw Unsupported(row),
            ({ Definition: DatumDefinition start }, { Definition: DatumDefinition end }) => BetweenDatums(
                row,
                start,
                end
            ),
            ({ Definition: DatumDefinition }, { Definition: VerticalDatumDefinition })
                when (to.Horizontal?.Key ?? from.Key) == from.Key => Geoid(row),
            ({ Definition: VerticalDatumDefinition }, { Definition: VerticalDatumDefinition end, Horizontal: null }) =>
                BetweenHeights(row, end),
            ({ Definition: GridDefinition start }, { Definition: GridDefinition end }) => BetweenGrids(row, start, end),
            _ => throw Unsupported(row),
        };

    private static InterchangeException Unsupported(Row row) =>
        new($"The method '{row.Text("method_name")}' is not supported.");

    private static int CodeOf(Row row) => row.Link("method").Epsg;

    private static bool IsNamed(Row row, string start) =>
        row.Text("method_name")?.StartsWith(start, StringComparison.Ordinal) == true;

    private MethodCall BetweenDatums(Row row, DatumDefinition from, DatumDefinition to)
    {
        if (CodeOf(row) == LongitudeRotation)
        {
            // Routes change the prime meridian themselves. What is left is an agency's other value for it.
            const int LongitudeOffset = 8602;
            var rest =
                _parameters.Numbered(row, LongitudeOffset, QuantitySpec.Longitude)
                - (from.PrimeMeridian - to.PrimeMeridian);
            return Math.Abs(rest) < 1e-11 ? GeographicShifts.Identity.Call() : GeographicShifts.Offset.Call(0.0, rest);
        }

        if (EpochOfCoincidence(row) is not null)
        {
            return HelmertSets.Between(from.Ellipsoid, to.Ellipsoid, GeographicShifts.Identity.Call());
        }

        if (CodeOf(row) == DeformationModel)
        {
            // EPSG lists it from ITRF96, and the model itself leads to ITRF96.
            return WithFile(row, GeographicShifts.Deformation) with { Inverse = true };
        }

        var method = ForeignShiftMethod.WithCode(CodeOf(row)) ?? throw Unsupported(row);
        if (method.NeedsFile)
        {
            return WithFile(row, method.Method);
        }

        // Web maps put WGS 84's latitudes on a sphere as they are. Sharing only the centre would move them by 20 km.
        var call = method.Call(parameter => _parameters.Value(row, parameter));
        var isOnSphere = from.Ellipsoid.InverseFlattening == 0 || to.Ellipsoid.InverseFlattening == 0;
        return isOnSphere && HelmertSets.IsNull(call) ? call : HelmertSets.Between(from.Ellipsoid, to.Ellipsoid, call);
    }

    /// <summary>A surface for depths, too, has the height of their zero above the ellipsoid.</summary>
    private MethodCall Geoid(Row row)
    {
        if (row.Text("grid_name") is null)
        {
            return Declared(row, HeightMethods.LevelGeoid, sign: 1);
        }

        return IsNamed(row, "Geographic3D to ") || IsNamed(row, "Geog3D to Geog2D+")
            ? WithFile(row, HeightMethods.Geoid)
            : throw Unsupported(row);
    }

    private MethodCall BetweenHeights(Row row, VerticalDatumDefinition to)
    {
        if (row.Text("grid_name") is null)
        {
            // EPSG's offsets are along the target's axis, and ours are upwards.
            var method = HeightMethods.Plane.Epsg[0].Codes.Contains(CodeOf(row))
                ? HeightMethods.Plane
                : HeightMethods.Offset;
            return Declared(row, method, sign: to.IsDepth ? -1 : 1);
        }

        if (
            to.IsDepth
            || !(IsNamed(row, "Vertical Offset by Grid Interpolation") || GeoidDifferences.Contains(CodeOf(row)))
        )
        {
            throw Unsupported(row);
        }

        return WithFile(row, HeightMethods.Surface) with
        {
            Inverse = GeoidDifferences.Contains(CodeOf(row)),
        };
    }

    private MethodCall BetweenGrids(Row row, GridDefinition from, GridDefinition to)
    {
        if (CodeOf(row) == GridTriangulation)
        {
            return WithFile(row, PlaneMethods.Triangulation);
        }

        if (PlaneSurfaceOf(row) is { } file)
        {
            return PlaneMethods.Surface.Call(file, checksums.GetValueOrDefault(file));
        }

        // Offsets name their axes. The other methods count them, in each grid's own order and unit.
        var countsAxes = CodeOf(row) != GridOffsets;
        if (
            new[] { from, to }.Any(grid =>
                grid.Westing || grid.Southing || grid.MetresPerUnit != 1 || (countsAxes && grid.NorthingFirst)
            )
        )
        {
            throw new InterchangeException(
                $"The method '{row.Text("method_name")}' is supported only between eastings and northings in metres."
            );
        }

        if (countsAxes)
        {
            return Declared(
                row,
                PlaneMethods.Affine.Epsg[0].Codes.Contains(CodeOf(row)) ? PlaneMethods.Affine : PlaneMethods.Similarity,
                sign: 1
            );
        }

        const int EastingOffset = 8728;
        const int NorthingOffset = 8729;
        double[] offsets =
        [
            _parameters.Numbered(row, EastingOffset, Length),
            _parameters.Numbered(row, NorthingOffset, Length),
        ];
        return PlaneMethods.Similarity.Call(1.0, 0.0, offsets);
    }

    private MethodCall Declared(Row row, MethodSpec method, double sign)
    {
        var form = Array.Find(method.Epsg, form => form.Codes.Contains(CodeOf(row))) ?? throw Unsupported(row);
        var values = new ForeignValues();
        foreach (var parameter in form.Parameters)
        {
            var isPlace = parameter.Quantity.IsInDegrees;
            values[parameter.Ours, parameter.Index] =
                _parameters.Value(row, parameter) / parameter.Factor * (isPlace ? 1 : sign);
        }

        return values.ToCall(method);
    }

    private MethodCall WithFile(Row row, MethodSpec method) => WithFile(row, "grid_name", method);

    /// <summary>PROJ's copy comes first, and then the agency's own file if it is in a format that we read.</summary>
    private MethodCall WithFile(Row row, string column, MethodSpec method)
    {
        var copy = _parameters.CopyOfFile(row, column);
        var sameModel = source
            .Judged(Judgement.File)
            .FirstOrDefault(judgement => judgement.Key == Source.KeyOf(row.Key));
        var isReversed = copy?.Number("inverse_direction") == 1;
        var agencys = row.Text(column)!;
        var isReadable =
            !isReversed
            && Path.GetExtension(agencys).ToUpperInvariant() is ".GSB" or ".GTX" or ".TIF"
            && agencys.IndexOfAny([',', ';', '/']) < 0;
        string[] names =
        [
            .. new[] { copy?.Text("proj_grid_name") ?? sameModel?.Values[0], isReadable ? agencys : null }
                .OfType<string>()
                .Where(name => name.Length > 0)
                .Distinct(),
        ];
        if (names.Length == 0)
        {
            throw new InterchangeException($"Its file, {agencys}, is not published in a format that can be read.");
        }

        return method.Call(names, checksums.GetValueOrDefault(names[0])) with
        {
            Inverse = isReversed,
        };
    }
}
