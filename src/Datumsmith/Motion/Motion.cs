using Datumsmith.GroundMotion;
using Datumsmith.Methods;
using Datumsmith.Uncertainty;

namespace Datumsmith;

/// <summary>
/// Moves points between two epochs within one frame, as in Itrf2020.Motion.Move(fix, 2026.9, 2010). Once the built-in
/// model has been unpacked, no call allocates. The motion is steady, and leaves out earthquakes.
/// </summary>
/// <typeparam name="TDatum">The frame.</typeparam>
public readonly struct Motion<TDatum>
    where TDatum : struct, IDatum
{
    private readonly Displacement _rates;

    /// <summary>It leads to the year zero, so minus the years that a call moves by serves as its epoch.</summary>
    private readonly Pipeline? _toYearZero;

    /// <summary>
    /// For generated code, which gives the rates from ITRF2014 to the frame as <see cref="ModelledMotion"/> takes them.
    /// </summary>
    public Motion(ReadOnlySpan<double> translationRate, ReadOnlySpan<double> rotationRate, double scaleRate)
    {
        _rates = Displacement.Of(translationRate, rotationRate, scaleRate, RotationConvention.PositionVector);
        var motion = new ModelledMotion(
            TDatum.Ellipsoid,
            TDatum.Ellipsoid,
            toEpoch: 0,
            translationRate,
            rotationRate,
            scaleRate
        );
        _toYearZero = new([Step.Forward(motion)], limits: PointLimits.Of(CoordinateAxes.Geographic));
    }

    private Pipeline ToYearZero => _toYearZero ?? throw NotMade();

    private Displacement Rates => _toYearZero is null ? throw NotMade() : _rates;

    /// <summary>Moves one point by the built-in model.</summary>
    /// <exception cref="TransformException">The point cannot be computed.</exception>
    public Geographic<TDatum> Move(Geographic<TDatum> point, CoordinateEpoch from, CoordinateEpoch to)
    {
        var values = new Point<Scalar>(point.LatitudeDegrees, point.LongitudeDegrees, point.Height);
        var status = ToYearZero.Apply(ref values, -YearsBetween(from, to));
        if (status != PointStatus.Ok)
        {
            Pipeline.Throw(status, point.LatitudeDegrees, point.LongitudeDegrees, point.Height);
        }

        return Geographic<TDatum>.FromDegrees(values.First.Value, values.Second.Value, values.Third.Value);
    }

    /// <summary>Moves one point by its own velocity in this frame.</summary>
    public Geographic<TDatum> Move(
        Geographic<TDatum> point,
        Velocity velocity,
        CoordinateEpoch from,
        CoordinateEpoch to
    )
    {
        velocity.Check();
        var (east, north, up, _) = velocity.ToEastNorthUp(point.LatitudeDegrees, point.LongitudeDegrees);
        var move = new Move(east, north, up) * YearsBetween(from, to);
        var (latitude, longitude, height) = LocalFrame.MovedOn(
            TDatum.Ellipsoid,
            new(point.LatitudeDegrees, point.LongitudeDegrees, point.Height),
            move
        );
        return Geographic<TDatum>.FromDegrees(latitude, longitude, height);
    }

    /// <summary>Moves a batch by the built-in model. A point that fails becomes NaN and is counted.</summary>
    public BatchResult Move(
        ReadOnlySpan<Geographic<TDatum>> points,
        Span<Geographic<TDatum>> results,
        CoordinateEpoch from,
        CoordinateEpoch to
    )
    {
        var given = MemoryMarshal.Cast<Geographic<TDatum>, Point<double>>(points);
        var moved = MemoryMarshal.Cast<Geographic<TDatum>, Point<double>>(results);
        return ToYearZero.Apply(given, moved, -YearsBetween(from, to));
    }

    /// <summary>The built-in model's velocity in this frame, east, north and up.</summary>
    public Velocity VelocityAt(Geographic<TDatum> point) =>
        MotionModel.VelocityIn(Rates, point.LatitudeDegrees, point.LongitudeDegrees);

    /// <summary>The standard deviations of that velocity.</summary>
    public Velocity DeviationAt(Geographic<TDatum> point)
    {
        var quality = MotionModel.QualityAt(point.LatitudeDegrees, point.LongitudeDegrees);
        return Velocity.FromEastNorthUp(quality.Horizontal, quality.Horizontal, quality.Vertical);
    }

    private static InvalidOperationException NotMade() =>
        new("This Motion is the default value. Take one from a frame, as in Itrf2020.Motion.");

    private static double YearsBetween(CoordinateEpoch from, CoordinateEpoch to) =>
        Epochs.Check(to.DecimalYear) - Epochs.Check(from.DecimalYear);
}
