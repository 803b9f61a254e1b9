namespace Datumsmith.Tests.Surveys;

public class GroundGridTests
{
    [Theory]
    [InlineData("Mga2020Zone56", 334000, 6250000)]
    [InlineData("EPSG:2232", 3140000, 1700000)]
    [InlineData("EPSG:28992", 121000, 487000)]
    [InlineData("EPSG:2056", 2600000, 1200000)]
    [InlineData("EPSG:2048", 50000, 3750000)]
    public void A_ground_grid_has_the_distances_of_the_ground(string system, double east, double north)
    {
        using var folder = new TempFolder();
        var yaml = folder["site.datum.yaml"];
        Tool.Run($"ground --system {system} --at {east},{north} --height 900 --origin 1000,5000 --id Site -o {yaml}")
            .Succeeded();
        var points =
            $"name,easting,northing,ellipsoidal height (m)\nA,{east - 40},{north - 30},900\nO,{east},{north},900\nB,{east + 40},{north + 30},900\n";
        var onSite = Tool.Run($"transform --definitions {yaml} --from {system} --to Site --precision full", points)
            .Succeeded();
        onSite.Numbers("O")[..2].Near(1e-6, 1000, 5000);

        // The straight line in space comes from X, Y and Z, and from no factor.
        var datum = Catalog.BuiltIn.DatumOf(Catalog.BuiltIn.FindSystem(system).Horizontal);
        var route = Catalog.BuiltIn.FindRoute(
            Catalog.BuiltIn.FindSystem(system),
            new ReferenceSystem(datum, IsGeocentric: true)
        );
        var inSpace = Ground.Distance(
            route.Transform(east - 40, north - 30, 900),
            route.Transform(east + 40, north + 30, 900),
            geographic: false
        );
        var (a, b) = (onSite.Numbers("A"), onSite.Numbers("B"));
        var unit = ((GridDefinition)Catalog.BuiltIn.FindSystem(system).Horizontal).MetresPerUnit;
        Assert.Equal(inSpace, double.Hypot(b[0] - a[0], b[1] - a[1]) * unit, 1e-4);
    }

    [SkippableTheory]
    [InlineData("Mga2020Zone56", "EPSG:7856", 334000, 6250000, "wkt")]
    [InlineData("Mga2020Zone56", "EPSG:7856", 334000, 6250000, "prj")]
    [InlineData("EPSG:2232", "EPSG:2232", 3140000, 1700000, "wkt")]
    [InlineData("EPSG:2232", "EPSG:2232", 3140000, 1700000, "prj")]
    public void PROJ_reads_its_export_as_the_scaled_grid(
        string system,
        string code,
        double east,
        double north,
        string format
    )
    {
        Outside.NeedProj();
        using var folder = new TempFolder();
        var yaml = folder["site.datum.yaml"];
        Tool.Run($"ground --system {system} --at 0,0 --scale 1.0003 --id Site -o {yaml}").Succeeded();
        using var map = Proj.Create(code);
        using var site = Proj.Create(
            Tool.Run($"export Site --definitions {yaml} --format {format}").Succeeded().Output
        );
        using var between = map.To(site);
        var result = between.Transform(east, north);
        new[] { result.X, result.Y }.Near(1e-4, east * 1.0003, north * 1.0003);
    }

    [Theory]
    [InlineData("--system Gda94 --at 1,2 --height 1 --id Site", "no map grid")]
    [InlineData("--system Mga94Zone56 --at 334000 --height 1 --id Site", "EASTING,NORTHING")]
    [InlineData("--system Mga94Zone56 --at 334000,6250000 --id Site", "Give one of")]
    [InlineData("--system Mga94Zone56 --at 334000,6250000 --scale 2 --id Site", "too far from 1")]
    [InlineData("--system Mga94Zone56 --at 334000,6250000 --height 1 --id 9x", "9x")]
    public void What_cannot_be_meant_is_refused(string options, string cause) =>
        Tool.Run($"ground {options}").Refused(cause);
}
