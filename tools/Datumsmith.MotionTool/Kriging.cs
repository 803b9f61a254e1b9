using MathNet.Numerics.LinearAlgebra.Double;

namespace Datumsmith.MotionTool;

/// <summary>What is known beforehand of one part of the velocities: the horizontal, or the vertical.</summary>
/// <param name="Residual">That part of a station's velocity, less what the plates give.</param>
/// <param name="Amplitude">The standard deviation of residuals in a setting.</param>
/// <param name="Noise">That of a station's own error, which its neighbours do not share.</param>
/// <param name="Axes">How many components it has.</param>
internal sealed record Prior(
    Func<Station, Vector> Residual,
    Func<Setting, double> Amplitude,
    Func<Station, double> Noise,
    int Axes
)
{
    /// <summary>The distance over which residuals stay alike.</summary>
    public required double RangeKilometres { get; init; }

    /// <summary>The least deviation, since no mark stands as still as the ground around it.</summary>
    public required double Floor { get; init; }

    /// <summary>
    /// What deviations are multiplied by. Misses have long tails, so those of a normal law would hold too few.
    /// </summary>
    public required double Widening { get; init; }
}

/// <summary>A residual and its standard deviation along each axis, in mm a year.</summary>
internal readonly record struct Estimate(Vector Residual, double Deviation)
{
    /// <summary>The part of the deviation that is owed to disturbed stations close by.</summary>
    public double Disturbance { get; init; }
}

/// <summary>
/// Interpolates the stations' residuals by simple kriging from the nearest few. Safe to share between threads.
/// </summary>
internal sealed class Kriging
{
    // With s the amplitude, d the distance and L the range, two places' residuals have the covariance
    //   C = s1 s2 exp(-d / L)
    // With c the covariances of a place with its neighbours, K theirs with each other plus their noise, and r their
    // residuals:   estimate = c' K^-1 r      variance = s^2 + floor^2 - c' K^-1 c
    private const int Neighbours = 16;
    private const int Reweightings = 3;

    /// <summary>A station that misses by more deviations than this is trusted less, in proportion.</summary>
    private const double Suspect = 2.5;

    /// <summary>How far a station's miss says something of the misses around it.</summary>
    private const double ScatterKilometres = 150;

    /// <summary>How far a disturbance that a station shows may reach.</summary>
    private const double DisturbanceKilometres = 15;

    /// <summary>What the expectation counts for, beside a station at the place itself.</summary>
    private const double WeightOfPrior = 0.5;

    private readonly Prior _prior;
    private readonly NearestPlaces<Sample> _nearest;

    public Kriging(IEnumerable<Station> stations, Prior prior)
    {
        _prior = prior;
        List<Sample> samples =
        [
            .. stations.Select(station => new Sample(station, prior.Residual(station))
            {
                Noise = prior.Noise(station),
            }),
        ];
        _nearest = new(samples, sample => sample.Station.Place);

        // Each station is predicted from the others. One on a landslide or a pumped aquifer then counts for little.
        for (var round = 0; round < Reweightings; round++)
        {
            var misses = samples.ConvertAll(MissOf);
            foreach (var (sample, (size, deviation)) in samples.Zip(misses))
            {
                sample.Surprise = size / deviation;
                sample.Excess = Math.Max(0, size - (Suspect * deviation));
                sample.Noise = double.Hypot(prior.Noise(sample.Station), sample.Excess);
            }
        }
    }

    public Estimate At(Setting setting)
    {
        var near = _nearest.To(setting.Place, Neighbours);
        var estimate = Solve(setting, near);
        var disturbance = DisturbanceAt(setting.Place, near);
        var deviation = estimate.Deviation * ScatterAt(setting.Place, near) * _prior.Widening;
        return estimate with { Deviation = double.Hypot(deviation, disturbance), Disturbance = disturbance };
    }

    /// <summary>The RMS of the nearby stations' misses over their deviations. Far from any station it is one.</summary>
    private static double ScatterAt(Place place, Sample[] near)
    {
        const double MaxSurprise = 8;

        var sum = WeightOfPrior;
        var weights = WeightOfPrior;
        foreach (var sample in near)
        {
            var weight = 1 / (1 + Math.Pow(place.KilometresTo(sample.Station.Place) / ScatterKilometres, 2));
            sum += weight * Math.Pow(Math.Min(sample.Surprise, MaxSurprise), 2);
            weights += weight;
        }

        return Math.Sqrt(sum / weights);
    }

    /// <summary>
    /// The RMS of what the very nearest stations miss by beyond all expectation, as those on a volcano do.
    /// </summary>
    private static double DisturbanceAt(Place place, Sample[] near)
    {
        var sum = 0.0;
        var weights = WeightOfPrior;
        foreach (var sample in near)
        {
            var weight = Math.Exp(-Math.Pow(place.KilometresTo(sample.Station.Place) / DisturbanceKilometres, 2));
            sum += weight * sample.Excess * sample.Excess;
            weights += weight;
        }

        return Math.Sqrt(sum / weights);
    }

    private (double Size, double Deviation) MissOf(Sample sample)
    {
        var others = Array.FindAll(_nearest.To(sample.Station.Place, Neighbours + 1), other => other != sample);
        var estimate = Solve(sample.Station.Setting, others);
        return ((sample.Residual - estimate.Residual).Length / Math.Sqrt(_prior.Axes), estimate.Deviation);
    }

    private double Covariance(Setting one, Setting other) =>
        _prior.Amplitude(one)
        * _prior.Amplitude(other)
        * Math.Exp(-one.Place.KilometresTo(other.Place) / _prior.RangeKilometres);

    private Estimate Solve(Setting setting, Sample[] near)
    {
        var among = DenseMatrix.Create(
            near.Length,
            near.Length,
            (i, j) =>
                Covariance(near[i].Station.Setting, near[j].Station.Setting)
                + (i == j ? near[i].Noise * near[i].Noise : 0)
        );
        var with = DenseVector.Create(near.Length, i => Covariance(setting, near[i].Station.Setting));
        var weights = among.Cholesky().Solve(with);

        Vector residual = default;
        for (var i = 0; i < near.Length; i++)
        {
            residual += near[i].Residual * weights[i];
        }

        return new(
            residual,
            Math.Sqrt(Covariance(setting, setting) - weights.DotProduct(with) + (_prior.Floor * _prior.Floor))
        );
    }

    private sealed class Sample(Station station, Vector residual)
    {
        public Station Station => station;

        public Vector Residual => residual;

        public double Noise { get; set; }

        /// <summary>Its miss when it is left out, in deviations.</summary>
        public double Surprise { get; set; }

        /// <summary>The part of that miss that makes it suspect, in mm a year.</summary>
        public double Excess { get; set; }
    }
}
