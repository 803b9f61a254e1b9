namespace Datumsmith.Lanes;

/// <summary>One or several doubles that are computed together. Every formula is written once against this.</summary>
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

    static abstract T Log(T a);

    static abstract T Exp(T a);

    static abstract T IfLess(T a, T b, T then, T otherwise);

    /// <summary>Whether |a| is at most the limit in every lane. NaN never is.</summary>
    static abstract bool Within(T a, T limit);

    static abstract T Load(ref double source);

    static abstract void Store(T value, ref double target);

    /// <summary>Reads <see cref="Count"/> points that lie one after another, three doubles each.</summary>
    static abstract Point<T> LoadPoints(ref double source);

    static abstract void StorePoints(Point<T> points, ref double target);
}
