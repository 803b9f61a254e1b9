using System.Numerics;

namespace Datumsmith;

/// <summary>
/// The part of a block that a step's loops take at once. One word has a bit for each of its points, so a loop can note
/// those that it refuses without a branch.
/// </summary>
internal readonly ref struct Run
{
    public const int Capacity = 64;

    public readonly Block Points;

    /// <summary>Where a loop keeps the points as they were, if it offers a second try.</summary>
    public readonly Block Given;

    [MethodImpl(Inline)]
    public Run(scoped in Block block, int start, ref Scratch scratch)
    {
        block.LookAhead();
        Points = block.Slice(start, Math.Min(Capacity, block.Length - start));
        Given = scratch.Columns(Points.Length);
    }

    [MethodImpl(Inline)]
    public Run(Block points, Block given)
    {
        Points = points;
        Given = given;
    }

    /// <summary>A bit for each of its points.</summary>
    public ulong All => ulong.MaxValue >> (Capacity - Points.Length);

    /// <summary>The bits of the group that starts at a point.</summary>
    [MethodImpl(Inline)]
    public static int LanesOf<T>(ulong points, int index)
        where T : struct, ILane<T> => (int)(points >> index) & Guard<T>.AllLanes;

    /// <summary>Copies the points to <see cref="Given"/>.</summary>
    [MethodImpl(Inline)]
    public void KeepGiven<T>()
        where T : struct, ILane<T>
    {
        for (var index = 0; index < Points.Length; index += T.Count)
        {
            Given.StoreInColumns(index, Points.Load<T>(index));
        }
    }

    /// <summary>Makes these points NaN, and returns how many they are.</summary>
    [MethodImpl(Inline)]
    public int Fail(ulong points)
    {
        for (var rest = points; rest != 0; rest &= rest - 1)
        {
            Points.Store<Scalar>(BitOperations.TrailingZeroCount(rest), new(double.NaN, double.NaN, double.NaN));
        }

        return BitOperations.PopCount(points);
    }

    /// <summary>Those that were finite when they were given. No second try can help the others.</summary>
    [MethodImpl(Inline)]
    public ulong FiniteAmong(ulong points)
    {
        for (var rest = points; rest != 0; rest &= rest - 1)
        {
            var index = BitOperations.TrailingZeroCount(rest);
            var (first, second, third) = Given.Load<Scalar>(index);
            points ^= (ulong)Scalar.Outside((first * 0) + (second * 0) + (third * 0), 0) << index;
        }

        return points;
    }
}
