using System.Numerics;
using System.Runtime.Intrinsics;

namespace Datumsmith;

/// <summary>
/// The points of a run that need a second try, copied side by side so that they can stay on lanes. The last is repeated
/// to fill a group.
/// </summary>
internal readonly ref struct Gathered
{
    public readonly Block Points;
    private readonly ulong _which;

    /// <param name="source">At most a run of points.</param>
    /// <param name="which">A bit for each that is to be copied. There is at least one.</param>
    /// <param name="widest">The width in use.</param>
    /// <param name="room">Where the copies go.</param>
    [MethodImpl(Inline)]
    public Gathered(scoped in Block source, ulong which, LaneWidth widest, ref Scratch room)
    {
        var count = BitOperations.PopCount(which);
        _which = which;
        Width = Block.WidthFor(count, widest);

        Points = room.Columns(Block.Padded(count, Width));

        // Whole registers are written, as a register that is loaded from several recent stores waits for them all.
        var last = BitOperations.Log2(which);
        for (var i = 0; i < Points.Length; i += 4)
        {
            var a = source.Load<Scalar>(Next(ref which, last));
            var b = source.Load<Scalar>(Next(ref which, last));
            var c = source.Load<Scalar>(Next(ref which, last));
            var d = source.Load<Scalar>(Next(ref which, last));
            Points.StoreInColumns<Lane256>(
                i,
                new(
                    Four(a.First, b.First, c.First, d.First),
                    Four(a.Second, b.Second, c.Second, d.Second),
                    Four(a.Third, b.Third, c.Third, d.Third)
                )
            );
        }
    }

    public LaneWidth Width { get; }

    /// <summary>Copies the results to their places, and returns how many of them are not NaN.</summary>
    [MethodImpl(Inline)]
    public int Scatter(scoped in Block results)
    {
        var done = 0;
        var i = 0;
        for (var rest = _which; rest != 0; rest &= rest - 1, i++)
        {
            var point = Points.Load<Scalar>(i);
            results.Store(BitOperations.TrailingZeroCount(rest), point);
            done += double.IsNaN(point.First.Value) ? 0 : 1;
        }

        return done;
    }

    [MethodImpl(Inline)]
    private static int Next(ref ulong which, int last)
    {
        var index = BitOperations.TrailingZeroCount(which | (1UL << last));
        which &= which - 1;
        return index;
    }

    [MethodImpl(Inline)]
    private static Lane256 Four(Scalar a, Scalar b, Scalar c, Scalar d) =>
        new(Vector256.Create(a.Value, b.Value, c.Value, d.Value));
}
