namespace Datumsmith;

/// <summary>
/// A polynomial in x, y and z on [-1, 1], with only the terms that matter: Chebyshev interpolation, cut short and
/// multiplied out.
/// </summary>
internal sealed class RaggedPolynomial
{
    /// <summary>The nodes along x, and along y.</summary>
    public const int Across = 16;

    public const int Nodes = Up * Across * Across;

    private const int Up = 3;

    // In the order of Horner's rule, highest powers first. The shape lists, for each power of z, how many powers of x
    // there are, and for each of those how many powers of y.
    private readonly double[] _coefficients;
    private readonly int[] _shape;

    /// <param name="values">Its value at each <see cref="Node"/>.</param>
    /// <param name="smallestTerm">Smaller terms of Chebyshev's series are left out.</param>
    public RaggedPolynomial(double[] values, double smallestTerm)
    {
        var series = AlongEachAxis(values, Chebyshev.ValuesToSeries(Across), Chebyshev.ValuesToSeries(Up));
        var lengths = CutShort(series, smallestTerm);
        var powers = AlongEachAxis(series, Chebyshev.SeriesToPowers(Across), Chebyshev.SeriesToPowers(Up));

        var coefficients = new double[Nodes];
        var shape = new int[Up * (Across + 1)];
        var steps = 0;
        for (var row = (Up * Across) - 1; row >= 0; row--)
        {
            if (lengths[row] == 0)
            {
                continue;
            }

            var startsLayer = row % Across == Across - 1 || lengths[row + 1] == 0;
            if (startsLayer)
            {
                shape[steps++] = (row % Across) + 1;
            }

            shape[steps++] = lengths[row];
            for (var y = lengths[row] - 1; y >= 0; y--)
            {
                coefficients[Terms++] = powers[(row * Across) + y];
            }
        }

        _coefficients = coefficients.AsSpan(0, Terms).ToArray();
        _shape = shape.AsSpan(0, steps).ToArray();
    }

    public int Terms { get; }

    public static Point<double> Node(int index) =>
        new(
            Chebyshev.Node(index / Across % Across, Across),
            Chebyshev.Node(index % Across, Across),
            Chebyshev.Node(index / (Across * Across), Up)
        );

    /// <summary>Writes its value at each of some points, which fill whole lanes.</summary>
    [MethodImpl(HotLoop)]
    public void Evaluate<T>(in Block points, ref double values, nint index, nint end)
        where T : struct, ILane<T>
    {
        // Only y, a row and a layer are kept in registers. On AVX2, anything more would spill.
        for (; index < end; index += T.Count)
        {
            ref var x = ref Unsafe.Add(ref points.First, index);
            ref var z = ref Unsafe.Add(ref points.Third, index);
            ref var total = ref Unsafe.Add(ref values, index);
            var y = T.Load(ref Unsafe.Add(ref points.Second, index));

            ref var next = ref MemoryMarshal.GetArrayDataReference(_coefficients);
            var shape = _shape;
            if (shape.Length == 0)
            {
                T.Store(0, ref total);
            }

            for (var step = 0; step < shape.Length; )
            {
                var isHighest = step == 0;
                T layer = 0;
                for (var rows = shape[step++]; rows > 0; rows--)
                {
                    T row = next;
                    next = ref Unsafe.Add(ref next, 1);
                    for (var terms = shape[step++]; terms > 1; terms--, next = ref Unsafe.Add(ref next, 1))
                    {
                        row = T.Fma(row, y, next);
                    }

                    layer = T.Fma(layer, T.Load(ref x), row);
                }

                if (!isHighest)
                {
                    layer = T.Fma(T.Load(ref total), T.Load(ref z), layer);
                }

                T.Store(layer, ref total);
            }
        }
    }

    /// <summary>
    /// Clears the terms that are left out. Returns how many powers of y stay in each row, which is a power of z and x.
    /// </summary>
    private static int[] CutShort(double[] series, double smallestTerm)
    {
        // A term that stays keeps all lower ones, since multiplying it out fills them anyway.
        var lengths = new int[(Up + 1) * Across];
        for (var row = (Up * Across) - 1; row >= 0; row--)
        {
            var forHigherTerms = Math.Max(lengths[row + Across], row % Across == Across - 1 ? 0 : lengths[row + 1]);
            var length = Across;
            while (length > forHigherTerms && Math.Abs(series[(row * Across) + length - 1]) < smallestTerm)
            {
                length--;
                series[(row * Across) + length] = 0;
            }

            lengths[row] = length;
        }

        return lengths;
    }

    private static double[] AlongEachAxis(double[] table, double[] across, double[] up)
    {
        var alongY = Chebyshev.Multiply(across, table);
        var alongX = Chebyshev.Multiply(across, alongY, stride: Across);
        return Chebyshev.Multiply(up, alongX, stride: Across * Across);
    }
}
