using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Datumsmith.Fitting.Solving;

/// <summary>Stepwise regression, at a cost that does not grow with the points.</summary>
/// <param name="r">The R of a QR factorisation: a column for each candidate, and then the observations.</param>
/// <param name="points">How many rows went into it.</param>
/// <param name="floor">The least standard deviation that is believed.</param>
internal sealed class TermSelection(Matrix<double> r, int points, double floor)
{
    /// <summary>A term with less than this share of its own is spanned by the others.</summary>
    private const double LeastOwnShare = 1e-8;

    private readonly int _candidates = r.ColumnCount - 1;

    /// <summary>The significant columns. Column zero, the constant, always stays.</summary>
    public List<int> Choose()
    {
        // While large terms are still out, they swell the variance and hide each other. So all go in, best first.
        var chosen = BestFirst(most: points - Math.Max(2, points / 2));

        // Then the tests take out, weakest first.
        var factor = Matrix<double>
            .Build.DenseOfColumnVectors(chosen.Append(_candidates).Select(r.Column))
            .QR(QRMethod.Thin)
            .R;
        while (chosen.Count > 1)
        {
            var (weakest, gain, squares) = Weakest(factor);
            if (IsSignificant(gain, squares, chosen.Count))
            {
                break;
            }

            chosen.RemoveAt(weakest);
            factor = Without(factor, weakest);
        }

        chosen.Sort();
        return chosen;
    }

    /// <summary>
    /// Gram-Schmidt: each chosen term is taken out of the other columns. What is left of a column c then lowers the sum
    /// of squares of what is left of the observations y by (c.y)^2 / c.c.
    /// </summary>
    private List<int> BestFirst(int most)
    {
        var left = r.EnumerateColumns().ToList();
        var lengths = r.ColumnNorms(2);
        List<int> chosen = [];
        for (var term = 0; term >= 0; )
        {
            chosen.Add(term);
            var direction = left[term].Normalize(2);
            left = left.ConvertAll(column => column - (direction * direction.DotProduct(column)));
            term = Enumerable
                .Range(0, chosen.Count < most ? _candidates : 0)
                .Where(other => left[other].L2Norm() > LeastOwnShare * lengths[other])
                .OrderByDescending(other => Math.Abs(left[other].DotProduct(left[^1])) / left[other].L2Norm())
                .FirstOrDefault(-1);
        }

        return chosen;
    }

    /// <summary>Without a term, the sum of squares grows by its coefficient squared over its cofactor.</summary>
    private static (int Index, double Gain, double Squares) Weakest(Matrix<double> factor)
    {
        var count = factor.ColumnCount - 1;
        var r = factor.ToArray();
        var row = new double[count];
        double Gain(int term)
        {
            // The term's row of the inverse of R, by substitution.
            double coefficient = 0;
            double cofactor = 0;
            for (var j = term; j < count; j++)
            {
                double sum = j == term ? 1 : 0;
                for (var k = term; k < j; k++)
                {
                    sum -= row[k] * r[k, j];
                }

                row[j] = sum / r[j, j];
                coefficient += row[j] * r[j, count];
                cofactor += row[j] * row[j];
            }

            return coefficient * coefficient / cofactor;
        }

        var weakest = Enumerable.Range(1, count - 1).MinBy(Gain);
        return (weakest, Gain(weakest), r[count, count] * r[count, count]);
    }

    /// <summary>R without a column. Givens rotations make it triangular again, far faster than a new QR.</summary>
    private static Matrix<double> Without(Matrix<double> factor, int column)
    {
        var r = factor.RemoveColumn(column);
        for (var i = column; i < r.ColumnCount; i++)
        {
            var (sin, cos) = Math.SinCos(Math.Atan2(r[i + 1, i], r[i, i]));
            for (var j = i; j < r.ColumnCount; j++)
            {
                (r[i, j], r[i + 1, j]) = ((cos * r[i, j]) + (sin * r[i + 1, j]), (cos * r[i + 1, j]) - (sin * r[i, j]));
            }
        }

        return r.RemoveRow(r.RowCount - 1);
    }

    /// <summary>An F test at 5%, shared among all the candidates.</summary>
    private bool IsSignificant(double gain, double squares, int terms)
    {
        var freedom = points - terms;
        if (freedom <= 1 || !(gain > 0))
        {
            return false;
        }

        var variance = Math.Max(squares / freedom, floor * floor);
        var f = Math.Min(1e12, gain / variance);
        return 1 - FisherSnedecor.CDF(1, freedom, f) < 0.05 / _candidates;
    }
}
