namespace Datumsmith.Lanes;

/// <summary>A place in a table for each lane.</summary>
internal readonly struct Indexes<T>
    where T : struct, ILane<T>
{
    // Adding 2^52 leaves a whole number in the low bits of a double, so it needs no conversion.
    private const double TwoToThe52 = 1L << DoubleBits.Fraction;

    private readonly T _biased;

    /// <param name="places">Whole numbers. Any that is not from zero to the last, or is NaN, becomes one that is.</param>
    /// <param name="last">The last place that may be read.</param>
    [MethodImpl(Inline)]
    public Indexes(T places, double last) => _biased = T.Lesser(T.Abs(places), last) + TwoToThe52;

    public nuint this[int lane]
    {
        [MethodImpl(Inline)]
        get => Unsafe.Add(ref InMemory(this), 2 * lane);
    }

    /// <summary>The first lane's place. Each later one is two of these further on.</summary>
    [MethodImpl(Inline)]
    public static ref uint InMemory(in Indexes<T> places) =>
        ref Unsafe.As<Indexes<T>, uint>(ref Unsafe.AsRef(in places));

    /// <summary>Those of the first or the second of the two narrower lanes that make up this one.</summary>
    [MethodImpl(Inline)]
    public static ref readonly Indexes<THalf> Half<THalf>(in Indexes<T> whole, int which)
        where THalf : struct, ILane<THalf> =>
        ref Unsafe.Add(ref Unsafe.As<Indexes<T>, Indexes<THalf>>(ref Unsafe.AsRef(in whole)), which);
}
