using System.Collections.Concurrent;
using nietras.SeparatedValues;

namespace Datumsmith.MotionTool;

/// <summary>What the plates alone say of a place.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Velocity">Horizontal, in mm a year.</param>
/// <param name="Unrest">How far the ground there is likely to be from that velocity, in mm a year.</param>
/// <param name="IsDeforming">Whether it is near a plate's edge, or in a zone that belongs to no rigid plate.</param>
internal sealed record Setting(Place Place, Vector Velocity, double Unrest, bool IsDeforming);

/// <summary>The plates' outlines and rotations, and the zones between them. Safe to share between threads.</summary>
internal sealed class Plates
{
    /// <summary>
    /// A locked fault spreads the change from one plate to the next over about this distance each way.
    /// </summary>
    private const double BlendKilometres = 50;

    /// <summary>A great earthquake at a trench moves the ground this far inland by decimetres.</summary>
    private const double DeformingKilometres = 300;

    // The unrest of each kind of place, and the distance over which it fades. Cross-validation chose them.
    private const double RigidUnrest = 0.8;
    private const double EdgeUnrest = 10;
    private const double ZoneUnrest = 4;
    private const double SmallPlateUnrest = 12;
    private const double FadeKilometres = 200;

    /// <summary>
    /// The drift of ITRF2020's origin against the plate model, in mm a year (Altamimi and others, 2023).
    /// </summary>
    private static readonly Vector OriginRate = new(0.37, 0.35, 0.74);

    private readonly Outlines _plates;
    private readonly Outlines _zones;
    private readonly Dictionary<string, Vector> _rotations = [];
    private readonly NearestPlaces<EdgePlace> _edges;
    private readonly NearestPlaces<EdgePlace> _edgesWithRotations;
    private readonly NearestPlaces<EdgePlace> _zoneEdges;
    private readonly ConcurrentDictionary<(double, double), Setting> _settings = new();

    public Plates(string folder)
    {
        // A rotation of a milliarcsecond moves the surface by this many millimetres.
        const double MillimetresPerMas = Place.RadiusKilometres * 1e6 * Math.PI / 648e6;
        using var poles = Sep.Reader().FromFile(Path.Combine(folder, "poles.csv"));
        foreach (var row in poles)
        {
            var rotation = new Vector(
                row["x_mas_per_year"].Parse<double>(),
                row["y_mas_per_year"].Parse<double>(),
                row["z_mas_per_year"].Parse<double>()
            );
            _rotations[row["outline"].ToString()] = rotation * MillimetresPerMas;
        }

        _plates = new(Path.Combine(folder, "plates.json"), "Code");
        _zones = new(Path.Combine(folder, "orogens.json"), "Name");
        _edges = new(_plates.Edges(), edge => edge.Place);
        _edgesWithRotations = new(
            _plates.Edges().Where(edge => _rotations.ContainsKey(edge.Region)),
            edge => edge.Place
        );
        _zoneEdges = new(_zones.Edges(), edge => edge.Place);
    }

    public Setting At(double latitude, double longitude) =>
        _settings.GetOrAdd((latitude, longitude), _ => Describe(new(latitude, longitude)));

    private static double Fading(double kilometres) => Math.Exp(-kilometres / FadeKilometres);

    private Setting Describe(Place place)
    {
        var edges = _edges.To(place, count: 6);
        var plate = _plates.At(place) ?? edges[0].Region;
        var toEdge = place.KilometresTo(edges[0].Place);
        var toZone = _zones.At(place) is null ? place.KilometresTo(_zoneEdges.To(place, count: 1)[0].Place) : 0;

        // A small plate without a published rotation goes with the nearest that has one, and its stations correct that.
        Vector RotationOf(string name) =>
            _rotations.TryGetValue(name, out var own)
                ? own
                : _rotations[_edgesWithRotations.To(place, count: 1)[0].Region];

        var rotation = RotationOf(plate);
        if (Array.Find(edges, edge => edge.Region != plate) is { } neighbour)
        {
            var share = Math.Exp(-place.KilometresTo(neighbour.Place) / BlendKilometres) / 2;
            rotation += (RotationOf(neighbour.Region) - rotation) * share;
        }

        var unrest =
            RigidUnrest
            + (EdgeUnrest * Fading(toEdge))
            + (ZoneUnrest * Fading(toZone))
            + (_rotations.ContainsKey(plate) ? 0 : SmallPlateUnrest);
        return new(
            place,
            place.Horizontal(rotation.Cross(place.Up) + OriginRate),
            unrest,
            toEdge < DeformingKilometres || toZone == 0
        );
    }
}
