using Datumsmith.Declarations;
using Datumsmith.Fitting.Solving;
using Datumsmith.Methods;

namespace Datumsmith.Fitting.Models;

/// <summary>
/// X' = X + t + s d + w x d, where d is X less the centroid. That is linear in t, s and w, and exactly the published
/// form with w = (1 + s) r. Misfits are turned to east, north and up so that weights and statistics are in those.
/// </summary>
internal sealed class HelmertModel : Model
{
    public const string Convention = Conventions.CoordinateFrame;

    private static readonly Estimate[] Published =
    [
        new("translation-x", "m", 0),
        new("translation-y", "m", 0),
        new("translation-z", "m", 0),
        new("rotation-x", "arcsec", 0),
        new("rotation-y", "arcsec", 0),
        new("rotation-z", "arcsec", 0),
        new("scale", "ppm", 0),
    ];
    private readonly Columns _source;
    private readonly Columns _target;
    private readonly Columns _places;
    private readonly FitMethod _method;
    private readonly bool[] _hasHeights;

    public HelmertModel(FitMethod method, Network network)
    {
        _method = method;
        _places = network.Target;
        _hasHeights = network.HasHeights;
        _source = network.SourceGeocentric();
        _target = network.TargetGeocentric();
        Pivot =
        [
            .. new[] { _source.First, _source.Second, _source.Third }.Select(axis => Math.Round(axis.Average(), 3)),
        ];
    }

    public double[] Pivot { get; }

    // Without heights, the third equation is there all the same. Left out, the scale would run away.
    public override Axis[] Axes { get; } = [Axis.East, Axis.North, Axis.Up];

    public bool CanTilt => _method != FitMethod.Translation;

    public override bool IsObserved(int point, Axis axis) => axis != Axis.Up || _hasHeights[point];

    public override double[] Start() => new double[_method == FitMethod.Translation ? 3 : 7];

    public override Linearisation At(double[] unknowns) =>
        (point, misfit, derivatives) =>
        {
            var x = _source.First[point] - Pivot[0];
            double y = _source.Second[point] - Pivot[1];
            double z = _source.Third[point] - Pivot[2];
            double dx = _target.First[point] - _source.First[point];
            double dy = _target.Second[point] - _source.Second[point];
            double dz = _target.Third[point] - _source.Third[point];

            // The unit vectors east, north and up.
            var (sin, cos) = Math.SinCos(double.DegreesToRadians(_places.First[point]));
            var (sinLambda, cosLambda) = Math.SinCos(double.DegreesToRadians(_places.Second[point] + _places.Meridian));
            ReadOnlySpan<(double X, double Y, double Z)> axes =
            [
                (-sinLambda, cosLambda, 0),
                (-sin * cosLambda, -sin * sinLambda, cos),
                (cos * cosLambda, cos * sinLambda, sin),
            ];

            // Along a unit vector u, the model's derivatives are u for t, d x u for w, and d . u for s.
            for (var k = 0; k < 3; k++)
            {
                var u = axes[k];
                ReadOnlySpan<double> row =
                [
                    u.X,
                    u.Y,
                    u.Z,
                    (y * u.Z) - (z * u.Y),
                    (z * u.X) - (x * u.Z),
                    (x * u.Y) - (y * u.X),
                    (x * u.X) + (y * u.Y) + (z * u.Z),
                ];
                row[..unknowns.Length].CopyTo(derivatives[(k * unknowns.Length)..]);
                misfit[k] = (dx * u.X) + (dy * u.Y) + (dz * u.Z);
                for (var j = 0; j < unknowns.Length; j++)
                {
                    misfit[k] -= row[j] * unknowns[j];
                }
            }
        };

    public override IEnumerable<Estimate> Publish(double[] unknowns) =>
        Values(unknowns).Select((value, i) => Published[i] with { Value = value });

    public override ValueList<MethodCall> Steps(double[] unknowns)
    {
        var values = Values(unknowns);
        if (_method == FitMethod.Translation)
        {
            return [GeocentricShifts.ThreeParameter.Call(values)];
        }

        var method = _method == FitMethod.Helmert ? GeocentricShifts.Helmert : GeocentricShifts.MolodenskyBadekas;
        return [method.Call(Convention, values[..3], values[3..6], values[6], Pivot)];
    }

    /// <summary>
    /// From t, w and s to metres, arc-seconds and parts per million. Helmert's translation is about the geocentre.
    /// </summary>
    private double[] Values(double[] unknowns)
    {
        if (unknowns.Length == 3)
        {
            return unknowns;
        }

        double[] rotation = [.. unknowns[3..6].Select(w => -double.RadiansToDegrees(w / (1 + unknowns[6])) * 3600)];
        var move = Displacement.Of(
            unknowns.AsSpan(0, 3),
            rotation,
            unknowns[6] * 1e6,
            RotationConvention.CoordinateFrame,
            _method == FitMethod.Helmert ? Pivot : []
        );
        return [move.Tx, move.Ty, move.Tz, .. rotation, unknowns[6] * 1e6];
    }
}
