using System.Diagnostics.CodeAnalysis;

namespace Datumsmith;

/// <summary>Passes untyped points through steps. Typed classes and run-time routes both end up here.</summary>
/// <param name="steps">In the order that they run.</param>
/// <param name="area">The smallest area of use among its grids.</param>
/// <param name="limits">Those of the points that go in. The inner steps of a route have none.</param>
internal sealed partial class Pipeline(Step[] steps, Area? area = null, PointLimits? limits = null)
{
    private readonly Step[] _steps = steps;
    private Pipeline? _keepingHeight;
    private Step[]? _quickest;

    public Pipeline KeepingHeight => _keepingHeight ??= new(PartialStep.KeepingHeight(_steps), area, limits);

    /// <summary>The smallest area of use among its grids.</summary>
    public Area? Area => area;

    public bool IsTimed { get; } = Array.Exists(steps, step => step.IsTimed);

    /// <summary>
    /// The steps with any short cut in place. Two threads may both fit that, and they get the same one.
    /// </summary>
    private Step[] Quickest =>
        _quickest ??= area is null || _steps.Length < 2 ? _steps : Shortcuts.Shorten(_steps, area);

    public Step[] ReversedSteps() => [.. Enumerable.Reverse(_steps).Select(step => step.Reversed())];

    public Step[] At(double epoch) => Array.ConvertAll(_steps, step => step.At(epoch));

    [MethodImpl(Inline)]
    public PointStatus ApplySteps(ref Point<Scalar> point, double epoch)
    {
        foreach (var step in Quickest)
        {
            var status = step.Apply(ref point, epoch);
            if (status != PointStatus.Ok)
            {
                return status;
            }
        }

        return PointStatus.Ok;
    }

    /// <inheritdoc cref="Step.Apply(in Block, LaneWidth, in BlockEpochs)"/>
    [MethodImpl(Inline)]
    public int ApplySteps(in Block block, LaneWidth width, in BlockEpochs epochs)
    {
        // A failed point fails every later step too, so the last count is the total.
        var steps = Quickest;
        var failed = steps.Length == 0 ? 0 : steps[0].Apply(block, width, epochs);
        for (var i = 1; i < steps.Length; i++)
        {
            failed = steps[i].Apply(block.Results, width, epochs);
        }

        return failed;
    }

    /// <summary>Takes the points of a run that a short cut has refused. Returns how many of them it could do.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int TryAgain(in Run run, ulong refused, LaneWidth width)
    {
        refused = run.FiniteAmong(refused);
        if (refused == 0)
        {
            return 0;
        }

        Unsafe.SkipInit(out Scratch columns);
        var rest = new Gathered(run.Given, refused, width, ref columns);
        ApplySteps(rest.Points, rest.Width, double.NaN);
        return rest.Scatter(run.Points);
    }

    [MethodImpl(Inline)]
    public PointStatus Apply(ref Point<Scalar> point, double epoch)
    {
        if (
            !double.IsFinite(point.First.Value)
            || !double.IsFinite(point.Second.Value)
            || !double.IsFinite(point.Third.Value)
        )
        {
            return PointStatus.NotFinite;
        }

        var status = limits?.Check(point) ?? PointStatus.Ok;
        return status == PointStatus.Ok ? ApplySteps(ref point, epoch) : status;
    }

    [DoesNotReturn]
    public static Pipeline ThrowForDefault() =>
        throw new InvalidOperationException(
            "This Transform is the default value, which has no steps. Take one from a generated class, as in "
                + "Agd84ToGda94.Instance. A static field has that value until its initializer has run."
        );

    [DoesNotReturn]
    public static void Throw(PointStatus status, double first, double second, double third) =>
        throw new TransformException(
            status,
            FormattableString.Invariant(
                $"Cannot transform ({first}, {second}, {third}): {TransformException.Describe(status)}."
            )
        );
}
