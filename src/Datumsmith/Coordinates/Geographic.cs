using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>Latitude, longitude and ellipsoidal height on one datum.</summary>
/// <typeparam name="TDatum">The datum.</typeparam>
public readonly partial record struct Geographic<TDatum> : IPosition<Geographic<TDatum>>
    where TDatum : struct, IDatum
{
    // Entity Framework finds these parameters by the names of the properties.
    private Geographic(double latitudeDegrees, double longitudeDegrees, double height)
    {
        LatitudeDegrees = latitudeDegrees;
        LongitudeDegrees = longitudeDegrees;
        Height = height;
    }

    /// <summary>Degrees, north positive.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double LatitudeDegrees { get; init; }

    /// <summary>Degrees, east positive.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double LongitudeDegrees { get; init; }

    /// <summary>Metres above the ellipsoid.</summary>
    public double Height { get; init; }

    static CoordinateForm ICoordinate<Geographic<TDatum>>.Form => Form;

    static GeometryForm ICoordinate<Geographic<TDatum>>.GeometryForm =>
        new(TDatum.Id, SystemKind.Geographic2D, TDatum.Epsg)
        {
            Unit = TDatum.IsInGrads ? UnitOfMeasure.Grad : UnitOfMeasure.Degree,
            Srid3D = TDatum.Epsg3D,
        };

    private static CoordinateForm Form => new(CoordinateAxes.Geographic, TDatum.Id, TDatum.Epsg);

    Point<double> ICoordinate<Geographic<TDatum>>.Values => Values;

    private Point<double> Values => new(LatitudeDegrees, LongitudeDegrees, Height);

    /// <summary>A point from degrees and metres above the ellipsoid.</summary>
    public static Geographic<TDatum> FromDegrees(double latitude, double longitude, double height = 0) =>
        new(latitude, longitude, height);

    /// <summary>The same horizontal position with a gravity-related height instead.</summary>
    public Compound<Geographic<TDatum>, TVertical> With<TVertical>(Height<TVertical> height)
        where TVertical : struct, IVerticalDatum => new(this, height);

    static Geographic<TDatum> ICoordinate<Geographic<TDatum>>.Create(double first, double second, double third) =>
        new(first, second, third);
}
