using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Survey;

namespace Datumsmith.Files.Converting;

/// <summary>Settles which grid and which heights a table's factors are of, and gives each point's.</summary>
internal sealed class FactorPlan
{
    /// <summary>In the order that <see cref="Content"/> has them.</summary>
    public static readonly string[] Headings = ["scale_factor", "height_factor", "combined_factor", "convergence"];

    /// <summary>Scales that differ by less than this with direction are those of a conformal grid.</summary>
    private const double LeastNotedDifference = 1e-7;

    private readonly SystemChoice _grid;
    private readonly bool _isOfTarget;
    private readonly bool _takesTargetHeight;
    private readonly Lazy<Reductions>[] _reductions;
    private readonly Lazy<EllipsoidalHeights>[] _heights;
    private readonly List<Notice> _notices = [];
    private volatile bool _variesWithDirection;
    private volatile bool _lacksHeights;

    /// <param name="plan">The routes.</param>
    /// <param name="units">The heights at each end.</param>
    /// <param name="namesVertical">Whether the user or a label named a vertical datum, and not just a heading.</param>
    /// <param name="separation">The geoid's height that the user gives.</param>
    public FactorPlan(ZoneRoutes plan, HeightUnits units, bool namesVertical, double? separation)
    {
        var catalog = plan.Catalog;
        DatumDefinition? DatumOf(SystemChoice end) => catalog.NearestDatumOf(end.Zones[0].Horizontal);
        bool IsMapGrid(SystemChoice end) => end.Zones[0].Horizontal is GridDefinition && DatumOf(end) is not null;

        _isOfTarget = IsMapGrid(plan.To);
        _grid = _isOfTarget ? plan.To : plan.From;
        if (!IsMapGrid(_grid))
        {
            throw new FileException("--factors are those of a map grid. Name one with --from or --to.");
        }

        // An ellipsoidal height at the other end spares a geoid, if it is above the same ellipsoid.
        bool HasLevels(bool atTarget) => atTarget ? units.Plan.GivesLevels : units.Plan.TakesLevels;
        var takesOtherEnd =
            HasLevels(_isOfTarget) && !HasLevels(!_isOfTarget) && DatumOf(plan.From) == DatumOf(plan.To);
        _takesTargetHeight = _isOfTarget != takesOtherEnd;

        var areLevels = HasLevels(_takesTargetHeight);
        var end = _takesTargetHeight ? plan.To : plan.From;
        end = namesVertical ? end : end.WithVertical(null);
        var unit = _takesTargetHeight ? units.MetresPerResult : units.MetresPerInput;
        _reductions = Array.ConvertAll(_grid.Zones, zone => new Lazy<Reductions>(() => new(catalog, zone)));
        _heights = Array.ConvertAll(
            end.Zones,
            zone => new Lazy<EllipsoidalHeights>(() =>
                new(catalog, zone, unit, areLevels ? separation : null, areLevels)
            )
        );

        // A missing geoid stops the run before anything is written.
        var areConverted = _heights[0].Value.AreConverted;
        _notices.Add(SurveyNotices.Factors(_grid.Family?.Name ?? _grid.Zones[0].Horizontal.Id));
        _notices.AddRange(SurveyNotices.OfReducedHeights(areLevels, areConverted, separation));
    }

    /// <summary>What to say once every point has its factors.</summary>
    public IEnumerable<Notice> Notices =>
        [
            .. _notices,
            .. _variesWithDirection ? [SurveyNotices.NotConformal()] : Array.Empty<Notice>(),
            .. _lacksHeights ? [SurveyNotices.NoHeightFactor()] : Array.Empty<Notice>(),
        ];

    /// <summary>What cannot be known is NaN.</summary>
    public PointFactors At(in FilePoint source, in FilePoint result, RouteKey key)
    {
        var onGrid = _isOfTarget ? result : source;
        var height = _takesTargetHeight
            ? _heights[key.ToZone].Value.Of(result)
            : _heights[key.FromZone].Value.Of(source);
        try
        {
            var reductions = _reductions[_isOfTarget ? key.ToZone : key.FromZone].Value;
            var factors = reductions.FactorsAt(onGrid.First, onGrid.Second, height);
            if (Math.Abs(factors.ScaleFactor - factors.MeridianScaleFactor) > LeastNotedDifference)
            {
                _variesWithDirection = true;
            }

            if (double.IsNaN(height))
            {
                _lacksHeights = true;
            }

            return factors;
        }
        catch (TransformException)
        {
            return new(double.NaN, double.NaN, double.NaN, double.NaN);
        }
    }
}
