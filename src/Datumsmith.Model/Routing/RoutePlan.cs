namespace Datumsmith.Routing;

/// <summary>
/// Legs that run together. Of their result, all counts, or all but the height. On a detour only the height counts, and
/// the position goes back to what it was when the detour ends.
/// </summary>
internal sealed record Stage(ValueList<Operation> Legs)
{
    public bool KeepsHeight { get; init; }

    public bool KeepsPosition { get; init; }

    public bool EndsDetour { get; init; }

    /// <summary>Its methods. Any before those of its legs only change a unit.</summary>
    public ValueList<StepPlan> Steps { get; init; }
}

/// <summary>What the planner makes of a request.</summary>
/// <param name="Request">What was asked for.</param>
/// <param name="Positions">The legs that the position takes.</param>
/// <param name="Heights">The legs that change the kind of height.</param>
internal sealed record RoutePlan(RouteRequest Request, ValueList<Operation> Positions, ValueList<Operation> Heights)
{
    /// <summary>All its legs in order, detours included.</summary>
    public required ValueList<Operation> Operations { get; init; }

    /// <summary>The state before the first operation, and after each.</summary>
    public required ValueList<RouteState> States { get; init; }

    public required ValueList<Stage> Stages { get; init; }

    /// <summary>What came to light while it was planned.</summary>
    public ValueList<Notice> Notices { get; init; }

    /// <summary>The transformations to name, to get this route without a choice.</summary>
    public ValueList<TransformationDefinition> Via { get; init; }

    public IEnumerable<TransformationDefinition> Transformations => Operation.TransformationsOf(Operations);

    /// <summary>The transformations that naming can choose. A detour always takes its default.</summary>
    public IEnumerable<TransformationDefinition> Choices =>
        Operation.TransformationsOf(Positions.Concat(Heights)).Union(Models);

    /// <summary>The models that it moves points in time by, other than the built-in one.</summary>
    public ValueList<TransformationDefinition> Models { get; init; }

    /// <summary>The position's legs that a detour takes the height round, since they would leave it behind.</summary>
    public ValueList<Operation> Bypassed { get; init; }

    /// <summary>
    /// The legs whose errors add up. A detour runs beside what it bypasses, so only the rougher counts.
    /// </summary>
    public IEnumerable<Operation> InSeries =>
        Bypassed.Sum(leg => leg.Accuracy ?? double.PositiveInfinity)
        <= Operations.Except(Positions).Except(Heights).Sum(leg => leg.Accuracy)
            ? Operations.Where(leg => !Bypassed.Contains(leg))
            : Operations;

    public double? Accuracy =>
        Operations.Any(leg => leg.Accuracy is null) ? null : Math.Round(InSeries.Sum(leg => leg.Accuracy ?? 0), 9);

    public bool IsTimed => Operations.Any(leg => leg.IsTimed);

    public bool UsesRegister => Transformations.Any(shift => shift.IsRegistered);

    public IEnumerable<string> FileNames =>
        Operations
            .SelectMany(leg => leg.Steps)
            .Where(step => step.HasFile)
            .Select(step => step.FileNames[0])
            .Distinct();

    /// <summary>The areas of use of its operations and of the grids at its ends.</summary>
    public IEnumerable<Area> Areas =>
        Operations
            .Select(leg => leg.Definition)
            .Concat(new[] { Request.From.Horizontal, Request.To.Horizontal }.OfType<GridDefinition>())
            .Select(definition => definition.Area)
            .OfType<Area>();

    public Area? Area => Datumsmith.Area.Shared(Areas);

    /// <summary>Where its points are likely to be, even if no operation has an area.</summary>
    public Area? Place =>
        Datumsmith.Area.Shared(
            Areas.Concat(new[] { Request.From.Horizontal.Area, Request.To.Horizontal.Area }.OfType<Area>())
        ) ?? Area;

    public bool Holds(Func<Area, bool> holds) => Transformations.All(shift => shift.Area is null || holds(shift.Area));

    public bool RunsLike(RoutePlan other) => Operations.Equals(other.Operations);
}
