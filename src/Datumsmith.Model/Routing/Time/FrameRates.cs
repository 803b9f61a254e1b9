using Datumsmith.Declarations;

namespace Datumsmith.Routing;

/// <summary>
/// How one frame drifts against another: the yearly rates of a Helmert set, in the position vector convention. A
/// point's velocity in the second frame is that in the first plus T + s X + r x X (EUREF Technical Note 1, equation 2).
/// </summary>
/// <param name="Values">
/// Three translations in metres, three rotations in arc-seconds, and a scale in parts per million.
/// </param>
internal sealed record FrameRates(ValueList<double> Values)
{
    public static FrameRates None { get; } = new([0, 0, 0, 0, 0, 0, 0]);

    public double[] Translation => [Values[0], Values[1], Values[2]];

    public double[] Rotation => [Values[3], Values[4], Values[5]];

    public double Scale => Values[6];

    /// <summary>The sum over some steps. Rates are so small that their products are nothing.</summary>
    public static FrameRates Along(IEnumerable<MethodCall> steps) =>
        steps
            .Where(step => step.Spec == GeocentricShifts.TimeDependentHelmert)
            .Aggregate(None, (sum, step) => sum.Plus(In(step), step.Inverse ? -1 : 1));

    /// <summary>Those in a step's own keys, in its published direction.</summary>
    public static FrameRates In(MethodCall step)
    {
        var isFrame =
            step.Has(ParameterSpec.Convention) && step.Word(ParameterSpec.Convention) == Conventions.CoordinateFrame;
        return new([
            .. step.Numbers(HelmertKeys.TranslationRate),
            .. step.Numbers(HelmertKeys.RotationRate).Select(rate => isFrame ? -rate : rate),
            step.Number(HelmertKeys.ScaleRate),
        ]);
    }

    /// <summary>Published rates have few digits, and rounding keeps the sums as short.</summary>
    public FrameRates Plus(FrameRates other, int sign = 1) =>
        new([.. Values.Zip(other.Values, (own, added) => Math.Round(own + (sign * added), 12) + 0.0)]);

    public FrameRates Minus(FrameRates other) => Plus(other, sign: -1);
}
