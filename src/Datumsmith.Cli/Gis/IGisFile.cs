using NetTopologySuite.Geometries;

namespace Datumsmith.Cli.Gis;

/// <summary>A file of features, of which only the geometries and the reference system are ever changed.</summary>
internal interface IGisFile
{
    /// <summary>The system that it says it is in, as WKT or a code; or null.</summary>
    string? Declared { get; }

    /// <summary>Where it says so.</summary>
    string DeclaredIn { get; }

    IEnumerable<Geometry> Geometries();

    /// <summary>Saves a copy. The function takes a feature's number and geometry, and gives null where it fails.</summary>
    void Save(string? output, Route route, Func<int, Geometry, Geometry?> transform);
}
