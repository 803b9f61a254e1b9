using Datumsmith.Declarations;
using Datumsmith.Routing;

namespace Datumsmith.GroundMotion;

/// <summary>
/// What a route's motion adds to its error: the years that it moves a point by, times the velocity's deviation.
/// </summary>
/// <param name="ModelYears">Those by the built-in model.</param>
/// <param name="OtherYears">Those by a model of velocities that has no deviations of its own.</param>
internal readonly record struct MotionError(double ModelYears, double OtherYears)
{
    /// <summary>Metres a year on each axis, for a surface's velocity or a point's own.</summary>
    public const double UsualDeviation = 0.001;

    /// <summary>What an accuracy is stated for, until the epoch is known.</summary>
    private const double UsualYears = 10;

    private const int LatticeSide = 7;

    public bool IsNone => ModelYears + OtherYears == 0;

    /// <summary>
    /// A velocity's error is the same in every year, so a move back undoes that of a move on. An agency's own route
    /// between two datums has its motion in its stated accuracy.
    /// </summary>
    public static MotionError Of(IEnumerable<Operation> legs, double epoch, bool hasOwnVelocities)
    {
        var byModel = 0.0;
        var byOthers = 0.0;
        foreach (var leg in legs)
        {
            foreach (var step in leg.StepsAsRun.Where(MotionMethods.Moves))
            {
                var years = MotionMethods.YearsOf(step, leg.Epoch ?? epoch);
                years = double.IsNaN(years) ? UsualYears : years;
                var isModelled = step.Spec == MotionMethods.GroundMotion;
                byModel += isModelled && !hasOwnVelocities ? years : 0;
                byOthers += (isModelled ? hasOwnVelocities : leg.From == leg.To) ? years : 0;
            }
        }

        return new(Math.Abs(byModel), Math.Abs(byOthers));
    }

    /// <summary>Some places that stand for an area.</summary>
    public static IEnumerable<LatticeNode> PlacesIn(Area? area) =>
        (area ?? new(-90, 90, -180, 180)).Lattice(LatticeSide);

    /// <summary>The standard deviations at a place in metres: along each horizontal axis, and upwards.</summary>
    public (double Horizontal, double Vertical) At(double latitude, double longitude)
    {
        var quality = ModelYears > 0 ? MotionModel.QualityAt(latitude, longitude) : default;
        var others = OtherYears * UsualDeviation;
        return (
            double.Hypot(ModelYears * quality.Horizontal, others),
            double.Hypot(ModelYears * quality.Vertical, others)
        );
    }

    /// <summary>
    /// The RMS over an area of the horizontal error, or of the vertical if that is greater. It is rounded up to 1 mm.
    /// </summary>
    public double AccuracyIn(Area? area)
    {
        var error = this;
        var places = PlacesIn(area).Select(place => error.At(place.Latitude, place.Longitude)).ToList();
        var variance = Math.Max(
            places.Average(at => 2 * at.Horizontal * at.Horizontal),
            places.Average(at => at.Vertical * at.Vertical)
        );
        return Math.Ceiling(Math.Sqrt(variance) * 1000) / 1000;
    }
}
