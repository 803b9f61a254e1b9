using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>Easting and northing on one grid, with an ellipsoidal height.</summary>
/// <typeparam name="TGrid">The grid.</typeparam>
/// <param name="Easting">In the grid's unit: metres, unless its definition names another.</param>
/// <param name="Northing">In the grid's unit.</param>
/// <param name="Height">Metres above the ellipsoid.</param>
public readonly partial record struct Projected<TGrid>(
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Easting,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Northing,
    double Height = 0
) : IPosition<Projected<TGrid>>
    where TGrid : struct, IGrid
{
    static CoordinateForm ICoordinate<Projected<TGrid>>.Form => Form;

    static GeometryForm ICoordinate<Projected<TGrid>>.GeometryForm =>
        new(TGrid.Id, SystemKind.Projected, TGrid.Epsg > 0 ? TGrid.Epsg : TGrid.Esri)
        {
            Unit = UnitOfMeasure.OfLength(TGrid.MetresPerUnit),
            IsNorthingFirst = TGrid.KeepsAuthorityOrder,
        };

    private static CoordinateForm Form =>
        new(CoordinateAxes.Projected, TGrid.Id, TGrid.Epsg) { MetresPerUnit = TGrid.MetresPerUnit };

    Point<double> ICoordinate<Projected<TGrid>>.Values => Values;

    private Point<double> Values => new(Easting, Northing, Height);

    /// <summary>The same horizontal position with a gravity-related height instead.</summary>
    public Compound<Projected<TGrid>, TVertical> With<TVertical>(Height<TVertical> height)
        where TVertical : struct, IVerticalDatum => new(this, height);

    static Projected<TGrid> ICoordinate<Projected<TGrid>>.Create(double first, double second, double third) =>
        new(first, second, third);
}
