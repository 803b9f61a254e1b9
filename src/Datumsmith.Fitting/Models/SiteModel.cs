using System.Numerics;
using Datumsmith.Declarations;
using Datumsmith.Fitting.Solving;

namespace Datumsmith.Fitting.Models;

/// <summary>
/// A calibration's horizontal adjustment, as field controllers state it. With z = easting + i northing on the plane and
/// o the middle of the points, z' = o + t + k e^(-i r) (z - o).
/// </summary>
internal sealed class SiteModel : Model
{
    private const int East = 0;
    private const int North = 1;
    private const int Rotation = 2;
    private const int Scale = 3;

    private readonly SitePlane _site;
    private readonly Network _network;
    private readonly Complex[] _source;
    private readonly Complex _origin;

    public SiteModel(SitePlane site, Network network)
    {
        _site = site;
        _network = network;
        var plane = site.Project(network.Source);
        _source = [.. plane.First.Zip(plane.Second, (east, north) => new Complex(east, north))];
        _origin = new(Math.Round(plane.First.Average(), 3), Math.Round(plane.Second.Average(), 3));
        Held = (network.Count, site.HeldScale) switch
        {
            (1, _) => [Rotation, Scale],
            (_, not null) => [Scale],
            _ => [],
        };
    }

    public override bool IsLinear => false;

    public override IReadOnlyCollection<int> Held { get; }

    /// <summary>From the plain similarity, which is the answer unless the scale is held.</summary>
    public override double[] Start()
    {
        if (_network.Count == 1)
        {
            return [0, 0, 0, _site.HeldScale ?? 1];
        }

        var similarity = Adjustment.Solve(
            new PlaneModel(affine: false, _site.Project(_network.Source), _network.Target),
            _network.Sigmas
        );
        double Fitted(string name) => similarity.Parameters.Single(parameter => parameter.Name == name).Value;

        var shift = new Complex(_network.Target.First.Average(), _network.Target.Second.Average()) - _origin;
        return [shift.Real, shift.Imaginary, Fitted("rotation"), _site.HeldScale ?? Fitted("scale-factor")];
    }

    public override Linearisation At(double[] unknowns)
    {
        var turn = Turn(unknowns);
        var perDegree = -Complex.ImaginaryOne * double.DegreesToRadians(1);
        return (point, misfit, derivatives) =>
        {
            var arm = turn * (_source[point] - _origin);
            ReadOnlySpan<Complex> columns = [Complex.One, Complex.ImaginaryOne, perDegree * unknowns[Scale] * arm, arm];
            for (var j = 0; j < columns.Length; j++)
            {
                derivatives[j] = columns[j].Real;
                derivatives[columns.Length + j] = columns[j].Imaginary;
            }

            misfit[0] = _network.Target.First[point] - _origin.Real - unknowns[East] - (unknowns[Scale] * arm.Real);
            misfit[1] =
                _network.Target.Second[point] - _origin.Imaginary - unknowns[North] - (unknowns[Scale] * arm.Imaginary);
        };
    }

    public override IEnumerable<Estimate> Publish(double[] unknowns) =>
        [
            new("origin-east", "m", _origin.Real),
            new("origin-north", "m", _origin.Imaginary),
            new("shift-east", "m", unknowns[East]),
            new("shift-north", "m", unknowns[North]),
            new("rotation", "deg", Math.IEEERemainder(unknowns[Rotation], 360)),
            new("scale-factor", "", unknowns[Scale]),
        ];

    public override ValueList<MethodCall> Steps(double[] unknowns)
    {
        var shift =
            _origin + new Complex(unknowns[East], unknowns[North]) - (unknowns[Scale] * Turn(unknowns) * _origin);
        double[] translation = [shift.Real, shift.Imaginary];
        return
        [
            .. _site.Steps,
            PlaneMethods.Similarity.Call(unknowns[Scale], Math.IEEERemainder(unknowns[Rotation], 360), translation),
        ];
    }

    private static Complex Turn(double[] unknowns) =>
        Complex.FromPolarCoordinates(1, -double.DegreesToRadians(unknowns[Rotation]));
}
