namespace Datumsmith.Lanes;

/// <summary>A polynomial of degree five, with its constant first.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Quintic(double c0, double c1, double c2, double c3, double c4, double c5)
{
    /// <summary>
    /// The P for which a1 sin t + ... + a6 sin 6t = sin t P(cos t): Clenshaw's recurrence, carried out once.
    /// </summary>
    public static Quintic FromSineSeries(double a1, double a2, double a3, double a4, double a5, double a6) =>
        new(a1 - a3 + a5, (2 * a2) - (4 * a4) + (6 * a6), (4 * a3) - (12 * a5), (8 * a4) - (32 * a6), 16 * a5, 32 * a6);

    /// <summary>Interpolates a function at Chebyshev's nodes, from minus the reach to the reach.</summary>
    public static Quintic Fit(Func<double, double> function, double reach)
    {
        const int Terms = 6;
        var values = new double[Terms];
        for (var i = 0; i < Terms; i++)
        {
            values[i] = function(reach * Chebyshev.Node(i, Terms));
        }

        var series = Chebyshev.Multiply(Chebyshev.ValuesToSeries(Terms), values);
        var c = Chebyshev.Multiply(Chebyshev.SeriesToPowers(Terms), series);
        double Term(int power) => c[power] / Math.Pow(reach, power);
        return new(Term(0), Term(1), Term(2), Term(3), Term(4), Term(5));
    }

    public Quintic Derivative() => new(c1, 2 * c2, 3 * c3, 4 * c4, 5 * c5, 0);

    /// <summary>The derivative of x times the polynomial.</summary>
    [MethodImpl(Inline)]
    public Quintic DerivativeOfProduct() => new(c0, 2 * c1, 3 * c2, 4 * c3, 5 * c4, 6 * c5);

    public System.Numerics.Complex At(System.Numerics.Complex z)
    {
        At<Scalar>(z.Real, z.Imaginary, out var re, out var im);
        return new(re.Value, im.Value);
    }

    [MethodImpl(Inline)]
    public T At<T>(T x)
        where T : struct, ILane<T>
    {
        var x2 = x * x;
        return T.Fma(T.Fma(T.Fma(x, c5, c4), x2, T.Fma(x, c3, c2)), x2, T.Fma(x, c1, c0));
    }

    /// <summary>The value at a complex argument, at two operations a term (Knuth, TAOCP 4.6.4).</summary>
    [MethodImpl(Inline)]
    public void At<T>(T re, T im, out T valueRe, out T valueIm)
        where T : struct, ILane<T> => At(re, im, -T.Fma(re, re, im * im), out valueRe, out valueIm);

    /// <summary>The same, for a caller that has a quicker way to s = -(re^2 + im^2).</summary>
    [MethodImpl(Inline)]
    public void At<T>(T re, T im, T s, out T valueRe, out T valueIm)
        where T : struct, ILane<T>
    {
        T r = re + re;
        var b4 = T.Fma(r, c5, c4);
        var b3 = T.Fma(r, b4, T.Fma(s, c5, c3));
        var b2 = T.Fma(r, b3, T.Fma(s, b4, c2));
        var b1 = T.Fma(r, b2, T.Fma(s, b3, c1));
        valueRe = T.Fma(re, b1, T.Fma(s, b2, c0));
        valueIm = im * b1;
    }

    /// <summary>The same, of the terms up to degree three alone.</summary>
    [MethodImpl(Inline)]
    public void CubicAt<T>(T re, T im, out T valueRe, out T valueIm)
        where T : struct, ILane<T>
    {
        var s = -T.Fma(re, re, im * im);
        var b2 = T.Fma(re, 2 * c3, c2);
        var b1 = T.Fma(s, c3, T.Fma(re + re, b2, c1));
        valueRe = T.Fma(re, b1, T.Fma(s, b2, c0));
        valueIm = im * b1;
    }
}
