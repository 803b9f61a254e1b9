using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Datumsmith.Fitting.Solving;

/// <summary>
/// Weighted least squares by Gauss-Newton steps, each solved by QR with its columns scaled to unit length.
/// </summary>
internal sealed class Adjustment
{
    // Below this, in metres, misfits are the rounding of the coordinates themselves, and say nothing about blunders.
    private const double Rounding = 1e-6;
    private const int MostRounds = 40;

    private readonly Model _model;
    private readonly Axis[] _axes;
    private readonly Offset[] _sigmas;
    private readonly int[] _free;
    private readonly double[] _unknowns;
    private readonly double[] _misfit;
    private readonly double[] _derivatives;

    private Adjustment(Model model, Offset[] sigmas)
    {
        _model = model;
        _axes = model.Axes;
        _sigmas = sigmas;
        _unknowns = model.Start();
        _free = [.. Enumerable.Range(0, _unknowns.Length).Except(model.Held)];
        _misfit = new double[_axes.Length];
        _derivatives = new double[_axes.Length * _unknowns.Length];
    }

    public static Solution Solve(Model model, Offset[] sigmas)
    {
        var adjustment = new Adjustment(model, sigmas);
        return adjustment.Judge(adjustment.Iterate());
    }

    private static double Component(Offset offset, Axis axis) =>
        axis switch
        {
            Axis.East => offset.East,
            Axis.North => offset.North,
            _ => offset.Up,
        };

    /// <summary>Returns the inverse of R, whose product with its own transpose is the cofactor matrix.</summary>
    private double[,] Iterate()
    {
        var count = _free.Length;
        if (count == 0)
        {
            return new double[0, 0];
        }

        var smallest = _sigmas.Min(sigma => Math.Min(sigma.East, sigma.North));
        for (var round = 0; round < MostRounds; round++)
        {
            // The last column of the factor is the misfits, turned as the derivatives were.
            var whole = Factorise();
            if (!double.IsFinite(whole.FrobeniusNorm()))
            {
                break;
            }

            var inverse = Invert(whole.SubMatrix(0, count, 0, count));
            var moved = whole.Column(count, 0, count);
            foreach (var (i, change) in (inverse * moved).EnumerateIndexed())
            {
                _unknowns[_free[i]] += change;
            }

            // The step's length is how far it moved the modelled points.
            if (_model.IsLinear || moved.L2Norm() * smallest < 1e-7 * Math.Sqrt(_sigmas.Length))
            {
                return inverse.ToArray();
            }
        }

        throw new FitException(
            "The fit does not converge. Check the systems and the order of the columns; "
                + "a rotated grid needs a similarity as well."
        );
    }

    /// <summary>
    /// The columns are first scaled to unit length, so that the unknowns' units do not count as bad conditioning.
    /// </summary>
    private static Matrix<double> Invert(Matrix<double> r)
    {
        var scale = Matrix<double>.Build.DenseOfDiagonalVector(
            r.ColumnNorms(2).Map(length => length > 0 ? 1 / length : 0)
        );
        var scaled = r * scale;
        if (!(scaled.ConditionNumber() < 1e11))
        {
            throw new FitException(
                "The points do not determine the parameters: they are nearly coincident or collinear."
            );
        }

        return scale * scaled.Inverse();
    }

    private Matrix<double> Factorise()
    {
        var qr = new RunningQr(_free.Length + 1);
        var linearise = _model.At(_unknowns);
        var row = new double[_free.Length + 1];
        for (var point = 0; point < _sigmas.Length; point++)
        {
            linearise(point, _misfit, _derivatives);
            for (var k = 0; k < _axes.Length; k++)
            {
                Weigh(point, k, row);
                qr.Add(row);
            }
        }

        return qr.Fold();
    }

    private void Weigh(int point, int k, Span<double> row)
    {
        var weight = 1 / Component(_sigmas[point], _axes[k]);
        for (var j = 0; j < _free.Length; j++)
        {
            row[j] = _derivatives[(k * _unknowns.Length) + _free[j]] * weight;
        }

        row[^1] = _misfit[k] * weight;
    }

    /// <summary>How well each point fits, and how well the points determine the parameters.</summary>
    private Solution Judge(double[,] inverse)
    {
        var count = _sigmas.Length;
        var misfits = new Offset[count];
        var leftOut = new Offset[count];
        var controls = new Control[count];
        var largest = new double[count];
        var usual = UsualSigma();
        Scatter positions = default;
        Scatter heights = default;
        var errors = new ParameterErrors(
            _model,
            _unknowns,
            _free,
            inverse,
            _sigmas.Min(sigma => Component(sigma, _axes[0]))
        );

        var linearise = _model.At(_unknowns);
        var block = new PointBlock(_axes.Length, inverse);
        var row = new double[_free.Length + 1];
        for (var point = 0; point < count; point++)
        {
            linearise(point, _misfit, _derivatives);
            for (var k = 0; k < _axes.Length; k++)
            {
                Weigh(point, k, row);
                block.SetRow(k, row);
                if (!_model.IsObserved(point, _axes[k]))
                {
                    continue;
                }

                var own = new Scatter(block.Misfit(k) * block.Misfit(k), block.Redundancy(k));
                if (_axes[k] == Axis.Up)
                {
                    heights += own;
                    errors.AddHeight(block, k);
                }
                else
                {
                    positions += own;
                }

                if (Math.Abs(_misfit[k]) > Rounding && own.Redundancy > 1e-9)
                {
                    largest[point] = Math.Max(largest[point], own.SumOfSquares / own.Redundancy);
                }
            }

            misfits[point] = AsOffset(_misfit);
            controls[point] = Control.Of(
                block.LeastRedundancyOfPosition(),
                Component(_sigmas[point], _axes[0]) / Component(usual, _axes[0])
            );
            leftOut[point] = InMetres(block.MisfitIfLeftOut(), _sigmas[point]);
        }

        // Each is measured against the variance of the rest, so that a blunder cannot hide behind the scatter that it
        // causes.
        var (squares, redundancy) = positions + heights;
        double Standardise(double own) =>
            own == 0 || redundancy < 1.5
                ? 0
                : Math.Sqrt(own * (redundancy - 1) / Math.Max(squares - own, squares * 1e-12));

        var (parameters, correlations) = errors.Published((positions + heights).UnitSigma);
        return new(
            _model.Steps(_unknowns),
            parameters,
            correlations,
            misfits,
            leftOut,
            Array.ConvertAll(largest, Standardise)
        )
        {
            Positions = positions,
            Heights = heights,
            UsualSigma = usual,
            Controls = controls,
            Covariance = () => errors.OfSteps(positions, heights),
        };
    }

    /// <summary>The medians, so that a point which is held or all but left out does not count.</summary>
    private Offset UsualSigma()
    {
        var withHeights = _sigmas.Where((_, point) => _model.IsObserved(point, Axis.Up));
        return new(
            _sigmas.Select(sigma => sigma.East).Median(),
            _sigmas.Select(sigma => sigma.North).Median(),
            withHeights.Select(sigma => sigma.Up).Median()
        );
    }

    private Offset AsOffset(ReadOnlySpan<double> rows) =>
        _axes[0] == Axis.Up ? new(0, 0, rows[0]) : new(rows[0], rows[1], rows.Length > 2 ? rows[2] : 0);

    private Offset InMetres(Vector<double>? weighted, Offset sigma) =>
        weighted is null
            ? new(double.NaN, double.NaN, double.NaN)
            : AsOffset([.. weighted.Select((value, k) => value * Component(sigma, _axes[k]))]);
}
