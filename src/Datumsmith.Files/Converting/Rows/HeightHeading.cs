using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>
/// The heading and the unit of a table's converted heights, so that converting the result again is right too.
/// </summary>
internal sealed class HeightHeading
{
    private readonly Catalog _catalog;
    private readonly HeightPlan _plan;
    private readonly ColumnName? _old;

    /// <summary>
    /// Whether the old heading stays, as where the layout is kept and the heights are of the same kind.
    /// </summary>
    private readonly bool _stays;

    /// <summary>Whether levels go in and come out in metres.</summary>
    private readonly bool _staysMetricLevel;

    public HeightHeading(Converter converter, Layout input, bool keepsLayout)
    {
        var units = converter.Heights;
        var heights = units.Plan.Given ?? FileHeights.Z;
        _catalog = converter.Catalog;
        _plan = units.Plan;
        _old = input.Map.Third is { } third ? input.Map.Names[third.Column] : null;

        _stays =
            _old is not null
            && (keepsLayout || input.Map.Heights.Count > 1)
            && _plan.Calibration is null
            && !_plan.Source.IsGeocentric
            && !_plan.Target.IsGeocentric
            && !_plan.ChangesVertical
            && !_old.AllWords.Any(word => word.Any(char.IsAsciiDigit) || HeaderWords.Systems.Contains(word));
        Scale = units.Scale(heights, _stays ? units.UnitOf(heights) : units.UsualUnitOut);
        _staysMetricLevel = _plan.TakesLevels && units.UnitOf(heights) == 1 && Scale.Unit == 1;
    }

    public HeightScale Scale { get; }

    /// <summary>The name for a column whose old one is no longer true.</summary>
    public string StandardName
    {
        get
        {
            var target = _plan.Target;
            var wasPlainLevel =
                _staysMetricLevel
                && _plan.Given?.Kind == HeightKind.Unlabelled
                && _old?.Heading.Equals("height", StringComparison.OrdinalIgnoreCase) == true;

            // A site's heights are its levels whatever they are called, so a bare heading says enough there.
            var isPlainOnSite =
                _plan is
                { LastCalibration.IsReversed: false, Target.Vertical: null, Given.Kind: HeightKind.Unlabelled };
            var name = target switch
            {
                { Vertical.IsDepth: true } => "depth",
                _ when _plan.GivesLevels && !wasPlainLevel && !isPlainOnSite => "level",
                _ => CoordinateNames.Of(target)[2],
            };
            return LengthUnits.Named(name, Scale.Unit, target);
        }
    }

    /// <summary>
    /// False if the column needs the standard name. Otherwise the heading is null where the old one stays.
    /// </summary>
    public bool TryRestate(out string? heading)
    {
        var isOwnLevel =
            _plan is { ChangesLevels: true, Calibration: null, Given: { Kind: HeightKind.Levelled, IsDepth: false } }
            && _plan.Target.Vertical is { IsDepth: false }
            && ColumnName.Read(_old!.Heading).HeightKind == HeightKind.Levelled;
        heading = isOwnLevel ? Restated(_old!.Heading, Scale.Unit) : null;
        return _stays || isOwnLevel;
    }

    /// <summary>A level's heading for its new values, or null if the old one stays true.</summary>
    public string? Restated(string heading, double unit)
    {
        var level =
            heading.EndsWith(LevelNames.DepthSuffix, StringComparison.Ordinal)
            && _plan.Source.Vertical is { IsDepth: true }
                ? heading[..^LevelNames.DepthSuffix.Length]
                : heading;
        var restated = LevelNames.Restated(level, LengthUnits.HeadingWord(unit, _plan.Target), _catalog);
        if (_plan.Target.Vertical is { IsDepth: true } && !ColumnName.Read(restated).IsDepth)
        {
            restated += LevelNames.DepthSuffix;
        }

        return restated == heading ? null : restated;
    }
}
