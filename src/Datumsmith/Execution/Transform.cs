namespace Datumsmith;

/// <summary>
/// A transform as a value. Chain two with <see cref="Then{TNext}"/>: the compiler checks that their ends meet.
/// </summary>
/// <typeparam name="TFrom">The coordinates that go in.</typeparam>
/// <typeparam name="TTo">The coordinates that come out.</typeparam>
public readonly partial struct Transform<TFrom, TTo>
    where TFrom : struct, ICoordinate<TFrom>
    where TTo : struct, ICoordinate<TTo>
{
    private readonly Pipeline? _pipeline;
    private readonly double _epoch;

    /// <summary>
    /// For generated code, which vouches that the steps lead from one type to the other. The area is the smallest
    /// among those of their grids.
    /// </summary>
    public Transform(Area? area, params Step[] steps)
        : this(new Pipeline([.. steps], area, PointLimits.Of(TFrom.Form.Axes)), double.NaN) { }

    internal Transform(Pipeline pipeline, double epoch)
    {
        _pipeline = pipeline;
        _epoch = epoch;
    }

    internal Pipeline Pipeline => _pipeline ?? Pipeline.ThrowForDefault();

    /// <summary>NaN leaves each step at its own.</summary>
    internal double Epoch => _epoch;

    /// <summary>
    /// The transform for coordinates observed at a decimal year. It replaces every epoch given before, in all the links
    /// of a chain.
    /// </summary>
    public Transform<TFrom, TTo> At(double epoch) => new(Pipeline, Epochs.Check(epoch));

    /// <summary>The transform for coordinates observed on a date or at a moment.</summary>
    public Transform<TFrom, TTo> At(CoordinateEpoch epoch) => At(epoch.DecimalYear);

    /// <summary>This transform followed by another. Keep the result: making it allocates, using it does not.</summary>
    public Transform<TFrom, TNext> Then<TNext>(Transform<TTo, TNext> next)
        where TNext : struct, ICoordinate<TNext> =>
        new(
            Area.Smaller(Pipeline.Area, next.Pipeline.Area),
            [.. Pipeline.At(_epoch), .. next.Pipeline.At(next._epoch)]
        );

    /// <summary>The exact inverse. Keep the result: making it allocates, using it does not.</summary>
    public Transform<TTo, TFrom> Inverse() =>
        new(new Pipeline(Pipeline.ReversedSteps(), Pipeline.Area, PointLimits.Of(TTo.Form.Axes)), _epoch);

    /// <summary>Transforms one point.</summary>
    /// <exception cref="TransformException">The point cannot be computed.</exception>
    [MethodImpl(Inline)]
    public TTo Apply(TFrom point)
    {
        var (first, second, third) = point.Values;
        var values = new Point<Scalar>(first, second, third);
        var status = Pipeline.Apply(ref values, _epoch);
        if (status != PointStatus.Ok)
        {
            Pipeline.Throw(status, first, second, third);
        }

        return TTo.Create(values.First.Value, values.Second.Value, values.Third.Value);
    }

    /// <summary>Transforms one point, or returns false and a result of NaN.</summary>
    [MethodImpl(Inline)]
    public bool TryApply(TFrom point, out TTo result)
    {
        var (first, second, third) = point.Values;
        var values = new Point<Scalar>(first, second, third);
        var done = Pipeline.Apply(ref values, _epoch) == PointStatus.Ok;
        result = done
            ? TTo.Create(values.First.Value, values.Second.Value, values.Third.Value)
            : TTo.Create(double.NaN, double.NaN, double.NaN);
        return done;
    }

    internal Transform<TOtherFrom, TOtherTo> KeepingHeight<TOtherFrom, TOtherTo>()
        where TOtherFrom : struct, ICoordinate<TOtherFrom>
        where TOtherTo : struct, ICoordinate<TOtherTo> => new(Pipeline.KeepingHeight, _epoch);
}
