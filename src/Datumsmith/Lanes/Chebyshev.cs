namespace Datumsmith.Lanes;

/// <summary>Interpolation on [-1, 1] in Chebyshev's polynomials T(k), and their expansion into plain powers.</summary>
internal static class Chebyshev
{
    /// <summary>A zero of T(count).</summary>
    public static double Node(int index, int count) => Math.Cos(Angle(index, count));

    /// <summary>The matrix, by rows, from values at the nodes to the series: the discrete cosine transform.</summary>
    public static double[] ValuesToSeries(int count)
    {
        var matrix = new double[count * count];
        for (var i = 0; i < matrix.Length; i++)
        {
            var degree = i / count;
            matrix[i] = (degree == 0 ? 1.0 : 2.0) / count * Math.Cos(degree * Angle(i % count, count));
        }

        return matrix;
    }

    /// <summary>The matrix from a series to plain powers, by T(k) = 2 x T(k - 1) - T(k - 2).</summary>
    public static double[] SeriesToPowers(int count)
    {
        var matrix = new double[count * count];
        matrix[0] = 1;
        matrix[count + 1] = 1;
        for (var degree = 2; degree < count; degree++)
        {
            for (var power = 0; power <= degree; power++)
            {
                var at = (power * count) + degree;
                matrix[at] = (power > 0 ? 2 * matrix[at - count - 1] : 0) - matrix[at - 2];
            }
        }

        return matrix;
    }

    /// <summary>
    /// Multiplies by a matrix along one axis of a table, whose entries on that axis are a stride apart.
    /// </summary>
    public static double[] Multiply(double[] matrix, double[] table, int stride = 1)
    {
        var count = (int)Math.Sqrt(matrix.Length);
        var result = new double[table.Length];
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = RowTimesColumn(matrix, table, i, count, stride);
        }

        return result;
    }

    private static double RowTimesColumn(double[] matrix, double[] table, int index, int count, int stride)
    {
        var row = index / stride % count;
        var sum = 0.0;
        for (var column = 0; column < count; column++)
        {
            sum += matrix[(row * count) + column] * table[index + ((column - row) * stride)];
        }

        return sum;
    }

    private static double Angle(int index, int count) => Math.PI * (index + 0.5) / count;
}
