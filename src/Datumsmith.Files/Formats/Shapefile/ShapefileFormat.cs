using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>ESRI's shapefiles, in a folder or in a zip.</summary>
internal static class ShapefileFormat
{
    public static readonly FileFormat InFolder = new("shapefile", [".shp"], Traits.HasLabel)
    {
        Rewrite = Rewrite,
        Read = Read,
        Write = ShapefileWriter.Write,
        SideFiles = ShapefileParts.AllBeside,
    };

    public static readonly FileFormat Zipped = InFolder with
    {
        Extensions = [".zip", ".shz"],
        Traits = Traits.HasLabel | Traits.HoldsLayers,
        SideFiles = _ => [],
    };

    private static void Rewrite(Job job)
    {
        using var file = new ShapeFile(job);
        file.Rewrite();
    }

    private static IEnumerable<Layer> Read(Job job)
    {
        using var file = new ShapeFile(job);
        foreach (var layer in file.ReadLayers())
        {
            yield return layer;
        }
    }
}
