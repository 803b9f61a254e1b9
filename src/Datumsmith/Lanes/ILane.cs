namespace Datumsmith.Lanes;

/// <summary>One or several doubles that are computed together. Every formula is written once against this.</summary>
/// <remarks>
/// Each operation must give the same bits in every lane type, so none may call the C library.
/// The JIT stops inlining when a method has too many variables, and .NET 8 at half as many as later ones. Each call that
/// it inlines adds some. So the common operations set their result's fields without a constructor, and on .NET 8 name
/// the processor's multiply-add themselves.
/// </remarks>
internal interface ILane<T>
    where T : struct, ILane<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator -(T a);

    /// <summary>a * b + c, rounded once where the processor can.</summary>
    static abstract T Fma(T a, T b, T c);

    static abstract T Abs(T a);

    static abstract T Sqrt(T a);

    /// <summary>The nearest whole number, ties to even.</summary>
    static abstract T Round(T a);

    /// <summary>The value with its sign changed where the other is negative.</summary>
    static abstract T FlipSign(T a, T sign);

    /// <summary>Of a whole number from -1023, which gives zero, to 1024, which gives infinity.</summary>
    static abstract T PowerOfTwo(T exponent);

    /// <summary>A whole number within 0.59 of log2(a / b), for positive a and b.</summary>
    static abstract T ExponentOfRatio(T a, T b);

    static abstract T IfLess(T a, T b, T then, T otherwise);

    /// <summary>a if it is less than b, and otherwise b, also where either is NaN. That is one instruction on x64.</summary>
    static abstract T Lesser(T a, T b);

    /// <summary>a if it is greater than b, and otherwise b.</summary>
    static abstract T Greater(T a, T b);

    /// <summary>A bit for each lane where |a| is above the limit, or is NaN.</summary>
    static abstract int Outside(T a, T limit);

    /// <summary>One value in the lanes whose bits are set, and the other in the rest.</summary>
    static abstract T Select(int lanes, T then, T otherwise);

    static abstract T Load(ref double source);

    static abstract void Store(T value, ref double target);

    /// <summary>Reads <see cref="Count"/> points that lie one after another, three doubles each.</summary>
    static abstract Point<T> LoadPoints(ref double source);

    static abstract void StorePoints(Point<T> points, ref double target);

    /// <summary>The same for points of two doubles each. Their third is zero.</summary>
    static abstract Point<T> LoadPairs(ref double source);

    static abstract void StorePairs(Point<T> points, ref double target);

    /// <summary>Reads four neighbouring values for each lane. Nothing checks that they are in the table.</summary>
    /// <remarks>
    /// Each lane is one load, and shuffles turn those rows into columns. A processor's own gathering instructions take
    /// one value at a time, and are slow on many.
    /// </remarks>
    static abstract void Gather(ref float table, in Indexes<T> at, out T a, out T b, out T c, out T d);
}
