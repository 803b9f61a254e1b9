using MathNet.Numerics.LinearAlgebra;

namespace Datumsmith.Fitting.Solving;

/// <summary>
/// One point's block of I - H, where H = A (A'A)^-1 A' is the hat matrix of the weighted derivatives A. With A = QR,
/// H = (A R^-1)(A R^-1)'. Leaving the point out turns its misfit r into (I - H)^-1 r, so no refit is needed.
/// </summary>
/// <param name="rows">The equations that a point has.</param>
/// <param name="inverse">R^-1, which is upper triangular.</param>
internal sealed class PointBlock(int rows, double[,] inverse)
{
    /// <summary>Less than this is the rounding of 1 - H.</summary>
    public const double LeastRedundancy = 1e-13;

    private readonly int _unknowns = inverse.GetLength(0);
    private readonly double[,] _projected = new double[rows, inverse.GetLength(0)];
    private readonly Matrix<double> _block = Matrix<double>.Build.Dense(rows, rows);
    private readonly Vector<double> _misfit = Vector<double>.Build.Dense(rows);

    /// <summary>Takes a row's weighted derivatives, followed by its weighted misfit. Rows must come in order.</summary>
    public void SetRow(int k, double[] row)
    {
        _misfit[k] = row[^1];
        for (var j = 0; j < _unknowns; j++)
        {
            var sum = 0.0;
            for (var i = 0; i <= j; i++)
            {
                sum += row[i] * inverse[i, j];
            }

            _projected[k, j] = sum;
        }

        for (var other = 0; other <= k; other++)
        {
            var hat = 0.0;
            for (var j = 0; j < _unknowns; j++)
            {
                hat += _projected[k, j] * _projected[other, j];
            }

            _block[k, other] = (k == other ? 1 : 0) - hat;
            _block[other, k] = _block[k, other];
        }
    }

    public double Misfit(int k) => _misfit[k];

    /// <summary>The share of an error in this row that shows in its own misfit.</summary>
    public double Redundancy(int k) => _block[k, k];

    /// <summary>The smaller eigenvalue of the block's horizontal part, or a lone height's own share.</summary>
    public double LeastRedundancyOfPosition() =>
        rows == 1
            ? _block[0, 0]
            : ((_block[0, 0] + _block[1, 1]) / 2) - double.Hypot((_block[0, 0] - _block[1, 1]) / 2, _block[0, 1]);

    /// <summary>An element of a row of A R^-1.</summary>
    public double Projected(int k, int j) => _projected[k, j];

    /// <summary>Null if the other points cannot predict this one.</summary>
    public Vector<double>? MisfitIfLeftOut()
    {
        if (LeastRedundancyOfPosition() <= LeastRedundancy)
        {
            return null;
        }

        // They may predict its position and not its height.
        if (rows == 3)
        {
            _block[2, 2] += 1e-10;
        }

        return _block.LU().Solve(_misfit);
    }
}
