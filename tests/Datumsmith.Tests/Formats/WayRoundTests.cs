namespace Datumsmith.Tests.Formats;

public sealed class WayRoundTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // A raster of one tiny pixel lands where its corner does. The right places are PROJ's, by EPSG:8048 and EPSG:1701.
    [SkippableTheory]
    [InlineData("EPSG:28356", "EPSG:7856", 334000, 6252000, 0.001, 334000.478, 6252001.415)]
    [InlineData("EPSG:7844", "EPSG:7856", 151.2, -33.86, 1e-8, 333491.230, 6251909.206)]
    [InlineData("EPSG:4272", "EPSG:2193", 173, -41, 1e-8, 1600012.023, 5461434.238)]
    public void The_command_for_a_raster_works(
        string from,
        string to,
        double x,
        double y,
        double pixel,
        double east,
        double north
    )
    {
        Outside.Need("gdalwarp");
        Outside.Need("bash");
        Shell
            .Run(
                _folder.Path,
                "bash",
                "-c",
                $"gdal_create -outsize 1 1 -a_srs {from} -a_ullr {x} {y} {x + pixel} {y - pixel} \"it's.tif\""
            )
            .Succeeded();
        var refusal = Tool.Run($"transform --from {from} --to {to} {_folder["it's.tif"]} -o {_folder["out.tif"]}");
        refusal.Refused("is a raster");
        Shell.Run(_folder.Path, "bash", "-c", refusal.Error.Trim().Split('\n')[^1]).Succeeded();
        var origin = Shell
            .Run(_folder.Path, "gdalinfo", "out.tif")
            .Lines.Single(line => line.StartsWith("Origin", StringComparison.Ordinal));
        Array.ConvertAll(origin.Split('(', ',', ')')[1..3], double.Parse).Near(0.002, east, north);
    }

    [Fact]
    public void A_geodatabase_is_one_input_and_no_folder()
    {
        _folder.Write("job/roads.gdb/a0001.gdbtable", "table");
        _folder.Write("job/plan.dwg", "AC1032");
        Tool.Run($"transform --to EPSG:7856 {_folder["job/roads.gdb"]} -o {_folder["roads.gpkg"]}")
            .Refused("a File Geodatabase", "ogr2ogr");
        Tool.Run($"transform --to EPSG:7856 {_folder["job"]} -o {_folder["out"]}")
            .Refused("a File Geodatabase", "a DWG drawing", "2 files not converted");
    }
}
