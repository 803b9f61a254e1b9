using Datumsmith.Routing;

namespace Datumsmith.Fitting;

/// <summary>
/// Common points in the two systems that the fitted transformation joins, which may be the datums of the grids that
/// they came in. Plane coordinates are in metres east and north, whatever the grid's unit. HasHeights says which
/// points' heights are observations.
/// </summary>
internal sealed record Network(
    IReadOnlyList<CommonPoint> Points,
    SystemDefinition From,
    SystemDefinition To,
    Columns Source,
    Columns Target,
    bool[] HasHeights
)
{
    public int Count => Points.Count;

    /// <summary>Whether the missing heights are weak observations, and not zeros of full weight.</summary>
    public bool TakesWeakHeights { get; init; }

    public bool HasWeakHeights => TakesWeakHeights && HasHeights.Contains(false);

    public Offset[] Sigmas { get; } = [.. Points.Select(point => point.Sigma)];

    /// <summary>Whether a method works on geocentric coordinates, and so can use heights.</summary>
    public static bool IsSpatial(FitMethod method) =>
        method
            is FitMethod.Translation
                or FitMethod.Helmert
                or FitMethod.MolodenskyBadekas
                or FitMethod.RegionalMolodenskyBadekas;

    public static Network Of(Catalog catalog, FitRequest request, IReadOnlyList<CommonPoint> points)
    {
        var isCalibration = request.Method == FitMethod.Calibration;
        var startsOnGrid =
            request.Method is FitMethod.Similarity or FitMethod.Affine
            || (isCalibration && request.From.Horizontal is GridDefinition);
        var endsOnGrid = startsOnGrid || isCalibration || request.Method == FitMethod.DirectProjection;

        Columns Convert(
            ReferenceSystem system,
            SystemDefinition end,
            Func<CommonPoint, Position> position,
            bool isTarget
        )
        {
            var given = Columns.Of([.. points.Select(position)]);
            var columns = InMetres(
                end,
                given.Through(catalog.FindRoute(system with { Via = null, Vertical = null }, new ReferenceSystem(end)))
            );
            foreach (var (i, point) in points.Index().Where(each => double.IsNaN(columns.First[each.Index])))
            {
                // A bench mark may have a level and no position.
                if (!(isTarget && isCalibration && !point.CountsForPosition))
                {
                    var place = FormattableString.Invariant($"({given.First[i]}, {given.Second[i]})");
                    throw new FitException($"{point.Name} {place} is no position in {system}.");
                }

                columns.Third[i] = given.Third[i];
            }

            var metresUp =
                system.Vertical is { } vertical ? vertical.MetresPerUnit * (vertical.IsDepth ? -1 : 1)
                : isTarget ? request.MetresPerLevelUnit
                : 1;
            return columns with
            {
                Third = Array.ConvertAll(columns.Third, height => height * metresUp),
                Meridian = (end as DatumDefinition)?.PrimeMeridian ?? 0,
            };
        }

        var from = EndOf(catalog, isCalibration ? request.From with { Vertical = null } : request.From, startsOnGrid);
        var source = Convert(request.From, from, point => point.Source, isTarget: false);
        var to = EndOf(catalog, request.To, endsOnGrid);
        var target = Convert(request.To, to, point => point.Target, isTarget: true);
        if (from.Id == to.Id)
        {
            throw new FitException($"Both ends are {from.Id}, so there is nothing for this method to fit.");
        }

        var network = new Network(
            points,
            from,
            to,
            source,
            target,
            [.. points.Select(point => point.HasHeights && point.Use != PointUse.Position)]
        )
        {
            TakesWeakHeights = IsSpatial(request.Method) && request.MissingHeights == MissingHeights.Weak,
        };
        if (network.TakesWeakHeights)
        {
            network.GuessMissingHeights();
        }
        else if (!isCalibration && (!IsSpatial(request.Method) || network.HasHeights.Contains(false)))
        {
            Array.Clear(source.Third);
            Array.Clear(target.Third);
            Array.Clear(network.HasHeights);
        }

        return network;
    }

    public Network Pick(IReadOnlyCollection<int> rows) =>
        new(
            [.. rows.Select(i => Points[i])],
            From,
            To,
            Source.Pick(rows),
            Target.Pick(rows),
            [.. rows.Select(i => HasHeights[i])]
        )
        {
            TakesWeakHeights = TakesWeakHeights,
        };

    /// <summary>The source points in rough metres.</summary>
    public PlanePoint[] SourcePlane() => Geometry.Plane(From, Source);

    public Columns SourceOn(Catalog catalog, DatumDefinition datum) =>
        InGridUnits(From, Source).Through(catalog.FindRoute(new(From), new ReferenceSystem(datum)));

    /// <summary>A point's target less a result, in metres east, north and up.</summary>
    public Offset Miss(Columns results, int i) => results.OffsetTo(Target, i, Bare(To));

    public static Columns InGridUnits(SystemDefinition system, Columns columns) =>
        columns.Through(Build(StepPlanner.FromMetres(system)));

    public Columns SourceGeocentric() => Geocentric(From, Source);

    public Columns TargetGeocentric() => Geocentric(To, Target);

    /// <summary>The source points through fitted steps, by the same code that a compiled class runs.</summary>
    public Columns Apply(ValueList<MethodCall> steps, Columns? source = null)
    {
        var transformation = new TransformationDefinition("", From.Id, To.Id, steps, null);
        var graph = new DatumGraph([Bare(From), Bare(To)]);
        return (source ?? Source).Through(Build(StepPlanner.Plan(graph, [new(transformation, IsReversed: false)])));
    }

    /// <summary>
    /// The columns are in metres east and north already, so a grid's own unit and axes must not apply.
    /// </summary>
    private static SystemDefinition Bare(SystemDefinition system) =>
        system is GridDefinition ? new GridDefinition(system.Id, []) : system;

    /// <summary>
    /// A point without both heights keeps the one that it has, and rises as much as the others do on average.
    /// </summary>
    private void GuessMissingHeights()
    {
        var known = Enumerable.Range(0, Count).Where(i => HasHeights[i] && Points[i].CountsForPosition).ToList();
        var rise = known.Select(i => Target.Third[i] - Source.Third[i]).DefaultIfEmpty().Average();
        var usual = known.Select(i => Source.Third[i]).DefaultIfEmpty().Average();
        foreach (var (i, point) in Points.Index().Where(each => !HasHeights[each.Index]))
        {
            if (point.Source.Third is null)
            {
                Source.Third[i] = point.Target.Third is null ? usual : Target.Third[i] - rise;
            }

            Target.Third[i] = Source.Third[i] + rise;
        }
    }

    /// <summary>The system's grid, or else its datum.</summary>
    private static SystemDefinition EndOf(Catalog catalog, ReferenceSystem system, bool onGrid)
    {
        if (system.Vertical is not null)
        {
            throw new FitException(
                "Only the source of a calibration can have a vertical datum. "
                    + $"Use {system.Horizontal.Id} in place of {system}."
            );
        }

        if (onGrid)
        {
            return system.Horizontal as GridDefinition
                ?? throw new FitException($"This method needs eastings and northings, and {system} is not a grid.");
        }

        return catalog.Graph.DatumOf(system.Horizontal.Id)
            ?? throw new FitException(
                $"This method needs a datum, and {system} has none. "
                    + "For a local grid, fit a calibration, a direct projection, a similarity or an affine map."
            );
    }

    private static Step[] Build(IEnumerable<StepPlan> plans) =>
        StepFactory.Build(plans, _ => throw new InvalidOperationException("A fitted step has no file."));

    private static Columns InMetres(SystemDefinition system, Columns columns) =>
        columns.Through(Build(StepPlanner.Reverse(StepPlanner.FromMetres(system))));

    private static Columns Geocentric(SystemDefinition datum, Columns columns) =>
        columns.Through(Build(StepPlanner.ToGeocentric((DatumDefinition)datum)));
}
