using Datumsmith.Routing;
using Datumsmith.Surfaces;
using Datumsmith.Uncertainty;

namespace Datumsmith;

/// <summary>
/// A route built at run time. Its untyped coordinates are latitude, longitude (degrees) and height; easting, northing
/// and height; or X, Y and Z. It runs the same code as a generated class, and is safe to share between threads.
/// </summary>
public sealed partial class Route
{
    private readonly Dictionary<StepPlan, SurfaceFile> _files = [];
    private readonly Area[] _areas;
    private readonly string? _assumption;
    private Pipeline? _pipeline;
    private Propagation? _propagation;
    private double _ownEpoch = double.NaN;

    internal Route(
        Catalog catalog,
        ReferenceSystem from,
        ReferenceSystem to,
        IReadOnlyList<TransformationDefinition> via
    )
    {
        var itinerary = new Itinerary(catalog.Graph, from, to, via);
        Catalog = catalog;
        From = from;
        To = to;
        Via = via;
        Operations = itinerary.Operations.AsReadOnly();
        Stages = itinerary.Stages;
        _assumption = itinerary.Note;
        NeedsEpoch = Operations.Any(operation => operation.IsTimed);

        var grids = new[] { from.Horizontal, to.Horizontal }.OfType<GridDefinition>();
        var bounded = Operations.Select(operation => operation.Definition).Concat(grids);
        _areas = [.. bounded.Select(definition => definition.Area).OfType<Area>()];
        foreach (var step in Stages.SelectMany(stage => stage.Steps).Where(step => step.Call.HasFile))
        {
            _files[step] = new(catalog.Surfaces, step.Folder, step.Call.FileNames);
        }
    }

    /// <summary>The system that it starts in.</summary>
    public ReferenceSystem From { get; }

    /// <summary>The system that it ends in.</summary>
    public ReferenceSystem To { get; }

    /// <summary>The transformations that it was asked to use.</summary>
    public IReadOnlyList<TransformationDefinition> Via { get; }

    /// <summary>Its projections and transformations in order, each with its accuracy, area and source.</summary>
    public IReadOnlyList<Operation> Operations { get; }

    /// <summary>The sum of its operations' accuracies in metres, or null if one is unknown.</summary>
    public double? Accuracy =>
        Operations.Any(operation => operation.Accuracy is null)
            ? null
            : Math.Round(Operations.Sum(operation => operation.Accuracy ?? 0), 9);

    /// <summary>The area that all its operations share. Null if none states one, or they share none.</summary>
    public Area? Area => _areas.Skip(1).Aggregate(_areas.FirstOrDefault(), (shared, area) => shared?.Intersect(area));

    /// <summary>Whether it depends on time, so that each call, or <see cref="At"/>, must give an epoch.</summary>
    public bool NeedsEpoch { get; }

    /// <summary>The files that it needs.</summary>
    public IReadOnlyCollection<SurfaceFile> Files => _files.Values;

    /// <summary>
    /// What its user should be told of its systems and transformations, such as that a code is deprecated.
    /// </summary>
    public IEnumerable<string> Notes =>
        From
            .Notes.Concat(To.Notes)
            .Concat(
                Operations
                    .Select(leg => (leg.Definition as TransformationDefinition)?.Note)
                    .Concat(Operation.TransformationsOf(Operations).Select(shift => shift.CheckNote))
                    .Append(_assumption)
                    .Append(Doubt)
                    .OfType<string>()
            )
            .Distinct();

    internal Catalog Catalog { get; }

    /// <summary>Why it may not suit the area that it was chosen for.</summary>
    internal string? Doubt { get; set; }

    internal bool UsesRegister =>
        Operations.Any(leg => leg.Definition is TransformationDefinition { IsRegistered: true });

    internal IReadOnlyList<Stage> Stages { get; }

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
    /// The other declared routes between the same systems, each with one more transformation in <see cref="Via"/>, most
    /// accurate first.
    /// </summary>
    public IReadOnlyList<Route> Alternatives() => RouteChoice.Alternatives(this, _ => true, UsesRegister);

    /// <summary>
    /// The most accurate of this route and its alternatives among those whose transformations' areas
    /// <paramref name="holdsPoints"/> accepts.
    /// </summary>
    /// <exception cref="RouteException">It accepts none.</exception>
    public Route Best(Func<Area, bool> holdsPoints) => RouteChoice.Best(this, holdsPoints);

    /// <summary>The route for a decimal year, a date or a moment. It serves each call that gives no other.</summary>
    public Route At(CoordinateEpoch epoch)
    {
        var dated = (Route)MemberwiseClone();
        dated._pipeline = Pipeline;
        dated._ownEpoch = Epochs.Check(epoch.DecimalYear);
        return dated;
    }

    /// <summary>Transforms one point that was observed on a date or at a moment.</summary>
    /// <exception cref="TransformException">The point cannot be computed.</exception>
    public (double First, double Second, double Third) Transform(
        double first,
        double second,
        double third,
        CoordinateEpoch epoch
    ) => Transform(first, second, third, epoch.DecimalYear);

    /// <summary>Transforms one point.</summary>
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

    /// <summary>Transforms one point in place, or makes it NaN and says why.</summary>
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
    /// What is unknown is NaN.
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

    internal SurfaceFile FileOf(StepPlan step) => _files[step];

    internal Step[] Build(IEnumerable<StepPlan> steps) => StepFactory.Build(steps, FileOf);

    /// <summary>Joins the stages, each built as the caller says. Without an area there is no short cut.</summary>
    internal Pipeline Assemble(Func<Stage, Step[]> build, Area? area = null)
    {
        List<Step> steps = [];
        Step[]? wayThere = null;
        foreach (var stage in Stages)
        {
            var built = build(stage);
            if (stage.KeepsHeight)
            {
                built = [new PartialStep(built, keepsHeight: true)];
            }

            // A detour is two stages that keep the position: the way there, and the change of height.
            if (!stage.KeepsPosition)
            {
                steps.AddRange(built);
            }
            else if (wayThere is null)
            {
                wayThere = built;
            }
            else
            {
                steps.Add(new PartialStep([.. wayThere, .. built], keepsHeight: false));
                wayThere = null;
            }
        }

        return new([.. steps], area);
    }
}
