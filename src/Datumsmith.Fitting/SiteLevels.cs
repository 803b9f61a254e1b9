using Datumsmith.Fitting.Models;
using Datumsmith.Fitting.Solving;
using Datumsmith.Routing;
using Datumsmith.Surfaces;

namespace Datumsmith.Fitting;

/// <summary>The heights of a calibration: any geoid, and then a plane, which is fitted after the positions.</summary>
internal sealed class SiteLevels
{
    /// <summary>
    /// A slope from levels that span less of the site than this would be stretched too far beyond them.
    /// </summary>
    private const double LeastShareOfSite = 0.25;

    private readonly Network _network;
    private readonly Spread _site;

    /// <summary>Each point on the site's grid, with its height after any geoid.</summary>
    private readonly Columns _places;

    private readonly ValueList<MethodCall> _geoidSteps;

    private SiteLevels(Catalog catalog, FitRequest request, Network network, Columns fitted, int[] offered)
    {
        _network = network;
        _site = Spread.Of(Geometry.Plane(network.To, fitted));
        _places = fitted;
        if (request.Geoid is { } geoid)
        {
            (_geoidSteps, var levels) = ThroughGeoid(catalog, geoid, offered);
            _places = fitted with { Third = levels };
        }

        Screening = new(offered, Solve, request.DropBlunders);
        CrossValidation = CrossValidation.OfHeights(Screening, Predict);
    }

    public Screening Screening { get; }

    public CrossValidation CrossValidation { get; }

    /// <summary>The steps that go before those of the positions.</summary>
    public ValueList<MethodCall> GeoidSteps => _geoidSteps;

    /// <summary>Each point's height on the site.</summary>
    public double[] Results => Raise(_places, Screening.Solution).Third;

    /// <summary>
    /// Null if no point has a height to offer. The fitted points are on the site's grid, with their old heights.
    /// </summary>
    public static SiteLevels? Fit(Catalog catalog, FitRequest request, Network network, Columns fitted)
    {
        int[] offered =
        [
            .. Enumerable
                .Range(0, network.Count)
                .Where(i => network.HasHeights[i] && network.Points[i].Use != PointUse.None),
        ];
        if (offered.Length == 0 && request.Geoid is not null)
        {
            throw new FitException("A geoid needs at least one point with a height in both systems.");
        }

        return offered.Length == 0 ? null : new(catalog, request, network, fitted, offered);
    }

    public static FittedHeights KindOfSource(FitRequest request)
    {
        var isLevelled = request.From.Vertical is not null || request.SourceHeights == FittedHeights.Levelled;
        if (isLevelled && (request.Geoid is not null || request.SourceHeights == FittedHeights.Ellipsoidal))
        {
            var other = request.Geoid is null
                ? "they are also said to be ellipsoidal"
                : "a geoid needs ellipsoidal ones";
            throw new FitException($"The source's heights are levels, but {other}.");
        }

        if (isLevelled)
        {
            return FittedHeights.Levelled;
        }

        var isEllipsoidal =
            request.SourceHeights == FittedHeights.Ellipsoidal
            || request.Geoid is not null
            || request.From.Horizontal is DatumDefinition;
        return isEllipsoidal ? FittedHeights.Ellipsoidal : FittedHeights.Unstated;
    }

    /// <summary>
    /// The geoid is read at the source's own latitude and longitude, as a controller reads it. If it belongs to another
    /// datum, the plane takes up the difference.
    /// </summary>
    private (ValueList<MethodCall> Steps, double[] Levels) ThroughGeoid(
        Catalog catalog,
        TransformationDefinition geoid,
        int[] offered
    )
    {
        if (geoid.Steps is not [{ Spec.Signature: Signature.Geoid } step])
        {
            throw new FitException($"{geoid.Id} is not a geoid.");
        }

        var datum = catalog.Graph.DatumOf(_network.From.Id);
        var projection = (_network.From as GridDefinition)?.Steps ?? [];
        if (datum is null || (_network.From is GridDefinition grid && grid.Parent != datum.Id))
        {
            throw new FitException(
                $"A geoid needs latitudes and longitudes, or a projection of them, and {_network.From.Id} is neither."
            );
        }

        var onDatum = new TransformationDefinition("", datum.Id, datum.Id, [step], null) { Folder = geoid.Folder };
        var plans = StepPlanner.Plan(catalog.Graph, [new(onDatum, IsReversed: false)]);
        var levels = _network
            .SourceOn(catalog, datum)
            .Through(
                StepFactory.Build(plans, plan => new SurfaceFile(catalog.Surfaces, plan.Folder, plan.Call.FileNames))
            )
            .Third;
        if (offered.FirstOrDefault(i => double.IsNaN(levels[i]), -1) is var outside and >= 0)
        {
            throw new FitException($"{_network.Points[outside].Name} is outside the geoid {geoid.Id}.");
        }

        var back = projection.Reverse().Select(call => call with { Inverse = !call.Inverse });
        return ([.. back, step, .. projection], levels);
    }

    private Solution Solve(int[] points)
    {
        if (points.Length == 0)
        {
            throw new FitException("No height is left.");
        }

        var places = _places.Pick(points) with
        {
            Third = [.. points.Select(i => _network.Target.Third[i] - _places.Third[i])],
        };
        var why = WhyLevel(points.Length, Spread.Of(Geometry.Plane(_network.To, places)));
        return Adjustment.Solve(
            new TiltModel(places, isInclined: why is null),
            [.. points.Select(i => _network.Sigmas[i])]
        ) with
        {
            MadeChoices = true,
            Notes = why is null ? [] : [$"The heights get a constant shift and no slope: {why}."],
        };
    }

    /// <summary>Null if the levels can support an inclined plane.</summary>
    private string? WhyLevel(int count, Spread levels)
    {
        if (count < 3)
        {
            return "an inclined plane needs three levels";
        }

        if (levels.IsNearlyLine || levels.Across == 0)
        {
            return "the levels lie nearly on a line";
        }

        var spanSite =
            levels.Along >= LeastShareOfSite * _site.Along && levels.Across >= LeastShareOfSite * _site.Across;
        return spanSite ? null : "the levels span too little of the site";
    }

    private Offset[] Predict(int[] fitted, int[] predicted)
    {
        var results = Raise(_places.Pick(predicted), Solve(fitted)).Third;
        return [.. predicted.Select((point, i) => new Offset(0, 0, _network.Target.Third[point] - results[i]))];
    }

    private Columns Raise(Columns places, Solution plane) => _network.Apply(plane.Steps, places);
}
