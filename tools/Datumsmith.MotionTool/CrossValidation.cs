using System.Text;
using Datumsmith.GroundMotion;

namespace Datumsmith.MotionTool;

/// <summary>How far a model is from a station that it has not seen, and its deviations there, in mm a year.</summary>
internal sealed record Miss(
    Station Station,
    double Horizontal,
    double Vertical,
    double HorizontalDeviation,
    double VerticalDeviation
);

/// <summary>Ten-fold cross-validation of the model as it is shipped: packed, and unpacked by the runtime.</summary>
internal sealed class CrossValidation(IReadOnlyList<Miss> misses)
{
    private const int Folds = 10;

    /// <summary>The radius in deviations of the circle that holds 95%: the root of -2 ln 0.05.</summary>
    private const double Circle95 = 2.4477;

    private const double Interval95 = 1.96;

    public int Stations => misses.Count;

    public double MedianMiss => Quantile(miss => miss.Horizontal, 0.5);

    public double MissOfNineInTen => Quantile(miss => miss.Horizontal, 0.9);

    public double MedianDeviation => Quantile(miss => miss.HorizontalDeviation, 0.5);

    public double ShareInsideEllipse => Share(miss => miss.Horizontal <= Circle95 * miss.HorizontalDeviation);

    public double ShareInsideVertically => Share(miss => miss.Vertical <= Interval95 * miss.VerticalDeviation);

    /// <summary>Every station is tried, even one that the model would leave out for its velocity of zero.</summary>
    public static CrossValidation Run(Plates plates, List<Station> stations) =>
        new([.. Enumerable.Range(0, Folds).SelectMany(fold => Fold(plates, stations, fold))]);

    public override string ToString() =>
        $"{Stations} stations, in mm a year. Horizontally: median miss {MedianMiss:0.00}, "
        + $"90% within {MissOfNineInTen:0.00}, "
        + $"median deviation {MedianDeviation:0.00}, {ShareInsideEllipse:0.0%} inside their 95% ellipses. "
        + $"Vertically: median miss {Quantile(miss => miss.Vertical, 0.5):0.00}, "
        + $"90% within {Quantile(miss => miss.Vertical, 0.9):0.00}, "
        + $"{ShareInsideVertically:0.0%} inside their 95% intervals.";

    private static IEnumerable<Miss> Fold(Plates plates, List<Station> stations, int fold)
    {
        var unseen = stations.Where((_, i) => i % Folds == fold).ToList();
        var field = new VelocityField(plates, stations.Where((_, i) => i % Folds != fold));

        // A tile's values depend only on its own level and on those of the four beside it.
        int[] beside =
        [
            0,
            -1,
            1,
            -MotionLattice.TileColumns,
            MotionLattice.TileColumns,
            1 - MotionLattice.TileColumns,
            MotionLattice.TileColumns - 1,
        ];
        var tiles = unseen
            .SelectMany(station => beside.Select(offset => ModelPacker.TileOf(station.Place) + offset))
            .ToHashSet();
        var lattice = MotionModel.Unpack(Encoding.ASCII.GetBytes(ModelPacker.Pack(field, tiles.Contains)));
        return unseen.Select(station => MissAt(lattice, station));
    }

    private static Miss MissAt(MotionLattice lattice, Station station)
    {
        var place = station.Place;
        var (x, y, z) = lattice.At(place.Latitude, place.Longitude, firstBand: 0);
        var (horizontal, vertical, _) = lattice.At(place.Latitude, place.Longitude, MotionLattice.HorizontalDeviation);
        var miss = new Vector(x, y, z) - station.Velocity;
        return new(
            station,
            place.Horizontal(miss).Length,
            Math.Abs(miss.Dot(place.Up)),
            Math.Exp(horizontal),
            Math.Exp(vertical)
        );
    }

    private double Quantile(Func<Miss, double> value, double share) =>
        misses.Select(value).Order().ElementAt((int)(share * misses.Count));

    private double Share(Func<Miss, bool> isInside) => (double)misses.Count(isInside) / misses.Count;
}
