using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Datumsmith.Fitting.Solving;

/// <summary>
/// The errors of a solved model's parameters. Each column of R^-1 is a small independent error of the unknowns, and its
/// effect on any function of them gives that function's covariance.
/// </summary>
/// <param name="model">The model.</param>
/// <param name="unknowns">Its solution.</param>
/// <param name="free">The indexes of the unknowns that were not held.</param>
/// <param name="inverse">R^-1.</param>
/// <param name="leastSigma">The least standard deviation that a point was given.</param>
internal sealed class ParameterErrors(Model model, double[] unknowns, int[] free, double[,] inverse, double leastSigma)
{
    /// <summary>M = (B R^-1)'(B R^-1), where B is the rows of the heights.</summary>
    private readonly double[,] _fromHeights = new double[free.Length, free.Length];

    public void AddHeight(PointBlock block, int row)
    {
        for (var i = 0; i < free.Length; i++)
        {
            for (var j = 0; j < free.Length; j++)
            {
                _fromHeights[i, j] += block.Projected(row, i) * block.Projected(row, j);
            }
        }
    }

    public (FittedParameter[] Parameters, Matrix<double> Correlations) Published(double unitSigma)
    {
        var estimates = model.Publish(unknowns).ToList();
        var effects = Effects(
            moved => [.. model.Publish(moved).Select(estimate => estimate.Value)],
            i => estimates[i].Unit == "deg"
        );
        var lengths = effects.RowNorms(2);
        double Correlation(int i, int j, double cofactor)
        {
            if (i == j)
            {
                return 1;
            }

            // A parameter that is held has no error to correlate.
            return lengths[i] * lengths[j] > 0 ? cofactor / (lengths[i] * lengths[j]) : 0;
        }

        return (
            [
                .. estimates.Select(
                    (estimate, i) =>
                        new FittedParameter(
                            estimate.Name,
                            estimate.Unit,
                            estimate.Value,
                            lengths[i] > 0 ? unitSigma * lengths[i] : 0
                        )
                ),
            ],
            effects.TransposeAndMultiply(effects).MapIndexed(Correlation, Zeros.Include)
        );
    }

    /// <summary>
    /// The covariance of the numbers in the steps. Heights often scatter more than their weights say, so with p and h
    /// the two unit sigmas, it is R^-1 (p^2 (I - M) + h^2 M) R^-1'.
    /// </summary>
    public IEnumerable<ParameterGroup> OfSteps(Scatter positions, Scatter heights)
    {
        if (free.Length == 0 || !(positions.IsKnown || heights.IsKnown))
        {
            return [];
        }

        var ofPositions = Math.Pow((positions.IsKnown ? positions : heights).UnitSigma, 2);
        var ofHeights = Math.Pow((heights.IsKnown ? heights : positions).UnitSigma, 2);
        var shares = Matrix<double>.Build.DenseOfArray(_fromHeights).Evd(Symmetricity.Symmetric);
        var sigmas = shares
            .D.Diagonal()
            .Map(share => Math.Sqrt(double.Lerp(ofPositions, ofHeights, Math.Clamp(share, 0, 1))), Zeros.Include);

        var steps = model.Steps(unknowns);
        var numbers = ParameterAddress.AllIn(steps).ToList();
        bool IsAngle(int i) =>
            Array
                .Find(steps[numbers[i].Step].Spec.Parameters, spec => spec.Key == numbers[i].Key)!
                .QuantityAt(numbers[i].Index)
                .BaseUnit == "deg";
        double[] Numbers(double[] moved)
        {
            var movedSteps = model.Steps(moved);
            return [.. numbers.Select(number => number.ValueIn(movedSteps))];
        }

        var effects = Effects(Numbers, IsAngle).SubMatrix(0, numbers.Count, 0, free.Length);
        var root = effects * shares.EigenVectors * Matrix<double>.Build.DenseOfDiagonalVector(sigmas);
        return Enumerable
            .Range(0, numbers.Count)
            .Where(i => effects.Row(i).L2Norm() > 0)
            .GroupBy(i => model.GroupOf(numbers[i]))
            .Select(group => new ParameterGroup(
                [.. group.Select(i => numbers[i].ToString())],
                Triangle([.. group.Select(root.Row)])
            ));
    }

    /// <summary>For rows E with E' = Q R, the lower triangle R' has the same product with its own transpose.</summary>
    private static ValueList<double> Triangle(List<Vector<double>> rows)
    {
        var qr = new RunningQr(rows.Count);
        for (var column = 0; column < rows[0].Count; column++)
        {
            qr.Add([.. rows.Select(row => row[column])]);
        }

        var r = qr.Fold();
        return
        [
            .. from row in Enumerable.Range(0, rows.Count)
            from column in Enumerable.Range(0, row + 1)
            select r[column, row],
        ];
    }

    /// <summary>
    /// A row for each value, and a column for each independent error. A last column of zeros keeps it from being empty.
    /// </summary>
    private Matrix<double> Effects(Func<double[], double[]> values, Func<int, bool> isAngle)
    {
        var size = 0.01 / leastSigma;
        double[] Moved(int column, double by)
        {
            double[] moved = [.. unknowns];
            for (var i = 0; i < free.Length; i++)
            {
                moved[free[i]] += by * inverse[i, column];
            }

            return values(moved);
        }

        var effects = Matrix<double>.Build.Dense(values(unknowns).Length, free.Length + 1);
        for (var column = 0; column < free.Length; column++)
        {
            // A rotation near 180 degrees may come out on either side of it.
            var changes = Moved(column, size).Zip(Moved(column, -size), (up, down) => up - down);
            effects.SetColumn(
                column,
                [.. changes.Select((change, i) => (isAngle(i) ? Math.IEEERemainder(change, 360) : change) / (2 * size))]
            );
        }

        return effects;
    }
}
