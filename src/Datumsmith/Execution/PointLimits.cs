using System.Numerics;

namespace Datumsmith;

/// <summary>
/// The values that no place has, such as a longitude of -9999 or a height of -3.4e38. Programs write those for no data,
/// and a formula would turn them into a result that looks right. NaN passes, and fails in the first step.
/// </summary>
internal sealed class PointLimits
{
    /// <summary>Two turns either way.</summary>
    public const double MaxLongitude = 720;

    /// <summary>About the centre of the Earth, in metres.</summary>
    public const double MinHeight = -6.4e6;

    /// <summary>Over twice as far as the Moon. It holds for X, Y and Z too.</summary>
    public const double MaxHeight = 1e9;

    /// <summary>A projection may run off towards infinity, so only what is past any map is refused.</summary>
    public const double MaxOnGrid = 1e20;

    private const int WidestRegister = 8;
    private const double Any = double.PositiveInfinity;

    private static readonly PointLimits Geographic = new(Any, MaxLongitude, MinHeight);
    private static readonly PointLimits Projected = new(MaxOnGrid, MaxOnGrid, MinHeight);
    private static readonly PointLimits Geocentric = new(MaxHeight, MaxHeight, -MaxHeight);

    private readonly double _maxFirst;
    private readonly double _maxSecond;
    private readonly double _minThird;

    // The limits over and over, as whole points lie in memory.
    private readonly double[] _least = new double[3 * WidestRegister];
    private readonly double[] _greatest = new double[3 * WidestRegister];

    private PointLimits(double maxFirst, double maxSecond, double minThird)
    {
        _maxFirst = maxFirst;
        _maxSecond = maxSecond;
        _minThird = minThird;
        for (var i = 0; i < _least.Length; i += 3)
        {
            (_least[i], _least[i + 1], _least[i + 2]) = (-maxFirst, -maxSecond, minThird);
            (_greatest[i], _greatest[i + 1], _greatest[i + 2]) = (maxFirst, maxSecond, MaxHeight);
        }
    }

    public static PointLimits Of(CoordinateAxes axes) =>
        axes switch
        {
            CoordinateAxes.Projected => Projected,
            CoordinateAxes.Geocentric => Geocentric,
            _ => Geographic,
        };

    [MethodImpl(Inline)]
    public PointStatus Check(in Point<Scalar> point) =>
        Math.Abs(point.First.Value) > _maxFirst
        || Math.Abs(point.Second.Value) > _maxSecond
        || point.Third.Value < _minThird
        || point.Third.Value > MaxHeight
            ? CauseOf(point.Second.Value, point.Third.Value)
            : PointStatus.Ok;

    /// <summary>Whether a block has no such value, as nearly every block has not.</summary>
    [MethodImpl(HotLoop)]
    public bool Hold(in Block block)
    {
        var count = Vector<double>.Count;
        var whole = block.Length & -count;
        var past = Vector<long>.Zero;
        if (block.HasWholePoints)
        {
            var (least0, least1, least2) = (
                new Vector<double>(_least),
                new Vector<double>(_least, count),
                new Vector<double>(_least, 2 * count)
            );
            var (greatest0, greatest1, greatest2) = (
                new Vector<double>(_greatest),
                new Vector<double>(_greatest, count),
                new Vector<double>(_greatest, 2 * count)
            );
            for (var i = 0; i < 3 * whole; i += 3 * count)
            {
                past |=
                    Past(ref block.First, i, least0, greatest0)
                    | Past(ref block.First, i + count, least1, greatest1)
                    | Past(ref block.First, i + (2 * count), least2, greatest2);
            }
        }
        else
        {
            Vector<double> first = new(_maxFirst),
                second = new(_maxSecond),
                least = new(_minThird),
                greatest = new(MaxHeight);
            for (var i = 0; i < whole; i += count)
            {
                past |=
                    Vector.GreaterThan(Vector.Abs(Vector.LoadUnsafe(ref block.First, (nuint)i)), first)
                    | Vector.GreaterThan(Vector.Abs(Vector.LoadUnsafe(ref block.Second, (nuint)i)), second)
                    | Past(ref block.Third, i, least, greatest);
            }
        }

        var holds = past == Vector<long>.Zero;
        for (var i = whole; i < block.Length; i++)
        {
            holds &= Check(block.Load<Scalar>(i)) == PointStatus.Ok;
        }

        return holds;
    }

    /// <summary>Copies a block to its results, with NaN for each point that is past a limit.</summary>
    public void Refuse(in Block block)
    {
        for (var i = 0; i < block.Length; i++)
        {
            var point = block.Load<Scalar>(i);
            block.Store(i, Check(point) == PointStatus.Ok ? point : new(double.NaN, double.NaN, double.NaN));
        }
    }

    [MethodImpl(Inline)]
    private static Vector<long> Past(ref double start, int index, Vector<double> least, Vector<double> greatest)
    {
        var values = Vector.LoadUnsafe(ref start, (nuint)index);
        return Vector.LessThan(values, least) | Vector.GreaterThan(values, greatest);
    }

    private PointStatus CauseOf(double second, double third)
    {
        if (this == Geographic && Math.Abs(second) > MaxLongitude)
        {
            return PointStatus.LongitudeOutOfRange;
        }

        return this != Geocentric && third is < MinHeight or > MaxHeight
            ? PointStatus.HeightOutOfRange
            : PointStatus.OutsideDomain;
    }
}
