using Datumsmith.Declarations;
using Datumsmith.Fitting.Solving;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Datumsmith.Fitting.Models;

/// <summary>
/// Multiple regression equations in the DMA's form, of degree up to nine. Each shift gets its own terms.
/// </summary>
internal sealed class RegressionModel : Model
{
    private const int MostDegree = 9;

    // The rows of the two shifts are those of east and north everywhere else.
    private const int LongitudeRow = 0;
    private const int LatitudeRow = 1;

    private readonly Network _network;
    private readonly double[] _origin;
    private readonly double[] _longitudes;
    private readonly double _normalisation;
    private readonly Term[] _terms;
    private readonly double[] _boundary;

    /// <param name="network">The points to fit.</param>
    /// <param name="reach">The places that its boundary must hold.</param>
    public RegressionModel(Network network, Columns reach)
    {
        _network = network;
        _longitudes = Array.ConvertAll(
            network.Source.UnwrappedLongitudes(),
            longitude => longitude + network.Source.Meridian
        );

        // U and V then run from -1 to 1 at most.
        double[][] axes = [network.Source.First, _longitudes];
        _origin = [.. axes.Select(axis => Math.Round((axis.Min() + axis.Max()) / 2, 4))];
        _normalisation = (double)Math.Round((decimal)(2 / axes.Max(axis => axis.Max() - axis.Min())), 8);

        _terms = [.. SignificantTerms(LongitudeRow), .. SignificantTerms(LatitudeRow)];
        _boundary = [.. Boundary(reach)];
    }

    public override string GroupOf(ParameterAddress number) => number.Key;

    public override double[] Start() => new double[_terms.Length];

    public override Linearisation At(double[] unknowns) =>
        (point, misfit, derivatives) =>
        {
            ReadOnlySpan<Shift> shifts = [ShiftAt(point, LongitudeRow), ShiftAt(point, LatitudeRow)];
            misfit[LongitudeRow] = shifts[LongitudeRow].Metres;
            misfit[LatitudeRow] = shifts[LatitudeRow].Metres;
            derivatives.Clear();
            for (var j = 0; j < _terms.Length; j++)
            {
                var row = _terms[j].Row;
                var derivative = ValueAt(point, _terms[j]) * shifts[row].MetresPerSecond;
                derivatives[(row * _terms.Length) + j] = derivative;
                misfit[row] -= unknowns[j] * derivative;
            }
        };

    public override IEnumerable<Estimate> Publish(double[] unknowns) =>
        _terms.Select((term, j) => new Estimate(term.Name, "arcsec", unknowns[j]));

    public override ValueList<MethodCall> Steps(double[] unknowns)
    {
        IEnumerable<double> Terms(int row) =>
            _terms.SelectMany((term, j) => term.Row == row ? new[] { unknowns[j], term.U, term.V } : []);

        return
        [
            GeographicShifts.Regression.Call(
                _origin,
                _normalisation,
                Terms(LatitudeRow),
                Terms(LongitudeRow),
                _boundary
            ),
        ];
    }

    /// <summary>
    /// The hull of the points, and a fiftieth of the area's size beyond it, as latitudes and longitudes in turn.
    /// </summary>
    private IEnumerable<double> Boundary(Columns reach)
    {
        var places = reach
            .UnwrappedLongitudes()
            .Select((longitude, i) => new Coordinate(longitude + reach.Meridian, reach.First[i]));
        var hull = new ConvexHull(places, GeometryFactory.Default).GetConvexHull();
        var ring = hull.Buffer(0.04 / _normalisation, quadrantSegments: 2).Coordinates.SkipLast(1);
        return ring.SelectMany(corner =>
            new[] { Math.Clamp(Math.Round(corner.Y, 7), -90, 90), Math.Round(corner.X, 7) }
        );
    }

    private Shift ShiftAt(int point, int row)
    {
        var source = _network.Source;
        var target = _network.Target;
        var scale = Columns.MetresPerDegree(((DatumDefinition)_network.To).Ellipsoid, target.First[point]);
        if (row == LatitudeRow)
        {
            return new((target.First[point] - source.First[point]) * scale.North, scale.North / 3600);
        }

        var degrees = target.Second[point] + target.Meridian - source.Second[point] - source.Meridian;
        return new(Math.IEEERemainder(degrees, 360) * scale.East, scale.East / 3600);
    }

    private double ValueAt(int point, Term term)
    {
        var u = _normalisation * (_network.Source.First[point] - _origin[0]);
        var v = _normalisation * (_longitudes[point] - _origin[1]);
        var value = 1.0;
        for (var i = 0; i < term.U + term.V; i++)
        {
            value *= i < term.U ? u : v;
        }

        return value;
    }

    private IEnumerable<Term> SignificantTerms(int row)
    {
        // A degree is offered if there are two points for each term up to it.
        Term[] candidates =
        [
            .. from degree in Enumerable.Range(0, MostDegree + 1)
            where (degree + 1) * (degree + 2) <= Math.Max(6, _network.Count)
            from v in Enumerable.Range(0, degree + 1)
            select new Term(row, degree - v, v),
        ];

        var qr = new RunningQr(candidates.Length + 1);
        var values = new double[candidates.Length + 1];
        for (var point = 0; point < _network.Count; point++)
        {
            var shift = ShiftAt(point, row);
            var sigma = row == LongitudeRow ? _network.Sigmas[point].East : _network.Sigmas[point].North;
            for (var j = 0; j < candidates.Length; j++)
            {
                values[j] = ValueAt(point, candidates[j]) * shift.MetresPerSecond / sigma;
            }

            values[^1] = shift.Metres / sigma;
            qr.Add(values);
        }

        // Nothing below a tenth of a micrometre is signal.
        var floor = 1e-7 / _network.Sigmas.Min(sigma => sigma.East);
        return new TermSelection(qr.Fold(), _network.Count, floor).Choose().Select(index => candidates[index]);
    }

    /// <summary>The powers of U and V in one term of a shift.</summary>
    private readonly record struct Term(int Row, int U, int V)
    {
        public string Name => $"{(Row == LongitudeRow ? "longitude" : "latitude")} U^{U} V^{V}";
    }

    /// <summary>A point's observed shift, and the length there of an arc-second of it.</summary>
    private readonly record struct Shift(double Metres, double MetresPerSecond);
}
