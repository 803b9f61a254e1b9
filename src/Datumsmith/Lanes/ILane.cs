namespace Datumsmith.Lanes;

/// <summary>One or several doubles that are computed together. Every formula is written once against this.</summary>
/// <remarks>Each operation must give the same bits in every lane type, so none may call the C library.</remarks>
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

    /// <summary>A bit for each lane where |a| is above the limit, or is NaN.</summary>
    static abstract int Outside(T a, T limit);

    static abstract T Load(ref double source);

    static abstract void Store(T value, ref double target);

    /// <summary>Reads <see cref="Count"/> points that lie one after another, three doubles each.</summary>
    static abstract Point<T> LoadPoints(ref double source);

    static abstract void StorePoints(Point<T> points, ref double target);
}
