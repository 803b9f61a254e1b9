using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Converting;

/// <summary>How some heights get into a route's unit and direction, and out again.</summary>
/// <param name="ToRoute">What the file's values are multiplied by.</param>
/// <param name="ToFile">What the route's results are multiplied by.</param>
/// <param name="Unit">The size in metres of the unit that they are then in.</param>
internal readonly record struct HeightScale(double ToRoute, double ToFile, double Unit);

/// <summary>
/// Settles the units of a file's heights. They come in the unit that their heading or label names, or else that the
/// user does, or else in that of their vertical datum or their site's levels, or else in metres.
/// </summary>
internal sealed class HeightUnits
{
    /// <summary>A smaller change to a height is not worth a notice of what was assumed.</summary>
    private const double LeastNoted = 0.001;

    private readonly double? _said;

    /// <param name="plan">What the heights are.</param>
    /// <param name="said">The unit that the user gives, in metres.</param>
    /// <param name="areColumn">Whether they are a table's, which become Z only in another format.</param>
    public HeightUnits(HeightPlan plan, double? said, bool areColumn)
    {
        Plan = plan;
        _said = said;

        var heights = areColumn ? FileHeights.Z : plan.Given ?? FileHeights.Z;
        Z = Scale(heights, OwnUnitOut ?? (plan.Calibration is null ? UnitOf(heights) : UsualUnitOut));
    }

    public HeightPlan Plan { get; }

    /// <summary>That of a shape's Z.</summary>
    public HeightScale Z { get; }

    /// <summary>Whether Z comes out as it went in, so that a format need not write it.</summary>
    public bool KeepsZ => Plan.Keeps && Math.Abs((Z.ToRoute * Z.ToFile) - 1) < 1e-12;

    /// <summary>What a result's Z is multiplied by, to be in metres upwards.</summary>
    public double MetresPerZ => Z.Unit * (Plan.Target.Vertical is { IsDepth: true } ? -1 : 1);

    /// <summary>What a height is multiplied by as it enters a route, to be in metres upwards.</summary>
    public double MetresPerInput => (OwnUnitIn ?? 1) * (Plan.Source.Vertical is { IsDepth: true } ? -1 : 1);

    /// <summary>The same as it leaves.</summary>
    public double MetresPerResult => (OwnUnitOut ?? 1) * (Plan.Target.Vertical is { IsDepth: true } ? -1 : 1);

    /// <summary>The unit that the target prescribes, if it does.</summary>
    public double? OwnUnitOut =>
        Plan.Target.IsGeocentric
            ? 1
            : OwnUnit(Plan.Target, Plan.LastCalibration is { IsReversed: false } site ? site : null);

    /// <summary>
    /// The unit of results under a new heading. Levels that come off a site in feet stay so on a grid in feet.
    /// </summary>
    public double UsualUnitOut =>
        OwnUnitOut
        ?? _said
        ?? (
            Plan.GivesLevels
            && LengthUnits.IsFoot(OwnUnitIn ?? 1)
            && LengthUnits.IsFoot(LengthUnits.OfPositions(Plan.Target))
                ? LengthUnits.OfPositions(Plan.Target)
                : 1
        );

    /// <summary>Whether the user's unit has anything to apply to.</summary>
    public bool UsesSaid => Plan.Given is { Unit: null } || (Plan.Source.IsGeocentric && OwnUnitOut is null);

    private double? OwnUnitIn => OwnUnit(Plan.Source, Plan.Calibration is { IsReversed: true } site ? site : null);

    /// <summary>The unit that some heights are in. A plain foot is the system's own, if it has one.</summary>
    public double UnitOf(FileHeights heights)
    {
        double?[] own = [OwnUnitIn, LengthUnits.OfPositions(Plan.Source), _said];
        return Plan.Source.IsGeocentric
            ? 1
            : (heights.IsAnyFoot ? Array.Find(own, unit => LengthUnits.IsFoot(unit ?? 1)) : null)
                ?? heights.Unit
                ?? _said
                ?? OwnUnitIn
                ?? 1;
    }

    /// <summary>For some heights whose results are to be in a unit.</summary>
    public HeightScale Scale(FileHeights heights, double unitOut)
    {
        var isOtherWayUp =
            heights is { Kind: HeightKind.Levelled, Heading: not null }
            && heights.IsDepth != (Plan.Source.Vertical?.IsDepth == true);
        return new((isOtherWayUp ? -1 : 1) * UnitOf(heights) / (OwnUnitIn ?? 1), (OwnUnitOut ?? 1) / unitOut, unitOut);
    }

    /// <summary>What was assumed, as far as it mattered.</summary>
    /// <param name="largestChange">The most that a height moved, in the route's units.</param>
    /// <param name="needsMetres">Whether the output holds heights in metres alone.</param>
    public IEnumerable<Notice> Assumptions(double largestChange, bool needsMetres)
    {
        if (Plan.Given is not { } heights)
        {
            yield break;
        }

        var hasMoved = !Plan.Keeps && largestChange > LeastNoted;
        if (Plan.IsAssumed && hasMoved)
        {
            yield return HeightNotices.TakenAsEllipsoidal(heights.Name, largestChange);
        }

        var positions = LengthUnits.OfPositions(Plan.Source);
        var isGuessed =
            heights.Unit is null
            && _said is null
            && (Plan.Source.Vertical is null || heights.Datum is not null)
            && !LengthUnits.IsFoot(UnitOf(heights));
        if (isGuessed && LengthUnits.IsFoot(positions) && (hasMoved || needsMetres))
        {
            yield return HeightNotices.UnitAssumed(heights.Name, "metres", Plan.Source, LengthUnits.WordFor(positions));
        }
    }

    private static double? OwnUnit(ReferenceSystem system, Operation? calibration) =>
        system.Vertical?.MetresPerUnit ?? (calibration?.Definition as TransformationDefinition)?.MetresPerLevelUnit;
}
