using Datumsmith.Routing;
using Datumsmith.Surfaces;

namespace Datumsmith.Uncertainty;

/// <summary>What an error of unknown size leaves unknown, if it reaches the result at all.</summary>
internal enum Unknown
{
    Nothing,
    Position,
    Height,
}

/// <summary>One error of a transformation, which is independent of its others.</summary>
/// <param name="Steps">
/// The transformation in its published direction, with that error added (1) or taken away (-1).
/// </param>
internal sealed record OperationError(Func<double, Step[]> Steps)
{
    /// <summary>What its horizontal effect is multiplied by, to be one standard deviation.</summary>
    public double HorizontalScale { get; init; } = 1;

    public double VerticalScale { get; init; } = 1;

    public Unknown Unknown { get; init; }
}

/// <summary>Lists the errors of one of a route's transformations. docs/uncertainty.md has the assumptions.</summary>
internal sealed class OperationErrors(Route route, TransformationDefinition shift)
{
    /// <summary>
    /// Parameters are moved by this share of a standard deviation. Their large and opposite effects then still cancel.
    /// </summary>
    private const double ParameterShare = 0.01;

    private static readonly Move East = new(1, 0, 0);
    private static readonly Move North = new(0, 1, 0);
    private static readonly Move Up = new(0, 0, 1);

    private DatumGraph Graph => route.Catalog.Graph;

    /// <summary>A stated accuracy is taken as the RMS of a horizontal distance, which two axes share.</summary>
    private double? StatedPerAxis => shift.Accuracy / Math.Sqrt(2);

    public List<OperationError> All()
    {
        if (Graph.IsVertical(shift))
        {
            return [AtTarget(Up, shift.Accuracy)];
        }

        if (shift.Covariance is { } fit)
        {
            var heightScatter = shift.Heights == FittedHeights.Unfitted ? null : fit.HeightScatter;
            return
            [
                AtTarget(East, fit.Scatter * fit.Widening),
                AtTarget(North, fit.Scatter * fit.Widening),
                AtTarget(Up, heightScatter * fit.HeightWidening),
                .. fit.Groups.SelectMany(group =>
                    group.Parameters.Select((_, column) => OfParameters(fit, group, column))
                ),
            ];
        }

        var height = AtTarget(Up, StatesHeights() ? shift.Accuracy : null);
        return Bands() is { } bands
            ? [FromBands(bands, East), FromBands(bands, North), height]
            : [AtTarget(East, StatedPerAxis), AtTarget(North, StatedPerAxis), height];
    }

    /// <summary>
    /// A method that passes a height through unchanged says nothing of how the two systems' heights differ.
    /// </summary>
    private bool StatesHeights() =>
        shift is { Heights: not FittedHeights.Unfitted, Unchecked: UncheckedPart.None, GivesSiteLevels: false }
        && (
            shift.Accuracy == 0
            || shift.Steps.All(step =>
                step.Spec.Heights == HeightEffect.Shifts || step.Spec == Declarations.GeographicShifts.Identity
            )
        );

    private ValueList<StepPlan> Plan(TransformationDefinition version) =>
        StepPlanner.Plan(Graph, [new(version, IsReversed: false)]);

    private LocalFrame FrameOf(string id) => LocalFrame.Of((SystemDefinition)Graph[id]);

    private OperationError AtTarget(Move direction, double? metres)
    {
        var frame = FrameOf(shift.To);
        return new(sign => [.. route.Build(Plan(shift)), new Nudge(frame, _ => direction, sign)])
        {
            HorizontalScale = metres ?? 1,
            VerticalScale = metres ?? 1,
            Unknown = (metres, direction == Up) switch
            {
                (not null, _) => Unknown.Nothing,
                (_, true) => Unknown.Height,
                _ => Unknown.Position,
            },
        };
    }

    /// <summary>Each column of the covariance's root is an error of one standard deviation.</summary>
    private OperationError OfParameters(FitCovariance fit, ParameterGroup group, int column)
    {
        Step[] Moved(double sign)
        {
            var steps = shift.Steps;
            for (var row = column; row < group.Parameters.Count; row++)
            {
                var by = sign * ParameterShare * group.Root[ParameterGroup.StartOf(row) + column];
                steps = ParameterAddress.Find(group.Parameters[row], steps)!.Moved(steps, by);
            }

            return route.Build(Plan(shift with { Steps = steps }));
        }

        return new(Moved)
        {
            HorizontalScale = fit.Widening / ParameterShare,
            VerticalScale = fit.HeightWidening / ParameterShare,
        };
    }

    private AccuracyBands? Bands() =>
        shift.Steps is [{ Inverse: false, Spec: var method }]
        && method == Declarations.GeographicShifts.DistortionSurface
            ? AccuracyBands.Of(route.FileOf(Plan(shift).Single(step => step.Call.HasFile)))
            : null;

    /// <summary>
    /// A surface is indexed by its source's coordinates. Where it has no figure, the stated one serves.
    /// </summary>
    private OperationError FromBands(AccuracyBands bands, Move direction)
    {
        var datum = (DatumDefinition)Graph[shift.From];
        var frame = FrameOf(datum.Id);
        Move Error(Point<double> point)
        {
            var known = bands.At(point.First, point.Second + datum.PrimeMeridian, datum.Ellipsoid);
            return direction * ((direction == East ? known?.East : known?.North) ?? StatedPerAxis ?? double.NaN);
        }

        return new(sign => [new Nudge(frame, Error, sign), .. route.Build(Plan(shift))]);
    }
}
