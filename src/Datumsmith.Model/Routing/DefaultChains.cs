using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>
/// The default between two systems: the one that is written, unless it has one of three faults. A correction never
/// needs a file, nor an epoch that was not given.
/// </summary>
/// <param name="graph">What is known.</param>
/// <param name="hasEpoch">Whether the request gives an epoch.</param>
internal sealed class DefaultChains(DatumGraph graph, bool hasEpoch)
{
    private static readonly double[] LesserShares = [0.7, 0.6, WrittenDefaults.Half];

    private readonly Dictionary<string, List<Operation>?> _found = [];

    public bool HasEpoch => hasEpoch;

    /// <summary>
    /// The metres that a chain owes to null shifts into and out of the ensembles that it passes through.
    /// </summary>
    public static double Looseness(DatumGraph graph, IReadOnlyList<Operation> legs)
    {
        var shifts = legs.Where(leg => leg.Definition is TransformationDefinition).ToList();
        var looseness = 0.0;
        for (var i = 1; i < shifts.Count; i++)
        {
            if (graph[shifts[i].From] is DatumDefinition datum && graph.Facts.Of(datum).IsEnsemble)
            {
                looseness += Operation
                    .TransformationsOf([shifts[i - 1], shifts[i]])
                    .Sum(link => link.IsNull ? link.Accuracy ?? 0 : 0);
            }
        }

        return looseness;
    }

    public List<Operation>? Between(string from, string to)
    {
        var pair = $"{from} {to}";
        if (!_found.TryGetValue(pair, out var legs))
        {
            // A dated fix goes to a frozen datum by the ground's motion. Without a date, that serves only where nothing
            // else does.
            var written = graph.Written(from, to);
            var mayMove =
                written is null || (hasEpoch && Operation.TransformationsOf(written).Any(link => link.IsRegistered));
            legs =
                (mayMove ? FrozenChains.Between(graph, from, to) : null)
                ?? (written is null ? null : Corrected(written));
            _found[pair] = legs;
        }

        return legs is null ? null : [.. legs];
    }

    private static bool IsPublishedShift(Operation leg) =>
        leg.Definition is TransformationDefinition { IsProjects: false };

    /// <summary>
    /// Only the stretch that the register supplies is corrected. The catalog's and a project's legs stay.
    /// </summary>
    private List<Operation> Corrected(List<Operation> written)
    {
        if (!Operation.TransformationsOf(written).Any(link => link.IsRegistered))
        {
            return written;
        }

        var first = written.FindIndex(IsPublishedShift);
        var count = written.FindLastIndex(IsPublishedShift) - first + 1;
        var stretch = written.GetRange(first, count);
        if (
            !stretch.TrueForAll(IsPublishedShift)
            || stretch.Exists(leg => graph.IsVertical(leg.Definition))
            || graph[stretch[0].From] is not DatumDefinition start
            || graph[stretch[^1].To] is not DatumDefinition end
        )
        {
            return written;
        }

        var grids = written.Select(leg => leg.Definition).OfType<GridDefinition>().Select(grid => grid.Area);
        Area[] areas = [.. new[] { start.Area, end.Area }.Concat(grids).OfType<Area>()];
        var corrected = AsMemberAndEnsemble(stretch, start, end) ?? stretch;
        if (corrected == stretch && Area.Shared(areas) is { Size: > 0 } shared)
        {
            var place = new Place(start, end, shared, areas.Aggregate((a, b) => Area.Smaller(a, b)!));
            corrected = WithoutNullShifts(stretch, place) ?? stretch;
            corrected = written.Count > count ? AsItsDatum(corrected, place) ?? corrected : corrected;
        }

        return [.. written.Take(first), .. corrected, .. written.Skip(first + count)];
    }

    /// <summary>
    /// A datum and the ensemble that takes it in are joined by their null shift, and not by a way round.
    /// </summary>
    private List<Operation>? AsMemberAndEnsemble(List<Operation> stretch, DatumDefinition start, DatumDefinition end)
    {
        TransformationDefinition? Membership(DatumDefinition ensemble, DatumDefinition member) =>
            graph.Registered!.Transformation(RegisterKey.MemberPrefix + RegisterKey.Of(member)) is { } link
            && link.From == ensemble.Id
                ? link
                : null;

        var isRoundabout = stretch.Count > 1 && (graph.Facts.Of(start).IsEnsemble || graph.Facts.Of(end).IsEnsemble);
        return isRoundabout && (Membership(start, end) ?? Membership(end, start)) is { } shift
            ? [new(shift, IsReversed: shift.From != start.Id)]
            : null;
    }

    /// <summary>A real chain beats a null shift through an ensemble.</summary>
    private List<Operation>? WithoutNullShifts(List<Operation> stretch, Place place)
    {
        if (Looseness(graph, stretch) == 0)
        {
            return null;
        }

        // A national frame's box often takes in sea and islands that the transformation which defines it leaves out.
        var share = Math.Max(
            WrittenDefaults.Half,
            Math.Min(Coverage(stretch, place), WrittenDefaults.NearlyAllOfAPlate)
        );
        return RealChain(stretch, place, share) ?? (hasEpoch ? DefiningChain(stretch, place) : null);
    }

    private List<Operation>? DefiningChain(List<Operation> stretch, Place place) =>
        LesserShares
            .Select(share => RealChain(stretch, place, share))
            .FirstOrDefault(chain => chain?.Exists(leg => leg.IsTimed) == true && Looseness(graph, chain) == 0);

    private List<Operation>? RealChain(List<Operation> stretch, Place place, double share)
    {
        var criteria = new Criteria(
            graph,
            area => place.Shared.ShareIn(area) >= share,
            area => Countries.IsAbroadForAllOf(area, place.Home)
        )
        {
            Sources = Sources.Register,
            HasEpoch = MayBeTimed(stretch),
            AllowsFrozenLinks = hasEpoch,
            AllowsTimeSpecificSets = hasEpoch,
        };
        return
            new ChainSearch(criteria).Between(place.Start.Id, place.End.Id) is { } found
            && 2 * Looseness(graph, found) < Looseness(graph, stretch)
            && !Operation.TransformationsOf(found).Any(link => Countries.IsAbroad(link.Area, [place.Home]))
            && Beats(found, stretch)
            && (
                HasMovingEnd(place)
                || 2 * RouteRules.RankedAccuracy(graph, found) <= RouteRules.RankedAccuracy(graph, stretch)
            )
            ? found
            : null;
    }

    /// <summary>A grid never has a worse route than its datum has there.</summary>
    private List<Operation>? AsItsDatum(List<Operation> stretch, Place place) =>
        Between(place.Start.Id, place.End.Id) is { } datums
        && Overlap.Holds(datums)
        && Coverage(datums, place) >= Math.Min(Coverage(stretch, place), WrittenDefaults.NearlyAllOfAPlate)
        && !Operation
            .TransformationsOf(datums.Except(stretch))
            .Any(link => Countries.IsAbroadForAllOf(link.Area, place.Home))
        && Beats(datums, stretch)
            ? datums
            : null;

    private static double Coverage(List<Operation> legs, Place place) => Overlap.Coverage(legs, place.Shared);

    /// <summary>A null shift then also drops the plate's motion. Otherwise only a large gain is a correction.</summary>
    private bool HasMovingEnd(Place place) =>
        graph.Facts.Of(place.Start).IsMoving || graph.Facts.Of(place.End).IsMoving;

    private bool MayBeTimed(List<Operation> stretch) => hasEpoch || stretch.Exists(leg => leg.IsTimed);

    private bool Beats(List<Operation> challenger, List<Operation> stretch) =>
        (MayBeTimed(stretch) || !challenger.Exists(leg => leg.IsTimed))
        && !(challenger.Exists(leg => leg.Accuracy is null) && stretch.TrueForAll(leg => leg.Accuracy is not null))
        && RouteRules.RankedAccuracy(graph, challenger) < RouteRules.RankedAccuracy(graph, stretch);

    /// <param name="Start">The datum where a stretch starts.</param>
    /// <param name="End">The datum where it ends.</param>
    /// <param name="Shared">Where they and the route's grids are all in use.</param>
    /// <param name="Home">The smallest of their areas, whose name says which country that is.</param>
    private sealed record Place(DatumDefinition Start, DatumDefinition End, Area Shared, Area Home);
}
