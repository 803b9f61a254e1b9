using Datumsmith.Routing;
using Datumsmith.Surfaces;
using Datumsmith.Uncertainty;

namespace Datumsmith;

/// <summary>
/// A route built at run time. Its untyped coordinates are latitude, longitude (degrees) and height; easting, northing
/// and height; or X, Y and Z. It runs the same code as a generated class, and is immutable and safe to share between
/// threads.
/// </summary>
public sealed partial class Route
{
    private readonly RoutePlan _plan;
    private readonly Dictionary<FileKey, SurfaceFile> _files = [];
    private readonly Area[] _areas;
    private readonly double _ownEpoch;
    private Pipeline? _pipeline;
    private Propagation? _propagation;

    internal Route(Catalog catalog, RoutePlan plan)
    {
        _plan = plan;
        _areas = [.. plan.Areas];
        _ownEpoch = plan.Request.SourceYear ?? double.NaN;
        Catalog = catalog;
        Stages = StagePlanner.Plan(catalog.Graph, plan);
        NeedsEpoch = plan.IsTimed;
        foreach (var step in Stages.SelectMany(stage => stage.Steps).Where(step => step.Call.HasFile))
        {
            _files[new(step.Folder, step.Call.FileNames)] = new(catalog.Surfaces, step.Folder, step.Call.FileNames);
        }
    }

    /// <summary>The same route at an epoch. It shares all that has been built.</summary>
    private Route(Route undated, double epoch)
    {
        _plan = undated._plan with
        {
            Request = undated._plan.Request with { SourceYear = epoch },
            States = [.. undated.States.Select(state => state.HasOwnEpoch ? state : state with { Epoch = epoch })],
        };
        _areas = undated._areas;
        _ownEpoch = epoch;
        _files = undated._files;
        _pipeline = undated.Pipeline;
        _propagation = undated._propagation;
        _ownMotion = undated._ownMotion;
        Catalog = undated.Catalog;
        Stages = undated.Stages;
        NeedsEpoch = undated.NeedsEpoch;
    }

    /// <summary>The catalog that has its systems and transformations.</summary>
    public Catalog Catalog { get; }

    /// <summary>The system that it starts in.</summary>
    public ReferenceSystem From => _plan.Request.From;

    /// <summary>The system that it ends in.</summary>
    public ReferenceSystem To => _plan.Request.To;

    /// <summary>The epoch of its request, or of <see cref="At"/>. It is the default value if there is none.</summary>
    public CoordinateEpoch Epoch => _plan.Request.Epoch;

    /// <summary>Its projections and transformations in order, each with its accuracy, area and source.</summary>
    public IReadOnlyList<Operation> Operations => _plan.Operations;

    /// <summary>
    /// The sum of its operations' accuracies in metres, or null if one is unknown. Motion adds its years times the
    /// deviation of the velocities in the route's area. Until the epoch is known, ten years are taken.
    /// </summary>
    public double? Accuracy => AccuracyOf(_plan, extent: null);

    /// <summary>The area that all its operations share. Null if none states one, or they share none.</summary>
    public Area? Area => Datumsmith.Area.Shared(_areas);

    /// <summary>Whether it depends on time, so that each call, or <see cref="At"/>, must give an epoch.</summary>
    public bool NeedsEpoch { get; }

    /// <summary>The files that it needs.</summary>
    public IReadOnlyCollection<SurfaceFile> Files => _files.Values;

    internal ValueList<Stage> Stages { get; }

    internal Pipeline Pipeline =>
        _pipeline ??= Assemble(stage => Build(stage.Steps), Operation.SmallestGridArea(Operations));

    /// <summary>
    /// Whether a place, in degrees from the equator and Greenwich, is in every operation's area of use.
    /// </summary>
    public bool Covers(double latitude, double longitude)
    {
        foreach (var area in _areas)
        {
            if (!area.Contains(latitude, longitude))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The same operations for a decimal year, a date or a moment, which serves each call that gives no other. To let
    /// the epoch choose the route too, give it in the <see cref="RouteRequest"/>.
    /// </summary>
    public Route At(CoordinateEpoch epoch) => new(this, Epochs.Check(epoch.DecimalYear));

    /// <summary>Transforms one point that was observed on a date or at a moment: latitude or easting first.</summary>
    /// <param name="first">The latitude in degrees, the easting, or X.</param>
    /// <param name="second">The longitude in degrees, the northing, or Y.</param>
    /// <param name="third">The height, or Z.</param>
    /// <param name="epoch">When it was observed.</param>
    /// <exception cref="TransformException">The point cannot be computed.</exception>
    public (double First, double Second, double Third) Transform(
        double first,
        double second,
        double third,
        CoordinateEpoch epoch
    ) => Transform(first, second, third, epoch.DecimalYear);

    /// <summary>Transforms one point: latitude or easting first, in the result too.</summary>
    /// <param name="first">The latitude in degrees, the easting, or X.</param>
    /// <param name="second">The longitude in degrees, the northing, or Y.</param>
    /// <param name="third">The height, or Z.</param>
    /// <param name="epoch">A decimal year, if the route depends on time.</param>
    /// <exception cref="TransformException">The point cannot be computed.</exception>
    public (double First, double Second, double Third) Transform(
        double first,
        double second,
        double third = 0,
        double epoch = double.NaN
    )
    {
        var result = (first, second, third);
        var status = TryTransform(ref result.first, ref result.second, ref result.third, epoch);
        if (status != PointStatus.Ok)
        {
            Pipeline.Throw(status, first, second, third);
        }

        return result;
    }

    /// <summary>Transforms one point in place, or makes it NaN and says why. Latitude or easting comes first.</summary>
    /// <param name="first">The latitude in degrees, the easting, or X.</param>
    /// <param name="second">The longitude in degrees, the northing, or Y.</param>
    /// <param name="third">The height, or Z.</param>
    /// <param name="epoch">A decimal year, if the route depends on time.</param>
    public PointStatus TryTransform(ref double first, ref double second, ref double third, double epoch = double.NaN)
    {
        var point = new Point<Scalar>(first, second, third);
        var status = Pipeline.Apply(ref point, Checked(epoch));
        if (status != PointStatus.Ok)
        {
            point = new(double.NaN, double.NaN, double.NaN);
        }

        first = point.First.Value;
        second = point.Second.Value;
        third = point.Third.Value;
        return status;
    }

    /// <summary>
    /// Transforms a point with its covariance. The result's is the input's, carried through the route, plus that of
    /// each transformation: a fit's covariance and scatter, a grid file's accuracy bands, or else the stated accuracy.
    /// What is unknown is NaN. Latitude or easting comes first.
    /// </summary>
    /// <exception cref="TransformException">The point cannot be computed.</exception>
    /// <exception cref="ArgumentException">A variance is negative.</exception>
    public UncertainPoint Propagate(UncertainPoint point, CoordinateEpoch epoch = default) =>
        (_propagation ??= new(this)).Apply(point, Checked(epoch.DecimalYear));

    /// <summary>Its operations in a line.</summary>
    public override string ToString() =>
        Operations.Count == 0 ? "no change of datum or grid" : string.Join(", then ", Operations);

    /// <summary>The epoch that a call is to use, where it was given this one.</summary>
    internal double Checked(double epoch) => NeedsEpoch ? Epochs.Check(double.IsNaN(epoch) ? _ownEpoch : epoch) : epoch;

    internal SurfaceFile FileOf(StepPlan step) => _files[new(step.Folder, step.Call.FileNames)];

    internal Step[] Build(IEnumerable<StepPlan> steps) => StepFactory.Build(steps, FileOf);

    /// <summary>For a few points, which are not worth fitting a short cut.</summary>
    internal Pipeline WithoutShortcut() => Assemble(stage => Build(stage.Steps));

    /// <summary>Joins the stages, each built as the caller says. Without an area there is no short cut.</summary>
    internal Pipeline Assemble(Func<Stage, Step[]> build, Area? area = null)
    {
        List<Step> steps = [];
        List<Step> detour = [];
        foreach (var stage in Stages)
        {
            var built = build(stage);
            if (stage.KeepsHeight)
            {
                built = PartialStep.KeepingHeight(built);
            }

            (stage.KeepsPosition ? detour : steps).AddRange(built);
            if (stage.EndsDetour)
            {
                steps.Add(new PartialStep([.. detour], keepsHeight: false));
                detour.Clear();
            }
        }

        return new([.. steps], area, PointLimits.Of(From.Axes));
    }

    /// <summary>Steps that name one file share it, whichever way they run.</summary>
    private sealed record FileKey(string? Folder, ValueList<string> Names);
}
