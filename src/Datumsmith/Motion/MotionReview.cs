using Datumsmith.Declarations;
using Datumsmith.Notices;
using Datumsmith.Registry;
using Datumsmith.Routing;

namespace Datumsmith.GroundMotion;

/// <summary>
/// Finds what a route's user should be told of the ground's motion. It needs the model, which the generator lacks.
/// </summary>
/// <param name="graph">What is known.</param>
/// <param name="request">The plan's request, which may since have learnt where the points are.</param>
/// <param name="plan">The plan.</param>
internal sealed class MotionReview(DatumGraph graph, RouteRequest request, RoutePlan plan)
{
    /// <summary>In metres. No survey sees less.</summary>
    private const double LeastTold = 0.002;

    /// <summary>In metres. Less than this is about what the model itself misses.</summary>
    private const double LeastWarned = 0.03;

    private readonly Area? _place = request.Extent ?? request.Area ?? plan.Place;

    private bool HasPlace => (request.Extent ?? request.Area) is not null;

    public IEnumerable<Notice> Notices() =>
        plan.IsTimed || request.FixesEpoch
            ? new[] { OnTarget(), OnSource(), OnEnsemble(isTarget: true), OnEnsemble(isTarget: false) }
                .OfType<Notice>()
                .Concat(OnMotion())
            : [];

    private Notice? OnTarget()
    {
        if (Published(request.To) is not var (datum, year))
        {
            return null;
        }

        var end = plan.States[^1];
        if (request.FixesEpoch)
        {
            return graph.Frames.IsFrozen(datum) && end.Epoch != year
                ? MotionNotices.FrozenAtOtherEpoch(datum, year, end.Epoch!.Value)
                : null;
        }

        var metres = end.HasOwnEpoch ? 0 : MovedSince(datum, year);
        return metres < LeastTold
            ? null
            : MotionNotices.ResultsNotAtPublished(request.To, year, metres, IsBeyondStated(metres));
    }

    /// <summary>Control that is taken to a moving frame at today's epoch has not been moved to today.</summary>
    private Notice? OnSource()
    {
        if (
            request.FixesEpoch
            || Published(request.From) is not var (datum, year)
            || plan.Positions.Any(leg => EpochEffect.Of(graph, leg).Takes is not null)
        )
        {
            return null;
        }

        var metres = MovedSince(datum, year);
        return metres < LeastTold
            ? null
            : MotionNotices.SourceNotAtPublished(request.From, year, metres, IsBeyondStated(metres));
    }

    /// <summary>
    /// An ensemble's accuracy covers its members' differences, and not the ground's motion since their epochs. In the
    /// Nordic land uplift and in Greece that is far more.
    /// </summary>
    private Notice? OnEnsemble(bool isTarget)
    {
        var end = isTarget ? request.To : request.From;
        if (
            request.FixesEpoch
            || !HasPlace
            || plan.States.Any(state => state.HasOwnEpoch)
            || graph.NearestDatum(end.Horizontal.Id) is not { } ensemble
            || graph.Facts.Of(ensemble) is not { IsEnsemble: true, Generation: DatumFacts.Continental }
        )
        {
            return null;
        }

        // The members drift a little against each other, so the motion is that in the one on the route.
        var onRoute = graph.Facts.MembersOf(ensemble).FirstOrDefault(plan.Transformations.Contains);
        var frame = onRoute is null ? ensemble : (DatumDefinition)graph[onRoute.To];
        var realisations = RealisationsHere(ensemble, end);
        var metres = realisations.Max(realisation => MovedSince(frame, realisation.Epoch));
        return IsBeyondStated(metres)
            ? MotionNotices.EnsembleNotAtPublished(end, isTarget, realisations, metres!.Value)
            : null;
    }

    /// <summary>Boxes overlap at borders, so each country whose box holds the place has its latest listed.</summary>
    private List<Realisation> RealisationsHere(DatumDefinition ensemble, ReferenceSystem end)
    {
        var members = graph
            .Facts.MembersOf(ensemble)
            .Select(link => (DatumDefinition)graph[link.To])
            .Where(member => Countries.Of(member.Area) is not null && member.Area!.Encloses(_place!))
            .Where(member => !Countries.IsAbroad(member.Area, [end.Horizontal.Area]));
        return
        [
            .. members
                .Select(member => Published(new(member)) is var (datum, year) ? new Realisation(datum, year) : null)
                .OfType<Realisation>()
                .GroupBy(realisation => Countries.Of(realisation.Datum.Area))
                .Select(ofCountry => ofCountry.MaxBy(realisation => realisation.Epoch)!)
                .OrderBy(realisation => realisation.Datum.Area!.Size),
        ];
    }

    /// <summary>The motion comes on top of the stated error, so half as much again makes that untrue.</summary>
    private bool IsBeyondStated(double? metres) => metres > Math.Max(LeastWarned, (plan.Accuracy ?? 0) / 2);

    private (DatumDefinition Datum, double Year)? Published(ReferenceSystem end) =>
        graph.NearestDatum(end.Horizontal.Id) is { } datum
        && !graph.Frames.Moves(datum)
        && graph.Frames.PublishedEpoch(datum) is { } year
            ? (datum, year)
            : null;

    /// <summary>
    /// The furthest that the ground has moved within a datum's own frame, or null if that is not known.
    /// </summary>
    private double? MovedSince(DatumDefinition datum, double year)
    {
        if (request.SourceYear is not { } epoch || graph.Frames.RatesOf(datum)?.AsDisplacement() is not { } rates)
        {
            return null;
        }

        return Math.Abs(epoch - year)
            * MotionError
                .PlacesIn(_place)
                .Max(place =>
                {
                    var (east, north, up, _) = MotionModel.VelocityIn(rates, place.Latitude, place.Longitude);
                    return new Uncertainty.Move(east, north, up).Length;
                });
    }

    private IEnumerable<Notice> OnMotion()
    {
        var epoch = request.SourceYear ?? double.NaN;
        var moving = plan.Operations.FirstOrDefault(leg =>
            leg.Steps.Any(step => MotionMethods.Moves(step) && MotionMethods.YearsOf(step, leg.Epoch ?? epoch) != 0)
        );
        if (moving is null)
        {
            yield break;
        }

        if (request.HasPointVelocities)
        {
            yield return MotionNotices.OwnVelocities(moving);
        }

        var datums = plan.States.Select(state => state.Datum).OfType<string>().Distinct().ToList();
        var usesBuiltIn = moving.Definition.Id == MotionModels.BuiltInId && !request.HasPointVelocities;
        var agencys = usesBuiltIn ? new MotionModels(graph).For(request, datums).FirstOrDefault() : null;
        var cure = agencys is null ? null : CureBy(agencys);
        var hasEarthquakes = agencys is not null && MotionModels.IsDeformationModel(agencys);

        var deforms = MotionError
            .PlacesIn(_place)
            .Any(place => MotionModel.QualityAt(place.Latitude, place.Longitude).IsDeforming);
        if (deforms)
        {
            var advice = datums
                .Select(id => graph.Facts.Judged(graph[id], Judgement.Earthquakes)?.Text)
                .FirstOrDefault(text => text is not null);
            yield return MotionNotices.DeformingZone(HasPlace, advice, hasEarthquakes ? cure : null);
        }

        if (cure is not null && !(deforms && hasEarthquakes))
        {
            yield return MotionNotices.AgencyModel(agencys!, cure);
        }
    }

    /// <summary>Null if no route can use the model.</summary>
    private Cure? CureBy(TransformationDefinition model) =>
        new RoutePlanner(graph, request with { Named = [.. request.Named, model] }).TryPlan() is { } other
            ? Alternatives.CureFor(other, request, plan.FileNames)
            : null;
}
