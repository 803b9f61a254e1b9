namespace Datumsmith;

/// <summary>A generated marker type that names a datum, a grid or a vertical datum.</summary>
public interface IReferenceSystem
{
    /// <summary>The id in YAML and in a <see cref="Catalog"/>.</summary>
    static abstract string Id { get; }

    /// <summary>The EPSG code, or zero.</summary>
    static abstract int Epsg { get; }
}

/// <summary>Marks a geodetic datum.</summary>
public interface IDatum : IReferenceSystem
{
    /// <summary>The datum's ellipsoid.</summary>
    static abstract Ellipsoid Ellipsoid { get; }

    /// <summary>The EPSG code of its geographic 3D form, or zero.</summary>
    static virtual int Epsg3D => 0;

    /// <summary>The EPSG code of its geocentric form, or zero.</summary>
    static virtual int EpsgGeocentric => 0;

    /// <summary>Whether a GIS geometry with its code is in grads. Typed coordinates are always in degrees.</summary>
    static virtual bool IsInGrads => false;
}

/// <summary>Marks a map grid or a local plane grid.</summary>
public interface IGrid : IReferenceSystem
{
    /// <summary>The length of the unit that eastings and northings are in.</summary>
    static abstract double MetresPerUnit { get; }

    /// <summary>ESRI's code for a grid that EPSG lacks, or zero.</summary>
    static virtual int Esri => 0;

    /// <summary>Whether a GIS geometry with its code has the northing or the southing for X.</summary>
    static virtual bool KeepsAuthorityOrder => false;
}

/// <summary>Marks a vertical datum.</summary>
public interface IVerticalDatum : IReferenceSystem;
