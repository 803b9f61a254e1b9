namespace Datumsmith.NetTopologySuite;

/// <summary>The system at one end of a transform, as geometries know it.</summary>
internal readonly record struct GeometryEnd(CoordinateForm Form)
{
    /// <summary>Zero if the system has no EPSG code.</summary>
    public int Srid => Form.Epsg;

    /// <summary>Whether X is the second of the library's coordinates, the longitude.</summary>
    public bool IsGeographic => Form.Axes == CoordinateAxes.Geographic;

    public bool IsGeocentric => Form.Axes == CoordinateAxes.Geocentric;

    public static GeometryEnd Of(ReferenceSystem system)
    {
        var datum = system.Horizontal as DatumDefinition;
        return new(
            new(system.Axes, system.Horizontal.Id, system.IsGeocentric ? datum!.EpsgGeocentric : system.Horizontal.Epsg)
            {
                Epsg3D = system.IsGeographic ? datum!.Epsg3D : 0,
                MetresPerUnit = (system.Horizontal as GridDefinition)?.MetresPerUnit ?? 1,
            }
        );
    }

    /// <summary>Where either code is unknown, nothing speaks against it.</summary>
    public bool CanHold(int srid) => srid <= 0 || Srid <= 0 || srid == Srid || srid == Form.Epsg3D;

    public bool SharesUnitWith(GeometryEnd other) =>
        IsGeographic == other.IsGeographic && Form.MetresPerUnit == other.Form.MetresPerUnit;
}
