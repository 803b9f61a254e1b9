using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>Earth-centred Cartesian coordinates on one datum.</summary>
/// <typeparam name="TDatum">The datum.</typeparam>
/// <param name="X">Metres towards Greenwich on the equator.</param>
/// <param name="Y">Metres towards 90 degrees east on the equator.</param>
/// <param name="Z">Metres towards the north pole.</param>
public readonly partial record struct Geocentric<TDatum>(
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double X,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Y,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Z
) : ICoordinate<Geocentric<TDatum>>
    where TDatum : struct, IDatum
{
    static CoordinateForm ICoordinate<Geocentric<TDatum>>.Form => Form;

    static GeometryForm ICoordinate<Geocentric<TDatum>>.GeometryForm =>
        new(TDatum.Id, SystemKind.Geocentric, TDatum.EpsgGeocentric);

    private static CoordinateForm Form => new(CoordinateAxes.Geocentric, TDatum.Id, TDatum.EpsgGeocentric);

    Point<double> ICoordinate<Geocentric<TDatum>>.Values => Values;

    private Point<double> Values => new(X, Y, Z);

    static Geocentric<TDatum> ICoordinate<Geocentric<TDatum>>.Create(double first, double second, double third) =>
        new(first, second, third);
}
