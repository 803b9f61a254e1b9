using System.Collections.Concurrent;
using Datumsmith.Declarations;
using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>What is known of datums in time. Safe to share between threads.</summary>
/// <remarks>
/// A datum is one of four kinds:
/// <list type="bullet">
/// <item>In a moving frame, such as an ITRF, the ground moves, so coordinates need an epoch.</item>
/// <item>
/// A plate's frame, such as NAD83(2011), turns with it. Its control is published at one epoch, and creeps from there.
/// </item>
/// <item>A frozen datum, such as SIRGAS 2000, is an ITRF as it was at one epoch.</item>
/// <item>Any other knows nothing of time.</item>
/// </list>
/// </remarks>
internal sealed class Frames(DatumGraph graph)
{
    private readonly ConcurrentDictionary<string, FrameRates?> _rates = new();

    /// <summary>ITRF2014, which the built-in model's velocities are in.</summary>
    public DatumDefinition? Hub =>
        (graph.Registered?.System(RegisterKey.Itrf2014) ?? graph.Find("Itrf2014")) as DatumDefinition;

    private Register? Register => graph.Registered?.Register;

    /// <summary>WGS 84 counts, although EPSG has it as an ensemble.</summary>
    public bool Moves(DatumDefinition datum) =>
        graph.Facts.Of(datum) is { IsMoving: true } or { Generation: DatumFacts.Global };

    /// <summary>The epoch that its control is published at, or a moving frame's reference epoch.</summary>
    public double? PublishedEpoch(DatumDefinition datum) => datum.Epoch ?? RowOf(datum)?.Number("epoch");

    public bool IsFrozen(DatumDefinition datum) => RowOf(datum)?["frame"].Length > 0;

    /// <summary>
    /// The way from the hub to a frozen datum, where its agency has published none that depends on time.
    /// </summary>
    public TransformationDefinition? FrozenLink(DatumDefinition datum) =>
        IsFrozen(datum) ? graph.Registered!.Transformation(RegisterKey.FrozenPrefix + RegisterKey.Of(datum)) : null;

    /// <summary>How a datum drifts against the hub. Null if nothing ties the two in time.</summary>
    public FrameRates? RatesOf(DatumDefinition datum) => _rates.GetOrAdd(datum.Id, _ => FindRates(datum));

    /// <summary>The legs between two frames that hold in an area, without a file or a frozen datum; or null.</summary>
    public List<Operation>? Tie(DatumDefinition from, DatumDefinition to, Area? area)
    {
        var criteria = new Criteria(
            graph,
            other => area is null || area.ShareIn(other) >= WrittenDefaults.Half,
            IsAbroad: _ => false
        )
        {
            HasEpoch = true,
            AllowsFrozenLinks = false,
        };
        return new ChainSearch(criteria).Between(from.Id, to.Id);
    }

    private static bool HasRates(MethodCall step) => step.Spec == GeocentricShifts.TimeDependentHelmert;

    private RegisterRow? RowOf(DatumDefinition datum) =>
        RegisterKey.Of(datum) is { } key ? Register?.Datums.Find(key) : null;

    private FrameRates? FindRates(DatumDefinition datum)
    {
        if (Hub is not { } hub || !RegisterFacts.IsSatellite(datum))
        {
            return null;
        }

        var facts = graph.Facts.Of(datum);
        if (datum.Id == hub.Id || facts is { IsEnsemble: true, Generation: DatumFacts.Global })
        {
            return FrameRates.None;
        }

        if (FrozenLink(datum) is not null)
        {
            return Along(
                Tie(hub, (DatumDefinition)graph.Registered!.System(RowOf(datum)!["frame"])!, area: null),
                isAligned: true
            );
        }

        // Where the declared way has a deformation model, the datum has no one set of rates.
        var declared = graph.Declared(hub.Id, datum.Id);
        if (declared is [.., var last] && last.Steps.Any(step => step.Spec.IsTimed))
        {
            return Along(declared, isAligned: false);
        }

        if (Register is null)
        {
            return null;
        }

        // An ensemble's members drift alike, and its latest is the best known.
        return facts.IsEnsemble
            ? graph
                .Facts.MembersOf(datum)
                .Select(link => (DatumDefinition)graph[link.To])
                .OrderBy(member => !graph.Facts.Of(member).IsMoving)
                .ThenByDescending(graph.Facts.YearOf)
                .Select(RatesOf)
                .FirstOrDefault(rates => rates is not null)
            : Along(Tie(hub, datum, datum.Area), isAligned: facts.IsMoving);
    }

    /// <param name="legs">From the hub.</param>
    /// <param name="isAligned">
    /// Whether they end in a moving frame, which a set without rates ties at every epoch.
    /// </param>
    private FrameRates? Along(List<Operation>? legs, bool isAligned)
    {
        if (legs is null)
        {
            return null;
        }

        // A null shift through WGS 84 says nothing of a plate's turning.
        var steps = legs.SelectMany(leg => leg.StepsAsRun).ToList();
        var isLoose = legs.Exists(leg => RegisterKey.Of(graph[leg.To]) == RegisterKey.Wgs84) || !steps.Exists(HasRates);
        return steps.Exists(step => step.Spec.IsTimed && !HasRates(step)) || (isLoose && !isAligned)
            ? null
            : FrameRates.Along(steps);
    }
}
