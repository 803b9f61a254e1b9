using nietras.SeparatedValues;

namespace Datumsmith.MotionTool;

/// <summary>A GNSS station.</summary>
/// <param name="Name">Its four letters.</param>
/// <param name="Setting">Where it is.</param>
/// <param name="Velocity">In ITRF2014, in mm a year.</param>
/// <param name="Deviation">That of its horizontal velocity, as its solution states it.</param>
internal sealed record Station(string Name, Setting Setting, Vector Velocity, double Deviation)
{
    public Place Place => Setting.Place;

    /// <summary>
    /// The tables give a station that has no velocity one of zero, which no place on Earth has in an ITRF.
    /// </summary>
    public bool HasVelocity => Velocity.Length > 0;

    public static List<Station> ReadAll(string folder, Plates plates)
    {
        List<Station> stations = [];
        using var reader = Sep.Reader().FromFile(Path.Combine(folder, "stations.csv"));
        foreach (var row in reader)
        {
            var setting = plates.At(row["latitude"].Parse<double>(), row["longitude"].Parse<double>());
            var place = setting.Place;
            var velocity =
                (place.East * row["east"].Parse<double>())
                + (place.North * row["north"].Parse<double>())
                + (place.Up * row["up"].Parse<double>());
            stations.Add(new(row["station"].ToString(), setting, velocity, row["deviation"].Parse<double>()));
        }

        return stations;
    }
}
