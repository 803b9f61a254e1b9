using Datumsmith.Files.Layers;

namespace Datumsmith.Files.Converting;

/// <summary>
/// A file in one format. It finds coordinates and puts results back, and knows nothing of routes: its
/// <see cref="Job"/> gives it a converter for each set of coordinates. One of its two methods is called, once.
/// </summary>
internal interface ICoordinateFile : IDisposable
{
    /// <summary>Writes the file again, with nothing changed but its coordinates and what describes them.</summary>
    void Rewrite();

    /// <summary>Its converted shapes and their attributes, for another format to write.</summary>
    IEnumerable<Layer> ReadLayers();
}
