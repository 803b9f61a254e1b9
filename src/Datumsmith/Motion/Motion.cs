using Datumsmith.GroundMotion;
using Datumsmith.Methods;
using Datumsmith.Uncertainty;
using ModelKernel = Datumsmith.Kernel<Datumsmith.Methods.ModelledMotion.AtEpoch, Datumsmith.Forwards>;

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
    private readonly bool _isMade;

    /// <summary>
    /// For generated code, which gives the rates from ITRF2014 to the frame as <see cref="ModelledMotion"/> takes them.
    /// </summary>
    public Motion(ReadOnlySpan<double> translationRate, ReadOnlySpan<double> rotationRate, double scaleRate)
    {
        _rates = Displacement.Of(translationRate, rotationRate, scaleRate, RotationConvention.PositionVector);
        _isMade = true;
    }

    private Displacement Rates =>
        _isMade
            ? _rates
            : throw new InvalidOperationException(
                "This Motion is the default value. Take one from a frame, as in Itrf2020.Motion."
            );

    /// <summary>Moves one point by the built-in model.</summary>
    /// <exception cref="TransformException">The point cannot be computed.</exception>
    public Geographic<TDatum> Move(Geographic<TDatum> point, CoordinateEpoch from, CoordinateEpoch to)
    {
        var method = Between(from, to);
        var values = new Point<Scalar>(point.LatitudeDegrees, point.LongitudeDegrees, point.Height);
        var status = Move(ref method, ref values);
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
        Pipeline.CheckPoints(given, moved);

        var method = Between(from, to);
        var width = LaneScope.Current;
        var failed = 0;
        for (var start = 0; start < given.Length; start += Block.Capacity)
        {
            var block = new Block(
                ref Unsafe.AsRef(in given[start]).First,
                ref moved[start].First,
                Math.Min(Block.Capacity, given.Length - start)
            );
            var onLanes = PointLimits.Of(CoordinateAxes.Geographic).Hold(block)
                ? block.Length & -Block.GroupOf(width)
                : 0;
            failed += ModelKernel.Apply(ref method, block.Slice(0, onLanes), width);
            for (var i = onLanes; i < block.Length; i++)
            {
                var point = block.Load<Scalar>(i);
                var isMoved = Move(ref method, ref point) == PointStatus.Ok;
                block.Store(i, isMoved ? point : new(double.NaN, double.NaN, double.NaN));
                failed += isMoved ? 0 : 1;
            }
        }

        return new(given.Length, failed);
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

    private static double YearsBetween(CoordinateEpoch from, CoordinateEpoch to) =>
        Epochs.Check(to.DecimalYear) - Epochs.Check(from.DecimalYear);

    private static PointStatus Move(ref ModelledMotion.AtEpoch method, ref Point<Scalar> point)
    {
        var isFinite =
            double.IsFinite(point.First.Value)
            && double.IsFinite(point.Second.Value)
            && double.IsFinite(point.Third.Value);
        var status = isFinite ? PointLimits.Of(CoordinateAxes.Geographic).Check(point) : PointStatus.NotFinite;
        return status == PointStatus.Ok ? ModelKernel.Apply(ref method, ref point) : status;
    }

    private ModelledMotion.AtEpoch Between(CoordinateEpoch from, CoordinateEpoch to) =>
        new(Rates, TDatum.Ellipsoid, TDatum.Ellipsoid, YearsBetween(from, to));
}
