using System.Collections.Concurrent;

namespace Datumsmith.MotionTool;

/// <summary>The model at one place, in mm a year.</summary>
internal sealed record FieldValue(
    Vector Velocity,
    double HorizontalDeviation,
    double VerticalDeviation,
    bool IsDeforming
);

/// <summary>The plates' rotations plus the stations' residuals, at any place. Safe to share between threads.</summary>
internal sealed class VelocityField
{
    /// <summary>
    /// Ground that moves this fast against its plate is on a volcano or a fault, whatever the maps say.
    /// </summary>
    private const double RestlessResidual = 6;

    // Cross-validation chose these figures.
    private static readonly Prior Horizontal = new(
        station => station.Place.Horizontal(station.Velocity) - station.Setting.Velocity,
        setting => setting.Unrest,
        station => double.Hypot(0.25 + (0.05 * station.Setting.Unrest), 0.3 * station.Deviation),
        Axes: 2
    )
    {
        RangeKilometres = 1000,
        Floor = 0.3,
        Widening = 1.3,
    };

    private static readonly Prior Vertical = new(
        station => new(station.Velocity.Dot(station.Place.Up), 0, 0),
        setting => 2.5 + (0.1 * setting.Unrest),
        station => double.Hypot(0.8, station.Deviation),
        Axes: 1
    )
    {
        RangeKilometres = 1200,
        Floor = 0.7,
        Widening = 1.2,
    };

    private readonly Plates _plates;
    private readonly Kriging _horizontal;
    private readonly Kriging _vertical;
    private readonly ConcurrentDictionary<(double, double), FieldValue> _values = new();

    public VelocityField(Plates plates, IEnumerable<Station> stations)
    {
        Stations = [.. stations.Where(station => station.HasVelocity)];
        _plates = plates;
        _horizontal = new(Stations, Horizontal);
        _vertical = new(Stations, Vertical);
    }

    public IReadOnlyList<Station> Stations { get; }

    public FieldValue At(double latitude, double longitude) =>
        _values.GetOrAdd((latitude, longitude), _ => Compute(_plates.At(latitude, longitude)));

    private FieldValue Compute(Setting setting)
    {
        var horizontal = _horizontal.At(setting);
        var vertical = _vertical.At(setting);
        var residual = setting.Place.Horizontal(horizontal.Residual);
        return new(
            setting.Velocity + residual + (setting.Place.Up * vertical.Residual.X),
            horizontal.Deviation,
            vertical.Deviation,
            setting.IsDeforming
                || horizontal.Disturbance > RestlessResidual
                || (residual.Length > RestlessResidual && horizontal.Deviation < residual.Length / 2)
        );
    }
}
