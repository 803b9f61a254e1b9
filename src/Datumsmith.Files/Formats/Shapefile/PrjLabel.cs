using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Shapefile;

/// <summary>
/// A shapefile's .prj, and a side file of our own that says what Z is where the system does not. A vertical system with
/// no datum could say that in the .prj, but a GIS would then no longer find the EPSG code.
/// </summary>
internal static class PrjLabel
{
    public const string HeightsExtension = ".heights";

    public static SystemLabel Read(ShapefileParts parts) =>
        new(parts.ReadText(".prj"), parts.NameOf(".prj")) { Heights = parts.ReadText(HeightsExtension) };

    public static void Write(ShapefileOutput output, string name, TargetLabel label, bool hasZ)
    {
        output.WriteText(name, ".prj", label.Wkt1());
        if (hasZ && label.Heights is { } words)
        {
            output.WriteText(name, HeightsExtension, words);
        }
    }
}
