namespace Datumsmith.Methods;

/// <summary>
/// A smooth function of a latitude's squared sine, as a polynomial that is fitted to it for one ellipsoid. It stands
/// for a formula that would need a logarithm or an iteration, and is good to 1e-15.
/// </summary>
internal readonly struct LatitudeSeries
{
    /// <summary>Up to this flattening, which no ellipsoid of the Earth has, six terms are enough.</summary>
    public const double EarthFlattening = 1.0 / 280;

    /// <summary>The first six terms, in powers of <see cref="Argument"/>.</summary>
    public readonly Quintic Quintic;

    private const int FewTerms = 6;

    /// <summary>Enough for a flattening of 1/5.</summary>
    private const int ManyTerms = 28;

    private readonly double[]? _manyTerms;

    /// <param name="ellipsoid">It settles the number of terms.</param>
    /// <param name="function">Of a sine and cosine, both positive.</param>
    public LatitudeSeries(Ellipsoid ellipsoid, Func<double, double, double> function)
    {
        var values = new double[ellipsoid.Flattening <= EarthFlattening ? FewTerms : ManyTerms];
        for (var i = 0; i < values.Length; i++)
        {
            var half = Chebyshev.Node(i, values.Length) / 2;
            values[i] = function(Math.Sqrt(0.5 + half), Math.Sqrt(0.5 - half));
        }

        var series = Chebyshev.Multiply(Chebyshev.ValuesToSeries(values.Length), values);
        var c = Chebyshev.Multiply(Chebyshev.SeriesToPowers(values.Length), series);
        for (var power = 0; power < c.Length; power++)
        {
            c[power] *= 1 << power;
        }

        Quintic = new(c[0], c[1], c[2], c[3], c[4], c[5]);
        _manyTerms = c.Length > FewTerms ? c : null;
    }

    /// <summary>sin^2 - 1/2. Powers of that lose fewer digits than powers of sin^2.</summary>
    [MethodImpl(Inline)]
    public static T Argument<T>(T sin)
        where T : struct, ILane<T> => T.Fma(sin, sin, -0.5);

    [MethodImpl(Inline)]
    public T At<T>(T sin)
        where T : struct, ILane<T>
    {
        var x = Argument(sin);
        if (_manyTerms is null)
        {
            return Quintic.At(x);
        }

        T sum = 0;
        for (var power = _manyTerms.Length - 1; power >= 0; power--)
        {
            sum = T.Fma(sum, x, _manyTerms[power]);
        }

        return sum;
    }
}
