using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Storage;
using Datumsmith.Interchange;

namespace Datumsmith.Files;

/// <summary>Refuses the inputs that another program converts better, and says how.</summary>
internal static class WayRound
{
    private const string SwapAxes = " +step +proj=axisswap +order=2,1";

    /// <summary>A File Geodatabase is a folder, and is one input all the same.</summary>
    public static bool IsGeodatabase(string path) =>
        FileNames.ExtensionOf(Path.TrimEndingDirectorySeparator(path)) == ".gdb";

    public static void Check(ConversionRequest request)
    {
        var input = Path.TrimEndingDirectorySeparator(request.Input);
        var advice = FileNames.ExtensionOf(input) switch
        {
            ".dwg" => "a DWG drawing, which is not supported. Save it as DXF in your CAD program, and convert that.",
            ".gdb" => "a File Geodatabase, which is not supported. Make it a GeoPackage first: "
                + $"ogr2ogr {ShellWord.Quoted(Path.ChangeExtension(input, ".gpkg"))} {ShellWord.Quoted(input)}",
            ".tif" or ".tiff" or ".jp2" or ".ecw" or ".img" or ".vrt" or ".sid" =>
                $"a raster, which is not supported. {ForRaster(request)}",
            _ => null,
        };
        if (advice is not null)
        {
            throw new FileException($"{input} is {advice}");
        }
    }

    private static string ForRaster(ConversionRequest request)
    {
        const string ByHand =
            "GDAL's gdalwarp converts it, and its -ct takes the pipeline that `datumsmith export --format "
            + "proj` writes.";
        if (request.From is null || request.OnlyLists)
        {
            return "GDAL's gdalwarp converts it. Give transform its system with --from, "
                + "and this message has the command.";
        }

        try
        {
            var source = GivenSystem.Read(request.Catalog, DatedName.Read(request.From).Name, note: _ => { });
            var (catalog, target) = GivenSystem.Read(source.Catalog, DatedName.Read(request.To).Name, note: _ => { });
            var (from, to) = (catalog.FindSystem(source.Name), catalog.FindSystem(target));
            if (!IsPlain(from) || !IsPlain(to))
            {
                return ByHand;
            }

            var route = catalog.FindRoute(
                new RouteRequest(from, to)
                {
                    Via = [.. request.Via],
                    Area = request.Area,
                    Best = request.WantsBest,
                    Epoch = GivenSystem.EpochOf(request.From, request.Epoch),
                    ToEpoch = DatedName.Read(request.To).Epoch,
                }
            );
            var ownRoute = NoticeText.ChangesDatum(route)
                ? $"-ct {ShellWord.Quoted(PipelineOf(route, request.Epoch))} "
                : "";
            var output = Path.ChangeExtension(request.OutputPath ?? "converted", ".tif");
            return $"GDAL takes it along the same route:{Environment.NewLine}"
                + $"gdalwarp -s_srs {from.Horizontal.Code} -t_srs {to.Horizontal.Code} "
                + $"{ownRoute}{ShellWord.Quoted(request.Input)} {ShellWord.Quoted(output)}";
        }
        catch (Exception error) when (error is RouteException or InterchangeException)
        {
            return ByHand;
        }
    }

    /// <summary>GDAL gives a pipeline each system's axes in EPSG's order, and ours has east first.</summary>
    private static string PipelineOf(Route route, double? epoch)
    {
        const string Start = "+proj=pipeline";
        static string Swap(ReferenceSystem system) =>
            system.IsGeographic || system.Horizontal is GridDefinition { NorthingFirst: true } ? SwapAxes : "";

        var steps = Exporter.Export(route, ExportFormat.Proj, epoch).Text.ReplaceLineEndings(" ");
        return steps.StartsWith(Start, StringComparison.Ordinal) && (epoch is not null || !route.NeedsEpoch)
            ? $"{Start}{Swap(route.From)}{steps[Start.Length..]}{Swap(route.To)}"
            : throw new InterchangeException("The route is no pipeline that runs by itself.");
    }

    /// <summary>Whether GDAL knows it by its code, in degrees or along axes that point east and north.</summary>
    private static bool IsPlain(ReferenceSystem system) =>
        system
            is {
                Vertical: null,
                IsGeocentric: false,
                Horizontal: { Epsg: > 0 }
                    and not GridDefinition { Westing: true }
                    and not GridDefinition { Southing: true }
            }
        && ShapeAxes.DegreesPerUnitOf(system) == 1;
}
