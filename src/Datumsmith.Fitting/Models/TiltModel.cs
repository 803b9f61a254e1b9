using Datumsmith.Declarations;
using Datumsmith.Fitting.Solving;

namespace Datumsmith.Fitting.Models;

/// <summary>
/// A calibration's vertical adjustment: a constant at the middle of the levels, and perhaps two slopes.
/// </summary>
/// <param name="places">Each point on the site's grid, with what its height must gain.</param>
/// <param name="isInclined">Whether it has slopes.</param>
internal sealed class TiltModel(Columns places, bool isInclined) : Model
{
    private readonly double[] _origin = [Math.Round(places.First.Average(), 3), Math.Round(places.Second.Average(), 3)];

    public override Axis[] Axes { get; } = [Axis.Up];

    public override IReadOnlyCollection<int> Held => isInclined ? [] : [1, 2];

    public override double[] Start() => [0, 0, 0];

    public override Linearisation At(double[] unknowns) =>
        (point, misfit, derivatives) =>
        {
            // The slopes are in parts per million.
            derivatives[0] = 1;
            derivatives[1] = (places.First[point] - _origin[0]) * 1e-6;
            derivatives[2] = (places.Second[point] - _origin[1]) * 1e-6;
            misfit[0] =
                places.Third[point] - unknowns[0] - (unknowns[1] * derivatives[1]) - (unknowns[2] * derivatives[2]);
        };

    public override IEnumerable<Estimate> Publish(double[] unknowns) =>
        [
            new("height-origin-east", "m", _origin[0]),
            new("height-origin-north", "m", _origin[1]),
            new("height-offset", "m", unknowns[0]),
            new("slope-east", "ppm", unknowns[1]),
            new("slope-north", "ppm", unknowns[2]),
        ];

    public override ValueList<MethodCall> Steps(double[] unknowns) =>
        [PlaneMethods.HeightTilt.Call(_origin, unknowns[0], unknowns[1..])];
}
